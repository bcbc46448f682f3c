package dev.leeway.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both kernel sets against the definitions, at lengths on either side of every vector boundary. */
class KernelsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int[] LENGTHS =
      IntStream.concat(
              IntStream.rangeClosed(0, 35), IntStream.of(255, 256, 257, 511, 512, 519, 1031, 1300))
          .toArray();

  private final SplittableRandom random = new SplittableRandom(1);

  static Stream<Kernels> kernels() {
    return Stream.of(ScalarKernels.INSTANCE, new VectorKernels());
  }

  private double[] values(int length, double special) {
    return random.doubles(length, -50, 50).map(value -> value > 40 ? special : value).toArray();
  }

  @Test
  void largeWorkGetsTheVectorKernelsInThisTestRun() {
    assertThat(KernelChoice.forCells(500 * 500)).isInstanceOf(VectorKernels.class);
    assertThat(KernelChoice.forCells(100)).isSameAs(ScalarKernels.INSTANCE);
  }

  @Test
  void aWarmUpWaitsUntilItIsDueAndThenEnds() throws InterruptedException {
    AtomicInteger loads = new AtomicInteger();
    Supplier<Kernels> counted =
        () -> {
          loads.incrementAndGet();
          return new VectorKernels();
        };
    assertThat(new WarmUp(counted, Long.MAX_VALUE / 2).isDone()).isFalse();
    WarmUp due = new WarmUp(counted, 0);
    for (int waits = 0; waits < 6000 && !due.isDone(); waits++) {
      Thread.sleep(10);
    }
    assertThat(due.isDone()).isTrue();
    assertThat(loads).hasValue(1);
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void reductionsFollowTheirDefinitions(Kernels kernels) {
    for (int length : LENGTHS) {
      double[] costs = values(length, INFINITY);
      double[] potentials = values(length, -INFINITY);
      double[] minima = new double[Kernels.CLASSES];
      double[] expected = new double[Kernels.CLASSES];
      Arrays.fill(expected, INFINITY);
      for (int j = 0; j < length; j++) {
        expected[j % Kernels.CLASSES] =
            Math.min(expected[j % Kernels.CLASSES], costs[j] - potentials[j]);
      }
      kernels.fold(costs, potentials, minima);
      assertThat(minima).containsExactly(expected);
      assertThat(kernels.leastReduced(costs, potentials))
          .isEqualTo(Arrays.stream(expected).min().orElseThrow());
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void oneOddValueIsNoticedWhereverItStands(Kernels kernels) {
    for (int length = 1; length < 35; length++) {
      for (int at = 0; at < length; at++) {
        double[] row = random.ints(length, -9, 9).asDoubleStream().toArray();
        for (double odd : new double[] {-10.5, 0x1p52 + 1, 1e300, -INFINITY, Double.NaN}) {
          row[at] = odd;
          assertThat(Double.compare(kernels.largestMagnitude(row), Math.abs(odd))).isZero();
          assertThat(kernels.allWhole(row)).isEqualTo(odd == Math.rint(odd));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void updatesAndSearchesFollowTheirDefinitions(Kernels kernels) {
    for (int length : LENGTHS) {
      double[] costs = values(length, INFINITY);
      double[] potentials = values(length, -INFINITY);
      double[] before = values(length, INFINITY);
      int from = length / 3;
      assertThat(kernels.nextShorter(costs, potentials, 70, before, from))
          .isEqualTo(
              IntStream.range(from, length)
                  .filter(j -> costs[j] - potentials[j] + 70 < before[j])
                  .findFirst()
                  .orElse(-1));
      assertThat(kernels.nextAtMost(before, -45, from))
          .isEqualTo(
              IntStream.range(from, length).filter(j -> before[j] <= -45).findFirst().orElse(-1));
      double[] merged = before.clone();
      kernels.merge(merged, costs, 0.1);
      assertThat(merged)
          .containsExactly(
              IntStream.range(0, length)
                  .mapToDouble(j -> Math.min(before[j], costs[j] + 0.1))
                  .toArray());
      if (length >= 5) {
        double[][] table = {
          null, costs, values(length, INFINITY), values(length, 0), values(length, 1)
        };
        double[] four = before.clone();
        kernels.mergeFour(four, table, 1);
        assertThat(four)
            .containsExactly(
                IntStream.range(0, length)
                    .mapToDouble(
                        j ->
                            IntStream.range(1, 5)
                                .mapToDouble(k -> before[k] + table[k][j])
                                .reduce(before[j], Math::min))
                    .toArray());
      }
      double[] relaxed = before.clone();
      double least = kernels.relax(costs, potentials, 0.1, relaxed);
      assertThat(relaxed)
          .containsExactly(
              IntStream.range(0, length)
                  .mapToDouble(j -> Math.min(before[j], costs[j] - potentials[j] + 0.1))
                  .toArray());
      assertThat(least).isEqualTo(Arrays.stream(relaxed).min().orElse(INFINITY));
    }
  }
}
