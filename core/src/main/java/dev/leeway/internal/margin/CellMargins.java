package dev.leeway.internal.margin;

import dev.leeway.internal.cost.ReducedCosts;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.margin.dense.DistanceTable;
import dev.leeway.internal.model.CellSet;
import dev.leeway.internal.model.Formulation;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Network;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.number.Encoding;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.plan.Tolerance;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.WeightedList;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The margins and ends of cells that the user names, in working numbers and for minimizing. A cell
 * that the network lacks is treated the same way by every plan: it is required, or no plan with the
 * most pairs can use it.
 */
public final class CellMargins {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Formulation formulation;
  private final Optimum optimum;
  private final Model model;
  private final Table table;
  private final Pairs pairs;
  private final Margins margins;

  /** The unused cells that may be asked about, if any. */
  private final @Nullable Table others;

  private CellMargins(
      Formulation formulation, Optimum optimum, Margins margins, @Nullable Table others) {
    this.formulation = formulation;
    this.optimum = optimum;
    model = formulation.model();
    table = optimum.network().table();
    pairs = optimum.pairs();
    this.margins = margins;
    this.others = others;
  }

  public static CellMargins ofAll(
      Formulation formulation, Optimum optimum, boolean perCell, Workers workers) {
    Table all = optimum.network().table();
    Margins margins =
        perCell
            ? MarginMethods.byReoptimizing(optimum, all, workers)
            : MarginMethods.ofAllCells(optimum, workers);
    return new CellMargins(formulation, optimum, margins, all);
  }

  public static CellMargins ofAssigned(
      Formulation formulation, Optimum optimum, boolean perCell, Workers workers) {
    Table required = openRequiredCells(formulation.model(), optimum.network());
    if (perCell) {
      Margins margins = MarginMethods.byReoptimizing(optimum, required, workers);
      return new CellMargins(formulation, optimum, margins, required);
    }
    Margins margins =
        new Margins(
            MarginMethods.ofAssignedCells(optimum, workers).used(),
            required == null ? null : MarginMethods.ofFewCells(optimum, required));
    return new CellMargins(formulation, optimum, margins, required);
  }

  /** Only the margins up to this, in the user's numbers, are sure to be right. */
  public static CellMargins upTo(
      Formulation formulation, Optimum optimum, double most, Workers workers) {
    Encoding encoding = formulation.encoding();
    // Rounding must not hide a cell at the limit, and a limit among the fillers bounds no search.
    double limit = most * encoding.scale() * (1 + 0x1p-40) + 64 * Tolerance.of(optimum);
    boolean unbounded = encoding.isFiller(limit) || encoding.isFiller(encoding.encode(2 * most));
    MarginMethods.Near near = MarginMethods.upTo(optimum, unbounded ? INFINITY : limit, workers);
    return new CellMargins(formulation, optimum, near.margins(), near.cells());
  }

  /** With amounts a required cell is in the user's plan even where the network does not use it. */
  private static @Nullable Table openRequiredCells(Model model, Network network) {
    CellSet required = model.constraints().required();
    if (!network.hasAmounts() || required.size() == 0) {
      return null;
    }
    Pairs.Builder builder = new Pairs.Builder(model.userRows(), model.userColumns());
    for (int at = 0; at < required.size(); at++) {
      builder.add(required.row(at), required.column(at), 1);
    }
    Pairs cells = model.turn(builder.build());
    int[][] columns = new int[cells.rows()][];
    double[][] costs = new double[cells.rows()][];
    for (int row = 0; row < costs.length; row++) {
      columns[row] = cells.columnsOf(row);
      costs[row] = new double[columns[row].length];
      for (int at = 0; at < costs[row].length; at++) {
        costs[row][at] = network.table().cost(row, columns[row][at]);
      }
    }
    return Table.adopt(cells.columns(), costs, columns);
  }

  public Margins margins() {
    return margins;
  }

  public double margin(int userRow, int userColumn) {
    int row = model.row(userRow, userColumn);
    int column = model.column(userRow, userColumn);
    return margin(row, column, table.cost(row, column));
  }

  private double margin(int row, int column, double cost) {
    int place = pairs.placeOf(row, column);
    if (place >= 0) {
      return Math.min(margins.ofAssigned(place), margins.ofMore(place));
    }
    return cost == Table.FORBIDDEN ? INFINITY : Math.max(0, cost - margins.end(row, column));
  }

