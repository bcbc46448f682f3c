package dev.leeway.internal.alternative;

import dev.leeway.internal.graph.ResidualGraph;
import dev.leeway.internal.kernel.KernelChoice;
import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.support.ArrayTools;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The moves open in the best plan of a small one-to-one problem, and how lightly each can be part
 * of a cycle. The nodes are the rows and then the spare node. A row's moves are the columns and
 * then staying out; those of the spare node are the rows that it may enter.
 *
 * <p>A cycle's <em>anchor</em> is its highest row.
 */
final class Exchanges {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  final int spare;
  final int out;

  /** The best plan, with {@link AssignmentNetwork#OUT} for a row that stays out. */
  final int[] choices;

  /** By node and move. */
  final double[][] weights;

  /** The anchors by the weights of their lightest cycles, and those weights. */
  final int[] anchors;

  final double[] lightest;

  /** The node that each move of a row leads to. */
  private final int[] heads;

  /** By anchor: the distances to it, on ways that pass no higher row, by node and by move. */
  private final double[][] fromNode;

  private final double[] @Nullable [] fromMove;

  Exchanges(Optimum optimum) {
    ResidualGraph graph = ResidualGraph.of(optimum);
    spare = graph.rows();
    out = graph.columns();
    choices = graph.pairs().toChoices(AssignmentNetwork.OUT);
    heads = ArrayTools.filled(out + 1, spare);
    weights = new double[spare + 1][];
    weights[spare] = new double[spare];
    for (int row = 0; row < spare; row++) {
      if (choices[row] >= 0) {
        heads[choices[row]] = row;
      }
      int entrance = choices[row] >= 0 ? choices[row] : graph.nodeOfRow(row);
      boolean open = choices[row] >= 0 ? graph.takesFewer(entrance) : graph.takesMore(entrance);
      weights[spare][row] = open ? graph.weight(graph.rowSpare(), entrance) : INFINITY;
    }
    double[] onwards = new double[out];
    for (int column = 0; column < out; column++) {
      if (heads[column] == spare) {
        onwards[column] =
            graph.takesMore(column) ? graph.weight(column, graph.rowSpare()) : INFINITY;
      }
    }
    for (int row = 0; row < spare; row++) {
      weights[row] = movesOf(row, graph, onwards);
    }
    fromNode = new double[spare][];
    fromMove = new double[spare][];
    lightest = new double[spare];
    findDistances();
    anchors = ArrayTools.range(spare);
    ArrayTools.sortByKey(lightest, anchors, 0, spare);
  }

  private double[] movesOf(int row, ResidualGraph graph, double[] onwards) {
    int node = graph.nodeOfRow(row);
    double[] moves = new double[out + 1];
    for (int column = 0; column < out; column++) {
      moves[column] =
          column == choices[row] ? INFINITY : graph.weight(node, column) + onwards[column];
    }
    moves[out] = graph.takesFewer(node) ? graph.weight(node, graph.rowSpare()) : INFINITY;
    return moves;
  }

  /** Floyd and Warshall's method has just the distances wanted when each anchor's turn comes. */
  private void findDistances() {
    double[][] into = new double[spare + 1][];
    for (int node = 0; node <= spare; node++) {
      into[node] = ArrayTools.filled(spare + 1, INFINITY);
    }
    for (int node = 0; node <= spare; node++) {
      for (int move = 0; move < weights[node].length; move++) {
        double[] toHead = into[head(node, move)];
        toHead[node] = Math.min(toHead[node], weights[node][move]);
      }
    }
    Kernels kernels = KernelChoice.forCells((long) spare * spare);
    for (int turn = -1; turn < spare; turn++) {
      int pivot = turn < 0 ? spare : turn;
      for (int later = turn + 1; later < spare; later++) {
        kernels.merge(into[later], into[pivot], into[later][pivot]);
      }
    }
    for (int anchor = 0; anchor < spare; anchor++) {
      lightest[anchor] = into[anchor][anchor];
      into[anchor][anchor] = 0;
      Arrays.fill(into[anchor], anchor + 1, spare, INFINITY);
      fromNode[anchor] = into[anchor];
    }
  }

  int head(int node, int move) {
    return node == spare ? move : heads[move];
  }

  /** For each move of a node, the distance from its head to an anchor. */
  double[] waysOn(int node, int anchor) {
    if (node == spare) {
      return fromNode[anchor];
    }
    double[] ways = fromMove[anchor];
    if (ways == null) {
      ways = ArrayTools.gather(fromNode[anchor], heads);
      fromMove[anchor] = ways;
    }
    return ways;
  }
}
