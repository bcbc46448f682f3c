package dev.leeway.internal.margin.sparse;

import dev.leeway.internal.graph.Digraph;
import dev.leeway.internal.margin.exchange.Searches;
import dev.leeway.internal.margin.exchange.SparseArcs;
import dev.leeway.internal.margin.exchange.UsedMargins;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IndexedHeap;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.Workers;
import java.util.function.IntPredicate;

/**
 * Both margins of the used cells of a problem with amounts. Those cells weigh nothing either way
 * and span a forest. Taking one out cuts its tree in two, and its margins are the shortest ways
 * across that cut, one in each direction.
 *
 * <p>A way across is one arc within the tree, or a detour through other trees. The arcs are taken
 * lightest first, and each settles the cuts that it is the first to cross, as in Tarjan's analysis
 * of spanning trees. Detours are searched from both ends, with each other tree as one node.
 */
public final class TreeCuts {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final long SMALL_SHARE = 8;

  private final SparseArcs sparse;
  private final UsedForest forest;
  private final double limit;

  /** The arcs that are not in the forest, lightest first. */
  private final int[] tails;

  private final int[] heads;
  private final double[] weights;

  /** For each node, the lightest arc out of its subtree to the rest of its tree, and back. */
  private final double[] outOfSubtree;

  private final double[] intoSubtree;

  private final Crossings leaving;
  private final Crossings arriving;

  /**
   * The numbers of the arcs between trees, lightest first: by the tree of their near ends, and by
   * the places of those in the forest's walk, where a subtree is one range.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Crossings(Digraph byTree, Digraph byPlace, int[] nearEnds, int[] farEnds) {}

  /** A margin beyond the limit may be given as infinite. */
  public TreeCuts(SparseArcs sparse, double limit) {
    this.sparse = sparse;
    this.limit = limit;
    forest = new UsedForest(sparse);
    Digraph arcs = sparse.arcs;
    int[] tailOf = new int[arcs.arcs()];
    IntList kept = new IntList();
    for (int node = 0; node < arcs.nodes(); node++) {
      for (int arc = arcs.start[node]; arc < arcs.start[node + 1]; arc++) {
        tailOf[arc] = node;
        if (arcs.weight[arc] <= limit && !forest.joins(node, arcs.head[arc])) {
          kept.add(arc);
        }
      }
    }
    int[] order = kept.toArray();
    weights = ArrayTools.gather(arcs.weight, order);
    ArrayTools.sortByKey(weights, order, 0, order.length);
    tails = ArrayTools.gather(tailOf, order);
    heads = ArrayTools.gather(arcs.head, order);
    outOfSubtree = lightestAcross(tails, heads);
    intoSubtree = lightestAcross(heads, tails);
    leaving = crossings(tails, heads);
    arriving = crossings(heads, tails);
  }

  /** For each subtree, the first arc that has its one end inside and its other end outside. */
  private double[] lightestAcross(int[] inside, int[] outside) {
    double[] lightest = ArrayTools.filled(forest.parent.length, INFINITY);
    int[] unsettled = ArrayTools.range(lightest.length);
    for (int arc = 0; arc < weights.length; arc++) {
      if (forest.treeOf[inside[arc]] == forest.treeOf[outside[arc]]) {
        int node = find(unsettled, inside[arc]);
        for (; !forest.contains(node, outside[arc]); node = find(unsettled, node)) {
          lightest[node] = weights[arc];
          unsettled[node] = forest.parent[node];
        }
      }
    }
    return lightest;
  }

  private static int find(int[] links, int start) {
    int node = start;
    while (links[node] != node) {
      links[node] = links[links[node]];
      node = links[node];
    }
    return node;
  }

  private Crossings crossings(int[] nearEnds, int[] farEnds) {
    return new Crossings(
        betweenTrees(nearEnds, forest.treeOf),
        betweenTrees(nearEnds, forest.first),
        nearEnds,
        farEnds);
  }

  private Digraph betweenTrees(int[] ends, int[] keyOfNode) {
    Digraph.Builder keyOfArc = new Digraph.Builder(weights.length, weights.length);
    for (int arc = 0; arc < weights.length; arc++) {
      if (forest.treeOf[tails[arc]] != forest.treeOf[heads[arc]]) {
        keyOfArc.add(keyOfNode[ends[arc]], weights[arc]);
      }
      keyOfArc.endNode();
    }
    return keyOfArc.build().reversed(keyOfNode.length);
  }

