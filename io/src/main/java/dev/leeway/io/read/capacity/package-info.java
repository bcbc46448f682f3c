/**
 * Capacities, from an option, a file or a line of the table itself, and how they join a problem.
 */
@NullMarked
package dev.leeway.io.read.capacity;

import org.jspecify.annotations.NullMarked;
