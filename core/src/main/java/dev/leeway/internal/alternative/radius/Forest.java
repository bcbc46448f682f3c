package dev.leeway.internal.alternative.radius;

import dev.leeway.internal.graph.ResidualGraph;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * With amounts, the arcs that can be crossed both ways at no weight: the used cells, and those of
 * lines that can take more and fewer. Unless plans tie, they form a forest.
 */
final class Forest {
  /** The bits of a node's mode: a way may go to its parent, come from there, or turn at it. */
  private static final byte UP = 1;

  private static final byte DOWN = 2;
  private static final byte HERE = 4;

  private final ResidualGraph graph;
  private final int[] parent;
  private final int[] root;

  /** The cells on the way from the root. */
  private final int[] depth;

  /** The nodes with each subtree in one run, and each node's place there and the run's length. */
  private final int[] preorder;

  private final int[] place;
  private final int[] size;
  private int deepest;
  private int @Nullable [] tie;

  Forest(ResidualGraph graph) {
    this.graph = graph;
    int nodes = graph.nodes();
    parent = ArrayTools.filled(nodes, -1);
    root = ArrayTools.filled(nodes, -1);
    depth = new int[nodes];
    preorder = new int[nodes];
    place = new int[nodes];
    size = ArrayTools.filled(nodes, 1);
    grow();
    for (int at = nodes - 1; at >= 0; at--) {
      if (parent[preorder[at]] >= 0) {
        size[parent[preorder[at]]] += size[preorder[at]];
      }
    }
  }

  private void grow() {
    int[] firstLink = ArrayTools.filled(parent.length, -1);
    IntList nextLink = new IntList();
    IntList neighbour = new IntList();
    graph.forEachArcBesideOpenCells(
        (tail, head, weight) -> {
          for (int end = 0; end < (graph.cellsOn(tail, head) + 1) && isTwoWay(tail, head); end++) {
            int from = end == 0 ? tail : head;
            nextLink.add(firstLink[from]);
            firstLink[from] = neighbour.size();
            neighbour.add(tail + head - from);
          }
        });
    IntList waiting = new IntList();
    int placed = 0;
    for (int first = 0; first < parent.length; first++) {
      if (root[first] < 0) {
        root[first] = first;
        waiting.add(first);
      }
      while (!waiting.isEmpty()) {
        int node = waiting.removeLast();
        place[node] = placed;
        preorder[placed++] = node;
        for (int link = firstLink[node]; link >= 0; link = nextLink.get(link)) {
          if (attach(neighbour.get(link), node)) {
            waiting.add(neighbour.get(link));
          }
        }
      }
    }
  }

  private boolean attach(int child, int node) {
    if (root[child] >= 0) {
      tie = child == parent[node] || tie != null ? tie : new int[] {node, child};
      return false;
    }
    root[child] = root[node];
    parent[child] = node;
    depth[child] = depth[node] + graph.cellsOn(node, child);
    deepest = Math.max(deepest, depth[child]);
    return true;
  }

  /** For an arc that is not of an unused cell. */
  boolean isTwoWay(int tail, int head) {
    int line = Math.min(tail, head);
    return graph.cellsOn(tail, head) > 0 || (graph.takesMore(line) && graph.takesFewer(line));
  }

  /** A cycle of two-way arcs, if there is one. */
  int @Nullable [] tie() {
    return tie == null ? null : cycleOf(tie[0], tie[1]);
  }

  boolean joins(int first, int second) {
    return root[first] == root[second];
  }

  /** No fewer than the cells of any cycle that one arc from this node closes within its tree. */
  int mostCells(int tail) {
    return depth[tail] + deepest + 1;
  }

  int mostCells(int tail, int head) {
    return depth[tail] + depth[head] + 1;
  }

  /** The cells of the cycle that an arc closes within a tree. */
  int cells(int tail, int head) {
    return depth[tail] + depth[head] - 2 * depth[meet(tail, head)] + graph.cellsOn(tail, head);
  }

  int[] cycleOf(int tail, int head) {
    int top = meet(tail, head);
    IntList cycle = new IntList();
    IntList descent = new IntList();
    for (int node = head; node != top; node = parent[node]) {
      cycle.add(node);
    }
    cycle.add(top);
    for (int node = tail; node != top; node = parent[node]) {
      descent.add(node);
    }
    while (!descent.isEmpty()) {
      cycle.add(descent.removeLast());
    }
    return cycle.toArray();
  }

  private int meet(int first, int second) {
    int top = first;
    while (!isUnder(second, top)) {
      top = parent[top];
    }
    return top;
  }

  private boolean isUnder(int node, int top) {
    return place[node] >= place[top] && place[node] < place[top] + size[top];
  }

  /** The modes that allow every way. */
  byte[] unrestricted() {
    byte[] modes = new byte[parent.length];
    Arrays.fill(modes, (byte) (UP | DOWN | HERE));
    return modes;
  }

  /**
   * Splits the ways through a tree by one of its edges. Those that cross it, one way or the other,
   * give every edge a direction; the others stay on one side.
   */
  List<byte[]> split(byte[] modes, int first, int second) {
    int child = parent[first] == second ? first : second;
    byte[] outward = modes.clone();
    byte[] inward = modes.clone();
    byte[] below = modes.clone();
    byte[] above = modes.clone();
    for (int at = place[root[child]]; at < place[root[child]] + size[root[child]]; at++) {
      int node = preorder[at];
      boolean inLine = isUnder(node, child) || isUnder(child, node);
      outward[node] &= (byte) (HERE | (inLine ? UP : DOWN));
      inward[node] &= (byte) (HERE | (inLine ? DOWN : UP));
      (isUnder(node, child) ? above : below)[node] = 0;
    }
    below[child] &= HERE;
    return List.of(outward, inward, below, above);
  }

  /** The number of nodes that {@link #addWays} uses. */
  int wayNodes() {
    return 4 * parent.length;
  }

  /** Where arcs from other trees reach a node. They leave it at its own number. */
  int entry(int node) {
    return parent.length + node;
  }

  /** The node of the residual graph at which a node of the ways stands. */
  int standsAt(int wayNode) {
    int node = wayNode % parent.length;
    return wayNode < 2 * parent.length ? node : parent[node];
  }

  /**
   * Adds arcs that lead from each entry to every node of its tree, and never straight back. Each
   * subtree has one node that gathers its entries and one that leads to its exits, and joining a
   * subtree to its parent's makes two more.
   */
  void addWays(byte[] modes, PolicyIteration search) {
    int nodes = parent.length;
    int[] gathers = new int[nodes];
    Arrays.setAll(gathers, this::entry);
    int[] leads = ArrayTools.range(nodes);
    for (int at = nodes - 1; at >= 0; at--) {
      int child = preorder[at];
      int node = parent[child];
      if ((modes[child] & HERE) != 0) {
        search.add(entry(child), child, 0, 0);
      }
      if (node >= 0 && (modes[child] & (UP | DOWN)) != 0) {
        int cells = graph.cellsOn(node, child);
        if ((modes[child] & UP) != 0) {
          search.add(gathers[child], leads[node], 0, cells);
          search.add(gathers[child], 2 * nodes + child, 0, cells);
        }
        if ((modes[child] & DOWN) != 0) {
          search.add(gathers[node], leads[child], 0, cells);
          search.add(3 * nodes + child, leads[child], 0, cells);
        }
        search.add(gathers[node], 2 * nodes + child, 0, 0);
        search.add(3 * nodes + child, leads[node], 0, 0);
        gathers[node] = 2 * nodes + child;
        leads[node] = 3 * nodes + child;
      }
    }
  }
}
