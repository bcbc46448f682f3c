package dev.leeway.internal.margin;

import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IndexedHeap;
import dev.leeway.internal.support.WeightedList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One thread's Dijkstra search for a row of the distance table. On reaching a node whose own row is
 * finished, it merges that row in one pass and expands nothing that the row covers.
 */
final class RowSearch {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Nodes nodes;
  private final double[][] distances;
  private final boolean[] finished;
  private final double noise;
  private final Kernels kernels;
  private final IndexedHeap heap;

  /**
   * A row's costs and the potentials in the order of the nodes, where that differs from columns.
   */
  private final double[] gathered;

  private final double[] potentials;

  /** For a node queued through an unlisted arc from the source, that arc's weight. */
  private final double[] direct;

  long merges;
  long expansions;

  RowSearch(Nodes nodes, double[][] distances, boolean[] finished, double noise) {
    this.nodes = nodes;
    this.distances = distances;
    this.finished = finished;
    this.noise = noise;
    kernels = nodes.state.network.table().kernels();
    heap = new IndexedHeap(distances.length);
    gathered = ArrayTools.filled(nodes.count(), INFINITY);
    direct = ArrayTools.filled(distances.length, INFINITY);
    potentials = new double[nodes.count()];
    for (int node = 0; node < nodes.pairs; node++) {
      potentials[node] = nodes.state.potential[nodes.columnOf[node]];
    }
  }

  /**
   * Finds the source's distances, and returns the arcs from it that the graph lacks and that they
   * needed, or null. Any other arc from the source is no lighter than the distance to its head.
   */
  @Nullable WeightedList find(int source, Graph graph) {
    double[] row = new double[distances.length];
    distances[source] = row;
    findAgain(source, graph);
    boolean hasUnlisted = source < nodes.pairs && nodes.state.network.table().isDense();
    if (!hasUnlisted || !queueLighterArcs(source, row)) {
      return null;
    }
    WeightedList needed = new WeightedList();
    run(row, graph, needed);
    Arrays.fill(direct, INFINITY);
    return needed;
  }

  /** Finds the source's distances in the graph alone. */
  void findAgain(int source, Graph graph) {
    Arrays.fill(distances[source], INFINITY);
    heap.offer(source, 0);
    run(distances[source], graph, null);
  }

  /**
   * Brings a row up to date with arcs that the graph gained after the row was found. The row of a
   * tail that is already up to date stands for all its arcs.
   */
  void repair(int source, Graph graph, int[] tails, @Nullable WeightedList[] gained) {
    double[] row = distances[source];
    for (int tail : tails) {
      WeightedList arcs = gained[tail];
      for (int at = 0; arcs != null && at < arcs.size(); at++) {
        double reach = row[tail] + arcs.weight(at);
        if (finished[tail] && reach + noise < row[arcs.node(at)]) {
          merges++;
          kernels.merge(row, distances[tail], row[tail]);
          break;
        }
        offer(row, arcs.node(at), reach);
      }
    }
    run(row, graph, null);
  }

  private boolean queueLighterArcs(int source, double[] row) {
    Assignment state = nodes.state;
    double[] costs = state.network.table().entries(nodes.rowOf(source));
    if (nodes.hasSpare()) {
      for (int node = 0; node < nodes.pairs; node++) {
        gathered[node] = costs[nodes.columnOf[node]];
      }
      costs = gathered;
    }
    double own = state.rowPotential(nodes.rowOf(source));
    int node = kernels.nextShorter(costs, potentials, noise - own, row, 0);
    for (; node >= 0; node = kernels.nextShorter(costs, potentials, noise - own, row, node + 1)) {
      double weight = Math.max(0, costs[node] - potentials[node] - own);
      if (weight + noise < row[node]) {
        direct[node] = weight;
        heap.offer(node, weight);
      }
    }
    return !heap.isEmpty();
  }

  private void run(double[] row, Graph graph, @Nullable WeightedList needed) {
    while (!heap.isEmpty()) {
      double reach = heap.leastKey();
      int node = heap.pop();
      if (reach + noise < row[node]) {
        if (needed != null && direct[node] == reach) {
          needed.add(node, reach);
        }
        if (finished[node]) {
          merges++;
          kernels.merge(row, distances[node], reach);
        } else {
          expand(row, graph, node, reach);
        }
      }
    }
  }

  private void expand(double[] row, Graph graph, int node, double reach) {
    expansions++;
    row[node] = reach;
    for (int arc = graph.start[node], end = graph.start[node + 1]; arc < end; arc++) {
      offer(row, graph.head[arc], reach + graph.weight[arc]);
    }
  }

  private void offer(double[] row, int node, double reach) {
    if (reach + noise < row[node]) {
      heap.offer(node, reach);
    }
  }
}
