package dev.leeway;

import static dev.leeway.Agreement.assertWithin;
import static dev.leeway.QuotaPlans.forFeasibleCases;
import static dev.leeway.QuotaPlans.nearest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.leeway.Case.Numbers;
import dev.leeway.QuotaPlans.Entry;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every answer against all plans of tiny problems, over bounds, amounts, variants and senses. */
class CapacityEnumerationTest {
  private static final int CASES = Integer.getInteger("leeway.cases", 300);

  @ParameterizedTest
  @EnumSource
  void thePlanIsOptimalAndProved(Numbers numbers) {
    forFeasibleCases(
        numbers,
        1,
        2 * CASES,
        (all, best) -> {
          Entry own = all.find(best);
          assertWithin("the excess", nearest(all.excess(own)), 0, best.errorBound());
          assertWithin("the total", best.total(), all.toUser(own.total()), 0);
          if (Math.abs(best.total()) < Double.MAX_VALUE) {
            assertThat(best.errorBound()).isLessThanOrEqualTo(numbers.isExact() ? 0 : 1e-4);
          }
          assertThat(best.units()).isEqualTo(own.units());
          assertThat(Certificate.verify(best)).isTrue();
        });
  }

  @Test
  void aConflictCountsWhatIsNeededAndWhatIsOffered() {
    SplittableRandom random = new SplittableRandom(2);
    int infeasible = 0;
    for (int index = 0; index < 5 * CASES; index++) {
      QuotaPlans all = new QuotaPlans(Quotas.random(random, Numbers.WHOLE));
      if (all.plans.isEmpty()) {
        infeasible++;
        Problem problem = all.given.problem();
        Agreement.check(
            all.given,
            () -> assertTrue(all, catchThrowableOfType(InfeasibleException.class, problem::solve)));
      }
    }
    assertThat(infeasible).isGreaterThan(CASES / 2);
  }

  private static void assertTrue(QuotaPlans all, InfeasibleException conflict) {
    assertThat(conflict.needed()).isGreaterThan(conflict.offered());
    for (int[] cell : conflict.requiredCells()) {
      assertThat(all.given.requires(cell[0], cell[1])).isTrue();
    }
    if (conflict.requiredCells().length > 0) {
      return;
    }
    Case plain = all.given.plain();
    boolean ofRows = conflict.rowsAreInNeed();
    int[] needy = ofRows ? conflict.rows() : conflict.columns();
    boolean filled =
        plain.unassigned() == null && !plain.partial() && all.places(ofRows) <= all.places(!ofRows);
    Capacity[] capacities = ofRows ? all.given.rows() : all.given.columns();
    long needed =
        Arrays.stream(needy)
            .mapToLong(at -> Math.max(capacities[at].least(), filled ? all.places(ofRows, at) : 0))
            .sum();
    assertThat(conflict.needed()).isLessThanOrEqualTo(needed);
    long offered = 0;
    for (int other = 0; other < (ofRows ? plain.columns() : plain.rows()); other++) {
      int line = other;
      long cells =
          Arrays.stream(needy)
              .filter(at -> plain.allows(ofRows ? at : line, ofRows ? line : at))
              .count();
      assertThat(Arrays.binarySearch(ofRows ? conflict.columns() : conflict.rows(), line) >= 0)
          .isEqualTo(cells > 0);
      offered += Math.min(all.places(!ofRows, line), all.given.amounts() ? 1000 * cells : cells);
    }
    assertThat(conflict.offered()).isEqualTo(offered);
  }

  @ParameterizedTest
  @EnumSource
  void everyMethodGivesTheIntervalsOfTheDefinition(Numbers numbers) {
    forFeasibleCases(
        numbers,
        3,
        CASES,
        (all, best) -> {
          Solution paper = best.problem().solve(Options.defaults().withMethod(Method.REOPTIMIZE));
          assertThat(paper).isEqualTo(best);
          for (Solution solution : List.of(best, paper)) {
            assertIntervals(all, solution.stability());
            assertIntervals(all, solution.stability(Cells.ASSIGNED));
            assertIntervals(all, solution.stabilityWithin(0));
            assertIntervals(all, solution.stabilityWithin(numbers == Numbers.WHOLE ? 11 : 1));
          }
        });
  }

