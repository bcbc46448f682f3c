package dev.leeway.internal.cost.point;

import dev.leeway.internal.support.ArrayTools;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A checked copy of one side's points, one array an axis, in the space that its norm measures.
 * Points on a line get a second axis of zeros.
 */
final class Points {
  final double[][] axes;
  final int count;
  private @Nullable KdTree tree;

  private Points(double[][] axes, int count) {
    this.axes = axes;
    this.count = count;
  }

  /** The side is "row" or "column", for messages. */
  static Points of(double[][] points, int dimension, Norm norm, String side) {
    double[][] axes =
        new double[norm == Norm.GREAT_CIRCLE ? 3 : Math.max(2, dimension)][points.length];
    for (int index = 0; index < points.length; index++) {
      double[] point = points[index];
      String fault = faultOf(point, dimension, norm);
      if (fault != null) {
        throw new IllegalArgumentException("the point of " + side + " " + index + " " + fault);
      }
      double[] placed =
          switch (norm) {
            case GREAT_CIRCLE -> onSphere(point[0], point[1]);
            case COSINE -> unit(point);
            default -> point;
          };
      for (int axis = 0; axis < placed.length; axis++) {
        axes[axis][index] = placed[axis];
      }
    }
    return new Points(axes, points.length);
  }

  private static @Nullable String faultOf(double @Nullable [] point, int dimension, Norm norm) {
    if (point == null || point.length == 0) {
      return "has no coordinates";
    }
    if (point.length != dimension) {
      return "has "
          + point.length
          + (point.length == 1 ? " coordinate, but " : " coordinates, but ")
          + (norm == Norm.GREAT_CIRCLE
              ? "a great circle needs a latitude and a longitude"
              : "the first point has " + dimension);
    }
    boolean zero = true;
    for (int axis = 0; axis < dimension; axis++) {
      if (!Double.isFinite(point[axis])) {
        return "has " + point[axis] + " as coordinate " + axis + ", which must be finite";
      }
      zero &= point[axis] == 0;
    }
    if (norm == Norm.GREAT_CIRCLE) {
      return faultOfPosition(point[0], point[1]);
    }
    return zero && norm == Norm.COSINE ? "is all zeros, so it has no direction for a cosine" : null;
  }

  private static @Nullable String faultOfPosition(double latitude, double longitude) {
    if (Math.abs(latitude) > 90) {
      boolean fitsSwapped = Math.abs(longitude) <= 90 && Math.abs(latitude) <= 360;
      return "has the latitude "
          + latitude
          + ", outside -90 to 90"
          + (fitsSwapped ? "; are latitude and longitude swapped?" : "");
    }
    return Math.abs(longitude) > 360
        ? "has the longitude " + longitude + ", outside -360 to 360"
        : null;
  }

  /** Every way to write a pole, or a place on the date line, gives the very same vector. */
  private static double[] onSphere(double latitude, double longitude) {
    double north = Math.toRadians(latitude);
    double turned = Math.IEEEremainder(longitude, 360);
    double east = Math.toRadians(turned == -180 ? 180 : turned);
    double ring = Math.abs(latitude) == 90 ? 0 : StrictMath.cos(north);
    return new double[] {
      ring * StrictMath.cos(east), ring * StrictMath.sin(east), StrictMath.sin(north)
    };
  }

  /** Divides by the largest coordinate first, so that no square overflows or vanishes. */
  private static double[] unit(double[] point) {
    double largest = 0;
    for (double coordinate : point) {
      largest = Math.max(largest, Math.abs(coordinate));
    }
    double[] unit = new double[point.length];
    double squares = 0;
    for (int axis = 0; axis < unit.length; axis++) {
      unit[axis] = point[axis] / largest;
      squares += unit[axis] * unit[axis];
    }
    double length = Math.sqrt(squares);
    for (int axis = 0; axis < unit.length; axis++) {
      unit[axis] /= length;
    }
    return unit;
  }

  Points select(int[] indices) {
    double[][] selected = new double[axes.length][];
    Arrays.setAll(selected, axis -> ArrayTools.gather(axes[axis], indices));
    return new Points(selected, indices.length);
  }

  double low(int axis) {
    double low = Double.POSITIVE_INFINITY;
    for (double coordinate : axes[axis]) {
      low = Math.min(low, coordinate);
    }
    return low;
  }

  double high(int axis) {
    double high = Double.NEGATIVE_INFINITY;
    for (double coordinate : axes[axis]) {
      high = Math.max(high, coordinate);
    }
    return high;
  }

  boolean allWhole() {
    return Arrays.stream(axes).flatMapToDouble(Arrays::stream).allMatch(x -> x == Math.rint(x));
  }

  synchronized KdTree tree() {
    if (tree == null) {
      tree = new KdTree(axes, count);
    }
    return tree;
  }
}
