package dev.leeway;

import static dev.leeway.internal.plan.Assignment.FREE;
import static dev.leeway.internal.plan.Assignment.OUT;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.plan.Assignment;
import java.util.Arrays;

/** The incremental Hungarian method as the paper has it, with no lists, heaps or vectors. */
final class HungarianMethod {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Assignment state;
  private final Table table;

  /** One node for each column, and this one for staying out. */
  private final int spare;

  private final double[] distance;
  private final int[] viaRow;
  private final boolean[] settled;

  HungarianMethod(Assignment state) {
    this.state = state;
    table = state.network.table();
    spare = table.columns();
    distance = new double[spare + 1];
    viaRow = new int[spare + 1];
    settled = new boolean[spare + 1];
  }

  /** Seats one row after another. Null if there is no plan. Every column must be optional. */
  static Assignment solve(AssignmentNetwork network) {
    Assignment state = new Assignment(network);
    HungarianMethod method = new HungarianMethod(state);
    for (int row = 0; row < network.rows(); row++) {
      if (!method.seat(row)) {
        return null;
      }
    }
    return state;
  }

  private boolean seat(int source) {
    clear();
    relax(source, 0);
    int node = settleNearest();
    for (; node >= 0 && node != spare && state.rowOf[node] >= 0; node = settleNearest()) {
      int row = state.rowOf[node];
      relax(row, distance[node] - state.rowPotential(row));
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

  private void relax(int row, double offset) {
    double[] costs = table.entries(row);
    for (int entry = 0; entry < costs.length; entry++) {
      int column = table.columnAt(row, entry);
      improve(column, costs[entry] - state.potential[column] + offset, row);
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
