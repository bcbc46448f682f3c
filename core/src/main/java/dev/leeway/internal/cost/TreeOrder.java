package dev.leeway.internal.cost;

import dev.leeway.internal.cost.point.Distances;
import org.jspecify.annotations.Nullable;

/** A table of points renumbered along its k-d trees, so that neighbours lie together in memory. */
public final class TreeOrder {
  /** Smaller problems stay in the processor's cache in any order. */
  private static final int LEAST_ROWS = 8192;

  /** The line of the given table at each place of this one. */
  public final int[] rows;

  public final int[] columns;
  public final Table table;

  private TreeOrder(Distances distances, int[] rows, int[] columns) {
    this.rows = rows;
    this.columns = columns;
    table = new PointTable(distances.select(rows, columns));
  }

  /** Null unless the table is of many points, which are far from that order. */
  public static @Nullable TreeOrder of(Table table) {
    if (!(table instanceof PointTable points) || !table.hasTree() || table.rows() < LEAST_ROWS) {
      return null;
    }
    Distances distances = points.floor();
    int[] rows = distances.transposed().columnsInTreeOrder();
    int[] columns = distances.columnsInTreeOrder();
    return isScattered(rows) || isScattered(columns)
        ? new TreeOrder(distances, rows, columns)
        : null;
  }

  private static boolean isScattered(int[] order) {
    long jumps = 0;
    for (int place = 1; place < order.length; place++) {
      jumps += Math.abs(order[place] - order[place - 1]);
    }
    return jumps / order.length > order.length / 16;
  }
}
