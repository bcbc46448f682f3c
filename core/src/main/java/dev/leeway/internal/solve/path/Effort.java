package dev.leeway.internal.solve.path;

import dev.leeway.internal.cost.Table;

/**
 * Prices the steps of the solvers in one unit, roughly the reading of a listed cell. Methods are
 * chosen by these counts and never by the clock, so that the same input gives the same plan.
 */
public final class Effort {
  private final long listLength;
  private final long pass;

  public Effort(Table table) {
    listLength = table.isDense() ? 20 : table.rowLength();
    pass = 32L + table.columns() / 8;
  }

  public long ofBids(long count) {
    return count * (listLength + 8);
  }

  public long ofExpansions(long count) {
    return count * (2 * listLength + 32);
  }

  public long ofPasses(long count) {
    return count * pass;
  }

  public long ofRescans(long count) {
    return count * (pass + 300);
  }
}
