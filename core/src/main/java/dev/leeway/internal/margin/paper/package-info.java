/** The method of Revotjuk, Qaraleh and Batura: the reference for every fast path. */
@NullMarked
package dev.leeway.internal.margin.paper;

import org.jspecify.annotations.NullMarked;
