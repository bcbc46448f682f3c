package dev.leeway.internal.margin;

import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;

/** Strongly connected components, by Tarjan's search on a stack of its own. */
final class Components {
  private final Graph graph;
  private final int[] component;
  private final int[] visit;
  private final int[] low;
  private final int[] nextArc;
  private final IntList path = new IntList();
  private final IntList undecided = new IntList();
  private int visits;

  private Components(Graph graph) {
    this.graph = graph;
    component = ArrayTools.filled(graph.nodes(), -1);
    visit = new int[graph.nodes()];
    low = new int[graph.nodes()];
    nextArc = graph.start.clone();
  }

  /** For each node, a number that it shares with just the nodes of its component. */
  static int[] of(Graph graph) {
    Components search = new Components(graph);
    for (int node = 0; node < graph.nodes(); node++) {
      if (search.visit[node] == 0) {
        search.explore(node);
      }
    }
    return search.component;
  }

  private void explore(int root) {
    enter(root);
    while (!path.isEmpty()) {
      int node = path.get(path.size() - 1);
      if (nextArc[node] == graph.start[node + 1]) {
        leave(path.removeLast());
        continue;
      }
      int head = graph.head[nextArc[node]];
      if (visit[head] == 0) {
        enter(head);
      } else {
        nextArc[node]++;
        if (component[head] < 0) {
          low[node] = Math.min(low[node], low[head]);
        }
      }
    }
  }

  private void enter(int node) {
    visit[node] = ++visits;
    low[node] = visits;
    path.add(node);
    undecided.add(node);
  }

  private void leave(int node) {
    while (low[node] == visit[node] && component[node] < 0) {
      component[undecided.removeLast()] = node;
    }
  }
}
