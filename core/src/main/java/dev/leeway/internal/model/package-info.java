/** Costs and rules as the one form that algorithms see, and conflicts where no plan exists. */
@NullMarked
package dev.leeway.internal.model;

import org.jspecify.annotations.NullMarked;
