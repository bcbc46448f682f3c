package dev.leeway.internal.support;

import java.util.Arrays;

/** A four-way min-heap of the items 0 to capacity - 1, whose keys can be lowered. */
public final class IndexedHeap {
  /** One more than each item's place in the heap, and zero for an item that is not in it. */
  private final int[] place;

  private int[] items = new int[64];
  private double[] keys = new double[64];
  private int size;

  public IndexedHeap(int capacity) {
    place = new int[capacity];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** The least key, or infinity if there is none. */
  public double leastKey() {
    return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
  }

  /** The item with the least key. */
  public int least() {
    return items[0];
  }

  /** Adds the item or lowers its key. Returns false if it is already there with a key as low. */
  public boolean offer(int item, double key) {
    int at = place[item] - 1;
    if (at < 0) {
      if (size == items.length) {
        items = Arrays.copyOf(items, 2 * size);
        keys = Arrays.copyOf(keys, 2 * size);
      }
      at = size++;
    } else if (keys[at] <= key) {
      return false;
    }
    while (at > 0) {
      int parent = (at - 1) >> 2;
      if (keys[parent] <= key) {
        break;
      }
      put(at, items[parent], keys[parent]);
      at = parent;
    }
    put(at, item, key);
    return true;
  }

  /** Removes and returns the item with the least key. */
  public int pop() {
    int least = items[0];
    place[least] = 0;
    if (--size > 0) {
      sink(items[size], keys[size]);
    }
    return least;
  }

  public void clear() {
    for (int at = 0; at < size; at++) {
      place[items[at]] = 0;
    }
    size = 0;
  }

  private void sink(int item, double key) {
    int at = 0;
    for (int first = 1; first < size; first = 4 * at + 1) {
      int child = first;
      double childKey = keys[first];
      for (int other = first + 1; other < Math.min(first + 4, size); other++) {
        if (keys[other] < childKey) {
          child = other;
          childKey = keys[other];
        }
      }
      if (childKey >= key) {
        break;
      }
      put(at, items[child], childKey);
      at = child;
    }
    put(at, item, key);
  }

  private void put(int at, int item, double key) {
    items[at] = item;
    keys[at] = key;
    place[item] = at + 1;
  }
}
