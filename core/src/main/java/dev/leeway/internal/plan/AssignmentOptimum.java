package dev.leeway.internal.plan;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/** An optimal assignment that no longer changes, and so may be shared between threads. */
public final class AssignmentOptimum {
  /** The rounding that each row of a path can add, in units of the last place. */
  private static final int ULPS_PER_ROW = 32;

  private final Assignment state;
  private final long effort;
  private volatile @Nullable Shortlists lists;
  private volatile double violation = Double.NaN;

  public AssignmentOptimum(Assignment state, @Nullable Shortlists lists, long effort) {
    this.state = state;
    this.lists = lists;
    this.effort = effort;
  }

  /** The assignment, which callers must not change. */
  public Assignment state() {
    return state;
  }

  public AssignmentNetwork network() {
    return state.network;
  }

  /** The work that solving took, counted as {@link Effort} does. */
  public long effort() {
    return effort;
  }

  /** Shortlists that are true for these potentials, which callers must not change. */
  public Shortlists lists() {
    Shortlists known = lists;
    if (known == null) {
      known = Shortlists.scan(network().table(), state.potential, Workers.ALONE);
      lists = known;
    }
    return known;
  }

  /** Whether the potentials, and all sums of them with distances up to the given one, are exact. */
  public boolean isExact(double longestDistance) {
    double magnitude = state.magnitude();
    return magnitude + longestDistance < Tolerance.EXACT_LIMIT
        && network().isWhole()
        && (4 * magnitude < Tolerance.EXACT_LIMIT || violation() == 0);
  }

  /**
   * Bounds the error of the total, and of margins and ends that rest on distances up to the given
   * one. It rests on how far the potentials are from proving the plan, not on how they were found.
   */
  public double errorBound(double longestDistance) {
    double unit = Math.ulp(state.magnitude() + longestDistance);
    return 2 * violation() + ULPS_PER_ROW * (network().rows() + 1.0) * unit;
  }

  private double violation() {
    double sum = violation;
    if (Double.isNaN(sum)) {
      sum = 0;
      for (int row = 0; row < network().rows(); row++) {
        sum += Math.max(0, state.rowPotential(row) - leastChoice(row));
      }
      int bounded = network().isPerfect() ? 0 : network().columns();
      for (int column = 0; column < bounded; column++) {
        double excess = state.potential[column] - state.ceiling(column);
        sum += state.rowOf[column] < 0 ? Math.abs(excess) : Math.max(0, excess);
      }
      violation = sum;
    }
    return sum;
  }

  private double leastChoice(int row) {
    double least = network().outCost()[row] - state.level;
    Shortlists known = lists;
    if (known == null || known.bound[row] < state.rowPotential(row)) {
      return Math.min(least, network().table().leastReduced(row, state.potential));
    }
    for (int at = 0; at < known.size[row]; at++) {
      least = Math.min(least, known.costs[row][at] - state.potential[known.columns[row][at]]);
    }
    return least;
  }
}
