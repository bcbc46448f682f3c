package dev.leeway;

import static dev.leeway.Agreement.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArithmeticTest {
  private static final double MAX = Double.MAX_VALUE;

  @Test
  void decimalsTieAsTheyAreWritten() {
    Problem problem = Problem.minimize(new double[][] {{0.1, 0.3}, {0, 0.2}});
    Stability decimal = problem.withDecimalCosts().solve().stability();
    assertThat(decimal.isExact()).isTrue();
    assertThat(decimal.isUnique()).isFalse();
    assertThat(decimal.solution().total()).isEqualTo(0.3);
    assertThat(decimal.margin(0, 1)).isZero();
    Stability binary = problem.solve().stability();
    assertThat(binary.isExact()).isFalse();
    assertThat(binary.isUnique()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1e18, 1e300, MAX})
  void anEndOwesNothingToTheCellsOwnCost(double filler) {
    Solution best = Problem.minimize(new double[][] {{1, filler}, {2, 4}}).solve();
    assertThat(best.stability().interval(0, 1).lower()).isEqualTo(3);
    assertThat(best.explain(0, 1).interval().lower()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void fillersAreFoundInRowsThatLieFarApart(int threads) {
    int size = 600;
    SplittableRandom random = new SplittableRandom(3);
    double[][] costs = Families.table(size, size, (row, column) -> random.nextInt(1000));
    Stability plain = Problem.minimize(Arrays.copyOfRange(costs, 1, size - 1)).solve().stability();
    Arrays.fill(costs[0], 1e60);
    Arrays.fill(costs[size - 1], 1e30);
    Stability padded =
        Problem.minimize(costs).solve(Options.defaults().withThreads(threads)).stability();
    for (int row = 1; row < size - 1; row++) {
      assertThat(padded.margin(row, row)).isEqualTo(plain.margin(row - 1, row));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1e18, MAX})
  void aDummyRowOrColumnOfFillersDisturbsNoSmallMargin(double filler) {
    for (int size : new int[] {6, 300}) {
      double[][] real = Families.WHOLE_SHIFTED.costs(size - 1, size);
      for (double[] row : real) {
        Arrays.setAll(row, column -> Math.rint(row[column] / 1e3));
      }
      Stability plain = Problem.minimize(real).solve().stability();
      Stability withRow =
          Problem.minimize(
                  Families.table(
                      size, size, (row, column) -> row < size - 1 ? real[row][column] : filler))
              .solve()
              .stability();
      Stability withColumn =
          Problem.minimize(
                  Families.table(
                      size, size, (row, column) -> column < size - 1 ? real[column][row] : filler))
              .solve()
              .stability();
      for (int row = 0; row < size - 1; row++) {
        for (int column = 0; column < size; column++) {
          assertWithin(
              "beside a dummy row", withRow.margin(row, column), plain.margin(row, column), 0);
          assertWithin(
              "beside a dummy column",
              withColumn.margin(column, row),
              plain.margin(row, column),
              0);
        }
      }
    }
  }

  @Test
  void aValueBeyondTheRangeOfDoublesIsTheLargestAndNotExact() {
    Stability stability = Problem.minimize(new double[][] {{1, MAX}, {MAX, 4}}).solve().stability();
    assertThat(stability.solution().isExact()).isTrue();
    assertThat(stability.margin(0, 0)).isEqualTo(MAX);
    assertThat(stability.isExact()).isFalse();
    assertThat(stability.isUnique()).isTrue();
    Solution both = Problem.maximize(new double[][] {{1, MAX}, {MAX, 4}}).solve();
    assertThat(both.total()).isEqualTo(MAX);
    assertThat(both.isExact()).isFalse();
  }

  /** Too many different huge costs to be fillers: the bound must own up to what they cost. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-320, 1e-30, 1e9, 4e15, 1e20, 1e300, MAX})
  void theErrorBoundHoldsAtEveryScale(double scale) {
    SplittableRandom random = new SplittableRandom(9);
    for (int trial = 0; trial < 60; trial++) {
      boolean whole = trial % 2 == 0 && scale > 1;
      int share = 1 + trial % 3;
      double[][] costs =
          Families.table(
              4,
              4 + trial % 5 / 4,
              (row, column) -> {
                double cost =
                    random.nextInt(share) == 0
                        ? scale * random.nextDouble(-0.2, 1)
                        : random.nextDouble(9);
                return whole ? Math.rint(cost) : cost;
              });
      Case given = Case.of(costs);
      Agreement.check(given, () -> assertHonest(given));
    }
  }

  private static void assertHonest(Case given) {
    Enumeration all = new Enumeration(given);
    for (Problem problem : new Problem[] {given.problem(), Agreement.sparse(given.problem())}) {
      Solution best = problem.solve();
      Stability stability = best.stability();
      assertWithin("the excess", all.excess(best.toArray()), 0, best.errorBound());
      for (int row = 0; row < given.rows(); row++) {
        for (int column = 0; column < given.columns(); column++) {
          boolean assigned = best.columnOf(row) == column;
          Explanation explanation = best.explain(row, column);
          assertWithin(
              "a margin",
              stability.margin(row, column),
              all.margin(row, column, assigned),
              stability.errorBound());
          assertWithin(
              "an interval",
              stability.interval(row, column),
              all.interval(row, column, assigned),
              stability.errorBound());
          assertWithin(
              "an explanation",
              explanation.interval(),
              all.interval(row, column, assigned),
              explanation.errorBound());
        }
      }
    }
  }

  @Test
  void manyDifferentHugeCostsThatThePlanAvoidsLeaveItExact() {
    SplittableRandom random = new SplittableRandom(2);
    for (int size : new int[] {12, 400}) {
      double[][] costs = Families.WHOLE_SHIFTED.costs(size, size);
      double[][] huge =
          Families.table(
              size,
              size,
              (row, column) ->
                  (row + column) % 3 == 0 ? 1e18 * (1 + random.nextDouble()) : costs[row][column]);
      double[][] forbidden =
          Families.table(
              size,
              size,
              (row, column) ->
                  huge[row][column] > 1e17 ? Double.POSITIVE_INFINITY : costs[row][column]);
      Solution best = Problem.minimize(huge).solve();
      assertThat(best.isExact()).isTrue();
      assertThat(best.total()).isEqualTo(Problem.minimize(forbidden).solve().total());
    }
  }

  @Test
  void longsThatDoublesCannotHoldAreNotCalledExact() {
    long base = 1L << 60;
    Solution rounded =
        Problem.minimize(new long[][] {{base + 3, base + 1}, {base + 1, base + 3}}).solve();
    assertThat(rounded.isExact()).isFalse();
    assertThat(rounded.errorBound()).isGreaterThanOrEqualTo(4);
    Stability filler =
        Problem.minimize(new long[][] {{1, Long.MAX_VALUE, 7}, {2, 4, Long.MAX_VALUE}})
            .solve()
            .stability();
    assertThat(filler.interval(0, 1).lower()).isEqualTo(3);
    assertThat(filler.isUnique()).isTrue();
    assertThat(Problem.maximize(new long[][] {{1L << 50, 1}, {2, 3}}).solve().isExact()).isTrue();
  }

  @Test
  void aRowThatDropsOutChangesOneCellAndOneThatMovesTwo() {
    assertThat(
            Problem.minimize(new double[][] {{0, 3}})
                .withUnassignedCost(2)
                .solve()
                .radius()
                .value())
        .isEqualTo(1.5);
  }
}
