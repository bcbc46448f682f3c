/** Finds the best plan of a network with capacities. */
@NullMarked
package dev.leeway.internal.solve.flow;

import org.jspecify.annotations.NullMarked;
