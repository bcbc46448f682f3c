package dev.leeway;

import static dev.leeway.Agreement.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.internal.alternative.Ranking;
import dev.leeway.internal.margin.dense.DistanceTable;
import dev.leeway.internal.model.Models;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Dense problems that are large enough for lists, rescans, the auction, repair and threads. */
class DenseTest {
  private static void assertAgreesWithPlainMethod(Problem problem, int samples) {
    Solution best = problem.solve();
    Solution plain = PlainReference.solve(problem);
    assertWithin("the total", best.total(), plain.total(), best.errorBound() + plain.errorBound());
    assertThat(best.isExact()).isEqualTo(plain.isExact());
    PlainReference.assertMarginsAgree(best, samples);
  }

  @ParameterizedTest
  @EnumSource
  void squareProblemsAgreeWithThePlainMethod(Families family) {
    for (int size : new int[] {37, 101, 453}) {
      assertAgreesWithPlainMethod(Problem.minimize(family.costs(size, size)), 60);
    }
  }

  @ParameterizedTest
  @EnumSource
  void wideAndTallProblemsAgreeWithThePlainMethod(Families family) {
    assertAgreesWithPlainMethod(Problem.minimize(family.costs(290, 301)), 40);
    assertAgreesWithPlainMethod(Problem.minimize(family.costs(523, 200)), 40);
  }

  @ParameterizedTest
  @EnumSource
  void optionalRowsAgreeWithThePlainMethod(Families family) {
    for (int rows : new int[] {270, 330}) {
      Problem problem = Problem.minimize(family.costs(rows, 300));
      Solution full = problem.solve();
      double[] held =
          IntStream.range(0, rows)
              .filter(row -> full.columnOf(row) >= 0)
              .mapToDouble(row -> problem.cost(row, full.columnOf(row)))
              .sorted()
              .toArray();
      assertAgreesWithPlainMethod(problem.withUnassignedCost(held[held.length * 4 / 5]), 40);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"UNIFORM", "WHOLE_SHIFTED", "PRODUCT"})
  void partialPlansAreThoseOfAnUnassignedCostTooHighToPay(Families family) {
    double[][] costs = family.costs(300, 300);
    for (int row = 0; row < 180; row++) {
      Arrays.fill(costs[row], 130, 300, Double.POSITIVE_INFINITY);
    }
    Solution partial = Problem.minimize(costs).withPartialPlans().solve();
    Solution optional = PlainReference.solve(Problem.minimize(costs).withUnassignedCost(1e9));
    assertThat(partial.pairs()).isEqualTo(250);
    assertWithin("the total", partial.total() + 50e9, optional.total(), 2 * optional.errorBound());
    PlainReference.assertMarginsAgree(partial, 60);
  }

