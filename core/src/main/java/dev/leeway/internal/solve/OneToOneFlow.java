package dev.leeway.internal.solve;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Side;
import dev.leeway.internal.model.FlowNetwork.Units;
import dev.leeway.internal.model.Places;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.solve.flow.FlowSolver;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the one-to-one solvers a flow in which no line takes more than one partner, as where a cell
 * is required. Lines that take none are hidden from them, and get their potentials afterwards.
 */
final class OneToOneFlow {
  private OneToOneFlow() {}

  static boolean suits(FlowNetwork network) {
    return Arrays.stream(network.ofRows().most).allMatch(most -> most <= 1)
        && Arrays.stream(network.ofColumns().most).allMatch(most -> most <= 1);
  }

  /** The optimum, or null if there is no plan. */
  static @Nullable Flow solve(FlowNetwork network, Workers workers) {
    Units units = network.units();
    if (units == Units.MOST) {
      boolean fewerRows = Places.sum(network.ofRows().most) <= Places.sum(network.ofColumns().most);
      units = fewerRows ? Units.FILL_ROWS : Units.FILL_COLUMNS;
    }
    int[] closedRows = closed(network.ofRows());
    int[] closedColumns = closed(network.ofColumns());
    boolean allOpen = closedRows.length + closedColumns.length == 0;
    Table table = allOpen ? network.table() : withoutClosedLines(network, workers);
    double[] ofRows = absenceCosts(network.ofRows(), units == Units.FILL_ROWS);
    double[] ofColumns = absenceCosts(network.ofColumns(), units == Units.FILL_COLUMNS);
    boolean turned = network.rows() > network.columns();
    Optimum optimum =
        Solver.solve(
            turned
                ? new AssignmentNetwork(Tables.transpose(table), ofColumns, ofRows)
                : new AssignmentNetwork(table, ofRows, ofColumns),
            workers);
    if (optimum == null) {
      return network.units() == Units.MOST ? FlowSolver.solve(network, workers) : null;
    }
    Flow start = asFlow(network, optimum, turned, units);
    return FlowSolver.resolve(network, start, closedRows, closedColumns, workers.silent());
  }

  private static int[] closed(Side side) {
    return IntStream.range(0, side.most.length).filter(line -> side.most[line] == 0).toArray();
  }

  private static Table withoutClosedLines(FlowNetwork network, Workers workers) {
    Table table = network.table();
    Tables.CellFilter open =
        (row, column) -> network.rowMost(row) > 0 && network.columnMost(column) > 0;
    return table.isStored() && table.isDense()
        ? table.mapCells(
            (row, column, cost) -> open.keeps(row, column) ? cost : Table.FORBIDDEN, workers)
        : Tables.filter(table, open);
  }

  private static double[] absenceCosts(Side side, boolean filled) {
    double[] costs = new double[side.most.length];
    long[] needs = filled ? side.most : side.least;
    Arrays.setAll(costs, line -> needs[line] > 0 ? Table.FORBIDDEN : side.slackCost[line]);
    return costs;
  }

  /** The level of a filled side is put where none of its lines would rather stay empty. */
  private static Flow asFlow(FlowNetwork network, Optimum optimum, boolean turned, Units units) {
    double[] own = new double[optimum.pairs().rows()];
    Arrays.setAll(own, optimum::rowPotential);
    double[] ofRows = turned ? optimum.columnPotentials() : own;
    double[] ofColumns = turned ? own : optimum.columnPotentials();
    double level = turned ? -optimum.rowLevel() : optimum.rowLevel();
    return new Flow(
        network,
        turned ? optimum.pairs().transposed() : optimum.pairs(),
        ofRows,
        ofColumns,
        units == Units.FILL_ROWS ? -network.ofRows().greatestSurplus(ofRows) : level,
        units == Units.FILL_COLUMNS ? network.ofColumns().greatestSurplus(ofColumns) : level,
        null);
  }
}
