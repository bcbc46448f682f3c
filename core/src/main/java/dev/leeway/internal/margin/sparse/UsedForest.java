package dev.leeway.internal.margin.sparse;

import dev.leeway.internal.margin.exchange.ExchangeGraph;
import dev.leeway.internal.margin.exchange.SparseArcs;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;

/** A spanning forest of the used cells, among the nodes of {@link SparseArcs} with amounts. */
final class UsedForest {
  /** A root is its own parent. */
  final int[] parent;

  final int[] treeOf;
  int trees;

  /** Each subtree is a range of places in the order of a depth-first walk. */
  final int[] first;

  final int[] size;

  UsedForest(SparseArcs sparse) {
    int nodes = sparse.arcs.nodes();
    parent = ArrayTools.filled(nodes, -1);
    treeOf = new int[nodes];
    first = new int[nodes];
    size = ArrayTools.filled(nodes, 1);
    int[] rowOf = new int[nodes];
    for (int row = 0; row < sparse.nodeOfRow.length; row++) {
      if (sparse.nodeOfRow[row] >= sparse.graph.nodes) {
        rowOf[sparse.nodeOfRow[row]] = row;
      }
    }
    IntList order = new IntList();
    IntList open = new IntList();
    for (int root = 0; root < nodes; root++) {
      if (parent[root] < 0) {
        adopt(root, root, open);
        while (!open.isEmpty()) {
          int node = open.removeLast();
          treeOf[node] = trees;
          first[node] = order.size();
          order.add(node);
          adoptNeighbours(node, rowOf[node], sparse, open);
        }
        trees++;
      }
    }
    while (!order.isEmpty()) {
      int node = order.removeLast();
      size[parent[node]] += parent[node] == node ? 0 : size[node];
    }
  }

  private void adoptNeighbours(int node, int row, SparseArcs sparse, IntList open) {
    ExchangeGraph graph = sparse.graph;
    Pairs pairs = graph.pairs;
    if (node >= graph.nodes) {
      for (int place = pairs.start(row); place < pairs.end(row); place++) {
        adopt(graph.nodeOfColumn[pairs.column(place)], node, open);
      }
    } else if (node < graph.usedColumns.length) {
      for (int at = graph.holders.start[node]; at < graph.holders.start[node + 1]; at++) {
        adopt(sparse.nodeOfRow[graph.holders.head[at]], node, open);
      }
    }
  }

  private void adopt(int child, int by, IntList open) {
    if (parent[child] < 0) {
      parent[child] = by;
      open.add(child);
    }
  }

  /** Whether the cell between two nodes is in the forest. */
  boolean joins(int one, int other) {
    return parent[one] == other || parent[other] == one;
  }

  /** Whether a node is in the subtree under another. */
  boolean contains(int subtree, int node) {
    return first[node] >= first[subtree] && first[node] < first[subtree] + size[subtree];
  }
}
