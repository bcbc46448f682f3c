package dev.leeway.bench.worker;

import com.google.ortools.Loader;
import com.google.ortools.graph.LinearSumAssignment;
import dev.leeway.bench.instances.Costs;
import dev.leeway.bench.instances.Input;
import dev.leeway.bench.instances.Network;
import dev.leeway.bench.instances.SparseCosts;
import dev.leeway.bench.job.Answer;
import java.util.Arrays;
import java.util.function.Consumer;

/** OR-Tools' solve alone: handing it the arcs is not timed. */
final class OrTools implements Workload {
  /** Real costs are scaled to this, which keeps the solver's prices within 64 bits. */
  private static final double LARGEST_SCALED_COST = 1e9;

  private final Consumer<LinearSumAssignment> addArcs;
  private final double scale;
  private final double rounding;
  private LinearSumAssignment solver;

  private OrTools(Consumer<LinearSumAssignment> addArcs, double scale, double rounding) {
    Loader.loadNativeLibraries();
    this.addArcs = addArcs;
    this.scale = scale;
    this.rounding = rounding;
    this.solver = new LinearSumAssignment();
  }

  /** Takes the assignment solver where it can: for a square problem that is one to one. */
  static Workload of(Input input) {
    Costs costs = input.costs();
    if (input.unassignedCost().isPresent() || input.quotas().isPresent()) {
      return new OrToolsFlow(new Network(input));
    }
    return costs instanceof SparseCosts
        ? new OrTools(
            solver -> costs.forEachPair((i, j, cost) -> solver.addArcWithCost(i, j, (long) cost)),
            1,
            0)
        : of(costs.table());
  }

  /** For finite, non-negative costs. */
  private static OrTools of(double[][] costs) {
    boolean integers =
        Arrays.stream(costs).flatMapToDouble(Arrays::stream).allMatch(c -> c == Math.rint(c));
    double largest = Arrays.stream(costs).flatMapToDouble(Arrays::stream).max().orElseThrow();
    double scale = integers ? 1 : LARGEST_SCALED_COST / largest;
    return new OrTools(
        solver -> {
          for (int row = 0; row < costs.length; row++) {
            for (int column = 0; column < costs.length; column++) {
              solver.addArcWithCost(row, column, Math.round(costs[row][column] * scale));
            }
          }
        },
        scale,
        integers ? 0 : 0.5 * costs.length / scale);
  }

  @Override
  public void prepare() {
    addArcs.accept(solver);
  }

  @Override
  public Answer run() {
    LinearSumAssignment.Status status = solver.solve();
    if (status != LinearSumAssignment.Status.OPTIMAL) {
      throw new IllegalStateException("OR-Tools ended with " + status);
    }
    return new Answer(solver.getOptimalCost() / scale, rounding, Double.NaN);
  }

  @Override
  public void cleanUp() {
    solver.delete();
    solver = new LinearSumAssignment();
  }
}
