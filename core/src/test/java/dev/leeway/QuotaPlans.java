package dev.leeway;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.Case.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Every admissible plan of a case with capacities, best first: the definitions and no more. */
final class QuotaPlans {
  static final MathContext DIGITS = new MathContext(400);

  /** Stands for no bound, being more than any tiny case can use. */
  private static final long PLENTY = 1000;

  final Quotas given;
  final List<Entry> plans = new ArrayList<>();
  final int sign;
  private final Case plain;

  /** The amounts of a plan, and its total turned so that less is better. */
  record Entry(long[][] amounts, BigDecimal total) {
    long ofRow(int row) {
      return Arrays.stream(amounts[row]).sum();
    }

    long ofColumn(int column) {
      return Arrays.stream(amounts).mapToLong(row -> row[column]).sum();
    }

    long units() {
      return IntStream.range(0, amounts.length).mapToLong(this::ofRow).sum();
    }
  }

  interface Property {
    void holds(QuotaPlans all, Solution best);
  }

  QuotaPlans(Quotas given) {
    this.given = given;
    plain = given.plain();
    sign = plain.objective() == Objective.MINIMIZE ? 1 : -1;
    extend(new Entry(new long[plain.rows()][plain.columns()], BigDecimal.ZERO), 0);
    if (plain.unassigned() == null) {
      long needed =
          plain.partial()
              ? plans.stream().mapToLong(Entry::units).max().orElse(0)
              : Math.min(places(true), places(false));
      plans.removeIf(plan -> plan.units() != needed);
    }
    plans.sort(Comparator.comparing(Entry::total));
  }

  /** Checks a property on seeded cases that have a plan, every other one in sparse storage. */
  static void forFeasibleCases(Numbers numbers, long seed, int cases, Property property) {
    SplittableRandom random = new SplittableRandom(seed + 100L * numbers.ordinal());
    int feasible = 0;
    for (int index = 0; index < cases; index++) {
      QuotaPlans all = new QuotaPlans(Quotas.random(random, numbers));
      if (!all.plans.isEmpty()) {
        Problem dense = all.given.problem();
        Problem problem = feasible++ % 2 == 0 ? dense : Agreement.sparse(dense);
        Agreement.check(all.given, () -> property.holds(all, problem.solve()));
      }
    }
    assertThat(feasible).isGreaterThan(cases / 3);
  }

  long places(boolean ofRows, int line) {
    long others = Math.max(1, ofRows ? plain.columns() : plain.rows());
    Capacity capacity = (ofRows ? given.rows() : given.columns())[line];
    return Math.min(capacity.most(), given.amounts() ? PLENTY : others);
  }

  long places(boolean ofRows) {
    return IntStream.range(0, ofRows ? plain.rows() : plain.columns())
        .mapToLong(line -> places(ofRows, line))
        .sum();
  }

  private void extend(Entry plan, int cell) {
    if (cell == plain.rows() * plain.columns()) {
      finish(plan);
      return;
    }
    int row = cell / plain.columns();
    int column = cell % plain.columns();
    long room =
        Math.min(
            places(true, row) - plan.ofRow(row), places(false, column) - plan.ofColumn(column));
    long most = plain.allows(row, column) ? Math.min(room, given.amounts() ? room : 1) : 0;
    for (long amount = given.requires(row, column) ? 1 : 0; amount <= most; amount++) {
      plan.amounts[row][column] = amount;
      extend(plan, cell + 1);
    }
    plan.amounts[row][column] = 0;
  }

  private void finish(Entry plan) {
    if (IntStream.range(0, plain.rows()).anyMatch(at -> plan.ofRow(at) < given.rows()[at].least())
        || IntStream.range(0, plain.columns())
            .anyMatch(at -> plan.ofColumn(at) < given.columns()[at].least())) {
      return;
    }
    BigDecimal total = sum(plan, plain.costs());
    for (int row = 0; row < plain.rows() && plain.unassigned() != null; row++) {
      long empty = places(true, row) - plan.ofRow(row);
      total = total.add(loss(plain.unassigned()[row]).multiply(BigDecimal.valueOf(empty)));
    }
    plans.add(
        new Entry(Arrays.stream(plan.amounts).map(long[]::clone).toArray(long[][]::new), total));
  }

