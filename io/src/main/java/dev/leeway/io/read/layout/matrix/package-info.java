/** Finds a matrix among titles, notes and totals, and tells its labels from its costs. */
@NullMarked
package dev.leeway.io.read.layout.matrix;

import org.jspecify.annotations.NullMarked;
