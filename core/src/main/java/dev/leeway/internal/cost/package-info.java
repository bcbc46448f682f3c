/** Where costs come from, and the shortlists through which algorithms read them. */
@NullMarked
package dev.leeway.internal.cost;

import org.jspecify.annotations.NullMarked;
