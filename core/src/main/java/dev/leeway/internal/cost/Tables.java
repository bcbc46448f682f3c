package dev.leeway.internal.cost;

import dev.leeway.internal.support.ArrayTools;
import java.util.Arrays;

/** Derives one table from another. */
public final class Tables {
  /** Up to this many cells, dense storage is the quicker however few are allowed. */
  private static final long ALWAYS_DENSE = 64 * 64;

  private Tables() {}

  /** Decides which cells stay. */
  public interface CellFilter {
    boolean keeps(int row, int column);
  }

  /** The table in the storage that suits its share of allowed cells, whichever way it came. */
  public static Table inBestStorage(Table table) {
    long cells = (long) table.rows() * table.columns();
    boolean dense = cells <= ALWAYS_DENSE || table.allowed() > cells / 16;
    if (dense == table.isDense()) {
      return table;
    }
    return dense ? toDense(table) : toSparse(table);
  }

  public static Table toDense(Table table) {
    double[][] costs = new double[table.rows()][];
    for (int row = 0; row < costs.length; row++) {
      costs[row] = spread(table, row);
    }
    return new Table(table.columns(), costs, null, table.largest(), table.allowed());
  }

  /** A new array with a cost for every column of the row. */
  public static double[] spread(Table table, int row) {
    double[] costs = ArrayTools.filled(table.columns(), Table.FORBIDDEN);
    double[] entries = table.entries(row);
    for (int entry = 0; entry < entries.length; entry++) {
      costs[table.columnAt(row, entry)] = entries[entry];
    }
    return costs;
  }

  public static Table toSparse(Table table) {
    return filter(table, (row, column) -> true);
  }

  /** A sparse table of the allowed cells that the filter keeps. */
  public static Table filter(Table table, CellFilter filter) {
    double[][] costs = new double[table.rows()][];
    int[][] indices = new int[table.rows()][];
    double[] keptCosts = new double[table.columns()];
    int[] keptColumns = new int[table.columns()];
    for (int row = 0; row < costs.length; row++) {
      double[] entries = table.entries(row);
      int count = 0;
      for (int entry = 0; entry < entries.length; entry++) {
        if (entries[entry] < Table.FORBIDDEN && filter.keeps(row, table.columnAt(row, entry))) {
          keptCosts[count] = entries[entry];
          keptColumns[count++] = table.columnAt(row, entry);
        }
      }
      boolean unchanged = !table.isDense() && count == entries.length;
      costs[row] = unchanged ? entries : Arrays.copyOf(keptCosts, count);
      indices[row] = unchanged ? table.indices(row) : Arrays.copyOf(keptColumns, count);
    }
    return Table.adopt(table.columns(), costs, indices);
  }

  public static Table transpose(Table table) {
    int[] lengths = ArrayTools.filled(table.columns(), table.isDense() ? table.rows() : 0);
    for (int row = 0; row < table.rows() && !table.isDense(); row++) {
      for (int column : table.indices(row)) {
        lengths[column]++;
      }
    }
    double[][] costs = new double[table.columns()][];
    int[][] indices = table.isDense() ? null : new int[table.columns()][];
    for (int column = 0; column < costs.length; column++) {
      costs[column] = new double[lengths[column]];
      if (indices != null) {
        indices[column] = new int[lengths[column]];
      }
    }
    for (int row = table.rows() - 1; row >= 0; row--) {
      double[] entries = table.entries(row);
      for (int entry = 0; entry < entries.length; entry++) {
        int column = table.columnAt(row, entry);
        costs[column][--lengths[column]] = entries[entry];
        if (indices != null) {
          indices[column][lengths[column]] = row;
        }
      }
    }
    return new Table(table.rows(), costs, indices, table.largest(), table.allowed());
  }
}
