package dev.leeway.internal.cost;

import dev.leeway.internal.cost.point.Distances;
import dev.leeway.internal.support.ArrayTools;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A view of some lines of a computed table, in any order, beneath a sparse table of changes. */
final class EditedTable extends ComputedTable {
  /** In place of a line of the base: this line has only the cells that were set. */
  static final int NEW = -1;

  /** Among the changes, where a forbidden cell would be no entry: the cell is forbidden. */
  static final double ERASED = Double.NEGATIVE_INFINITY;

  final ComputedTable base;
  final int[] baseRows;
  final int[] baseColumns;
  final Table changes;
  private final boolean sameColumns;

  /** Not the base's own buffers, which a caller may be holding. */
  private final ThreadLocal<double[]> baseBuffers;

  EditedTable(ComputedTable base, int[] baseRows, int[] baseColumns, Table changes) {
    super(baseRows.length, baseColumns.length);
    this.base = base;
    this.baseRows = baseRows;
    this.baseColumns = baseColumns;
    this.changes = changes;
    baseBuffers = ThreadLocal.withInitial(() -> new double[base.columns()]);
    sameColumns = Arrays.equals(baseColumns, ArrayTools.range(base.columns()));
  }

  /** The table with no changes. Edits of an edited table join its own, so views do not pile up. */
  static EditedTable over(ComputedTable table) {
    if (table instanceof EditedTable edited) {
      return edited;
    }
    Table none =
        Table.adopt(table.columns(), new double[table.rows()][0], new int[table.rows()][0]);
    return new EditedTable(
        table, ArrayTools.range(table.rows()), ArrayTools.range(table.columns()), none);
  }

  @Override
  public double cost(int row, int column) {
    double changed = changes.cost(row, column);
    if (changed == FORBIDDEN) {
      return baseCost(row, column);
    }
    return changed == ERASED ? FORBIDDEN : changed;
  }

  double baseCost(int row, int column) {
    return baseRows[row] == NEW || baseColumns[column] == NEW
        ? FORBIDDEN
        : base.cost(baseRows[row], baseColumns[column]);
  }

  @Override
  void fill(int row, double[] costs) {
    if (baseRows[row] == NEW) {
      Arrays.fill(costs, FORBIDDEN);
    } else if (sameColumns) {
      base.fill(baseRows[row], costs);
    } else if (2L * costs.length < base.columns()) {
      Arrays.setAll(costs, column -> baseCost(row, column));
    } else {
      double[] all = baseBuffers.get();
      base.fill(baseRows[row], all);
      for (int column = 0; column < costs.length; column++) {
        costs[column] = baseColumns[column] == NEW ? FORBIDDEN : all[baseColumns[column]];
      }
    }
    double[] changed = changes.entries(row);
    for (int entry = 0; entry < changed.length; entry++) {
      costs[changes.columnAt(row, entry)] = changed[entry] == ERASED ? FORBIDDEN : changed[entry];
    }
  }

  @Override
  public double largest() {
    double largest = base.largest();
    for (int row = 0; row < rows(); row++) {
      largest = Math.max(largest, ArrayTools.largestFinite(changes.entries(row)));
    }
    return largest;
  }

  @Override
  public boolean allWhole() {
    return base.isGeometric() ? base.allWhole() && changes.allWhole() : super.allWhole();
  }

  @Override
  public boolean hasForbidden() {
    return base.hasForbidden() || countOverFullBase() < (long) rows() * columns();
  }

  @Override
  long countAllowed(long most) {
    return base.hasForbidden() ? super.countAllowed(most) : countOverFullBase();
  }

  private long countOverFullBase() {
    long keptColumns = Arrays.stream(baseColumns).filter(column -> column != NEW).count();
    long count = 0;
    for (int row = 0; row < rows(); row++) {
      count += baseRows[row] == NEW ? 0 : keptColumns;
      double[] changed = changes.entries(row);
      for (int entry = 0; entry < changed.length; entry++) {
        boolean inBase = baseRows[row] != NEW && baseColumns[changes.columnAt(row, entry)] != NEW;
        count += (changed[entry] == ERASED ? 0 : 1) - (inBase ? 1 : 0);
      }
    }
    return count;
  }

  @Override
  public boolean isDearToRead() {
    return base.isDearToRead();
  }

  @Override
  Table transposed() {
    return new EditedTable(
        (ComputedTable) base.transposed(), baseColumns, baseRows, changes.transposed());
  }

  @Override
  @Nullable Distances floor() {
    return sameColumns ? base.floor() : null;
  }

  @Override
  boolean keepsFloor(int row) {
    if (baseRows[row] != row || !base.keepsFloor(row)) {
      return false;
    }
    double[] changed = changes.entries(row);
    for (int entry = 0; entry < changed.length; entry++) {
      if (changed[entry] != ERASED
          && changed[entry] < baseCost(row, changes.columnAt(row, entry))) {
        return false;
      }
    }
    return true;
  }
}
