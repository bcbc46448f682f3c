package dev.leeway;

import static dev.leeway.Agreement.assertWithin;
import static dev.leeway.QuotaPlans.forFeasibleCases;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.Case.Numbers;
import dev.leeway.QuotaPlans.Entry;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits, required cells, tie-breaks and lotteries. */
class RulesTest {
  private static final int CASES = Integer.getInteger("leeway.cases", 400);

  /** Small whole numbers, or tenths for a decimal case. */
  static double[][] secondTable(SplittableRandom random, Case plain) {
    double[][] table = new double[plain.rows()][plain.columns()];
    for (double[] row : table) {
      Arrays.setAll(row, column -> random.nextInt(-3, 5) / (plain.decimal() ? 10.0 : 1));
    }
    return table;
  }

  @ParameterizedTest
  @EnumSource(names = {"TIES", "DECIMAL", "WHOLE_WITH_FILLERS"})
  void aTieBreakGivesTheBestSlopeAmongTheBestPlansAndALotKeepsIt(Numbers numbers) {
    SplittableRandom random = new SplittableRandom(1);
    forFeasibleCases(
        numbers,
        1,
        2 * CASES,
        (all, first) -> {
          double[][] second = secondTable(random, all.given.plain());
          Direction direction = Direction.of(second);
          BigDecimal slope =
              all.plans.stream()
                  .filter(plan -> all.excess(plan).signum() == 0)
                  .map(plan -> all.sum(plan, second))
                  .min(Comparator.naturalOrder())
                  .orElseThrow();
          Problem problem = first.problem().withTieBreak(direction);
          for (Solution best :
              new Solution[] {problem.solve(), problem.withSeed(random.nextLong()).solve()}) {
            assertThat(all.excess(all.find(best))).isZero();
            assertWithin("the slope", best.slope(direction), all.toUser(slope), 0);
            assertThat(all.sum(all.find(best), second)).isEqualByComparingTo(slope);
            assertThat(best.isExact()).isEqualTo(first.isExact());
            assertThat(Certificate.verify(best)).isTrue();
          }
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 50, 5000})
  void aTieBreakOnALargeTableIsWhatAHeavyWeightGives(int costs) {
    SplittableRandom random = new SplittableRandom(costs);
    for (int[] shape : new int[][] {{300, 300}, {280, 330}, {330, 280}}) {
      double[][] first = new double[shape[0]][shape[1]];
      double[][] second = new double[shape[0]][shape[1]];
      double[][] both = new double[shape[0]][shape[1]];
      for (int row = 0; row < shape[0]; row++) {
        for (int column = 0; column < shape[1]; column++) {
          first[row][column] = random.nextInt(costs);
          second[row][column] = random.nextInt(1000);
          both[row][column] = 1e6 * first[row][column] + second[row][column];
        }
      }
      Direction direction = Direction.of(second);
      for (Capacity seats : new Capacity[] {Capacity.atMost(1), Capacity.atMost(3)}) {
        Solution best =
            Problem.minimize(first).withColumnCapacity(seats).withTieBreak(direction).solve();
        assertThat(1e6 * best.total() + best.slope(direction))
            .isEqualTo(Problem.minimize(both).withColumnCapacity(seats).solve().total());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void rowsThatAreAlikeHaveEqualChances(int seats) {
    int rows = 6;
    int draws = 3000;
    double[][] costs = new double[rows][];
    Arrays.fill(costs, new double[] {1, 2});
    Problem problem = Problem.minimize(costs).withColumnCapacity(Capacity.atMost(seats));
    int[][] wins = new int[rows][2];
    for (int seed = 0; seed < draws; seed++) {
      Solution drawn = problem.withSeed(seed).solve();
      for (int column = 0; column < 2; column++) {
        for (int row : drawn.rowsOf(column)) {
          wins[row][column]++;
        }
      }
    }
    double expected = draws * (double) seats / rows;
    for (int[] ofRow : wins) {
      assertThat(ofRow[0] + 0.0).isBetween(expected - 90, expected + 90);
      assertThat(ofRow[1] + 0.0).isBetween(expected - 90, expected + 90);
    }
    assertThat(problem.withSeed(7).solve()).isEqualTo(problem.withSeed(7).solve());
  }

  @ParameterizedTest
  @EnumSource(names = {"TIES", "WHOLE", "REAL", "DECIMAL_WITH_FILLERS"})
  void theTightestLimitMakesTheWorstPairAsGoodAsPossibleAndThenTheTotal(Numbers numbers) {
    forFeasibleCases(
        numbers,
        2,
        CASES,
        (all, first) -> {
          if (first.problem().variant() == Variant.UNASSIGNED_COST) {
            assertThatThrownBy(() -> first.problem().withTightestLimit(Options.defaults()))
                .hasMessageContaining("exclude each other");
            return;
          }
          Entry wanted =
              all.plans.stream()
                  .min(Comparator.comparingDouble(plan -> worst(all, plan)))
                  .orElseThrow();
          Solution best = first.problem().withTightestLimit(Options.defaults()).solve();
          assertThat(worst(all, all.find(best))).isEqualTo(worst(all, wanted));
          assertWithin("the total", best.total(), all.toUser(wanted.total()), best.errorBound());
          assertThat(
                  all.sign * best.problem().limit().orElse(all.sign * Double.NEGATIVE_INFINITY)
                      + 0.0)
              .isEqualTo(worst(all, wanted));
        });
  }

  private static double worst(QuotaPlans all, Entry plan) {
    double worst = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < plan.amounts().length; row++) {
      for (int column = 0; column < plan.amounts()[row].length; column++) {
        if (plan.amounts()[row][column] > 0) {
          worst = Math.max(worst, all.sign * all.given.plain().costs()[row][column] + 0.0);
        }
      }
    }
    return worst;
  }

  @Test
  void theTightestLimitOfALargeTableLeavesAPlanAndNoTighterOneDoes() {
    SplittableRandom random = new SplittableRandom(3);
    double[][] from = new double[400][];
    double[][] to = new double[400][];
    Arrays.setAll(from, at -> random.doubles(2).toArray());
    Arrays.setAll(to, at -> random.doubles(2).toArray());
    for (Problem problem :
        new Problem[] {
          Problem.minimize(Families.UNIFORM.costs(400, 400)),
          Problem.between(from, to, Metric.EUCLIDEAN),
          Problem.between(from, Arrays.copyOf(to, 200), Metric.EUCLIDEAN)
              .withColumnCapacity(Capacity.atMost(2))
        }) {
      Problem tight = problem.withTightestLimit(Options.defaults());
      assertThat(tight.solve().pairs()).isEqualTo(400);
      assertThatThrownBy(problem.withLimit(Math.nextDown(tight.limit().orElseThrow()))::solve)
          .isInstanceOf(InfeasibleException.class);
    }
  }

  @Test
  void limitsAndForbiddenCellsAreCellsThatWereNeverAllowed() {
    SplittableRandom random = new SplittableRandom(4);
    forFeasibleCases(
        Numbers.WHOLE,
        4,
        CASES,
        (all, first) -> {
          Case plain = all.given.plain();
          int limit = all.sign > 0 ? 30 : -10;
          Problem ruled = first.problem().withLimit(limit);
          for (int cell = 0; cell < plain.rows() * plain.columns(); cell++) {
            int row = cell / plain.columns();
            int column = cell % plain.columns();
            boolean forbid = random.nextInt(6) == 0;
            ruled = forbid ? ruled.withForbidden(row, column) : ruled;
            if (forbid || all.sign * plain.costs()[row][column] > all.sign * limit) {
              plain = plain.withCost(row, column, plain.objective().forbidden());
            }
            assertThat(ruled.cost(row, column)).isEqualTo(plain.costs()[row][column]);
          }
          QuotaPlans left = new QuotaPlans(all.given.withPlain(plain));
          if (left.plans.isEmpty()) {
            assertThatThrownBy(ruled::solve).isInstanceOf(InfeasibleException.class);
          } else {
            assertThat(left.excess(left.find(ruled.solve()))).isZero();
          }
        });
  }

  @Test
  void rulesThatContradictEachOtherAreNamed() {
    Problem problem = Problem.minimize(new double[][] {{1, 2}, {3, 9}});
    assertThatThrownBy(problem.withRequired(1, 1).withLimit(5)::solve)
        .hasMessage("no plan exists: the cell at row 1, column 1 is both required and forbidden");
    assertThatThrownBy(problem.withRequired(0, 0).withRequired(1, 0)::solve)
        .isInstanceOfSatisfying(
            InfeasibleException.class,
            conflict ->
                assertThat(conflict.requiredCells()).isDeepEqualTo(new int[][] {{0, 0}, {1, 0}}));
    assertThatThrownBy(problem.withRequired(0, 0).withLimit(5)::solve)
        .hasMessageContaining("row 0, column 0 is required");
  }

  @Test
  void quantitiesThatCannotBeCountedAreRefused() {
    Problem problem = Problem.minimize(new double[][] {{1, 2}, {3, 9}}).withAmounts();
    Problem open = problem.withRowCapacity(Capacity.any());
    assertThatThrownBy(open.withColumnCapacity(Capacity.any())::solve)
        .hasMessageContaining("need a most");
    assertThatThrownBy(open.withUnassignedCost(1)::solve)
        .hasMessageContaining("every row needs a most");
    assertThatThrownBy(open.withColumnCapacity(Capacity.atMost(1L << 60))::solve)
        .hasMessageContaining("too many to count exactly");
    long many = 400_000_000_000_001L;
    Solution large = open.withColumnCapacity(Capacity.exactly(many)).solve();
    assertThat(IntStream.range(0, 2).mapToLong(column -> large.amount(0, column)))
        .containsOnly(many);
    assertThat(large.total()).isEqualTo(3.0 * many);
    assertThat(large.isExact()).isTrue();
    assertThatThrownBy(() -> large.columnOf(0)).hasMessageContaining("columnsOf(0)");
    assertThatThrownBy(() -> Capacity.between(3, 2)).hasMessageContaining("above its most");
  }
}
