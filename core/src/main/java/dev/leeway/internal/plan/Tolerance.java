package dev.leeway.internal.plan;

import dev.leeway.internal.number.Accuracy;

/** How much rounding to expect in a reduced cost. It follows from the numbers in use. */
public final class Tolerance {
  private static final int ULPS = 4;

  private Tolerance() {}

  /** Differences up to this may be ignored; the error bounds allow for it. Zero for exact input. */
  public static double of(Assignment state) {
    double magnitude = state.magnitude();
    return magnitude < Accuracy.EXACT_LIMIT && state.network.isWhole()
        ? 0
        : ULPS * Math.ulp(magnitude);
  }
}
