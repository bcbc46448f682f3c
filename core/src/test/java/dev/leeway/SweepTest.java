package dev.leeway;

import static dev.leeway.QuotaPlans.forFeasibleCases;
import static dev.leeway.QuotaPlans.nearest;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.Case.Numbers;
import dev.leeway.QuotaPlans.Entry;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sweeps against the range of t in which each plan beats all others. */
class SweepTest {
  private static final int CASES = Integer.getInteger("leeway.cases", 250);
  private static final double NONE = Double.POSITIVE_INFINITY;

  private record Range(double from, double to, double total, double slope) {
    static Range of(Piece piece) {
      return new Range(piece.from(), piece.to(), piece.plan().total(), piece.slope());
    }
  }

  private static List<Range> ranges(
      QuotaPlans all, Function<Entry, BigDecimal> slopeOf, double least) {
    List<BigDecimal> slopes = all.plans.stream().map(slopeOf).toList();
    List<Range> ranges = new ArrayList<>();
    for (int own = 0; own < slopes.size(); own++) {
      double from = least;
      double to = NONE;
      for (int other = 0; other < slopes.size() && from < to; other++) {
        BigDecimal lead = all.plans.get(other).total().subtract(all.plans.get(own).total());
        BigDecimal loss = slopes.get(own).subtract(slopes.get(other));
        if (loss.signum() == 0) {
          to = other < own ? -NONE : to;
        } else if (loss.signum() > 0) {
          to = Math.min(to, nearest(lead.divide(loss, QuotaPlans.DIGITS)));
        } else {
          from = Math.max(from, nearest(lead.divide(loss, QuotaPlans.DIGITS)));
        }
      }
      if (from < to) {
        ranges.add(
            new Range(
                from, to, all.toUser(all.plans.get(own).total()), all.toUser(slopes.get(own))));
      }
    }
    ranges.sort(Comparator.comparingDouble(Range::from));
    return ranges;
  }

  private static void assertSweep(
      QuotaPlans all, Solution best, Direction direction, List<Range> ranges) {
    List<Piece> pieces = best.sweep(direction, Integer.MAX_VALUE);
    assertThat(pieces).map(Range::of).isEqualTo(ranges);
    for (Piece piece : pieces) {
      assertThat(all.toUser(all.find(piece.plan()).total())).isEqualTo(piece.plan().total());
      assertThat(piece.plan().slope(direction)).isEqualTo(piece.slope());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TIES", "WHOLE", "DECIMAL"})
  void alongATableEveryPieceIsFoundWithExactEnds(Numbers numbers) {
    SplittableRandom random = new SplittableRandom(1);
    forFeasibleCases(
        numbers,
        1,
        CASES,
        (all, best) -> {
          double[][] second = RulesTest.secondTable(random, all.given.plain());
          List<Range> ranges = ranges(all, plan -> all.sum(plan, second), -NONE);
          assertSweep(all, best, Direction.of(second), ranges);
          int before = (int) ranges.stream().filter(range -> range.to < 0).count();
          int after = (int) ranges.stream().filter(range -> range.from > 0).count();
          for (int more = 0; more < 2; more++) {
            assertThat(best.sweep(Direction.of(second), more))
                .map(Range::of)
                .isEqualTo(
                    ranges.subList(
                        Math.max(0, before - more), ranges.size() - Math.max(0, after - more)));
          }
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"TIES", "WHOLE", "DECIMAL"})
  void alongALineCostsFallToNothingAndNoFurther(Numbers numbers) {
    forFeasibleCases(
        numbers,
        2,
        CASES,
        (all, best) -> {
          Case plain = all.given.plain();
          if (plain.rows() > 0 && plain.columns() > 0) {
            double[][] ofRow = new double[plain.rows()][plain.columns()];
            double[][] ofColumn = new double[plain.rows()][plain.columns()];
            ofRow[0] = plain.costs()[0];
            for (int row = 0; row < plain.rows(); row++) {
              ofColumn[row][0] = plain.costs()[row][0];
            }
            assertSweep(
                all, best, Direction.ofRow(0), ranges(all, plan -> all.sum(plan, ofRow), -1));
            assertSweep(
                all, best, Direction.ofColumn(0), ranges(all, plan -> all.sum(plan, ofColumn), -1));
          }
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"TIES", "WHOLE", "DECIMAL"})
  void awayFromAnEarlierPlanTheListStartsAtTheFewestChanges(Numbers numbers) {
    SplittableRandom random = new SplittableRandom(3);
    forFeasibleCases(
        numbers,
        3,
        CASES,
        (all, best) -> {
          Case plain = all.given.plain();
          Case yesterday =
              plain.withCosts(
                  RulesTest.secondTable(random, plain), plain.columns(), plain.unassigned());
          Plan earlier = all.given.withPlain(yesterday).problem().solve();
          List<Range> ranges = ranges(all, plan -> changes(all, earlier, plan), 0);
          Direction away = Direction.awayFrom(earlier);
          assertSweep(all, best, away, ranges);
          assertThat(best.sweep(away, 0))
              .map(Range::of)
              .containsExactly(ranges.get(ranges.size() - 1));
          assertThat(best.problem().withTieBreak(away).solve().slope(away))
              .isEqualTo(ranges.get(0).slope);
        });
  }

  private static BigDecimal changes(QuotaPlans all, Plan earlier, Entry plan) {
    long changes = 0;
    for (int row = 0; row < plan.amounts().length; row++) {
      for (int column = 0; column < plan.amounts()[row].length; column++) {
        changes += earlier.amount(row, column) == 0 ? plan.amounts()[row][column] : 0;
      }
      if (!all.given.amounts() && earlier.unitsOfRow(row) == all.places(true, row)) {
        changes += earlier.unitsOfRow(row) - plan.ofRow(row);
      }
    }
    return BigDecimal.valueOf(changes);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 10_000})
  void onALargeTableEachPlanIsBestAtBothOfItsEnds(int costs) {
    SplittableRandom random = new SplittableRandom(costs);
    double[][] first = new double[300][];
    double[][] second = new double[300][];
    Arrays.setAll(first, row -> random.ints(300, 0, costs).asDoubleStream().toArray());
    Arrays.setAll(second, row -> random.ints(300, -50, 50).asDoubleStream().toArray());
    List<Piece> pieces = Problem.minimize(first).solve().sweep(Direction.of(second), 2);
    assertThat(pieces).hasSizeBetween(5, 6);
    for (Piece piece : pieces) {
      assertThat(piece.from()).isLessThan(piece.to());
      for (double step : new double[] {piece.from(), piece.to()}) {
        Solution there =
            Problem.of(
                    Objective.MINIMIZE,
                    300,
                    300,
                    (row, column) -> first[row][column] + step * second[row][column])
                .solve();
        Agreement.assertWithin(
            "at " + step, there.total(), piece.plan().total() + step * piece.slope(), 1e-7);
      }
    }
  }
}
