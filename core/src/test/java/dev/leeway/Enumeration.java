package dev.leeway;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Every admissible plan of a small case with its exact total: the definitions, and nothing else.
 */
final class Enumeration {
  private final Case problem;
  private final BigDecimal sign;
  private final List<Entry> plans = new ArrayList<>();

  /** A plan and its total, turned so that less is better. */
  private record Entry(int[] columns, BigDecimal total) {
    long pairs() {
      return Arrays.stream(columns).filter(column -> column >= 0).count();
    }
  }

  Enumeration(Case problem) {
    this.problem = problem;
    sign = BigDecimal.valueOf(problem.objective() == Objective.MINIMIZE ? 1 : -1);
    extend(new int[problem.rows()], 0, new boolean[problem.columns()], BigDecimal.ZERO);
    if (problem.unassigned() == null) {
      long most = plans.stream().mapToLong(Entry::pairs).max().orElseThrow();
      long needed = problem.partial() ? most : Math.min(problem.rows(), problem.columns());
      plans.removeIf(plan -> plan.pairs() < needed);
    }
    plans.sort(Comparator.comparing(Entry::total));
  }

  private void extend(int[] columns, int row, boolean[] taken, BigDecimal total) {
    if (row == columns.length) {
      plans.add(new Entry(columns.clone(), total));
      return;
    }
    columns[row] = -1;
    extend(
        columns,
        row + 1,
        taken,
        problem.unassigned() == null ? total : total.add(loss(problem.unassigned()[row])));
    for (int column = 0; column < taken.length; column++) {
      if (!taken[column] && problem.allows(row, column)) {
        taken[column] = true;
        columns[row] = column;
        extend(columns, row + 1, taken, total.add(loss(problem.costs()[row][column])));
        taken[column] = false;
      }
    }
  }

  private BigDecimal loss(double cost) {
    return sign.multiply(problem.decimal() ? BigDecimal.valueOf(cost) : new BigDecimal(cost));
  }

  private static double nearestFinite(BigDecimal value) {
    return Math.max(
        -Double.MAX_VALUE, Math.min(Double.MAX_VALUE, Double.parseDouble(value.toString())));
  }

  int count() {
    return plans.size();
  }

  /** The total of the plan with this rank. */
  double total(int rank) {
    return nearestFinite(plans.get(rank).total().multiply(sign));
  }

  /** How far the best total lies beyond the range of doubles, if it would round to infinity. */
  double overflow() {
    BigDecimal size = plans.get(0).total().abs();
    return Double.isInfinite(Double.parseDouble(size.toString()))
        ? nearestFinite(size.subtract(new BigDecimal(Double.MAX_VALUE)))
        : 0;
  }

  /** The total of an admissible plan; any other fails. */
  double total(int[] columns) {
    return nearestFinite(find(columns).total().multiply(sign));
  }

  /** How much worse an admissible plan is than the best. */
  double excess(int[] columns) {
    return nearestFinite(find(columns).total().subtract(plans.get(0).total()));
  }

  private Entry find(int[] columns) {
    return plans.stream()
        .filter(plan -> Arrays.equals(plan.columns(), columns))
        .findFirst()
        .orElseThrow(() -> new AssertionError("not admissible: " + Arrays.toString(columns)));
  }

  private BigDecimal exactMargin(int row, int column, boolean assigned) {
    return plans.stream()
        .filter(plan -> (plan.columns()[row] == column) != assigned)
        .findFirst()
        .map(plan -> plan.total().subtract(plans.get(0).total()))
        .orElse(null);
  }

  double margin(int row, int column, boolean assigned) {
    BigDecimal margin = exactMargin(row, column, assigned);
    return margin == null ? Double.POSITIVE_INFINITY : nearestFinite(margin);
  }

  Interval interval(int row, int column, boolean assigned) {
    BigDecimal margin = exactMargin(row, column, assigned);
    BigDecimal cost = loss(problem.costs()[row][column]).multiply(sign);
    if (assigned == (problem.objective() == Objective.MINIMIZE)) {
      return new Interval(
          Double.NEGATIVE_INFINITY,
          margin == null ? Double.POSITIVE_INFINITY : nearestFinite(cost.add(margin)));
    }
    return new Interval(
        margin == null ? Double.NEGATIVE_INFINITY : nearestFinite(cost.subtract(margin)),
        Double.POSITIVE_INFINITY);
  }

  /** The least excess of another plan for each cell in which it differs from this one. */
  double radius(int[] best) {
    return plans.stream()
        .filter(plan -> !Arrays.equals(plan.columns(), best))
        .mapToDouble(plan -> ratio(plan, best))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  double ratio(int[] rival, int[] best) {
    return ratio(find(rival), best);
  }

  private double ratio(Entry plan, int[] best) {
    int cells = 0;
    for (int row = 0; row < best.length; row++) {
      if (best[row] != plan.columns()[row]) {
        cells += (best[row] < 0 ? 0 : 1) + (plan.columns()[row] < 0 ? 0 : 1);
      }
    }
    BigDecimal excess = plan.total().subtract(plans.get(0).total());
    return nearestFinite(excess.divide(BigDecimal.valueOf(cells), new MathContext(80)));
  }
}
