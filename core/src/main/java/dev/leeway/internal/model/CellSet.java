package dev.leeway.internal.model;

import java.util.Arrays;

/** A few cells that a rule names, in the user's rows and columns. It never changes. */
public final class CellSet {
  public static final CellSet EMPTY = new CellSet(new long[0]);

  /** Ascending, with the row in the high half. */
  private final long[] cells;

  private CellSet(long[] cells) {
    this.cells = cells;
  }

  public CellSet with(int row, int column) {
    int at = Arrays.binarySearch(cells, key(row, column));
    if (at >= 0) {
      return this;
    }
    long[] more = Arrays.copyOf(cells, cells.length + 1);
    System.arraycopy(cells, ~at, more, ~at + 1, cells.length - ~at);
    more[~at] = key(row, column);
    return new CellSet(more);
  }

  public boolean contains(int row, int column) {
    return cells.length > 0 && Arrays.binarySearch(cells, key(row, column)) >= 0;
  }

  public int size() {
    return cells.length;
  }

  public int row(int index) {
    return (int) (cells[index] >> Integer.SIZE);
  }

  public int column(int index) {
    return (int) cells[index];
  }

  private static long key(int row, int column) {
    return ((long) row << Integer.SIZE) | column;
  }
}
