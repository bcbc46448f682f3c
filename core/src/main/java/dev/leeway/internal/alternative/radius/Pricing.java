package dev.leeway.internal.alternative.radius;

import dev.leeway.internal.graph.OpenCells;
import dev.leeway.internal.graph.ResidualGraph;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Runs a policy iteration over the lightest arcs of a residual graph, and brings in each row's best
 * other arc for as long as one shortens a way: first from the lists, then from the full rows.
 */
final class Pricing {
  private final ResidualGraph graph;
  private final OpenCells open;
  private final PolicyIteration search;

  /** With a forest, only the arcs between its trees count. */
  private final @Nullable Forest forest;

  private final ResidualGraph.ArcVisitor considering = this::consider;
  private double shortest;
  private int bestHead;
  private double bestWeight;

  Pricing(ResidualGraph graph, OpenCells open, @Nullable Forest forest, PolicyIteration search) {
    this.graph = graph;
    this.open = open;
    this.forest = forest;
    this.search = search;
  }

  void run() {
    graph.forEachArcBesideOpenCells(this::add);
    open.forEachKept(this::add);
    search.start();
    do {
      search.settle();
    } while (search.ratio().weight() > 0 && (price(false) || price(true)));
  }

  private void add(int tail, int head, double weight) {
    if (counts(tail, head)) {
      search.add(tail, entry(head), weight, graph.cellsOn(tail, head));
    }
  }

  private boolean counts(int tail, int head) {
    return forest == null || !forest.joins(tail, head);
  }

  private int entry(int node) {
    return forest == null ? node : forest.entry(node);
  }

  private boolean price(boolean fullRows) {
    int cells = search.ratio().cells();
    // While no cycle is known, lengths are whole and count only cells, which outweigh any weight.
    double scale = cells == 0 ? 4 * open.heaviest() + 1 : 1.0 / cells;
    double[] ahead = new double[graph.columns()];
    double lowest = 0;
    for (int column = 0; column < ahead.length; column++) {
      lowest = Math.min(lowest, search.value(entry(column)));
      ahead[column] = search.value(entry(column)) * scale;
    }
    open.shift(ahead);
    boolean improved = false;
    for (int row = 0; row < graph.rows(); row++) {
      int node = graph.nodeOfRow(row);
      shortest = search.value(node);
      double room = shortest + search.ratio().weight();
      double lightest = fullRows ? open.unlisted(row) : open.beyondKept(row);
      // An infinite weight fails this test even where it is multiplied by no cells.
      if (cells * lightest + lowest < room) {
        double limit = (cells == 0 ? room - 0.5 : room) * scale;
        if (fullRows) {
          Workers.stopIfInterrupted();
          open.forEachUpTo(row, limit, considering);
        } else {
          open.forEachListedUpTo(row, limit, considering);
        }
      }
      if (shortest < search.value(node)) {
        search.take(node, bestHead, bestWeight);
        improved = true;
      }
    }
    return improved;
  }

  private void consider(int tail, int head, double weight) {
    double length = search.wayBy(entry(head), weight);
    if (length < shortest && counts(tail, head)) {
      shortest = length;
      bestHead = entry(head);
      bestWeight = weight;
    }
  }
}
