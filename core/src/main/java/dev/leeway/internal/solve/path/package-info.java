/** Exact solving by shortest augmenting paths. */
@NullMarked
package dev.leeway.internal.solve.path;

import org.jspecify.annotations.NullMarked;
