package dev.leeway.internal.margin.exchange;

import static dev.leeway.internal.margin.exchange.ExchangeGraph.NONE;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.graph.Digraph;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;

/**
 * The arcs of an exchange graph over a sparse table, written out. A row that is half of a pair, or
 * has no cell, is passed over. Any other has a node of its own after those of the exchange graph:
 * passing it over would multiply its arcs, and lose the way that its margins start from.
 */
public final class SparseArcs {
  public final ExchangeGraph graph;
  public final Digraph arcs;

  /** Where each row's arcs start, or {@link ExchangeGraph#NONE} if no path comes to it. */
  public final int[] nodeOfRow;

  public SparseArcs(ExchangeGraph graph) {
    this.graph = graph;
    Pairs pairs = graph.pairs;
    nodeOfRow = ArrayTools.filled(pairs.rows(), NONE);
    IntList separate = new IntList();
    for (int row = 0; row < nodeOfRow.length; row++) {
      if (graph.entrances.degree(row) > 0) {
        int entrance = graph.entrances.head[graph.entrances.start[row]];
        boolean passed = pairs.start(row) == pairs.end(row) || graph.partner(entrance) == row;
        nodeOfRow[row] = passed ? entrance : graph.nodes + separate.size();
        if (!passed) {
          separate.add(row);
        }
      }
    }
    long most = graph.table.allowed() + graph.spareArcs.arcs();
    most += (graph.rowSpare == NONE ? 0L : pairs.rows()) + 2L * graph.entrances.arcs();
    Digraph.Builder builder = new Digraph.Builder(graph.nodes + separate.size(), most);
    for (int node = 0; node < graph.nodes; node++) {
      addArcsOfNode(node, builder);
      builder.endNode();
    }
    for (int at = 0; at < separate.size(); at++) {
      addArcsOfRow(separate.get(at), builder);
      builder.endNode();
    }
    arcs = builder.build();
  }

  private void addArcsOfNode(int node, Digraph.Builder builder) {
    Digraph holders = graph.holders;
    for (int at = holders.start[node]; at < holders.start[node + 1]; at++) {
      int row = holders.head[at];
      if (nodeOfRow[row] == node) {
        addArcsOfRow(row, builder);
      } else {
        boolean free = graph.hasAmounts() && node != graph.rowSpare;
        builder.add(nodeOfRow[row], free ? 0 : graph.rowPotential(row) - holders.weight[at]);
      }
    }
    for (int arc = graph.spareArcs.start[node]; arc < graph.spareArcs.start[node + 1]; arc++) {
      builder.add(graph.spareArcs.head[arc], graph.spareArcs.weight[arc]);
    }
  }

  /** With amounts a used cell weighs nothing either way, whatever rounding says. */
  private void addArcsOfRow(int row, Digraph.Builder builder) {
    Table table = graph.table;
    Pairs pairs = graph.pairs;
    double own = graph.rowPotential(row);
    double[] costs = table.entries(row);
    int[] columns = table.indices(row);
    double toSpare = Double.POSITIVE_INFINITY;
    int place = pairs.start(row);
    int end = pairs.end(row);
    for (int entry = 0; entry < costs.length; entry++) {
      int column = columns[entry];
      while (place < end && pairs.column(place) < column) {
        place++;
      }
      double weight = Math.max(0, costs[entry] - graph.potentials[column] - own);
      if (graph.nodeOfColumn[column] == graph.columnSpare) {
        toSpare = Math.min(toSpare, weight);
      } else if (place == end || pairs.column(place) != column) {
        builder.add(graph.nodeOfColumn[column], weight);
      }
    }
    for (place = pairs.start(row); place < end && graph.hasAmounts(); place++) {
      builder.add(graph.nodeOfColumn[pairs.column(place)], 0);
    }
    if (nodeOfRow[row] != graph.columnSpare) {
      builder.add(graph.columnSpare, toSpare);
    }
    builder.add(graph.rowSpare, Math.max(0, graph.emptyWorth(row) - own));
  }
}
