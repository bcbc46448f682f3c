/** What the user says about an input. */
@NullMarked
package dev.leeway.io.read.option;

import org.jspecify.annotations.NullMarked;
