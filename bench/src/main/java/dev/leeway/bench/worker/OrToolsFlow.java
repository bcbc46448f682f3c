package dev.leeway.bench.worker;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import dev.leeway.bench.instances.Network;
import dev.leeway.bench.job.Answer;

/**
 * OR-Tools on a problem with capacities or an unassigned cost. Its assignment solver must match
 * everything, and takes quadratic time on a graph doubled to suit it.
 */
final class OrToolsFlow implements Workload {
  private final Network network;
  private MinCostFlow solver;

  OrToolsFlow(Network network) {
    Loader.loadNativeLibraries();
    this.network = network;
    this.solver = new MinCostFlow();
  }

  @Override
  public void prepare() {
    network.forEachArc(solver::addArcWithCapacityAndUnitCost);
    long[] supplies = network.supplies();
    for (int node = 0; node < supplies.length; node++) {
      solver.setNodeSupply(node, supplies[node]);
    }
  }

  @Override
  public Answer run() {
    MinCostFlowBase.Status status = solver.solve();
    if (status != MinCostFlowBase.Status.OPTIMAL) {
      throw new IllegalStateException("OR-Tools ended with " + status);
    }
    return Answer.of((double) solver.getOptimalCost());
  }

  @Override
  public void cleanUp() {
    solver.delete();
    solver = new MinCostFlow();
  }
}
