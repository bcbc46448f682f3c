package dev.leeway.internal.model;

import dev.leeway.internal.cost.Table;

/** The network of a problem with capacities. The mosts of a side add up to a whole double. */
public final class FlowNetwork implements Network {
  private final Table table;
  private final Side ofRows;
  private final Side ofColumns;
  private final boolean amounts;
  private final Units units;

  /** Zero until known; threads that race only repeat the work. */
  private byte whole;

  /** The lines of one side. Callers must not change the arrays. */
  public static final class Side {
    public final long[] least;
    public final long[] most;
    public final double[] slackCost;

    public Side(long[] least, long[] most, double[] slackCost) {
      this.least = least;
      this.most = most;
      this.slackCost = slackCost;
    }

    /** The most by which a line that has a choice is priced above its slack cost, or zero. */
    public double greatestSurplus(double[] potentials) {
      double greatest = 0;
      for (int line = 0; line < potentials.length; line++) {
        if (least[line] < most[line]) {
          greatest = Math.max(greatest, potentials[line] - slackCost[line]);
        }
      }
      return greatest;
    }
  }

  /** How many units a plan has. */
  public enum Units {
    /** Any number that the bounds permit. */
    FREE,
    /** As many as the bounds and the cells permit. */
    MOST,
    /** Every row carries its most. */
    FILL_ROWS,
    /** Every column carries its most. */
    FILL_COLUMNS
  }

  public FlowNetwork(Table table, Side ofRows, Side ofColumns, boolean amounts, Units units) {
    this.table = table;
    this.ofRows = ofRows;
    this.ofColumns = ofColumns;
    this.amounts = amounts;
    this.units = units;
  }

  public Side ofRows() {
    return ofRows;
  }

  public Side ofColumns() {
    return ofColumns;
  }

  public Units units() {
    return units;
  }

  @Override
  public Table table() {
    return table;
  }

  @Override
  public int rows() {
    return ofRows.most.length;
  }

  @Override
  public int columns() {
    return ofColumns.most.length;
  }

  @Override
  public boolean hasAmounts() {
    return amounts;
  }

  @Override
  public long rowLeast(int row) {
    return ofRows.least[row];
  }

  @Override
  public long rowMost(int row) {
    return ofRows.most[row];
  }

  @Override
  public long columnLeast(int column) {
    return ofColumns.least[column];
  }

  @Override
  public long columnMost(int column) {
    return ofColumns.most[column];
  }

  @Override
  public double rowSlackCost(int row) {
    return ofRows.slackCost[row];
  }

  @Override
  public double columnSlackCost(int column) {
    return ofColumns.slackCost[column];
  }

  @Override
  public boolean hasFreeUnits() {
    return units == Units.FREE;
  }

  @Override
  public boolean isWhole() {
    byte known = whole;
    if (known == 0) {
      boolean all =
          table.kernels().allWhole(ofRows.slackCost)
              && table.kernels().allWhole(ofColumns.slackCost)
              && table.allWhole();
      known = all ? (byte) 1 : (byte) -1;
      whole = known;
    }
    return known > 0;
  }
}
