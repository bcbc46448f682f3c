package dev.leeway.internal.solve.flow;

import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Side;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.solve.flow.Repair.Result;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Solves a changed network by {@link Repair}. If that takes about as long as solving anew, the
 * simplex takes over from the potentials that it reached.
 */
final class WarmStart {
  /** Moving few pairs is worth this many budgets. */
  private static final int PATIENCE = 16;

  private WarmStart() {}

  static @Nullable Flow solve(
      Quotas quotas, Flow earlier, int[] rows, int[] columns, Workers workers) {
    FlowNetwork network = quotas.network;
    long budget = 100_000 + 100L * network.rows() + 1000L * network.columns();
    double tolerance = Precision.tolerance(network, earlier);
    Repair repair = new Repair(quotas, earlier, rows, columns, tolerance);
    Result result = repair.run(budget);
    Flow flow =
        switch (result) {
          case INFEASIBLE -> null;
          case OPTIMAL -> Precision.refine(quotas, repair.flow(), tolerance);
          case UNFINISHED ->
              new BoxSteps(quotas, repair.flow().columnPotentials(), workers).solve();
        };
    if (flow == null) {
      return null;
    }
    Flow kept = flow.withPairs(padded(earlier.pairs(), network));
    if (isProved(kept, flow)) {
      return kept;
    }
    if (result == Result.OPTIMAL) {
      return flow;
    }
    // The simplex settles ties its own way. With its potentials, paths from the old plan are short.
    double fine = Precision.tolerance(network, flow);
    Repair nearer = Repair.ofAllRows(quotas, kept, fine);
    return nearer.run(PATIENCE * budget) == Result.OPTIMAL
        ? Precision.refine(quotas, nearer.flow(), fine)
        : flow;
  }

  private static Pairs padded(Pairs pairs, FlowNetwork network) {
    if (pairs.rows() == network.rows() && pairs.columns() == network.columns()) {
      return pairs;
    }
    Pairs.Builder padded = new Pairs.Builder(network.rows(), network.columns());
    pairs.forEach(padded::add);
    return padded.build();
  }

  /** Whether the potentials of an optimum prove another plan too: the two differ only in ties. */
  private static boolean isProved(Flow other, Flow optimum) {
    FlowNetwork network = optimum.network();
    double tolerance = Precision.tolerance(network, optimum);
    Pairs pairs = other.pairs();
    if (!network.hasFreeUnits() && pairs.units() != optimum.pairs().units()) {
      return false;
    }
    for (int row = 0; row < network.rows(); row++) {
      if (!suits(network.ofRows(), row, pairs.unitsOf(row), optimum.rowGain(row), tolerance)
          || !losesOnlyTies(optimum, other, row, tolerance)
          || !losesOnlyTies(other, optimum, row, tolerance)) {
        return false;
      }
    }
    for (int column = 0; column < network.columns(); column++) {
      long load = pairs.transposed().unitsOf(column);
      if (!suits(network.ofColumns(), column, load, optimum.columnGain(column), tolerance)) {
        return false;
      }
    }
    return true;
  }

  private static boolean suits(Side side, int line, long load, double gain, double tolerance) {
    return load >= (gain < -tolerance ? side.most : side.least)[line]
        && load <= (gain > tolerance ? side.least : side.most)[line];
  }

  private static boolean losesOnlyTies(Flow from, Flow to, int row, double tolerance) {
    for (int place = from.pairs().start(row); place < from.pairs().end(row); place++) {
      int column = from.pairs().column(place);
      if (to.pairs().placeOf(row, column) < 0) {
        double reduced = from.network().table().cost(row, column) - from.columnPotentials()[column];
        if (Math.abs(reduced - from.rowPotential(row)) > tolerance) {
          return false;
        }
      }
    }
    return true;
  }
}
