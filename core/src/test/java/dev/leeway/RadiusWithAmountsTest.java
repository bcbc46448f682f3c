package dev.leeway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.internal.alternative.radius.LeastRatio;
import dev.leeway.internal.alternative.radius.Ratio;
import dev.leeway.internal.graph.ResidualGraph;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Degenerate transportation problems, whose used cells fall into several trees. */
class RadiusWithAmountsTest {
  /** Every simple cycle of lines along which a plan that fills both sides can change. */
  private static final class Cycles {
    private final Solution plan;
    private final boolean[] onPath;
    private final int rows;
    double least = Double.POSITIVE_INFINITY;

    Cycles(Solution plan) {
      this.plan = plan;
      rows = plan.problem().rows();
      onPath = new boolean[rows + plan.problem().columns()];
      for (int first = 0; first < rows; first++) {
        extend(first, first, 0, 0);
      }
    }

    private void extend(int first, int row, double added, int cells) {
      onPath[row] = true;
      for (int column : plan.problem().allowedColumns(row)) {
        if (!onPath[rows + column]) {
          onPath[rows + column] = true;
          for (int ousted : plan.rowsOf(column)) {
            double sum =
                added + plan.problem().cost(row, column) - plan.problem().cost(ousted, column);
            if (ousted == first && row != first) {
              least = Math.min(least, sum / (cells + 2));
            } else if (ousted > first && !onPath[ousted]) {
              extend(first, ousted, sum, cells + 2);
            }
          }
          onPath[rows + column] = false;
        }
      }
      onPath[row] = false;
    }
  }

  /** Long chains of cheap cells that balance on their own, and a few dearer cells between them. */
  private static Problem chains(SplittableRandom random, int size) {
    long[] supplies = new long[size];
    long[] demands = new long[size];
    double[][] costs =
        Families.table(
            size,
            size,
            (row, column) ->
                Math.abs(row - column) < 7 && random.nextInt(3) == 0 && row / 4 != column / 4
                    ? 200 + random.nextInt(200)
                    : Double.POSITIVE_INFINITY);
    for (int row = 0; row < size; row++) {
      int last = row < size - 1 && row % 4 < 3 && random.nextInt(8) > 0 ? row + 1 : row;
      for (int column = row; column <= last; column++) {
        costs[row][column] = random.nextInt(50);
        supplies[row] += 2;
        demands[column] += 2;
      }
    }
    return Problem.minimize(costs)
        .withAmounts()
        .withRowCapacities(
            Arrays.stream(supplies).mapToObj(Capacity::atMost).toArray(Capacity[]::new))
        .withColumnCapacities(
            Arrays.stream(demands).mapToObj(Capacity::atMost).toArray(Capacity[]::new));
  }

  @Test
  void theRadiusIsTheLeastRatioOfAnySimpleCycleAndABoundStaysBelowIt() {
    SplittableRandom random = new SplittableRandom(8);
    int branched = 0;
    for (int index = 0; index < Integer.getInteger("leeway.cases", 400); index++) {
      Solution best = chains(random, 8 + index % 5).solve();
      double least = new Cycles(best).least;
      Radius radius = best.radius();
      assertThat(radius.value()).isCloseTo(least, within(1e-12));
      assertThat(radius.isLowerBound()).isFalse();
      Ratio bound =
          new LeastRatio(ResidualGraph.of(best.solved().optimum()), Workers.ALONE, 0).lowerBound();
      if (bound != null) {
        branched++;
        assertThat(bound.weight() / bound.cells()).isLessThanOrEqualTo(least);
      }
    }
    assertThat(branched).isGreaterThan(Integer.getInteger("leeway.cases", 400) / 25);
  }
}
