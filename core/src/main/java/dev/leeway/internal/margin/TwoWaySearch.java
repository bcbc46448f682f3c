package dev.leeway.internal.margin;

/** One thread's search from both ends of a path. Paths through hubs are read from the labels. */
final class TwoWaySearch implements StoredMargins.Search {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Nodes nodes;
  private final SearchGraph prepared;
  private final HubLabels labels;
  private final Ball forward;
  private final Ball backward;
  private int target = -1;
  private double best;
  long steps;

  TwoWaySearch(Nodes nodes, SearchGraph prepared, HubLabels labels) {
    this.nodes = nodes;
    this.prepared = prepared;
    this.labels = labels;
    forward = new Ball(prepared.forward);
    backward = new Ball(prepared.backward);
  }

  @Override
  public double withoutOwnCell(int row) {
    int node = nodes.ofRow(row);
    if (!labels.isHub(node)) {
      return search(node, node, 1);
    }
    Graph graph = forward.graph;
    double shortest = INFINITY;
    for (int arc = graph.start[node]; arc < graph.start[node + 1]; arc++) {
      shortest = Math.min(shortest, graph.weight[arc] + labels.through(graph.head[arc], node));
    }
    return shortest;
  }

  /** The cell is an arc, so there is a way back only within its component. */
  @Override
  public double afterTaking(int row, int column) {
    int from = nodes.ofColumn[column];
    int to = nodes.ofRow(row);
    if (from == to || prepared.component[from] != prepared.component[to]) {
      return from == to ? 0 : INFINITY;
    }
    boolean labelled = labels.isHub(from) || labels.isHub(to);
    return prepared.unshifted(
        from,
        to,
        labelled
            ? labels.through(from, to)
            : search(from, to, nodes.state.network.table().entries(row).length));
  }

  /**
   * The shortest path of at least one arc. The searches for a row's cells all end at its node, so
   * they share one backward ball, which is worth growing that many times larger.
   */
  private double search(int from, int to, int sharers) {
    best = labels.through(from, to);
    forward.restart(from);
    if (to != target) {
      target = to;
      backward.restart(to);
    }
    if (from != to && backward.contains(from)) {
      return Math.min(best, backward.distance(from));
    }
    while (forward.radius() + backward.radius() < best) {
      if ((long) forward.size() * sharers <= backward.size()) {
        grow(forward, backward);
      } else {
        grow(backward, forward);
      }
    }
    // A shorter path can only cross from one ball to the other by an arc that neither has read.
    return forward.shortestBridge(backward, best);
  }

  private void grow(Ball ball, Ball other) {
    steps++;
    double reach = ball.radius();
    int node = ball.advance();
    if (other.contains(node)) {
      best = Math.min(best, reach + other.distance(node));
    }
    if (!ball.contains(node) && !labels.isHub(node)) {
      ball.settle(node, reach, true);
    }
  }
}
