/** Two lists of points, whose distances are the costs. */
@NullMarked
package dev.leeway.io.read.layout.points;

import org.jspecify.annotations.NullMarked;
