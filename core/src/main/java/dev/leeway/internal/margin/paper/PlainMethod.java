package dev.leeway.internal.margin.paper;

import static dev.leeway.internal.plan.Assignment.FREE;
import static dev.leeway.internal.plan.Assignment.OUT;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.plan.Assignment;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The incremental Hungarian method, and the per-cell method of Revotjuk, Qaraleh and Batura. Both
 * rest on one shortest-path search with no lists, heaps or vectors, in O(m + n) extra memory.
 *
 * <p>It departs from the paper in two ways. Cells are hidden and forced by structure, since no
 * large number is safe. And a row's potential changes by the length of its path, so the per-cell
 * method reads that length and has nothing to restore.
 */
public final class PlainMethod {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Assignment state;
  private final Table table;

  /** One node for each column, and this one for the paper's implicit rows of zeros. */
  private final int spare;

  private final double[] distance;
  private final int[] viaRow;
  private final boolean[] settled;

  public PlainMethod(Assignment state) {
    this.state = state;
    table = state.network.table();
    spare = table.columns();
    distance = new double[spare + 1];
    viaRow = new int[spare + 1];
    settled = new boolean[spare + 1];
  }

  /** Seats one row after another. Null if there is no plan. Every column must be optional. */
  public static @Nullable Assignment solve(AssignmentNetwork network) {
    Assignment state = new Assignment(network);
    PlainMethod method = new PlainMethod(state);
    for (int row = 0; row < network.rows(); row++) {
      if (!method.seat(row)) {
        return null;
      }
    }
    return state;
  }

  private boolean seat(int source) {
    clear();
    relax(source, 0, FREE);
    int node = settleNearest();
    for (; node >= 0 && node != spare && state.rowOf[node] >= 0; node = settleNearest()) {
      expand(node);
    }
    if (node < 0) {
      return false;
    }
    for (int column = 0; column < spare; column++) {
      state.potential[column] -= settled[column] ? distance[node] - distance[column] : 0;
    }
    while (node != FREE) {
      int row = viaRow[node];
      int choice = node == spare ? OUT : node;
      node = state.columnOf[row];
      state.assign(row, choice, state.network.cost(row, choice));
    }
    return true;
  }

  /** Hides a row's assigned cell and re-optimizes the row: the rise in its potential. */
  public double hide(int row) {
    clear();
    relax(row, -state.rowPotential(row), state.columnOf[row]);
    return distanceTo(state.columnOf[row]);
  }

  /** Forces a row into another column and re-optimizes the row it ousts: what that adds. */
  public double force(int row, int column) {
    clear();
    distance[column] = 0;
    return distanceTo(state.columnOf[row] == OUT ? spare : state.columnOf[row]);
  }

  private double distanceTo(int target) {
    for (int node = settleNearest(); node >= 0; node = settleNearest()) {
      if (node == target) {
        return Math.max(0, distance[node]);
      }
      expand(node);
    }
    return INFINITY;
  }

  private void expand(int node) {
    if (node == spare) {
      for (int column = 0; column < spare; column++) {
        improve(column, distance[spare] + (state.ceiling(column) - state.potential[column]), -1);
      }
      for (int row = 0; row < table.rows(); row++) {
        if (state.columnOf[row] == OUT) {
          relax(row, distance[spare] - state.rowPotential(row), FREE);
        }
      }
    } else if (state.rowOf[node] < 0) {
      improve(spare, distance[node], -1);
    } else {
      relax(state.rowOf[node], distance[node] - state.rowPotential(state.rowOf[node]), FREE);
    }
  }

  private void relax(int row, double offset, int hiddenColumn) {
    double[] costs = table.entries(row);
    for (int entry = 0; entry < costs.length; entry++) {
      int column = table.columnAt(row, entry);
      if (column != hiddenColumn) {
        improve(column, costs[entry] - state.potential[column] + offset, row);
      }
    }
    improve(spare, state.network.outCost()[row] - state.level + offset, row);
  }

  private void improve(int node, double reach, int row) {
    if (!settled[node] && reach < distance[node]) {
      distance[node] = reach;
      viaRow[node] = row;
    }
  }

  /** Settles and returns the nearest node that is in reach, or -1. */
  private int settleNearest() {
    int nearest = -1;
    for (int node = 0; node <= spare; node++) {
      if (!settled[node] && distance[node] < (nearest < 0 ? INFINITY : distance[nearest])) {
        nearest = node;
      }
    }
    if (nearest >= 0) {
      settled[nearest] = true;
    }
    return nearest;
  }

  private void clear() {
    Arrays.fill(distance, INFINITY);
    Arrays.fill(settled, false);
  }
}
