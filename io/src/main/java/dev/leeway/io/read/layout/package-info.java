/** Decides what a sheet is and what each of its lines is. {@link TableRules} lists every guess. */
@NullMarked
package dev.leeway.io.read.layout;

import org.jspecify.annotations.NullMarked;
