package dev.leeway;

import static dev.leeway.Agreement.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.leeway.internal.margin.paper.PerCellMethod;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.solve.Solved;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every way to the margins against the others and the definition, at sizes that reach each. */
class MarginsTest {
  /** Sizes and capacities. Those with over 256 columns leave the methods for small tables. */
  enum Shape {
    ONE_TO_ONE(270, 270, problem -> problem),
    OPTIONAL_ROWS(280, 265, problem -> problem.withUnassignedCost(typicalCost(problem))),
    SEATS(900, 12, problem -> problem.withColumnCapacity(Capacity.atMost(80))),
    TOO_FEW_SEATS(700, 260, problem -> problem.withColumnCapacity(Capacity.atMost(2))),
    MANY_TO_MANY(
        300,
        270,
        problem ->
            problem
                .withRowCapacity(Capacity.exactly(2))
                .withColumnCapacity(Capacity.between(1, 4))),
    WIDE_WITH_ROOM(
        260,
        400,
        problem ->
            problem.withRowCapacity(Capacity.atMost(3)).withUnassignedCost(typicalCost(problem))),
    LARGE_AMOUNTS(260, 260, problem -> amounts(problem, 1000, 1000)),
    SMALL_AMOUNTS(230, 300, problem -> amounts(problem, 3, 2)),
    AMOUNTS_TO_DEPOTS(900, 12, problem -> amounts(problem, 9, 800)),
    OPTIONAL_AMOUNTS(
        300, 100, problem -> amounts(problem, 6, 12).withUnassignedCost(typicalCost(problem)));

    final int rows;
    final int columns;

    @SuppressWarnings("ImmutableEnumChecker") // The rules hold no state.
    final UnaryOperator<Problem> rules;

    Shape(int rows, int columns, UnaryOperator<Problem> rules) {
      this.rows = rows;
      this.columns = columns;
      this.rules = rules;
    }

    Problem of(Families family) {
      return rules.apply(Problem.minimize(family.costs(rows, columns)));
    }
  }

  private static Problem amounts(Problem problem, int supply, int demand) {
    SplittableRandom random = new SplittableRandom(5);
    return problem
        .withAmounts()
        .withRowCapacities(mosts(problem.rows(), supply, random))
        .withColumnCapacities(mosts(problem.columns(), demand, random));
  }

  private static Capacity[] mosts(int lines, int most, SplittableRandom random) {
    return Stream.generate(() -> Capacity.atMost(1 + random.nextInt(most)))
        .limit(lines)
        .toArray(Capacity[]::new);
  }

  /** A cost at which some rows would rather stay out. */
  private static double typicalCost(Problem problem) {
    Solution best = problem.withPartialPlans().solve();
    int[] rows = best.pairRows();
    int[] columns = best.pairColumns();
    double cost =
        IntStream.range(0, rows.length)
            .mapToDouble(pair -> problem.cost(rows[pair], columns[pair]))
            .sorted()
            .toArray()[rows.length * 4 / 5];
    return cost == Math.rint(cost) ? cost + 1 : cost;
  }

