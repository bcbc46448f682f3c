package dev.leeway.internal.margin.dense;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.graph.Digraph;
import dev.leeway.internal.kernel.KernelChoice;
import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.margin.exchange.ExchangeGraph;
import dev.leeway.internal.margin.exchange.LowerEnds;
import dev.leeway.internal.margin.exchange.UsedMargins;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Every margin, read from one table of the distances between the nodes of an exchange graph. */
public final class DistanceTable implements LowerEnds {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int TILE = 32;

  private final ExchangeGraph graph;

  /** By the node that the paths lead to, since all those of a row's cells lead to the same few. */
  private final double[][] distancesTo;

  private final double @Nullable [] cycles;
  private final long steps;
  private volatile @Nullable ColumnBand band;

  /**
   * Adopts the distances from each node, the shortest cycle through each if that is known, and the
   * count of the work that they took.
   */
  public DistanceTable(
      ExchangeGraph graph,
      double[][] distances,
      double @Nullable [] cycles,
      long steps,
      Workers workers) {
    this.cycles = cycles;
    this.graph = graph;
    this.steps = steps;
    distancesTo = distances;
    transpose(workers);
  }

  private void transpose(Workers workers) {
    int count = distancesTo.length;
    if (count <= TILE) {
      swapTiles(0, 0);
      return;
    }
    workers.forRows(
        (count + TILE - 1) / TILE,
        (long) TILE * count / 2,
        (worker, from, to) -> {
          for (int top = from * TILE; top < to * TILE; top += TILE) {
            for (int left = top; left < count; left += TILE) {
              swapTiles(top, left);
            }
          }
        });
  }

  private void swapTiles(int top, int left) {
    int right = Math.min(distancesTo.length, left + TILE);
    for (int first = top; first < Math.min(distancesTo.length, top + TILE); first++) {
      double[] row = distancesTo[first];
      for (int second = Math.max(left, first + 1); second < right; second++) {
        double value = row[second];
        row[second] = distancesTo[second][first];
        distancesTo[second][first] = value;
      }
    }
  }

  /**
   * The margins of the used cells of a problem without amounts: the row takes something else, and a
   * path leads from there back to the column that it left.
   */
  public UsedMargins usedMargins(Workers workers) {
    UsedMargins used = new UsedMargins(graph.optimum);
    Pairs pairs = graph.pairs;
    if (cycles != null && graph.isPaired()) {
      for (int node = 0; node < graph.usedColumns.length; node++) {
        used.less[pairs.start(graph.partner(node))] = cycles[node];
      }
      return used;
    }
    workers.forRows(
        pairs.rows(),
        graph.table.rowLength(),
        (worker, from, to) -> {
          double[] buffer = new double[graph.table.isDense() ? graph.table.columns() : 0];
          for (int row = from; row < to; row++) {
            for (int place = pairs.start(row); place < pairs.end(row); place++) {
              int column = pairs.column(place);
              double way = leastWayBack(row, distancesTo[graph.nodeOfColumn[column]], buffer);
              used.less[place] = Math.max(0, way - graph.worth(row, column));
            }
          }
        });
    return used;
  }

  private double leastWayBack(int row, double[] distances, double[] buffer) {
    Table table = graph.table;
    double least = graph.emptyWorth(row);
    least += least < INFINITY ? distances[graph.rowSpare] : 0;
    if (!table.isDense()) {
      double[] costs = table.entries(row);
      return Math.min(least, leastAmong(row, table.indices(row), costs, costs.length, distances));
    }
    Shortlists lists = graph.listsAtHand();
    if (lists != null) {
      double listed =
          leastAmong(row, lists.columns(row), lists.costs(row), lists.size(row), distances);
      if (Math.min(least, listed) <= lists.bound(row)) {
        return Math.min(least, listed);
      }
    }
    double[] byColumn = byColumn(distances, buffer);
    double[] potentials = graph.potentials;
    for (int column = 0; column < buffer.length; column++) {
      buffer[column] = potentials[column] - byColumn[column];
    }
    for (int place = graph.pairs.start(row); place < graph.pairs.end(row); place++) {
      buffer[graph.pairs.column(place)] = -INFINITY;
    }
    return Math.min(least, table.leastReduced(row, buffer));
  }

