package dev.leeway.internal.solve.flow;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.support.IndexedHeap;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/**
 * Gives each node of the residual graph the weight of the lightest path that ends there. No
 * potentials that prove the plan span less, and each is a plain sum of costs.
 */
final class PathPotentials {
  private final FlowNetwork network;
  private final Pairs pairs;
  private final int rows;
  private final int source;
  private final int sink;

  /** The potentials that order the search; a row's is negated. */
  private final double[] old;

  private final double[] lightest;
  private final boolean[] settled;
  private final IndexedHeap heap;

  private PathPotentials(Flow flow) {
    network = flow.network();
    pairs = flow.pairs();
    rows = network.rows();
    source = rows + network.columns();
    sink = network.hasFreeUnits() ? source : source + 1;
    old = new double[sink + 1];
    for (int row = 0; row < rows; row++) {
      old[row] = -flow.rowPotential(row);
    }
    System.arraycopy(flow.columnPotentials(), 0, old, rows, network.columns());
    old[source] = flow.rowLevel();
    old[sink] = flow.columnLevel();
    lightest = new double[sink + 1];
    settled = new boolean[sink + 1];
    heap = new IndexedHeap(sink + 1);
  }

  static Flow of(Flow flow) {
    return new PathPotentials(flow).search();
  }

  private Flow search() {
    for (int node = 0; node <= sink; node++) {
      heap.offer(node, -old[node]);
    }
    while (!heap.isEmpty()) {
      Workers.stopIfInterrupted();
      int node = heap.pop();
      settled[node] = true;
      if (node < rows) {
        leaveRow(node);
      } else if (node < source) {
        leaveColumn(node - rows);
      } else {
        leaveSpare(node);
      }
    }
    double[] ofRows = Arrays.stream(lightest, 0, rows).map(weight -> 0 - weight).toArray();
    double[] ofColumns = Arrays.copyOfRange(lightest, rows, source);
    return new Flow(network, pairs, ofRows, ofColumns, lightest[source], lightest[sink], null);
  }

  private void leaveRow(int row) {
    Table table = network.table();
    double[] costs = table.entries(row);
    for (int entry = 0; entry < costs.length; entry++) {
      int column = table.columnAt(row, entry);
      if (lightest[row] + costs[entry] < lightest[rows + column]
          && (network.hasAmounts() || pairs.placeOf(row, column) < 0)) {
        reach(row, rows + column, costs[entry]);
      }
    }
    if (pairs.unitsOf(row) > network.rowLeast(row)) {
      reach(row, source, network.rowSlackCost(row));
    }
  }

  private void leaveColumn(int column) {
    for (int row : pairs.transposed().columnsOf(column)) {
      reach(rows + column, row, -network.table().cost(row, column));
    }
    if (pairs.transposed().unitsOf(column) < network.columnMost(column)) {
      reach(rows + column, sink, -network.columnSlackCost(column));
    }
  }

  private void leaveSpare(int spare) {
    for (int row = 0; row < rows && spare == source; row++) {
      if (pairs.unitsOf(row) < network.rowMost(row)) {
        reach(spare, row, -network.rowSlackCost(row));
      }
    }
    for (int column = 0; column < network.columns() && spare == sink; column++) {
      if (pairs.transposed().unitsOf(column) > network.columnLeast(column)) {
        reach(spare, rows + column, network.columnSlackCost(column));
      }
    }
  }

  private void reach(int from, int to, double weight) {
    double through = lightest[from] + weight;
    if (!settled[to] && through < lightest[to]) {
      lightest[to] = through;
      heap.offer(to, through - old[to]);
    }
  }
}
