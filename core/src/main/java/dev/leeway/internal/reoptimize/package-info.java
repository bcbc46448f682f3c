/** Keeps a plan optimal while its problem is edited. */
@NullMarked
package dev.leeway.internal.reoptimize;

import org.jspecify.annotations.NullMarked;