  @ParameterizedTest
  @EnumSource
  void allRoutesAgreeOnStoredTables(Shape shape) {
    for (Families family :
        new Families[] {Families.GEOMETRIC, Families.TIES, Families.WHOLE_FAVOURITES}) {
      Agreement.check(family, () -> assertRoutesAgree(shape.of(family).solve()));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ONE_TO_ONE", "MANY_TO_MANY", "SMALL_AMOUNTS"})
  void allRoutesAgreeOnFillersAndDistantClusters(Shape shape) {
    for (Families family : new Families[] {Families.DUMMY_ROWS, Families.CLUSTERED}) {
      Agreement.check(family, () -> assertRoutesAgree(shape.of(family).solve()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void allRoutesAgreeOnSparseTables(Shape shape) {
    for (SparseFamilies family :
        new SparseFamilies[] {SparseFamilies.RANDOM_TIES, SparseFamilies.GRID}) {
      Problem cells = family.problem(3 * shape.rows, 3 * shape.columns);
      Problem problem = shape.rules.apply(cells);
      if (shape == Shape.MANY_TO_MANY) {
        problem =
            problem.withRowCapacity(Capacity.atMost(2)).withColumnCapacity(Capacity.atMost(3));
      }
      Solution best =
          (problem.variant() == Variant.ORDINARY ? problem.withPartialPlans() : problem).solve();
      Agreement.check(family, () -> assertRoutesAgree(best));
    }
  }

  /** Too many columns for a table of distances, and a few points far from all others. */
  @ParameterizedTest
  @EnumSource(names = {"ONE_TO_ONE", "OPTIONAL_ROWS", "MANY_TO_MANY", "SMALL_AMOUNTS"})
  void pointsHaveTheMarginsOfTheirStoredDistances(Shape shape) {
    SplittableRandom random = new SplittableRandom(shape.name().length());
    Families.Cost coordinate = (point, axis) -> random.nextInt(9999) + (point % 400 == 7 ? 3e4 : 0);
    double[][] from = Families.table(4 * shape.rows, 2, coordinate);
    double[][] to = Families.table(4 * shape.columns, 2, coordinate);
    Problem points = Problem.between(from, to, Metric.MANHATTAN);
    Solution best = shape.rules.apply(points).solve();
    Stability all = best.stability();
    assertAgreesWithThePaper(all);
    assertSameWhereCovered(best.stability(Cells.ASSIGNED), all);
    assertSameWhereCovered(best.stabilityWithin(30), all);
    double[][] stored = Families.table(from.length, to.length, points::cost);
    Stability ofStored = withRulesOf(best.problem(), stored).solve().stabilityWithin(0);
    for (int row = 0; row < from.length; row++) {
      assertThat(all.rowMargin(row)).as("row " + row).isEqualTo(ofStored.rowMargin(row));
    }
  }

  @ParameterizedTest
  @EnumSource
  void thePlanHoldsUpToEachEndAndNoFurther(Shape shape) {
    double[][] costs = Families.INTEGER.costs(shape.rows, shape.columns);
    Problem problem = shape.rules.apply(Problem.minimize(costs));
    Solution best = problem.solve();
    Stability stability = best.stability();
    for (int sample = 0; sample < 4; sample++) {
      int row = best.pairRows()[17 * sample];
      int column = best.pairColumns()[17 * sample + sample % 2 * 50];
      Interval interval = stability.interval(row, column);
      double cost = costs[row][column];
      for (int side : new int[] {-1, 1}) {
        double end = side < 0 ? interval.lower() : interval.upper();
        for (int beyond = 0; beyond < (Double.isFinite(end) ? 2 : 1); beyond++) {
          costs[row][column] = Double.isFinite(end) ? end + side * beyond : side * 1e5;
          double kept =
              best.total() + (costs[row][column] - cost) * (double) best.amount(row, column);
          double loss = kept - withRulesOf(problem, costs).solve().total();
          assertThat(Math.signum(loss)).as(row + ", " + column + " " + interval).isEqualTo(beyond);
        }
      }
      costs[row][column] = cost;
    }
  }

  private static Problem withRulesOf(Problem problem, double[][] costs) {
    Model rules = problem.model();
    Model model = Problem.minimize(costs).model();
    return new Problem(
        model.with(rules.rules(), rules.unassignedCosts()).with(rules.constraints()));
  }

  @ParameterizedTest
  @EnumSource(names = {"OPTIONAL_ROWS", "WIDE_WITH_ROOM", "OPTIONAL_AMOUNTS"})
  void aRowsMarginIsWhatSolvingWithOnePairMoreOrFewerAdds(Shape shape) {
    Problem problem = shape.of(Families.INTEGER);
    Solution best = problem.solve();
    Stability stability = best.stability(Cells.ASSIGNED);
    Capacity[] capacities = new Capacity[problem.rows()];
    Arrays.setAll(capacities, problem::rowCapacity);
    for (int row = 0; row < problem.rows(); row += 23) {
      long units = best.unitsOfRow(row);
      long most = capacities[row].most();
      double expected = Double.POSITIVE_INFINITY;
      for (long other : new long[] {units - 1, units + 1}) {
        if (other >= 0 && other <= most) {
          Capacity[] forced = capacities.clone();
          forced[row] = Capacity.exactly(other);
          double empty = (double) (most - other) * problem.unassignedCost(row);
          double total = problem.withRowCapacities(forced).solve().total() + empty;
          expected = Math.min(expected, total - best.total());
        }
      }
      assertThat(stability.rowMargin(row)).as("row " + row).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MANY_TO_MANY", "WIDE_WITH_ROOM", "SMALL_AMOUNTS"})
  void theThreadCountChangesNoBit(Shape shape) {
    Problem problem = shape.of(Families.GEOMETRIC);
    double[][] margins = new double[2][];
    for (int run = 0; run < 2; run++) {
      Solution best = problem.solve(Options.defaults().withThreads(1 + 4 * run));
      margins[run] =
          Stream.of(best.stability(), best.stability(Cells.ASSIGNED), best.stabilityWithin(0.01))
              .flatMapToDouble(MarginsTest::coveredMargins)
              .toArray();
    }
    assertThat(Arrays.equals(margins[0], margins[1])).isTrue();
  }

  private static DoubleStream coveredMargins(Stability stability) {
    return IntStream.range(0, stability.solution().problem().rows())
        .boxed()
        .flatMapToDouble(
            row ->
                Arrays.stream(stability.columns(row))
                    .mapToDouble(column -> stability.margin(row, column)));
  }

  @Test
  void nearRivalsSayWhatTheyCover() {
    Solution best = Problem.minimize(new double[][] {{1, 2, 9}, {2, 1, 9}, {9, 9, 1}}).solve();
    Stability near = best.stabilityWithin(2);
    assertThat(near.within()).hasValue(2);
    assertThat(near.columns(0)).containsExactly(0, 1);
    assertThat(near.columns(2)).isEmpty();
    assertThat(best.stabilityWithin(Double.POSITIVE_INFINITY).columns(2)).containsExactly(0, 1, 2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> near.margin(2, 2))
        .withMessageContaining("has a margin above 2.0");
    assertThatIllegalArgumentException().isThrownBy(() -> best.stabilityWithin(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> best.stabilityWithin(Double.NaN));
  }

  private static void assertRoutesAgree(Solution best) {
    Stability all = best.stability();
    assertAgreesWithThePaper(all);
    assertWholeRowsAgree(all);
    Stability assigned = best.stability(Cells.ASSIGNED);
    assertSameWhereCovered(assigned, all);
    int[] rows = best.pairRows();
    int[] columns = best.pairColumns();
    double[] margins = new double[rows.length];
    Arrays.setAll(margins, pair -> assigned.margin(rows[pair], columns[pair]));
    Arrays.sort(margins);
    for (double most : new double[] {0, margins[rows.length / 20], margins[rows.length * 9 / 10]}) {
      Stability near = best.stabilityWithin(most);
      assertSameWhereCovered(near, all);
      assertWholeRowsAgree(near);
    }
  }

  private static void assertAgreesWithThePaper(Stability all) {
    Solution best = all.solution();
    Solved solved = best.solved();
    PerCellMethod paper = new PerCellMethod(solved.optimum());
    SplittableRandom random = new SplittableRandom(1);
    for (int sample = 0; sample < 30; sample++) {
      int userRow = random.nextInt(best.problem().rows());
      int[] columns = sample % 2 == 0 ? best.columnsOf(userRow) : all.columns(userRow);
      if (columns.length > 0) {
        int userColumn = columns[random.nextInt(columns.length)];
        int row = solved.model().row(userRow, userColumn);
        int column = solved.model().column(userRow, userColumn);
        boolean used = best.amount(userRow, userColumn) > 0;
        double less = used ? paper.useLess(row, column) : Double.POSITIVE_INFINITY;
        boolean open = !used || best.problem().hasAmounts();
        double margin = open ? Math.min(less, paper.useMore(row, column)) : less;
        assertWithin(
            "cell " + userRow + ", " + userColumn,
            all.margin(userRow, userColumn),
            solved.formulation().encoding().decode(margin),
            all.errorBound());
      }
    }
  }

  /** Some cells' intervals are those of all cells, and just the right cells are covered. */
  private static void assertSameWhereCovered(Stability some, Stability all) {
    Solution best = all.solution();
    double bound = some.errorBound() + all.errorBound();
    double most = some.within().orElse(Double.POSITIVE_INFINITY);
    for (int row = 0; row < best.problem().rows(); row++) {
      for (int column : all.columns(row)) {
        double margin = all.margin(row, column);
        boolean wanted = some.cells() == Cells.ALL ? margin <= most : best.amount(row, column) > 0;
        boolean covered = some.covers(row, column);
        if (covered != wanted && !(Math.abs(margin - most) < bound)) {
          throw new AssertionError(some + " errs about " + row + ", " + column + ": " + margin);
        }
        if (covered) {
          assertWithin("a margin", some.margin(row, column), margin, bound);
          assertWithin("an interval", some.interval(row, column), all.interval(row, column), bound);
        }
      }
    }
    assertThat(some.isUnique()).isEqualTo(all.isUnique());
  }

  private static void assertWholeRowsAgree(Stability stability) {
    Problem problem = stability.solution().problem();
    double[][] copied = new double[3][problem.columns()];
    for (int row = 0; row < problem.rows(); row += 7) {
      stability.copyMargins(row, copied[0]);
      stability.copyEnds(row, copied[1], copied[2]);
      double[][] single = Families.table(3, problem.columns(), (kind, column) -> Double.NaN);
      for (int column : stability.columns(row)) {
        single[0][column] = stability.margin(row, column);
        single[1][column] = stability.interval(row, column).lower();
        single[2][column] = stability.interval(row, column).upper();
      }
      assertThat(Arrays.deepEquals(copied, single)).as("row " + row).isTrue();
    }
  }
}
