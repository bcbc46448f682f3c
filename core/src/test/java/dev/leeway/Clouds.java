package dev.leeway;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Sets of points, and their distances by the textbook formulas. */
public enum Clouds {
  UNIFORM,
  SHIFTED,
  CLUSTERED,
  /** Few places, each with many points. */
  REPEATED,
  /** Whole coordinates, so that many distances tie. */
  GRID;

  /** Coordinates lie between 1 and 89, which every metric accepts. The side is 0 or 1. */
  public double[][] draw(RandomGenerator random, int count, int dimension, int side) {
    double[][] points = new double[count][dimension];
    for (double[] point : points) {
      int place = random.nextInt(7);
      Arrays.setAll(
          point,
          axis -> {
            double centre = 10 + (place * (17 + 14 * axis) + side) % 70;
            return switch (this) {
              case UNIFORM -> random.nextDouble(1, 89);
              case SHIFTED -> random.nextDouble(1, 40) + (axis == 0 ? 45 * side : 0);
              case CLUSTERED -> centre + random.nextDouble(-1, 1);
              case REPEATED -> centre;
              case GRID -> random.nextInt(1, 30);
            };
          });
    }
    return points;
  }

  static double[][] table(double[][] from, double[][] to, Metric metric) {
    return Arrays.stream(from)
        .map(a -> Arrays.stream(to).mapToDouble(b -> distance(a, b, metric)).toArray())
        .toArray(double[][]::new);
  }

  static double distance(double[] a, double[] b, Metric metric) {
    double squares = 0;
    double magnitudes = 0;
    for (int axis = 0; axis < a.length; axis++) {
      squares += (a[axis] - b[axis]) * (a[axis] - b[axis]);
      magnitudes += Math.abs(a[axis] - b[axis]);
    }
    return switch (metric) {
      case EUCLIDEAN -> Math.sqrt(squares);
      case SQUARED -> squares;
      case MANHATTAN -> magnitudes;
      case COSINE -> 1 - dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
      case GREAT_CIRCLE -> haversine(a, b);
    };
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int axis = 0; axis < a.length; axis++) {
      sum += a[axis] * b[axis];
    }
    return sum;
  }

  private static double haversine(double[] a, double[] b) {
    double north = Math.sin(Math.toRadians(a[0] - b[0]) / 2);
    double east = Math.sin(Math.toRadians(a[1] - b[1]) / 2);
    double rings = Math.cos(Math.toRadians(a[0])) * Math.cos(Math.toRadians(b[0]));
    return 2 * 6371.0088 * Math.asin(Math.sqrt(north * north + rings * east * east));
  }
}
