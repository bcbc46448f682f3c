package dev.leeway.bench.instances;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Random draws that every JDK makes alike. */
final class Draws {
  private Draws() {}

  static SplittableRandom seeded(Family family, int index) {
    return new SplittableRandom(((long) family.label().hashCode() << 32) + index);
  }

  /** Vectors of shares that add up to 1, for a concentration below 1. */
  static double[][] dirichlet(
      int count, int length, double concentration, SplittableRandom random) {
    double[][] vectors = Tables.fill(count, length, (i, k) -> gamma(concentration, random));
    for (double[] vector : vectors) {
      double sum = Arrays.stream(vector).sum();
      Arrays.setAll(vector, k -> vector[k] / sum);
    }
    return vectors;
  }

  /** Jöhnk's method, for a shape below 1. */
  private static double gamma(double shape, SplittableRandom random) {
    while (true) {
      double x = StrictMath.pow(1 - random.nextDouble(), 1 / shape);
      double y = StrictMath.pow(1 - random.nextDouble(), 1 / (1 - shape));
      if (x + y <= 1) {
        return -StrictMath.log(1 - random.nextDouble()) * x / (x + y);
      }
    }
  }

  static double[] uniform(int count, SplittableRandom random) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextDouble();
    }
    return values;
  }

  static double[][] points(int count, int dimensions, SplittableRandom random) {
    double[][] points = new double[count][];
    for (int i = 0; i < count; i++) {
      points[i] = uniform(dimensions, random);
    }
    return points;
  }

  /** Box and Muller's transform, since the JDK does not promise to keep its own method. */
  static double normal(SplittableRandom random) {
    double radius = Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()));
    return radius * StrictMath.cos(2 * Math.PI * random.nextDouble());
  }

  static int[] permutation(int n, SplittableRandom random) {
    int[] order = new int[n];
    for (int i = 0; i < n; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }
}
