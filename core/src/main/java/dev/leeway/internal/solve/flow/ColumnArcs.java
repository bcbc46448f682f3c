package dev.leeway.internal.solve.flow;

import dev.leeway.internal.model.FlowNetwork.Side;

/**
 * The arc from each column to the root. A column may take too few or too many units, at prices that
 * keep its potential in a box about a centre. So the arc's cost has three straight pieces: in the
 * tree its load lies on one of them, and outside the tree at a corner between two.
 */
final class ColumnArcs {
  /** The room of an arc that has no bound: above any sum of units, and safe to add to. */
  static final long UNBOUNDED = 1L << 61;

  private static final int SHORT = 0;
  private static final int AT_LEAST = 1;
  private static final int WITHIN = 2;
  private static final int AT_MOST = 3;
  private static final int OVER = 4;

  private final Side side;
  private final double reward;
  private final SpanningTree tree;
  private final int[] state;

  /** The potentials between which a column outside the tree is content with its corner. */
  private final double[] lowest;

  private final double[] highest;
  private double[] centre;
  private double radius;

  /** Hangs every column on the root. The reward is added to all slack costs. */
  ColumnArcs(Side side, double reward, SpanningTree tree, long[] loads) {
    this.side = side;
    this.reward = reward;
    this.tree = tree;
    state = new int[loads.length];
    lowest = new double[loads.length];
    highest = new double[loads.length];
    centre = new double[loads.length];
    for (int column = 0; column < loads.length; column++) {
      long beyondLeast = loads[column] - side.least[column];
      long beyondMost = loads[column] - side.most[column];
      if (beyondLeast < 0) {
        state[column] = SHORT;
        tree.hang(column, tree.root, 0, -beyondLeast, UNBOUNDED);
      } else if (beyondMost < 0) {
        state[column] = WITHIN;
        tree.hang(column, tree.root, 0, -beyondMost, beyondLeast);
      } else {
        state[column] = OVER;
        tree.hang(column, tree.root, 0, UNBOUNDED, beyondMost);
      }
    }
  }

  void setBox(double[] newCentre, double newRadius) {
    centre = newCentre;
    radius = newRadius;
    for (int column = 0; column < state.length; column++) {
      setState(column, state[column]);
      if (tree.parent[column] == tree.root) {
        tree.step[column] = price(column, state[column]);
      }
    }
    tree.relabelAll();
  }

  private double price(int column, int piece) {
    double low = centre[column] - radius;
    double high = centre[column] + radius;
    if (piece == WITHIN) {
      return Math.max(low, Math.min(high, side.slackCost[column] + reward));
    }
    return piece == SHORT ? high : low;
  }

  private int pieceBelow(int column) {
    return side.least[column] == side.most[column] ? SHORT : state[column] - 1;
  }

  private int pieceAbove(int column) {
    return side.least[column] == side.most[column] ? OVER : state[column] + 1;
  }

  private void setState(int column, int newState) {
    state[column] = newState;
    boolean corner = newState == AT_LEAST || newState == AT_MOST;
    lowest[column] = corner ? price(column, pieceAbove(column)) : Double.NEGATIVE_INFINITY;
    highest[column] = corner ? price(column, pieceBelow(column)) : Double.POSITIVE_INFINITY;
  }

  /** The reduced weight of the arc in its better direction, if it is outside the tree. */
  double reducedWeight(int column) {
    double potential = tree.potential[column];
    double more = potential - lowest[column];
    double fewer = highest[column] - potential;
    return more < fewer ? more : fewer;
  }

  /** Pivots on an arc whose reduced weight is negative. */
  void enter(int column) {
    boolean more = tree.potential[column] < lowest[column];
    int piece = more ? pieceAbove(column) : pieceBelow(column);
    long room = piece == WITHIN ? side.most[column] - side.least[column] : UNBOUNDED;
    setState(column, piece);
    if (more) {
      tree.pivot(column, tree.root, -price(column, piece), room);
    } else {
      tree.pivot(tree.root, column, price(column, piece), room);
    }
  }

  /** Follows a pivot that took the arc to the upper or the lower end of its piece. */
  void leave(int column, boolean upper) {
    setState(column, state[column] + (upper ? 1 : -1));
  }

  /** The units by which the columns would move if there were no box. */
  double unitsAmiss(double tolerance) {
    double amiss = 0;
    for (int column = 0; column < state.length; column++) {
      long least = side.least[column];
      long most = side.most[column];
      long load =
          switch (state[column]) {
            case SHORT -> least - tree.up[column];
            case AT_LEAST -> least;
            case WITHIN -> least + tree.down[column];
            case AT_MOST -> most;
            default -> most + tree.down[column];
          };
      double gain = tree.potential[column] - (side.slackCost[column] + reward);
      amiss += (double) Math.max(0, (gain < -tolerance ? most : least) - load);
      amiss += (double) Math.max(0, load - (gain > tolerance ? least : most));
    }
    return amiss;
  }
}
