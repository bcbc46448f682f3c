package dev.leeway;

import static dev.leeway.Agreement.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.internal.alternative.PlaceChanges;
import dev.leeway.internal.alternative.Ranking;
import dev.leeway.internal.alternative.radius.LeastRatio;
import dev.leeway.internal.graph.ResidualGraph;
import dev.leeway.internal.model.Models;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Explanations, place values, the radius and the ranking at size, by solving again. */
class AlternativesTest {
  private static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  /** Between them they reach lists, whole rows, sparse rows, the tree, and each way to fill. */
  enum Shape {
    ONE_TO_ONE(270, 270),
    SEATS(400, 20),
    REVIEWS(60, 90),
    CHOICES(600, 150),
    PARTIAL(500, 200),
    POINTS(1300, 1100),
    FREIGHT(40, 50);

    final int rows;
    final int columns;

    Shape(int rows, int columns) {
      this.rows = rows;
      this.columns = columns;
    }

    double[][] points(int count) {
      SplittableRandom random = new SplittableRandom(count);
      return Families.table(count, 2, (point, axis) -> random.nextInt(1_000_000));
    }

    Problem cells() {
      if (this == POINTS) {
        return Problem.between(points(rows), points(columns), Metric.MANHATTAN);
      }
      SplittableRandom random = new SplittableRandom(ordinal());
      int allowed = this == CHOICES ? 5 : this == PARTIAL ? 2 : columns;
      return Problem.minimize(
          Families.table(
              rows,
              columns,
              (row, column) ->
                  random.nextInt(columns) < allowed ? random.nextInt(1_000_000) : FORBIDDEN));
    }

    Problem withRules(Problem cells) {
      return switch (this) {
        case ONE_TO_ONE -> cells;
        case SEATS -> cells.withColumnCapacity(Capacity.atMost(20));
        case REVIEWS ->
            cells.withRowCapacity(Capacity.exactly(3)).withColumnCapacity(Capacity.between(1, 4));
        case CHOICES -> cells.withColumnCapacity(Capacity.atMost(3)).withUnassignedCost(400_000);
        case PARTIAL -> cells.withColumnCapacity(Capacity.atMost(2)).withPartialPlans();
        case POINTS -> cells.withColumnCapacity(Capacity.atMost(2));
        case FREIGHT ->
            cells
                .withAmounts()
                .withRowCapacities(side(rows, row -> Capacity.atMost(1 + row * 7 % 30)))
                .withColumnCapacities(
                    side(columns, column -> Capacity.atMost(1 + column * 11 % 26)));
      };
    }

    Problem problem() {
      return withRules(cells());
    }

    int samples() {
      return this == POINTS ? 3 : 12;
    }
  }

  private static Capacity[] side(int lines, IntFunction<Capacity> capacity) {
    return IntStream.range(0, lines).mapToObj(capacity).toArray(Capacity[]::new);
  }

