package dev.leeway;

import static dev.leeway.Agreement.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Compares a problem whose costs are computed with one that stores the same costs. */
final class Twins {
  private Twins() {}

  static Problem storedCopy(Problem problem) {
    double[][] costs = new double[problem.rows()][problem.columns()];
    for (int row = 0; row < costs.length; row++) {
      int fixed = row;
      Arrays.setAll(costs[row], column -> problem.cost(fixed, column));
    }
    return Problem.of(problem.objective(), costs, Options.defaults());
  }

  /** Returns the computed problem's solution. */
  static Solution assertSameBest(Problem computed, Problem stored) {
    Solution expected = stored.solve();
    Solution actual = computed.solve();
    double bound = expected.errorBound() + actual.errorBound();
    assertWithin("the total", actual.total(), expected.total(), bound);
    assertThat(actual.errorBound()).isLessThan(1e-6 * (1 + Math.abs(expected.total())));
    assertThat(actual.pairs()).isEqualTo(expected.pairs());
    assertThat(computed.allowedCells()).isEqualTo(stored.allowedCells());
    assertThat(Certificate.verify(actual)).isTrue();
    return actual;
  }

  /** Margins do not depend on which of the best plans was taken, except that theirs are zero. */
  static void assertSameMargins(Solution computed, Solution stored) {
    Stability actual = computed.stability();
    Stability expected = stored.stability();
    double bound = actual.errorBound() + expected.errorBound();
    for (int row = 0; row < stored.problem().rows(); row += 3) {
      for (int column : stored.problem().allowedColumns(row)) {
        assertWithin("a margin", actual.margin(row, column), expected.margin(row, column), bound);
      }
    }
  }

  /** Makes the same random edits of every kind on both, and compares after each. */
  static void assertSameUnderEdits(Problem computed, Problem stored, RandomGenerator random) {
    Reoptimizer actual = computed.solve().reoptimizer();
    Reoptimizer expected = stored.solve().reoptimizer();
    for (int step = 0; step < 40; step++) {
      Changes changes = edit(expected, step, random);
      expected.apply(changes);
      actual.apply(changes);
      assertWithin("step " + step, actual.total(), expected.total(), 1e-7);
      if (step % 13 == 0) {
        Solution snapshot = actual.solution();
        assertSameBest(snapshot.problem(), expected.solution().problem());
        assertThat(Certificate.verify(snapshot)).isTrue();
        actual = snapshot.reoptimizer();
      }
    }
  }

  /** The first edits keep the shape, and with it the tree of a table of points. */
  private static Changes edit(Reoptimizer live, int step, RandomGenerator random) {
    int row = random.nextInt(live.rows());
    int column = random.nextInt(live.columns());
    int taken = live.columnOf(row) < 0 ? column : live.columnOf(row);
    double[] ofRow = random.doubles(live.columns(), 0, 60).toArray();
    double[] ofColumn = random.doubles(live.rows(), 0, 60).toArray();
    Changes changes = new Changes();
    return switch (random.nextInt(step < 12 ? 4 : step < 20 ? 5 : 9)) {
      case 0 -> changes.setCost(row, column, random.nextDouble());
      case 1 -> changes.setCost(row, taken, random.nextDouble(100));
      case 2 -> changes.forbid(row, taken);
      case 3 -> changes.setRow(row, ofRow);
      case 4 -> changes.setColumn(column, ofColumn);
      case 5 -> changes.addRow(ofRow);
      case 6 -> changes.addColumn(ofColumn);
      case 7 -> changes.removeRow(row);
      default -> changes.removeColumn(column);
    };
  }
}
