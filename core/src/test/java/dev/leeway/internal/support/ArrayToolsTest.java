package dev.leeway.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArrayToolsTest {
  @Test
  void selectingAndSortingAgreeWithTheJdk() {
    SplittableRandom random = new SplittableRandom(1);
    for (int length = 1; length < 150; length++) {
      double[] keys =
          random
              .ints(length, 0, 12)
              .mapToDouble(key -> key > 9 ? Double.POSITIVE_INFINITY : key)
              .toArray();
      double[] sorted = Arrays.stream(keys).sorted().toArray();
      int rank = random.nextInt(length);
      assertThat(ArrayTools.select(keys.clone(), length, rank)).isEqualTo(sorted[rank]);
      int[] stable =
          IntStream.range(0, length)
              .boxed()
              .sorted(Comparator.comparingDouble(at -> keys[at]))
              .mapToInt(at -> at)
              .toArray();
      int[] items = ArrayTools.range(length);
      ArrayTools.sortByKey(keys, items, 0, length);
      assertThat(keys).containsExactly(sorted);
      assertThat(items).containsExactly(stable);
    }
  }
}
