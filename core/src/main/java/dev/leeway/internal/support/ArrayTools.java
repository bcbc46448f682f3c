package dev.leeway.internal.support;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The few operations on primitive arrays that the JDK lacks. */
public final class ArrayTools {
  private static final int INSERTION_SORT_LIMIT = 32;

  private ArrayTools() {}

  public static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  public static int[] filled(int length, int value) {
    int[] values = new int[length];
    Arrays.fill(values, value);
    return values;
  }

  /** The numbers 0 to length - 1. */
  public static int[] range(int length) {
    int[] values = new int[length];
    for (int index = 0; index < length; index++) {
      values[index] = index;
    }
    return values;
  }

  /** The values at the indices. */
  public static double[] gather(double[] values, int[] indices) {
    double[] gathered = new double[indices.length];
    for (int at = 0; at < indices.length; at++) {
      gathered[at] = values[indices[at]];
    }
    return gathered;
  }

  public static int[] gather(int[] values, int[] indices) {
    int[] gathered = new int[indices.length];
    for (int at = 0; at < indices.length; at++) {
      gathered[at] = values[indices[at]];
    }
    return gathered;
  }

  /** Shuffles in place, the same way every time, so that results can be repeated. */
  public static int[] shuffle(int[] values) {
    SplittableRandom random = new SplittableRandom(values.length);
    for (int last = values.length - 1; last > 0; last--) {
      int other = random.nextInt(last + 1);
      int value = values[last];
      values[last] = values[other];
      values[other] = value;
    }
    return values;
  }

  /** The greatest finite magnitude, or zero. */
  public static double largestFinite(double[] values) {
    double largest = 0;
    for (double value : values) {
      double magnitude = Math.abs(value);
      if (magnitude > largest && magnitude < Double.POSITIVE_INFINITY) {
        largest = magnitude;
      }
    }
    return largest;
  }

  /** Sorts a range of keys, and the items beside them. Equal keys keep their order. */
  public static void sortByKey(double[] keys, int[] items, int from, int to) {
    if (to - from <= INSERTION_SORT_LIMIT) {
      insertionSort(keys, items, from, to);
      return;
    }
    int middle = (from + to) >>> 1;
    sortByKey(keys, items, from, middle);
    sortByKey(keys, items, middle, to);
    double[] leftKeys = Arrays.copyOfRange(keys, from, middle);
    int[] leftItems = Arrays.copyOfRange(items, from, middle);
    int left = 0;
    int right = middle;
    for (int at = from; left < leftKeys.length; at++) {
      if (right < to && keys[right] < leftKeys[left]) {
        keys[at] = keys[right];
        items[at] = items[right++];
      } else {
        keys[at] = leftKeys[left];
        items[at] = leftItems[left++];
      }
    }
  }

  private static void insertionSort(double[] keys, int[] items, int from, int to) {
    for (int next = from + 1; next < to; next++) {
      double key = keys[next];
      int item = items[next];
      int at = next;
      for (; at > from && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        items[at] = items[at - 1];
      }
      keys[at] = key;
      items[at] = item;
    }
  }

  /** The value that sorting would put at the index rank. Reorders the first count values. */
  public static double select(double[] values, int count, int rank) {
    int from = 0;
    int to = count;
    while (true) {
      double pivot = values[(from + to) >>> 1];
      int below = moveBelow(values, from, to, pivot);
      if (rank < below) {
        to = below;
      } else if (below > from) {
        from = below;
      } else {
        from =
            pivot == Double.POSITIVE_INFINITY
                ? to
                : moveBelow(values, from, to, Math.nextUp(pivot));
        if (rank < from) {
          return pivot;
        }
      }
    }
  }

  /** Moves the values below the limit to the front, and returns where they end. */
  private static int moveBelow(double[] values, int from, int to, double limit) {
    int end = from;
    for (int at = from; at < to; at++) {
      double value = values[at];
      values[at] = values[end];
      values[end] = value;
      end += value < limit ? 1 : 0;
    }
    return end;
  }
}
