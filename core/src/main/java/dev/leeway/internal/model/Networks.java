package dev.leeway.internal.model;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.model.FlowNetwork.Side;
import dev.leeway.internal.number.Encoding;
import dev.leeway.internal.support.ArrayTools;
import org.jspecify.annotations.Nullable;

/** Turns the variants, capacities and required cells of a model into a network. */
final class Networks {
  private Networks() {}

  static AssignmentNetwork assignment(Model model, Encoding encoding, Table table) {
    double[] unassigned = model.unassignedCosts();
    boolean columnsPay = model.rules().variant() == Coverage.OPTIONAL_ROWS && model.transposed();
    double[] outCost = ArrayTools.filled(table.rows(), columnsPay ? 0 : Table.FORBIDDEN);
    double[] unusedCost = new double[table.columns()];
    for (int userRow = 0; userRow < unassigned.length; userRow++) {
      (columnsPay ? unusedCost : outCost)[userRow] = encoding.encode(unassigned[userRow]);
    }
    return new AssignmentNetwork(table, outCost, unusedCost);
  }

  /**
   * The plans with the most pairs are those in which the crowded rows fill all the columns they can
   * reach, and every other row takes one of the rest (Dulmage and Mendelsohn). Null if no row is
   * crowded.
   */
  static @Nullable AssignmentNetwork split(Table table) {
    MaximumMatching matching = new MaximumMatching(table);
    if (matching.coversRows()) {
      return null;
    }
    double[] outCost = new double[table.rows()];
    double[] unusedCost = new double[table.columns()];
    for (int row = 0; row < outCost.length; row++) {
      if (!matching.canLeaveOut(row)) {
        outCost[row] = Table.FORBIDDEN;
      } else if (matching.columnOf(row) >= 0) {
        unusedCost[matching.columnOf(row)] = Table.FORBIDDEN;
      }
    }
    Table usable =
        Tables.filter(table, (row, column) -> outCost[row] == 0 || unusedCost[column] == 0);
    return new AssignmentNetwork(Tables.inBestStorage(usable), outCost, unusedCost);
  }

  /**
   * A required cell is no choice, so its unit is taken out of the capacities of its lines, and the
   * cell out of the table unless it may carry more.
   */
  static FlowNetwork flow(Model model, Places places, Encoding encoding, Table table) {
    Constraints constraints = model.constraints();
    Side rows = side(constraints.rows(), places.ofRows());
    Side columns = side(constraints.columns(), places.ofColumns());
    for (int row = 0; row < model.unassignedCosts().length; row++) {
      rows.slackCost[row] = encoding.encode(model.unassignedCost(row));
    }
    CellSet required = constraints.required();
    for (int at = 0; at < required.size(); at++) {
      takeOne(rows, required.row(at));
      takeOne(columns, required.column(at));
    }
    boolean turned = model.transposed();
    return new FlowNetwork(
        constraints.amounts() ? table : AllowedCosts.without(table, required, turned),
        turned ? columns : rows,
        turned ? rows : columns,
        constraints.amounts(),
        places.units(model));
  }

  /** A least above the places is kept: no plan can meet it, and the conflict should say so. */
  private static Side side(Bounds bounds, long[] places) {
    Side side = new Side(new long[places.length], places.clone(), new double[places.length]);
    for (int line = 0; line < places.length; line++) {
      side.least[line] = bounds.least(line);
      side.most[line] = Math.max(places[line], side.least[line]);
    }
    return side;
  }

  private static void takeOne(Side side, int line) {
    side.least[line] = Math.max(0, side.least[line] - 1);
    side.most[line]--;
  }
}
