package dev.leeway.internal.rule;

import dev.leeway.internal.cost.ReducedCosts;
import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Side;
import dev.leeway.internal.model.Network;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.number.Accuracy;
import dev.leeway.internal.number.Encoding;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.WeightedList;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/**
 * All best plans of a network, as a network of their own. They differ from the one that was found
 * only on the cells and lines whose reduced cost is zero.
 */
final class OptimalFace {
  /** How far rounding may leave a tie from zero, in units of the last place. */
  private static final int TIE_ULPS = 64;

  private final Optimum optimum;
  private final Network network;
  private final Pairs pairs;
  private final double[] rowPotentials;
  private final double[] potentials;
  private final double tolerance;
  private final Pairs fixed;
  private final Workers workers;

  OptimalFace(Optimum optimum, Workers workers) {
    this.optimum = optimum;
    this.workers = workers;
    network = optimum.network();
    pairs = optimum.pairs();
    rowPotentials = new double[network.rows()];
    Arrays.setAll(rowPotentials, optimum::rowPotential);
    potentials = optimum.columnPotentials();
    double magnitude = optimum.magnitude();
    boolean exact = network.isWhole() && magnitude < Accuracy.EXACT_LIMIT;
    tolerance = exact ? 0 : TIE_ULPS * Math.ulp(magnitude);
    Pairs.Builder gainful = new Pairs.Builder(network.rows(), network.columns());
    if (network instanceof FlowNetwork && !network.hasAmounts()) {
      pairs.forEach(
          (row, column, amount) -> {
            if (reduced(row, column, network.table().cost(row, column)) < -tolerance) {
              gainful.add(row, column, amount);
            }
          });
    }
    fixed = gainful.build();
  }

  /** Pairs that every best plan has. The face's plans lack them. */
  Pairs fixedPairs() {
    return fixed;
  }

  /** The face with new costs on its cells. */
  Network network(Slopes.Cells costs, boolean decimal) {
    Table cells = Tables.inBestStorage(cells(costs));
    double gap = 8 * (Math.min(network.rows(), network.columns()) + 1.0);
    Table table =
        Encoding.choose(cells, new double[0], decimal, gap, workers).encode(cells, workers);
    Side rows = side(true);
    Side columns = side(false);
    if (network instanceof FlowNetwork flow) {
      return new FlowNetwork(table, rows, columns, flow.hasAmounts(), flow.units());
    }
    boolean perfect = ((AssignmentNetwork) network).isPerfect();
    double[] unusedCosts = perfect ? new double[network.columns()] : absenceCosts(columns);
    return new AssignmentNetwork(table, absenceCosts(rows), unusedCosts);
  }

  private static double[] absenceCosts(Side side) {
    return Arrays.stream(side.least)
        .mapToDouble(least -> least > 0 ? Table.FORBIDDEN : 0)
        .toArray();
  }

  /** A line with a gain to lose keeps its count. */
  private Side side(boolean ofRows) {
    int lines = ofRows ? network.rows() : network.columns();
    Side side = new Side(new long[lines], new long[lines], new double[lines]);
    for (int line = 0; line < lines; line++) {
      long used = (ofRows ? pairs : pairs.transposed()).unitsOf(line);
      long taken = (ofRows ? fixed : fixed.transposed()).unitsOf(line);
      double gain = ofRows ? optimum.rowGain(line) : optimum.columnGain(line);
      long least = ofRows ? network.rowLeast(line) : network.columnLeast(line);
      long most = ofRows ? network.rowMost(line) : network.columnMost(line);
      side.least[line] = Math.max(0, (gain < -tolerance ? used : least) - taken);
      side.most[line] = (gain > tolerance ? used : most) - taken;
    }
    return side;
  }

  private double reduced(int row, int column, double cost) {
    return cost - potentials[column] - rowPotentials[row];
  }

  private boolean isFree(int row, int column, double cost) {
    boolean tight =
        reduced(row, column, cost) <= tolerance
            || (tolerance > 0 && pairs.placeOf(row, column) >= 0);
    return tight && (fixed.places() == 0 || fixed.placeOf(row, column) < 0);
  }

  private Table cells(Slopes.Cells costs) {
    Table table = network.table();
    Shortlists lists = optimum.lists(workers);
    int unlisted = 0;
    for (int row = 0; row < table.rows(); row++) {
      unlisted += listsAllTies(lists, row) ? 0 : 1;
    }
    if (unlisted > table.rows() / 2 && !table.isGeometric()) {
      return table.mapCells(
          (row, column, cost) ->
              isFree(row, column, cost) ? costs.at(row, column) : Table.FORBIDDEN,
          workers);
    }
    int[][] columns = new int[table.rows()][];
    double[][] values = new double[table.rows()][];
    ReducedCosts cheap = table.reducedBy(potentials);
    WeightedList near = new WeightedList();
    for (int row = 0; row < table.rows(); row++) {
      Workers.stopIfInterrupted();
      columns[row] = freeColumns(row, lists, cheap, near);
      values[row] = new double[columns[row].length];
      for (int at = 0; at < values[row].length; at++) {
        values[row][at] = costs.at(row, columns[row][at]);
      }
    }
    return Table.adopt(table.columns(), values, columns);
  }

  private boolean listsAllTies(Shortlists lists, int row) {
    return lists.bound(row) > rowPotentials[row] + 2 * tolerance;
  }

  private int[] freeColumns(int row, Shortlists lists, ReducedCosts cheap, WeightedList near) {
    near.clear();
    if (listsAllTies(lists, row)) {
      for (int at = 0; at < lists.size(row); at++) {
        near.add(lists.columns(row)[at], lists.costs(row)[at]);
      }
    } else {
      cheap.atMost(row, rowPotentials[row] + 2 * tolerance, near);
    }
    IntList free = new IntList();
    for (int at = 0; at < near.size(); at++) {
      if (isFree(row, near.node(at), near.weight(at)) && pairs.placeOf(row, near.node(at)) < 0) {
        free.add(near.node(at));
      }
    }
    for (int column : pairs.columnsOf(row)) {
      if (fixed.placeOf(row, column) < 0) {
        free.add(column);
      }
    }
    int[] columns = free.toArray();
    Arrays.sort(columns);
    return columns;
  }
}
