package dev.leeway.bench.instances;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Dense families whose costs are drawn or follow a formula. */
final class Tables {
  /** The longer side of a wide or tall table over the shorter. */
  static final int ASPECT = 8;

  interface CellCost {
    double at(int row, int column);
  }

  private Tables() {}

  static double[][] fill(int rows, int columns, CellCost cost) {
    double[][] costs = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        costs[row][column] = cost.at(row, column);
      }
    }
    return costs;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  static double[][] uniform(int n, SplittableRandom random) {
    return Draws.points(n, n, random);
  }

  static double[][] wide(int n, SplittableRandom random) {
    return Draws.points(n, ASPECT * n, random);
  }

  static double[][] integers(int n, int largest, SplittableRandom random) {
    return fill(n, n, (i, j) -> 1 + random.nextInt(largest));
  }

  static double[][] lowRank(int n, SplittableRandom random) {
    double[][] left = Draws.points(n, 3, random);
    double[][] right = Draws.points(n, 3, random);
    return fill(n, n, (i, j) -> dot(left[i], right[j]));
  }

  static double[][] separable(int n, SplittableRandom random) {
    double[] a = Draws.uniform(n, random);
    double[] b = Draws.uniform(n, random);
    return fill(n, n, (i, j) -> 1000 * (a[i] + b[j]) + random.nextDouble());
  }

  static double[][] heavyTails(int n, SplittableRandom random) {
    return fill(n, n, (i, j) -> StrictMath.exp(4 * Draws.normal(random)));
  }

  /** One permutation is always allowed, so that a plan exists. */
  static double[][] mostlyForbidden(int n, SplittableRandom random) {
    int[] sure = Draws.permutation(n, random);
    return fill(
        n,
        n,
        (i, j) ->
            j == sure[i] || random.nextInt(50) == 0
                ? random.nextDouble()
                : Double.POSITIVE_INFINITY);
  }

  static double[][] triangle(int n, double below, SplittableRandom random) {
    return fill(n, n, (i, j) -> j >= i ? random.nextDouble() : below);
  }

  /** Each row ranks the columns by a shared popularity plus an equal share of its own taste. */
  static double[][] preferences(int n, SplittableRandom random) {
    int[] popularity = Draws.permutation(n, random);
    double[][] ranks = new double[n][n];
    long[] scoreThenColumn = new long[n];
    for (double[] row : ranks) {
      Arrays.setAll(scoreThenColumn, j -> ((long) (popularity[j] + random.nextInt(n)) << 32) | j);
      Arrays.sort(scoreThenColumn);
      for (int rank = 0; rank < n; rank++) {
        row[(int) scoreThenColumn[rank]] = rank + 1;
      }
    }
    return ranks;
  }

  /** All jobs fall due in the first 80% of the slots, so some must be late. */
  static double[][] deadlines(int n, SplittableRandom random) {
    double[][] jobs = Draws.points(n, 2, random);
    return fill(
        n,
        n,
        (i, slot) ->
            Math.floor(1 + 10 * jobs[i][0]) * Math.max(0, slot - Math.floor(0.8 * n * jobs[i][1])));
  }
}
