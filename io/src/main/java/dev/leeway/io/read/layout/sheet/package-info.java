/** The rules that tell from its first lines what a sheet is, and what they share. */
@NullMarked
package dev.leeway.io.read.layout.sheet;

import org.jspecify.annotations.NullMarked;
