/** Margins from a table of all distances. */
@NullMarked
package dev.leeway.internal.margin.dense;

import org.jspecify.annotations.NullMarked;
