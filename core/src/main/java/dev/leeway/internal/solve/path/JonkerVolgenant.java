package dev.leeway.internal.solve.path;

import static dev.leeway.internal.plan.Assignment.FREE;
import static dev.leeway.internal.plan.Assignment.OUT;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.plan.Assignment;

/**
 * Solves a small dense table with no lists, threads or vectors, in the manner of Jonker and
 * Volgenant: column minima, a bounded number of bids, then shortest paths.
 */
public final class JonkerVolgenant {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int BIDS_PER_ROW = 4;

  /** Up to this many columns, mispredicted branches would cost more than the arithmetic. */
  private static final int SHORT_ROW = 64;

  private static final long COLUMN_BITS = 255;
  private static final long INFINITE_KEY = Double.doubleToRawLongBits(INFINITY);

  private final Assignment state;
  private final Table table;
  private final double[] potential;
  private final double[] outCost;
  private final int columns;

  public JonkerVolgenant(Assignment state) {
    this.state = state;
    table = state.network.table();
    potential = state.potential;
    outCost = state.network.outCost();
    columns = potential.length;
  }

  /** Returns false if there is no plan. Shortcuts may move potentials further than they need to. */
  public boolean solve(boolean shortcuts) {
    boolean perfect = state.network.isPerfect();
    if (shortcuts) {
      if (perfect && !reduceColumns()) {
        return false;
      }
      bidAll();
    }
    if (!seatAll()) {
      return false;
    }
    for (int column = 0; column < columns && perfect; column++) {
      state.level = Math.max(state.level, potential[column] - state.network.unusedCost()[column]);
    }
    return true;
  }

  private boolean reduceColumns() {
    if (columns > 0) {
      System.arraycopy(table.entries(0), 0, potential, 0, columns);
    }
    for (int row = 1; row < columns; row++) {
      double[] costs = table.entries(row);
      for (int column = 0; column < columns; column++) {
        potential[column] = Math.min(potential[column], costs[column]);
      }
    }
    for (double least : potential) {
      if (least == INFINITY) {
        return false;
      }
    }
    return true;
  }

  private void bidAll() {
    int bidsLeft = 0;
    for (int first = 0; first < outCost.length; first++) {
      bidsLeft += BIDS_PER_ROW;
      for (int row = first; row >= 0 && bidsLeft > 0; bidsLeft--) {
        row = columns <= SHORT_ROW ? bidWithoutBranches(row) : bid(row);
      }
    }
  }

  /**
   * The bid for reduced costs that are not negative, whose bits order as they do. Each carries its
   * column in its last bits, which only rounds the next cheapest down; that is safe.
   */
  private int bidWithoutBranches(int row) {
    double[] costs = table.entries(row);
    long best = INFINITE_KEY;
    long second = INFINITE_KEY;
    long signs = 0;
    for (int column = 0; column < columns; column++) {
      long key =
          (Double.doubleToRawLongBits(costs[column] - potential[column]) & ~COLUMN_BITS) | column;
      signs |= key;
      long drop = (key - best) & ((key - best) >> 63);
      long loser = key - drop;
      best += drop;
      second += (loser - second) & ((loser - second) >> 63);
    }
    double next = Double.longBitsToDouble(second & ~COLUMN_BITS);
    if (signs < 0 || next >= outCost[row]) {
      return bid(row);
    }
    int column = (int) (best & COLUMN_BITS);
    double least = costs[column] - potential[column];
    if ((second ^ best) > COLUMN_BITS) {
      return take(row, column, next - least);
    }
    // The keys tie. Only a zero is then sure to be the least.
    if (least > 0) {
      return bid(row);
    }
    takeOpenTie(row, column, 0);
    return -1;
  }

