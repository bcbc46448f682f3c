package dev.leeway.internal.margin;

/** The margins of an optimum, in working numbers. */
public interface Margins {
  /** The margin of the cell that a row holds. */
  double ofAssigned(int row);

  /**
   * The lower end of an unassigned cell's interval, which owes nothing to the cell's own cost. It
   * is minus infinity if no plan has the cell, and rounding may leave it just above the cost.
   */
  double end(int row, int column);

  /** The longest finite distance or assigned cell's margin that these numbers rest on. */
  double longestDistance();
}
