package dev.leeway.internal.margin;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.plan.Assignment;
import org.jspecify.annotations.Nullable;

/**
 * A few neighbouring columns of a dense table, each copied into an array. Reading columns one by
 * one would fetch every line of the cache many times.
 */
final class ColumnBand {
  private static final int WIDTH = 32;

  final double[] rowPotentials;
  final int[] nodeOfRow;
  private final int first;
  private final double[][] costs;

  /** Takes the arrays that are the same for all bands from an earlier one, if there is one. */
  ColumnBand(Assignment state, Nodes nodes, int column, @Nullable ColumnBand earlier) {
    Table table = state.network.table();
    first = column - column % WIDTH;
    costs = new double[Math.min(WIDTH, table.columns() - first)][table.rows()];
    rowPotentials = earlier == null ? new double[table.rows()] : earlier.rowPotentials;
    nodeOfRow = earlier == null ? new int[table.rows()] : earlier.nodeOfRow;
    for (int row = 0; row < table.rows(); row++) {
      double[] entries = table.entries(row);
      for (int offset = 0; offset < costs.length; offset++) {
        costs[offset][row] = entries[first + offset];
      }
      if (earlier == null) {
        rowPotentials[row] = state.rowPotential(row);
        nodeOfRow[row] = nodes.ofRow(row);
      }
    }
  }

  boolean holds(int column) {
    return column >= first && column < first + costs.length;
  }

  double[] costs(int column) {
    return costs[column - first];
  }
}
