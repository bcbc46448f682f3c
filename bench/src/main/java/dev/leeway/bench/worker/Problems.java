package dev.leeway.bench.worker;

import dev.leeway.Capacity;
import dev.leeway.Metric;
import dev.leeway.Objective;
import dev.leeway.Options;
import dev.leeway.Problem;
import dev.leeway.bench.instances.Costs;
import dev.leeway.bench.instances.Input;
import dev.leeway.bench.instances.SparseCosts;
import dev.leeway.bench.job.Source;
import java.util.Arrays;

/** Hands the benchmark's inputs to the library. */
final class Problems {
  private Problems() {}

  static Problem of(Input input, Source source, Options options) {
    Problem problem = of(input.costs(), source, options);
    if (input.quotas().isPresent()) {
      problem = withQuotas(problem, input.quotas().get(), input.unassignedCost().isPresent());
    }
    return input.unassignedCost().isPresent()
        ? problem.withUnassignedCost(input.unassignedCost().getAsDouble())
        : problem;
  }

  private static Problem of(Costs costs, Source source, Options options) {
    Objective least = Objective.MINIMIZE;
    if (costs instanceof SparseCosts sparse) {
      return Problem.ofCompressedRows(
          least, sparse.columns(), sparse.rowStarts(), sparse.pairColumns(), sparse.pairCosts());
    }
    if (costs instanceof Costs.Points points) {
      return source == Source.FUNCTION
          ? Problem.of(least, points.rows(), points.columns(), points::distance)
          : Problem.between(points.from(), points.to(), Metric.EUCLIDEAN);
    }
    return source == Source.WRAP
        ? Problem.wrap(least, costs.table())
        : Problem.of(least, costs.table(), options);
  }

  private static Problem withQuotas(Problem problem, Input.Quotas quotas, boolean rowsAreOptional) {
    long[] units = quotas.rowUnits();
    Problem limited =
        problem.withColumnCapacities(
            Arrays.stream(quotas.columnMost())
                .mapToObj(most -> Capacity.between(quotas.columnLeast(), most))
                .toArray(Capacity[]::new));
    if (quotas.amounts()) {
      return limited
          .withRowCapacities(
              Arrays.stream(units).mapToObj(Capacity::atMost).toArray(Capacity[]::new))
          .withAmounts();
    }
    return rowsAreOptional || units[0] == 1
        ? limited
        : limited.withRowCapacity(Capacity.exactly(units[0]));
  }
}
