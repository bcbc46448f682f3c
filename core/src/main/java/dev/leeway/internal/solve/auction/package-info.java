/** The auction, which finds good potentials for the exact search to finish from. */
@NullMarked
package dev.leeway.internal.solve.auction;

import org.jspecify.annotations.NullMarked;
