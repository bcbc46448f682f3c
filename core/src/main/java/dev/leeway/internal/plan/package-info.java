/** Plans with the potentials that prove them: what solvers make and the analyses read. */
@NullMarked
package dev.leeway.internal.plan;

import org.jspecify.annotations.NullMarked;
