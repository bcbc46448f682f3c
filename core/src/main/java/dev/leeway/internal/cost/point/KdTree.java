package dev.leeway.internal.cost.point;

import dev.leeway.internal.support.ArrayTools;

/**
 * A balanced k-d tree. The root is node 1, the children of node k are 2k and 2k + 1, and all leaves
 * lie at one depth. A node's points stand together in the tree's order.
 */
final class KdTree {
  static final int MOST_IN_LEAF = 16;

  final int dimension;
  final int firstLeaf;

  /** The point at each place of the tree's order, and the place of each point. */
  final int[] pointAt;

  final int[] placeOf;

  /** The coordinates in the tree's order. */
  final double[][] axes;

  final int[] start;
  final int[] end;

  /** For each node and axis, the least coordinate and then the greatest. */
  final double[] boxes;

  /** For each node and axis, the centre of the box and how far the box reaches from it. */
  final double[] shapes;

  KdTree(double[][] pointAxes, int count) {
    dimension = pointAxes.length;
    firstLeaf = Integer.highestOneBit(Math.max(1, 2 * ((count - 1) / MOST_IN_LEAF)));
    pointAt = ArrayTools.range(count);
    axes = new double[dimension][];
    for (int axis = 0; axis < dimension; axis++) {
      axes[axis] = pointAxes[axis].clone();
    }
    start = new int[2 * firstLeaf];
    end = new int[start.length];
    boxes = new double[2 * dimension * start.length];
    shapes = new double[boxes.length];
    end[1] = count;
    double[] scratch = new double[count];
    for (int node = 1; node < start.length; node++) {
      int widest = measure(node);
      if (node < firstLeaf) {
        split(node, axes[widest], scratch);
      }
    }
    placeOf = new int[count];
    for (int place = 0; place < count; place++) {
      placeOf[pointAt[place]] = place;
    }
  }

  /** Sets a node's box, and returns its widest axis. */
  private int measure(int node) {
    int widest = 0;
    double width = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int place = start[node]; place < end[node]; place++) {
        low = Math.min(low, axes[axis][place]);
        high = Math.max(high, axes[axis][place]);
      }
      int side = 2 * (node * dimension + axis);
      boxes[side] = low;
      boxes[side + 1] = high;
      shapes[side] = low + (high - low) / 2;
      shapes[side + 1] = Math.max(shapes[side] - low, high - shapes[side]);
      if (high - low > width) {
        width = high - low;
        widest = axis;
      }
    }
    return widest;
  }

  private void split(int node, double[] keys, double[] scratch) {
    int count = end[node] - start[node];
    System.arraycopy(keys, start[node], scratch, 0, count);
    double median = ArrayTools.select(scratch, count, count / 2);
    int below = moveBelow(keys, start[node], end[node], median);
    moveBelow(keys, below, end[node], Math.nextUp(median));
    start[2 * node] = start[node];
    end[2 * node] = start[node] + count / 2;
    start[2 * node + 1] = end[2 * node];
    end[2 * node + 1] = end[node];
  }

  /** Moves the points whose key is below the limit to the front, and returns where they end. */
  private int moveBelow(double[] keys, int from, int to, double limit) {
    int next = from;
    for (int place = from; place < to; place++) {
      if (keys[place] < limit) {
        swap(place, next++);
      }
    }
    return next;
  }

  private void swap(int first, int second) {
    int point = pointAt[first];
    pointAt[first] = pointAt[second];
    pointAt[second] = point;
    for (double[] coordinates : axes) {
      double coordinate = coordinates[first];
      coordinates[first] = coordinates[second];
      coordinates[second] = coordinate;
    }
  }
}