  /** Empty if there is no plan. */
  private static OptionalDouble excess(Problem changed, Solution best) {
    try {
      return OptionalDouble.of(changed.solve().total() - best.total());
    } catch (InfeasibleException expected) {
      return OptionalDouble.empty();
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FREIGHT")
  void anExplanationIsTheBestPlanThatTreatsTheCellTheOtherWay(Shape shape) {
    Problem problem = shape.problem();
    Solution best = problem.solve();
    SplittableRandom random = new SplittableRandom(1);
    for (int sample = 0; sample < 2 * shape.samples(); sample++) {
      int row = best.pairRows()[random.nextInt(best.pairs())];
      int[] columns = sample % 2 == 0 ? best.columnsOf(row) : problem.allowedColumns(row);
      int column = columns[random.nextInt(columns.length)];
      Problem other =
          best.amount(row, column) > 0
              ? problem.withForbidden(row, column)
              : problem.withRequired(row, column);
      double margin = excess(other, best).orElse(FORBIDDEN);
      if (shape == Shape.PARTIAL && other.solve().units() < best.units()) {
        margin = FORBIDDEN;
      }
      Explanation explanation = best.explain(row, column);
      assertThat(explanation.margin()).isEqualTo(margin);
      assertThat(explanation).isEqualTo(best.explain(row, column));
      if (margin < FORBIDDEN) {
        Plan alternative = explanation.alternative().orElseThrow();
        assertThat(alternative.total()).isEqualTo(best.total() + margin);
        assertThat(explanation.moves())
            .containsExactlyInAnyOrderElementsOf(best.movesTo(alternative));
        assertThat(explanation.moves().get(0).row()).isEqualTo(row);
      }
    }
  }

  @Test
  void withAmountsThePlanHoldsAtEachEndAndNotBeyondIt() {
    Problem problem = Shape.FREIGHT.problem();
    Solution best = problem.solve();
    int twoEnded = 0;
    for (int pair = 0; pair < best.pairs(); pair += 4) {
      int row = best.pairRows()[pair];
      int column = best.pairColumns()[pair];
      Interval interval = best.explain(row, column).interval();
      twoEnded += Double.isFinite(interval.upper() - interval.lower()) ? 1 : 0;
      for (int side : new int[] {-1, 1}) {
        double end = side < 0 ? Math.max(-1e9, interval.lower()) : Math.min(1e9, interval.upper());
        assertThat(regret(best, row, column, end)).isZero();
        assertThat(regret(best, row, column, end + side) > 0).isEqualTo(Math.abs(end) < 1e9);
      }
    }
    assertThat(twoEnded).isGreaterThan(5);
    assertThatThrownBy(best::ranking).hasMessageContaining("amounts");
  }

  /** How much worse than the best the plan is at a new cost. */
  private static double regret(Solution plan, int row, int column, double cost) {
    Problem problem = plan.problem();
    double[][] costs = Families.table(problem.rows(), problem.columns(), problem::cost);
    double total = plan.total() + (cost - costs[row][column]) * (double) plan.amount(row, column);
    costs[row][column] = cost;
    return total - Shape.FREIGHT.withRules(Problem.minimize(costs)).solve().total();
  }

  @ParameterizedTest
  @EnumSource
  void theValueOfAPlaceIsWhatSolvingAgainGives(Shape shape) {
    Problem problem = shape.problem();
    Solution best = problem.solve();
    PlaceValues values = best.placeValues();
    SplittableRandom random = new SplittableRandom(2);
    for (int sample = 0; sample < 2 * shape.samples(); sample++) {
      boolean ofRow = sample % 2 == 0;
      Capacity[] given =
          ofRow
              ? side(shape.rows, problem::rowCapacity)
              : side(shape.columns, problem::columnCapacity);
      int line = random.nextInt(given.length);
      PlaceValue value = ofRow ? values.ofRow(line) : values.ofColumn(line);
      for (int step : new int[] {1, -1}) {
        OptionalDouble expected = OptionalDouble.empty();
        if (given[line].most() + step >= given[line].least()) {
          Capacity[] changed = given.clone();
          changed[line] = Capacity.between(given[line].least(), given[line].most() + step);
          Problem other =
              ofRow ? problem.withRowCapacities(changed) : problem.withColumnCapacities(changed);
          expected = excess(other, best);
          if (expected.isPresent() && shape != Shape.POINTS) {
            assertThat(
                    best.units() + (step > 0 ? value.unitsWithOneMore() : value.unitsWithOneLess()))
                .isEqualTo(other.solve().units());
          }
        }
        assertThat(step > 0 ? value.oneMore() : value.oneLess()).isEqualTo(expected);
      }
    }
    assertThat(values).isEqualTo(best.placeValues()).hasSameHashCodeAs(best.placeValues());
  }

  /** Without amounts, the worst change raises the used cells and lowers the others. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FREIGHT")
  void thePlanHoldsUpToTheRadiusAndNotBeyondIt(Shape shape) {
    Problem problem = shape.problem();
    Problem distinct = shape == Shape.POINTS ? euclidean() : problem;
    Solution best = distinct.solve();
    Radius radius = best.radius();
    assertThat(radius.value()).isPositive().isFinite();
    assertThat(radius).isEqualTo(best.radius()).matches(found -> !found.isLowerBound());
    for (double share : new double[] {0.999, 1.001}) {
      double[][] costs =
          Families.table(
              shape.rows,
              shape.columns,
              (row, column) ->
                  distinct.cost(row, column)
                      + (best.amount(row, column) > 0 ? share : -share) * radius.value());
      Plan moved = shape.withRules(Problem.minimize(costs)).solve();
      assertThat(moved.movesTo(best))
          .isEqualTo(share < 1 ? List.of() : radius.rival().orElseThrow().movesTo(best));
    }
  }

  private static Problem euclidean() {
    Shape shape = Shape.POINTS;
    return shape.withRules(
        Problem.between(shape.points(shape.rows), shape.points(shape.columns), Metric.EUCLIDEAN));
  }

  /** Each plan that lacks a cell of the best, or has another, shows that cell's margin. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FREIGHT")
  void theRankingMissesNoPlanThatSolvingAgainFinds(Shape shape) {
    Problem problem = shape == Shape.POINTS ? euclidean() : shape.problem();
    Solution best = problem.solve();
    List<Plan> plans = best.ranking().limit(60).toList();
    assertThat(plans).hasSize(60).doesNotHaveDuplicates().map(Plan::total).isSorted();
    for (int rank = 1; rank <= shape.samples(); rank++) {
      Move first = best.movesTo(plans.get(rank)).get(0);
      Move second = best.movesTo(plans.get(rank + 1)).get(0);
      Solution without = follow(follow(problem, first), second).solve();
      if (without.total() < plans.get(59).total() - 1e-3 && without.units() == best.units()) {
        assertThat(plans).anyMatch(plan -> plan.movesTo(without).isEmpty());
      }
      Solution forced = follow(problem, first).solve();
      Plan earliest =
          plans.stream()
              .filter(
                  plan ->
                      first.from() < 0
                          ? plan.amount(first.row(), first.to()) > 0
                          : plan.amount(first.row(), first.from()) == 0)
              .findFirst()
              .orElseThrow();
      assertWithin(
          "the first plan with a move", earliest.total(), forced.total(), forced.errorBound());
    }
  }

  private static Problem follow(Problem problem, Move move) {
    if (move.from() >= 0) {
      return problem.withForbidden(move.row(), move.from());
    }
    boolean taken =
        Arrays.stream(problem.allowedColumns(move.row()))
            .anyMatch(column -> problem.isRequired(move.row(), column));
    return taken ? problem : problem.withRequired(move.row(), move.to());
  }

  @Test
  void skippingCellsByTheirMarginsChangesNoRank() {
    SplittableRandom random = new SplittableRandom(6);
    Problem problem =
        Problem.minimize(Families.table(14, 16, (row, column) -> random.nextInt(30)))
            .withRowCapacity(Capacity.atMost(2))
            .withUnassignedCost(4);
    assertThat(problem.solve().ranking().limit(3000).map(Plan::total).toList())
        .isEqualTo(
            Agreement.sparse(problem).solve().ranking().limit(3000).map(Plan::total).toList());
  }

  @Test
  void findingMarginsAsTheyAreNeededChangesNoRank() {
    SplittableRandom random = new SplittableRandom(5);
    // Pairs of rows that can only swap, most of them at a price far above their lightest arcs.
    double[][] costs =
        Families.table(
            400,
            400,
            (row, column) ->
                row / 2 != column / 2
                    ? FORBIDDEN
                    : row == column ? 0 : 1 + random.nextInt(row < 140 ? 10 : 100_000));
    for (int row = 0; row < 400; row += 2) {
      costs[row + 1][row] += 1000 * row;
    }
    Problem sparse = Problem.minimize(costs);
    assertThat(sparse.solve().ranking().limit(2000).map(Plan::total).toList())
        .isEqualTo(
            new Problem(Models.dense(sparse.model()))
                .solve()
                .ranking()
                .limit(2000)
                .map(Plan::total)
                .toList());
  }

  @Test
  void fillersMakeNeitherTheRankingNorTheRadiusReadTheTableOften() {
    int size = 300;
    SplittableRandom random = new SplittableRandom(7);
    Problem problem =
        Problem.minimize(
            Families.table(
                size, size, (row, column) -> column < row ? 1e12 : random.nextInt(100_000)));
    Solution best = problem.solve();
    Ranking ranking = new Ranking(best.solved().optimum(), Workers.ALONE);
    assertThat(IntStream.range(0, 10).mapToObj(rank -> ranking.next())).doesNotContainNull();
    assertThat(ranking.cellsRead()).isLessThan(5L * size * size);
    assertThat(best.ranking().limit(10).map(Plan::total).toList())
        .isEqualTo(Agreement.sparse(problem).solve().ranking().limit(10).map(Plan::total).toList());
    assertThat(new LeastRatio(ResidualGraph.of(best.solved().optimum()), Workers.ALONE).work())
        .isLessThan(10L * size * size);
    // One filler closes the longest chain, in which every row moves one column on.
    double chain = IntStream.range(1, size).mapToDouble(row -> problem.cost(row - 1, row)).sum();
    assertThat(best.radius().value()).isEqualTo((1e12 + chain - best.total()) / (2 * size));
  }

  @Test
  void manyPointsAreNeverReadInFull() {
    int rows = 6000;
    Shape shape = Shape.POINTS;
    Solution best =
        shape
            .withRules(Problem.between(shape.points(rows), shape.points(3300), Metric.EUCLIDEAN))
            .solve();
    assertThat(new LeastRatio(ResidualGraph.of(best.solved().optimum()), Workers.ALONE).work())
        .isLessThan(100L * rows);
    PlaceChanges changes = new PlaceChanges(best.solved());
    assertThat(changes.withOneMore(true, 0).total()).isPositive();
    assertThat(changes.withOneLess(true, 0).total()).isNegative();
    assertThat(changes.cellsRead()).isBetween(1L, 200L * rows);
  }
}
