/** Reads the files that speak of a problem which is already read, such as changes. */
@NullMarked
package dev.leeway.io.read.companion;

import org.jspecify.annotations.NullMarked;
