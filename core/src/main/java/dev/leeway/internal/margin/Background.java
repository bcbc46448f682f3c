package dev.leeway.internal.margin;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.WeightedList;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * One more node, which lets a row reach any column at the price of its dearest cell. No such way is
 * shorter than the real arc, so distances stay as they are; but where most cells of a row are
 * equally bad, two arcs of this node stand for all of them.
 */
final class Background {
  private Background() {}

  static Graph addTo(Graph graph, Nodes nodes, Workers workers) {
    Assignment state = nodes.state;
    Table table = state.network.table();
    double highest = Double.NEGATIVE_INFINITY;
    for (int column : nodes.columnOf) {
      highest = Math.max(highest, state.potential[column]);
    }
    double top = highest;
    double[] zeros = new double[table.columns()];
    int background = nodes.count();
    @Nullable WeightedList[] arcs = new WeightedList[background + 1];
    workers.forRows(
        nodes.pairs,
        table.columns(),
        (worker, from, to) -> {
          for (int node = from; node < to; node++) {
            int row = nodes.rowOf(node);
            WeightedList in = new WeightedList();
            double dearest = -table.kernels().leastReduced(zeros, table.entries(row));
            in.add(background, Math.max(0, dearest - top - state.rowPotential(row)));
            arcs[node] = in;
          }
        });
    WeightedList out = new WeightedList();
    for (int node = 0; node < nodes.pairs; node++) {
      out.add(node, top - state.potential[nodes.columnOf[node]]);
    }
    arcs[background] = out;
    return graph.with(arcs);
  }

  /**
   * Adds the cycles that start through the background, which must not lead straight back to the
   * row's own column, and then clears the background's place in each row of distances.
   */
  static void shortenCycles(Graph graph, Nodes nodes, double[][] distances, double[] cycles) {
    int background = nodes.count();
    double[] back = ArrayTools.filled(distances.length, Double.POSITIVE_INFINITY);
    for (int arc = graph.start[background]; arc < graph.arcs(); arc++) {
      int node = graph.head[arc];
      double own = back[node];
      nodes.state.network.table().kernels().merge(back, distances[node], graph.weight[arc]);
      back[node] = own;
    }
    for (int node = 0; node < background; node++) {
      distances[node][background] = 0;
      for (int arc = graph.start[node]; arc < graph.start[node + 1]; arc++) {
        if (graph.head[arc] == background) {
          cycles[node] = Math.min(cycles[node], graph.weight[arc] + back[node]);
        }
      }
    }
  }
}
