package dev.leeway.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on {@code jdk.incubator.vector}, for any lane count. They compare and blend, since
 * {@code min} on doubles is slow, and use no masked loads or stores, which are slow on JDK 17.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Adding this to a smaller magnitude rounds it to a whole number. */
  private static final double WHOLE = 0x1p52;

  static int lanes() {
    return LANES;
  }

  private static DoubleVector load(double[] values, int at) {
    return DoubleVector.fromArray(SPECIES, values, at);
  }

  private static DoubleVector reduced(double[] costs, double[] potentials, int at) {
    return load(costs, at).sub(load(potentials, at));
  }

  private static DoubleVector lesser(DoubleVector left, DoubleVector right) {
    return left.blend(right, right.compare(VectorOperators.LT, left));
  }

  @Override
  public double largestMagnitude(double[] values) {
    int end = SPECIES.loopBound(values.length);
    LongVector largest = DoubleVector.zero(SPECIES).reinterpretAsLongs();
    for (int j = 0; j < end; j += LANES) {
      largest = largest.max(load(values, j).abs().reinterpretAsLongs());
    }
    return ScalarKernels.largestMagnitude(values, end, largest.reduceLanes(VectorOperators.MAX));
  }

  @Override
  public boolean allWhole(double[] values) {
    int end = SPECIES.loopBound(values.length);
    for (int j = 0; j < end; j += LANES) {
      DoubleVector magnitude = load(values, j).abs();
      if (magnitude.add(WHOLE).sub(WHOLE).compare(VectorOperators.NE, magnitude).anyTrue()) {
        return ScalarKernels.allWhole(values, j);
      }
    }
    return ScalarKernels.allWhole(values, end);
  }

  @Override
  public void fold(double[] costs, double[] potentials, double[] minima) {
    DoubleVector infinity = DoubleVector.broadcast(SPECIES, INFINITY);
    for (int k = 0; k < CLASSES; k += LANES) {
      infinity.intoArray(minima, k);
    }
    int end = SPECIES.loopBound(costs.length);
    for (int j = 0; j < end; j += LANES) {
      int k = j & (CLASSES - 1);
      lesser(load(minima, k), reduced(costs, potentials, j)).intoArray(minima, k);
    }
    for (int j = end; j < costs.length; j++) {
      int k = j & (CLASSES - 1);
      minima[k] = Math.min(minima[k], costs[j] - potentials[j]);
    }
  }

  @Override
  public double leastReduced(double[] costs, double[] potentials) {
    int end = SPECIES.loopBound(costs.length);
    DoubleVector least = DoubleVector.broadcast(SPECIES, INFINITY);
    for (int j = 0; j < end; j += LANES) {
      least = lesser(least, reduced(costs, potentials, j));
    }
    return ScalarKernels.leastReduced(
        costs, potentials, end, least.reduceLanes(VectorOperators.MIN));
  }

  @Override
  public void merge(double[] target, double[] source, double offset) {
    int end = SPECIES.loopBound(target.length);
    DoubleVector shift = DoubleVector.broadcast(SPECIES, offset);
    for (int j = 0; j < end; j += LANES) {
      lesser(load(target, j), load(source, j).add(shift)).intoArray(target, j);
    }
    for (int j = end; j < target.length; j++) {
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
    int end = SPECIES.loopBound(target.length);
    for (int j = 0; j < end; j += LANES) {
      DoubleVector left = lesser(load(rowA, j).add(toA), load(rowB, j).add(toB));
      DoubleVector right = lesser(load(rowC, j).add(toC), load(rowD, j).add(toD));
      lesser(load(target, j), lesser(left, right)).intoArray(target, j);
    }
    for (int j = end; j < target.length; j++) {
      double left = Math.min(rowA[j] + toA, rowB[j] + toB);
      target[j] = Math.min(target[j], Math.min(left, Math.min(rowC[j] + toC, rowD[j] + toD)));
    }
  }

  @Override
  public double relax(double[] costs, double[] potentials, double offset, double[] distances) {
    int end = SPECIES.loopBound(costs.length);
    DoubleVector shift = DoubleVector.broadcast(SPECIES, offset);
    DoubleVector minima = DoubleVector.broadcast(SPECIES, INFINITY);
    for (int j = 0; j < end; j += LANES) {
      DoubleVector distance = lesser(load(distances, j), reduced(costs, potentials, j).add(shift));
      distance.intoArray(distances, j);
      minima = lesser(minima, distance);
    }
    double least = minima.reduceLanes(VectorOperators.MIN);
    for (int j = end; j < costs.length; j++) {
      distances[j] = Math.min(distances[j], costs[j] - potentials[j] + offset);
      least = Math.min(least, distances[j]);
    }
    return least;
  }

  @Override
  public int nextShorter(
      double[] costs, double[] potentials, double offset, double[] distances, int from) {
    DoubleVector shift = DoubleVector.broadcast(SPECIES, offset);
    int j = from;
    for (; j <= costs.length - LANES; j += LANES) {
      DoubleVector distance = reduced(costs, potentials, j).add(shift);
      if (distance.compare(VectorOperators.LT, load(distances, j)).anyTrue()) {
        break;
      }
    }
    return ScalarKernels.INSTANCE.nextShorter(costs, potentials, offset, distances, j);
  }

  @Override
  public int nextAtMost(double[] values, double limit, int from) {
    DoubleVector limits = DoubleVector.broadcast(SPECIES, limit);
    int j = from;
    for (; j <= values.length - LANES; j += LANES) {
      if (load(values, j).compare(VectorOperators.LE, limits).anyTrue()) {
        break;
      }
    }
    return ScalarKernels.INSTANCE.nextAtMost(values, limit, j);
  }
}
