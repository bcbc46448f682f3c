package dev.leeway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables and points with many equal lines, which are solved by their distinct ones. */
class RepeatedLinesTest {
  private final SplittableRandom random = new SplittableRandom(5);

  @ParameterizedTest
  @CsvSource({"UNIFORM, 400, 400", "REPEATED, 400, 400", "UNIFORM, 380, 420", "UNIFORM, 420, 380"})
  void plansAreProvedEvenWhereSomeLinesOnlySeemEqual(Clouds ofRows, int rows, int columns) {
    double[][] costs =
        Clouds.table(
            ofRows.draw(random, rows, 2, 0),
            Clouds.REPEATED.draw(random, columns, 2, 1),
            Metric.EUCLIDEAN);
    for (int change = 0; change < 10; change++) {
      costs[random.nextInt(rows)][random.nextInt(columns)] = -50;
    }
    Problem problem = Problem.minimize(costs);
    double[] unassigned = random.ints(rows, 0, 2).mapToDouble(kind -> 25 + 30 * kind).toArray();
    for (Problem variant :
        List.of(
            problem,
            Problem.maximize(costs),
            problem.withUnassignedCosts(unassigned),
            problem.withLimit(28).withPartialPlans())) {
      Solution solution = variant.solve();
      assertThat(solution.errorBound()).isLessThan(1e-7);
      assertThat(Certificate.verify(solution)).isTrue();
    }
  }

  /** The dummies' cost is a number for each row plus one for each column. */
  @ParameterizedTest
  @CsvSource({"600, 0, 0", "590, 0, 0", "600, 1e-3, 0", "600, 0, 1e-3", "600, 1e-3, 1e-3"})
  void dummyColumnsCauseNoPriceWar(int rows, double byRow, double byColumn) {
    double[][] tastes = Clouds.UNIFORM.draw(random, rows, 3, 0);
    double[][] traits = Clouds.UNIFORM.draw(random, 180, 3, 1);
    double[][] costs = new double[rows][600];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < 600; column++) {
        costs[row][column] = column < traits.length ? 0 : byRow * row + byColumn * column;
        for (int axis = 0; axis < 3 && column < traits.length; axis++) {
          costs[row][column] += tastes[row][axis] * traits[column][axis] / 1e4;
        }
      }
    }
    Solution best = Problem.minimize(costs).solve();
    assertThat(Certificate.verify(best)).isTrue();
    long passes = best.solved().assignment().effort() / (rows * 600L);
    assertThat(passes).isLessThan(30);
  }

  /** Each side has two places, and a tenth of the points must cross from one to the other. */
  @Test
  void manyPointsAtFewPlacesAreSolved() {
    double[][] from = new double[50_000][];
    double[][] to = new double[from.length][];
    Arrays.setAll(from, at -> new double[] {at % 10 < 6 ? 0 : 4, 0});
    Arrays.setAll(to, at -> new double[] {at % 10 < 5 ? 4 : 0, 3});
    Problem problem = Problem.between(from, to, Metric.EUCLIDEAN);
    assertThat(problem.solve().total()).isCloseTo(45_000 * 3 + 5_000 * 5, within(1e-9));
  }

  @Test
  void aPlaceWithTooFewNeighboursIsAConflict() {
    double[][] from = new double[600][];
    double[][] to = new double[from.length][];
    Arrays.setAll(from, at -> new double[] {at < 400 ? 0 : 9, 0});
    Arrays.setAll(to, at -> new double[] {at < 300 ? 0 : 9, 1});
    Problem near = Problem.between(from, to, Metric.EUCLIDEAN).withLimit(2);
    assertThatThrownBy(near::solve).isInstanceOf(InfeasibleException.class);
    assertThat(near.withPartialPlans().solve().pairs()).isEqualTo(500);
  }
}
