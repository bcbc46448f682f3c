package dev.leeway.internal.model;

import dev.leeway.internal.model.FlowNetwork.Units;

/**
 * The mosts of the user's rows and columns, cut to what can matter. Without amounts that is the
 * length of the other side. With amounts it is one more than all the other side's places.
 */
public final class Places {
  /** Sums of quantities up to this are whole doubles, with room to spare. */
  private static final long MOST_UNITS = 1_000_000_000_000_000L;

  private final long[] ofRows;
  private final long[] ofColumns;

  /** Throws {@link IllegalStateException} if plans could be unbounded or too large to count. */
  public Places(Model model) {
    Constraints constraints = model.constraints();
    // A row that has no column to take still stays out, at its cost.
    long rowCut = Math.max(1, model.userColumns());
    long columnCut = Math.max(1, model.userRows());
    if (constraints.amounts()) {
      long rowPlaces = sum(mosts(constraints.rows(), model.userRows(), Bounds.NO_BOUND));
      long columnPlaces = sum(mosts(constraints.columns(), model.userColumns(), Bounds.NO_BOUND));
      boolean emptyPlacesCost = model.rules().variant() == Coverage.OPTIONAL_ROWS;
      check(rowPlaces, columnPlaces, emptyPlacesCost);
      columnCut = Math.min(rowPlaces, columnPlaces) + 1;
      rowCut = emptyPlacesCost ? Bounds.NO_BOUND : columnCut;
    }
    ofRows = mosts(constraints.rows(), model.userRows(), rowCut);
    ofColumns = mosts(constraints.columns(), model.userColumns(), columnCut);
  }

  private static void check(long rowPlaces, long columnPlaces, boolean emptyPlacesCost) {
    if (emptyPlacesCost && rowPlaces == Bounds.NO_BOUND) {
      throw new IllegalStateException(
          "with amounts and an unassigned cost, every row needs a most, since each of its empty"
              + " places is paid for");
    }
    if (Math.min(rowPlaces, columnPlaces) == Bounds.NO_BOUND) {
      throw new IllegalStateException(
          "with amounts, either all rows or all columns need a most, or a plan could grow without"
              + " end");
    }
    if ((emptyPlacesCost ? rowPlaces : Math.min(rowPlaces, columnPlaces)) > MOST_UNITS) {
      throw new IllegalStateException(
          "the capacities add up to more than 10^15, too many to count exactly; use a larger unit");
    }
  }

  private static long[] mosts(Bounds bounds, int lines, long cut) {
    long[] mosts = new long[lines];
    for (int line = 0; line < lines; line++) {
      mosts[line] = Math.min(bounds.most(line), cut);
    }
    return mosts;
  }

  /** Saturates just below {@link Bounds#NO_BOUND}, unless a term is that. */
  public static long sum(long[] counts) {
    long sum = 0;
    for (long count : counts) {
      if (count == Bounds.NO_BOUND) {
        return count;
      }
      sum += Math.min(count, Bounds.NO_BOUND - 1 - sum);
    }
    return sum;
  }

  /** Callers must not change it. */
  public long[] ofRows() {
    return ofRows;
  }

  /** Callers must not change it. */
  public long[] ofColumns() {
    return ofColumns;
  }

  /** The most units that a plan can have. */
  public long mostUnits() {
    return Math.min(sum(ofRows), sum(ofColumns));
  }

  /** How many units the plans of a model have, said of its table. */
  Units units(Model model) {
    long rowSurplus = Long.compare(sum(ofRows), sum(ofColumns));
    return switch (model.rules().variant()) {
      case OPTIONAL_ROWS -> Units.FREE;
      case PARTIAL -> Units.MOST;
      case FULL ->
          (model.transposed() ? -rowSurplus : rowSurplus) <= 0
              ? Units.FILL_ROWS
              : Units.FILL_COLUMNS;
    };
  }
}
