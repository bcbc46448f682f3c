package dev.leeway.internal.model;

import dev.leeway.internal.cost.Table;

/**
 * A one-to-one network. Each row takes a column or pays its out cost; each column is taken or pays
 * its unused cost; the least total wins. An infinite cost bars that choice, so an ordinary problem
 * has infinite out costs and unused costs of zero.
 */
public final class AssignmentNetwork implements Network {
  /** The choice of a row that stays out. */
  public static final int OUT = -2;

  private final Table table;
  private final double[] outCost;
  private final double[] unusedCost;
  private final boolean hasOuts;

  /** Zero until known; threads that race only repeat the work. */
  private byte whole;

  public AssignmentNetwork(Table table, double[] outCost, double[] unusedCost) {
    this.table = table;
    this.outCost = outCost;
    this.unusedCost = unusedCost;
    hasOuts = anyFinite(outCost);
  }

  @Override
  public Table table() {
    return table;
  }

  @Override
  public int rows() {
    return outCost.length;
  }

  @Override
  public int columns() {
    return unusedCost.length;
  }

  public double[] outCost() {
    return outCost;
  }

  public double[] unusedCost() {
    return unusedCost;
  }

  /** The cost of a row's choice, which is a column or {@link #OUT}. */
  public double cost(int row, int choice) {
    return choice == OUT ? outCost[row] : table.cost(row, choice);
  }

  /** Whether some row could stay out when this network was made. */
  public boolean hasOuts() {
    return hasOuts;
  }

  private static boolean anyFinite(double[] costs) {
    for (double cost : costs) {
      if (cost < Table.FORBIDDEN) {
        return true;
      }
    }
    return false;
  }

  /** Whether some column may not stay unused. */
  public boolean hasRequiredColumns() {
    for (double cost : unusedCost) {
      if (cost == Table.FORBIDDEN) {
        return true;
      }
    }
    return false;
  }

  /** Whether every plan uses every row and every column. */
  public boolean isPerfect() {
    return rows() == columns() && !hasOuts();
  }

  @Override
  public boolean isWhole() {
    byte known = whole;
    if (known == 0) {
      boolean all =
          table.kernels().allWhole(outCost)
              && table.kernels().allWhole(unusedCost)
              && table.allWhole();
      known = all ? (byte) 1 : (byte) -1;
      whole = known;
    }
    return known > 0;
  }

  @Override
  public boolean hasAmounts() {
    return false;
  }

  @Override
  public boolean hasFreeUnits() {
    return true;
  }

  @Override
  public long rowLeast(int row) {
    return outCost[row] == Table.FORBIDDEN ? 1 : 0;
  }

  @Override
  public long rowMost(int row) {
    return 1;
  }

  @Override
  public long columnLeast(int column) {
    return unusedCost[column] == Table.FORBIDDEN || isPerfect() ? 1 : 0;
  }

  @Override
  public long columnMost(int column) {
    return 1;
  }

  @Override
  public double rowSlackCost(int row) {
    return outCost[row] == Table.FORBIDDEN ? 0 : outCost[row];
  }

  @Override
  public double columnSlackCost(int column) {
    return unusedCost[column] == Table.FORBIDDEN ? 0 : unusedCost[column];
  }
}
