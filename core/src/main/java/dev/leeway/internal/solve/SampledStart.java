package dev.leeway.internal.solve;

import dev.leeway.internal.cost.Sample;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/**
 * Estimates the potentials of a dense problem from an evenly spaced sample of its rows and columns,
 * solved exactly. That takes out most of what is common to a column, and saves the auction's first
 * and dearest rounds.
 */
final class SampledStart {
  private SampledStart() {}

  /** Sets the potentials and level of a fresh state, or leaves it if the sample tells nothing. */
  static void estimate(Assignment state, Workers workers) {
    AssignmentNetwork network = state.network;
    Table table = network.table();
    if (!Sample.isWorthTaking(table) || network.hasRequiredColumns()) {
      return;
    }
    Sample sample = new Sample(table);
    AssignmentNetwork small =
        new AssignmentNetwork(
            sample.table(),
            ArrayTools.gather(network.outCost(), sample.rows),
            ArrayTools.gather(network.unusedCost(), sample.columns));
    AssignmentOptimum optimum = Solver.solve(small, workers.silent());
    if (optimum == null) {
      return;
    }
    double[] rowPotentials = new double[sample.rows.length];
    Arrays.setAll(rowPotentials, optimum.state()::rowPotential);
    double[] offers = sample.offers(rowPotentials, workers);
    state.level = optimum.state().level;
    for (int column = 0; column < offers.length; column++) {
      boolean uncapped = network.isPerfect() && offers[column] < Table.FORBIDDEN;
      state.potential[column] =
          uncapped ? offers[column] : Math.min(offers[column], state.ceiling(column));
    }
  }
}