  /**
   * Takes the row's cheapest column at the price of its next, and returns the row it ousts or -1.
   */
  private int bid(int row) {
    double[] costs = table.entries(row);
    int column = row < columns ? row : 0;
    double best = INFINITY;
    double second = outCost[row];
    for (int other = 0; other < columns; other++) {
      double reduced = costs[other] - potential[other];
      if (reduced < second) {
        second = Math.min(second, Math.max(best, reduced));
        if (reduced < best) {
          best = reduced;
          column = other;
        }
      }
    }
    if (best == INFINITY) {
      return -1;
    }
    if (best == second || second == INFINITY) {
      takeOpenTie(row, column, best);
      return -1;
    }
    return take(row, column, second - best);
  }

  private int take(int row, int column, double advantage) {
    int ousted = state.rowOf[column];
    potential[column] -= advantage;
    state.assign(row, column, table.entries(row)[column]);
    if (ousted >= 0) {
      state.columnOf[ousted] = FREE;
    }
    return ousted;
  }

  private void takeOpenTie(int row, int first, double best) {
    double[] costs = table.entries(row);
    for (int column = first; column < columns; column++) {
      if (state.rowOf[column] < 0 && costs[column] - potential[column] == best) {
        state.assign(row, column, costs[column]);
        return;
      }
    }
  }

  private boolean seatAll() {
    int row = 0;
    while (row < outCost.length && state.columnOf[row] != FREE) {
      row++;
    }
    if (row == outCost.length) {
      return true;
    }
    double[] distance = new double[columns];
    int[] viaRow = new int[columns];
    int[] open = new int[columns];
    for (; row < outCost.length; row++) {
      if (state.columnOf[row] == FREE && !seat(row, distance, viaRow, open)) {
        return false;
      }
    }
    return true;
  }

  /** The columns not yet settled stand at the front of open, and the settled ones behind them. */
  private boolean seat(int source, double[] distance, int[] viaRow, int[] open) {
    for (int column = 0; column < columns; column++) {
      distance[column] = INFINITY;
      open[column] = columns - 1 - column;
    }
    int count = columns;
    int outRow = -1;
    double outDistance = INFINITY;
    double offset = 0;
    for (int row = source; ; ) {
      if (outCost[row] + offset < outDistance) {
        outDistance = outCost[row] + offset;
        outRow = row;
      }
      int nearest = relax(row, offset, count, distance, viaRow, open);
      double reach = nearest < 0 ? INFINITY : distance[open[nearest]];
      if (Math.min(reach, outDistance) == INFINITY) {
        return false;
      }
      int column = outDistance < reach ? OUT : open[nearest];
      if (column == OUT || state.rowOf[column] < 0) {
        for (int at = count; at < columns; at++) {
          potential[open[at]] -= Math.min(reach, outDistance) - distance[open[at]];
        }
        shift(column == OUT ? outRow : viaRow[column], column, viaRow);
        return true;
      }
      open[nearest] = open[--count];
      open[count] = column;
      row = state.rowOf[column];
      offset = reach - (state.held[row] - potential[column]);
    }
  }

  /** Returns the place of the nearest open column; at a tie, one that no row takes. */
  private int relax(
      int row, double offset, int count, double[] distance, int[] viaRow, int[] open) {
    double[] costs = table.entries(row);
    int nearest = -1;
    double least = INFINITY;
    for (int at = 0; at < count; at++) {
      int column = open[at];
      double reach = costs[column] - potential[column] + offset;
      if (reach < distance[column]) {
        distance[column] = reach;
        viaRow[column] = row;
      } else {
        reach = distance[column];
      }
      if (reach <= least && (reach < least || state.rowOf[column] < 0)) {
        least = reach;
        nearest = at;
      }
    }
    return nearest;
  }

  private void shift(int lastRow, int lastChoice, int[] viaRow) {
    for (int row = lastRow, choice = lastChoice; choice != FREE; ) {
      int vacated = state.columnOf[row];
      state.assign(row, choice, state.network.cost(row, choice));
      choice = vacated;
      row = vacated == FREE ? row : viaRow[vacated];
    }
  }
}
