/** The residual graph of an optimum, and searches in graphs. */
@NullMarked
package dev.leeway.internal.graph;

import org.jspecify.annotations.NullMarked;
