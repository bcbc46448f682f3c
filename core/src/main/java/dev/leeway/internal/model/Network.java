package dev.leeway.internal.model;

import dev.leeway.internal.cost.Table;

/**
 * A problem as every algorithm sees it, in working numbers. Whole units go from rows to columns
 * through cells. Each line carries between its least and its most, and pays its slack cost for each
 * unit below its most. The least total wins.
 */
public sealed interface Network permits AssignmentNetwork, FlowNetwork {
  Table table();

  int rows();

  int columns();

  /** Whether a cell may carry any number of units, and not one at most. */
  boolean hasAmounts();

  long rowLeast(int row);

  long rowMost(int row);

  long columnLeast(int column);

  long columnMost(int column);

  double rowSlackCost(int row);

  double columnSlackCost(int column);

  /** Whether the lines' bounds alone limit the number of units. If not, all plans have as many. */
  boolean hasFreeUnits();

  /** Whether all costs are whole numbers. */
  boolean isWhole();
}
