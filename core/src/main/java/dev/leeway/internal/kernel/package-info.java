/** The loops over whole rows, in vector and scalar form. */
@NullMarked
package dev.leeway.internal.kernel;

import org.jspecify.annotations.NullMarked;
