package dev.leeway.internal.graph;

import dev.leeway.internal.support.ArrayTools;

/** An order of all rows, at first by their numbers. */
public final class RowOrder {
  private final int[] rowAt;
  private final int[] rankOf;

  public RowOrder(int rows) {
    rowAt = ArrayTools.range(rows);
    rankOf = ArrayTools.range(rows);
  }

  /** Sorts the rows from a rank on by a key for each rank, and the keys with them. */
  public void sortFrom(int first, double[] keys) {
    ArrayTools.sortByKey(keys, rowAt, first, rowAt.length);
    for (int rank = first; rank < rowAt.length; rank++) {
      rankOf[rowAt[rank]] = rank;
    }
  }

  public int rowAt(int rank) {
    return rowAt[rank];
  }

  public int rankOf(int row) {
    return rankOf[row];
  }
}
