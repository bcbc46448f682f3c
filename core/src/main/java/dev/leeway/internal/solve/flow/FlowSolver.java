package dev.leeway.internal.solve.flow;

import dev.leeway.internal.model.Conflict;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/** Finds the best plan of a network with capacities. */
public final class FlowSolver {
  private FlowSolver() {}

  /** The optimum, or null if there is no plan. */
  public static @Nullable Flow solve(FlowNetwork network, Workers workers) {
    Flow flow = PlainFlow.solve(network);
    return flow == null ? null : PathPotentials.of(flow);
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
