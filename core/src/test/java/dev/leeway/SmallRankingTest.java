package dev.leeway;

import static dev.leeway.Agreement.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.internal.alternative.CycleSets;
import dev.leeway.internal.alternative.Ranking;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.Workers;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The sets of cycles against Murty's method, on tables that are too large to enumerate. */
class SmallRankingTest {
  private static final int PLANS = 300;

  private static void assertAgreesWithMurty(Problem problem) {
    Solution best = problem.solve();
    List<Plan> plans = best.ranking().skip(1).limit(PLANS).toList();
    assertThat(plans).hasSize(PLANS).doesNotHaveDuplicates();
    Solved solved = best.solved();
    Ranking murty = new Ranking(solved.optimum(), Workers.ALONE);
    double bound = best.stability().errorBound();
    for (Plan plan : plans) {
      assertThat(plan.pairColumns()).doesNotHaveDuplicates();
      assertWithin(
          "a total", plan.total(), solved.formulation().total(murty.next()).value(), bound);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyShapeAndVariantGivesMurtysTotals(Families family) {
    Problem square = Problem.minimize(family.costs(30, 30));
    Problem tall = Problem.minimize(family.costs(34, 27));
    assertAgreesWithMurty(square);
    assertAgreesWithMurty(Problem.minimize(family.costs(25, 40)));
    assertAgreesWithMurty(square.withUnassignedCost(square.solve().total() / 25));
    assertAgreesWithMurty(tall.withUnassignedCost(tall.solve().total() / 20));
    assertAgreesWithMurty(tall.withPartialPlans());
  }

  @Test
  void aPlanTakesFewMoves() {
    Problem problem = Problem.minimize(Families.UNIFORM.costs(20, 20));
    CycleSets sets = new CycleSets(problem.solve().solved().optimum());
    assertThat(Stream.generate(sets::next).limit(PLANS)).doesNotContainNull();
    assertThat(sets.moves()).isLessThan(15L * PLANS);
  }

  /** Countless cycles are free, but all pass row 0, so no second one can ever be closed. */
  @Test
  void murtyTakesOverWithoutRepeatsWhereTheWaysBackAreBlocked() {
    Families.Cost trap = (row, column) -> row > 0 && column > row ? 500 : 0;
    Problem problem = Problem.minimize(Families.table(24, 24, trap));
    CycleSets sets = new CycleSets(problem.solve().solved().optimum());
    List<Pairs> given =
        Stream.generate(sets::next).takeWhile(Objects::nonNull).limit(PLANS).toList();
    assertThat(given).hasSizeBetween(1, PLANS - 1);
    assertThat(sets.hasMore()).isTrue();
    assertAgreesWithMurty(problem);
  }
}
