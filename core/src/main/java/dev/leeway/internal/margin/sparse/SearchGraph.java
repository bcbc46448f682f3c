package dev.leeway.internal.margin.sparse;

import dev.leeway.internal.graph.Digraph;
import dev.leeway.internal.graph.StrongComponents;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IndexedHeap;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/**
 * A graph made ready for many short searches in both directions. Only arcs on cycles stay, and
 * nodes at no distance from one another become one. Each strongly connected component then gets a
 * root, whose distances serve twice.
 *
 * <p>They give every way by the root, so the root goes, with each arc that is no shorter than that
 * or is on no other cycle. A spare node is often on all of them.
 *
 * <p>A solver leaves the potentials at an edge of their range, where long chains of arcs weigh
 * nothing and every search must cross them before it can stop. Shifting each node by half the
 * difference of its two distances moves them to the middle. That changes a path's length only by
 * the shifts of its ends, and a cycle's not at all.
 */
final class SearchGraph {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** For each node of the given graph, its node here, or -1 if it is on no cycle. */
  final int[] nodeOf;

  final Digraph forward;
  final Digraph backward;

  /** For each node, the root of its component. */
  final int[] rootOf;

  /** For each node, its strongly connected component among the nodes that are no roots. */
  final int[] restOf;

  /** For each node, the shortest cycle through it and its root; zero if it stands for several. */
  final double[] knownCycle;

  /** After the shift, a node is this far from its root in both directions. */
  private final double[] fromRoot;

  private final double[] shifts;
  private final double reach;

  /** Cycles longer than the limit may be lost. */
  SearchGraph(Digraph graph, double limit, double noise, Workers workers) {
    int[] parts = StrongComponents.of(graph, INFINITY);
    int[] groups = StrongComponents.of(graph, noise);
    nodeOf = new int[graph.nodes()];
    int count = number(parts, groups);
    Digraph inner =
        graph.contracted(nodeOf, count, (tail, head, weight) -> parts[tail] == parts[head]);
    rootOf = chooseRoots(inner, parts);
    double[][] distances = new double[2][];
    workers.forRows(
        2,
        inner.arcs(),
        (worker, from, to) -> {
          for (int side = from; side < to; side++) {
            distances[side] = fromRoots(side == 0 ? inner : inner.reversed(), rootOf);
          }
        });
    double[] away = distances[0];
    double[] back = distances[1];
    reach = ArrayTools.largestFinite(away) + ArrayTools.largestFinite(back);
    shifts = new double[count];
    fromRoot = new double[count];
    knownCycle = ArrayTools.filled(count, INFINITY);
    for (int node = 0; node < count; node++) {
      shifts[node] = (away[node] - back[node]) / 2;
      fromRoot[node] = (away[node] + back[node]) / 2;
      if (rootOf[node] != node) {
        knownCycle[node] = away[node] + back[node];
        knownCycle[rootOf[node]] = Math.min(knownCycle[rootOf[node]], knownCycle[node]);
      }
    }
    for (int node = 0; node < groups.length; node++) {
      if (groups[node] != node) {
        knownCycle[nodeOf[node]] = 0;
      }
    }
    inner.shift(shifts);
    int[] rest = withoutRoots(inner, rootOf, limit);
    restOf = rest;
    forward =
        inner.filter(
            (tail, head, weight) -> rest[tail] == rest[head] && weight < byRoot(tail, head));
    backward = forward.sorted(workers).reversed().sorted(workers);
  }

  /** Numbers the groups of the components that have a cycle, and counts them. */
  private int number(int[] parts, int[] groups) {
    boolean[] cyclic = new boolean[parts.length];
    for (int node = 0; node < parts.length; node++) {
      cyclic[parts[node]] |= parts[node] != node;
    }
    int count = 0;
    for (int node = 0; node < parts.length; node++) {
      nodeOf[node] = cyclic[parts[node]] && groups[node] == node ? count++ : -1;
    }
    for (int node = 0; node < parts.length; node++) {
      nodeOf[node] = nodeOf[groups[node]];
    }
    return count;
  }

  /** The node with the most arcs is the dearest to search from, and likely to be on many paths. */
  private int[] chooseRoots(Digraph inner, int[] parts) {
    int[] degree = new int[inner.nodes()];
    for (int arc = 0; arc < inner.arcs(); arc++) {
      degree[inner.head[arc]]++;
    }
    for (int node = 0; node < degree.length; node++) {
      degree[node] += inner.degree(node);
    }
    int[] best = ArrayTools.filled(parts.length, -1);
    for (int given = 0; given < parts.length; given++) {
      int rival = best[parts[given]];
      if (nodeOf[given] >= 0 && (rival < 0 || degree[nodeOf[given]] > degree[rival])) {
        best[parts[given]] = nodeOf[given];
      }
    }
    int[] roots = new int[degree.length];
    for (int given = 0; given < parts.length; given++) {
      if (nodeOf[given] >= 0) {
        roots[nodeOf[given]] = best[parts[given]];
      }
    }
    return roots;
  }

  /** Gives the arcs from the roots an infinite weight, and returns the components that remain. */
  private static int[] withoutRoots(Digraph graph, int[] rootOf, double limit) {
    for (int node = 0; node < rootOf.length; node++) {
      if (rootOf[node] == node) {
        Arrays.fill(graph.weight, graph.start[node], graph.start[node + 1], INFINITY);
      }
    }
    return StrongComponents.of(graph, Math.min(limit, Double.MAX_VALUE));
  }

  /** The length here of the way by the root, between two nodes of one component. */
  double byRoot(int from, int to) {
    return fromRoot[from] + fromRoot[to];
  }

  /** How much longer a path is here than in the given graph. */
  double shift(int from, int to) {
    return shifts[from] - shifts[to];
  }

  /** A bound on the numbers that shifting brought in, doubled since they may end in a half. */
  double magnitude() {
    return 4 * reach;
  }

  private static double[] fromRoots(Digraph graph, int[] rootOf) {
    double[] distance = ArrayTools.filled(graph.nodes(), INFINITY);
    IndexedHeap heap = new IndexedHeap(graph.nodes());
    for (int root = 0; root < distance.length; root++) {
      if (rootOf[root] == root) {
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
