package dev.leeway.internal.margin.dense;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.graph.Digraph;
import dev.leeway.internal.margin.exchange.ExchangeGraph;
import dev.leeway.internal.support.ArrayTools;

/**
 * The costs and distances of a few neighbouring columns of a dense table, each column in an array.
 * Reading columns one by one would fetch every line of the cache many times.
 */
final class ColumnBand {
  private static final int WIDEST = 32;
  private static final int MOST_CELLS = 1 << 20;

  private final int first;
  private final double[][] costs;

  /** By column; the unused columns share an array, as they share a node. */
  private final double[][] lengths;

  ColumnBand(ExchangeGraph graph, double[][] distancesTo, int column) {
    Table table = graph.table;
    int width = Math.max(1, Math.min(WIDEST, MOST_CELLS / Math.max(1, table.rows())));
    first = column - column % width;
    costs = new double[Math.min(width, table.columns() - first)][table.rows()];
    for (int row = 0; row < table.rows(); row++) {
      double[] entries = table.isStored() ? table.entries(row) : null;
      for (int offset = 0; offset < costs.length; offset++) {
        costs[offset][row] =
            entries == null ? table.cost(row, first + offset) : entries[first + offset];
      }
    }
    lengths = new double[costs.length][];
    double[] ofSpare = null;
    for (int offset = 0; offset < costs.length; offset++) {
      int node = graph.nodeOfColumn[first + offset];
      if (node == graph.columnSpare) {
        ofSpare = ofSpare == null ? lengthsFrom(node, graph.entrances, distancesTo) : ofSpare;
        lengths[offset] = ofSpare;
      } else {
        lengths[offset] = lengthsFrom(node, graph.entrances, distancesTo);
      }
    }
  }

  private static double[] lengthsFrom(int node, Digraph entrances, double[][] distancesTo) {
    double[] lengths = ArrayTools.filled(entrances.nodes(), Double.POSITIVE_INFINITY);
    for (int row = 0; row < lengths.length; row++) {
      for (int at = entrances.start[row]; at < entrances.start[row + 1]; at++) {
        double length = distancesTo[entrances.head[at]][node] - entrances.weight[at];
        if (length < lengths[row]) {
          lengths[row] = length;
        }
      }
    }
    return lengths;
  }

  boolean holds(int column) {
    return column >= first && column < first + costs.length;
  }

  double[] costs(int column) {
    return costs[column - first];
  }

  /** For each row, the least length of a path from the column to it, less what that frees. */
  double[] lengths(int column) {
    return lengths[column - first];
  }
}
