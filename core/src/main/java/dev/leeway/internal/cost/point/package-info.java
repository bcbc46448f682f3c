/** Distances between two sets of points, and the k-d tree that finds the cheap ones. */
@NullMarked
package dev.leeway.internal.cost.point;

import org.jspecify.annotations.NullMarked;
