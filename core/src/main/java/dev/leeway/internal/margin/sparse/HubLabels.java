package dev.leeway.internal.margin.sparse;

import dev.leeway.internal.graph.Digraph;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/**
 * Distances to and from some nodes, the hubs, from which the shortest path through any hub can be
 * read. A hub's search stops at nodes that earlier hubs already serve (pruned landmark labelling).
 */
final class HubLabels {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Side fromHub;
  private final Side toHub;
  private final boolean[] isHub;
  private final int[] order;
  private int hubs;

  HubLabels(Digraph forward, Digraph backward) {
    fromHub = new Side(forward);
    toHub = new Side(backward);
    isHub = new boolean[forward.nodes()];
    order = ArrayTools.shuffle(ArrayTools.range(forward.nodes()));
    double[] keys = new double[order.length];
    for (int at = 0; at < order.length; at++) {
      // Well-connected nodes come first. The shuffle keeps hubs apart where all are alike.
      double paths = (double) forward.degree(order[at]) * backward.degree(order[at]);
      keys[at] = -Math.floor(Math.getExponent(paths) / 2.0);
    }
    ArrayTools.sortByKey(keys, order, 0, order.length);
  }

  int hubs() {
    return hubs;
  }

  boolean isHub(int node) {
    return isHub[node];
  }

  long entries() {
    return fromHub.entries + toHub.entries;
  }

  long steps() {
    return fromHub.steps + toHub.steps;
  }

  void addHub() {
    Workers.stopIfInterrupted();
    int node = order[hubs];
    fromHub.label(node, hubs, toHub);
    toHub.label(node, hubs, fromHub);
    isHub[node] = true;
    hubs++;
  }

  /** The shortest way from one node to another that passes a hub, which may be either end. */
  double through(int from, int to) {
    int[] outHubs = toHub.hubs[from];
    int[] inHubs = fromHub.hubs[to];
    double best = INFINITY;
    for (int out = 0, in = 0; out < toHub.size[from] && in < fromHub.size[to]; ) {
      int difference = outHubs[out] - inHubs[in];
      if (difference == 0) {
        best = Math.min(best, toHub.distances[from][out] + fromHub.distances[to][in]);
      }
      out += difference <= 0 ? 1 : 0;
      in += difference >= 0 ? 1 : 0;
    }
    return best;
  }

  /** The labels of one direction: for each node, hubs by their rank, ascending. */
  private static final class Side {
    final int[][] hubs;
    final double[][] distances;
    final int[] size;
    long entries;
    long steps;
    private final Frontier frontier;

    /** The new hub's distances to or from the earlier ones, by their rank. */
    private final double[] viaRank;

    Side(Digraph graph) {
      hubs = new int[graph.nodes()][];
      distances = new double[graph.nodes()][];
      Arrays.fill(hubs, new int[0]);
      Arrays.fill(distances, new double[0]);
      size = new int[graph.nodes()];
      frontier = new Frontier(graph);
      viaRank = ArrayTools.filled(graph.nodes(), INFINITY);
    }

    void label(int hub, int rank, Side opposite) {
      for (int at = 0; at < opposite.size[hub]; at++) {
        viaRank[opposite.hubs[hub][at]] = opposite.distances[hub][at];
      }
      frontier.restart(hub);
      add(hub, rank, 0);
      for (double reach = frontier.radius(); reach < INFINITY; reach = frontier.radius()) {
        steps++;
        int node = frontier.advance();
        if (!frontier.contains(node)) {
          boolean isNew = !isServed(node, reach);
          frontier.settle(node, reach, isNew);
          if (isNew) {
            add(node, rank, reach);
          }
        }
      }
      for (int at = 0; at < opposite.size[hub]; at++) {
        viaRank[opposite.hubs[hub][at]] = INFINITY;
      }
    }

    private boolean isServed(int node, double reach) {
      steps += size[node] / 16;
      for (int at = 0; at < size[node]; at++) {
        if (viaRank[hubs[node][at]] + distances[node][at] <= reach) {
          return true;
        }
      }
      return false;
    }

    private void add(int node, int rank, double reach) {
      if (size[node] == hubs[node].length) {
        hubs[node] = Arrays.copyOf(hubs[node], 4 + size[node] + size[node] / 2);
        distances[node] = Arrays.copyOf(distances[node], hubs[node].length);
      }
      hubs[node][size[node]] = rank;
      distances[node][size[node]++] = reach;
      entries++;
    }
  }
}
