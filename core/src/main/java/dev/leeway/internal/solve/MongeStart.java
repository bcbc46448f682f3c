package dev.leeway.internal.solve;

import dev.leeway.internal.cost.ReducedCosts;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.Tolerance;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Where the lines can be so ordered that crossing two pairs never pays (a Monge table), the best
 * plan keeps that order. Products such as weight times delay are of this kind, and so are distances
 * along a line. This guesses the order, makes that plan, and keeps the rows that it proves right.
 */
final class MongeStart {
  private static final int MOST_GUESSES = 40;
  private static final int CROSSINGS_TRIED = 256;
  private static final long MOST_BAND_CELLS = 1L << 28;

  private final Table table;
  private final int[] rows;
  private final int[] columns;

  private MongeStart(Table table) {
    this.table = table;
    rows = ArrayTools.range(table.rows());
    columns = ArrayTools.range(table.columns());
  }

  /** A state in which every row that has a choice has its cheapest, or null if few would. */
  static @Nullable Assignment attempt(AssignmentNetwork network, Workers workers) {
    Table table = network.table();
    long band = (table.columns() - table.rows() + 1L) * table.rows();
    if (!table.isDense()
        || table.hasForbidden()
        || network.hasOuts()
        || table.rows() < 2
        || band <= 0
        || band > MOST_BAND_CELLS
        || Arrays.stream(network.unusedCost()).anyMatch(cost -> cost != 0)) {
      return null;
    }
    MongeStart start = new MongeStart(table);
    start.guessOrder();
    if (start.crossingPays()) {
      return null;
    }
    Assignment state = new Assignment(network);
    start.assignInOrder(state);
    start.lowerAlongOrder(state);
    return keepProved(state, workers) ? state : null;
  }

  /**
   * The difference between two columns orders the rows, and the reverse. The further apart the two
   * lines are the fewer ties it leaves, so each side's ends are used to find the other's.
   */
  private void guessOrder() {
    double[] ofRows = new double[rows.length];
    double[] ofColumns = new double[columns.length];
    int[] ends = {0, columns.length - 1};
    double spread = -1;
    for (int guess = 0; guess < MOST_GUESSES; guess++) {
      int[] across = ends;
      Arrays.setAll(ofRows, row -> table.cost(row, across[0]) - table.cost(row, across[1]));
      int[] along = extremes(ofRows);
      Arrays.setAll(
          ofColumns, column -> table.cost(along[0], column) - table.cost(along[1], column));
      ends = extremes(ofColumns);
      double wider = ofColumns[ends[1]] - ofColumns[ends[0]];
      if (wider <= spread) {
        break;
      }
      spread = wider;
    }
    ArrayTools.sortByKey(ofRows, rows, 0, rows.length);
    ArrayTools.sortByKey(ofColumns, columns, 0, columns.length);
  }

  /** Where the least and the greatest value stand. */
  private static int[] extremes(double[] values) {
    int[] ends = {0, values.length - 1};
    for (int at = 0; at < values.length; at++) {
      ends[0] = values[at] < values[ends[0]] ? at : ends[0];
      ends[1] = values[at] > values[ends[1]] ? at : ends[1];
    }
    return ends;
  }

  private double cost(int rowAt, int columnAt) {
    return table.cost(rows[rowAt], columns[columnAt]);
  }

  private boolean crossingPays() {
    double rounding = 16 * Math.ulp(table.largest());
    for (long trial = 0; trial < CROSSINGS_TRIED; trial++) {
      int row = (int) (trial * (rows.length - 1) / CROSSINGS_TRIED);
      int column = (int) (trial * (columns.length - 1) / CROSSINGS_TRIED);
      double kept = cost(row, column) + cost(row + 1, column + 1);
      if (cost(row, column + 1) + cost(row + 1, column) < kept - rounding) {
        return true;
      }
    }
    return false;
  }

  /** The best plan that keeps the order, by dynamic programming over the columns passed over. */
  private void assignInOrder(Assignment state) {
    int width = columns.length - rows.length + 1;
    double[] best = new double[width];
    BitSet passes = new BitSet(rows.length * width);
    for (int row = 0; row < rows.length; row++) {
      Workers.stopIfInterrupted();
      for (int passed = 0; passed < width; passed++) {
        best[passed] += cost(row, row + passed);
        if (passed > 0 && best[passed - 1] <= best[passed]) {
          best[passed] = best[passed - 1];
          passes.set(row * width + passed);
        }
      }
    }
    for (int row = rows.length - 1, passed = width - 1; row >= 0; row--) {
      while (passes.get(row * width + passed)) {
        passed--;
      }
      state.assign(rows[row], columns[row + passed], cost(row, row + passed));
    }
  }

  /** A row that does not prefer its neighbours' columns prefers none. */
  private void lowerAlongOrder(Assignment state) {
    for (int at = 1; at < rows.length; at++) {
      lowerFor(state, rows[at - 1], state.columnOf[rows[at]]);
    }
    for (int at = rows.length - 1; at > 0; at--) {
      lowerFor(state, rows[at], state.columnOf[rows[at - 1]]);
    }
  }

  private void lowerFor(Assignment state, int row, int column) {
    double enough =
        table.cost(row, column) - state.held[row] + state.potential[state.columnOf[row]];
    state.potential[column] = Math.min(state.potential[column], enough);
  }

  /** Frees the rows that would rather be elsewhere, and says whether they are few. */
  private static boolean keepProved(Assignment state, Workers workers) {
    Table table = state.network.table();
    ReducedCosts cells = table.reducedBy(state.potential);
    double noise = Tolerance.of(state);
    boolean[] wrong = new boolean[table.rows()];
    workers.forRows(
        table.rows(),
        table.columns(),
        (worker, from, to) -> {
          for (int row = from; row < to; row++) {
            wrong[row] = cells.least(row) < state.rowPotential(row) - noise;
          }
        });
    int freed = 0;
    for (int row = 0; row < wrong.length; row++) {
      if (wrong[row]) {
        state.free(row);
        freed++;
      }
    }
    return freed <= wrong.length / 64;
  }
}
