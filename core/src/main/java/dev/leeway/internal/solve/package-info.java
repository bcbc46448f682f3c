/** Finds the best plan and its potentials. */
@NullMarked
package dev.leeway.internal.solve;

import org.jspecify.annotations.NullMarked;
