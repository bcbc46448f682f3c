package dev.leeway.internal.support;

/** A first-in, first-out queue of ints that never holds more than its capacity. */
public final class IntRing {
  private final int[] values;
  private int head;
  private int size;

  public IntRing(int capacity) {
    values = new int[capacity];
  }

  public void add(int value) {
    int tail = head + size++;
    values[tail >= values.length ? tail - values.length : tail] = value;
  }

  /** The value that this many others are ahead of. */
  public int peek(int ahead) {
    int at = head + ahead;
    return values[at >= values.length ? at - values.length : at];
  }

  public int remove() {
    int value = values[head];
    head = head + 1 == values.length ? 0 : head + 1;
    size--;
    return value;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }
}
