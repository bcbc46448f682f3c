package dev.leeway;

import static dev.leeway.Agreement.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.leeway.Case.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ReoptimizerTest {
  private static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  private static int[] plan(Reoptimizer live) {
    return IntStream.range(0, live.rows()).map(live::columnOf).toArray();
  }

  /** After each step a fresh solve decides whether the step had to be refused, and the total. */
  private static void edit(
      Case start, Reoptimizer live, RandomEdits edits, int steps, BiConsumer<Case, Solution> more) {
    Case now = start;
    for (int step = 0; step < steps; step++) {
      Changes changes = new Changes();
      Case next = now;
      for (int count = step % 5 == 4 ? 4 : 1; count > 0; count--) {
        next = edits.next(next, live, changes);
      }
      int[] before = plan(live);
      InfeasibleException refusal =
          catchThrowableOfType(InfeasibleException.class, () -> live.apply(changes));
      if (refusal != null) {
        Agreement.assertTrueConflict(next, refusal);
        assertThat(plan(live)).containsExactly(before);
      }
      Case expected = refusal == null ? next : now;
      Agreement.check(
          "step " + step + ", " + now + " to " + next, () -> assertMatches(expected, live, more));
      now = expected;
    }
  }

  private static void assertMatches(
      Case expected, Reoptimizer live, BiConsumer<Case, Solution> more) {
    Solution fresh = expected.problem().solve();
    Solution snapshot = live.solution();
    assertThat(live.rows()).isEqualTo(expected.rows());
    assertThat(live.columns()).isEqualTo(expected.columns());
    assertWithin("the total", live.total(), fresh.total(), fresh.errorBound());
    assertWithin("the snapshot's total", snapshot.total(), live.total(), 0);
    assertThat(snapshot.toArray()).containsExactly(plan(live));
    for (int column = 0; column < live.columns(); column++) {
      assertWithin("a column's row", live.rowOf(column), snapshot.rowOf(column), 0);
      for (int row = 0; row < live.rows(); row++) {
        assertWithin("a cost", live.cost(row, column), expected.costs()[row][column], 0);
      }
    }
    assertThat(snapshot.isExact()).isEqualTo(fresh.isExact());
    assertThat(Certificate.verify(snapshot)).isTrue();
    more.accept(expected, snapshot);
  }

  @ParameterizedTest
  @EnumSource
  void smallProblemsStayOptimalUnderEveryKindOfEdit(Numbers numbers) {
    SplittableRandom random = new SplittableRandom(numbers.ordinal());
    for (int index = 0; index < Integer.getInteger("leeway.cases", 400) / 10; index++) {
      Case start = Case.random(random, numbers, 4);
      if (new Enumeration(start).count() > 0) {
        Problem problem = index % 2 == 0 ? start.problem() : Agreement.sparse(start.problem());
        RandomEdits edits = new RandomEdits(random, numbers, index % 3 * 0.25, 0, 4);
        edit(
            start,
            problem.solve().reoptimizer(),
            edits,
            60,
            (now, snapshot) ->
                EnumerationTest.assertMargins(now, new Enumeration(now), snapshot.stability()));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "REAL, 0, full",
    "WHOLE, 0, full",
    "TIES, 0.5, full",
    "REAL, 0, optional",
    "WHOLE, 0.95, optional",
    "WHOLE, 0.98, partial"
  })
  void largerProblemsStayOptimalAcrossTheSquare(
      Numbers numbers, double forbiddenShare, String variant) {
    SplittableRandom random = new SplittableRandom(11);
    Case start =
        Case.of(
            Families.table(
                90,
                90,
                (row, column) ->
                    random.nextDouble() < forbiddenShare ? FORBIDDEN : numbers.draw(random, null)));
    start = variant.equals("optional") ? start.withUnassigned(-0.95) : start;
    start = variant.equals("partial") ? start.asPartial() : start;
    Reoptimizer live = start.problem().solve().reoptimizer();
    edit(
        start,
        live,
        new RandomEdits(random, numbers, forbiddenShare, 87, 93),
        300,
        (now, snapshot) -> {});
    if (!variant.equals("partial")) {
      assertThat(live.solver().fullSolves()).isZero();
    }
  }

  @Test
  void changesThatFavourThePlanTakeNoSearch() {
    Solution best = Problem.minimize(Families.UNIFORM.costs(200, 200)).solve();
    Reoptimizer live = best.reoptimizer();
    for (int row = 0; row < 200; row++) {
      live.setCost(row, best.columnOf(row), live.cost(row, best.columnOf(row)) / 2);
      live.setCost(row, (best.columnOf(row) + 1) % 200, 2);
      live.forbid(row, (best.columnOf(row) + 2) % 200);
    }
    assertThat(live.solver().searches() + live.solver().fullSolves()).isZero();
    assertThat(live.total()).isEqualTo(best.total() / 2);
  }

  @Test
  void roundingDoesNotBuildUpOverAMillionChanges() {
    SplittableRandom random = new SplittableRandom(5);
    double[][] costs = Families.UNIFORM.costs(8, 8);
    Reoptimizer live = Problem.minimize(costs).solve().reoptimizer();
    for (int step = 1; step <= 1_000_000; step++) {
      int row = random.nextInt(8);
      int column = step % 2 == 0 ? live.columnOf(row) : random.nextInt(8);
      costs[row][column] = random.nextDouble();
      live.setCost(row, column, costs[row][column]);
      if (step % 50_000 == 0) {
        assertThat(live.total()).isEqualTo(Problem.minimize(costs).solve().total());
        assertThat(live.solution().errorBound()).isLessThan(1e-9);
      }
    }
  }

  @Test
  void hugeCostsThatCameAndWentLeaveNoTrace() {
    double[][] costs = Families.UNIFORM.costs(12, 12);
    Solution best = Problem.minimize(costs).solve();
    Reoptimizer live = best.reoptimizer();
    live.setColumn(
        3, IntStream.range(0, 12).mapToDouble(row -> 1e17 * (1 + costs[row][0])).toArray());
    live.setColumn(3, IntStream.range(0, 12).mapToDouble(row -> costs[row][3]).toArray());
    assertThat(live.total()).isEqualTo(best.total());
    assertThat(live.solution().errorBound()).isLessThan(1e-11);
  }

  @Test
  void aPlanThatIsStillAsGoodAsAnyStays() {
    Reoptimizer live = Problem.minimize(new double[][] {{3, 3, 1}}).solve().reoptimizer();
    live.setCost(0, 2, 3);
    assertThat(live.columnOf(0)).isEqualTo(2);
  }

  @Test
  void changesMadeTogetherMayPassThroughAnInfeasibleState() {
    double[][] costs = {{1, FORBIDDEN}, {FORBIDDEN, 2}};
    Reoptimizer live = Problem.minimize(costs).solve().reoptimizer();
    assertThatThrownBy(() -> live.forbid(0, 0)).isInstanceOf(InfeasibleException.class);
    live.apply(new Changes().forbid(0, 0).setCost(0, 1, 5).setCost(1, 0, 7));
    assertThat(live.total()).isEqualTo(12);
  }

  @Test
  void aBadChangeLateInAGroupUndoesTheEarlierOnes() {
    Reoptimizer live = Problem.minimize(new double[][] {{1, 5}, {4, 2}}).solve().reoptimizer();
    Changes changes =
        new Changes()
            .setCost(0, 0, 99)
            .removeRow(1)
            .addColumn(new double[] {0})
            .setCost(0, 1, Double.NaN);
    assertThatThrownBy(() -> live.apply(changes)).hasMessageContaining("row 0, column 1 is NaN");
    assertThat(
            new double[] {
              live.rows(), live.columns(), live.cost(0, 0), live.cost(1, 0), live.total()
            })
        .containsExactly(2, 2, 1, 4, 3);
    live.setCost(0, 0, 8);
    assertThat(live.total()).isEqualTo(9);
  }

  @Test
  void editsReachNeitherTheSolutionNorASnapshot() {
    Solution best = Problem.minimize(new double[][] {{1, 5}, {4, 2}}).solve();
    Reoptimizer live = best.reoptimizer();
    live.setCost(0, 0, 2);
    Solution snapshot = live.solution();
    live.setCost(0, 0, 50);
    assertThat(best.problem().cost(0, 0)).isEqualTo(1);
    assertThat(snapshot.problem().cost(0, 0)).isEqualTo(2);
    assertThat(snapshot.stability().margin(0, 0)).isEqualTo(5);
  }

  @Test
  void aNewRowGetsTheCommonUnassignedCostOrMustBringItsOwn() {
    Problem problem = Problem.maximize(new double[][] {{5}});
    Reoptimizer common = problem.withUnassignedCost(2).solve().reoptimizer();
    assertThat(common.addRow(new double[] {4})).isEqualTo(1);
    assertThat(common.total()).isEqualTo(7);
    Reoptimizer own = problem.withUnassignedCosts(new double[] {2}).solve().reoptimizer();
    assertThatThrownBy(() -> own.addRow(new double[] {4}))
        .isInstanceOf(IllegalStateException.class);
    own.addRow(new double[] {4}, -1);
    assertThat(own.total()).isEqualTo(6);
  }

  @Test
  void potentialsThatHeldAFillerDoNotHideABetterPlan() {
    double b = 1e15;
    double m = 1e30;
    double[][] costs = {{b + 8, m, b + 6}, {m, m, b + 9}, {b + 1, m, b}};
    Reoptimizer live = Problem.minimize(costs).solve().reoptimizer();
    live.setCost(1, 2, b + 2);
    live.setCost(1, 0, b + 1);
    live.setCost(0, 1, b + 1);
    assertThat(plan(live)).containsExactly(1, 0, 2);
    assertThat(live.total()).isEqualTo(3 * b + 2);
    assertThat(live.solution().isExact()).isTrue();
  }

  @Test
  void decimalsAreExactAgainOnceTheCostThatWasNoneIsGone() {
    double[][] costs = {{0.1, FORBIDDEN}, {FORBIDDEN, 0.1 * 6}};
    Reoptimizer live = Problem.minimize(costs).withDecimalCosts().solve().reoptimizer();
    live.setCost(1, 1, 0.2);
    assertThat(live.total()).isEqualTo(0.3).isEqualTo(live.solution().total());
  }

  /** Each kind of cost changes how the others are read for as long as it stays. */
  @ParameterizedTest
  @CsvSource({"0, false", "0, true", "1e15, false", "2e14, true"})
  void costsThatComeAndGoLeaveWhatAFreshSolveGives(double base, boolean decimal) {
    double[] odd = {1e30, 1e18, 3e18, -1e18, 1e300, Double.MAX_VALUE, 0.1 * 6, 1e-300, 1e7, 5e15};
    SplittableRandom random = new SplittableRandom(3);
    for (int index = 0; index < Integer.getInteger("leeway.cases", 400) / 4; index++) {
      double divisor = decimal && base == 0 ? 10 : 1;
      int first = random.nextInt(odd.length);
      DoubleSupplier draw =
          () ->
              random.nextInt(5) == 0
                  ? odd[(first + random.nextInt(3)) % odd.length]
                  : base + random.nextInt(10) / divisor;
      double[][] costs = Families.table(3, 3, (row, column) -> draw.getAsDouble());
      Case now = new Case(costs, 3, Objective.MINIMIZE, null, false, decimal);
      Reoptimizer live = now.problem().solve().reoptimizer();
      for (int step = 0; step < 25; step++) {
        int row = random.nextInt(3);
        int column = random.nextInt(3);
        now = now.withCost(row, column, draw.getAsDouble());
        live.setCost(row, column, now.costs()[row][column]);
        Solution fresh = now.problem().solve();
        Solution snapshot = live.solution();
        assertThat(snapshot.total()).as("%s", now).isEqualTo(live.total());
        if (fresh.isExact()) {
          assertThat(live.total()).as("%s", now).isEqualTo(fresh.total());
          assertThat(snapshot.errorBound()).as("%s", now).isZero();
        }
      }
    }
  }

  @Test
  void refusedChangesCostTheNextOnesNoFullSolve() {
    SplittableRandom random = new SplittableRandom(9);
    double[][] costs = Families.table(40, 40, (row, column) -> random.nextInt(4));
    Reoptimizer live = Problem.minimize(costs).solve().reoptimizer();
    double[] none = new double[40];
    Arrays.fill(none, FORBIDDEN);
    List<Changes> refused =
        List.of(
            new Changes().setRow(3, none),
            new Changes().setCost(0, 0, -9).setColumn(7, none),
            new Changes().addRow(new double[40]).removeColumn(39).setColumn(2, new double[1]),
            new Changes().addRow(new double[40]).setColumn(2, padded(none)),
            new Changes().removeRow(5).setRow(0, none),
            new Changes().setCost(1, 1, 1e30).setRow(2, none),
            new Changes().setRowCapacity(0, Capacity.exactly(41)));
    for (int step = 0; step < 70; step++) {
      int[] before = plan(live);
      Changes changes = refused.get(step % refused.size());
      assertThatThrownBy(() -> live.apply(changes))
          .isInstanceOfAny(InfeasibleException.class, IllegalArgumentException.class);
      assertThat(live.solution().toArray()).containsExactly(before);
      int row = random.nextInt(40);
      costs[row][before[row]] += 2;
      live.setCost(row, before[row], costs[row][before[row]]);
      assertThat(live.total()).isEqualTo(Problem.minimize(costs).solve().total());
    }
    assertThat(live.solver().fullSolves()).isZero();
  }

  private static double[] padded(double[] none) {
    double[] longer = Arrays.copyOf(none, none.length + 1);
    longer[none.length] = FORBIDDEN;
    return longer;
  }

  @ParameterizedTest
  @CsvSource({"600, 700", "700, 600", "20, 20"})
  void sparseRowsReplaceAllOfARowsCells(int rows, int columns) {
    SplittableRandom random = new SplittableRandom(rows);
    double[][] costs =
        Families.table(
            rows,
            columns,
            (row, column) ->
                row == column || random.nextInt(columns) < 4 ? random.nextInt(100) : FORBIDDEN);
    Reoptimizer live = Problem.minimize(costs).withUnassignedCost(80).solve().reoptimizer();
    for (int step = 0; step < 40; step++) {
      int[] allowed = random.ints(0, columns).distinct().limit(random.nextInt(6)).toArray();
      double[] values = random.ints(allowed.length, 0, 100).asDoubleStream().toArray();
      int row = step % 8 == 7 ? costs.length : random.nextInt(costs.length);
      if (row == costs.length) {
        costs = Arrays.copyOf(costs, row + 1);
        assertThat(live.addRow(allowed, values)).isEqualTo(row);
      } else {
        live.setRow(row, allowed, values);
      }
      costs[row] = new double[columns];
      Arrays.fill(costs[row], FORBIDDEN);
      for (int at = 0; at < allowed.length; at++) {
        costs[row][allowed[at]] = values[at];
      }
      assertThat(
              IntStream.range(0, columns).mapToDouble(column -> live.cost(row, column)).toArray())
          .isEqualTo(costs[row]);
    }
    assertThat(live.total())
        .isEqualTo(Problem.minimize(costs).withUnassignedCost(80).solve().total());
    assertThat(live.solver().fullSolves()).isZero();
  }

  @Test
  void aBadSparseRowIsRefusedWithItsPlace() {
    Reoptimizer live = Problem.minimize(new double[][] {{1, 5}}).solve().reoptimizer();
    assertThatThrownBy(() -> live.setRow(0, new int[] {1, 1}, new double[] {2, 3}))
        .hasMessageContaining("row 0, column 1 is given twice");
    assertThatThrownBy(() -> live.addRow(new int[] {2}, new double[] {2}))
        .hasMessageContaining("column 2");
    assertThatThrownBy(() -> live.addRow(new int[] {0}, new double[0]))
        .hasMessageContaining("row 1");
    assertThat(live.solution().problem().rows()).isEqualTo(1);
  }

  @Test
  void aLimitStaysInForceForNewCosts() {
    Reoptimizer live =
        Problem.maximize(new double[][] {{9, 5}, {8, 6}}).withLimit(5).solve().reoptimizer();
    live.setCost(1, 1, 4.5);
    assertThat(live.cost(1, 1)).isEqualTo(Objective.MAXIMIZE.forbidden());
    assertThat(live.total()).isEqualTo(13);
    assertThatThrownBy(() -> live.setRow(0, new double[] {9, 4}))
        .isInstanceOf(InfeasibleException.class);
    assertThat(live.solution().problem().limit()).hasValue(5);
  }
}
