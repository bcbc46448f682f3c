package dev.leeway.internal.graph;

import dev.leeway.internal.cost.ReducedCosts;
import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.graph.ResidualGraph.ArcVisitor;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.WeightedList;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The arcs on which a cell is used more, for a caller that wants only the light ones. It keeps each
 * row's lightest few and a bound on its others, which it reads only when asked.
 */
public final class OpenCells {
  private static final int KEPT = 2;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** What a query of the tree costs, in cells of a row that is read. */
  private static final int CELLS_PER_QUERY = 2048;

  /** Far more than the share of their terms by which a few sums are rounded. */
  private static final double ROUNDING = 0x1p-46;

  private final ResidualGraph graph;
  private final int[] keptColumns;
  private final double[] keptWeights;
  private final double[] others;
  private final double[] potentials;
  private final WeightedList cells = new WeightedList();

  /** The potentials less what the caller adds to the arcs into each column. */
  private double[] shifted;

  private double slack;
  private @Nullable ReducedCosts tree;
  private long cellsRead;

  public OpenCells(ResidualGraph graph, Workers workers) {
    this.graph = graph;
    keptColumns = new int[KEPT * graph.rows()];
    keptWeights = ArrayTools.filled(keptColumns.length, INFINITY);
    others = ArrayTools.filled(graph.rows(), INFINITY);
    potentials = Arrays.copyOf(graph.potential, graph.columns());
    shifted = potentials;
    slack = ROUNDING * ArrayTools.largestFinite(potentials);
    Shortlists lists = graph.lists;
    if (lists != null) {
      for (int row = 0; row < others.length; row++) {
        keepLightest(row, lists.columns[row], lists.costs[row], lists.size[row]);
        others[row] = Math.min(others[row], unlisted(row));
      }
    } else if (graph.asksTree()) {
      ReducedCosts nearest = graph.table.reducedBy(potentials);
      workers.forRows(others.length, CELLS_PER_QUERY, (worker, from, to) -> ask(nearest, from, to));
    } else {
      int[] all = ArrayTools.range(graph.columns());
      workers.forRows(others.length, all.length, (worker, from, to) -> read(all, from, to));
    }
  }

  private void read(int[] all, int from, int to) {
    for (int row = from; row < to; row++) {
      keepLightest(row, all, graph.table.entries(row), all.length);
    }
  }

  private void ask(ReducedCosts nearest, int from, int to) {
    WeightedList found = new WeightedList();
    for (int row = from; row < to; row++) {
      int used = graph.pairs.end(row) - graph.pairs.start(row);
      double bound = nearest.cheapest(row, used + KEPT, found);
      for (int at = 0; at < found.size(); at++) {
        keep(row, found.node(at), found.weight(at) - potentials[found.node(at)] + own(row));
      }
      others[row] = Math.min(others[row], bound + own(row));
    }
  }

  private void keepLightest(int row, int[] columns, double[] costs, int size) {
    double own = own(row);
    double threshold = INFINITY;
    for (int at = 0; at < size; at++) {
      double weight = costs[at] - potentials[columns[at]] + own;
      if (weight < threshold) {
        keep(row, columns[at], weight);
        threshold = others[row];
      }
    }
  }

  private void keep(int row, int column, double weight) {
    if (graph.pairs.placeOf(row, column) >= 0) {
      return;
    }
    int at = KEPT * row + KEPT - 1;
    others[row] = Math.min(others[row], Math.max(weight, keptWeights[at]));
    if (weight < keptWeights[at]) {
      for (; at > KEPT * row && weight < keptWeights[at - 1]; at--) {
        keptWeights[at] = keptWeights[at - 1];
        keptColumns[at] = keptColumns[at - 1];
      }
      keptWeights[at] = weight;
      keptColumns[at] = column;
    }
  }

  private double own(int row) {
    return graph.potential[graph.nodeOfRow(row)];
  }

  /** Visits the lightest arcs of every row. Like all here, they are of cells that are not used. */
  public void forEachKept(ArcVisitor visitor) {
    for (int at = 0; at < keptColumns.length; at++) {
      if (keptWeights[at] < INFINITY) {
        visitor.visit(graph.nodeOfRow(at / KEPT), keptColumns[at], Math.max(0, keptWeights[at]));
      }
    }
  }

  /** From now on, each arc counts as this much heavier, by its column. */
  public void shift(double[] added) {
    shifted = new double[potentials.length];
    Arrays.setAll(shifted, column -> potentials[column] - added[column]);
    slack = ROUNDING * (ArrayTools.largestFinite(potentials) + ArrayTools.largestFinite(added));
    tree = null;
  }

  /** A bound below the weights of a row's arcs that are not kept. */
  public double beyondKept(int row) {
    return others[row];
  }

  /** The same for those that are not in its list either. */
  public double unlisted(int row) {
    Shortlists lists = graph.lists;
    return lists == null ? others[row] : lists.bound[row] + own(row);
  }

  /** A bound above the weights of all these arcs. */
  public double heaviest() {
    return graph.table.largest() + 2 * ArrayTools.largestFinite(graph.potential);
  }

  /** Visits a row's listed arcs that count as at most the limit, and perhaps a few more. */
  public void forEachListedUpTo(int row, double limit, ArcVisitor visitor) {
    Shortlists lists = graph.lists;
    if (lists != null) {
      double most = mostReduced(row, limit);
      int[] columns = lists.columns[row];
      double[] costs = lists.costs[row];
      for (int at = 0, size = lists.size[row]; at < size; at++) {
        if (costs[at] - shifted[columns[at]] <= most) {
          visit(row, columns[at], costs[at], visitor);
        }
      }
    }
  }

  private double mostReduced(int row, double limit) {
    return limit - own(row) + slack + ROUNDING * (Math.abs(limit) + Math.abs(own(row)));
  }

  /** The same for all arcs of a dense row. */
  public void forEachUpTo(int row, double limit, ArcVisitor visitor) {
    double most = mostReduced(row, limit);
    if (graph.asksTree()) {
      ReducedCosts nearest = tree == null ? graph.table.reducedBy(shifted) : tree;
      tree = nearest;
      nearest.atMost(row, most, cells);
      cellsRead += cells.size();
      for (int at = 0; at < cells.size(); at++) {
        visit(row, cells.node(at), cells.weight(at), visitor);
      }
      return;
    }
    double[] costs = graph.table.entries(row);
    cellsRead += costs.length;
    for (int column = 0; column < costs.length; column++) {
      if (costs[column] - shifted[column] <= most) {
        visit(row, column, costs[column], visitor);
      }
    }
  }

  private void visit(int row, int column, double cost, ArcVisitor visitor) {
    if (cost < INFINITY && graph.pairs.placeOf(row, column) < 0) {
      visitor.visit(
          graph.nodeOfRow(row), column, Math.max(0, cost - potentials[column] + own(row)));
    }
  }

  /** The number of cells read since the lightest were found, beyond the lists. */
  public long cellsRead() {
    return cellsRead;
  }
}
