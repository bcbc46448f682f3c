package dev.leeway.bench.instances;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;

/** One problem to minimize. */
public record Input(Costs costs, OptionalDouble unassignedCost, Optional<Quotas> quotas) {
  /**
   * Capacities. Every row places exactly its units, unless there is an unassigned cost.
   *
   * @param amounts whether a cell may be used many times
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Quotas(long[] rowUnits, long columnLeast, long[] columnMost, boolean amounts) {
    /** The same capacity for all rows, and another for all columns. */
    static Quotas alike(Costs costs, long rowUnits, long columnLeast, long columnMost) {
      return new Quotas(
          repeat(rowUnits, costs.rows()), columnLeast, repeat(columnMost, costs.columns()), false);
    }

    private static long[] repeat(long value, int count) {
      return LongStream.generate(() -> value).limit(count).toArray();
    }
  }

  public static Input of(Costs costs) {
    return new Input(costs, OptionalDouble.empty(), Optional.empty());
  }

  Input withUnassignedCost(double cost) {
    return new Input(costs, OptionalDouble.of(cost), quotas);
  }

  Input with(Quotas given) {
    return new Input(costs, unassignedCost, Optional.of(given));
  }

  Input withQuotas(long rowUnits, long columnLeast, long columnMost) {
    return with(Quotas.alike(costs, rowUnits, columnLeast, columnMost));
  }

  /** The capacities, which are those of a one-to-one problem if none were given. */
  public Quotas quotasOrOnes() {
    return quotas.orElseGet(() -> Quotas.alike(costs, 1, 0, 1));
  }
}
