package dev.leeway.internal.cost.point;

import java.util.Arrays;

/**
 * The distances from one set of points to another, times a scale, and infinite beyond a limit.
 * Every loop adds the axes up in the same order, so a cell is the same number however it is read.
 */
public final class Distances {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** With fewer points than this many for each corner of a box, a tree rules out too little. */
  private static final int POINTS_PER_CORNER = 64;

  final Points from;
  final Points to;
  final Norm norm;
  final double scale;
  final double limit;

  private Distances(Points from, Points to, Norm norm, double scale, double limit) {
    this.from = from;
    this.to = to;
    this.norm = norm;
    this.scale = scale;
    this.limit = limit;
  }

  /** Checks and copies the points. */
  public static Distances between(double[][] from, double[][] to, Norm norm) {
    double[][] first = from.length > 0 ? from : to;
    int given = first.length == 0 || first[0] == null ? 0 : first[0].length;
    int dimension = norm == Norm.GREAT_CIRCLE ? 2 : given;
    Points rows = Points.of(from, dimension, norm, "row");
    Points columns = Points.of(to, dimension, norm, "column");
    Distances distances = new Distances(rows, columns, norm, 1, INFINITY);
    if (distances.largest() == INFINITY) {
      throw new IllegalArgumentException(
          "the points lie so far apart that their distances overflow; scale them down");
    }
    return distances;
  }

  public int rows() {
    return from.count;
  }

  public int columns() {
    return to.count;
  }

  public Distances transposed() {
    return new Distances(to, from, norm, scale, limit);
  }

  /** The factor may be negative only where there is no limit. */
  public Distances scaled(double factor) {
    return new Distances(from, to, norm, scale * factor, isLimited() ? limit * factor : limit);
  }

  public Distances atMost(double newLimit) {
    return new Distances(from, to, norm, scale, Math.min(limit, newLimit));
  }

  public Distances unlimited() {
    return new Distances(from, to, norm, scale, INFINITY);
  }

  public Distances select(int[] rows, int[] columns) {
    return new Distances(from.select(rows), to.select(columns), norm, scale, limit);
  }

  public double[] pointOfColumn(int column) {
    double[] point = new double[to.axes.length];
    Arrays.setAll(point, axis -> to.axes[axis][column]);
    return point;
  }

  /** The columns in an order in which neighbours stand together. */
  public int[] columnsInTreeOrder() {
    return to.tree().pointAt.clone();
  }

  public boolean isLimited() {
    return limit < INFINITY;
  }

  /** Whether a {@link TreeSearch} is likely to beat reading the row. */
  public boolean suitsTree() {
    return Math.scalb((double) POINTS_PER_CORNER, to.axes.length) <= to.count;
  }

  public double cost(int row, int column) {
    double sum = 0;
    for (int axis = 0; axis < to.axes.length; axis++) {
      sum += norm.term(to.axes[axis][column] - from.axes[axis][row]);
    }
    double cost = scale * norm.distance(sum);
    return cost <= limit ? cost : INFINITY;
  }

  /** Writes a whole row, in loops plain enough for the compiler to vectorize. */
  public void fill(int row, double[] costs) {
    Arrays.fill(costs, 0);
    for (int axis = 0; axis < to.axes.length; axis++) {
      if (norm == Norm.MANHATTAN) {
        addMagnitudes(to.axes[axis], from.axes[axis][row], costs);
      } else {
        addSquares(to.axes[axis], from.axes[axis][row], costs);
      }
    }
    if (norm == Norm.EUCLIDEAN) {
      takeRoots(costs, scale);
    } else {
      for (int column = 0; column < costs.length; column++) {
        costs[column] = scale * norm.distance(costs[column]);
      }
    }
    for (int column = 0; isLimited() && column < costs.length; column++) {
      costs[column] = costs[column] <= limit ? costs[column] : INFINITY;
    }
  }

  private static void addMagnitudes(double[] coordinates, double origin, double[] sums) {
    for (int at = 0; at < sums.length; at++) {
      sums[at] += Math.abs(coordinates[at] - origin);
    }
  }

  private static void addSquares(double[] coordinates, double origin, double[] sums) {
    for (int at = 0; at < sums.length; at++) {
      double difference = coordinates[at] - origin;
      sums[at] += difference * difference;
    }
  }

  private static void takeRoots(double[] sums, double scale) {
    for (int at = 0; at < sums.length; at++) {
      sums[at] = scale * Math.sqrt(sums[at]);
    }
  }

  /** A bound on every magnitude, from the boxes about the two sets. */
  public double largest() {
    if (from.count == 0 || to.count == 0) {
      return 0;
    }
    double sum = 0;
    for (int axis = 0; axis < to.axes.length; axis++) {
      sum += norm.term(Math.max(to.high(axis) - from.low(axis), from.high(axis) - to.low(axis)));
    }
    double largest = Math.abs(scale) * norm.distance(sum);
    return scale > 0 ? Math.min(largest, Math.max(0, limit)) : largest;
  }

  private boolean isOnFirstAxis() {
    return to.axes.length == 2
        && Math.min(from.low(1), to.low(1)) == Math.max(from.high(1), to.high(1));
  }

  /** Whether the coordinates show that every distance is a whole number. */
  public boolean allWhole() {
    boolean keepsWhole =
        norm == Norm.MANHATTAN
            || norm == Norm.SQUARED
            || (norm == Norm.EUCLIDEAN && isOnFirstAxis());
    return largest() == 0
        || (keepsWhole && scale == Math.rint(scale) && from.allWhole() && to.allWhole());
  }
}
