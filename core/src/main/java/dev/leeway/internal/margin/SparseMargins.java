package dev.leeway.internal.margin;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.support.Workers;

/**
 * Margins from searches that stop early, in memory that follows the number of arcs. Hubs are added
 * for as long as a sample of the searches shows that they save more than they cost.
 */
final class SparseMargins {
  private static final int SAMPLES = 64;
  private static final long LEAST_LABEL_BUDGET = 4_000_000;

  private final Nodes nodes;
  private final boolean allCells;
  private final SearchGraph graph;
  private final HubLabels labels;

  private SparseMargins(Nodes nodes, SearchGraph graph, boolean allCells) {
    this.nodes = nodes;
    this.allCells = allCells;
    this.graph = graph;
    labels = new HubLabels(graph.forward, graph.backward);
  }

  static Margins of(Nodes nodes, Graph arcs, boolean allCells, Workers workers) {
    SearchGraph graph = new SearchGraph(arcs, workers);
    SparseMargins margins = new SparseMargins(nodes, graph, allCells);
    margins.addHubs(workers);
    return new StoredMargins(nodes.state, allCells, graph.magnitude(), margins::newSearch, workers);
  }

  private TwoWaySearch newSearch() {
    return new TwoWaySearch(nodes, graph, labels);
  }

  private void addHubs(Workers workers) {
    long mostEntries = Math.max(LEAST_LABEL_BUDGET, 2L * graph.forward.arcs() + 8L * nodes.count());
    double ahead = stepsAhead();
    boolean paidOff = false;
    long nextCost = 2L * graph.forward.arcs();
    while (labels.hubs() < nodes.count()
        && labels.entries() < mostEntries
        && (paidOff ? nextCost < ahead : 256 * (labels.steps() + nextCost) < ahead)) {
      workers.report(Workers.MARGINS, 0, nodes.state.columnOf.length);
      long spent = labels.steps();
      int goal = Math.min(nodes.count(), 2 * labels.hubs() + 1);
      while (labels.hubs() < goal && labels.entries() < mostEntries) {
        labels.addHub();
      }
      double before = ahead;
      ahead = stepsAhead();
      nextCost = labels.steps() - spent;
      paidOff = before - ahead > nextCost;
    }
  }

  /** Estimates the work of all searches from those of a few rows. */
  private double stepsAhead() {
    TwoWaySearch probe = newSearch();
    Assignment state = nodes.state;
    Table table = state.network.table();
    int samples = Math.min(SAMPLES, table.rows() / 8);
    double steps = 0;
    for (int sample = 0; sample < samples; sample++) {
      int row = (int) ((2L * sample + 1) * table.rows() / (2L * samples));
      probe.steps = 0;
      for (int entry = 0; allCells && entry < table.entries(row).length; entry++) {
        probe.afterTaking(row, table.columnAt(row, entry));
      }
      if (state.columnOf[row] >= 0) {
        probe.withoutOwnCell(row);
      }
      steps += (double) probe.steps * table.rows() / samples;
    }
    return steps;
  }
}