  /** A plan's sum of a table, turned so that less is better. */
  BigDecimal sum(Entry plan, double[][] table) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int row = 0; row < plain.rows(); row++) {
      for (int column = 0; column < plain.columns(); column++) {
        if (plan.amounts[row][column] > 0) {
          sum =
              sum.add(
                  loss(table[row][column]).multiply(BigDecimal.valueOf(plan.amounts[row][column])));
        }
      }
    }
    return sum;
  }

  BigDecimal loss(double cost) {
    return plain.decimal() ? BigDecimal.valueOf(sign * cost) : new BigDecimal(sign * cost);
  }

  /** The finite double nearest to a value; infinite for null. */
  static double nearest(BigDecimal value) {
    return value == null
        ? Double.POSITIVE_INFINITY
        : Math.max(
                -Double.MAX_VALUE, Math.min(Double.MAX_VALUE, Double.parseDouble(value.toString())))
            + 0.0;
  }

  /** With 100 places more than the value has, which no double can tell from the exact share. */
  private static BigDecimal share(BigDecimal value, long parts) {
    return parts == 1
        ? value
        : value.divide(BigDecimal.valueOf(parts), value.scale() + 100, RoundingMode.HALF_EVEN);
  }

  double toUser(BigDecimal minimized) {
    return sign * nearest(minimized) + 0.0;
  }

  /** The entry of an admissible plan; any other fails. */
  Entry find(Plan plan) {
    long[][] amounts = new long[plain.rows()][plain.columns()];
    for (int row = 0; row < amounts.length; row++) {
      for (int column : plan.columnsOf(row)) {
        amounts[row][column] = plan.amount(row, column);
      }
    }
    return plans.stream()
        .filter(entry -> Arrays.deepEquals(entry.amounts, amounts))
        .findFirst()
        .orElseThrow(() -> new AssertionError("not admissible: " + Arrays.deepToString(amounts)));
  }

  BigDecimal excess(Entry plan) {
    return plan.total.subtract(plans.get(0).total);
  }

  /** The least excess of such a plan, or null if there is none. */
  BigDecimal leastExcess(Predicate<Entry> such) {
    return plans.stream().filter(such).findFirst().map(this::excess).orElse(null);
  }

  /**
   * How far a cell's minimized cost can fall, or rise, before another plan wins; null if no end.
   */
  BigDecimal room(Entry best, int row, int column, boolean falling) {
    BigDecimal least = null;
    for (Entry plan : plans) {
      long more = (plan.amounts[row][column] - best.amounts[row][column]) * (falling ? 1 : -1);
      if (more > 0) {
        BigDecimal perUnit = share(excess(plan), more);
        least = least == null ? perUnit : least.min(perUnit);
      }
    }
    return least;
  }

  double margin(Entry best, int row, int column) {
    return Math.min(
        nearest(room(best, row, column, true)), nearest(room(best, row, column, false)));
  }

  Interval interval(Entry best, int row, int column) {
    BigDecimal cost = loss(plain.costs()[row][column]);
    BigDecimal down = room(best, row, column, true);
    BigDecimal up = room(best, row, column, false);
    double lower = down == null ? Double.NEGATIVE_INFINITY : nearest(cost.subtract(down));
    double upper = up == null ? Double.POSITIVE_INFINITY : nearest(cost.add(up));
    return sign > 0 ? new Interval(lower, upper) : new Interval(-upper, -lower);
  }

  /** A plan's excess for each unit by which it differs from the best. */
  double ratio(Entry plan, Entry best) {
    long differences = 0;
    for (int row = 0; row < plain.rows(); row++) {
      for (int column = 0; column < plain.columns(); column++) {
        differences += Math.abs(plan.amounts[row][column] - best.amounts[row][column]);
      }
    }
    return differences == 0 ? Double.POSITIVE_INFINITY : nearest(share(excess(plan), differences));
  }
}
