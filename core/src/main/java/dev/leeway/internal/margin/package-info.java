/**
 * Margins as shortest distances in the exchange graph. Start at {@link
 * dev.leeway.internal.margin.MarginMethods}.
 */
@NullMarked
package dev.leeway.internal.margin;

import org.jspecify.annotations.NullMarked;
