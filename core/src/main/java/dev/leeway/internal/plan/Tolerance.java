package dev.leeway.internal.plan;

import dev.leeway.internal.model.Network;
import dev.leeway.internal.number.Accuracy;

/** How much rounding to expect in a reduced cost. It follows from the numbers in use. */
public final class Tolerance {
  private static final int ULPS = 4;

  private Tolerance() {}

  /** Differences up to this may be ignored; the error bounds allow for it. Zero for exact input. */
  public static double of(Assignment state) {
    return of(state.magnitude(), state.network);
  }

  public static double of(Optimum optimum) {
    return of(optimum.magnitude(), optimum.network());
  }

  private static double of(double magnitude, Network network) {
    return magnitude < Accuracy.EXACT_LIMIT && network.isWhole() ? 0 : ULPS * Math.ulp(magnitude);
  }
}
