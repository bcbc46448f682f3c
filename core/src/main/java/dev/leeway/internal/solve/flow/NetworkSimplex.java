package dev.leeway.internal.solve.flow;

import static dev.leeway.internal.solve.flow.ColumnArcs.UNBOUNDED;

import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/**
 * The primal network simplex on the {@link Candidates}, with the columns' potentials held in a box.
 * Every row sends its most, to columns or straight to the root.
 */
final class NetworkSimplex {
  /** The arcs priced for a pivot: this many, and one for every two nodes that a pivot passes. */
  private static final int LEAST_BLOCK = 96;

  private static final int PIVOTS_PER_CHECK = 1 << 8;

  final SpanningTree tree;

  private final Quotas quotas;
  private final Candidates arcs;
  private final ColumnArcs columns;
  private final int root;

  /** The rows that the box leaves a choice. */
  private int[] contested = {};

  private int blockSize = LEAST_BLOCK;
  private long priced;
  private int nextRow;
  private int nextColumn;
  private double noise;
  private double tolerance;

  /** The best arc that pricing has found: a column's own, or one of a row. */
  private int bestNode;

  private int bestArc;
  private double bestWeight;

  /** Starts with every row on its first arcs, which must be enough for its least. */
  NetworkSimplex(Quotas quotas, Candidates arcs, double columnReward) {
    this.quotas = quotas;
    this.arcs = arcs;
    root = quotas.network.columns();
    tree = new SpanningTree(quotas.network.rows(), root);
    long[] loads = new long[root + 1];
    for (int row = 0; row < quotas.network.rows(); row++) {
      seat(row, loads);
    }
    columns = new ColumnArcs(quotas.columns, columnReward, tree, Arrays.copyOf(loads, root));
  }

  /** A bound that a row's most implies is left out, so that such a row can move in one pivot. */
  private long capacity(int row, int head) {
    long most = quotas.rows.most[row];
    if (head == root) {
      return quotas.rows.least[row] == 0 ? UNBOUNDED : most - quotas.rows.least[row];
    }
    return quotas.network.hasAmounts() || most <= 1 ? UNBOUNDED : 1;
  }

  private void seat(int row, long[] loads) {
    int first = arcs.start[row];
    int last = arcs.end[row] - 1;
    tree.hang(tree.nodeOf(row), root, 0, 0, 0);
    for (int arc = last; arc > first && quotas.rowPlaces > UNBOUNDED / 2; arc--) {
      // Rows with so many places start at their leasts, or the loads could overflow.
      if (arcs.head[arc] == root) {
        arcs.swap(arc, arc - 1);
      }
    }
    long left = quotas.rows.most[row];
    for (int arc = first; arc <= last; arc++) {
      int head = arcs.head[arc];
      long room = capacity(row, head);
      loads[head] += Math.min(left, room);
      if (room > left || arc == last) {
        tree.hang(tree.nodeOf(row), head, -arcs.cost[arc], room - left, left);
        return;
      }
      left -= room;
      arcs.open[row]++;
    }
  }

  /** Moves the box. Reduced weights count as zero within a share of the numbers in them. */
  void setBox(double[] centre, double radius, double share, double span) {
    noise = share;
    tolerance = share * span;
    double[] withRoot = Arrays.copyOf(centre, root + 1);
    IntList rows = new IntList();
    for (int row = 0; row < arcs.end.length; row++) {
      if (hasChoice(row, withRoot, 2 * radius)) {
        rows.add(row);
      }
    }
    contested = rows.toArray();
    nextRow = 0;
    columns.setBox(centre, radius);
  }

