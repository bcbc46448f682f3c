package dev.leeway;

import static dev.leeway.Agreement.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.leeway.internal.model.Models;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SparseTest {
  @ParameterizedTest
  @EnumSource
  void sparseAndDenseFormsGiveEqualTotalsAndMargins(SparseFamilies family) {
    Problem square = family.problem(600, 600);
    Problem tall = family.problem(620, 600);
    Problem[] problems = {
      square,
      family.problem(600, 611),
      square.withUnassignedCost(square.solve().total() / 300),
      tall.withUnassignedCost(1e5),
      tall.withPartialPlans()
    };
    for (Problem problem : problems) {
      assertThat(problem.model().table().isDense()).isFalse();
      Stability sparse = problem.solve().stability();
      Stability dense = new Problem(Models.dense(problem.model())).solve().stability();
      double bound = sparse.errorBound() + dense.errorBound();
      assertWithin("the total", sparse.solution().total(), dense.solution().total(), bound);
      for (int row = 0; row < problem.rows(); row++) {
        for (int column : problem.allowedColumns(row)) {
          assertWithin(
              "cell " + row + ", " + column,
              sparse.margin(row, column),
              dense.margin(row, column),
              bound);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void problemsThatNeedTheAuctionAndHubsAgreeWithThePlainMethod(SparseFamilies family) {
    Problem square = family.problem(3000, 3000);
    PlainReference.assertMarginsAgree(square.solve(), 6);
    PlainReference.assertMarginsAgree(family.problem(3000, 3003).solve(), 3);
    PlainReference.assertMarginsAgree(family.problem(3000, 3100).solve(), 3);
    PlainReference.assertMarginsAgree(
        family.problem(3010, 3000).withUnassignedCost(1e5).solve(), 3);
  }

  @ParameterizedTest
  @EnumSource
  void longPathsNeitherOverflowTheStackNorTakeQuadraticWork(SparseFamilies family) {
    int rows = 40_000;
    Solution best = family.problem(rows, rows).solve();
    assertThat(Certificate.verify(best)).isTrue();
    assertThat(best.solved().assignment().effort()).isLessThan(10_000L * rows);
  }

  @ParameterizedTest
  @CsvSource({"RANDOM, 0, 260", "RANDOM_REAL, 0, 310", "RANDOM, 10, 330", "HEAVY_TAILS, 0, 800"})
  void theLastBiddersDoNotWanderOnAnyNumberOfThreads(SparseFamilies family, int spare, long most) {
    int rows = 60_000;
    Problem problem = family.problem(rows, rows + spare);
    Solution alone = problem.solve(Options.defaults().withThreads(1));
    Solution shared = family.problem(rows, rows + spare).solve(Options.defaults().withThreads(3));
    assertThat(Certificate.verify(alone)).isTrue();
    assertThat(shared.solved().optimum().columnPotentials())
        .isEqualTo(alone.solved().optimum().columnPotentials());
    assertThat(alone.solved().assignment().effort() / rows).isLessThan(most);
  }

  @ParameterizedTest
  @CsvSource({"RANDOM, 7000, 200", "GRID, 0.9, 210", "RANDOM_TIES, 1, 150"})
  void rowsThatMayStayOutNeedNoMoreBids(SparseFamilies family, double unassigned, long most) {
    int rows = 30_000;
    Solution best = family.problem(rows, rows).withUnassignedCost(unassigned).solve();
    assertThat(Certificate.verify(best)).isTrue();
    assertThat(best.solved().assignment().effort() / rows).isLessThan(most);
  }

  @Test
  void everyAssignedMarginOfARingIsTheGapToItsOnlyOtherPlan() {
    int rows = 100_000;
    Problem ring = SparseFamilies.RING.problem(rows, rows);
    double gap =
        Math.abs(
            IntStream.range(0, rows)
                .mapToDouble(row -> ring.cost(row, row) - ring.cost(row, (row + 1) % rows))
                .sum());
    Solution best = ring.solve();
    Stability stability = best.stability(Cells.ASSIGNED);
    assertThat(
            IntStream.range(0, rows)
                .mapToDouble(row -> stability.margin(row, best.columnOf(row)))
                .distinct())
        .containsExactly(gap);
    assertThat(best.radius().value()).isEqualTo(gap / (2 * rows));
    assertThat(best.explain(5, best.columnOf(5)).moves()).hasSize(rows);
  }

  @Test
  void aSmallConflictIsFoundInALargeProblem() {
    int rows = 20_000;
    Problem random = SparseFamilies.RANDOM.problem(rows, rows);
    Problem.Builder builder = Problem.builder(Objective.MINIMIZE, rows, rows);
    for (int row = 0; row < rows; row++) {
      for (int column : random.allowedColumns(row)) {
        if (column < 100 || column > 102) {
          builder.allow(row, column, random.cost(row, column));
        }
      }
    }
    builder.allow(7, 100, 1).allow(7, 101, 1).allow(9, 101, 1).allow(9, 102, 1);
    InfeasibleException conflict =
        catchThrowableOfType(InfeasibleException.class, builder.build()::solve);
    assertThat(conflict)
        .hasMessage("no plan exists: columns [100, 101, 102] compete for rows [7, 9]");
  }
}
