package dev.leeway.internal.solve.flow;

import dev.leeway.internal.model.Conflict;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best plan of a network with capacities, by one of two methods.
 *
 * <ul>
 *   <li>{@link BoxSteps}, a network simplex, solves from nothing: a pivot moves any number of
 *       units, and costs far less than a search. {@link SampledSimplex} gives it its first
 *       potentials.
 *   <li>{@link Repair}, by shortest paths, mends a plan that is nearly right, since it touches only
 *       what a change reaches. It always ends, so it also has the last word wherever the simplex
 *       found no plan or may have lost {@link Precision}.
 * </ul>
 */
public final class FlowSolver {
  private FlowSolver() {}

  /** The optimum, or null if there is no plan. */
  public static @Nullable Flow solve(FlowNetwork network, Workers workers) {
    Quotas quotas = new Quotas(network);
    if (!quotas.addUp()) {
      return null;
    }
    workers.report(Workers.SOLVING, 0, network.rows());
    Flow flow = SampledSimplex.of(quotas, workers).solve();
    workers.report(Workers.SOLVING, network.rows(), network.rows());
    return flow;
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
    return quotas.addUp()
        ? WarmStart.solve(quotas, earlier, changedRows, changedColumns, workers)
        : null;
  }

  /** Why a network has no plan, in its own rows and columns. */
  public static Conflict conflict(FlowNetwork network, Workers workers) {
    return Shortfall.in(network, workers);
  }

  /** The same plan with potentials and levels that are each a plain sum of costs along a path. */
  public static Flow withPathPotentials(Flow flow) {
    return PathPotentials.of(flow);
  }
}
