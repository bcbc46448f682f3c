package dev.leeway.bench.instances;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;

/** Dense families whose costs measure how far one thing is from another. */
final class Distances {
  private Distances() {}

  static double[][] geometric(int n, SplittableRandom random) {
    return inUnitSquare(n, random, Distances::distance);
  }

  static double[][] squared(int n, SplittableRandom random) {
    return inUnitSquare(n, random, Distances::squaredDistance);
  }

  static double[][] gated(int n, SplittableRandom random) {
    return inUnitSquare(n, random, (a, b) -> distance(a, b) > 0.05 ? 1e5 : distance(a, b));
  }

  static double[][] line(int n, SplittableRandom random) {
    return inUnitSquare(n, random, (a, b) -> Math.abs(a[0] - b[0]));
  }

  static double[][] cityBlocks(int n, SplittableRandom random) {
    return inUnitSquare(n, random, (a, b) -> blocks(a[0], b[0]) + blocks(a[1], b[1]));
  }

  static double[][] tall(int n, SplittableRandom random) {
    double[][] rows = Draws.points(Tables.ASPECT * n, 2, random);
    return between(rows, Draws.points(n, 2, random), Distances::distance);
  }

  static double[][] dummyRows(int n, SplittableRandom random) {
    double[][] costs = geometric(n, random);
    for (int row = n - n / 4; row < n; row++) {
      Arrays.fill(costs[row], 0);
    }
    return costs;
  }

  static double[][] mostlyDummy(int n, SplittableRandom random) {
    double[][] costs = geometric(n, random);
    Arrays.stream(costs, n / 4, n).forEach(row -> Arrays.fill(row, 1e6));
    return costs;
  }

  static double[][] dummyColumns(int n, SplittableRandom random) {
    double[][] costs = geometric(n, random);
    Arrays.stream(costs).forEach(row -> Arrays.fill(row, n / 2, n, 1e6));
    return costs;
  }

  static double[][] repeated(int n, int times, SplittableRandom random) {
    double[][] distinct = geometric((n + times - 1) / times, random);
    return Tables.fill(n, n, (i, j) -> Math.rint(1e4 * distinct[i / times][j / times]));
  }

  static double[][] shifted(int n, SplittableRandom random) {
    double[][] rows = Draws.points(n, 2, random);
    double[][] columns = Draws.points(n, 2, random);
    for (double[] point : columns) {
      point[0] += 1;
    }
    return between(rows, columns, Distances::distance);
  }

  static double[][] clustered(int n, SplittableRandom random) {
    double[][] centres = Draws.points(12, 2, random);
    return between(about(centres, n, random), about(centres, n, random), Distances::distance);
  }

  static double[][] embeddings(int n, SplittableRandom random) {
    return between(directions(n, random), directions(n, random), (a, b) -> 1 - Tables.dot(a, b));
  }

  /** Nine boxes in ten move a little between the frames; the others are replaced. */
  static double[][] overlap(int n, SplittableRandom random) {
    double side = 1 / Math.sqrt(n);
    double[][] before = Draws.points(n, 2, random);
    double[][] after = Draws.points(n, 2, random);
    int[] order = Draws.permutation(n, random);
    for (int box = n / 10; box < n; box++) {
      after[box] = near(before[order[box]], 0.2 * side, random);
    }
    return between(
        before,
        after,
        (a, b) -> {
          double shared =
              Math.max(0, side - Math.abs(a[0] - b[0])) * Math.max(0, side - Math.abs(a[1] - b[1]));
          return 1 - shared / (2 * side * side - shared);
        });
  }

  static double[][] tracking(int n, SplittableRandom random) {
    double[][] before = Draws.points(n, 2, random);
    double[][] after = new double[n][];
    int[] order = Draws.permutation(n, random);
    for (int point = 0; point < n; point++) {
      after[point] = near(before[order[point]], 0.1 / Math.sqrt(n), random);
    }
    return between(before, after, Distances::distance);
  }

  static double[][] likeness(int n, SplittableRandom random) {
    double[][] known = Tables.fill(n, 32, (i, k) -> Draws.normal(random));
    int[] order = Draws.permutation(n, random);
    double[][] seen = Tables.fill(n, 32, (i, k) -> known[order[i]][k] + 0.3 * Draws.normal(random));
    return between(known, seen, Distances::distance);
  }

  static double distance(double[] a, double[] b) {
    return Math.sqrt(squaredDistance(a, b));
  }

  private static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int axis = 0; axis < a.length; axis++) {
      sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
    }
    return sum;
  }

  private static double blocks(double from, double to) {
    return Math.abs(Math.floor(100 * from) - Math.floor(100 * to));
  }

  private static double[][] inUnitSquare(
      int n, SplittableRandom random, ToDoubleBiFunction<double[], double[]> cost) {
    return between(Draws.points(n, 2, random), Draws.points(n, 2, random), cost);
  }

  private static double[][] between(
      double[][] rows, double[][] columns, ToDoubleBiFunction<double[], double[]> cost) {
    return Tables.fill(
        rows.length, columns.length, (i, j) -> cost.applyAsDouble(rows[i], columns[j]));
  }

  static double[][] about(double[][] centres, int n, SplittableRandom random) {
    double[][] points = new double[n][];
    Arrays.setAll(points, i -> near(centres[random.nextInt(centres.length)], 0.01, random));
    return points;
  }

  private static double[] near(double[] point, double deviation, SplittableRandom random) {
    return new double[] {
      point[0] + deviation * Draws.normal(random), point[1] + deviation * Draws.normal(random)
    };
  }

  private static double[][] directions(int n, SplittableRandom random) {
    double[][] vectors = Tables.fill(n, 32, (i, k) -> Draws.normal(random));
    for (double[] vector : vectors) {
      double length = Math.sqrt(Tables.dot(vector, vector));
      Arrays.setAll(vector, k -> vector[k] / length);
    }
    return vectors;
  }
}
