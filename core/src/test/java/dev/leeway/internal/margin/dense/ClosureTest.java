package dev.leeway.internal.margin.dense;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.internal.kernel.KernelChoice;
import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods that start from a full table of arcs, against the textbook's three loops. */
class ClosureTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final int NODES = 301;
  private static final Kernels KERNELS = KernelChoice.forCells(NODES * NODES);
  private static final Workers WORKERS = new Workers(3, Workers.Listener.NONE);

  private interface Weight {
    double of(int tail, int head);
  }

  private static double[][] arcs(Weight weight) {
    double[][] arcs = new double[NODES][NODES];
    for (int tail = 0; tail < NODES; tail++) {
      for (int head = 0; head < NODES; head++) {
        arcs[tail][head] = tail == head ? NONE : weight.of(tail, head);
      }
    }
    return arcs;
  }

  private static double[][] distances(double[][] arcs) {
    double[][] table = Arrays.stream(arcs).map(double[]::clone).toArray(double[][]::new);
    for (int via = 0; via < NODES; via++) {
      table[via][via] = 0;
      for (double[] row : table) {
        for (int to = 0; to < NODES; to++) {
          row[to] = Math.min(row[to], row[via] + table[via][to]);
        }
      }
    }
    return table;
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 300, 600, 2000})
  void boundedDetoursNeedFarLessThanCubicWorkEvenWithADistantNode(int lightest) {
    SplittableRandom random = new SplittableRandom(lightest);
    double[][] table =
        arcs(
            (tail, head) ->
                random.nextInt(20) == 0
                    ? NONE
                    : lightest + random.nextInt(1000) + (head == 7 ? 1e6 : 0));
    double[][] expected = distances(table);
    BoundedDetours paths = new BoundedDetours(table, KERNELS);
    assertThat(paths.close(WORKERS)).isTrue();
    assertThat(table).isDeepEqualTo(expected);
    assertThat(paths.steps()).isLessThan(NODES * NODES / 4);
  }

  @Test
  void floydWarshallFinishesATableThatBoundedDetoursGaveUpHalfWay() {
    SplittableRandom random = new SplittableRandom(1);
    // The later nodes cannot reach the earlier, so nothing bounds their detours.
    double[][] table =
        arcs((tail, head) -> tail >= 100 && head < 100 ? NONE : 600 + random.nextInt(1000));
    double[][] expected = distances(table);
    assertThat(new BoundedDetours(table, KERNELS).close(WORKERS)).isFalse();
    assertThat(table[0]).isEqualTo(expected[0]);
    assertThat(table[NODES - 1]).isNotEqualTo(expected[NODES - 1]);
    FloydWarshall.close(table, KERNELS, WORKERS);
    assertThat(table).isDeepEqualTo(expected);
  }

  @Test
  void floydWarshallFollowsLongPaths() {
    SplittableRandom random = new SplittableRandom(2);
    double[][] table = arcs((tail, head) -> random.nextInt(100) == 0 ? random.nextInt(50) : NONE);
    double[][] expected = distances(table);
    FloydWarshall.close(table, KERNELS, WORKERS);
    assertThat(table).isDeepEqualTo(expected);
  }
}
