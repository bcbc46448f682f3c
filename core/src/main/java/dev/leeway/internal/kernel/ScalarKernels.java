package dev.leeway.internal.kernel;

import java.util.Arrays;

/** The kernels in plain Java. The methods with a start index also finish the vector loops. */
final class ScalarKernels implements Kernels {
  static final ScalarKernels INSTANCE = new ScalarKernels();

  private ScalarKernels() {}

  @Override
  public double largestMagnitude(double[] values) {
    return largestMagnitude(values, 0, 0);
  }

  /** The bits of magnitudes order as the numbers do, with NaN above infinity. */
  static double largestMagnitude(double[] values, int from, long largestBits) {
    long largest = largestBits;
    for (int j = from; j < values.length; j++) {
      largest = Math.max(largest, Double.doubleToRawLongBits(values[j]) & Long.MAX_VALUE);
    }
    return Double.longBitsToDouble(largest);
  }

  @Override
  public boolean allWhole(double[] values) {
    return allWhole(values, 0);
  }

  static boolean allWhole(double[] values, int from) {
    for (int j = from; j < values.length; j++) {
      if (values[j] != Math.rint(values[j])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void fold(double[] costs, double[] potentials, double[] minima) {
    Arrays.fill(minima, Double.POSITIVE_INFINITY);
    for (int start = 0; start < costs.length; start += CLASSES) {
      foldBlock(costs, potentials, start, Math.min(CLASSES, costs.length - start), minima);
    }
  }

  /** A method of its own, since one plain loop is compiled far sooner than two nested ones. */
  private static void foldBlock(
      double[] costs, double[] potentials, int start, int count, double[] minima) {
    for (int k = 0; k < count; k++) {
      minima[k] = Math.min(minima[k], costs[start + k] - potentials[start + k]);
    }
  }

  @Override
  public double leastReduced(double[] costs, double[] potentials) {
    return leastReduced(costs, potentials, 0, Double.POSITIVE_INFINITY);
  }

  static double leastReduced(double[] costs, double[] potentials, int from, double leastSoFar) {
    double least = leastSoFar;
    for (int j = from; j < costs.length; j++) {
      double reduced = costs[j] - potentials[j];
      if (reduced < least) {
        least = reduced;
      }
    }
    return least;
  }

  @Override
  public void merge(double[] target, double[] source, double offset) {
    for (int j = 0; j < target.length; j++) {
      target[j] = Math.min(target[j], source[j] + offset);
    }
  }

  @Override
  public void mergeFour(double[] target, double[][] table, int first) {
    double[] rowA = table[first];
    double[] rowB = table[first + 1];
    double[] rowC = table[first + 2];
    double[] rowD = table[first + 3];
    double toA = target[first];
    double toB = target[first + 1];
    double toC = target[first + 2];
    double toD = target[first + 3];
    for (int j = 0; j < target.length; j++) {
      target[j] = Math.min(target[j], Math.min(rowA[j] + toA, rowB[j] + toB));
    }
    for (int j = 0; j < target.length; j++) {
      target[j] = Math.min(target[j], Math.min(rowC[j] + toC, rowD[j] + toD));
    }
  }

  @Override
  public double relax(double[] costs, double[] potentials, double offset, double[] distances) {
    for (int j = 0; j < costs.length; j++) {
      distances[j] = Math.min(distances[j], costs[j] - potentials[j] + offset);
    }
    double least = Double.POSITIVE_INFINITY;
    for (double distance : distances) {
      if (distance < least) {
        least = distance;
      }
    }
    return least;
  }

  @Override
  public int nextShorter(
      double[] costs, double[] potentials, double offset, double[] distances, int from) {
    for (int j = from; j < costs.length; j++) {
      if (costs[j] - potentials[j] + offset < distances[j]) {
        return j;
      }
    }
    return -1;
  }

  @Override
  public int nextAtMost(double[] values, double limit, int from) {
    for (int j = from; j < values.length; j++) {
      if (values[j] <= limit) {
        return j;
      }
    }
    return -1;
  }
}