  public double lowerEnd(int userRow, int userColumn) {
    int row = model.row(userRow, userColumn);
    int column = model.column(userRow, userColumn);
    int place = pairs.placeOf(row, column);
    double cost = table.cost(row, column);
    if (place >= 0) {
      return cost - margins.ofMore(place);
    }
    return cost == Table.FORBIDDEN ? -INFINITY : Math.min(cost, margins.end(row, column));
  }

  public double upperEnd(int userRow, int userColumn) {
    int row = model.row(userRow, userColumn);
    int column = model.column(userRow, userColumn);
    int place = pairs.placeOf(row, column);
    return place < 0 ? INFINITY : table.cost(row, column) + margins.ofAssigned(place);
  }

  /**
   * Writes the margins or the lower ends of a whole row as if no cell were in the plan, with NaN
   * for the forbidden ones. Returns false instead if there is no way quicker than cell by cell.
   */
  public boolean copyUnused(int userRow, boolean asMargins, double[] into) {
    if (!(margins.ends() instanceof DistanceTable distances
        && distances.hasWholeLines()
        && !formulation.split())) {
      return false;
    }
    if (model.transposed()) {
      distances.copyColumn(userRow, asMargins, into);
    } else {
      distances.copyRow(userRow, asMargins, into);
    }
    return true;
  }

  /** The cells whose margin is at most this, in the user's numbers, rows and columns. */
  public Pairs cellsWithin(double most, Workers workers) {
    int[][] ofRows = new int[table.rows()][];
    workers.forRows(
        ofRows.length,
        others == null ? 1 : 1 + others.rowLength(),
        (worker, from, to) -> {
          IntList near = new IntList();
          for (int row = from; row < to; row++) {
            near.clear();
            listWithin(row, most, near);
            ofRows[row] = near.isEmpty() ? null : near.toArray();
          }
        });
    int[] starts = new int[ofRows.length + 1];
    IntList columns = new IntList();
    for (int row = 0; row < ofRows.length; row++) {
      if (ofRows[row] != null) {
        Arrays.sort(ofRows[row]);
        for (int column : ofRows[row]) {
          columns.add(column);
        }
      }
      starts[row + 1] = columns.size();
    }
    return model.turn(Pairs.ofRows(table.columns(), starts, columns.toArray(), null));
  }

  private void listWithin(int row, double most, IntList near) {
    Encoding encoding = formulation.encoding();
    double[] costs = others == null ? new double[0] : others.entries(row);
    for (int entry = 0; others != null && entry < costs.length; entry++) {
      int column = others.columnAt(row, entry);
      if (encoding.decode(margin(row, column, costs[entry])) <= most
          && pairs.placeOf(row, column) < 0) {
        near.add(column);
      }
    }
    for (int place = pairs.start(row); place < pairs.end(row); place++) {
      if (encoding.decode(margin(row, pairs.column(place), 0)) <= most) {
        near.add(pairs.column(place));
      }
    }
  }

  /**
   * What the second best plan adds. It takes a unit from some used cell, or only adds one between
   * two lines that have room.
   */
  public double leastMargin() {
    double least = Arrays.stream(margins.used().less).min().orElse(INFINITY);
    Network network = optimum.network();
    if (!network.hasFreeUnits() || least == 0) {
      return least;
    }
    double[] ceilings = ArrayTools.filled(network.columns(), -INFINITY);
    boolean room = false;
    for (int column = 0; column < ceilings.length; column++) {
      if (pairs.transposed().unitsOf(column) < network.columnMost(column)) {
        ceilings[column] = network.columnSlackCost(column);
        room = true;
      }
    }
    ReducedCosts reduced = table.reducedBy(ceilings);
    WeightedList cells = new WeightedList();
    for (int row = 0; room && row < network.rows(); row++) {
      if (pairs.unitsOf(row) < network.rowMost(row)) {
        reduced.cheapest(row, pairs.end(row) - pairs.start(row) + 1, cells);
        for (int at = 0; at < cells.size(); at++) {
          if (network.hasAmounts() || pairs.placeOf(row, cells.node(at)) < 0) {
            double added = cells.weight(at) - ceilings[cells.node(at)] - network.rowSlackCost(row);
            least = Math.min(least, Math.max(0, added));
          }
        }
      }
    }
    return least;
  }
}
