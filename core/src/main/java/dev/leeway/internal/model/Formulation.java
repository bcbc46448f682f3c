package dev.leeway.internal.model;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.number.Encoding;
import dev.leeway.internal.number.Total;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;

/**
 * A model as a network in working numbers.
 *
 * @param split whether partial plans made some rows optional and dropped cells that no plan can use
 */
public record Formulation(
    Model model, Encoding encoding, AssignmentNetwork network, boolean split) {
  public static Formulation of(Model model, Workers workers) {
    return of(model, 8 * (model.table().rows() + 1.0), workers);
  }

  /** Sets fillers far enough apart to compare cycles by their ratios, and not only their sums. */
  public static Formulation forRatios(Model model, Workers workers) {
    return of(model, 32 * Math.pow(model.table().rows() + 1.0, 2), workers);
  }

  private static Formulation of(Model model, double gap, Workers workers) {
    double[] unassigned = model.unassignedCosts();
    Encoding encoding = Encoding.choose(model.table(), unassigned, model.rules().decimal(), gap);
    Table table = encoding.encode(model.table(), workers);
    boolean columnsPay = model.rules().variant() == Coverage.OPTIONAL_ROWS && model.transposed();
    double[] outCost = ArrayTools.filled(table.rows(), columnsPay ? 0 : Table.FORBIDDEN);
    double[] unusedCost = new double[table.columns()];
    for (int userRow = 0; userRow < unassigned.length; userRow++) {
      (columnsPay ? unusedCost : outCost)[userRow] = encoding.encode(unassigned[userRow]);
    }
    if (model.rules().variant() == Coverage.PARTIAL && table.hasForbidden()) {
      MaximumMatching matching = new MaximumMatching(table);
      if (!matching.coversRows()) {
        return new Formulation(model, encoding, split(table, matching), true);
      }
    }
    return new Formulation(
        model, encoding, new AssignmentNetwork(table, outCost, unusedCost), false);
  }

  /**
   * The plans with the most pairs are those in which the crowded rows fill all the columns they can
   * reach, and every other row takes one of the rest (Dulmage and Mendelsohn).
   */
  private static AssignmentNetwork split(Table table, MaximumMatching matching) {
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

  /** The exact total of a plan, given as each row's column or a negative number. */
  public Total total(int[] columnOf) {
    Total total = new Total(encoding);
    for (int row = 0; row < columnOf.length; row++) {
      int column = columnOf[row];
      total.add(column < 0 ? network.outCost()[row] : network.table().cost(row, column));
    }
    if (model.transposed() && model.rules().variant() == Coverage.OPTIONAL_ROWS) {
      double[] unpaid = network.unusedCost().clone();
      for (int column : columnOf) {
        if (column >= 0) {
          unpaid[column] = 0;
        }
      }
      for (double cost : unpaid) {
        total.add(cost);
      }
    }
    return total;
  }

  /** Whether the working numbers stand for the user's costs with nothing lost. */
  public boolean isFaithful() {
    return model.rules().costError() == 0 && isLossless();
  }

  /** Whether they stand for the model's costs with nothing lost. */
  public boolean isLossless() {
    return encoding.scale() >= 1 && (encoding.isDecimal() || !model.rules().decimal());
  }

  /** An error bound in working numbers as one in the user's, with the rounding of the input. */
  public double errorBound(double working) {
    double input = 2 * (model.userRows() + 1.0) * model.rules().costError();
    return Math.min(Double.MAX_VALUE, Math.nextUp(working / encoding.scale() + input));
  }
}
