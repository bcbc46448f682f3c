package dev.leeway.internal.solve.auction;

import static dev.leeway.internal.plan.Assignment.FREE;
import static dev.leeway.internal.plan.Assignment.OUT;
import static dev.leeway.internal.plan.Assignment.UNUSED;

import dev.leeway.internal.cost.RowScanner;
import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.Tolerance;
import dev.leeway.internal.solve.path.Effort;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.IntRing;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Makes the nearly right potentials of an auction exactly right, by Bellman and Ford's corrections:
 * a row that prefers another column lowers that column's potential until it does not. Corrections
 * that go round a cycle show a better plan, which is taken. A row that nothing contents is freed.
 */
final class PriceRefinement {
  private static final int MOST_LEVEL_DROPS = 6;
  private static final int NOBODY = -1;

  /** A cycle's corrections spread fast, so it is looked for this many times in each later pass. */
  private static final int CHECKS = 16;

  private final Assignment state;
  private final Shortlists lists;
  private final @Nullable RowScanner scanner;
  private final Effort effort;
  private final double noise;
  private final IntRing queue;
  private final boolean[] queued;

  /** The row that last lowered each column. */
  private final int[] loweredBy;

  /** The most by which a row prefers to stay out or to take an unused column. */
  private double pullOfSpare;

  private int levelDrops;
  private long visits;
  private long rescans;

  PriceRefinement(Assignment state, Shortlists lists) {
    this.state = state;
    this.lists = lists;
    AssignmentNetwork network = state.network;
    scanner = network.table().isDense() ? new RowScanner(network.table(), lists) : null;
    effort = new Effort(network.table());
    noise = Tolerance.of(state);
    queue = new IntRing(network.rows());
    queued = new boolean[network.rows()];
    loweredBy = ArrayTools.filled(network.columns(), NOBODY);
  }

  long spent() {
    return effort.ofBids(visits) + effort.ofRescans(rescans);
  }

  /** Returns whether, within the budget, every row came to have its cheapest choice or be free. */
  boolean run(long budget) {
    do {
      lowerLevel(2 * pullOfSpare);
      pullOfSpare = 0;
      for (int turns = queued.length; !queue.isEmpty(); turns = 1 + queued.length / CHECKS) {
        for (int turn = 0; turn < turns && !queue.isEmpty(); turn++) {
          int row = queue.remove();
          queued[row] = false;
          correct(row);
        }
        Workers.stopIfInterrupted();
        if (spent() > budget) {
          return false;
        }
        takeCycles();
      }
      levelDrops++;
    } while (pullOfSpare > 0);
    return true;
  }

  private void lowerLevel(double drop) {
    state.level -= drop;
    for (int column = 0; column < loweredBy.length; column++) {
      if (state.rowOf[column] == UNUSED || state.potential[column] > state.ceiling(column)) {
        state.potential[column] = state.ceiling(column);
        loweredBy[column] = NOBODY;
      }
    }
    for (int row = 0; row < queued.length; row++) {
      enqueue(row);
    }
  }

  private void enqueue(int row) {
    if (row >= 0 && !queued[row]) {
      queued[row] = true;
      queue.add(row);
    }
  }

  private void correct(int row) {
    if (state.columnOf[row] == FREE) {
      return;
    }
    visits++;
    double own = state.rowPotential(row);
    double limit = own - noise;
    if (scanner != null && lists.bound[row] < limit) {
      rescans++;
      scanner.scan(row, state.potential);
      if (lists.bound[row] < limit) {
        state.free(row);
        return;
      }
    }
    double spare = state.network.outCost()[row] - state.level;
    int[] columns = lists.columns[row];
    double[] costs = lists.costs[row];
    for (int at = 0, size = lists.size[row]; at < size; at++) {
      int column = columns[at];
      double reduced = costs[at] - state.potential[column];
      if (reduced < limit && state.rowOf[column] == UNUSED && !state.network.isPerfect()) {
        spare = Math.min(spare, reduced);
      } else if (reduced < limit) {
        state.potential[column] = costs[at] - own;
        loweredBy[column] = row;
        enqueue(state.rowOf[column]);
        if (state.rowOf[column] == UNUSED) {
          state.vacate(column);
        }
      }
    }
    if (spare < limit && levelDrops < MOST_LEVEL_DROPS) {
      pullOfSpare = Math.max(pullOfSpare, own - spare);
    } else if (spare < limit) {
      state.free(row);
    }
  }

  private void takeCycles() {
    int[] walk = new int[loweredBy.length];
    for (int first = 0; first < walk.length; first++) {
      int column = first;
      for (; column >= 0 && walk[column] == 0; column = before(column)) {
        walk[column] = first + 1;
      }
      if (column >= 0 && walk[column] == first + 1) {
        takeCycle(column);
      }
    }
  }

  /** The column of the row that lowered this one, or a negative number. */
  private int before(int column) {
    return loweredBy[column] == NOBODY ? OUT : state.columnOf[loweredBy[column]];
  }

  /** A row may have moved since it lowered a column, so the cycle is priced before it is taken. */
  private void takeCycle(int start) {
    IntList cycle = new IntList();
    double change = 0;
    int column = start;
    do {
      cycle.add(column);
      change += state.network.cost(loweredBy[column], column) - state.held[loweredBy[column]];
      column = before(column);
    } while (column != start);
    while (!cycle.isEmpty()) {
      column = cycle.removeLast();
      int row = loweredBy[column];
      loweredBy[column] = NOBODY;
      if (change < 0) {
        state.assign(row, column, state.network.cost(row, column));
        enqueue(row);
      }
    }
  }
}
