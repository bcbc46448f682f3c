package dev.leeway.internal.reoptimize;

import static dev.leeway.internal.plan.Assignment.FREE;
import static dev.leeway.internal.plan.Assignment.OUT;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.TableEditor;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.solve.path.ListSearch;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.Workers;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The dynamic Hungarian method: an assignment whose network is edited, in working numbers and by
 * slots. An edit keeps the potentials valid by freeing at most one row, and {@link #repair} seats
 * the rows that were freed. An empty slot is a line with no cells that is left out at no cost.
 */
final class DynamicHungarian {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The rows whose choice or cost was set since this was last cleared. */
  final IntList moved = new IntList();

  private final TableEditor costs;
  private final IntList freed = new IntList();
  private final Deque<Runnable> undo = new ArrayDeque<>();
  private Assignment state;
  private Shortlists lists;
  private ListSearch search;
  private double earlierDrift;
  private long searches;

  /** A bound on every cost that was held, and on twice every potential that no search set. */
  private double peak;

  DynamicHungarian(AssignmentOptimum optimum) {
    costs = new TableEditor(optimum.network().table());
    state = widened(optimum.state());
    lists = optimum.lists(Workers.ALONE).copyFor(costs.view());
    search = new ListSearch(state, lists, true);
    peak = state.magnitude() + Math.abs(state.level);
  }

  Assignment state() {
    return state;
  }

  long searches() {
    return searches;
  }

  /** A bound on how far any potential has fallen. */
  double drift() {
    return earlierDrift + search.drift();
  }

  /** A bound on the sum of a row's and a column's potential, at any time so far. */
  double span() {
    return peak + 2 * drift();
  }

  /** Makes room for this many slots. */
  void grow(int rows, int columns) {
    if (rows > state.columnOf.length || columns > state.rowOf.length) {
      earlierDrift = drift();
      costs.grow(rows, columns);
      state = widened(state);
      lists = lists.copyFor(costs.view());
      search = new ListSearch(state, lists, true);
    }
  }

  private Assignment widened(Assignment old) {
    Table table = costs.view();
    double[] outCost = Arrays.copyOf(old.network.outCost(), table.rows());
    double[] unusedCost = Arrays.copyOf(old.network.unusedCost(), table.columns());
    Assignment wider = new Assignment(new AssignmentNetwork(table, outCost, unusedCost));
    wider.load(old);
    Arrays.fill(wider.columnOf, old.columnOf.length, table.rows(), OUT);
    Arrays.fill(wider.potential, old.potential.length, table.columns(), old.level);
    wider.recordMovesIn(moved);
    return wider;
  }

  void setCell(int row, int column, double cost) {
    double old = costs.view().cost(row, column);
    undo.push(() -> writeCell(row, column, old));
    writeCell(row, column, cost);
  }

  void setLine(boolean isRow, int slot, double[] line) {
    double[] old = EditedProblem.read(costs.view(), isRow, slot);
    undo.push(() -> writeLine(isRow, slot, old));
    writeLine(isRow, slot, line);
  }

  /** Sets what leaving out a line costs. The line's cells must be set next. */
  void setAbsenceCost(boolean isRow, int slot, double cost) {
    double old = absenceCosts(isRow)[slot];
    undo.push(
        () -> {
          absenceCosts(isRow)[slot] = old;
          writeLine(isRow, slot, EditedProblem.read(costs.view(), isRow, slot));
        });
    absenceCosts(isRow)[slot] = cost;
  }

  void keepEdits() {
    undo.clear();
    moved.clear();
  }

  /** Gives back the costs as they were last kept, and leaves rows to be seated like any edit. */
  void undoEdits() {
    while (!undo.isEmpty()) {
      undo.pop().run();
    }
  }

  private double[] absenceCosts(boolean isRow) {
    return isRow ? state.network.outCost() : state.network.unusedCost();
  }

  private void writeCell(int row, int column, double cost) {
    costs.set(row, column, cost);
    lists.cellChanged(row, column, state.potential[column]);
    if (state.columnOf[row] == column) {
      if (cost <= state.held[row]) {
        state.assign(row, column, cost);
      } else {
        free(row);
      }
    } else if (state.columnOf[row] != FREE
        && cost - state.potential[column] < state.rowPotential(row)) {
      free(row);
    }
  }

  private void writeLine(boolean isRow, int slot, double[] cells) {
    double[] line = EditedProblem.padded(cells, costs.view(), isRow);
    if (isRow) {
      costs.setRow(slot, line);
      lists.rowChanged(slot, state.potential);
      free(slot);
    } else {
      writeColumn(slot, line);
    }
  }

  /**
   * Gives the column the highest potential at which no row prefers it, so only its own row moves.
   */
  private void writeColumn(int column, double[] line) {
    if (state.rowOf[column] >= 0) {
      free(state.rowOf[column]);
    }
    double potential = state.ceiling(column);
    for (int row = 0; row < line.length; row++) {
      if (state.columnOf[row] != FREE) {
        potential = Math.min(potential, line[row] - state.rowPotential(row));
      }
    }
    state.potential[column] = potential < INFINITY ? potential : state.level;
    peak = Math.max(peak, 2 * Math.abs(state.potential[column]));
    state.vacate(column);
    for (int row = 0; row < line.length; row++) {
      if (line[row] < Table.FORBIDDEN || costs.view().cost(row, column) < Table.FORBIDDEN) {
        costs.set(row, column, line[row]);
        lists.cellChanged(row, column, state.potential[column]);
      }
    }
  }

  /** Makes the rows optional and the columns required, or the reverse, by moving only the level. */
  void turn(boolean tall, int[] rows, int[] columns) {
    for (int row : rows) {
      if (state.columnOf[row] == OUT) {
        free(row);
      }
      absenceCosts(true)[row] = tall ? 0 : INFINITY;
      if (tall && state.columnOf[row] != FREE) {
        moveLevel(Math.min(state.level, -state.rowPotential(row)));
      }
    }
    for (int column : columns) {
      absenceCosts(false)[column] = tall ? INFINITY : 0;
      if (!tall) {
        moveLevel(Math.max(state.level, state.potential[column]));
      }
    }
    boolean[] inUse = new boolean[state.rowOf.length];
    for (int column : columns) {
      inUse[column] = true;
    }
    for (int column = 0; column < inUse.length; column++) {
      if (!inUse[column]) {
        state.release(column);
      } else if (state.rowOf[column] < 0) {
        state.vacate(column);
      }
    }
  }

  private void moveLevel(double level) {
    earlierDrift += Math.abs(level - state.level);
    state.level = level;
  }

  private void free(int row) {
    if (state.columnOf[row] != FREE) {
      state.free(row);
      freed.add(row);
    }
  }

  /** Whether so many rows were freed that a full solve is quicker than seating them. */
  boolean hasManyFree() {
    return freed.size() > 16 + state.columnOf.length / 4;
  }

  /** Makes the plan optimal again. If there is none, rows stay free until edits allow one. */
  boolean repair() {
    while (!freed.isEmpty()) {
      searches++;
      if (!search.seat(freed.get(freed.size() - 1), INFINITY)) {
        return false;
      }
      freed.removeLast();
    }
    boolean filled = search.fillHoles(INFINITY);
    for (int at = 0; at < moved.size(); at++) {
      peak = Math.max(peak, Math.abs(state.held[moved.get(at)]));
    }
    return filled;
  }

  /** Gives the moved rows their earlier choices again, which must be as good in total. */
  void restore(int[] earlier) {
    int count = moved.size();
    for (int at = 0; at < count; at++) {
      int column = state.columnOf[moved.get(at)];
      if (column >= 0) {
        state.rowOf[column] = Assignment.UNUSED;
      }
    }
    for (int at = 0; at < count; at++) {
      int row = moved.get(at);
      int choice = row < earlier.length ? earlier[row] : OUT;
      state.assign(row, choice, state.network.cost(row, choice));
    }
  }
}