  private static void assertIntervals(QuotaPlans all, Stability stability) {
    Solution best = stability.solution();
    Entry own = all.find(best);
    double bound = stability.errorBound();
    assertThat(bound).isLessThan(1e-4);
    double most = stability.within().orElse(Double.POSITIVE_INFINITY);
    for (int row = 0; row < best.problem().rows(); row++) {
      for (int column : best.problem().allowedColumns(row)) {
        String cell = "cell " + row + ", " + column + " within " + most;
        double margin = all.margin(own, row, column);
        if (bound == 0 || !(Math.abs(margin - most) <= bound)) {
          boolean wanted = stability.cells() == Cells.ALL || best.amount(row, column) > 0;
          assertThat(stability.covers(row, column)).as(cell).isEqualTo(wanted && margin <= most);
        }
        if (stability.covers(row, column)) {
          assertWithin(cell, stability.margin(row, column), margin, bound);
          assertWithin(
              cell, stability.interval(row, column), all.interval(own, row, column), bound);
        }
      }
    }
    if (bound == 0) {
      assertThat(stability.isUnique())
          .isEqualTo(all.plans.size() == 1 || all.excess(all.plans.get(1)).signum() > 0);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TIES", "WHOLE", "DECIMAL_WITH_FILLERS"})
  void aRowsMarginIsThePriceOfItsDroppingOutOrComingIn(Numbers numbers) {
    forFeasibleCases(
        numbers,
        4,
        CASES,
        (all, best) -> {
          Stability stability = best.stability();
          for (int row = 0; row < best.problem().rows(); row++) {
            int line = row;
            double margin =
                nearest(all.leastExcess(plan -> plan.ofRow(line) != best.unitsOfRow(line)));
            assertWithin("row " + row, stability.rowMargin(row), margin, stability.errorBound());
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void anExplanationLeadsToThePlanBeyondTheNearerEnd(Numbers numbers) {
    forFeasibleCases(
        numbers,
        5,
        CASES,
        (all, best) -> {
          for (int row = 0; row < best.problem().rows(); row++) {
            for (int column : best.problem().allowedColumns(row)) {
              assertExplained(all, best, row, column);
            }
          }
        });
  }

  private static void assertExplained(QuotaPlans all, Solution best, int row, int column) {
    Explanation explanation = best.explain(row, column);
    Entry own = all.find(best);
    String cell = "cell " + row + ", " + column;
    double bound = explanation.errorBound();
    double margin = all.margin(own, row, column);
    assertWithin(cell, explanation.margin(), margin, bound);
    assertWithin(cell, explanation.interval(), all.interval(own, row, column), bound);
    assertThat(explanation.alternative().isPresent()).isEqualTo(Double.isFinite(margin));
    if (explanation.alternative().isPresent()) {
      Plan other = explanation.alternative().get();
      Entry entry = all.find(other);
      assertWithin(cell, other.total(), all.toUser(entry.total()), 0);
      assertThat(Math.abs(other.amount(row, column) - best.amount(row, column)))
          .isEqualTo(explanation.amount())
          .isPositive();
      BigDecimal units = BigDecimal.valueOf(explanation.amount());
      assertWithin(
          cell, nearest(all.excess(entry).divide(units, QuotaPlans.DIGITS)), margin, bound);
      long[][] moved = Arrays.stream(own.amounts()).map(long[]::clone).toArray(long[][]::new);
      explanation.moves().forEach(move -> make(move, explanation.amount(), moved));
      assertThat(moved).isDeepEqualTo(entry.amounts());
      other.movesTo(best, (move, amount) -> make(move, amount, moved));
      assertThat(moved).isDeepEqualTo(own.amounts());
    }
  }

  private static void make(Move move, long amount, long[][] amounts) {
    if (move.from() >= 0) {
      amounts[move.row()][move.from()] -= amount;
    }
    if (move.to() >= 0) {
      amounts[move.row()][move.to()] += amount;
    }
  }

  @ParameterizedTest
  @EnumSource
  void theRadiusAndTheRankingFollowFromAllPlans(Numbers numbers) {
    forFeasibleCases(
        numbers,
        6,
        CASES,
        (all, best) -> {
          Entry own = all.find(best);
          double bound = best.stability().errorBound();
          double least =
              all.plans.stream().mapToDouble(plan -> all.ratio(plan, own)).min().orElse(0);
          Radius radius = best.radius();
          assertWithin("the radius", radius.value(), least, bound);
          radius
              .rival()
              .ifPresent(
                  rival ->
                      assertWithin("its rival", all.ratio(all.find(rival), own), least, bound));
          if (!all.given.amounts()) {
            List<Plan> ranked = best.ranking().limit(40).toList();
            assertThat(ranked).hasSize(Math.min(40, all.plans.size())).doesNotHaveDuplicates();
            for (int rank = 0; rank < ranked.size(); rank++) {
              double total = all.toUser(all.plans.get(rank).total());
              assertWithin("rank " + rank, ranked.get(rank).total(), total, bound);
              assertWithin(
                  "rank " + rank, all.toUser(all.find(ranked.get(rank)).total()), total, bound);
            }
          }
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"TIES", "WHOLE", "DECIMAL", "WHOLE_WITH_FILLERS"})
  void theValueOfAPlaceIsWhatSolvingAgainGives(Numbers numbers) {
    forFeasibleCases(
        numbers,
        7,
        CASES,
        (all, best) -> {
          PlaceValues values = best.placeValues();
          IntStream.range(0, best.problem().rows())
              .forEach(row -> assertValue(all, true, row, values.ofRow(row)));
          IntStream.range(0, best.problem().columns())
              .forEach(column -> assertValue(all, false, column, values.ofColumn(column)));
        });
  }

  private static void assertValue(QuotaPlans all, boolean ofRow, int line, PlaceValue value) {
    Capacity given = (ofRow ? all.given.rows() : all.given.columns())[line];
    for (int step : new int[] {1, -1}) {
      String what = (ofRow ? "row " : "column ") + line + " by " + step;
      long most = given.isBounded() ? given.most() + step : given.most();
      List<Entry> plans =
          most < given.least()
              ? List.of()
              : new QuotaPlans(
                      all.given.withCapacity(ofRow, line, Capacity.between(given.least(), most)))
                  .plans;
      OptionalDouble change = step > 0 ? value.oneMore() : value.oneLess();
      assertThat(change.isEmpty()).as(what).isEqualTo(plans.isEmpty());
      if (change.isPresent()) {
        assertWithin(what, change.getAsDouble(), all.toUser(all.excess(plans.get(0))), 0);
      }
      if (change.isPresent() && all.given.plain().unassigned() == null) {
        assertThat((long) (step > 0 ? value.unitsWithOneMore() : value.unitsWithOneLess()))
            .as(what)
            .isEqualTo(plans.get(0).units() - all.plans.get(0).units());
      }
    }
  }
}
