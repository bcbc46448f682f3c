package dev.leeway.internal.margin.dense;

import static dev.leeway.internal.margin.exchange.ExchangeGraph.NONE;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.graph.Digraph;
import dev.leeway.internal.kernel.KernelChoice;
import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.margin.exchange.ExchangeGraph;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.WeightedList;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * An exchange graph's arcs as {@link AllPairs} reads them: a few light ones for each node, and a
 * row of a table that has the rest. The arc to a head weighs the cost at the head's column, less
 * that column's potential and the row's. The spare nodes are <em>hubs</em>, which have all their
 * arcs among the light ones.
 */
public final class ArcRows {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  final Kernels kernels;
  final Digraph light;
  final boolean[] isHub;

  /** By node, for those that have a column. */
  final double[] potentials;

  private final Table table;
  private final int[] rowOf;
  private final int[] columnOf;
  private final double[] rowPotentials;

  /** The costs serve as they are, since each node of the graph but its spares is one pair. */
  public ArcRows(ExchangeGraph graph, Workers workers) {
    table = graph.table;
    kernels = KernelChoice.forCells((long) graph.nodes * graph.nodes);
    columnOf = graph.usedColumns;
    potentials = ArrayTools.gather(graph.potentials, columnOf);
    rowOf = graph.holders.head;
    rowPotentials = graph.holders.weight;
    isHub = new boolean[graph.nodes];
    double[][] ofHubs = new double[graph.nodes][];
    for (int node = columnOf.length; node < graph.nodes; node++) {
      isHub[node] = true;
      ofHubs[node] = new ArcWeights(graph).from(node);
    }
    Shortlists lists = graph.lists(workers);
    light = list(lists, graph.nodeOfColumn, ofHubs).with(toSpares(graph, lists, workers));
  }

  /** For any graph, from its {@link ArcWeights}. */
  public ArcRows(ExchangeGraph graph, double[][] weights, Workers workers) {
    table = Table.adopt(graph.nodes, weights, null);
    kernels = table.kernels();
    columnOf = ArrayTools.range(graph.nodes);
    potentials = new double[graph.nodes];
    rowOf = columnOf;
    rowPotentials = potentials;
    isHub = new boolean[graph.nodes];
    for (int node = 0; node < isHub.length; node++) {
      isHub[node] = node == graph.rowSpare || node == graph.columnSpare;
    }
    light = list(Shortlists.scan(table, potentials, workers), columnOf, weights);
  }

  private Digraph list(Shortlists lists, int[] nodeOfColumn, double[][] ofHubs) {
    long most = 0;
    for (int node = 0; node < isHub.length; node++) {
      most += isHub[node] ? isHub.length : lists.size(rowOf[node]);
    }
    Digraph.Builder builder = new Digraph.Builder(isHub.length, most);
    for (int node = 0; node < isHub.length; node++) {
      for (int head = 0; isHub[node] && head < isHub.length; head++) {
        builder.add(head, ofHubs[node][head]);
      }
      for (int at = 0; !isHub[node] && at < lists.size(rowOf[node]); at++) {
        int column = lists.columns(rowOf[node])[at];
        int head = nodeOfColumn[column];
        if (head != node && head < columnOf.length && columnOf[head] == column) {
          builder.add(head, weight(node, head, lists.costs(rowOf[node])[at]));
        }
      }
      builder.endNode();
    }
    return builder.build();
  }

  private @Nullable WeightedList[] toSpares(
      ExchangeGraph graph, Shortlists lists, Workers workers) {
    @Nullable WeightedList[] arcs = new WeightedList[graph.nodes];
    double[] unused = graph.unusedPotentials();
    workers.forRows(
        graph.nodes > columnOf.length ? columnOf.length : 0,
        table.rowLength(),
        (worker, from, to) -> {
          for (int node = from; node < to; node++) {
            int row = rowOf[node];
            WeightedList list = new WeightedList();
            if (graph.columnSpare != NONE && columnOf.length < unused.length) {
              double worth = leastUnused(row, lists, unused);
              list.add(graph.columnSpare, Math.max(0, worth - rowPotentials[node]));
            }
            list.add(graph.rowSpare, Math.max(0, graph.emptyWorth(row) - rowPotentials[node]));
            arcs[node] = list;
          }
        });
    return arcs;
  }

  private double leastUnused(int row, Shortlists lists, double[] unused) {
    double least = INFINITY;
    for (int at = 0; at < lists.size(row); at++) {
      least = Math.min(least, lists.costs(row)[at] - unused[lists.columns(row)[at]]);
    }
    return least <= lists.bound(row) ? least : table.leastReduced(row, unused);
  }

  /** The number of nodes that are no hubs. */
  int plainNodes() {
    int count = 0;
    for (boolean hub : isHub) {
      count += hub ? 0 : 1;
    }
    return count;
  }

  /** Whether a node may have arcs beyond the light ones. */
  boolean hasUnlisted(int node) {
    return node < isHub.length && !isHub[node] && table.isDense();
  }

  /** A node's row of costs by their heads, in the buffer unless the table's own will do. */
  double[] costs(int node, double[] buffer) {
    double[] costs = table.entries(rowOf[node]);
    if (costs.length == columnOf.length) {
      return costs;
    }
    for (int head = 0; head < columnOf.length; head++) {
      buffer[head] = costs[columnOf[head]];
    }
    return buffer;
  }

  double rowPotential(int node) {
    return rowPotentials[node];
  }

  double weight(int tail, int head, double cost) {
    return Math.max(0, cost - potentials[head] - rowPotentials[tail]);
  }

  /**
   * The light arcs with one more node, a hub that lets a row reach any column at the price of its
   * dearest cell. No such way is shorter than the real arc, so distances stay as they are; but
   * where most cells of a row are equally bad, two arcs of this hub stand for all of them.
   */
  Digraph withDearestCellHub(Workers workers) {
    double highest = -INFINITY;
    for (double potential : potentials) {
      highest = Math.max(highest, potential);
    }
    double top = highest;
    double[] zeros = new double[columnOf.length];
    int hub = light.nodes();
    @Nullable WeightedList[] arcs = new WeightedList[hub + 1];
    workers.forRows(
        columnOf.length,
        columnOf.length,
        (worker, from, to) -> {
          double[] buffer = new double[columnOf.length];
          for (int node = from; node < to; node++) {
            if (hasUnlisted(node)) {
              double dearest = -kernels.leastReduced(zeros, costs(node, buffer));
              WeightedList in = new WeightedList();
              in.add(hub, Math.max(0, dearest - top - rowPotentials[node]));
              arcs[node] = in;
            }
          }
        });
    WeightedList out = new WeightedList();
    for (int node = 0; node < columnOf.length; node++) {
      out.add(node, top - potentials[node]);
    }
    arcs[hub] = out;
    return light.with(arcs);
  }

  /** The hubs of a graph of light arcs, and then its other nodes in a fixed shuffle. */
  int[] hubsFirst(Digraph graph) {
    IntList order = new IntList();
    IntList others = new IntList();
    for (int node = 0; node < graph.nodes(); node++) {
      (node >= isHub.length || isHub[node] ? order : others).add(node);
    }
    for (int node : ArrayTools.shuffle(others.toArray())) {
      order.add(node);
    }
    return order.toArray();
  }
}
