/** Plans other than the best: explanations, the ranking and the radius. */
@NullMarked
package dev.leeway.internal.alternative;

import org.jspecify.annotations.NullMarked;
