package dev.leeway.internal.margin.exchange;

import dev.leeway.internal.cost.ReducedCosts;
import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.WeightedList;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Picks the unused cells whose arcs are light, as a sparse table. */
public final class LightCells {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int[] NO_COLUMNS = {};
  private static final double[] NO_COSTS = {};
  private static final int CELLS_PER_LIST = 64;
  private static final int LEAST_CELLS = 3;
  private static final int MOST_CELLS = 16;
  private static final int SAMPLE_STEP = 61;

  private final ExchangeGraph graph;
  private final int[][] columns;
  private final double[][] costs;

  private LightCells(ExchangeGraph graph) {
    this.graph = graph;
    columns = new int[graph.table.rows()][];
    costs = new double[graph.table.rows()][];
    Arrays.fill(columns, NO_COLUMNS);
    Arrays.fill(costs, NO_COSTS);
  }

  public static Table none(ExchangeGraph graph) {
    return new LightCells(graph).table();
  }

  /** Enough of a dense table's cells whose arcs weigh nothing to show most of their cycles. */
  public static Table tight(ExchangeGraph graph, Shortlists lists, double noise) {
    LightCells light = new LightCells(graph);
    WeightedList cells = new WeightedList();
    for (int row = 0; row < graph.table.rows(); row++) {
      if (graph.entrances.degree(row) > 0) {
        double most = graph.rowPotential(row) + noise;
        readList(lists, row, graph.potentials, most, cells);
        if (lists.bound(row) <= most && graph.pairs.firstColumn(row) >= 0) {
          addNextTie(graph, row, most, cells);
        }
        light.keep(row, cells);
      }
    }
    return light.table();
  }

  /**
   * Where rounding ranks equal columns, all lists show the same few. The next such column after
   * each row's own makes a ring of them all.
   */
  private static void addNextTie(ExchangeGraph graph, int row, double most, WeightedList cells) {
    int own = graph.pairs.firstColumn(row);
    int count = graph.table.columns();
    int column = (own + 1) % count;
    while (column != own && graph.worth(row, column) > most) {
      column = (column + 1) % count;
    }
    for (int at = 0; at < cells.size(); at++) {
      if (cells.node(at) == column) {
        return;
      }
    }
    cells.add(column, graph.table.cost(row, column));
  }

  /** Some cells, and a weight that no other cell's arc is below. */
  public record Cheapest(Table cells, double bound) {}

  /** A few of the cheapest cells of each row: its shortlist, if there is one. */
  public static Cheapest cheapest(ExchangeGraph graph, Workers workers) {
    Shortlists lists = graph.listsAtHand();
    Table table = graph.table;
    ReducedCosts reduced =
        lists == null ? table.reducedBy(graph.potentials) : lists.reducedBy(graph.potentials);
    // Many rows to a column bring it as many arcs from fewer cells each.
    int wanted = Math.max(LEAST_CELLS, MOST_CELLS * table.columns() / Math.max(1, table.rows()));
    LightCells light = new LightCells(graph);
    double[] bounds = ArrayTools.filled(table.rows(), INFINITY);
    workers.forRows(
        table.rows(),
        workPerRow(table),
        (worker, from, to) -> {
          WeightedList cells = new WeightedList();
          for (int row = from; row < to; row++) {
            if (graph.entrances.degree(row) > 0) {
              if (lists == null) {
                int count = Math.min(MOST_CELLS, wanted) + graph.entrances.degree(row);
                bounds[row] = reduced.cheapest(row, count, cells);
              } else {
                readList(lists, row, graph.potentials, INFINITY, cells);
                bounds[row] = lists.bound(row);
              }
              bounds[row] -= graph.rowPotential(row);
              light.keep(row, cells);
            }
          }
        });
    return new Cheapest(light.table(), Arrays.stream(bounds).min().orElse(INFINITY));
  }

  private static long workPerRow(Table table) {
    return CELLS_PER_LIST + Math.min(CELLS_PER_LIST * CELLS_PER_LIST, table.rowLength());
  }

  /**
   * Every cell that could be on a cycle of at most the limit, or null if they seem more than a
   * budget. A row is searched only if its shortlist's bound leaves room for such a cell.
   */
  public static @Nullable Table onCyclesUpTo(
      ExchangeGraph graph, double limit, long budget, Workers workers) {
    RowLister lister = lister(graph, limit);
    LightCells light = new LightCells(graph);
    return mayFit(graph, lister, budget) && light.collect(lister, budget, workers)
        ? light.table()
        : null;
  }

