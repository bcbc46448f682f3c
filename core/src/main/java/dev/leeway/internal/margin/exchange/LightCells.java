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

  /** The cells of the shortlists whose arcs weigh at most the limit. */
  public static Table listed(ExchangeGraph graph, Shortlists lists, double limit) {
    LightCells light = new LightCells(graph);
    WeightedList cells = new WeightedList();
    for (int row = 0; row < graph.table.rows(); row++) {
      if (graph.entrances.degree(row) > 0) {
        readList(lists, row, graph.potentials, graph.rowPotential(row) + limit, cells);
        light.keep(row, cells);
      }
    }
    return light.table();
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
   * Every cell that could be on a cycle of at most the limit, or null if they are more than a
   * budget. A row is searched only if its shortlist's bound leaves room for such a cell.
   */
  public static @Nullable Table onCyclesUpTo(
      ExchangeGraph graph, double limit, long budget, Workers workers) {
    Shortlists lists = graph.listsAtHand();
    double[] potentials = graph.potentials.clone();
    double leastOnward = lists == null ? 0 : chargeOnwardArcs(graph, lists, potentials);
    ReducedCosts reduced =
        lists == null ? graph.table.reducedBy(potentials) : lists.reducedBy(potentials);
    LightCells light = new LightCells(graph);
    AtomicLong found = new AtomicLong();
    workers.forRows(
        graph.table.rows(),
        workPerRow(graph.table),
        (worker, from, to) -> {
          WeightedList cells = new WeightedList();
          long count = 0;
          for (int row = from; row < to && found.get() + count <= budget; row++) {
            if (graph.entrances.degree(row) > 0) {
              double most = graph.rowPotential(row) + limit;
              if (lists != null && lists.bound(row) + leastOnward > most) {
                readList(lists, row, potentials, most, cells);
              } else {
                reduced.atMost(row, most, cells);
              }
              count += light.keep(row, cells);
            }
          }
          found.addAndGet(count);
        });
    return found.get() > budget ? null : light.table();
  }

  /**
   * A cycle that comes to a pair must go on, so the lightest arc from there is charged to its
   * column. Where each row has a clear favourite, that is half of a cycle. Returns the least
   * charge.
   */
  private static double chargeOnwardArcs(
      ExchangeGraph graph, Shortlists lists, double[] potentials) {
    double least = graph.usedColumns.length < potentials.length ? 0 : INFINITY;
    for (int column : graph.usedColumns) {
      int row = graph.partner(graph.nodeOfColumn[column]);
      double onward = 0;
      if (row != ExchangeGraph.NONE) {
        double worth = Math.min(lists.bound(row), graph.emptyWorth(row));
        for (int at = 0; at < lists.size(row); at++) {
          int other = lists.columns(row)[at];
          if (other != column) {
            worth = Math.min(worth, lists.costs(row)[at] - graph.potentials[other]);
          }
        }
        onward = Math.max(0, worth - graph.rowPotential(row));
      }
      potentials[column] -= onward;
      least = Math.min(least, onward);
    }
    return least;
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
