package dev.leeway.internal.graph;

import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;

/** Strongly connected components, by Tarjan's search on a stack of its own. */
public final class StrongComponents {
  private final Digraph graph;
  private final double heaviest;
  private final int[] component;
  private final int[] visit;
  private final int[] low;
  private final int[] nextArc;
  private final IntList path = new IntList();
  private final IntList undecided = new IntList();
  private int visits;

  private StrongComponents(Digraph graph, double heaviest) {
    this.heaviest = heaviest;
    this.graph = graph;
    component = ArrayTools.filled(graph.nodes(), -1);
    visit = new int[graph.nodes()];
    low = new int[graph.nodes()];
    nextArc = graph.start.clone();
  }

  /** For each node, one node of its component, by the arcs up to a weight. */
  public static int[] of(Digraph graph, double heaviest) {
    StrongComponents search = new StrongComponents(graph, heaviest);
    for (int node = 0; node < graph.nodes(); node++) {
      if (search.visit[node] == 0) {
        search.explore(node);
      }
    }
    return search.component;
  }

  /** Numbers the components from zero, in the order of their first nodes, and counts them. */
  public static int renumber(int[] component) {
    int[] numbers = ArrayTools.filled(component.length, -1);
    int count = 0;
    for (int node = 0; node < component.length; node++) {
      if (numbers[component[node]] < 0) {
        numbers[component[node]] = count++;
      }
      component[node] = numbers[component[node]];
    }
    return count;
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
      if (graph.weight[nextArc[node]] > heaviest) {
        nextArc[node]++;
      } else if (visit[head] == 0) {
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