  @ParameterizedTest
  @EnumSource
  void everyMarginOfTheTableIsThatOfASeparateSearch(Families family) {
    Problem problem = Problem.minimize(family.costs(200, 200 + family.ordinal() % 2 * 9));
    Stability table = problem.solve().stability();
    Stability searched = Agreement.sparse(problem).solve().stability();
    double bound = table.errorBound() + searched.errorBound();
    for (int row = 0; row < problem.rows(); row++) {
      for (int column : problem.allowedColumns(row)) {
        // A tied cell has the margin zero whether it is assigned or not.
        assertWithin(
            "cell " + row + ", " + column,
            table.margin(row, column),
            searched.margin(row, column),
            bound);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "UNIFORM",
        "GEOMETRIC",
        "CLUSTERED",
        "LINE",
        "TIES",
        "CLEAR_FAVOURITES",
        "BARELY_MOVED"
      })
  void theThreadCountChangesNoBit(Families family) {
    Problem problem = Problem.minimize(family.costs(700, 700));
    List<Long> prints =
        IntStream.of(1, 2, 5)
            .mapToObj(
                threads -> Fingerprint.of(problem.solve(Options.defaults().withThreads(threads))))
            .toList();
    assertThat(prints).containsOnly(prints.get(0));
  }

  @ParameterizedTest
  @CsvSource({"3, 3", "20, 20", "100, 100", "500, 500", "40, 900", "900, 40"})
  void whereAllCostsAreEqualEachRowTakesItsOwnColumn(int rows, int columns) {
    int[] expected = IntStream.range(0, rows).map(row -> row < columns ? row : -1).toArray();
    double[][] costs = Families.table(rows, columns, (row, column) -> 0.1);
    assertThat(Problem.minimize(costs).solve().toArray()).containsExactly(expected);
    assertThat(Problem.maximize(costs).solve().toArray()).containsExactly(expected);
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "UNIFORM",
        "INTEGER",
        "GEOMETRIC",
        "SHIFTED",
        "LOW_RANK",
        "SEPARABLE",
        "PRODUCT",
        "LINE"
      })
  void theWorkStaysFarBelowCubic(Families family) {
    int size = 800;
    Solution best = Problem.minimize(family.costs(size, size)).solve();
    assertThat(best.solved().assignment().effort()).isLessThan(100L * size * size);
    assertThat(((DistanceTable) best.stability().margins().ends()).steps())
        .isLessThan((long) size * size / 3);
  }

  @ParameterizedTest
  @EnumSource(names = {"UNIFORM", "WHOLE_SHIFTED", "CLUSTERED", "PRODUCT", "HALF_FORBIDDEN"})
  void movingEveryCostByTheRadiusTiesTheRivalAndBeatsNothing(Families family) {
    double[][] costs = family.costs(200, 207);
    Solution best = Problem.minimize(costs).solve();
    Radius radius = best.radius();
    double[][] worst =
        Families.table(
            200,
            207,
            (row, column) ->
                costs[row][column] + (best.columnOf(row) == column ? 1 : -1) * radius.value());
    Solution moved = PlainReference.solve(Problem.minimize(worst));
    Plan rival = radius.rival().orElseThrow();
    double bound = Math.max(moved.errorBound(), Double.MIN_VALUE);
    assertWithin("the old plan", best.total() + 200 * radius.value(), moved.total(), bound);
    assertWithin(
        "the rival",
        IntStream.range(0, 200).mapToDouble(row -> worst[row][rival.columnOf(row)]).sum(),
        moved.total(),
        bound);
    assertThat(rival.toArray()).isNotEqualTo(best.toArray());
  }

  @Test
  void theRankingNeedsFewSearchesAndIsTheSameOverShortlistsAndWholeRows() {
    Problem problem = Problem.minimize(Families.WHOLE_SHIFTED.costs(60, 63));
    List<Double> listed = problem.solve().ranking().limit(300).map(Plan::total).toList();
    assertThat(listed)
        .isSorted()
        .isEqualTo(
            Agreement.sparse(problem).solve().ranking().limit(300).map(Plan::total).toList());
    Ranking ranking =
        new Ranking(
            Problem.minimize(Families.UNIFORM.costs(100, 100)).solve().solved().assignment(),
            Workers.ALONE);
    assertThat(IntStream.range(0, 200).mapToObj(rank -> ranking.next())).doesNotContainNull();
    assertThat(ranking.expansions()).isLessThan(20L * 100 * 100);
  }

  @Test
  void aMostlyForbiddenTableIsStoredSparselyAndSolvedAlike() {
    double[][] costs = Families.INTEGER.costs(400, 400);
    Problem problem =
        Problem.minimize(
            Families.table(
                400,
                400,
                (row, column) ->
                    row == column || costs[column][row] < 30
                        ? costs[row][column]
                        : Double.POSITIVE_INFINITY));
    assertThat(problem.model().table().isDense()).isFalse();
    Solution dense = new Problem(Models.dense(problem.model())).solve();
    assertThat(problem.solve().total()).isEqualTo(dense.total());
    PlainReference.assertMarginsAgree(dense, 50);
  }
}
