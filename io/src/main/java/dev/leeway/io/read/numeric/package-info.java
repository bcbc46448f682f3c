/** Readers for the formats of numerical software: NumPy, Matrix Market, DIMACS and OR-Library. */
@NullMarked
package dev.leeway.io.read.numeric;

import org.jspecify.annotations.NullMarked;
