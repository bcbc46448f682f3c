package dev.leeway.internal.cost;

import dev.leeway.internal.support.ArrayTools;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A table that can be changed, without changing its origin. Edits go into a stored table's own
 * rows, and into a sparse table of changes that lies over a computed one.
 */
public final class TableEditor {
  private final StoredEditor stored;
  private @Nullable EditedTable overlay;

  public TableEditor(Table origin) {
    if (origin instanceof ComputedTable computed) {
      EditedTable edited = EditedTable.over(computed);
      stored = new StoredEditor(edited.changes);
      overlay =
          new EditedTable(edited.base, edited.baseRows.clone(), edited.baseColumns, stored.view());
    } else {
      stored = new StoredEditor(origin);
    }
  }

  /** The current cells, until the next {@link #grow}. Its statistics do not follow the edits. */
  public Table view() {
    return overlay == null ? stored.view() : overlay;
  }

  public void set(int row, int column, double cost) {
    if (overlay == null) {
      stored.set(row, column, cost);
    } else if (cost == overlay.baseCost(row, column)) {
      stored.set(row, column, Table.FORBIDDEN);
    } else {
      stored.set(row, column, cost == Table.FORBIDDEN ? EditedTable.ERASED : cost);
    }
  }

  /** Replaces a row by a cost for every column. */
  public void setRow(int row, double[] values) {
    stored.setRow(row, values);
    if (overlay != null) {
      overlay.baseRows[row] = EditedTable.NEW;
    }
  }

  /** Adds rows and columns in which every cell is forbidden. */
  public void grow(int rows, int columns) {
    stored.grow(rows, columns);
    if (overlay != null) {
      int[] baseRows = extended(overlay.baseRows, rows);
      int[] baseColumns = extended(overlay.baseColumns, columns);
      overlay = new EditedTable(overlay.base, baseRows, baseColumns, stored.view());
    }
  }

  private static int[] extended(int[] lines, int length) {
    int[] longer = Arrays.copyOf(lines, length);
    Arrays.fill(longer, lines.length, length, EditedTable.NEW);
    return longer;
  }

  /** The given rows and columns, in that order, as a table that later edits do not reach. */
  public Table extract(int[] rows, int[] columns) {
    Table cells = stored.extract(rows, columns);
    if (overlay == null) {
      return cells;
    }
    int[] baseRows = ArrayTools.gather(overlay.baseRows, rows);
    return new EditedTable(
        overlay.base, baseRows, ArrayTools.gather(overlay.baseColumns, columns), cells);
  }
}
