package dev.leeway.internal.margin.dense;

import static dev.leeway.internal.margin.exchange.ExchangeGraph.NONE;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.graph.Digraph;
import dev.leeway.internal.margin.exchange.ExchangeGraph;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/** The lightest arc from each node of an exchange graph to each other, in one pass of the costs. */
public final class ArcWeights {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final ExchangeGraph graph;
  private final Table table;
  private final double[] unusedPotentials;

  ArcWeights(ExchangeGraph graph) {
    this.graph = graph;
    table = graph.table;
    unusedPotentials = graph.columnSpare == NONE ? graph.potentials : graph.unusedPotentials();
  }

  /** A table with an infinite diagonal. */
  public static double[][] of(ExchangeGraph graph, Workers workers) {
    ArcWeights arcs = new ArcWeights(graph);
    double[][] weights = new double[graph.nodes][];
    long perNode = graph.holders.arcs() * graph.table.rowLength() / Math.max(1, graph.nodes);
    workers.forRows(
        graph.nodes,
        Math.max(graph.nodes, perNode),
        (worker, from, to) -> {
          for (int node = from; node < to; node++) {
            weights[node] = graph.nodes == 1 ? new double[] {INFINITY} : arcs.from(node);
          }
        });
    return weights;
  }

  double[] from(int node) {
    Digraph holders = graph.holders;
    int first = holders.start[node];
    double[] weights;
    if (!table.isDense() || holders.degree(node) == 0) {
      weights = fromSparseRows(node);
    } else if (holders.degree(node) == 1 && graph.entrances.degree(holders.head[first]) == 1) {
      weights = gather(table.entries(holders.head[first]), holders.weight[first]);
    } else {
      weights = gather(leastCosts(node), 0);
    }
    for (int at = first; at < holders.start[node + 1] && graph.rowSpare != NONE; at++) {
      lower(weights, graph.rowSpare, graph.emptyWorth(holders.head[at]) - holders.weight[at]);
    }
    for (int arc = graph.spareArcs.start[node]; arc < graph.spareArcs.start[node + 1]; arc++) {
      lower(weights, graph.spareArcs.head[arc], graph.spareArcs.weight[arc]);
    }
    weights[node] = INFINITY;
    return weights;
  }

  /** For each column, the least that an open cell of the node's rows costs beyond what it frees. */
  private double[] leastCosts(int node) {
    Digraph holders = graph.holders;
    Pairs pairs = graph.pairs;
    double[] least = ArrayTools.filled(table.columns(), INFINITY);
    double[] kept = new double[1];
    for (int at = holders.start[node]; at < holders.start[node + 1]; at++) {
      int row = holders.head[at];
      int first = pairs.start(row);
      int closed = graph.hasAmounts() ? 0 : pairs.end(row) - first;
      kept = closed > kept.length ? Arrays.copyOf(kept, 2 * closed) : kept;
      for (int cell = 0; cell < closed; cell++) {
        kept[cell] = least[pairs.column(first + cell)];
      }
      table.kernels().merge(least, table.entries(row), -holders.weight[at]);
      for (int cell = 0; cell < closed; cell++) {
        least[pairs.column(first + cell)] = kept[cell];
      }
    }
    return least;
  }

  private double[] gather(double[] costs, double freed) {
    double[] potentials = graph.potentials;
    double[] weights = new double[graph.nodes];
    if (graph.columnsAreNodes()) {
      for (int column = 0; column < costs.length; column++) {
        weights[column] = Math.max(0, costs[column] - potentials[column] - freed);
      }
      Arrays.fill(weights, costs.length, weights.length, INFINITY);
      return weights;
    }
    Arrays.fill(weights, INFINITY);
    for (int column : graph.usedColumns) {
      lower(weights, graph.nodeOfColumn[column], costs[column] - potentials[column] - freed);
    }
    if (graph.columnSpare != NONE) {
      lower(
          weights,
          graph.columnSpare,
          table.kernels().leastReduced(costs, unusedPotentials) - freed);
    }
    return weights;
  }

  private double[] fromSparseRows(int node) {
    Digraph holders = graph.holders;
    double[] weights = ArrayTools.filled(graph.nodes, INFINITY);
    for (int at = holders.start[node]; at < holders.start[node + 1]; at++) {
      int row = holders.head[at];
      double[] costs = table.entries(row);
      for (int entry = 0; entry < costs.length; entry++) {
        int column = table.columnAt(row, entry);
        if (graph.isOpen(row, column)) {
          double worth = costs[entry] - graph.potentials[column];
          lower(weights, graph.nodeOfColumn[column], worth - holders.weight[at]);
        }
      }
      // A table of light cells lacks the used ones, which with amounts are arcs too.
      for (int place = graph.pairs.start(row); place < graph.pairs.end(row); place++) {
        int column = graph.pairs.column(place);
        if (graph.hasAmounts()) {
          lower(weights, graph.nodeOfColumn[column], graph.worth(row, column) - holders.weight[at]);
        }
      }
    }
    return weights;
  }

  private static void lower(double[] weights, int head, double weight) {
    if (weight < weights[head]) {
      weights[head] = Math.max(0, weight);
    }
  }
}
