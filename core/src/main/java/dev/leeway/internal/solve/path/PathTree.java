package dev.leeway.internal.solve.path;

import static dev.leeway.internal.plan.Assignment.OUT;

import dev.leeway.internal.cost.RowScanner;
import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IndexedHeap;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.WeightedList;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's search over the shortlists. A row's bound is queued as one more event, and only when
 * that comes up is the rest of the row read, so the distances are those of the full table. The tree
 * changes nothing in the assignment.
 */
final class PathTree {
  /** In place of a row: the column is reached by leaving it unused. */
  static final int RELEASED = -1;

  /** In place of a choice: no end has been found. */
  static final int NO_END = -3;

  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int WIDENING = 3;

  /** Reading a row is quicker than asking the tree for more than one in so many of its cells. */
  private static final int LEAST_SAVING = 64;

  final double[] distance;
  final int[] viaRow;
  final IntList settled = new IntList();

  /** Nothing at this distance or beyond is of interest: the nearest end so far, or a cutoff. */
  double limit;

  int endRow;
  int endChoice;

  /** Rows expanded, rows read in full, and cells that those full reads queued. */
  long expansions;

  long scans;
  long queuedByScans;

  Restriction restriction = Restriction.NONE;

  private final Assignment state;
  private final Table table;
  private final Shortlists lists;
  private final Kernels kernels;
  private final @Nullable RowScanner scanner;
  private final IndexedHeap heap;
  private final IntList touched = new IntList();

  /** For each expanded row, what turns its costs less potentials into distances. */
  private final double[] offset;

  /** For each expanded row, how many of its cheapest cells have been relaxed at most. */
  private final int[] width;

  private final WeightedList wider = new WeightedList();

  private boolean stopsAtFirstEnd;
  private boolean outIsAnEnd;

  /** A tree that may not rescan leaves the lists as they are, so that threads can share them. */
  PathTree(Assignment state, Shortlists lists, boolean mayRescan) {
    this.state = state;
    this.lists = lists;
    table = state.network.table();
    kernels = table.kernels();
    scanner = mayRescan && table.isDense() ? new RowScanner(table, lists) : null;
    distance = ArrayTools.filled(table.columns(), INFINITY);
    viaRow = new int[table.columns()];
    offset = new double[table.isDense() ? table.rows() : 0];
    width = new int[offset.length];
    heap = new IndexedHeap(table.columns() + 2 * offset.length);
  }

  /** Starts from a free row, towards the nearest column that no row takes or row that goes out. */
  void startAtRow(int row, double cutoff) {
    reset(cutoff, true, true);
    expand(row, 0, -INFINITY);
  }

  /**
   * Starts from the spare side, that is from releasing any column and from every row that is out,
   * towards the holes. With several holes, or none, they are settled like other columns.
   */
  void startAtSpare(double cutoff) {
    reset(cutoff, state.holes() == 1, false);
    for (int column = 0; column < distance.length; column++) {
      if (state.rowOf[column] == Assignment.UNUSED) {
        distance[column] = -INFINITY;
        touched.add(column);
      } else if (state.rowOf[column] == Assignment.HOLE) {
        reachByRelease(column);
      }
    }
    for (int column = 0; column < distance.length; column++) {
      if (state.rowOf[column] >= 0) {
        reachByRelease(column);
      }
    }
    for (int row = 0; row < state.columnOf.length; row++) {
      if (state.columnOf[row] == OUT && !restriction.locks(row)) {
        expand(row, -state.rowPotential(row), 0);
      }
    }
  }

  private void reachByRelease(int column) {
    improve(RELEASED, column, Math.max(0, state.ceiling(column) - state.potential[column]));
  }

  private void reset(double cutoff, boolean firstEnd, boolean outs) {
    for (int at = 0; at < touched.size(); at++) {
      distance[touched.get(at)] = INFINITY;
    }
    touched.clear();
    settled.clear();
    heap.clear();
    limit = cutoff;
    endChoice = NO_END;
    stopsAtFirstEnd = firstEnd;
    outIsAnEnd = outs;
  }

