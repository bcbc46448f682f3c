package dev.leeway;

import dev.leeway.internal.cost.PairRows;
import dev.leeway.internal.cost.point.Norm;
import dev.leeway.internal.model.Bounds;
import dev.leeway.internal.model.Constraints;
import dev.leeway.internal.model.Coverage;
import dev.leeway.internal.model.Imports;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.PairList;
import dev.leeway.internal.rule.Slopes;
import dev.leeway.internal.rule.TieBreak;
import dev.leeway.internal.rule.TightestLimit;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Checks;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A table of costs in which rows are to be paired with columns, by default one to one.
 *
 * <pre>{@code
 * Solution plan = Problem.minimize(costs).solve();
 * Interval interval = plan.stability().interval(2, 3);
 * }</pre>
 *
 * <p>The table may have any shape, and by default a plan covers its smaller side. A cell that holds
 * {@link Objective#forbidden()} may not be used. NaN, the other infinity and rows of unequal length
 * are refused with an {@link IllegalArgumentException} that names the cell. A problem keeps its own
 * copy of an array, densely or sparsely as suits it, unless it is made by {@code wrap}. A table or
 * a function is checked on all cores unless {@link Options} are given; points and pairs are checked
 * on the calling thread.
 */
public final class Problem {
  private final Model model;
  private final @Nullable Direction tieBreak;
  private final OptionalLong seed;

  Problem(Model model) {
    this(model, null, OptionalLong.empty());
  }

  private Problem(Model model, @Nullable Direction tieBreak, OptionalLong seed) {
    this.model = model;
    this.tieBreak = tieBreak;
    this.seed = seed;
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
   * @param rowStarts where each row's pairs start in the next two arrays, and then their length
   * @param columnIndices each pair's column, in any order within a row
   * @throws DuplicatePairException if a pair is listed twice with different costs
   */
  public static Problem ofCompressedRows(
      Objective objective, int columns, int[] rowStarts, int[] columnIndices, double[] costs) {
    PairRows.Clash clash = DuplicatePairException::raise;
    return new Problem(
        Imports.ofCompressedRows(
            objective.sign(), columns, rowStarts, columnIndices, costs, clash));
  }

  /** {@return a builder that takes the allowed pairs one by one} */
  public static Builder builder(Objective objective, int rows, int columns) {
    return new Builder(new PairList(objective.sign(), rows, columns));
  }

  /**
   * {@return this problem with optional rows} Any row may stay out, and any column unused. Each
   * place of a row that stays empty adds the cost to the total.
   *
   * @throws IllegalStateException if this problem has partial plans
   */
  public Problem withUnassignedCost(double cost) {
    double minimized = Checks.unassignedCost(sign(), cost);
    return withVariant(Coverage.OPTIONAL_ROWS, minimized, ArrayTools.filled(rows(), minimized));
  }

  /** {@return the same as {@link #withUnassignedCost}, with a cost for each row} */
  public Problem withUnassignedCosts(double[] costs) {
    Checks.length("the array of unassigned costs", costs.length, rows());
    double[] minimized = new double[costs.length];
    Arrays.setAll(minimized, row -> Checks.unassignedCost(sign(), costs[row]));
    return withVariant(Coverage.OPTIONAL_ROWS, Double.NaN, minimized);
  }

  /**
   * {@return this problem over the plans with the most pairs that the forbidden cells permit} Only
   * a least or a required cell can make it infeasible.
   *
   * @throws IllegalStateException if this problem has an unassigned cost
   */
  public Problem withPartialPlans() {
    return withVariant(Coverage.PARTIAL, Double.NaN, new double[0]);
  }

  private Problem withVariant(Coverage variant, double commonCost, double[] unassignedCosts) {
    return with(model.with(model.rules().withVariant(variant, commonCost), unassignedCosts));
  }

  /**
   * {@return this problem with each cost read as the shortest decimal that rounds to it} Then 0.1 +
   * 0.2 ties with 0.3, and the result is exact wherever the sums fit in about 15 digits. It applies
   * to unassigned costs and to later changes too.
   */
  public Problem withDecimalCosts() {
    return with(model.with(model.rules().withDecimal(), model.unassignedCosts()));
  }

  /**
   * {@return this problem, noting that its costs were rounded by up to this much before they came
   * here} The error bounds then allow for that, and no result is exact.
   */
  public Problem withCostError(double error) {
    return with(model.with(model.rules().withCostError(error), model.unassignedCosts()));
  }

  /** {@return this problem with one capacity for all rows} */
  public Problem withRowCapacity(Capacity capacity) {
    return with(model.constraints().withRows(Bounds.forAll(capacity.least(), capacity.most())));
  }

  /** {@return this problem with a capacity for each row} */
  public Problem withRowCapacities(Capacity[] capacities) {
    Checks.length("the array of row capacities", capacities.length, rows());
    return with(model.constraints().withRows(Capacity.bounds(capacities)));
  }

  /** {@return this problem with one capacity for all columns} */
  public Problem withColumnCapacity(Capacity capacity) {
    return with(model.constraints().withColumns(Bounds.forAll(capacity.least(), capacity.most())));
  }

  /** {@return this problem with a capacity for each column} */
  public Problem withColumnCapacities(Capacity[] capacities) {
    Checks.length("the array of column capacities", capacities.length, columns());
    return with(model.constraints().withColumns(Capacity.bounds(capacities)));
  }

  /** {@return the transportation problem, in which a cell may be used many times at its cost} */
  public Problem withAmounts() {
    return with(model.constraints().withAmounts());
  }

  /** {@return this problem with a cell that every plan uses, at least once} */
  public Problem withRequired(int row, int column) {
    checkCell(row, column);
    return with(model.constraints().withRequired(model.constraints().required().with(row, column)));
  }

  /** {@return this problem with a cell forbidden} */
  public Problem withForbidden(int row, int column) {
    checkCell(row, column);
    return with(model.withForbidden(row, column));
  }

  /** {@return this problem with every cell forbidden that is worse than a finite limit} */
  public Problem withLimit(double limit) {
    if (!Double.isFinite(limit)) {
      throw new IllegalArgumentException("a limit must be finite, not " + limit);
    }
    return with(model.withLimit(sign() * limit));
  }

  /**
   * {@return this problem with the best limit that leaves a plan with as many pairs} It is found at
   * once, so give the capacities and other rules first. A problem with no pairs gets no limit.
   *
   * @throws InfeasibleException if this problem has no plan
   * @throws IllegalStateException if it has an unassigned cost
   */
  public Problem withTightestLimit(Options options) {
    if (variant() == Variant.UNASSIGNED_COST) {
      throw new IllegalStateException(
          "the tightest limit and an unassigned cost exclude each other");
    }
    return with(TightestLimit.apply(solved(options), options.workers()));
  }

  /** {@return this problem, to be given the plan with the best slope among its best plans} */
  public Problem withTieBreak(Direction direction) {
    direction.in(model);
    return new Problem(model, direction, seed);
  }

  /**
   * {@return this problem with ties settled by lot, after any tie-break} Rows that are alike have
   * equal chances, and the same seed gives the same plan.
   */
  public Problem withSeed(long seed) {
    return new Problem(model, tieBreak, OptionalLong.of(seed));
  }

  private Problem with(Constraints constraints) {
    return with(model.with(constraints));
  }

  private Problem with(Model other) {
    return new Problem(other, tieBreak, seed);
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
    return sign() > 0 ? Objective.MINIMIZE : Objective.MAXIMIZE;
  }

  /** {@return how many pairs its plans have} */
  public Variant variant() {
    return switch (model.rules().variant()) {
      case FULL -> Variant.ORDINARY;
      case OPTIONAL_ROWS -> Variant.UNASSIGNED_COST;
      case PARTIAL -> Variant.PARTIAL;
    };
  }

  /** {@return what each empty place of a row adds to the total; zero in the other variants} */
  public double unassignedCost(int row) {
    return model.toUser(model.unassignedCost(Checks.index("row", row, rows())));
  }

  /** {@return a row's capacity as it was given} */
  public Capacity rowCapacity(int row) {
    return Capacity.of(model.constraints().rows(), Checks.index("row", row, rows()));
  }

  /** {@return a column's capacity as it was given} */
  public Capacity columnCapacity(int column) {
    return Capacity.of(model.constraints().columns(), Checks.index("column", column, columns()));
  }

  /** {@return whether it has amounts, or a line whose capacity is other than 0 to 1} */
  public boolean hasCapacities() {
    return model.constraints().hasCapacities();
  }

  /** {@return whether a cell may be used many times} */
  public boolean hasAmounts() {
    return model.constraints().amounts();
  }

  /** {@return the limit beyond which cells are forbidden, if there is one} */
  public OptionalDouble limit() {
    double limit = model.toUser(model.rules().limit());
    return Double.isFinite(limit) ? OptionalDouble.of(limit) : OptionalDouble.empty();
  }

  /** {@return a cell's cost, or {@link Objective#forbidden()}} */
  public double cost(int row, int column) {
    checkCell(row, column);
    return model.toUser(model.cost(row, column));
  }

  /** {@return whether a plan may use a cell} */
  public boolean isAllowed(int row, int column) {
    return Double.isFinite(cost(row, column));
  }

  /** {@return whether every plan must use a cell} */
  public boolean isRequired(int row, int column) {
    checkCell(row, column);
    return model.constraints().required().contains(row, column);
  }

  /** {@return the number of cells that are not forbidden} */
  public long allowedCells() {
    return model.anyTable().allowed();
  }

  /**
   * {@return the columns that a row may take, ascending} For a sparse problem it costs only as much
   * as there are such columns.
   */
  public int[] allowedColumns(int row) {
    return model.allowedColumns(Checks.index("row", row, rows()));
  }

  /** {@return the best plan, found with the default options} */
  public Solution solve() {
    return solve(Options.defaults());
  }

  /**
   * {@return the best plan} The same problem always gets the same one. Where all costs are equal
   * and there are no capacities, row i takes column i; other ties that no tie-break settles may go
   * differently in a later release.
   *
   * @param options how to find it, and later its margins
   * @throws InfeasibleException if there is no plan
   * @throws IllegalStateException if amounts have no bound, or add up to more than 10^15
   */
  public Solution solve(Options options) {
    Slopes slopes = tieBreak == null ? null : tieBreak.in(model);
    return new Solution(
        this, TieBreak.settle(solved(options), slopes, seed, options.workers()), options);
  }

  private Solved solved(Options options) {
    Solved solved = Solved.solve(model, options.workers());
    if (solved == null) {
      throw new InfeasibleException(Solved.conflict(model, options.workers()));
    }
    return solved;
  }

  private double sign() {
    return model.rules().sign();
  }

  private void checkCell(int row, int column) {
    Checks.index("row", row, rows());
    Checks.index("column", column, columns());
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
    private final PairList pairs;

    private Builder(PairList pairs) {
      this.pairs = pairs;
    }

    /** {@return this builder, with a pair allowed} A cost of zero is a cost. */
    public Builder allow(int row, int column, double cost) {
      pairs.add(row, column, cost);
      return this;
    }

    /**
     * {@return the problem in which all other cells are forbidden}
     *
     * @throws DuplicatePairException if a pair was given twice with different costs
     */
    public Problem build() {
      return new Problem(pairs.toModel(DuplicatePairException::raise));
    }
  }
}
