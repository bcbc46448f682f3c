package dev.leeway.internal.kernel;

/**
 * The loops that touch whole rows. Every implementation gives equal values for equal input, so no
 * result depends on which one ran. A reduced cost here is {@code costs[j] - potentials[j]}.
 */
public interface Kernels {
  /** The number of classes that {@link #fold} sorts columns into. */
  int CLASSES = 256;

  /** The greatest magnitude: infinite if any value is, and NaN if any value is. */
  double largestMagnitude(double[] values);

  /** Whether every value is a whole number or infinite. */
  boolean allWhole(double[] values);

  /** Sets {@code minima[k]} to the least reduced cost of the columns k, k + CLASSES, and so on. */
  void fold(double[] costs, double[] potentials, double[] minima);

  /** The least reduced cost. */
  double leastReduced(double[] costs, double[] potentials);

  /** Lowers each {@code target[j]} to {@code source[j] + offset} where that is less. */
  void merge(double[] target, double[] source, double offset);

  /**
   * Merges four rows of a table, from the first on, each offset by the target's value at its index.
   */
  void mergeFour(double[] target, double[][] table, int first);

  /** Lowers each distance to its reduced cost plus the offset, and returns the least distance. */
  double relax(double[] costs, double[] potentials, double offset, double[] distances);

  /** The first index from {@code from} on that {@link #relax} would lower, or -1. */
  int nextShorter(double[] costs, double[] potentials, double offset, double[] distances, int from);

  /** The first index from {@code from} on whose value is at most the limit, or -1. */
  int nextAtMost(double[] values, double limit, int from);
}
