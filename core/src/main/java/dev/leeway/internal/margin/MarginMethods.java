package dev.leeway.internal.margin;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.margin.paper.PlainMethod;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.support.WeightedList;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/** Chooses how margins are found. */
public final class MarginMethods {
  /** With fewer rows, all margins cost no more than those of the assigned cells. */
  private static final int LEAST_ROWS_FOR_CYCLES = 256;

  private static final int MOST_EXTRA_ARCS_PER_NODE = 32;

  /**
   * A sparse problem gets a table of distances only while that is small and replaces many searches.
   */
  private static final int MOST_SPARSE_ROWS_FOR_TABLE = 3000;

  private static final int DISTANCES_PER_SEARCH = 128;

  private MarginMethods() {}

  /** The margins of all cells, laid out to be read by the table's rows or by its columns. */
  public static Margins ofAllCells(AssignmentOptimum optimum, boolean byRow, Workers workers) {
    Table table = optimum.network().table();
    long pairs = table.rows();
    if (table.isDense()
        || (pairs >= LEAST_ROWS_FOR_CYCLES
            && pairs <= MOST_SPARSE_ROWS_FOR_TABLE
            && pairs * pairs <= DISTANCES_PER_SEARCH * table.allowed())) {
      return new DenseMargins(optimum, byRow && table.isDense(), workers);
    }
    Nodes nodes = new Nodes(optimum.state());
    return SparseMargins.of(nodes, Graph.ofLists(nodes, optimum.lists(), workers), true, workers);
  }

  /** The margins of the assigned cells, with no table of distances where light arcs are few. */
  public static Margins ofAssignedCells(AssignmentOptimum optimum, Workers workers) {
    Table table = optimum.network().table();
    if (table.isDense() && table.rows() < LEAST_ROWS_FOR_CYCLES) {
      return new DenseMargins(optimum, false, workers);
    }
    Nodes nodes = new Nodes(optimum.state());
    Graph graph = Graph.ofLists(nodes, optimum.lists(), workers);
    Margins listed = SparseMargins.of(nodes, graph, false, workers);
    if (!table.isDense()) {
      return listed;
    }
    // An arc that is heavier than every cycle found so far can shorten none of them.
    double longest = 0;
    for (int node = 0; node < nodes.pairs; node++) {
      longest = Math.max(longest, listed.ofAssigned(nodes.rowOf(node)));
    }
    @Nullable WeightedList[] lighter = new WeightedList[nodes.count()];
    long room = (long) MOST_EXTRA_ARCS_PER_NODE * nodes.count();
    long found = 0;
    for (int node = 0; node < nodes.pairs && found <= room; node++) {
      WeightedList arcs = unlistedArcsBelow(longest, node, nodes, optimum.lists());
      lighter[node] = arcs;
      found += arcs.size();
    }
    if (found > room) {
      return new DenseMargins(optimum, false, workers);
    }
    return found == 0 ? listed : SparseMargins.of(nodes, graph.with(lighter), false, workers);
  }

  private static WeightedList unlistedArcsBelow(
      double limit, int node, Nodes nodes, Shortlists lists) {
    Assignment state = nodes.state;
    int row = nodes.rowOf(node);
    double own = state.rowPotential(row);
    WeightedList arcs = new WeightedList();
    if (lists.bound(row) - own < limit) {
      double[] costs = state.network.table().entries(row);
      for (int head = 0; head < nodes.pairs; head++) {
        double reduced = costs[nodes.columnOf[head]] - state.potential[nodes.columnOf[head]];
        if (reduced - own < limit && reduced >= lists.bound(row) && head != node) {
          arcs.add(head, Math.max(0, reduced - own));
        }
      }
    }
    return arcs;
  }

  /** The paper's method: one re-optimization for each cell. */
  public static Margins byReoptimizing(
      AssignmentOptimum optimum, boolean allCells, Workers workers) {
    Assignment state = optimum.state();
    return new StoredMargins(
        state, allCells, 0, () -> new PerCell(new PlainMethod(state)), workers);
  }

  private record PerCell(PlainMethod method) implements StoredMargins.Search {
    @Override
    public double withoutOwnCell(int row) {
      return method.hide(row);
    }

    @Override
    public double afterTaking(int row, int column) {
      return method.force(row, column);
    }
  }
}
