package dev.leeway.internal.margin;

import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IndexedHeap;
import dev.leeway.internal.support.Workers;

/**
 * An exchange graph made ready for many short searches, in both directions, with the distances from
 * and to one root in each strongly connected component. Those serve twice.
 *
 * <p>An arc that is heavier than the way round by the root is on no shortest path, and goes.
 *
 * <p>A solver leaves the potentials at an edge of their range, where long chains of arcs weigh
 * nothing and every search must cross them before it can stop. Shifting each node by half the
 * difference of its two distances moves them to the middle. That changes a path's length only by
 * the shifts of its ends, and a cycle's not at all.
 */
final class SearchGraph {
  final int[] component;
  final Graph forward;
  final Graph backward;
  private final double[] shifts;
  private final double reach;

  SearchGraph(Graph graph, Workers workers) {
    int[] parts = Components.of(graph);
    component = parts;
    Graph inner = graph.filter((tail, head, weight) -> parts[tail] == parts[head]);
    double[][] distances = new double[2][];
    workers.forRows(
        2,
        inner.arcs(),
        (worker, from, to) -> {
          for (int side = from; side < to; side++) {
            distances[side] = fromRoots(side == 0 ? inner : inner.reversed(), parts);
          }
        });
    double[] fromRoot = distances[0];
    double[] toRoot = distances[1];
    reach = ArrayTools.largestFinite(fromRoot) + ArrayTools.largestFinite(toRoot);
    // The slack keeps the arcs of the ways to and from the root, however their sums were rounded.
    double slack = 4 * Math.ulp(reach);
    forward = inner.filter((tail, head, weight) -> weight <= toRoot[tail] + fromRoot[head] + slack);
    shifts = new double[graph.nodes()];
    for (int node = 0; node < shifts.length; node++) {
      shifts[node] = (fromRoot[node] - toRoot[node]) / 2;
    }
    forward.shift(shifts);
    backward = forward.sorted(workers).reversed().sorted(workers);
  }

  /** The true length of a path, from its length here. */
  double unshifted(int from, int to, double length) {
    return Math.max(0, length - (shifts[from] - shifts[to]));
  }

  /** A bound on the numbers that shifting brought in, doubled since they may end in a half. */
  double magnitude() {
    return 4 * reach;
  }

  private static double[] fromRoots(Graph graph, int[] component) {
    double[] distance = ArrayTools.filled(graph.nodes(), Double.POSITIVE_INFINITY);
    IndexedHeap heap = new IndexedHeap(graph.nodes());
    for (int root = 0; root < distance.length; root++) {
      if (component[root] == root) {
        distance[root] = 0;
        heap.offer(root, 0);
      }
      while (!heap.isEmpty()) {
        int node = heap.pop();
        for (int arc = graph.start[node]; arc < graph.start[node + 1]; arc++) {
          double length = distance[node] + graph.weight[arc];
          if (length < distance[graph.head[arc]]) {
            distance[graph.head[arc]] = length;
            heap.offer(graph.head[arc], length);
          }
        }
      }
    }
    return distance;
  }
}
