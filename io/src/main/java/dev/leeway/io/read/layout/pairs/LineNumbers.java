package dev.leeway.io.read.layout.pairs;

import java.util.Arrays;

/** The line of every pair, for messages. Only jumps are stored, so most lists take no memory. */
public final class LineNumbers {
  private int[] pairs = new int[4];
  private long[] offsets = new long[4];
  private int size;

  void add(int pair, long line) {
    if (size > 0 && offsets[size - 1] == line - pair) {
      return;
    }
    if (size == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * size);
      offsets = Arrays.copyOf(offsets, 2 * size);
    }
    pairs[size] = pair;
    offsets[size++] = line - pair;
  }

  public long of(int pair) {
    int found = Arrays.binarySearch(pairs, 0, size, pair);
    return pair + offsets[found >= 0 ? found : -found - 2];
  }

  long footprint() {
    return 12L * pairs.length;
  }
}
