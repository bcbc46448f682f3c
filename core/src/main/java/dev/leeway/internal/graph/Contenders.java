package dev.leeway.internal.graph;

import dev.leeway.internal.cost.Table;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For each row of a dense table, the few cells with the least margins. A plan that adds less than a
 * cell's margin to the best total cannot hold it, and far fewer cells pass that test than pass the
 * same test of their reduced costs. Rows are listed when first needed, by one thread.
 */
public final class Contenders {
  private static final int UNUSED_CELLS_LISTED = 8;

  private final ResidualGraph best;
  private final Ends ends;
  private final @Nullable Row[] rows;

  /** The lower ends of the intervals of the best plan's unused cells. */
  public interface Ends {
    double of(int row, int column);
  }

  /** Cells by rising margin, in which the used ones count as having none. */
  static final class Row {
    final int[] columns;
    final double[] costs;

    /** The last is a bound below the margins of the cells that are not listed. */
    final double[] margins;

    private Row(int size) {
      columns = new int[size + 1];
      costs = new double[size + 1];
      margins = new double[size + 1];
      Arrays.fill(margins, Double.POSITIVE_INFINITY);
    }

    /** Whether it lists every cell whose margin is below this. */
    boolean covers(double horizon) {
      return horizon <= margins[margins.length - 1];
    }

    private void offer(int column, double cost, double margin) {
      int at = margins.length - 1;
      if (margin < margins[at]) {
        for (; at > 0 && margin < margins[at - 1]; at--) {
          columns[at] = columns[at - 1];
          costs[at] = costs[at - 1];
          margins[at] = margins[at - 1];
        }
        columns[at] = column;
        costs[at] = cost;
        margins[at] = margin;
      }
    }
  }

  public Contenders(ResidualGraph best, Ends ends) {
    this.best = best;
    this.ends = ends;
    rows = new Row[best.rows()];
  }

  Row of(int row) {
    Row known = rows[row];
    if (known == null) {
      known = list(row);
      rows[row] = known;
    }
    return known;
  }

  private Row list(int row) {
    Row listed = new Row(best.pairs.end(row) - best.pairs.start(row) + UNUSED_CELLS_LISTED);
    double[] costs = best.table.entries(row);
    for (int column = 0; column < costs.length; column++) {
      if (costs[column] < Table.FORBIDDEN) {
        double margin = best.isOpen(row, column) ? costs[column] - ends.of(row, column) : 0;
        listed.offer(column, costs[column], margin);
      }
    }
    return listed;
  }
}
