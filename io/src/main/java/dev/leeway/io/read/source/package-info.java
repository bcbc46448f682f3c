/** The bytes of an input: a file or a stream, expanded if it is gzipped. Internal. */
@NullMarked
package dev.leeway.io.read.source;

import org.jspecify.annotations.NullMarked;
