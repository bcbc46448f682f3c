package dev.leeway.internal.reoptimize;

import dev.leeway.internal.support.ArrayTools;
import java.util.Arrays;

/**
 * Where the rows, or the columns, are stored. Indices close up when a line is removed, while its
 * slot just stands empty until another line needs one.
 */
final class Slots {
  /** The slots in use by their index, then the empty ones. */
  private int[] slotAt;

  private int[] indexOf;
  private int size;

  Slots(int size) {
    this.size = size;
    slotAt = ArrayTools.range(size);
    indexOf = ArrayTools.range(size);
  }

  int size() {
    return size;
  }

  int capacity() {
    return slotAt.length;
  }

  int slot(int index) {
    return slotAt[index];
  }

  /** The index of a slot, or -1 if it is empty. */
  int index(int slot) {
    return indexOf[slot] < size ? indexOf[slot] : -1;
  }

  int[] inUse() {
    return Arrays.copyOf(slotAt, size);
  }

  /** Takes an empty slot for a new line at the index; the one last emptied, if there is one. */
  int insert(int index) {
    if (size == slotAt.length) {
      int capacity = size + size / 8 + 8;
      slotAt = extended(slotAt, capacity);
      indexOf = extended(indexOf, capacity);
    }
    int slot = slotAt[size];
    for (int at = size++; at > index; at--) {
      place(slotAt[at - 1], at);
    }
    place(slot, index);
    return slot;
  }

  void remove(int index) {
    int slot = slotAt[index];
    size--;
    for (int at = index; at < size; at++) {
      place(slotAt[at + 1], at);
    }
    place(slot, size);
  }

  private void place(int slot, int index) {
    slotAt[index] = slot;
    indexOf[slot] = index;
  }

  private static int[] extended(int[] values, int length) {
    int[] longer = ArrayTools.range(length);
    System.arraycopy(values, 0, longer, 0, values.length);
    return longer;
  }
}
