package dev.leeway;

import dev.leeway.internal.support.Checks;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * Checks a plan by linear programming duality, with none of the solver's code. It reads each
 * allowed cell once and adds up exactly, so no tolerance enters its verdict.
 */
public final class Certificate {
  private final Problem problem;
  private final int[] columnOf;
  private final int[] rowOf;

  /** The potentials, turned as for minimizing. */
  private final double[] rowPotentials;

  private final double[] columnPotentials;
  private final double sign;
  private BigDecimal gap = BigDecimal.ZERO;

  private Certificate(Problem problem, int[] columnOf, double[] ofRows, double[] ofColumns) {
    Checks.length("the plan", columnOf.length, problem.rows());
    Checks.length("the array of row potentials", ofRows.length, problem.rows());
    Checks.length("the array of column potentials", ofColumns.length, problem.columns());
    this.problem = problem;
    this.columnOf = columnOf.clone();
    rowOf = new int[problem.columns()];
    sign = problem.objective().sign();
    rowPotentials = Arrays.stream(ofRows).map(potential -> sign * potential).toArray();
    columnPotentials = Arrays.stream(ofColumns).map(potential -> sign * potential).toArray();
  }

  /**
   * {@return whether a solution's potentials prove its plan and total} The {@linkplain #gap gap}
   * may be as large as the solution's error bound and the rounding of the numbers themselves, which
   * for whole numbers of ordinary size is far less than one. A potential beyond the range of
   * doubles is given as the largest one, and may then prove nothing.
   *
   * @param solution the solution to check
   */
  public static boolean verify(Solution solution) {
    Problem problem = solution.problem();
    double[] ofRows = new double[problem.rows()];
    double[] ofColumns = new double[problem.columns()];
    Arrays.setAll(ofRows, solution::rowPotential);
    Arrays.setAll(ofColumns, solution::columnPotential);
    double largest = Arrays.stream(ofColumns).map(Math::abs).max().orElse(0);
    double rounding = 0;
    BigDecimal total = BigDecimal.ZERO;
    for (int row = 0; row < ofRows.length; row++) {
      int column = solution.columnOf(row);
      double cost =
          column < 0
              ? problem.objective().sign() * unassignedCost(problem, row)
              : problem.cost(row, column);
      total = total.add(new BigDecimal(cost));
      rounding += 4 * (Math.ulp(cost) + Math.ulp(ofRows[row]) + Math.ulp(largest));
    }
    double nearest = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, total.doubleValue()));
    return Math.abs(nearest - solution.total()) <= rounding + Math.ulp(nearest)
        && gap(problem, solution.toArray(), ofRows, ofColumns) <= solution.errorBound() + rounding;
  }

  /**
   * {@return the most by which any plan can beat the given one, as far as the potentials show} It
   * is zero if they prove it optimal, and infinite if the plan is not admissible. The plan and the
   * potentials may come from any solver.
   *
   * @param problem the problem
   * @param plan each row's column, or -1 for a row that is left out
   * @param rowPotentials the potential of each row
   * @param columnPotentials the potential of each column
   */
  public static double gap(
      Problem problem, int[] plan, double[] rowPotentials, double[] columnPotentials) {
    return new Certificate(problem, plan, rowPotentials, columnPotentials).measure();
  }

  private static double unassignedCost(Problem problem, int row) {
    double[] costs = problem.model().unassignedCosts();
    return costs.length == 0 ? 0 : costs[row];
  }

  private double measure() {
    boolean finite =
        Arrays.stream(rowPotentials).allMatch(Double::isFinite)
            && Arrays.stream(columnPotentials).allMatch(Double::isFinite);
    if (!finite || !pairUp()) {
      return Double.POSITIVE_INFINITY;
    }
    Latitude latitude = new Latitude(problem, problem.model().rules().variant(), columnOf, rowOf);
    if (!latitude.isAdmissible()) {
      return Double.POSITIVE_INFINITY;
    }
    for (int row = 0; row < columnOf.length; row++) {
      addRow(row, latitude);
    }
    for (int column = 0; column < rowOf.length; column++) {
      BigDecimal excess = new BigDecimal(columnPotentials[column]);
      if (rowOf[column] < 0) {
        gap = gap.subtract(excess);
      }
      if (latitude.mayStayUnused(column)) {
        gap = gap.add(excess.max(BigDecimal.ZERO));
      }
    }
    return gap.signum() == 0 ? 0 : Math.nextUp(gap.doubleValue());
  }

  private boolean pairUp() {
    Arrays.fill(rowOf, -1);
    for (int row = 0; row < columnOf.length; row++) {
      int column = columnOf[row];
      if (column != -1) {
        if (column < 0
            || column >= rowOf.length
            || rowOf[column] >= 0
            || !problem.isAllowed(row, column)) {
          return false;
        }
        rowOf[column] = row;
      }
    }
    return true;
  }

  /**
   * Adds the slack of the row's own choice, and the most by which any choice falls short of none.
   */
  private void addRow(int row, Latitude latitude) {
    double own = rowPotentials[row];
    BigDecimal least = BigDecimal.ZERO;
    if (latitude.mayStayOut(row)) {
      least = least.min(slack(unassignedCost(problem, row), own, 0));
    }
    for (int column : problem.allowedColumns(row)) {
      double cost = sign * problem.cost(row, column);
      if (mayFallShort(cost, own, columnPotentials[column]) && latitude.mayPair(row, column)) {
        least = least.min(slack(cost, own, columnPotentials[column]));
      }
    }
    int column = columnOf[row];
    BigDecimal chosen =
        column < 0
            ? slack(unassignedCost(problem, row), own, 0)
            : slack(sign * problem.cost(row, column), own, columnPotentials[column]);
    gap = gap.add(chosen).subtract(least);
  }

  /** Rounding keeps order, so only a cost at or below the rounded sum can be below the true one. */
  private static boolean mayFallShort(double cost, double first, double second) {
    double sum = first + second;
    return cost < sum || (cost == sum && (sum - first != second || sum - second != first));
  }

  private static BigDecimal slack(double cost, double first, double second) {
    return new BigDecimal(cost).subtract(new BigDecimal(first)).subtract(new BigDecimal(second));
  }
}
