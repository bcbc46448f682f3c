/** Margins as shortest distances in the exchange graph. */
@NullMarked
package dev.leeway.internal.margin;

import org.jspecify.annotations.NullMarked;