  /** Lowers the margins of the wanted used cells. */
  public void lower(UsedMargins used, IntPredicate wanted, Workers workers) {
    Pairs pairs = sparse.graph.pairs;
    Searches.forEachRow(
        pairs.rows(),
        Detours::new,
        (detours, row) -> {
          for (int place = pairs.start(row); place < pairs.end(row); place++) {
            if (wanted.test(place)) {
              int ofRow = sparse.nodeOfRow[row];
              int ofColumn = sparse.graph.nodeOfColumn[pairs.column(place)];
              used.less[place] = Math.min(used.less[place], detours.across(ofRow, ofColumn));
              used.more[place] = Math.min(used.more[place], detours.across(ofColumn, ofRow));
            }
          }
        },
        workers);
  }

  /** One thread's search from both sides of a cut. */
  private final class Detours {
    private final Side forward = new Side(leaving);
    private final Side backward = new Side(arriving);
    private int home;
    private double best;

    /** The shortest way from one end of a used cell to the other without it. */
    double across(int from, int to) {
      if (!forest.joins(from, to)) {
        return 0;
      }
      boolean outwards = forest.parent[from] == to;
      int subtree = outwards ? from : to;
      best = Math.min((outwards ? outOfSubtree : intoSubtree)[subtree], Math.nextUp(limit));
      home = forest.treeOf[from];
      Side inner = outwards ? forward : backward;
      Side outer = outwards ? backward : forward;
      startInside(inner, outer, subtree);
      start(outer, inner, subtree, false, inner.heap.leastKey());
      while (forward.heap.leastKey() + backward.heap.leastKey() < best) {
        if (forward.workAfterNext() <= backward.workAfterNext()) {
          expand(forward, backward);
        } else {
          expand(backward, forward);
        }
      }
      forward.clear();
      backward.clear();
      return best <= limit ? best : INFINITY;
    }

    /** Most subtrees are small, and have far fewer arcs than their trees. */
    private void startInside(Side side, Side other, int subtree) {
      Digraph arcs = side.crossings.byPlace;
      int first = arcs.start[forest.first[subtree]];
      int end = arcs.start[forest.first[subtree] + forest.size[subtree]];
      if (SMALL_SHARE * (end - first) > side.arcs.degree(home)) {
        start(side, other, subtree, true, 0);
        return;
      }
      for (int at = first; at < end; at++) {
        reach(side, other, arcs.head[at], arcs.weight[at]);
      }
    }

    /** Takes the arcs on one side of the cut, given the least that the rest of a way adds. */
    private void start(Side side, Side other, int subtree, boolean inside, double rest) {
      Digraph arcs = side.arcs;
      int end = arcs.start[home + 1];
      for (int at = arcs.start[home]; at < end && arcs.weight[at] + rest < best; at++) {
        if (forest.contains(subtree, side.crossings.nearEnds[arcs.head[at]]) == inside) {
          reach(side, other, arcs.head[at], arcs.weight[at]);
        }
      }
    }

    private void expand(Side side, Side other) {
      side.work = side.workAfterNext();
      int tree = side.heap.pop();
      Digraph arcs = side.arcs;
      double distance = side.distance[tree];
      for (int at = arcs.start[tree]; at < arcs.start[tree + 1]; at++) {
        if (distance + arcs.weight[at] >= best) {
          break;
        }
        reach(side, other, arcs.head[at], distance + arcs.weight[at]);
      }
    }

    private void reach(Side side, Side other, int arc, double distance) {
      int tree = forest.treeOf[side.crossings.farEnds[arc]];
      if (tree != home && distance < best && distance < side.distance[tree]) {
        side.distance[tree] = distance;
        side.reached.add(tree);
        side.heap.offer(tree, distance);
        best = Math.min(best, distance + other.distance[tree]);
      }
    }
  }

  private final class Side {
    final Digraph arcs;
    final Crossings crossings;
    final double[] distance = ArrayTools.filled(forest.trees, INFINITY);
    final IndexedHeap heap = new IndexedHeap(forest.trees);
    final IntList reached = new IntList();
    long work;

    Side(Crossings crossings) {
      this.crossings = crossings;
      arcs = crossings.byTree;
    }

    long workAfterNext() {
      return work + arcs.degree(heap.least()) + 1;
    }

    void clear() {
      while (!reached.isEmpty()) {
        distance[reached.removeLast()] = INFINITY;
      }
      heap.clear();
      work = 0;
    }
  }
}
