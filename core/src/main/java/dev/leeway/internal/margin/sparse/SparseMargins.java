package dev.leeway.internal.margin.sparse;

import dev.leeway.internal.margin.exchange.ExchangeGraph;
import dev.leeway.internal.margin.exchange.Searches;
import dev.leeway.internal.margin.exchange.SparseArcs;
import dev.leeway.internal.margin.exchange.StoredEnds;
import dev.leeway.internal.margin.exchange.UsedMargins;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.support.Workers;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;

/**
 * The margins of an exchange graph over a sparse table, from searches that stop early. A margin
 * beyond the limit is given as infinite. Hubs are added for as long as a sample of the searches
 * shows that they save more than they cost.
 */
public final class SparseMargins {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int SAMPLES = 64;

  /** Its multiples spread evenly, however many are taken. */
  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

  private static final long LEAST_LABEL_BUDGET = 4_000_000;

  private final ExchangeGraph graph;
  private final int[] nodeOfRow;
  private final double limit;
  private final Workers workers;
  private final SearchGraph prepared;
  private final HubLabels labels;
  private final LongAdder steps = new LongAdder();

  public SparseMargins(SparseArcs arcs, double limit, double noise, Workers workers) {
    graph = arcs.graph;
    nodeOfRow = arcs.nodeOfRow;
    this.limit = limit;
    this.workers = workers;
    prepared = new SearchGraph(arcs.arcs, limit, noise, workers);
    labels = new HubLabels(prepared.forward, prepared.backward);
  }

  /** The ends of the table's unused cells. */
  public StoredEnds ends() {
    StoredEnds ends =
        new StoredEnds(graph.table, graph::rowPotential, graph.potentials, prepared.magnitude());
    run((search, row) -> ends.set(row, waysBack(row, search)));
    return ends;
  }

  /**
   * The margins of the used cells, for a problem without amounts. A row that has one cell and must
   * keep one leaves it for its nearest rival, and needs no search.
   */
  public UsedMargins used(StoredEnds ends) {
    UsedMargins used = new UsedMargins(graph.optimum);
    boolean[] known = new boolean[used.less.length];
    for (int row = 0; row < nodeOfRow.length; row++) {
      int place = graph.pairs.start(row);
      if (graph.entrances.degree(row) == 1 && place < graph.pairs.end(row)) {
        used.less[place] = ends.leastMargin(row);
        known[place] = graph.emptyWorth(row) == INFINITY;
      }
    }
    lower(used, place -> !known[place]);
    return used;
  }

  /** Lowers the margins of the wanted used cells, for a problem without amounts. */
  public void lower(UsedMargins used, IntPredicate wanted) {
    Pairs pairs = graph.pairs;
    used.shiftedBy(prepared.magnitude());
    run(
        (search, row) -> {
          for (int place = pairs.start(row); place < pairs.end(row); place++) {
            if (wanted.test(place)) {
              double margin =
                  withoutCell(row, pairs.column(place), Math.min(limit, used.less[place]), search);
              used.less[place] = Math.min(used.less[place], margin);
            }
          }
        });
  }

  private double withoutCell(int row, int column, double most, BidirectionalSearch search) {
    int node = graph.nodeOfColumn[column];
    if (nodeOfRow[row] == node) {
      return search.cycle(node, most);
    }
    double weight = graph.rowPotential(row) - graph.worth(row, column);
    return weight + search.wayBack(nodeOfRow[row], node, most - weight, 1);
  }

  private double[] waysBack(int row, BidirectionalSearch search) {
    double[] costs = graph.table.entries(row);
    double[] distances = costs.length == 0 ? costs : new double[costs.length];
    double own = graph.rowPotential(row);
    for (int entry = 0; entry < costs.length; entry++) {
      int column = graph.table.columnAt(row, entry);
      double weight = Math.max(0, costs[entry] - graph.potentials[column] - own);
      distances[entry] =
          weight < INFINITY && graph.pairs.placeOf(row, column) < 0
              ? search.wayBack(
                  graph.nodeOfColumn[column], nodeOfRow[row], limit - weight, costs.length)
              : INFINITY;
    }
    return distances;
  }

  private void run(ObjIntConsumer<BidirectionalSearch> task) {
    addHubs(task);
    Searches.forEachRow(
        nodeOfRow.length,
        () -> new BidirectionalSearch(prepared, labels),
        (search, row) -> steps.add(stepsOf(task, search, row)),
        workers);
  }

  private static long stepsOf(
      ObjIntConsumer<BidirectionalSearch> task, BidirectionalSearch search, int row) {
    Workers.stopIfInterrupted();
    search.forget();
    search.steps = 0;
    task.accept(search, row);
    return search.steps;
  }

  private void addHubs(ObjIntConsumer<BidirectionalSearch> task) {
    int nodes = prepared.forward.nodes();
    long mostEntries = Math.max(LEAST_LABEL_BUDGET, 2L * prepared.forward.arcs() + 8L * nodes);
    double ahead = stepsAhead(task);
    boolean paidOff = false;
    long nextCost = 2L * prepared.forward.arcs();
    while (labels.hubs() < nodes
        && labels.entries() < mostEntries
        && (paidOff ? nextCost < ahead : 256 * nextCost < ahead)) {
      workers.report(Workers.MARGINS, 0, nodeOfRow.length);
      long spent = labels.steps();
      int goal = Math.min(nodes, 2 * labels.hubs() + 1);
      while (labels.hubs() < goal && labels.entries() < mostEntries) {
        labels.addHub();
      }
      double before = ahead;
      ahead = stepsAhead(task);
      nextCost = labels.steps() - spent;
      paidOff = before - ahead > nextCost;
    }
  }

  /** Estimates the work of all searches from those of a few rows, and fewer if they are long. */
  private double stepsAhead(ObjIntConsumer<BidirectionalSearch> task) {
    BidirectionalSearch probe = new BidirectionalSearch(prepared, labels);
    int rows = nodeOfRow.length;
    long sum = 0;
    int samples = 0;
    for (; samples < Math.min(SAMPLES, rows / 8) && sum <= prepared.forward.arcs(); samples++) {
      sum += stepsOf(task, probe, (int) ((samples + 1) * GOLDEN_RATIO % 1 * rows));
    }
    return (double) sum * rows / Math.max(1, samples);
  }

  /** The arcs that all searches have read, with those for the hubs. */
  public long steps() {
    return steps.sum() + labels.steps();
  }
}