  /** Whether anything nearer than the limit is left. At a tie the end wins, which saves work. */
  boolean canGrow() {
    return heap.leastKey() < limit;
  }

  /** Handles the nearest event, and returns the column that it settled, or -1. */
  int grow() {
    double key = heap.leastKey();
    int item = heap.pop();
    if (item >= distance.length) {
      int event = item - distance.length;
      passBound(event >> 1, (event & 1) == 1, key);
      return -1;
    }
    int row = state.rowOf[item];
    settled.add(item);
    if (row >= 0) {
      expand(row, key - (state.held[row] - state.potential[item]), key);
    }
    return item;
  }

  private void expand(int row, double rowOffset, double floor) {
    expansions++;
    relaxList(row, rowOffset, floor);
    if (outIsAnEnd) {
      double out = state.network.outCost()[row] - state.level + rowOffset;
      if (out < limit && floor < limit && !restriction.bars(row, OUT)) {
        end(row, OUT, Math.max(out, floor));
      }
    }
    if (offset.length > 0) {
      offset[row] = rowOffset;
      width[row] = lists.capacity();
      queueBound(row, lists.bound[row], scanner == null, floor);
    }
  }

  /** No distance drops below the floor, so rounding can never reopen a settled column. */
  private void relaxList(int row, double rowOffset, double floor) {
    int[] columns = lists.columns[row];
    double[] costs = lists.costs[row];
    double[] potential = state.potential;
    for (int at = 0, size = lists.size[row]; at < size; at++) {
      int column = columns[at];
      double reach = costs[at] - potential[column] + rowOffset;
      if (reach < limit && reach < distance[column]) {
        improve(row, column, reach < floor ? floor : reach);
      }
    }
  }

  private void improve(int row, int column, double reach) {
    if (reach >= limit
        || reach >= distance[column]
        || restriction.bars(row, column)
        || restriction.locks(state.rowOf[column])) {
      return;
    }
    if (distance[column] == INFINITY) {
      touched.add(column);
    }
    distance[column] = reach;
    viaRow[column] = row;
    if (stopsAtFirstEnd && state.rowOf[column] < 0) {
      end(row, column, reach);
    } else {
      heap.offer(column, reach);
    }
  }

  private void end(int row, int choice, double reach) {
    limit = reach;
    endRow = row;
    endChoice = choice;
  }

  private void queueBound(int row, double bound, boolean isLast, double floor) {
    double key = Math.max(floor, bound + offset[row]);
    if (key < limit) {
      heap.offer(distance.length + 2 * row + (isLast ? 1 : 0), key);
    }
  }

  /** The first time, a new list may do; after that, more of the row is relaxed. */
  private void passBound(int row, boolean isLast, double floor) {
    scans++;
    if (scanner != null && !isLast) {
      scanner.scan(row, state.potential);
      relaxList(row, offset[row], floor);
      queueBound(row, lists.bound[row], true, floor);
      return;
    }
    if (lists.usesTree() && width[row] < distance.length / LEAST_SAVING) {
      relaxWider(row, floor);
    } else {
      scans += lists.usesTree() ? distance.length / LEAST_SAVING / lists.capacity() : 0;
      relaxAll(row, floor);
    }
  }

  /** Points have too many cells to relax them all, so each time a few times as many are taken. */
  private void relaxWider(int row, double floor) {
    width[row] = WIDENING * width[row];
    scans += width[row] / lists.capacity();
    double bound = lists.reducedBy(state.potential).cheapest(row, width[row], wider);
    for (int at = 0; at < wider.size(); at++) {
      int column = wider.node(at);
      improve(
          row, column, Math.max(floor, wider.weight(at) - state.potential[column] + offset[row]));
    }
    queueBound(row, bound, true, floor);
  }

  private void relaxAll(int row, double floor) {
    double[] costs = table.entries(row);
    double[] potential = state.potential;
    int column = kernels.nextShorter(costs, potential, offset[row], distance, 0);
    while (column >= 0) {
      queuedByScans++;
      improve(row, column, Math.max(floor, costs[column] - potential[column] + offset[row]));
      column = kernels.nextShorter(costs, potential, offset[row], distance, column + 1);
    }
  }
}