  private boolean hasChoice(int row, double[] centre, double width) {
    int node = tree.nodeOf(row);
    int parent = tree.parent[node];
    double own = centre[parent] + tree.step[node];
    for (int arc = arcs.start[row]; arc < arcs.end[row]; arc++) {
      double reduced = arcs.cost[arc] + own - centre[arcs.head[arc]];
      if ((arc < arcs.open[row] ? -reduced : reduced) <= width && arcs.head[arc] != parent) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether it reached the optimum within that many pivots. */
  boolean optimize(long budget) {
    long workBefore = tree.work;
    for (long pivots = 1; pivots <= budget; pivots++) {
      if (!findArc()) {
        return true;
      }
      pivot();
      if (pivots % PIVOTS_PER_CHECK == 0) {
        Workers.stopIfInterrupted();
        blockSize = LEAST_BLOCK + (int) ((tree.work - workBefore) / (2 * PIVOTS_PER_CHECK));
        workBefore = tree.work;
      }
    }
    return false;
  }

  /** The arcs priced and the nodes passed so far. */
  long work() {
    return priced + tree.work;
  }

  double unitsAmiss() {
    return columns.unitsAmiss(tolerance);
  }

  /** Prices a block of rows and a few columns at a time, until one holds an arc that gains. */
  private boolean findArc() {
    bestNode = -1;
    bestWeight = -tolerance;
    int rowsLeft = contested.length;
    int columnsLeft = root;
    while (bestNode < 0 && (rowsLeft > 0 || columnsLeft > 0)) {
      int count = Math.min(columnsLeft, blockSize / 8);
      priceColumns(count);
      columnsLeft -= count;
      rowsLeft -= priceRows(rowsLeft);
    }
    return bestNode >= 0;
  }

  private void priceColumns(int count) {
    int column = nextColumn;
    for (int done = 0; done < count; done++) {
      double weight = columns.reducedWeight(column);
      if (weight < bestWeight) {
        bestWeight = weight;
        bestNode = column;
      }
      column = column + 1 == root ? 0 : column + 1;
    }
    nextColumn = column;
  }

  private int priceRows(int most) {
    int[] heads = arcs.head;
    double[] costs = arcs.cost;
    double[] potential = tree.potential;
    int done = 0;
    int seen = 0;
    for (; done < most && seen < blockSize; done++) {
      int row = contested[nextRow];
      nextRow = nextRow + 1 == contested.length ? 0 : nextRow + 1;
      double own = tree.potentialOfRow(root + 1 + row);
      int arc = arcs.start[row];
      int end = arcs.end[row];
      seen += end - arc;
      for (int open = arcs.open[row]; arc < open; arc++) {
        double weight = potential[heads[arc]] - costs[arc] - own;
        if (weight < bestWeight) {
          consider(row, arc, weight);
        }
      }
      for (; arc < end; arc++) {
        double weight = costs[arc] - potential[heads[arc]] + own;
        if (weight < bestWeight) {
          consider(row, arc, weight);
        }
      }
    }
    priced += seen;
    return done;
  }

  private void consider(int row, int arc, double weight) {
    if (weight < -noise * Math.abs(arcs.cost[arc])) {
      bestWeight = weight;
      bestNode = tree.nodeOf(row);
      bestArc = arc;
    }
  }

  private void pivot() {
    if (bestNode < root) {
      columns.enter(bestNode);
    } else {
      int row = bestNode - root - 1;
      int head = arcs.head[bestArc];
      double cost = arcs.cost[bestArc];
      if (bestArc < arcs.open[row]) {
        arcs.reopen(row, bestArc);
        tree.pivot(head, bestNode, -cost, capacity(row, head));
      } else {
        tree.pivot(bestNode, head, cost, capacity(row, head));
      }
    }
    int from = tree.blockedFrom;
    int to = tree.blockedTo;
    if (from > root) {
      arcs.close(from - root - 1, to);
    } else if (to <= root) {
      columns.leave(Math.min(from, to), to == root);
    }
  }

  double[] rowPotentials() {
    double[] potentials = new double[arcs.end.length];
    Arrays.setAll(potentials, row -> 0 - tree.potentialOfRow(tree.nodeOf(row)));
    return potentials;
  }

  double[] columnPotentials() {
    return Arrays.copyOf(tree.potential, root);
  }

  Pairs pairs() {
    Pairs.Builder pairs = new Pairs.Builder(arcs.end.length, root);
    for (int row = 0; row < arcs.end.length; row++) {
      int node = tree.nodeOf(row);
      if (tree.parent[node] != root && tree.down[node] > 0) {
        pairs.add(row, tree.parent[node], tree.down[node]);
      }
      for (int arc = arcs.start[row]; arc < arcs.open[row]; arc++) {
        if (arcs.head[arc] != root) {
          pairs.add(row, arcs.head[arc], 1);
        }
      }
    }
    for (int column = 0; column < root; column++) {
      if (tree.parent[column] != root && tree.up[column] > 0) {
        pairs.add(tree.parent[column] - root - 1, column, tree.up[column]);
      }
    }
    return pairs.build();
  }
}
