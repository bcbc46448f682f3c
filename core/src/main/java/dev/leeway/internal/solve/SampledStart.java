package dev.leeway.internal.solve;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;

/**
 * Estimates the potentials of a dense problem from an evenly spaced sample of its rows and columns,
 * solved exactly. That takes out most of what is common to a column, and saves the auction's first
 * and dearest rounds.
 */
final class SampledStart {
  private static final int STEP = 8;

  private SampledStart() {}

  /** Sets the potentials and level of a fresh state, or leaves it if the sample tells nothing. */
  static void estimate(Assignment state, Workers workers) {
    AssignmentNetwork network = state.network;
    Table table = network.table();
    if (!table.isDense() || table.rows() < STEP * STEP || network.hasRequiredColumns()) {
      return;
    }
    int[] rows = spaced(table.rows());
    int[] columns = spaced(table.columns());
    AssignmentNetwork sample =
        new AssignmentNetwork(
            Tables.select(table, rows, columns),
            ArrayTools.gather(network.outCost(), rows),
            ArrayTools.gather(network.unusedCost(), columns));
    AssignmentOptimum optimum = Solver.solve(sample, workers.silent());
    if (optimum == null) {
      return;
    }
    double[] offers = ArrayTools.filled(table.columns(), Table.FORBIDDEN);
    for (int row = 0; row < rows.length; row++) {
      table.kernels().merge(offers, table.entries(rows[row]), -optimum.state().rowPotential(row));
    }
    state.level = optimum.state().level;
    for (int column = 0; column < offers.length; column++) {
      boolean uncapped = network.isPerfect() && offers[column] < Table.FORBIDDEN;
      state.potential[column] =
          uncapped ? offers[column] : Math.min(offers[column], state.ceiling(column));
    }
  }

  private static int[] spaced(int count) {
    int[] indices = new int[count / STEP];
    for (int at = 0; at < indices.length; at++) {
      indices[at] = (int) ((2L * at + 1) * count / (2L * indices.length));
    }
    return indices;
  }
}
