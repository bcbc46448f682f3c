package dev.leeway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.leeway.internal.graph.StrongComponents;
import dev.leeway.internal.margin.MarginMethods;
import dev.leeway.internal.margin.dense.DistanceTable;
import dev.leeway.internal.margin.exchange.ExchangeGraph;
import dev.leeway.internal.margin.exchange.LightCells;
import dev.leeway.internal.margin.exchange.SparseArcs;
import dev.leeway.internal.margin.exchange.UsedMargins;
import dev.leeway.internal.margin.sparse.SparseMargins;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.plan.Tolerance;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bounds on the work for margins, where an input once took far longer than its neighbour. */
class MarginWorkTest {
  private static final int SIZE = 600;

  private static long searchSteps(Problem sparse) {
    Optimum optimum = sparse.solve().solved().optimum();
    SparseArcs arcs = new SparseArcs(new ExchangeGraph(optimum));
    SparseMargins margins = new SparseMargins(arcs, Double.POSITIVE_INFINITY, 0, Workers.ALONE);
    margins.lower(new UsedMargins(optimum), place -> true);
    return margins.steps();
  }

  private static long tableSteps(Problem dense) {
    return ((DistanceTable) dense.solve().stability().margins().ends()).steps();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 10})
  void spareColumnsLeaveTheWorkOnBandsLinear(int spare) {
    int rows = 20_000;
    assertThat(searchSteps(SparseFamilies.BAND.problem(rows, rows + spare))).isLessThan(60L * rows);
    Problem.Builder schedule = Problem.builder(Objective.MINIMIZE, rows, rows + spare);
    for (int row = 0; row < rows; row++) {
      for (int column = row; column <= row + 10 && column < rows + spare; column++) {
        schedule.allow(row, column, 1 + column - row);
      }
    }
    assertThat(searchSteps(schedule.build())).isLessThan(10L * rows);
  }

  @Test
  void hubsServeARotaWhoseEveryCycleGoesAllTheWayRound() {
    int rows = 20_000;
    SplittableRandom random = new SplittableRandom(1);
    Problem.Builder rota = Problem.builder(Objective.MINIMIZE, rows, rows);
    for (int row = 0; row < rows; row++) {
      for (int delay = 0; delay < 4; delay++) {
        rota.allow(row, (row + delay) % rows, delay == 0 ? 0 : random.nextInt(1, 1000));
      }
    }
    assertThat(searchSteps(rota.build())).isLessThan(1000L * rows);
  }

  @Test
  void theBusiestNodesFinishFirstAndSpareTheOthersMostOfTheirSearch() {
    int size = 1500;
    assertThat(tableSteps(Problem.minimize(Families.UNIFORM.costs(size, size))))
        .isLessThan(40L * size);
  }

  @Test
  void tiesRepeatedLinesAndDummiesShrinkTheTableOfDistances() {
    double[][] costs = Families.WHOLE_SHIFTED.costs(SIZE, SIZE);
    long plain = tableSteps(Problem.minimize(costs));
    assertThat(tableSteps(Problem.minimize(Families.TIES.costs(SIZE, SIZE)))).isLessThan(SIZE);
    Families.Cost repeated = (row, column) -> costs[row / 20][column / 20];
    assertThat(tableSteps(Problem.minimize(Families.table(SIZE, SIZE, repeated))))
        .isLessThanOrEqualTo(SIZE / 20 * SIZE / 20);
    Families.Cost dummies = (row, column) -> column % 2 == 0 ? 1e6 : costs[row][column];
    assertThat(tableSteps(Problem.minimize(Families.table(SIZE, SIZE, dummies)))).isLessThan(plain);
  }

  @Test
  void dummyColumnsAreOneNodeEvenWhereRoundingSetsTheirPotentialsApart() {
    double[][] costs = Families.GEOMETRIC.costs(SIZE, SIZE);
    Families.Cost dummies = (row, column) -> column >= SIZE / 2 ? 1e6 : costs[row][column];
    Solution best = Problem.minimize(Families.table(SIZE, SIZE, dummies)).solve();
    Assignment state = best.solved().assignment().state().copy();
    Arrays.fill(state.potential, SIZE / 2, SIZE, state.potential[SIZE - 1]);
    for (int column = SIZE / 2; column < SIZE / 2 + 24; column++) {
      state.potential[column] += Math.ulp(state.magnitude());
    }
    ExchangeGraph graph = new ExchangeGraph(new AssignmentOptimum(state, null, 0));
    double noise = Tolerance.of(state);
    SparseArcs tight =
        new SparseArcs(graph.over(LightCells.tight(graph, graph.lists(Workers.ALONE), noise)));
    int[] groups = StrongComponents.of(tight.arcs, noise);
    assertThat(Arrays.stream(groups, SIZE / 2, SIZE).distinct()).hasSize(1);
  }

  @Test
  void nearRivalsReadFewCostsEvenWhereEveryArcIsLighterThanTheLimit() {
    double[][] costs = Families.table(SIZE, SIZE, (row, column) -> 100 + (row * 7 + column) % 601);
    LongAdder reads = new LongAdder();
    CostFunction counted =
        (row, column) -> {
          reads.increment();
          return row == column ? 0 : costs[row][column];
        };
    Optimum optimum =
        Problem.of(Objective.MINIMIZE, SIZE, SIZE, counted).solve().solved().optimum();
    // Finding out that the costs are whole takes one pass, and is no part of this work.
    assertThat(optimum.network().isWhole()).isTrue();
    reads.reset();
    assertThat(MarginMethods.upTo(optimum, 203, Workers.ALONE).cells().allowed())
        .isBetween(1L, 5L * SIZE);
    assertThat(reads.sum()).isLessThan(SIZE * SIZE / 10);
  }

  @Test
  void intervalsThatCannotFitAreRefusedAndFewerCellsAreNot() {
    int size = 1000 + (int) Math.sqrt((double) Runtime.getRuntime().maxMemory() / Double.BYTES);
    SplittableRandom random = new SplittableRandom(1);
    double[][] from = Families.table(size, 2, (point, axis) -> random.nextDouble());
    double[][] to =
        Families.table(size, 2, (point, axis) -> from[point][axis] + 1e-4 * random.nextDouble());
    Solution best = Problem.between(from, to, Metric.EUCLIDEAN).solve();
    assertThatIllegalStateException()
        .isThrownBy(best::stability)
        .withMessageContainingAll("stabilityWithin", "Cells.ASSIGNED")
        .withCauseInstanceOf(OutOfMemoryError.class);
    Stability assigned = best.stability(Cells.ASSIGNED);
    Stability near = best.stabilityWithin(1e-3);
    int listed = 0;
    for (int row = 0; row < size; row++) {
      boolean covered = near.covers(row, best.columnOf(row));
      assertThat(covered).isEqualTo(assigned.margin(row, best.columnOf(row)) <= 1e-3);
      listed += covered ? 1 : 0;
    }
    assertThat(listed).isBetween(1, size / 2);
  }
}
