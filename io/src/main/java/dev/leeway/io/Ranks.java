package dev.leeway.io;

/** The place of each column in each row's list of choices, whatever cost that place was given. */
public final class Ranks {
  private final int[] rowStarts;
  private final int[] columns;
  private final int[] ranks;
  private final int longest;

  /**
   * Takes over the arrays: row r chose {@code columns[rowStarts[r]]} up to the next row's start.
   */
  public Ranks(int[] rowStarts, int[] columns, int[] ranks) {
    this.rowStarts = rowStarts;
    this.columns = columns;
    this.ranks = ranks;
    int greatest = 0;
    for (int rank : ranks) {
      greatest = Math.max(greatest, rank);
    }
    longest = greatest;
  }

  /** The rank, from 1; 0 if the row did not list the column. */
  public int of(int row, int column) {
    for (int at = rowStarts[row]; at < rowStarts[row + 1]; at++) {
      if (columns[at] == column) {
        return ranks[at];
      }
    }
    return 0;
  }

  /** How many different columns the row listed. */
  public int listed(int row) {
    return rowStarts[row + 1] - rowStarts[row];
  }

  /** The greatest rank in any list. */
  public int longest() {
    return longest;
  }
}
