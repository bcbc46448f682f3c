/** The working numbers, and what is exact in them. */
@NullMarked
package dev.leeway.internal.number;

import org.jspecify.annotations.NullMarked;
