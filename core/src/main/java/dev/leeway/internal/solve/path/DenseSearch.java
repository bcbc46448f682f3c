package dev.leeway.internal.solve.path;

import static dev.leeway.internal.plan.Assignment.FREE;
import static dev.leeway.internal.plan.Assignment.OUT;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.plan.Assignment;
import java.util.Arrays;

/**
 * Seats a row by a search that reads whole rows, for tables where shortlists do not help. It takes
 * O(mn) a row, which keeps the worst case cubic. To keep its loop to one vector pass it notes no
 * predecessors, and finds those on the final path afterwards.
 */
final class DenseSearch {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Assignment state;
  private final Table table;
  private final Kernels kernels;
  private final double[] distance;

  /** The potentials, with minus infinity for settled columns, which keeps them out of reach. */
  private final double[] openPotential;

  /** The rows in the order they were reached, with how far each is and how it was computed. */
  private final int[] rows;

  private final double[] rowDistance;
  private final double[] rawDistance;
  private final double[] offset;
  private int reached;
  private long scans;

  DenseSearch(Assignment state) {
    this.state = state;
    table = state.network.table();
    kernels = table.kernels();
    distance = new double[table.columns()];
    openPotential = new double[table.columns()];
    rows = new int[table.rows()];
    rowDistance = new double[rows.length];
    rawDistance = new double[rows.length];
    offset = new double[rows.length];
  }

  long scans() {
    return scans;
  }

  /** Returns false if the row cannot be seated. */
  boolean seat(int source) {
    Arrays.fill(distance, INFINITY);
    System.arraycopy(state.potential, 0, openPotential, 0, distance.length);
    rows[0] = source;
    offset[0] = 0;
    reached = 1;
    double frontier = -INFINITY;
    double outDistance = INFINITY;
    int outAt = -1;
    for (int at = 0; ; at++) {
      scans++;
      double least = kernels.relax(table.entries(rows[at]), openPotential, offset[at], distance);
      double out = state.network.outCost()[rows[at]] - state.level + offset[at];
      if (out < outDistance) {
        outDistance = out;
        outAt = at;
      }
      if (at + 1 == reached) {
        frontier = Math.max(frontier, Math.min(least, outDistance));
        if (frontier == INFINITY) {
          return false;
        }
      }
      int end = least <= frontier ? settleUpTo(frontier) : -1;
      if (end >= 0) {
        augment(predecessor(end, distance[end], at + 1), end, frontier);
        return true;
      }
      if (outDistance <= frontier) {
        augment(outAt, OUT, frontier);
        return true;
      }
    }
  }

  /** Settles every column at the frontier, unless one has no row, which it then returns. */
  private int settleUpTo(double frontier) {
    int column = kernels.nextAtMost(distance, frontier, 0);
    for (; column >= 0; column = kernels.nextAtMost(distance, frontier, column + 1)) {
      int row = state.rowOf[column];
      if (row < 0) {
        return column;
      }
      rows[reached] = row;
      rowDistance[reached] = frontier;
      rawDistance[reached] = distance[column];
      offset[reached++] = frontier - state.rowPotential(row);
      distance[column] = INFINITY;
      openPotential[column] = -INFINITY;
    }
    return -1;
  }

  /** The last row before a place whose pass gives the column this very distance. */
  private int predecessor(int column, double raw, int before) {
    int at = before - 1;
    while (table.cost(rows[at], column) - state.potential[column] + offset[at] != raw) {
      if (--at < 0) {
        throw new IllegalStateException("the costs changed while the problem was being solved");
      }
    }
    return at;
  }

  private void augment(int lastAt, int lastChoice, double frontier) {
    for (int at = 1; at < reached; at++) {
      int column = state.columnOf[rows[at]];
      openPotential[column] = state.potential[column] - (frontier - rowDistance[at]);
    }
    for (int at = lastAt, choice = lastChoice; choice != FREE; ) {
      int vacated = state.columnOf[rows[at]];
      state.assign(rows[at], choice, state.network.cost(rows[at], choice));
      at = vacated == FREE ? 0 : predecessor(vacated, rawDistance[at], at);
      choice = vacated;
    }
    System.arraycopy(openPotential, 0, state.potential, 0, distance.length);
  }
}
