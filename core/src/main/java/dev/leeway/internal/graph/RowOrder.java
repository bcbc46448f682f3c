package dev.leeway.internal.graph;

/** An order of all rows. */
public final class RowOrder {
  private final int[] rowAt;
  private final int[] rankOf;

  /** Adopts the array. */
  public RowOrder(int[] rowAt) {
    this.rowAt = rowAt;
    rankOf = new int[rowAt.length];
    for (int rank = 0; rank < rowAt.length; rank++) {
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
