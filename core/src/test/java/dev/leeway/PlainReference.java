package dev.leeway;

import static dev.leeway.Agreement.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.internal.margin.paper.PerCellMethod;
import dev.leeway.internal.model.Formulation;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.Workers;
import java.util.SplittableRandom;

/** Compares the fast paths with the plain method, on problems too large to enumerate. */
final class PlainReference {
  private PlainReference() {}

  static Solution solve(Problem problem) {
    Formulation formulation = Formulation.of(problem.model(), Workers.ALONE);
    AssignmentOptimum optimum =
        new AssignmentOptimum(HungarianMethod.solve(formulation.assignment()), null, 0);
    return new Solution(
        problem,
        new Solved(formulation, optimum),
        Options.defaults().withMethod(Method.REOPTIMIZE));
  }

  /** Checks the proof, and a sample of margins by every route against the per-cell method. */
  static void assertMarginsAgree(Solution best, int samples) {
    assertThat(Certificate.verify(best)).isTrue();
    Stability all = best.stability();
    Stability assigned = best.stability(Cells.ASSIGNED);
    Solved solved = best.solved();
    PerCellMethod plain = new PerCellMethod(solved.optimum());
    double bound = 2 * all.errorBound();
    SplittableRandom random = new SplittableRandom(3);
    for (int row = 0; row < best.problem().rows(); row++) {
      int own = best.columnOf(row);
      if (own >= 0) {
        assertWithin("row " + row, assigned.margin(row, own), all.margin(row, own), bound);
      }
    }
    for (int sample = 0; sample < samples; sample++) {
      int row = random.nextInt(best.problem().rows());
      int[] allowed = best.problem().allowedColumns(row);
      if (allowed.length > 0) {
        boolean own = sample % 3 == 0 && best.columnOf(row) >= 0;
        int column = own ? best.columnOf(row) : allowed[random.nextInt(allowed.length)];
        double expected =
            margin(
                solved, plain, solved.model().row(row, column), solved.model().column(row, column));
        assertWithin("cell " + row + ", " + column, all.margin(row, column), expected, bound);
        assertWithin("its explanation", best.explain(row, column).margin(), expected, bound);
      }
    }
  }

  private static double margin(Solved solved, PerCellMethod plain, int row, int column) {
    double working =
        solved.optimum().pairs().placeOf(row, column) >= 0
            ? plain.useLess(row, column)
            : plain.useMore(row, column);
    return solved.formulation().encoding().decode(working);
  }
}
