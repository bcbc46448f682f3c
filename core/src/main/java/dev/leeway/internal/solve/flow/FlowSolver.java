package dev.leeway.internal.solve.flow;

import dev.leeway.internal.model.Conflict;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Side;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.number.Accuracy;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.solve.flow.Repair.Result;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best plan of a network with capacities, and chooses between two methods.
 *
 * <ul>
 *   <li>{@link BoxSteps}, a network simplex, solves from nothing: a pivot moves any number of
 *       units, and costs far less than a search. It starts from {@link SampledPotentials}.
 *   <li>{@link Repair}, by shortest paths, mends a plan that is nearly right, since it touches only
 *       what a change reaches. It always ends, so it also has the last word wherever the simplex
 *       gave up or may have lost precision.
 * </ul>
 */
public final class FlowSolver {
  /** Potentials up to this many times the costs in use are left as they are. */
  private static final double MODEST = 8;

  private static final int[] NO_LINES = {};

  private FlowSolver() {}

  /** The optimum, or null if there is no plan. */
  public static @Nullable Flow solve(FlowNetwork network, Workers workers) {
    Quotas quotas = new Quotas(network);
    if (!quotas.addUp()) {
      return null;
    }
    workers.report(Workers.SOLVING, 0, network.rows());
    Flow flow = solve(quotas, SampledPotentials.of(quotas, workers), workers);
    workers.report(Workers.SOLVING, network.rows(), network.rows());
    return flow;
  }

  private static @Nullable Flow solve(Quotas quotas, double[] estimate, Workers workers) {
    BoxSteps steps = new BoxSteps(quotas, estimate, workers);
    if (!steps.canStart()) {
      return null;
    }
    BoxSteps.Outcome outcome = steps.run();
    Flow flow = outcome.optimal() ? outcome.flow() : repairAll(quotas, outcome.flow());
    return flow == null ? null : precise(quotas, flow, 4 * BoxSteps.NOISE);
  }

  /**
   * The optimum of a network that differs from an earlier one, or null if there is no plan. It is
   * the earlier plan if that is as good as any.
   *
   * <p>Lines keep their numbers, and new ones come last. Each cell that changed must lie in a new
   * line or in one of the given ones; capacities and slack costs may change untold. The earlier
   * table is not read.
   */
  public static @Nullable Flow resolve(
      FlowNetwork network, Flow earlier, int[] changedRows, int[] changedColumns, Workers workers) {
    Quotas quotas = new Quotas(network);
    if (!quotas.addUp()) {
      return null;
    }
    double tolerance = tolerance(network, earlier);
    Repair repair = new Repair(quotas, earlier, changedRows, changedColumns, tolerance);
    Result result = repair.run(repairBudget(network));
    if (result == Result.INFEASIBLE) {
      return null;
    }
    Flow flow =
        result == Result.OPTIMAL
            ? precise(quotas, repair.flow(), 1 / Accuracy.EXACT_LIMIT)
            : solve(quotas, repair.flow().columnPotentials(), workers);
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
    Repair nearer = ofAllRows(quotas, kept);
    return nearer.run(repairBudget(network)) == Result.OPTIMAL ? nearer.flow() : flow;
  }

  /** Why a network has no plan, in its own rows and columns. */
  public static Conflict conflict(FlowNetwork network, Workers workers) {
    return Shortfall.in(network, workers);
  }

  /** The same plan with potentials and levels that are each a plain sum of costs along a path. */
  public static Flow withPathPotentials(Flow flow) {
    return PathPotentials.of(flow);
  }

  /** About as many arcs as could be looked at while the simplex solves the whole network. */
  private static long repairBudget(FlowNetwork network) {
    return 100_000 + 200L * network.rows() + 2000L * network.columns();
  }

  private static Repair ofAllRows(Quotas quotas, Flow flow) {
    int[] rows = ArrayTools.range(quotas.network.rows());
    return new Repair(quotas, flow, rows, NO_LINES, tolerance(quotas.network, flow));
  }

  private static @Nullable Flow repairAll(Quotas quotas, Flow flow) {
    Repair repair = ofAllRows(quotas, flow);
    return repair.run(Long.MAX_VALUE) == Result.OPTIMAL ? repair.flow() : null;
  }

  /**
   * Shrinks potentials that are far above the costs in use. A method that may overlook a share of
   * their size can have missed a better plan, unless the costs are whole and that is less than one.
   */
  private static @Nullable Flow precise(Quotas quotas, Flow flow, double overlooked) {
    double span = span(flow);
    boolean swamped = span > MODEST * largestInUse(flow);
    if (!swamped && span * overlooked < 1) {
      return flow;
    }
    Flow shrunk = swamped ? PathPotentials.of(flow) : flow;
    boolean exact = span * overlooked < 1 && quotas.network.isWhole();
    return exact ? shrunk : repairAll(quotas, shrunk);
  }

  private static double span(Flow flow) {
    double span = Math.max(Math.abs(flow.rowLevel()), Math.abs(flow.columnLevel()));
    for (int row = 0; row < flow.pairs().rows(); row++) {
      span = Math.max(span, Math.abs(flow.rowPotential(row)));
    }
    return Math.max(span, ArrayTools.largestFinite(flow.columnPotentials()));
  }

  private static double largestInUse(Flow flow) {
    FlowNetwork network = flow.network();
    Pairs pairs = flow.pairs();
    double largest = 0;
    long[] loads = new long[network.columns()];
    for (int row = 0; row < network.rows(); row++) {
      for (int place = pairs.start(row); place < pairs.end(row); place++) {
        largest = Math.max(largest, Math.abs(network.table().cost(row, pairs.column(place))));
        loads[pairs.column(place)] += pairs.amount(place);
      }
      if (pairs.unitsOf(row) < network.rowMost(row)) {
        largest = Math.max(largest, Math.abs(network.rowSlackCost(row)));
      }
    }
    for (int column = 0; column < loads.length; column++) {
      if (loads[column] < network.columnMost(column)) {
        largest = Math.max(largest, Math.abs(network.columnSlackCost(column)));
      }
    }
    return largest;
  }

  /** What rounding may leave of a tie. It is below one wherever whole numbers add up exactly. */
  private static double tolerance(FlowNetwork network, Flow flow) {
    double span = span(flow);
    double tolerance = BoxSteps.NOISE * span;
    return tolerance >= 1 && span < Accuracy.EXACT_LIMIT && network.isWhole() ? 0 : tolerance;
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
    double tolerance = tolerance(network, optimum);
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
