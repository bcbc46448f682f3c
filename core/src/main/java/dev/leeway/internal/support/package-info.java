/** Collections of primitives, threads, and the checks of arguments. */
@NullMarked
package dev.leeway.internal.support;

import org.jspecify.annotations.NullMarked;
