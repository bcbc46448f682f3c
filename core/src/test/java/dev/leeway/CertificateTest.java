package dev.leeway;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.Case.Numbers;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.solve.Solved;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CertificateTest {
  private static double[] ofRows(Solution best) {
    return IntStream.range(0, best.problem().rows()).mapToDouble(best::rowPotential).toArray();
  }

  private static double[] ofColumns(Solution best) {
    return IntStream.range(0, best.problem().columns())
        .mapToDouble(best::columnPotential)
        .toArray();
  }

  @Test
  void theGapIsZeroForTheBestPlanAndNeverUnderstatesAnother() {
    SplittableRandom random = new SplittableRandom(4);
    for (int trial = 0; trial < 300; trial++) {
      Case given = Case.random(random, Numbers.WHOLE, 4);
      Enumeration all = new Enumeration(given);
      if (all.count() > 0) {
        Solution best = given.problem().solve();
        assertThat(Certificate.gap(best.problem(), best.toArray(), ofRows(best), ofColumns(best)))
            .isZero();
        double[] rows = random.doubles(given.rows(), -9, 9).toArray();
        double[] columns = random.doubles(given.columns(), -9, 9).toArray();
        for (Plan plan : best.ranking().limit(12).toList()) {
          double excess = all.excess(plan.toArray());
          assertThat(Certificate.gap(best.problem(), plan.toArray(), ofRows(best), ofColumns(best)))
              .isGreaterThanOrEqualTo(excess);
          assertThat(Certificate.gap(best.problem(), plan.toArray(), rows, columns))
              .isGreaterThanOrEqualTo(excess);
        }
      }
    }
  }

  @Test
  void aCorruptedPotentialIsRejectedAtAnyScale() {
    for (double scale : new double[] {0x1p-200, 1, 0x1p30}) {
      Solution best =
          Problem.minimize(new double[][] {{scale, 2 * scale}, {2 * scale, 3 * scale}}).solve();
      double[] columns = ofColumns(best);
      columns[1] += scale * 0x1p-40;
      assertThat(Certificate.gap(best.problem(), best.toArray(), ofRows(best), columns))
          .isPositive();
    }
  }

  @Test
  void aSolutionWithACorruptedPotentialFailsToVerify() {
    Solution best = Problem.minimize(Families.INTEGER.costs(30, 30)).solve();
    Assignment corrupted = best.solved().assignment().state().copy();
    corrupted.potential[4] -= 2000;
    Solved solved =
        new Solved(best.solved().formulation(), new AssignmentOptimum(corrupted, null, 0));
    assertThat(Certificate.verify(best)).isTrue();
    assertThat(Certificate.verify(new Solution(best.problem(), solved, Options.defaults())))
        .isFalse();
  }

  @Test
  void aPlanThatIsSlightlyWorseIsNeitherExactNorProvedHoweverLargeTheCosts() {
    double big = 1e15;
    Solution best = Problem.minimize(new double[][] {{big, big + 1}, {big + 1, big}}).solve();
    Solved swapped = best.solved().withPairs(Pairs.ofChoices(new int[] {1, 0}, 2));
    Solution worse = new Solution(best.problem(), swapped, Options.defaults());
    assertThat(worse.total() - best.total()).isEqualTo(2);
    assertThat(worse.isExact()).isFalse();
    assertThat(worse.errorBound()).isGreaterThanOrEqualTo(2);
    assertThat(Certificate.verify(worse)).isFalse();
  }

  @Test
  void aPlanThatIsNotAdmissibleHasAnInfiniteGap() {
    Problem problem = Problem.minimize(new double[][] {{0, 0}, {0, Double.POSITIVE_INFINITY}});
    for (int[] plan : new int[][] {{0, 0}, {0, 1}, {0, -1}, {1, 2}}) {
      assertThat(Certificate.gap(problem, plan, new double[2], new double[2])).isInfinite();
      assertThat(Certificate.gap(problem.withPartialPlans(), plan, new double[2], new double[2]))
          .isInfinite();
    }
  }
}
