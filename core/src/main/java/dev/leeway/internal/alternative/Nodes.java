package dev.leeway.internal.alternative;

import dev.leeway.internal.plan.Assignment;

/**
 * The nodes of the exchange graph: one for each pair of the plan, in the order of their columns,
 * and the spare node for all unused columns and all rows that are out. An arc is a cell that the
 * plan could take, from its row's node to its column's, and weighs the cell's reduced cost.
 */
public final class Nodes {
  final Assignment state;
  final int pairs;
  final int[] ofColumn;
  final int[] columnOf;
  private final int count;

  public Nodes(Assignment state) {
    this.state = state;
    int taken = 0;
    for (int row : state.rowOf) {
      taken += row >= 0 ? 1 : 0;
    }
    pairs = taken;
    count = state.network.isPerfect() ? pairs : pairs + 1;
    ofColumn = new int[state.rowOf.length];
    columnOf = new int[pairs];
    int next = 0;
    for (int column = 0; column < ofColumn.length; column++) {
      if (state.rowOf[column] >= 0) {
        columnOf[next] = column;
        ofColumn[column] = next++;
      } else {
        ofColumn[column] = pairs;
      }
    }
  }

  public int count() {
    return count;
  }

  /** The spare node. It is not among the nodes where every plan uses all rows and columns. */
  public int spare() {
    return pairs;
  }

  public boolean hasSpare() {
    return count > pairs;
  }

  /** The node of a column, or the spare one for staying out. */
  public int ofChoice(int choice) {
    return choice < 0 ? pairs : ofColumn[choice];
  }

  public int ofRow(int row) {
    return ofChoice(state.columnOf[row]);
  }

  int rowOf(int node) {
    return state.rowOf[columnOf[node]];
  }

  /** The potentials of the unused columns, with minus infinity to hide the others. */
  double[] unusedPotentials() {
    double[] potentials = state.potential.clone();
    for (int column : columnOf) {
      potentials[column] = Double.NEGATIVE_INFINITY;
    }
    return potentials;
  }
}
