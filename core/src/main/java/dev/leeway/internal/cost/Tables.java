package dev.leeway.internal.cost;

import dev.leeway.internal.cost.point.Distances;
import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.WeightedList;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/** Derives one table from another. */
public final class Tables {
  /** Up to this many cells, dense storage is the quicker however few are allowed. */
  private static final long ALWAYS_DENSE = 64 * 64;

  /** A computed table with no more allowed cells than this for each line is stored as sparse. */
  private static final long MOST_STORED_PER_LINE = 64;

  private Tables() {}

  /** Decides which cells stay. */
  public interface CellFilter {
    boolean keeps(int row, int column);
  }

  /**
   * The table in the storage that suits its share of allowed cells, whichever way it came. A
   * computed table is stored only if that takes O(m + n).
   */
  public static Table inBestStorage(Table table) {
    long cells = (long) table.rows() * table.columns();
    if (table instanceof ComputedTable computed) {
      long most =
          Math.min(
              cells / 16,
              MOST_STORED_PER_LINE * table.rows() + MOST_STORED_PER_LINE * table.columns());
      return computed.countAllowed(most) > most ? table : inBestStorage(toSparse(table));
    }
    boolean dense = cells <= ALWAYS_DENSE || table.allowed() > cells / 16;
    if (dense == table.isDense()) {
      return table;
    }
    return dense ? toDense(table) : toSparse(table);
  }

  /** A stored copy, even of a computed table. */
  public static Table toDense(Table table) {
    double[][] costs = new double[table.rows()][];
    for (int row = 0; row < costs.length; row++) {
      costs[row] = spread(table, row);
    }
    return table instanceof StoredTable
        ? new StoredTable(table.columns(), costs, null, table.largest(), table.allowed())
        : Table.adopt(table.columns(), costs, null);
  }

  /** A new array with a cost for every column of the row. */
  public static double[] spread(Table table, int row) {
    double[] entries = table.entries(row);
    if (table.isDense()) {
      return entries.clone();
    }
    double[] costs = ArrayTools.filled(table.columns(), Table.FORBIDDEN);
    for (int entry = 0; entry < entries.length; entry++) {
      costs[table.columnAt(row, entry)] = entries[entry];
    }
    return costs;
  }

  /** A stored copy of the allowed cells, even of a computed table. */
  public static Table toSparse(Table table) {
    if (table instanceof StoredTable) {
      return filter(table, (row, column) -> true);
    }
    ReducedCosts allowed = table.reducedBy(new double[table.columns()]);
    return sparse(table, (row, cells) -> allowed.atMost(row, Table.FORBIDDEN, cells));
  }

  /** Lists the columns and costs of some cells of a row, in any order. */
  interface RowCells {
    void list(int row, WeightedList cells);
  }

  /** A sparse table of the same shape with the listed cells. */
  static Table sparse(Table table, RowCells listed) {
    double[][] costs = new double[table.rows()][];
    int[][] indices = new int[table.rows()][];
    WeightedList cells = new WeightedList();
    double[] byColumn = new double[table.columns()];
    for (int row = 0; row < costs.length; row++) {
      Workers.stopIfInterrupted();
      listed.list(row, cells);
      indices[row] = new int[cells.size()];
      for (int at = 0; at < cells.size(); at++) {
        indices[row][at] = cells.node(at);
        byColumn[cells.node(at)] = cells.weight(at);
      }
      Arrays.sort(indices[row]);
      costs[row] = ArrayTools.gather(byColumn, indices[row]);
    }
    return Table.adopt(table.columns(), costs, indices);
  }

  /** The allowed cells that the filter keeps: a sparse copy, or a view of a computed table. */
  public static Table filter(Table table, CellFilter filter) {
    if (table instanceof ComputedTable computed) {
      Table.CellMap kept =
          (row, column, cost) -> filter.keeps(row, column) ? cost : Table.FORBIDDEN;
      return new FilteredTable(computed, kept, table.floor());
    }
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

  /** The cells that cost at most the limit, in the best storage. For points it visits no others. */
  public static Table atMost(Table table, double limit, Workers workers) {
    if (limit >= table.largest()) {
      return table;
    }
    Table.CellMap kept = (row, column, cost) -> cost <= limit ? cost : Table.FORBIDDEN;
    if (!(table instanceof ComputedTable computed)) {
      boolean many = table.isDense() && !leavesFew(table, limit);
      return inBestStorage(many ? table.mapCells(kept, workers) : sparseAtMost(table, limit));
    }
    Distances floor = table.floor();
    Distances limited = floor == null ? null : floor.atMost(limit);
    return inBestStorage(
        table instanceof PointTable && limited != null
            ? new PointTable(limited)
            : new FilteredTable(computed, kept, limited));
  }

  /** A guess from some rows, which spares a dense copy that would be made sparse at once. */
  private static boolean leavesFew(Table table, double limit) {
    long surplus = 0;
    for (int row = 0; row < table.rows(); row += 1 + table.rows() / 16) {
      for (double cost : table.entries(row)) {
        surplus += cost <= limit ? 15 : -1;
      }
    }
    return surplus <= 0;
  }

  private static Table sparseAtMost(Table table, double limit) {
    double[][] costs = new double[table.rows()][];
    int[][] indices = new int[table.rows()][];
    Kernels kernels = table.kernels();
    IntList kept = new IntList();
    for (int row = 0; row < costs.length; row++) {
      double[] entries = table.entries(row);
      kept.clear();
      for (int at = kernels.nextAtMost(entries, limit, 0); at >= 0; ) {
        kept.add(at);
        at = kernels.nextAtMost(entries, limit, at + 1);
      }
      int[] places = kept.toArray();
      costs[row] = ArrayTools.gather(entries, places);
      indices[row] = table.isDense() ? places : ArrayTools.gather(table.indices(row), places);
    }
    return Table.adopt(table.columns(), costs, indices);
  }

  /** A view of a computed table, or a copy of a stored one that is kept while memory lasts. */
  public static Table transpose(Table table) {
    return table.transposed();
  }

  /** The given rows and columns, in that order, each at most once. */
  public static Table select(Table table, int[] rows, int[] columns) {
    return new TableEditor(table).extract(rows, columns);
  }
}
