package dev.leeway.internal.solve.path;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.Table;

/**
 * Prices the steps of the solvers in one unit, roughly the reading of a listed cell. Methods are
 * chosen by these counts and never by the clock, so that the same input gives the same plan.
 */
public final class Effort {
  private static final int TREE_SEARCH = 1000;

  private final long listLength;
  private final long pass;
  private final long rescan;

  public Effort(Table table) {
    int capacity = Shortlists.capacityFor(table);
    listLength = table.isDense() ? capacity * 5L / 8 : table.rowLength();
    pass = 32L + table.columns() / (table.isDearToRead() ? 2 : 8);
    rescan = 300 + (table.hasTree() ? Math.min(pass, TREE_SEARCH) : pass);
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

  long rescansPerPass() {
    return Math.max(1, pass / rescan);
  }

  public long ofRescans(long count) {
    return count * rescan;
  }
}
