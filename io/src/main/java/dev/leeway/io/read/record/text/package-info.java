/** Turns the bytes of a text table into records: encoding, line ends, separator and quotes. */
@NullMarked
package dev.leeway.io.read.record.text;

import org.jspecify.annotations.NullMarked;
