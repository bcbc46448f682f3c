package dev.leeway.internal.margin.sparse;

import dev.leeway.internal.graph.Digraph;

/**
 * One thread's search from both ends of a path. Paths through hubs are read from the labels. It
 * takes the nodes of the graph as it was given, and finds infinity for what is beyond a limit.
 */
final class BidirectionalSearch {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final SearchGraph graph;
  private final HubLabels labels;
  private final Frontier forward;
  private final Frontier backward;
  private int target = -1;
  private double best;
  long steps;

  BidirectionalSearch(SearchGraph graph, HubLabels labels) {
    this.graph = graph;
    this.labels = labels;
    forward = new Frontier(graph.forward);
    backward = new Frontier(graph.backward);
  }

  /** Drops what earlier searches left, so that no rounding depends on which those were. */
  void forget() {
    target = -1;
  }

  /** The shortest cycle through a node. */
  double cycle(int given, double limit) {
    int node = graph.nodeOf[given];
    if (node < 0) {
      return INFINITY;
    }
    best = Math.min(graph.knownCycle[node], Math.nextUp(limit));
    if (labels.isHub(node)) {
      Digraph arcs = graph.forward;
      for (int arc = arcs.start[node]; arc < arcs.start[node + 1]; arc++) {
        best = Math.min(best, arcs.weight[arc] + labels.through(arcs.head[arc], node));
      }
    } else if (best > 0) {
      forget();
      search(node, node, 1);
    }
    return best <= limit ? best : INFINITY;
  }

  /**
   * The way back from an arc's head to its tail, which lies within their component. The searches
   * for a row's cells share one backward frontier, which is worth growing that many times larger.
   */
  double wayBack(int head, int tail, double limit, int sharers) {
    int from = graph.nodeOf[head];
    int to = graph.nodeOf[tail];
    if (head == tail || (from == to && from >= 0)) {
      return 0;
    }
    if (from < 0 || to < 0 || graph.rootOf[from] != graph.rootOf[to]) {
      return INFINITY;
    }
    double most = limit + graph.shift(from, to);
    best = Math.min(graph.byRoot(from, to), Math.nextUp(most));
    if (labels.isHub(from) || labels.isHub(to)) {
      best = Math.min(best, labels.through(from, to));
    } else if (graph.restOf[from] == graph.restOf[to]) {
      search(from, to, sharers);
    }
    return best <= most ? Math.max(0, best - graph.shift(from, to)) : INFINITY;
  }

  /** Lowers the best length to that of the shortest path of at least one arc. */
  private void search(int from, int to, int sharers) {
    best = Math.min(best, labels.through(from, to));
    forward.restart(from);
    if (to != target) {
      target = to;
      backward.restart(to);
    }
    if (from != to && backward.contains(from)) {
      best = Math.min(best, backward.distance(from));
      return;
    }
    while (forward.radius() + backward.radius() < best) {
      if ((long) forward.size() * sharers <= backward.size()) {
        grow(forward, backward);
      } else {
        grow(backward, forward);
      }
    }
    // A shorter path can only cross from one side to the other by an arc that neither has read.
    best = forward.shortestBridge(backward, best);
  }

  private void grow(Frontier frontier, Frontier other) {
    steps++;
    double reach = frontier.radius();
    int node = frontier.advance();
    if (other.contains(node)) {
      best = Math.min(best, reach + other.distance(node));
    }
    if (!frontier.contains(node) && !labels.isHub(node)) {
      frontier.settle(node, reach, true);
    }
  }
}
