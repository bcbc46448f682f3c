package dev.leeway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Asks every question of computed tables, whose rows share a buffer, and of the stored one. The
 * costs have no ties, so there is one right answer.
 */
class ComputedAnswersTest {
  private final SplittableRandom random = new SplittableRandom(Long.getLong("leeway.seed", 8));

  private static List<UnaryOperator<Problem>> rules(Objective objective, int rows, int columns) {
    boolean least = objective == Objective.MINIMIZE;
    Capacity room = Capacity.atMost(rows / columns + 2);
    return List.of(
        problem -> problem.withForbidden(2, 3),
        problem -> problem.withLimit(least ? 30 : 55).withUnassignedCost(least ? 9 : 70),
        problem -> problem.withColumnCapacity(room).withRequired(1, 1),
        problem ->
            problem.withRowCapacity(Capacity.atMost(3)).withColumnCapacity(Capacity.atMost(2)),
        problem ->
            problem
                .withRowCapacity(Capacity.atMost(5))
                .withColumnCapacity(Capacity.atMost(7))
                .withAmounts());
  }

  @ParameterizedTest
  @CsvSource({"MINIMIZE, 270, 260", "MAXIMIZE, 100, 700", "MINIMIZE, 700, 100"})
  void pointsFunctionsAndWrappedArraysAnswerAsTheStoredTableDoes(
      Objective objective, int rows, int columns) {
    double[][] from = Clouds.UNIFORM.draw(random, rows, 2, 0);
    double[][] to = Clouds.UNIFORM.draw(random, columns, 2, 1);
    double[][] costs = Clouds.table(from, to, Metric.EUCLIDEAN);
    List<Problem> sources =
        List.of(
            Problem.between(objective, from, to, Metric.EUCLIDEAN),
            Problem.of(objective, rows, columns, (row, column) -> costs[row][column]),
            Problem.wrap(objective, costs));
    for (UnaryOperator<Problem> rule : rules(objective, rows, columns)) {
      double[] expected = answers(rule.apply(Problem.of(objective, costs, Options.defaults())));
      for (Problem source : sources) {
        assertThat(answers(rule.apply(source))).containsExactly(expected, within(1e-6));
      }
    }
  }

  private static double[] answers(Problem problem) {
    Solution best = problem.solve();
    assertThat(Certificate.verify(best)).isTrue();
    DoubleStream.Builder answers =
        DoubleStream.builder().add(best.total()).add(best.radius().value());
    Stability all = best.stability();
    Stability assigned = best.stability(Cells.ASSIGNED);
    Stability near = best.stabilityWithin(0.2);
    PlaceValues places = best.placeValues();
    for (int row = 0; row < problem.rows(); row += 29) {
      int fixed = row;
      IntStream.of(problem.allowedColumns(row))
          .forEach(column -> answers.add(all.margin(fixed, column)));
      IntStream.of(near.columns(row))
          .forEach(column -> answers.add(column).add(near.margin(fixed, column)));
      for (int column : best.columnsOf(row)) {
        answers.add(assigned.margin(row, column)).add(best.explain(row, column).margin());
      }
      answers
          .add(places.ofRow(row).oneMore().orElse(-1))
          .add(places.ofRow(row).oneLess().orElse(-1));
    }
    if (!problem.hasAmounts()) {
      best.ranking().limit(5).forEach(plan -> answers.add(plan.total()));
    }
    best.sweep(Direction.ofRow(0), 1).forEach(piece -> answers.add(piece.to()));
    answers.add(problem.withTieBreak(Direction.ofColumn(0)).withSeed(1).solve().total());
    Reoptimizer live = best.reoptimizer();
    live.setCost(4, 5, problem.objective() == Objective.MINIMIZE ? 0 : 200);
    live.removeColumn(7);
    answers.add(live.total()).add(live.solution().total());
    return answers.build().map(answer -> Math.max(-1e9, Math.min(1e9, answer))).toArray();
  }
}
