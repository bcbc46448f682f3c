package dev.leeway.internal.model;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/**
 * A plan with the most pairs, by Hopcroft and Karp's phases. Each phase layers all rows, not only
 * those up to the first free column, which takes far fewer phases where paths differ in length.
 */
public final class MaximumMatching {
  private static final int UNREACHED = -1;

  private final Table table;
  private final int[] columnOf;
  private final int[] rowOf;
  private final int[] layer;
  private final int[] nextEntry;
  private final int[] rowsInHand;
  private int pairs;

  public MaximumMatching(Table table) {
    this.table = table;
    columnOf = ArrayTools.filled(table.rows(), -1);
    rowOf = ArrayTools.filled(table.columns(), -1);
    layer = new int[table.rows()];
    nextEntry = new int[table.rows()];
    rowsInHand = new int[table.rows()];
    while (augmentAll() && pairs < table.rows()) {
      Workers.stopIfInterrupted();
      layerFromFreeRows();
    }
  }

  public boolean coversRows() {
    return pairs == table.rows();
  }

  public int columnOf(int row) {
    return columnOf[row];
  }

  public int rowOf(int column) {
    return rowOf[column];
  }

  /** Whether some plan with the most pairs leaves this row out. */
  public boolean canLeaveOut(int row) {
    return !coversRows() && layer[row] != UNREACHED;
  }

  private void layerFromFreeRows() {
    int count = 0;
    for (int row = 0; row < layer.length; row++) {
      layer[row] = columnOf[row] < 0 ? 0 : UNREACHED;
      if (columnOf[row] < 0) {
        rowsInHand[count++] = row;
      }
    }
    for (int at = 0; at < count; at++) {
      int row = rowsInHand[at];
      double[] entries = table.entries(row);
      for (int entry = 0; entry < entries.length; entry++) {
        int owner = rowOf[table.columnAt(row, entry)];
        if (owner >= 0 && layer[owner] == UNREACHED && entries[entry] < Table.FORBIDDEN) {
          layer[owner] = layer[row] + 1;
          rowsInHand[count++] = owner;
        }
      }
    }
  }

  private boolean augmentAll() {
    int before = pairs;
    Arrays.fill(nextEntry, 0);
    for (int row = 0; row < columnOf.length; row++) {
      if (columnOf[row] < 0) {
        augment(row);
      }
    }
    return pairs > before;
  }

  /** A depth-first search down the layers, on a stack of its own since paths can be very long. */
  private void augment(int start) {
    int depth = 0;
    rowsInHand[0] = start;
    while (depth >= 0) {
      int column = nextColumn(rowsInHand[depth]);
      if (column < 0) {
        depth--;
      } else if (rowOf[column] >= 0) {
        rowsInHand[++depth] = rowOf[column];
      } else {
        for (; depth >= 0; depth--) {
          int row = rowsInHand[depth];
          int vacated = columnOf[row];
          columnOf[row] = column;
          rowOf[column] = row;
          column = vacated;
        }
        pairs++;
      }
    }
  }

  private int nextColumn(int row) {
    double[] entries = table.entries(row);
    while (nextEntry[row] < entries.length) {
      int entry = nextEntry[row]++;
      int column = table.columnAt(row, entry);
      int owner = rowOf[column];
      if ((owner < 0 || layer[owner] == layer[row] + 1) && entries[entry] < Table.FORBIDDEN) {
        return column;
      }
    }
    return -1;
  }

  public int pairs() {
    return pairs;
  }
}
