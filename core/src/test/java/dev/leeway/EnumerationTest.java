package dev.leeway;

import static dev.leeway.Agreement.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.leeway.Case.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Small problems of every kind, in both storages, against the list of all their plans. */
class EnumerationTest {
  private static final int CASES = Integer.getInteger("leeway.cases", 400);

  private interface Property {
    void holds(Case given, Enumeration all, Solution best);
  }

  private static void forFeasibleCases(Numbers numbers, long seed, Property property) {
    SplittableRandom random = new SplittableRandom(seed + 100L * numbers.ordinal());
    int feasible = 0;
    for (int index = 0; index < CASES; index++) {
      Case given = Case.random(random, numbers, 5);
      Enumeration all = new Enumeration(given);
      if (all.count() > 0) {
        feasible++;
        Agreement.check(given, () -> property.holds(given, all, given.problem().solve()));
        Agreement.check(
            "sparse " + given,
            () -> property.holds(given, all, Agreement.sparse(given.problem()).solve()));
      }
    }
    assertThat(feasible).isGreaterThan(CASES / 2);
  }

  @ParameterizedTest
  @EnumSource
  void thePlanIsOptimalAndProved(Numbers numbers) {
    forFeasibleCases(
        numbers,
        1,
        (given, all, best) -> {
          assertWithin("the excess", all.excess(best.toArray()), 0, best.errorBound());
          assertWithin("the total", best.total(), all.total(best.toArray()), 0);
          if (Math.abs(best.total()) < Double.MAX_VALUE && numbers.isExact()) {
            assertThat(best.isExact()).isTrue();
          }
          assertThat(best.errorBound() == 0).isEqualTo(best.isExact());
          assertThat(best.errorBound())
              .isGreaterThanOrEqualTo(all.overflow())
              .isLessThanOrEqualTo(1e-5 + 1.001 * all.overflow());
          assertThat(Certificate.verify(best)).isTrue();
          for (int row = 0; row < given.rows(); row++) {
            assertThat(best.columnOf(row) < 0 ? row : best.rowOf(best.columnOf(row)))
                .isEqualTo(row);
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void everyMethodGivesTheMarginsOfTheDefinition(Numbers numbers) {
    forFeasibleCases(
        numbers,
        2,
        (given, all, best) -> {
          Solution paper = best.problem().solve(Options.defaults().withMethod(Method.REOPTIMIZE));
          assertThat(paper.toArray()).containsExactly(best.toArray());
          for (Cells cells : Cells.values()) {
            assertMargins(given, all, best.stability(cells));
            assertMargins(given, all, paper.stability(cells));
          }
        });
  }

  static void assertMargins(Case given, Enumeration all, Stability stability) {
    double bound = stability.errorBound();
    assertThat(bound == 0).isEqualTo(stability.isExact());
    assertThat(bound).isLessThan(1e-5);
    double least = Double.POSITIVE_INFINITY;
    double[] copied = new double[given.columns()];
    for (int row = 0; row < given.rows(); row++) {
      stability.copyMargins(row, copied);
      for (int column = 0; column < copied.length; column++) {
        boolean assigned = stability.solution().columnOf(row) == column;
        least =
            given.allows(row, column) ? Math.min(least, all.margin(row, column, assigned)) : least;
        if (given.allows(row, column) && (assigned || stability.cells() == Cells.ALL)) {
          String cell = "cell " + row + ", " + column;
          assertWithin(
              cell, stability.margin(row, column), all.margin(row, column, assigned), bound);
          assertWithin(
              cell, stability.interval(row, column), all.interval(row, column, assigned), bound);
          assertWithin(cell + ", copied,", copied[column], stability.margin(row, column), 0);
          assertThat(stability.interval(row, column).contains(given.costs()[row][column])).isTrue();
        } else {
          assertThat(copied[column]).isNaN();
        }
      }
    }
    assertThat(stability.isUnique()).isEqualTo(least > bound);
  }

  @ParameterizedTest
  @EnumSource
  void anExplanationLeadsToTheBestPlanThatTreatsTheCellTheOtherWay(Numbers numbers) {
    forFeasibleCases(
        numbers,
        3,
        (given, all, best) -> {
          for (int row = 0; row < given.rows(); row++) {
            for (int column : best.problem().allowedColumns(row)) {
              assertExplained(all, best, row, column);
            }
          }
        });
  }

  private static void assertExplained(Enumeration all, Solution best, int row, int column) {
    Explanation explanation = best.explain(row, column);
    boolean assigned = best.columnOf(row) == column;
    double margin = all.margin(row, column, assigned);
    double bound = explanation.errorBound();
    assertWithin("the margin", explanation.margin(), margin, bound);
    assertWithin(
        "the interval", explanation.interval(), all.interval(row, column, assigned), bound);
    assertThat(explanation.alternative().isPresent()).isEqualTo(Double.isFinite(margin));
    if (explanation.alternative().isPresent()) {
      Plan other = explanation.alternative().get();
      int[] moved = best.toArray();
      for (Move move : explanation.moves()) {
        assertThat(move.from()).isEqualTo(moved[move.row()]).isNotEqualTo(move.to());
        moved[move.row()] = move.to();
      }
      assertThat(explanation.moves().get(0).row()).isEqualTo(row);
      assertThat(other.toArray()).containsExactly(moved);
      assertThat(other.columnOf(row) == column).isNotEqualTo(assigned);
      assertWithin("its excess", all.excess(moved), margin, bound);
      assertWithin("its total", other.total(), all.total(moved), 0);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theRankingListsEveryPlanOnceInOrder(Numbers numbers) {
    forFeasibleCases(
        numbers,
        4,
        (given, all, best) -> {
          List<Plan> ranked = best.ranking().limit(130).toList();
          assertThat(ranked).hasSize(Math.min(130, all.count())).first().isSameAs(best);
          assertThat(ranked.stream().map(plan -> Arrays.toString(plan.toArray())))
              .doesNotHaveDuplicates();
          for (int rank = 0; rank < ranked.size(); rank++) {
            Plan plan = ranked.get(rank);
            assertWithin("rank " + rank, plan.total(), all.total(rank), best.errorBound());
            assertWithin("its plan", all.total(plan.toArray()), plan.total(), best.errorBound());
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void theRadiusIsTheLeastExcessForEachChangedCell(Numbers numbers) {
    forFeasibleCases(
        numbers,
        5,
        (given, all, best) -> {
          Radius radius = best.radius();
          assertWithin("the radius", radius.value(), all.radius(best.toArray()), best.errorBound());
          assertThat(radius.rival().isPresent()).isEqualTo(all.count() > 1);
          radius
              .rival()
              .ifPresent(
                  rival ->
                      assertWithin(
                          "the rival's ratio",
                          all.ratio(rival.toArray(), best.toArray()),
                          radius.value(),
                          best.errorBound()));
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"TIES", "WHOLE"})
  void thePlanIsOptimalAtAnEndAndNotJustBeyond(Numbers numbers) {
    forFeasibleCases(
        numbers,
        6,
        (given, all, best) -> {
          if (given.rows() == 0) {
            return;
          }
          int row = all.count() % given.rows();
          Stability stability = best.stability();
          for (int column : best.problem().allowedColumns(row)) {
            Interval interval = stability.interval(row, column);
            for (int side : new int[] {-1, 1}) {
              double end = side < 0 ? interval.lower() : interval.upper();
              double inside = Double.isFinite(end) ? end : side * 1e4;
              assertThat(
                      new Enumeration(given.withCost(row, column, inside)).excess(best.toArray()))
                  .isZero();
              if (Double.isFinite(end)) {
                assertThat(
                        new Enumeration(given.withCost(row, column, end + side / 64.0))
                            .excess(best.toArray()))
                    .isPositive();
              }
            }
          }
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"TIES", "REAL"})
  void aProblemWithNoPlanNamesATrueConflict(Numbers numbers) {
    SplittableRandom random = new SplittableRandom(7);
    int infeasible = 0;
    for (int index = 0; index < 4 * CASES; index++) {
      Case given = Case.random(random, numbers, 5);
      if (new Enumeration(given).count() == 0) {
        infeasible++;
        for (Problem problem : List.of(given.problem(), Agreement.sparse(given.problem()))) {
          Agreement.check(
              given,
              () ->
                  Agreement.assertTrueConflict(
                      given, catchThrowableOfType(InfeasibleException.class, problem::solve)));
        }
      }
    }
    assertThat(infeasible).isGreaterThan(CASES / 10);
  }
}
