/** Checks a plan by duality, from the definitions and with none of the solvers' code. */
@NullMarked
package dev.leeway.internal.check;

import org.jspecify.annotations.NullMarked;
