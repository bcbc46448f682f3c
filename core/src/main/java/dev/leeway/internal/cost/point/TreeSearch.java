package dev.leeway.internal.cost.point;

/**
 * Finds the columns whose distance from a row, less their potential, is below a threshold that may
 * fall as they are found. It descends the k-d tree, the more promising child first, and skips every
 * node that is sure to hold none. For one thread.
 */
public final class TreeSearch {
  /** Below this, squares lose digits to underflow. */
  private static final double LEAST_ACCURATE_SUM = 0x1p-960;

  private final Distances distances;
  private final Norm norm;
  private final double scale;
  private final KdTree tree;
  private final PotentialBounds ceilings;
  private final double[] potentials;
  private final Finds finds;
  private final double[] origin;
  private final int[] places = new int[KdTree.MOST_IN_LEAF + 1];
  private final double[] costs = new double[places.length];

  /** The origin's first two coordinates. Loops over so few axes would cost more than their work. */
  private double x;

  private double y;
  private double threshold;
  private long work;

  /** Hears of the columns below the threshold. */
  public interface Finds {
    /** Returns the threshold from now on. */
    double offer(int column, double cost);
  }

  public TreeSearch(
      Distances distances, PotentialBounds ceilings, double[] potentials, Finds finds) {
    this.distances = distances;
    this.ceilings = ceilings;
    this.potentials = potentials;
    this.finds = finds;
    norm = distances.norm;
    scale = distances.scale;
    tree = ceilings.tree;
    origin = new double[tree.dimension];
  }

  /** Returns the work that it took, in points looked at. */
  public long run(int row, double firstThreshold) {
    for (int axis = 0; axis < origin.length; axis++) {
      origin[axis] = distances.from.axes[axis][row];
    }
    x = origin[0];
    y = origin[1];
    threshold = firstThreshold;
    work = 0;
    descend(1, Integer.reverse(row * 0x9E3779B9));
    return work;
  }

  /** At a tie each row turns its own way, so that equal points do not all get the same columns. */
  private void descend(int node, int turns) {
    if (node >= tree.firstLeaf) {
      searchLeaf(node);
      return;
    }
    work += 8;
    int first = 2 * node + (turns & 1);
    double firstBound = bound(first);
    double secondBound = bound(first ^ 1);
    if (secondBound < firstBound) {
      first ^= 1;
      double swapped = firstBound;
      firstBound = secondBound;
      secondBound = swapped;
    }
    if (firstBound < threshold) {
      descend(first, turns >>> 1);
      if (secondBound < threshold) {
        descend(first ^ 1, turns >>> 1);
      }
    }
  }

  /**
   * Sifts the points by their potentials as last fitted, in a loop with no branch to mispredict.
   */
  private void searchLeaf(int node) {
    int first = tree.start[node];
    int end = tree.end[node];
    work += end - first;
    double[] firstAxis = tree.axes[0];
    double[] secondAxis = tree.axes[1];
    double[] heights = ceilings.heights;
    int count = 0;
    for (int place = first; place < end; place++) {
      double sum = norm.term(firstAxis[place] - x) + norm.term(secondAxis[place] - y);
      for (int axis = 2; axis < origin.length; axis++) {
        sum += norm.term(tree.axes[axis][place] - origin[axis]);
      }
      double cost = scale * norm.distance(sum);
      places[count] = place;
      costs[count] = cost;
      count += (int) (Double.doubleToRawLongBits(cost - heights[place] - threshold) >>> 63);
    }
    for (int at = 0; at < count; at++) {
      int column = tree.pointAt[places[at]];
      if (costs[at] - potentials[column] < threshold && costs[at] <= distances.limit) {
        threshold = finds.offer(column, costs[at]);
      }
    }
  }

  /**
   * A bound below the node's reduced costs. That from the box takes the same steps as a cost does,
   * and rounding keeps order, so it needs no allowance and can rule out exact ties.
   */
  private double bound(int node) {
    int box = 2 * node * origin.length;
    double sum = boxTerm(box, x) + boxTerm(box + 2, y);
    for (int axis = 2; axis < origin.length; axis++) {
      sum += boxTerm(box + 2 * axis, origin[axis]);
    }
    double cost = scale * norm.distance(sum);
    if (cost > distances.limit) {
      return Double.POSITIVE_INFINITY;
    }
    double bound = cost - ceilings.bounds[node * ceilings.stride];
    if (bound >= threshold
        || sum < LEAST_ACCURATE_SUM
        || (scale < 0 && !norm.isConcaveInSquares())) {
      return bound;
    }
    double tangent = tangentBound(node, box);
    return tangent > bound ? tangent : bound;
  }

  /** The term to the nearest side of the box, or to the farthest if far is cheap. */
  private double boxTerm(int side, double coordinate) {
    double below = tree.boxes[side] - coordinate;
    double above = coordinate - tree.boxes[side + 1];
    return norm.term(
        scale < 0 ? Math.min(below, above) : positivePart(below) + positivePart(above));
  }

  private static double positivePart(double value) {
    return (value + Math.abs(value)) * 0.5;
  }

  /**
   * A convex distance lies above its tangent at the centre of the box, and the potentials lie below
   * their plane. The difference of two planes is least at a corner. Where far is cheap, the
   * distance must be bounded from above instead, by its tangent and how much it can curve. NaN if
   * there is no tangent.
   */
  private double tangentBound(int node, int box) {
    double[] shapes = tree.shapes;
    double[] bounds = ceilings.bounds;
    double sum = norm.term(shapes[box] - x) + norm.term(shapes[box + 2] - y);
    for (int axis = 2; axis < origin.length; axis++) {
      sum += norm.term(shapes[box + 2 * axis] - origin[axis]);
    }
    double cost = scale * norm.distance(sum);
    double steepness = scale * norm.distanceSlope(sum);
    int slopes = node * ceilings.stride + 2;
    double fall =
        fall(box, x, steepness, bounds[slopes]) + fall(box + 2, y, steepness, bounds[slopes + 1]);
    for (int axis = 2; axis < origin.length; axis++) {
      fall += fall(box + 2 * axis, origin[axis], steepness, bounds[slopes + axis]);
    }
    for (int axis = 0; scale < 0 && axis < origin.length; axis++) {
      fall -= steepness * shapes[box + 2 * axis + 1] * shapes[box + 2 * axis + 1];
    }
    return cost - bounds[slopes - 1] - fall - PotentialBounds.ROUNDING * (Math.abs(cost) + fall);
  }

  private double fall(int side, double coordinate, double steepness, double slope) {
    double tangentSlope = steepness * norm.termSlope(tree.shapes[side] - coordinate);
    return Math.abs(tangentSlope - slope) * tree.shapes[side + 1];
  }
}
