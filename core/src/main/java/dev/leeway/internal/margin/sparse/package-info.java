/** Margins from searches over the light arcs, in memory that follows their number. */
@NullMarked
package dev.leeway.internal.margin.sparse;

import org.jspecify.annotations.NullMarked;
