package dev.leeway.internal.margin.dense;

import dev.leeway.internal.graph.Digraph;
import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.support.IndexedHeap;
import dev.leeway.internal.support.WeightedList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One thread's Dijkstra search for a row of the distance table. On reaching a node whose own row is
 * finished, it merges that row in one pass and expands nothing that the row covers.
 *
 * <p>The graph's arcs are sorted, so an expanded node waits with only its lightest arc that still
 * leads to something new. Most others are covered by a merge before their turn comes.
 */
final class RowSearch {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double ABOVE_ROUNDING = 1 + 0x1p-20;

  private final ArcRows rows;
  private final double[][] distances;
  private final boolean[] finished;
  private final double noise;
  private final Kernels kernels;

  /** Holds expanded nodes, and after them the nodes that are queued for their own sake. */
  private final IndexedHeap heap;

  private final int[] nextArc;
  private final double[] expandedAt;

  /** For each node, a distance that is known or queued, which spares most arcs a second test. */
  private final double[] toBeat;

  private final double[] buffer;

  /** For each node, how many expansions its arcs have led to. */
  final int[] children;

  long merges;
  long expansions;

  RowSearch(ArcRows rows, double[][] distances, boolean[] finished, double noise) {
    this.rows = rows;
    this.distances = distances;
    this.finished = finished;
    this.noise = noise;
    kernels = rows.kernels;
    heap = new IndexedHeap(2 * distances.length);
    children = new int[distances.length];
    nextArc = new int[distances.length];
    toBeat = new double[distances.length];
    expandedAt = new double[distances.length];
    buffer = new double[rows.potentials.length];
  }

  /**
   * Finds the source's distances, and returns the arcs from it that the graph lacks and that they
   * needed, or null. Any other arc from the source is no lighter than the distance to its head.
   */
  @Nullable WeightedList find(int source, Digraph graph) {
    double[] row = new double[distances.length];
    distances[source] = row;
    Arrays.fill(toBeat, INFINITY);
    searchFrom(source, graph);
    if (!rows.hasUnlisted(source) || !queueLighterArcs(source, row)) {
      return null;
    }
    WeightedList needed = new WeightedList();
    System.arraycopy(row, 0, toBeat, 0, row.length);
    run(row, graph, needed);
    return needed;
  }

  /**
   * Finds the source's distances in a graph that has gained arcs. No path is of interest that is
   * longer than the one found before, by more than rounding could explain.
   */
  void findAgain(int source, Digraph graph) {
    double[] row = distances[source];
    double slack = row.length * noise + Double.MIN_NORMAL;
    for (int node = 0; node < row.length; node++) {
      toBeat[node] = row[node] * ABOVE_ROUNDING + slack;
    }
    searchFrom(source, graph);
  }

  private void searchFrom(int source, Digraph graph) {
    Arrays.fill(distances[source], INFINITY);
    offer(distances[source], source, 0);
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
    if (!heap.isEmpty()) {
      System.arraycopy(row, 0, toBeat, 0, row.length);
      run(row, graph, null);
    }
  }

  private boolean queueLighterArcs(int source, double[] row) {
    double[] costs = rows.costs(source, buffer);
    double[] potentials = rows.potentials;
    double own = rows.rowPotential(source);
    int node = kernels.nextShorter(costs, potentials, noise - own, row, 0);
    for (; node >= 0; node = kernels.nextShorter(costs, potentials, noise - own, row, node + 1)) {
      offer(row, node, rows.weight(source, node, costs[node]));
    }
    return !heap.isEmpty();
  }

  private void run(double[] row, Digraph graph, @Nullable WeightedList needed) {
    int count = distances.length;
    while (!heap.isEmpty()) {
      double reach = heap.leastKey();
      int item = heap.pop();
      int node = item < count ? graph.head[nextArc[item]] : item - count;
      if (reach + noise < row[node]) {
        if (needed != null && item >= count) {
          needed.add(node, reach);
        }
        if (item < count && !finished[node]) {
          children[item]++;
        }
        visit(row, graph, node, reach);
      }
      if (item < count) {
        queueArc(row, graph, item, nextArc[item] + 1);
      }
    }
  }

  private void visit(double[] row, Digraph graph, int node, double reach) {
    if (finished[node]) {
      merges++;
      kernels.merge(row, distances[node], reach);
    } else {
      expansions++;
      row[node] = reach;
      expandedAt[node] = reach;
      queueArc(row, graph, node, graph.start[node]);
    }
  }

  /** Queues a node with its first arc from this one on that would shorten a distance. */
  private void queueArc(double[] row, Digraph graph, int tail, int first) {
    double distance = expandedAt[tail];
    for (int arc = first, end = graph.start[tail + 1]; arc < end; arc++) {
      double reach = distance + graph.weight[arc];
      int head = graph.head[arc];
      if (reach < toBeat[head]) {
        if (reach + noise < row[head]) {
          toBeat[head] = reach;
          nextArc[tail] = arc;
          heap.offer(tail, reach);
          return;
        }
        toBeat[head] = row[head];
      }
    }
  }

  private void offer(double[] row, int node, double reach) {
    if (reach + noise < row[node]) {
      heap.offer(distances.length + node, reach);
    }
  }
}
