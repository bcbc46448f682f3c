package dev.leeway.internal.margin.exchange;

import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.support.ArrayTools;

/** The margins of the used cells in working numbers, by their places among the {@link Pairs}. */
public final class UsedMargins {
  /** What the best plan adds that has a unit less on the cell. */
  public final double[] less;

  /** The same for a unit more. It is empty without amounts. */
  public final double[] more;

  private double shifts;

  /** Starts with every margin infinite. */
  public UsedMargins(Optimum optimum) {
    int places = optimum.pairs().places();
    less = ArrayTools.filled(places, Double.POSITIVE_INFINITY);
    more = ArrayTools.filled(optimum.network().hasAmounts() ? places : 0, Double.POSITIVE_INFINITY);
  }

  /** Notes that the searches added numbers up to this magnitude to the distances. */
  public void shiftedBy(double magnitude) {
    shifts = Math.max(shifts, magnitude);
  }

  /** A bound on the finite sums that these margins rest on, beside the potentials. */
  public double longestDistance() {
    double longest = Math.max(ArrayTools.largestFinite(less), ArrayTools.largestFinite(more));
    return shifts > 0 ? shifts + 2 * longest : longest;
  }
}