  private double leastAmong(int row, int[] columns, double[] costs, int count, double[] distances) {
    double least = INFINITY;
    for (int at = 0; at < count; at++) {
      int column = columns[at];
      double way = costs[at] - (graph.potentials[column] - distances[graph.nodeOfColumn[column]]);
      if (way < least && graph.isOpen(row, column)) {
        least = way;
      }
    }
    return least;
  }

  /** A row of distances by the columns that they start from, in the buffer if it must be copied. */
  private double[] byColumn(double[] distances, double[] buffer) {
    if (graph.columnsAreNodes()) {
      return distances;
    }
    int[] nodeOf = graph.nodeOfColumn;
    if (graph.nodes == 1) {
      Arrays.fill(buffer, distances[0]);
    } else if (graph.usedColumns.length == nodeOf.length) {
      for (int column = 0; column < nodeOf.length; column++) {
        buffer[column] = distances[nodeOf[column]];
      }
    } else {
      Arrays.fill(
          buffer, graph.columnSpare == ExchangeGraph.NONE ? 0 : distances[graph.columnSpare]);
      for (int column : graph.usedColumns) {
        buffer[column] = distances[nodeOf[column]];
      }
    }
    return buffer;
  }

  @Override
  public double end(int row, int column) {
    Digraph entrances = graph.entrances;
    int node = graph.nodeOfColumn[column];
    double worth = -INFINITY;
    for (int at = entrances.start[row]; at < entrances.start[row + 1]; at++) {
      worth = Math.max(worth, entrances.weight[at] - distancesTo[entrances.head[at]][node]);
    }
    return worth + graph.potentials[column];
  }

  /** Whether {@link #copyRow} and {@link #copyColumn} may be used. */
  public boolean hasWholeLines() {
    return graph.table.isDense();
  }

  /**
   * Writes the {@link #end} or the margin of each cell of a row, as if none were used. A forbidden
   * cell gets NaN.
   */
  public void copyRow(int row, boolean margins, double[] into) {
    Digraph entrances = graph.entrances;
    int first = entrances.start[row];
    boolean single = entrances.degree(row) == 1;
    double[] distances =
        single ? distancesTo[entrances.head[first]] : ArrayTools.filled(graph.nodes, INFINITY);
    for (int at = first; at < entrances.start[row + 1] && !single; at++) {
      kernels().merge(distances, distancesTo[entrances.head[at]], -entrances.weight[at]);
    }
    double freed = single ? entrances.weight[first] : 0;
    write(
        graph.table.entries(row),
        byColumn(distances, into),
        graph.potentials,
        freed,
        margins,
        into);
  }

  /** The same for a column. */
  public void copyColumn(int column, boolean margins, double[] into) {
    ColumnBand known = band;
    if (known == null || !known.holds(column)) {
      known = new ColumnBand(graph, distancesTo, column);
      band = known;
    }
    Arrays.fill(into, graph.potentials[column]);
    write(known.costs(column), known.lengths(column), into, 0, margins, into);
  }

  /** The product is NaN for a forbidden cell and zero otherwise, without a branch. */
  private static void write(
      double[] costs,
      double[] lengths,
      double[] potentials,
      double freed,
      boolean margins,
      double[] into) {
    if (margins) {
      for (int at = 0; at < into.length; at++) {
        into[at] = Math.max(0, costs[at] - (freed - lengths[at] + potentials[at])) + 0 * costs[at];
      }
    } else {
      for (int at = 0; at < into.length; at++) {
        into[at] = Math.min(costs[at], freed - lengths[at] + potentials[at]) + 0 * costs[at];
      }
    }
  }

  @Override
  public double longestDistance() {
    double longest = 0;
    for (double[] row : distancesTo) {
      double largest = kernels().largestMagnitude(row);
      longest = Math.max(longest, largest < INFINITY ? largest : ArrayTools.largestFinite(row));
    }
    return longest;
  }

  private Kernels kernels() {
    return KernelChoice.forCells((long) graph.nodes * graph.nodes);
  }

  /** The number of rows merged and nodes expanded to find the distances. */
  public long steps() {
    return steps;
  }
}
