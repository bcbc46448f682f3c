package dev.leeway.internal.margin.paper;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.margin.exchange.Searches;
import dev.leeway.internal.margin.exchange.StoredEnds;
import dev.leeway.internal.margin.exchange.UsedMargins;
import dev.leeway.internal.model.Network;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/**
 * The method of Revotjuk, Qaraleh and Batura: hide or force one cell, and re-optimize by one
 * shortest path. It searches the residual graph as {@link Optimum} states it, with no lists, heaps
 * or vectors, in O(m + n) extra memory.
 *
 * <p>It departs from the paper in two ways. Cells are hidden and forced by structure, since no
 * large number is safe. And a row's potential changes by the length of its path, so it reads that
 * length and has nothing to restore.
 */
public final class PerCellMethod {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Optimum optimum;
  private final Network network;
  private final Table table;
  private final Pairs pairs;
  private final Pairs byColumn;
  private final double[] potentials;

  /** The columns are the first nodes. Where the number of units is free these two are one. */
  private final int rowSpare;

  private final int columnSpare;
  private final double[] distance;
  private final boolean[] settled;

  /** A row is passed through whenever a shorter way to it is found. */
  private final double[] rowDistance;

  /** The cell that no path may cross. */
  private int hiddenRow;

  private int hiddenColumn;

  public PerCellMethod(Optimum optimum) {
    this.optimum = optimum;
    network = optimum.network();
    table = network.table();
    pairs = optimum.pairs();
    byColumn = pairs.transposed();
    potentials = optimum.columnPotentials();
    columnSpare = table.columns();
    rowSpare = network.hasFreeUnits() ? columnSpare : columnSpare + 1;
    distance = new double[rowSpare + 1];
    settled = new boolean[rowSpare + 1];
    rowDistance = new double[table.rows()];
  }

  public static UsedMargins usedMargins(Optimum optimum, Workers workers) {
    UsedMargins used = new UsedMargins(optimum);
    Pairs pairs = optimum.pairs();
    Searches.forEachRow(
        pairs.rows(),
        () -> new PerCellMethod(optimum),
        (method, row) -> {
          for (int place = pairs.start(row); place < pairs.end(row); place++) {
            used.less[place] = method.useLess(row, pairs.column(place));
            if (used.more.length > 0) {
              used.more[place] = method.useMore(row, pairs.column(place));
            }
          }
        },
        workers);
    return used;
  }

  /** The ends of the unused cells among some of the network's. */
  public static StoredEnds ends(Optimum optimum, Table cells, Workers workers) {
    StoredEnds ends = new StoredEnds(cells, optimum::rowPotential, optimum.columnPotentials(), 0);
    Searches.forEachRow(
        cells.rows(),
        () -> new PerCellMethod(optimum),
        (method, row) -> {
          double[] distances = cells.entries(row).clone();
          for (int entry = 0; entry < distances.length; entry++) {
            int column = cells.columnAt(row, entry);
            boolean unused =
                distances[entry] < INFINITY && optimum.pairs().placeOf(row, column) < 0;
            distances[entry] = unused ? method.wayBack(row, column) : INFINITY;
          }
          ends.set(row, distances);
        },
        workers);
    return ends;
  }

  /** Takes a unit from a used cell and re-optimizes its row: what that adds. */
  public double useLess(int row, int column) {
    start(row, column);
    passThrough(row, -reduced(row, column));
    for (int node = settleNearest(); node >= 0 && node != column; node = settleNearest()) {
      expand(node);
    }
    return Math.max(0, distance[column]);
  }

  /** Forces a unit into a cell and re-optimizes what it ousts: what that adds. */
  public double useMore(int row, int column) {
    return Math.max(0, reduced(row, column) + wayBack(row, column));
  }

  private double wayBack(int row, int column) {
    start(row, column);
    distance[column] = 0;
    int node = settleNearest();
    for (; node >= 0 && distance[node] < rowDistance[row]; node = settleNearest()) {
      expand(node);
    }
    return Math.max(0, rowDistance[row]);
  }

  private void start(int row, int column) {
    Workers.stopIfInterrupted();
    hiddenRow = row;
    hiddenColumn = column;
    Arrays.fill(distance, INFINITY);
    Arrays.fill(rowDistance, INFINITY);
    Arrays.fill(settled, false);
  }

  private double reduced(int row, int column) {
    return table.cost(row, column) - potentials[column] - optimum.rowPotential(row);
  }

  private void expand(int node) {
    double reach = distance[node];
    if (node < table.columns()) {
      for (int place = byColumn.start(node); place < byColumn.end(node); place++) {
        int row = byColumn.column(place);
        if (row != hiddenRow || node != hiddenColumn) {
          passThrough(row, reach - reduced(row, node));
        }
      }
      if (byColumn.unitsOf(node) < network.columnMost(node)) {
        improve(columnSpare, reach + optimum.columnGain(node));
      }
    }
    for (int column = 0; node == columnSpare && column < table.columns(); column++) {
      if (byColumn.unitsOf(column) > network.columnLeast(column)) {
        improve(column, reach - optimum.columnGain(column));
      }
    }
    for (int row = 0; node == rowSpare && row < table.rows(); row++) {
      if (pairs.unitsOf(row) < network.rowMost(row)) {
        passThrough(row, reach + optimum.rowGain(row));
      }
    }
  }

  private void passThrough(int row, double reach) {
    if (reach >= rowDistance[row]) {
      return;
    }
    rowDistance[row] = reach;
    double offset = reach - optimum.rowPotential(row);
    double[] costs = table.entries(row);
    for (int entry = 0; entry < costs.length; entry++) {
      int column = table.columnAt(row, entry);
      double further = costs[entry] - potentials[column] + offset;
      if (further < distance[column] && isOpen(row, column)) {
        improve(column, further);
      }
    }
    if (pairs.unitsOf(row) > network.rowLeast(row)) {
      improve(rowSpare, reach - optimum.rowGain(row));
    }
  }

  private boolean isOpen(int row, int column) {
    return network.hasAmounts()
        ? row != hiddenRow || column != hiddenColumn
        : pairs.placeOf(row, column) < 0;
  }

  private void improve(int node, double reach) {
    if (!settled[node] && reach < distance[node]) {
      distance[node] = reach;
    }
  }

  /** Settles and returns the nearest node that is in reach, or -1. */
  private int settleNearest() {
    int nearest = -1;
    for (int node = 0; node < distance.length; node++) {
      if (!settled[node] && distance[node] < (nearest < 0 ? INFINITY : distance[nearest])) {
        nearest = node;
      }
    }
    if (nearest >= 0) {
      settled[nearest] = true;
    }
    return nearest;
  }
}
