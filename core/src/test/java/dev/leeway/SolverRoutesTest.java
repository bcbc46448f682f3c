package dev.leeway;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Inputs that have a quick way take it, as counts of work show, and get the plain method's total.
 */
class SolverRoutesTest {
  @ParameterizedTest
  @CsvSource({"300, 300", "300, 301", "260, 400", "400, 260"})
  void aShuffledMongeTableNeedsNoSearch(int rows, int columns) {
    SplittableRandom random = new SplittableRandom(rows + columns);
    int[] weights = random.ints(rows, -50, 1000).toArray();
    int[] delays = random.ints(columns, 0, 1000).toArray();
    double[][] costs = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        costs[row][column] = weights[row] * delays[column] + 7 * row;
      }
    }
    Solution best = Problem.minimize(costs).solve();
    assertThat(best.solved().assignment().effort()).isZero();
    assertThat(best.total()).isEqualTo(PlainReference.solve(best.problem()).total());
    assertThat(Certificate.verify(best)).isTrue();

    for (int flaws = 1; flaws <= 64; flaws *= 4) {
      for (int flaw = 0; flaw < flaws; flaw++) {
        costs[random.nextInt(rows)][random.nextInt(columns)] -= 50_000;
      }
      Solution flawed = Problem.minimize(costs).solve();
      assertThat(flawed.isExact() && Certificate.verify(flawed)).isTrue();
    }
  }

  @Test
  void aDearWayOutForCrowdedRowsStartsNoPriceWar() {
    int rows = 10_000;
    SplittableRandom random = new SplittableRandom(1);
    Problem.Builder ranks = Problem.builder(Objective.MINIMIZE, rows, 2 * rows);
    for (int row = 0; row < rows; row++) {
      Set<Integer> chosen = new HashSet<>();
      while (chosen.size() < 5) {
        int column = (int) (rows * Math.pow(random.nextDouble(), 3));
        if (chosen.add(column)) {
          ranks.allow(row, column, chosen.size());
        }
      }
      ranks.allow(row, rows + row, 1000);
    }
    Solution best = ranks.build().solve();
    assertThat(Certificate.verify(best)).isTrue();
    assertThat(best.solved().assignment().effort()).isLessThan(1800L * rows);
  }

  @Test
  void bidsThatAreFoundOnSeveralThreadsGiveTheSamePlan() {
    Problem problem = SparseFamilies.RANDOM.problem(30_000, 30_000);
    Solution alone = problem.solve(Options.defaults().withThreads(1));
    Solution shared = problem.solve(Options.defaults().withThreads(3));
    assertThat(shared).isEqualTo(alone);
    assertThat(shared.columnPotential(7)).isEqualTo(alone.columnPotential(7));
  }
}
