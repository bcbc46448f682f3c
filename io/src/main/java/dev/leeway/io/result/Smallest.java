package dev.leeway.io.result;

import java.util.Arrays;

/** Keeps the few items with the smallest keys; of equal keys, those offered first. */
public final class Smallest {
  private final int[] items;
  private final double[] keys;
  private int size;

  /** Starts with no items, and room for {@code capacity}. */
  public Smallest(int capacity) {
    items = new int[capacity];
    keys = new double[capacity];
  }

  /** Keeps the item if it is among the smallest so far. */
  public void offer(int item, double key) {
    if (size < items.length) {
      size++;
    } else if (size == 0 || key >= keys[size - 1]) {
      return;
    }
    int place = size - 1;
    for (; place > 0 && keys[place - 1] > key; place--) {
      keys[place] = keys[place - 1];
      items[place] = items[place - 1];
    }
    keys[place] = key;
    items[place] = item;
  }

  /** The items kept, by ascending key. */
  public int[] items() {
    return Arrays.copyOf(items, size);
  }
}
