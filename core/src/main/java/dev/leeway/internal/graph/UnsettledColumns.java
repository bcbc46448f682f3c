package dev.leeway.internal.graph;

import dev.leeway.internal.cost.ReducedCosts;
import dev.leeway.internal.support.WeightedList;
import java.util.Arrays;

/** Finds a row's nearest points among the columns that a search has not settled. */
final class UnsettledColumns {
  /** Fitting the tree's bounds costs about as much as one query for this many columns. */
  private static final int COLUMNS_PER_QUERY = 32;

  /** The columns' potentials, with minus infinity for those that are settled. */
  private final double[] potentials;

  /** With bounds that hold in every search. */
  private final ReducedCosts lasting;

  private ReducedCosts fitted;
  private ResidualGraph graph;
  private boolean begun;
  private int queries;

  UnsettledColumns(ResidualGraph origin) {
    graph = origin;
    potentials = Arrays.copyOf(origin.potential, origin.columns());
    lasting = origin.table.reducedBy(potentials);
    fitted = lasting;
  }

  /** Returns whether this is the search's first need, so that it must tell what it has settled. */
  boolean begin(ResidualGraph searched) {
    if (searched != graph) {
      graph = searched;
      System.arraycopy(graph.potential, 0, potentials, 0, potentials.length);
    }
    boolean first = !begun;
    begun = true;
    return first;
  }

  void settle(int column) {
    if (begun) {
      potentials[column] = Double.NEGATIVE_INFINITY;
    }
  }

  /** Ends a search that settled none but these nodes. */
  void reset(int[] nodes, int count) {
    for (int at = 0; at < count && begun; at++) {
      if (nodes[at] < potentials.length) {
        potentials[nodes[at]] = graph.potential[nodes[at]];
      }
    }
    begun = false;
    fitted = lasting;
    queries = 0;
  }

  /** As {@link ReducedCosts#cheapest}. */
  double cheapest(int row, int count, WeightedList cells) {
    if (++queries > potentials.length / COLUMNS_PER_QUERY) {
      fitted = graph.table.reducedBy(potentials);
      queries = 0;
    }
    return fitted.cheapest(row, count, cells);
  }
}