  /** Whether a sample of the rows shows that {@link #onCyclesUpTo} would exceed its budget. */
  public static boolean seemTooMany(ExchangeGraph graph, double limit, long budget) {
    return !mayFit(graph, lister(graph, limit), budget);
  }

  /**
   * A cycle that comes to a column must go on, so the lightest arc from there is charged to it.
   * Where each row has a clear favourite, that is half of a cycle.
   */
  private static RowLister lister(ExchangeGraph graph, double limit) {
    Shortlists lists = graph.listsAtHand();
    double[] onward = onwardArcs(graph);
    double leastOnward = Arrays.stream(onward).min().orElse(0);
    double[] potentials = new double[onward.length];
    Arrays.setAll(potentials, column -> graph.potentials[column] - onward[column]);
    ReducedCosts reduced =
        lists == null ? graph.table.reducedBy(potentials) : lists.reducedBy(potentials);
    return (row, cells) -> {
      double most = graph.rowPotential(row) + limit;
      if (graph.entrances.degree(row) == 0) {
        cells.clear();
      } else if (lists != null && lists.bound(row) + leastOnward > most) {
        readList(lists, row, potentials, most, cells);
      } else {
        reduced.atMost(row, most, cells);
      }
    };
  }

  private interface RowLister {
    void list(int row, WeightedList cells);
  }

  /** A sample of the rows saves collecting a whole budget in vain. */
  private static boolean mayFit(ExchangeGraph graph, RowLister lister, long budget) {
    WeightedList cells = new WeightedList();
    long count = 0;
    for (int row = SAMPLE_STEP / 2; row < graph.table.rows(); row += SAMPLE_STEP) {
      Workers.stopIfInterrupted();
      lister.list(row, cells);
      count += cells.size() - (graph.pairs.end(row) - graph.pairs.start(row));
      if (count * SAMPLE_STEP > 2 * budget) {
        return false;
      }
    }
    return true;
  }

  private boolean collect(RowLister lister, long budget, Workers workers) {
    AtomicLong found = new AtomicLong();
    workers.forRows(
        columns.length,
        workPerRow(graph.table),
        (worker, from, to) -> {
          WeightedList cells = new WeightedList();
          long count = 0;
          for (int row = from; row < to && found.get() + count <= budget; row++) {
            lister.list(row, cells);
            count += keep(row, cells);
          }
          found.addAndGet(count);
        });
    return found.get() <= budget;
  }

  /** For each column, a bound below the arcs from it: zero unless a pair's shortlist tells more. */
  private static double[] onwardArcs(ExchangeGraph graph) {
    Shortlists lists = graph.listsAtHand();
    double[] onward = new double[graph.potentials.length];
    for (int column : graph.usedColumns) {
      int row = graph.partner(graph.nodeOfColumn[column]);
      if (lists != null && row != ExchangeGraph.NONE) {
        double worth = Math.min(lists.bound(row), graph.emptyWorth(row));
        for (int at = 0; at < lists.size(row); at++) {
          int other = lists.columns(row)[at];
          if (other != column) {
            worth = Math.min(worth, lists.costs(row)[at] - graph.potentials[other]);
          }
        }
        onward[column] = Math.max(0, worth - graph.rowPotential(row));
      }
    }
    return onward;
  }

  private static void readList(
      Shortlists lists, int row, double[] potentials, double most, WeightedList cells) {
    cells.clear();
    for (int at = 0; at < lists.size(row); at++) {
      int column = lists.columns(row)[at];
      double worth = lists.costs(row)[at] - potentials[column];
      if (worth <= most && worth < INFINITY) {
        cells.add(column, lists.costs(row)[at]);
      }
    }
  }

  /** Keeps the unused cells of a row, by their columns, and counts them. */
  private int keep(int row, WeightedList cells) {
    if (cells.size() == 0) {
      return 0;
    }
    long[] order = new long[cells.size()];
    int count = 0;
    for (int at = 0; at < order.length; at++) {
      if (graph.pairs.placeOf(row, cells.node(at)) < 0) {
        order[count++] = (long) cells.node(at) << Integer.SIZE | at;
      }
    }
    if (count > 0) {
      Arrays.sort(order, 0, count);
      columns[row] = new int[count];
      costs[row] = new double[count];
      for (int at = 0; at < count; at++) {
        columns[row][at] = cells.node((int) order[at]);
        costs[row][at] = cells.weight((int) order[at]);
      }
    }
    return count;
  }

  private Table table() {
    return Table.adopt(graph.table.columns(), costs, columns);
  }
}
