package dev.leeway.internal.solve.flow;

import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;

/**
 * The basis of the network simplex: a tree of tight arcs over the columns, the root and the rows,
 * which are numbered in that order.
 *
 * <p>A row with no child is left out of the thread that lists the nodes in preorder, and takes its
 * potential from its parent when asked. So a pivot's work follows the number of columns, however
 * many rows there are. A potential is always its parent's plus one cost, so rounding cannot pile
 * up.
 */
final class SpanningTree {
  private static final int NONE = -1;

  final int root;
  final int[] parent;

  /** A node's potential less its parent's. */
  final double[] step;

  /** Not kept up for rows outside the thread. */
  final double[] potential;

  /** The units that can still go from a node to its parent. */
  final long[] up;

  /** The units that can still go from its parent to a node. */
  final long[] down;

  /** The arc that the last pivot filled, in the direction in which it has no room. */
  int blockedFrom;

  int blockedTo;

  /** The nodes that pivots have passed. */
  long work;

  private final int[] depth;
  private final int[] next;
  private final int[] previous;
  private final IntList stem = new IntList();

  /** Every node is then to be hung: the columns on the root, and the rows on either. */
  SpanningTree(int rows, int columns) {
    root = columns;
    int nodes = columns + 1 + rows;
    parent = ArrayTools.filled(nodes, NONE);
    step = new double[nodes];
    potential = new double[nodes];
    up = new long[nodes];
    down = new long[nodes];
    depth = new int[nodes];
    next = ArrayTools.filled(nodes, NONE);
    previous = new int[nodes];
    for (int node = 0; node <= root; node++) {
      link(node, node == root ? 0 : node + 1);
    }
  }

  int nodeOf(int row) {
    return root + 1 + row;
  }

  void hang(int node, int onto, double rise, long roomUp, long roomDown) {
    parent[node] = onto;
    step[node] = rise;
    up[node] = roomUp;
    down[node] = roomDown;
  }

  double potentialOfRow(int node) {
    return potential[parent[node]] + step[node];
  }

  boolean joins(int first, int second) {
    return parent[first] == second || parent[second] == first;
  }

  /** Works out all potentials, after nodes were hung or steps changed. */
  void relabelAll() {
    for (int node = next[root]; node != root; node = next[node]) {
      relabel(node);
    }
  }

  /**
   * Sends all that fits through an arc that is not in the tree and carries nothing that way, and
   * back through the tree. Of the arcs that this fills, the last from the apex of the cycle leaves,
   * which is Cunningham's rule against cycling.
   */
  void pivot(int from, int to, double weight, long room) {
    int row = Math.max(from, to);
    if (row > root) {
      relabel(row);
    }
    long roomDown = room;
    long roomUp = Long.MAX_VALUE;
    int cutDown = NONE;
    int cutUp = NONE;
    int tail = from;
    int head = to;
    while (tail != head) {
      if (depth[tail] >= depth[head]) {
        if (down[tail] < roomDown) {
          roomDown = down[tail];
          cutDown = tail;
        }
        tail = parent[tail];
      } else {
        if (up[head] <= roomUp) {
          roomUp = up[head];
          cutUp = head;
        }
        head = parent[head];
      }
    }
    work += depth[from] + depth[to] - 2L * depth[tail];
    long amount = Math.min(roomDown, roomUp);
    if (amount > 0) {
      sendUp(from, tail, -amount);
      sendUp(to, tail, amount);
    }
    if (roomUp <= roomDown) {
      blockedFrom = cutUp;
      blockedTo = parent[cutUp];
      rehang(to, from, cutUp, weight, amount, room - amount);
    } else if (cutDown != NONE) {
      blockedFrom = parent[cutDown];
      blockedTo = cutDown;
      rehang(from, to, cutDown, -weight, room - amount, amount);
    } else {
      blockedFrom = from;
      blockedTo = to;
    }
  }

  private void sendUp(int from, int apex, long amount) {
    for (int node = from; node != apex; node = parent[node]) {
      up[node] -= amount;
      down[node] += amount;
    }
  }

  /** Cuts off the subtree of one node, and hangs it by another of its nodes, the top. */
  private void rehang(int top, int onto, int cut, double rise, long roomUp, long roomDown) {
    if (top == cut && next[top] == NONE) {
      hang(top, onto, rise, roomUp, roomDown);
      return;
    }
    thread(top);
    thread(onto);
    int stump = parent[cut];
    turnStem(top, cut);
    hang(top, onto, rise, roomUp, roomDown);
    rethread(top, cut);
    unthreadIfLeaf(cut);
    unthreadIfLeaf(stump);
  }

  private void unthreadIfLeaf(int node) {
    if (node > root && parent[next[node]] != node) {
      link(previous[node], next[node]);
      next[node] = NONE;
    }
  }

  private void thread(int node) {
    if (next[node] == NONE) {
      link(node, next[parent[node]]);
      link(parent[node], node);
    }
  }

  /** Reverses the path from the top up to the cut, which is the stem, and lists it. */
  private void turnStem(int top, int cut) {
    stem.clear();
    for (int node = top; node != cut; node = parent[node]) {
      stem.add(node);
    }
    stem.add(cut);
    for (int at = stem.size() - 1; at > 0; at--) {
      int child = stem.get(at - 1);
      hang(stem.get(at), child, -step[child], down[child], up[child]);
    }
  }

  /**
   * Visits each node of the stem, and then what it had below it apart from the last one's subtree.
   * The old depths, which mark where a subtree ends, are read just before they are replaced.
   */
  private void rethread(int top, int cut) {
    int before = previous[cut];
    int last = NONE;
    int visited = NONE;
    int after = NONE;
    for (int at = 0; at < stem.size(); at++) {
      int node = stem.get(at);
      int oldDepth = depth[node];
      if (last != NONE) {
        link(last, node);
      }
      relabel(node);
      last = relabelRun(node, oldDepth, visited);
      if (visited != NONE) {
        link(last, after);
        last = relabelRun(last, oldDepth, NONE);
      }
      after = next[last];
      visited = node;
    }
    link(before, after);
    link(last, next[parent[top]]);
    link(parent[top], top);
  }

  /** Relabels what follows a node while it lies deeper than a depth, and returns the last. */
  private int relabelRun(int start, int above, int stop) {
    int last = start;
    int count = 0;
    for (int node = next[start]; node != stop && depth[node] > above; node = next[node]) {
      relabel(node);
      last = node;
      count++;
    }
    work += count;
    return last;
  }

  private void relabel(int node) {
    int above = parent[node];
    depth[node] = depth[above] + 1;
    potential[node] = potential[above] + step[node];
  }

  private void link(int first, int second) {
    next[first] = second;
    previous[second] = first;
  }
}
