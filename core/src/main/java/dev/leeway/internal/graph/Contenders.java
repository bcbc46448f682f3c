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
  private static final int FEWEST_LISTED = 8;
  private static final int MOST_LISTED = 128;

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
    private boolean covers(double horizon) {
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

  /** A list with every cell whose margin is below the horizon, or null if those are many. */
  @Nullable Row of(int row, double horizon) {
    Row known = rows[row];
    int size = known == null ? FEWEST_LISTED : 4 * (known.columns.length - 1);
    for (; known == null || !known.covers(horizon); size *= 4) {
      if (size > MOST_LISTED || horizon == Double.POSITIVE_INFINITY) {
        return null;
      }
      known = list(row, size);
      rows[row] = known;
    }
    return known;
  }

  private Row list(int row, int size) {
    Row listed = new Row(size);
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
