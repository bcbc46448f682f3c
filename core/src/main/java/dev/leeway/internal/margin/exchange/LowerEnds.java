package dev.leeway.internal.margin.exchange;

/** The intervals of unused cells, in working numbers. */
public interface LowerEnds {
  /**
   * The lower end of an unused cell's interval, which owes nothing to the cell's own cost. It is
   * minus infinity if no plan has the cell, and rounding may leave it just above the cost.
   */
  double end(int row, int column);

  /** A bound on the finite sums that the ends rest on, beside the potentials. */
  double longestDistance();
}
