package dev.leeway.internal.cost;

import dev.leeway.internal.cost.point.Distances;
import dev.leeway.internal.support.WeightedList;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows for their allowed cells. Points under a limit give only those, by their tree, and any
 * other table gives its entries. A row comes in the same order every time. For one thread.
 */
public final class AllowedCells {
  private static final int NEAREST = 24;

  private final Table table;
  private final @Nullable ReducedCosts tree;
  private final WeightedList found = new WeightedList();
  private int @Nullable [] indices;

  public AllowedCells(Table table) {
    this.table = table;
    Distances floor = table.floor();
    boolean limited = floor != null && floor.isLimited() && table.hasTree();
    tree = limited ? table.reducedBy(new double[table.columns()]) : null;
  }

  /** The costs of a row, some of which may be forbidden. They last until the next call. */
  public double[] read(int row) {
    if (tree == null) {
      indices = table.isDense() ? null : table.indices(row);
      return table.entries(row);
    }
    tree.atMost(row, Table.FORBIDDEN, found);
    indices = found.nodes();
    return found.weights();
  }

  /** A sparse table of each row's few cheapest cells, if the tree can find them; otherwise null. */
  public @Nullable Table nearest() {
    if (tree == null) {
      return null;
    }
    return Tables.sparse(table, (row, cells) -> tree.cheapest(row, NEAREST, cells));
  }

  /** The column of an entry of the row last read. */
  public int columnAt(int entry) {
    return indices == null ? entry : indices[entry];
  }
}
