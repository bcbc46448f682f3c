package dev.leeway.internal.cost.point;

/**
 * Finds the columns whose distance from a row, less their potential, is below a threshold that may
 * fall as they are found. It descends the k-d tree, the more promising child first, and skips every
 * node that is sure to hold none. For one thread.
 */
public final class TreeSearch {
  /** The share of its terms by which a tangent bound is lowered, far more than they are rounded. */
  private static final double ROUNDING = 0x1p-42;

  private final Distances distances;
  private final Norm norm;
  private final double scale;
  private final KdTree tree;
  private final PotentialBounds ceilings;
  private final double[] potentials;
  private final Finds finds;
  private final double[] origin;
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

  private void searchLeaf(int node) {
    work += tree.end[node] - tree.start[node];
    for (int place = tree.start[node]; place < tree.end[node]; place++) {
      double sum = 0;
      for (int axis = 0; axis < origin.length; axis++) {
        sum += norm.term(tree.axes[axis][place] - origin[axis]);
      }
      double cost = scale * norm.distance(sum);
      int column = tree.pointAt[place];
      if (cost - potentials[column] < threshold && cost <= distances.limit) {
        threshold = finds.offer(column, cost);
      }
    }
  }

  /**
   * A bound below the node's reduced costs. That from the box takes the same steps as a cost does,
   * and rounding keeps order, so it needs no allowance and can rule out exact ties.
   */
  private double bound(int node) {
    double sum = 0;
    for (int axis = 0, at = 2 * node * origin.length; axis < origin.length; axis++, at += 2) {
      double below = tree.boxes[at] - origin[axis];
      double above = origin[axis] - tree.boxes[at + 1];
      sum += norm.term(scale < 0 ? Math.min(below, above) : Math.max(0, Math.max(below, above)));
    }
    double cost = scale * norm.distance(sum);
    if (cost > distances.limit) {
      return Double.POSITIVE_INFINITY;
    }
    double bound = cost - ceilings.bounds[node * ceilings.stride];
    if (bound >= threshold || scale < 0) {
      return bound;
    }
    double tangent = tangentBound(node);
    return tangent > bound ? tangent : bound;
  }

  /**
   * A convex distance lies above its tangent at the centre of the box, and the potentials lie below
   * their plane. The difference of two planes is least at a corner. NaN if there is no tangent.
   */
  private double tangentBound(int node) {
    double sum = 0;
    for (int axis = 0; axis < origin.length; axis++) {
      sum += norm.term(tree.centre(node, axis) - origin[axis]);
    }
    double cost = scale * norm.distance(sum);
    double steepness = scale * norm.distanceSlope(sum);
    int plane = node * ceilings.stride + 1;
    double fall = 0;
    double size = cost + Math.abs(ceilings.bounds[plane]);
    for (int axis = 0, at = 2 * node * origin.length; axis < origin.length; axis++, at += 2) {
      double centre = tree.centre(node, axis);
      double reach = Math.max(centre - tree.boxes[at], tree.boxes[at + 1] - centre);
      double slope = ceilings.bounds[plane + 1 + axis];
      fall += Math.abs(steepness * norm.termSlope(centre - origin[axis]) - slope) * reach;
      size += Math.abs(slope) * reach;
    }
    return cost - ceilings.bounds[plane] - fall - ROUNDING * (size + fall);
  }
}
