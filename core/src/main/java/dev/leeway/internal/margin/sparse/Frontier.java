package dev.leeway.internal.margin.sparse;

import dev.leeway.internal.graph.Digraph;
import java.util.Arrays;

/**
 * The nodes nearest to a centre, grown one arc at a time. The graph's arcs are sorted, so each
 * settled node waits in the heap with only its lightest unread arc, and heavy arcs are never read.
 * What a step needs is kept by the order of settling, close together in the cache.
 */
final class Frontier {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  final Digraph graph;

  /** One bit a node, so that asking about a node outside the frontier seldom misses the cache. */
  private final long[] inside;

  private final int[] placeOf;

  /** By place: the node, its distance, its next unread arc with that arc's head, and its last. */
  private int[] members = new int[64];

  private double[] distances = new double[64];
  private int[] nextArc = new int[64];
  private int[] nextHead = new int[64];
  private int[] endArc = new int[64];
  private int size;

  /** A binary heap of all places, from index 1, by the distance that their next arc leads to. */
  private double[] keys = new double[2 * 64 + 2];

  private int[] heap = new int[64 + 1];

  Frontier(Digraph graph) {
    this.graph = graph;
    inside = new long[graph.nodes() / 64 + 1];
    placeOf = new int[graph.nodes()];
    Arrays.fill(keys, INFINITY);
  }

  void restart(int centre) {
    for (int place = 0; place < size; place++) {
      inside[members[place] >> 6] = 0;
      keys[place + 1] = INFINITY;
    }
    size = 0;
    settle(centre, 0, true);
  }

  int size() {
    return size;
  }

  boolean contains(int node) {
    return (inside[node >> 6] & (1L << node)) != 0;
  }

  /** The distance of a node that the frontier contains. */
  double distance(int node) {
    return distances[placeOf[node]];
  }

  /** Every node nearer than this is settled. */
  double radius() {
    return keys[1];
  }

  /** Reads the arc that leads to the radius, and returns its head. */
  int advance() {
    int place = heap[1];
    int head = nextHead[place];
    nextArc[place]++;
    double key = peek(place);
    int at = 1;
    while (true) {
      int child = 2 * at + (keys[2 * at + 1] < keys[2 * at] ? 1 : 0);
      if (keys[child] >= key) {
        break;
      }
      keys[at] = keys[child];
      heap[at] = heap[child];
      at = child;
    }
    keys[at] = key;
    heap[at] = place;
    return head;
  }

  /** Adds a node. The search goes on from it only if asked. */
  void settle(int node, double reach, boolean goesOn) {
    if (size == members.length) {
      enlarge();
    }
    int place = size++;
    inside[node >> 6] |= 1L << node;
    placeOf[node] = place;
    members[place] = node;
    distances[place] = reach;
    endArc[place] = graph.start[node + 1];
    nextArc[place] = goesOn ? graph.start[node] : endArc[place];
    double key = peek(place);
    int at = size;
    for (; at > 1 && keys[at >> 1] > key; at >>= 1) {
      keys[at] = keys[at >> 1];
      heap[at] = heap[at >> 1];
    }
    keys[at] = key;
    heap[at] = place;
  }

  private double peek(int place) {
    int arc = nextArc[place];
    if (arc == endArc[place]) {
      return INFINITY;
    }
    nextHead[place] = graph.head[arc];
    return distances[place] + graph.weight[arc];
  }

  /** The shortest way into another frontier by one unread arc, or the limit if none is shorter. */
  double shortestBridge(Frontier other, double limit) {
    double best = limit;
    for (int place = 0; place < size; place++) {
      for (int arc = nextArc[place]; arc < endArc[place]; arc++) {
        double reach = distances[place] + graph.weight[arc];
        if (reach >= best) {
          break;
        }
        if (other.contains(graph.head[arc])) {
          best = Math.min(best, reach + other.distance(graph.head[arc]));
        }
      }
    }
    return best;
  }

  private void enlarge() {
    int capacity = 2 * size;
    members = Arrays.copyOf(members, capacity);
    distances = Arrays.copyOf(distances, capacity);
    nextArc = Arrays.copyOf(nextArc, capacity);
    nextHead = Arrays.copyOf(nextHead, capacity);
    endArc = Arrays.copyOf(endArc, capacity);
    heap = Arrays.copyOf(heap, capacity + 1);
    int old = keys.length;
    keys = Arrays.copyOf(keys, 2 * capacity + 2);
    Arrays.fill(keys, old, keys.length, INFINITY);
  }
}
