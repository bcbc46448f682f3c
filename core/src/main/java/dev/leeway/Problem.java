package dev.leeway;

import dev.leeway.internal.cost.PairRows;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.cost.point.Norm;
import dev.leeway.internal.model.Coverage;
import dev.leeway.internal.model.Formulation;
import dev.leeway.internal.model.Imports;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Rules;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Checks;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.WeightedList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A table of costs in which rows are to be paired with distinct columns.
 *
 * <pre>{@code
 * Solution plan = Problem.minimize(costs).solve();
 * Interval interval = plan.stability().interval(2, 3);
 * }</pre>
 *
 * <p>The table may have any shape, and a plan covers its smaller side. A cell that holds {@link
 * Objective#forbidden()} may not be used. NaN, the other infinity and rows of unequal length are
 * refused with an {@link IllegalArgumentException} that names the cell. A problem keeps its own
 * copy of an array, densely or sparsely as suits it, unless it is made by {@code wrap}. Factories
 * that take no {@link Options} check a large table on all cores.
 */
public final class Problem {
  private final Model model;
  private volatile @Nullable Table turnedTable;

  Problem(Model model) {
    this.model = model;
  }

  /** {@return the problem of finding the least total of these costs, given row by row} */
  public static Problem minimize(double[][] costs) {
    return of(Objective.MINIMIZE, costs, Options.defaults());
  }

  /** {@return the problem of finding the least total of these costs, given row by row} */
  public static Problem minimize(float[][] costs) {
    return of(Objective.MINIMIZE, costs, Options.defaults());
  }

  /** {@return the problem of finding the least total of these costs, given row by row} */
  public static Problem minimize(int[][] costs) {
    return of(Objective.MINIMIZE, costs, Options.defaults());
  }

  /** {@return the problem of finding the least total of these costs, given row by row} */
  public static Problem minimize(long[][] costs) {
    return of(Objective.MINIMIZE, costs, Options.defaults());
  }

  /** {@return the problem of finding the least total of these costs, one row after another} */
  public static Problem minimize(int rows, int columns, double[] costs) {
    return of(Objective.MINIMIZE, rows, columns, costs, Options.defaults());
  }

  /** {@return the problem of finding the greatest total of these gains, given row by row} */
  public static Problem maximize(double[][] gains) {
    return of(Objective.MAXIMIZE, gains, Options.defaults());
  }

  /** {@return the problem of finding the greatest total of these gains, given row by row} */
  public static Problem maximize(float[][] gains) {
    return of(Objective.MAXIMIZE, gains, Options.defaults());
  }

  /** {@return the problem of finding the greatest total of these gains, given row by row} */
  public static Problem maximize(int[][] gains) {
    return of(Objective.MAXIMIZE, gains, Options.defaults());
  }

  /** {@return the problem of finding the greatest total of these gains, given row by row} */
  public static Problem maximize(long[][] gains) {
    return of(Objective.MAXIMIZE, gains, Options.defaults());
  }

  /** {@return the problem of finding the greatest total of these gains, one row after another} */
  public static Problem maximize(int rows, int columns, double[] gains) {
    return of(Objective.MAXIMIZE, rows, columns, gains, Options.defaults());
  }

  /** {@return a problem whose costs are copied on the options' threads} */
  public static Problem of(Objective objective, double[][] costs, Options options) {
    return new Problem(Imports.of(objective.sign(), costs, options.workers()));
  }

  /** {@return a problem whose costs are copied on the options' threads} Each is widened exactly. */
  public static Problem of(Objective objective, float[][] costs, Options options) {
    return new Problem(Imports.of(objective.sign(), costs, options.workers()));
  }

  /** {@return a problem whose costs are copied on the options' threads} */
  public static Problem of(Objective objective, int[][] costs, Options options) {
    return new Problem(Imports.of(objective.sign(), costs, options.workers()));
  }

  /**
   * {@return a problem whose costs are copied on the options' threads} If a double cannot hold one,
   * no result is exact.
   */
  public static Problem of(Objective objective, long[][] costs, Options options) {
    return new Problem(Imports.of(objective.sign(), costs, options.workers()));
  }

  /** {@return a problem whose costs, one row after another, are copied on the options' threads} */
  public static Problem of(
      Objective objective, int rows, int columns, double[] costs, Options options) {
    return new Problem(Imports.of(objective.sign(), rows, columns, costs, options.workers()));
  }

  /** {@return a problem whose costs are computed when needed} Each is checked once now. */
  public static Problem of(Objective objective, int rows, int columns, CostFunction costs) {
    return of(objective, rows, columns, costs, Options.defaults());
  }

  /** {@return a problem whose costs are computed when needed, and checked now with the options} */
  public static Problem of(
      Objective objective, int rows, int columns, CostFunction costs, Options options) {
    return new Problem(Imports.of(objective.sign(), rows, columns, costs::cost, options.workers()));
  }

  /**
   * {@return a problem that reads the caller's arrays in place} They must not change while the
   * problem or any of its results is in use. Leeway never writes to them.
   */
  public static Problem wrap(Objective objective, double[][] costs) {
    return wrap(objective, costs, Options.defaults());
  }

  /** {@return a problem that reads the arrays in place, and checks them now with the options} */
  public static Problem wrap(Objective objective, double[][] costs, Options options) {
    return new Problem(Imports.wrap(objective.sign(), costs, options.workers()));
  }

  /**
   * {@return a problem that reads each cell in place, at {@code offset + row * stride + column}}
   * The cells must not change while the problem or any of its results is in use.
   */
  public static Problem wrap(
      Objective objective, int rows, int columns, double[] costs, int offset, int stride) {
    return wrap(objective, rows, columns, costs, offset, stride, Options.defaults());
  }

  /** {@return a problem that reads a flat array in place, and checks it now with the options} */
  public static Problem wrap(
      Objective objective,
      int rows,
      int columns,
      double[] costs,
      int offset,
      int stride,
      Options options) {
    return new Problem(
        Imports.wrap(objective.sign(), rows, columns, costs, offset, stride, options.workers()));
  }

  /**
   * {@return the problem of pairing points at the least total distance} The rows are the points
   * {@code from}, and the columns those {@code to}. The points are copied, and no table is stored.
   */
  public static Problem between(double[][] from, double[][] to, Metric metric) {
    return between(Objective.MINIMIZE, from, to, metric);
  }

  /** {@return the problem of pairing points at the least or the greatest total distance} */
  public static Problem between(
      Objective objective, double[][] from, double[][] to, Metric metric) {
    return new Problem(Imports.between(objective.sign(), from, to, Norm.valueOf(metric.name())));
  }

  /**
   * {@return a problem in which only the listed pairs are allowed} A cost of zero is a cost.
   *
   * @param objective whether to minimize or to maximize
   * @param columns the number of columns
   * @param rowStarts where each row's pairs start in the next two arrays, and then their length
   * @param columnIndices each pair's column, in any order within a row
   * @param costs each pair's cost
   * @throws DuplicatePairException if a pair is listed twice with different costs
   */
  public static Problem ofCompressedRows(
      Objective objective, int columns, int[] rowStarts, int[] columnIndices, double[] costs) {
    return new Problem(
        Imports.ofCompressedRows(
            objective.sign(),
            columns,
            rowStarts,
            columnIndices,
            costs,
            DuplicatePairException::raise));
  }

  /**
   * {@return a builder that takes the allowed pairs one by one}
   *
   * @param objective whether to minimize or to maximize
   * @param rows the number of rows
   * @param columns the number of columns
   */
  public static Builder builder(Objective objective, int rows, int columns) {
    return new Builder(objective, rows, columns);
  }

  /**
   * {@return this problem with optional rows} Any row may stay out, and any column unused.
   *
   * @param cost what each row that stays out adds to the total
   * @throws IllegalStateException if this problem has partial plans
   */
  public Problem withUnassignedCost(double cost) {
    double[] costs = ArrayTools.filled(rows(), Checks.unassignedCost(objective().sign(), cost));
    return withVariant(Coverage.OPTIONAL_ROWS, objective().sign() * cost, costs);
  }

  /**
   * {@return this problem with optional rows} Any row may stay out, and any column unused.
   *
   * @param costs for each row, what it adds to the total if it stays out
   * @throws IllegalStateException if this problem has partial plans
   */
  public Problem withUnassignedCosts(double[] costs) {
    Checks.length("the array of unassigned costs", costs.length, rows());
    double[] minimized = new double[costs.length];
    for (int row = 0; row < costs.length; row++) {
      minimized[row] = Checks.unassignedCost(objective().sign(), costs[row]);
    }
    return withVariant(Coverage.OPTIONAL_ROWS, Double.NaN, minimized);
  }

  /**
   * {@return this problem over the plans with the most pairs that the forbidden cells permit} It is
   * never infeasible.
   *
   * @throws IllegalStateException if this problem has an unassigned cost
   */
  public Problem withPartialPlans() {
    return withVariant(Coverage.PARTIAL, Double.NaN, new double[0]);
  }

  private Problem withVariant(Coverage variant, double commonCost, double[] unassignedCosts) {
    Rules rules = model.rules();
    if (rules.variant() != Coverage.FULL && rules.variant() != variant) {
      throw new IllegalStateException("an unassigned cost and partial plans exclude each other");
    }
    return new Problem(model.with(rules.withVariant(variant, commonCost), unassignedCosts));
  }

  /**
   * {@return this problem with each cost read as the shortest decimal that rounds to it} Then 0.1 +
   * 0.2 ties with 0.3, and the result is exact wherever the sums fit in about 15 digits. It applies
   * to unassigned costs and to later changes too.
   */
  public Problem withDecimalCosts() {
    return new Problem(model.with(model.rules().withDecimal(), model.unassignedCosts()));
  }

  /**
   * {@return this problem, noting that its costs were rounded before they came here} The error
   * bounds then allow for that, and no result is exact.
   *
   * @param error the most by which any cost was rounded
   */
  public Problem withCostError(double error) {
    if (!Double.isFinite(error) || error < 0) {
      throw new IllegalArgumentException(
          "a cost error must be finite and not negative, not " + error);
    }
    Rules rules = model.rules().withCostError(Math.max(error, model.rules().costError()));
    return new Problem(model.with(rules, model.unassignedCosts()));
  }

  /** {@return the number of rows} */
  public int rows() {
    return model.userRows();
  }

  /** {@return the number of columns} */
  public int columns() {
    return model.userColumns();
  }

  /** {@return whether the total is minimized or maximized} */
  public Objective objective() {
    return model.rules().sign() > 0 ? Objective.MINIMIZE : Objective.MAXIMIZE;
  }

  /**
   * {@return a cell's cost, or {@link Objective#forbidden()}}
   *
   * @param row the cell's row
   * @param column the cell's column
   */
  public double cost(int row, int column) {
    Checks.index("row", row, rows());
    Checks.index("column", column, columns());
    return model.toUser(model.table().cost(model.row(row, column), model.column(row, column)));
  }

  /**
   * {@return whether a plan may use a cell}
   *
   * @param row the cell's row
   * @param column the cell's column
   */
  public boolean isAllowed(int row, int column) {
    return Double.isFinite(cost(row, column));
  }

  /** {@return the number of cells that are not forbidden} */
  public long allowedCells() {
    return model.table().allowed();
  }

  /**
   * {@return the columns that a row may take, ascending} For a sparse problem it costs only as much
   * as there are such columns.
   *
   * @param row the row
   */
  public int[] allowedColumns(int row) {
    Checks.index("row", row, rows());
    Table table = model.table();
    if (!table.isDense()) {
      return (model.transposed() ? turnedTable() : table).indices(row).clone();
    }
    if (!table.hasForbidden()) {
      return ArrayTools.range(columns());
    }
    IntList allowed = new IntList();
    for (int column = 0; column < columns(); column++) {
      if (isAllowed(row, column)) {
        allowed.add(column);
      }
    }
    return allowed.toArray();
  }

  private Table turnedTable() {
    Table turned = turnedTable;
    if (turned == null) {
      turned = Tables.transpose(model.table());
      turnedTable = turned;
    }
    return turned;
  }

  /**
   * {@return the best plan, found with the default options}
   *
   * @throws InfeasibleException if the forbidden cells leave no plan
   */
  public Solution solve() {
    return solve(Options.defaults());
  }

  /**
   * {@return the best plan} The same problem always gets the same one. Where all costs are equal,
   * row i takes column i; other ties may be settled differently in a later release.
   *
   * @param options how to find it, and later its margins
   * @throws InfeasibleException if the forbidden cells leave no plan
   */
  public Solution solve(Options options) {
    Solved solved = Solved.solve(Formulation.of(model, options.workers()), options.workers());
    if (solved == null) {
      throw new InfeasibleException(model.conflict());
    }
    return new Solution(this, solved, options);
  }

  Model model() {
    return model;
  }

  @Override
  public String toString() {
    return "Problem[" + objective() + ", " + rows() + " x " + columns() + "]";
  }

  /** Collects the allowed pairs of a problem, in any order. For one thread. */
  public static final class Builder {
    private final Objective objective;
    private final int columns;
    private final int[] pairsInRow;
    private final IntList pairRows = new IntList();
    private final WeightedList pairs = new WeightedList();

    private Builder(Objective objective, int rows, int columns) {
      Checks.shape(rows, columns);
      this.objective = Objects.requireNonNull(objective, "objective");
      this.columns = columns;
      pairsInRow = new int[rows];
    }

    /**
     * Allows a pair. A cost of zero is a cost.
     *
     * @param row the pair's row
     * @param column the pair's column
     * @param cost its cost
     * @return this builder
     */
    public Builder allow(int row, int column, double cost) {
      Checks.index("row", row, pairsInRow.length);
      pairs.add(
          Checks.index("column", column, columns),
          Checks.cost(objective.sign(), row, column, cost));
      pairRows.add(row);
      pairsInRow[row]++;
      return this;
    }

    /**
     * {@return the problem in which all other cells are forbidden}
     *
     * @throws DuplicatePairException if a pair was given twice with different costs
     */
    public Problem build() {
      PairRows rows = new PairRows(columns, pairsInRow);
      for (int at = 0; at < pairs.size(); at++) {
        rows.add(pairRows.get(at), pairs.node(at), pairs.weight(at));
      }
      return new Problem(Imports.sparse(objective.sign(), rows, DuplicatePairException::raise));
    }
  }
}
