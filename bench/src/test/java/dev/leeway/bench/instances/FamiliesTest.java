package dev.leeway.bench.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FamiliesTest {
  @ParameterizedTest
  @EnumSource
  void aDenseInstanceHasItsStatedShapeAndIsTheSameEveryTime(DenseFamily family) {
    double[][] costs = family.generate(20);
    assertThat(costs).hasDimensions(family.rows(20), family.columns(20));
    assertThat(Family.labelled(family.label()).input(20, 0).costs().table()).isDeepEqualTo(costs);
  }

  @Test
  void everyGeneratedFamilyHasItsStatedShape() {
    for (Family family : Family.all().stream().filter(f -> f != VideoFamily.MOT15).toList()) {
      assertThat(family.input(40, 0).costs().table())
          .as(family.label())
          .hasDimensions(family.rows(40), family.columns(40));
    }
  }

  @Test
  void theSeatsAreThoseOfTheStatedProblems() {
    assertThat(CapacityFamily.seats(50_000, 100, 105)).isEqualTo(525);
    assertThat(CapacityFamily.CHOICES.input(100_000, 0).quotasOrOnes().columnMost())
        .hasSize(2000)
        .containsOnly(53);
    Input.Quotas reviews = CapacityFamily.REVIEWS.input(60, 0).quotasOrOnes();
    assertThat(reviews.columnLeast()).isEqualTo(2);
    assertThat(reviews.columnMost()).containsOnly(7);
  }

  @Test
  void theGridFindsTheSameNeighboursAsSortingAllPoints() {
    int n = 400;
    double[] sums = new double[n];
    NearestNeighbours.generate(n, new SplittableRandom(7))
        .costs()
        .forEachPair((row, column, cost) -> sums[row] += cost);

    SplittableRandom random = new SplittableRandom(7);
    double[][] rows = Draws.points(n, 2, random);
    double[][] columns = Draws.points(n, 2, random);
    for (int row = 0; row < n; row++) {
      double[] from = rows[row];
      double expected =
          Arrays.stream(columns)
              .mapToDouble(to -> 1 + Math.floor(Distances.distance(from, to) * 20 * 1000))
              .sorted()
              .limit(20)
              .sum();
      assertThat(sums[row]).isEqualTo(expected);
    }
  }
}
