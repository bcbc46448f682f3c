package dev.leeway.internal.cost.point;

import dev.leeway.internal.support.ArrayTools;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Two bounds above the potentials of the points in each node of a k-d tree: a constant, and a plane
 * fitted to them. Where points must travel far, potentials rise along the way as fast as distances
 * do, and only the plane can tell a good node from a bad one. Both hold while potentials only fall.
 */
public final class PotentialBounds {
  /** The share of their terms by which planes are moved apart, far more than they are rounded. */
  static final double ROUNDING = 0x1p-42;

  private static final int SWEEPS = 3;

  final KdTree tree;

  /** For each node: the constant, the plane's height at the centre of the box, and its slopes. */
  final double[] bounds;

  final int stride;

  /** A bound above each potential, in the tree's order. */
  final double[] heights;

  public PotentialBounds(Distances distances, double[] potentials) {
    tree = distances.to.tree();
    stride = 2 + tree.dimension;
    bounds = new double[stride * tree.start.length];
    heights = ArrayTools.gather(potentials, tree.pointAt);
    fit();
  }

  private PotentialBounds(PotentialBounds other) {
    tree = other.tree;
    stride = other.stride;
    heights = other.heights.clone();
    bounds = other.bounds.clone();
  }

  /** Null unless these distances end at the same points. */
  public @Nullable PotentialBounds copyFor(Distances distances) {
    return distances.suitsTree() && distances.to.tree() == tree ? new PotentialBounds(this) : null;
  }

  /** About how many points a search could look at in the time that fitting takes. */
  public long fittingWork() {
    return (long) tree.pointAt.length * Integer.numberOfTrailingZeros(2 * tree.firstLeaf) / 2;
  }

  private void fit() {
    double[][] moments = new double[tree.dimension + 1][tree.dimension + 1];
    double[] means = new double[tree.dimension + 1];
    double[][] series = Arrays.copyOf(tree.axes, tree.dimension + 1);
    series[tree.dimension] = heights;
    for (int node = 2; node < tree.start.length; node++) {
      measure(series, tree.start[node], tree.end[node], means, moments);
      fitSlopes(node, moments);
      bounds[node * stride] = Double.NEGATIVE_INFINITY;
      bounds[node * stride + 1] = Double.NEGATIVE_INFINITY;
      cover(node, tree.start[node], tree.end[node]);
    }
  }

  /** Follows a rise in one potential. */
  public void raise(int column, double potential) {
    int place = tree.placeOf[column];
    if (potential > heights[place]) {
      heights[place] = potential;
      for (int node = 1; node < tree.firstLeaf; ) {
        node = place < tree.end[2 * node] ? 2 * node : 2 * node + 1;
        cover(node, place, place + 1);
      }
    }
  }

  /** Lifts a node's bounds over the potentials at these places. */
  private void cover(int node, int from, int to) {
    int at = node * stride;
    int box = 2 * node * tree.dimension;
    double top = bounds[at];
    double plane = Double.NEGATIVE_INFINITY;
    for (int place = from; place < to; place++) {
      double height = heights[place];
      top = height > top ? height : top;
      height -= bounds[at + 2] * (tree.axes[0][place] - tree.shapes[box]);
      height -= bounds[at + 3] * (tree.axes[1][place] - tree.shapes[box + 2]);
      for (int axis = 2; axis < tree.dimension; axis++) {
        height -= bounds[at + 2 + axis] * (tree.axes[axis][place] - tree.shapes[box + 2 * axis]);
      }
      plane = height > plane ? height : plane;
    }
    double size = Math.abs(plane);
    for (int axis = 0; axis < tree.dimension; axis++) {
      size += Math.abs(bounds[at + 2 + axis]) * tree.shapes[box + 2 * axis + 1];
    }
    bounds[at] = top;
    if (plane + ROUNDING * size > bounds[at + 1]) {
      bounds[at + 1] = plane + ROUNDING * size;
    }
  }

  /** The covariances of the series, from at most a few dozen evenly spaced places. */
  private static void measure(
      double[][] series, int from, int to, double[] means, double[][] moments) {
    int step = 1 + (to - from) / 24;
    int count = (to - from + step - 1) / step;
    for (int first = 0; first < series.length; first++) {
      double sum = 0;
      for (int place = from; place < to; place += step) {
        sum += series[first][place];
      }
      means[first] = sum / count;
      for (int second = 0; second <= first; second++) {
        double moment = 0;
        for (int place = from; place < to; place += step) {
          moment += (series[first][place] - means[first]) * (series[second][place] - means[second]);
        }
        moments[first][second] = moment;
        moments[second][first] = moment;
      }
    }
  }

  /**
   * Least squares by Gauss and Seidel's sweeps, damped so that points on a line or a sphere get no
   * wild slope across it. Any slopes give a true bound, so they need not be accurate.
   */
  private void fitSlopes(int node, double[][] moments) {
    int dimension = tree.dimension;
    int first = node * stride + 2;
    double damping = 0;
    for (int axis = 0; axis < dimension; axis++) {
      damping += moments[axis][axis] * 0x1p-12;
      bounds[first + axis] = 0;
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int axis = 0; axis < dimension; axis++) {
        double rest = moments[axis][dimension];
        for (int other = 0; other < dimension; other++) {
          rest -= other == axis ? 0 : moments[axis][other] * bounds[first + other];
        }
        double slope = rest / (moments[axis][axis] + damping);
        bounds[first + axis] = Math.abs(slope) < 0x1p400 ? slope : 0;
      }
    }
  }
}
