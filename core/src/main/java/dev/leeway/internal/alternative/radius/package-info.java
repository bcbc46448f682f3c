/** The cycle that sets the radius; start at {@code LeastRatio}. */
@NullMarked
package dev.leeway.internal.alternative.radius;

import org.jspecify.annotations.NullMarked;
