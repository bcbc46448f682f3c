package dev.leeway.internal.model;

import dev.leeway.internal.cost.AllowedCells;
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

  /** Marks a row that leads nowhere, so that a computed one is not read again to learn that. */
  private static final int SPENT = Integer.MAX_VALUE;

  private final AllowedCells cells;
  private final int[] columnOf;
  private final int[] rowOf;
  private final int[] layer;
  private final int[] nextEntry;
  private final int[] rowsInHand;
  private int pairs;

  public MaximumMatching(Table table) {
    cells = new AllowedCells(table);
    columnOf = ArrayTools.filled(table.rows(), -1);
    rowOf = ArrayTools.filled(table.columns(), -1);
    layer = new int[table.rows()];
    nextEntry = new int[table.rows()];
    rowsInHand = new int[table.rows()];
    Table nearest = cells.nearest();
    if (nearest != null) {
      MaximumMatching start = new MaximumMatching(nearest);
      System.arraycopy(start.columnOf, 0, columnOf, 0, columnOf.length);
      System.arraycopy(start.rowOf, 0, rowOf, 0, rowOf.length);
      pairs = start.pairs;
      layerFromFreeRows();
    }
    while (augmentAll() && pairs < table.rows()) {
      Workers.stopIfInterrupted();
      layerFromFreeRows();
    }
  }

  public boolean coversRows() {
    return pairs == columnOf.length;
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
      double[] entries = cells.read(row);
      for (int entry = 0; entry < entries.length; entry++) {
        int owner = rowOf[cells.columnAt(entry)];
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
    double[] entries = cells.read(row);
    while (nextEntry[row] < entries.length) {
      int entry = nextEntry[row]++;
      int column = cells.columnAt(entry);
      int owner = rowOf[column];
      boolean leadsOn = owner < 0 || (layer[owner] == layer[row] + 1 && nextEntry[owner] != SPENT);
      if (leadsOn && entries[entry] < Table.FORBIDDEN) {
        return column;
      }
    }
    nextEntry[row] = SPENT;
    return -1;
  }

  public int pairs() {
    return pairs;
  }
}
