package dev.leeway.internal.margin;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.WeightedList;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Weighted arcs, stored by their tails. The arcs of a node lie from its start to the next node's.
 */
final class Graph {
  final int[] start;
  final int[] head;
  final double[] weight;

  private Graph(int[] start, int[] head, double[] weight) {
    this.start = start;
    this.head = head;
    this.weight = weight;
  }

  /** The exchange graph's arcs that the shortlists show, and all those of the spare node. */
  static Graph ofLists(Nodes nodes, Shortlists lists, Workers workers) {
    Assignment state = nodes.state;
    double[] intoSpare = ArrayTools.filled(nodes.pairs, Double.POSITIVE_INFINITY);
    double[] outOfSpare = {};
    if (nodes.hasSpare()) {
      SpareArcs spare = new SpareArcs(nodes);
      workers.forRows(
          nodes.pairs,
          state.network.table().rowLength(),
          (worker, from, to) -> {
            for (int node = from; node < to; node++) {
              intoSpare[node] = spare.into(nodes.rowOf(node), lists);
            }
          });
      outOfSpare = spare.outOf();
    }
    long most = 2L * outOfSpare.length;
    for (int node = 0; node < nodes.pairs; node++) {
      most += lists.size(nodes.rowOf(node));
    }
    Builder builder = new Builder(nodes.count(), most);
    for (int node = 0; node < nodes.pairs; node++) {
      int row = nodes.rowOf(node);
      double own = state.rowPotential(row);
      for (int at = 0; at < lists.size(row); at++) {
        int column = lists.columns(row)[at];
        int target = nodes.ofColumn[column];
        if (target != node && target != nodes.spare()) {
          builder.add(target, Math.max(0, lists.costs(row)[at] - state.potential[column] - own));
        }
      }
      builder.add(nodes.spare(), intoSpare[node]);
      builder.endNode();
    }
    for (int node = 0; node < outOfSpare.length; node++) {
      builder.add(node, outOfSpare[node]);
    }
    return builder.build();
  }

  int nodes() {
    return start.length - 1;
  }

  int arcs() {
    return start[nodes()];
  }

  int degree(int node) {
    return start[node + 1] - start[node];
  }

  /** This graph with more arcs, listed by their tails, which may include new nodes. */
  Graph with(@Nullable WeightedList[] extra) {
    long most = arcs();
    for (WeightedList list : extra) {
      most += list == null ? 0 : list.size();
    }
    Builder builder = new Builder(extra.length, most);
    for (int node = 0; node < extra.length; node++) {
      int end = node < nodes() ? start[node + 1] : 0;
      for (int arc = start[node]; arc < end; arc++) {
        builder.add(head[arc], weight[arc]);
      }
      WeightedList list = extra[node];
      for (int at = 0; list != null && at < list.size(); at++) {
        builder.add(list.node(at), list.weight(at));
      }
      builder.endNode();
    }
    return builder.build();
  }

  /** Decides which arcs stay. */
  interface ArcFilter {
    boolean keeps(int tail, int head, double weight);
  }

  Graph filter(ArcFilter filter) {
    Builder builder = new Builder(nodes(), arcs());
    for (int node = 0; node < nodes(); node++) {
      for (int arc = start[node]; arc < start[node + 1]; arc++) {
        if (filter.keeps(node, head[arc], weight[arc])) {
          builder.add(head[arc], weight[arc]);
        }
      }
      builder.endNode();
    }
    return builder.build();
  }

  Graph reversed() {
    int[] starts = new int[start.length];
    for (int arc = 0; arc < arcs(); arc++) {
      starts[head[arc] + 1]++;
    }
    for (int node = 0; node < nodes(); node++) {
      starts[node + 1] += starts[node];
    }
    int[] next = Arrays.copyOf(starts, nodes());
    Graph reversed = new Graph(starts, new int[arcs()], new double[arcs()]);
    for (int node = 0; node < nodes(); node++) {
      for (int arc = start[node]; arc < start[node + 1]; arc++) {
        int at = next[head[arc]]++;
        reversed.head[at] = node;
        reversed.weight[at] = weight[arc];
      }
    }
    return reversed;
  }

  /** Adds the shift of each arc's tail to its weight, and takes away that of its head. */
  void shift(double[] shifts) {
    for (int node = 0; node < nodes(); node++) {
      for (int arc = start[node]; arc < start[node + 1]; arc++) {
        weight[arc] = Math.max(0, weight[arc] + (shifts[node] - shifts[head[arc]]));
      }
    }
  }

  /** Puts each node's arcs in order, lightest first, and returns this graph. */
  Graph sorted(Workers workers) {
    workers.forRows(
        nodes(),
        64,
        (worker, from, to) -> {
          for (int node = from; node < to; node++) {
            ArrayTools.sortByKey(weight, head, start[node], start[node + 1]);
          }
        });
    return this;
  }

  /** Collects arcs node by node, and drops those of infinite weight. */
  private static final class Builder {
    private final Graph graph;
    private int node;
    private int arcs;

    Builder(int nodes, long mostArcs) {
      int capacity = Math.toIntExact(mostArcs);
      graph = new Graph(new int[nodes + 1], new int[capacity], new double[capacity]);
    }

    void add(int head, double weight) {
      if (weight < Double.POSITIVE_INFINITY) {
        graph.head[arcs] = head;
        graph.weight[arcs++] = weight;
      }
    }

    void endNode() {
      graph.start[++node] = arcs;
    }

    Graph build() {
      graph.start[graph.nodes()] = arcs;
      return graph;
    }
  }
}
