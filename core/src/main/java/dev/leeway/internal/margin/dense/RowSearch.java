package dev.leeway.internal.margin.dense;

import dev.leeway.internal.graph.Digraph;
import dev.leeway.internal.kernel.Kernels;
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

  private final ArcRows rows;
  private final double[][] distances;
  private final boolean[] finished;
  private final double noise;
  private final Kernels kernels;
  private final IndexedHeap heap;

  private final double[] buffer;

  /** For a node queued through an unlisted arc from the source, that arc's weight. */
  private final double[] direct;

  long merges;
  long expansions;

  RowSearch(ArcRows rows, double[][] distances, boolean[] finished, double noise) {
    this.rows = rows;
    this.distances = distances;
    this.finished = finished;
    this.noise = noise;
    kernels = rows.kernels;
    heap = new IndexedHeap(distances.length);
    buffer = new double[rows.potentials.length];
    direct = ArrayTools.filled(distances.length, INFINITY);
  }

  /**
   * Finds the source's distances, and returns the arcs from it that the graph lacks and that they
   * needed, or null. Any other arc from the source is no lighter than the distance to its head.
   */
  @Nullable WeightedList find(int source, Digraph graph) {
    double[] row = new double[distances.length];
    distances[source] = row;
    findAgain(source, graph);
    if (!rows.hasUnlisted(source) || !queueLighterArcs(source, row)) {
      return null;
    }
    WeightedList needed = new WeightedList();
    run(row, graph, needed);
    Arrays.fill(direct, INFINITY);
    return needed;
  }

  /** Finds the source's distances in the graph alone. */
  void findAgain(int source, Digraph graph) {
    Arrays.fill(distances[source], INFINITY);
    heap.offer(source, 0);
    run(distances[source], graph, null);
  }

  /**
   * Brings a row up to date with arcs that the graph gained after the row was found. The row of a
   * tail that is already up to date stands for all its arcs.
   */
  void repair(int source, Digraph graph, int[] tails, @Nullable WeightedList[] gained) {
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
    double[] costs = rows.costs(source, buffer);
    double[] potentials = rows.potentials;
    double own = rows.rowPotential(source);
    int node = kernels.nextShorter(costs, potentials, noise - own, row, 0);
    for (; node >= 0; node = kernels.nextShorter(costs, potentials, noise - own, row, node + 1)) {
      double weight = rows.weight(source, node, costs[node]);
      if (weight + noise < row[node]) {
        direct[node] = weight;
        heap.offer(node, weight);
      }
    }
    return !heap.isEmpty();
  }

  private void run(double[] row, Digraph graph, @Nullable WeightedList needed) {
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

  private void expand(double[] row, Digraph graph, int node, double reach) {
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
