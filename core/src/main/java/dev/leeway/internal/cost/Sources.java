package dev.leeway.internal.cost;

import dev.leeway.internal.cost.point.Distances;
import dev.leeway.internal.support.Checks;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/**
 * The tables whose costs are not copied. Each is checked and to be minimized, and has the caller's
 * shape. One that would fit in half a megabyte is stored after all, which is quicker to solve.
 */
public final class Sources {
  private static final long MOST_STORED_CELLS = 256 * 256;

  private Sources() {}

  /** A caller's function of row and column. */
  public interface Function {
    double cost(int row, int column);
  }

  public static Table of(double sign, int rows, int columns, Function function, Workers workers) {
    return checked(new FunctionTable(rows, columns, function, sign, false), sign, workers);
  }

  /** The rows must be of one length. */
  public static Table wrap(double sign, int columns, double[][] costs, Workers workers) {
    double[][] rows = costs.clone();
    if (!isSmall(rows.length, columns)) {
      return checked(
          new ArrayTable(new ArrayTable.Layout(rows, columns, 0, 0), sign, false), sign, workers);
    }
    for (int row = 0; sign < 0 && row < rows.length; row++) {
      rows[row] = rows[row].clone();
      ArrayTable.negate(rows[row]);
    }
    return checked(new StoredTable(columns, rows, null, 0, 0), sign, workers);
  }

  /** The cells must lie within the array, and the table must not be small. */
  public static Table wrap(
      double sign, int rows, int columns, double[] costs, int offset, int stride, Workers workers) {
    double[][] arrays = new double[rows][];
    Arrays.fill(arrays, costs);
    ArrayTable.Layout layout = new ArrayTable.Layout(arrays, columns, offset, stride);
    return checked(new ArrayTable(layout, sign, false), sign, workers);
  }

  public static Table between(double sign, Distances distances) {
    return storedIfSmall(new PointTable(distances.scaled(sign)));
  }

  static Table storedIfSmall(Table table) {
    return isSmall(table) && table instanceof ComputedTable computed
        ? Table.adopt(table.columns(), rowsOf(computed), null)
        : table;
  }

  public static boolean isSmall(int rows, int columns) {
    return (long) rows * columns <= MOST_STORED_CELLS;
  }

  private static boolean isSmall(Table table) {
    return isSmall(table.rows(), table.columns());
  }

  private static double[][] rowsOf(ComputedTable table) {
    double[][] rows = new double[table.rows()][table.columns()];
    for (int row = 0; row < rows.length; row++) {
      table.fill(row, rows[row]);
    }
    return rows;
  }

  /** The one pass over all cells. The statistics that a stored table came with are ignored. */
  private static Table checked(Table table, double sign, Workers workers) {
    if (isSmall(table) && table instanceof ComputedTable computed) {
      return checked(new StoredTable(table.columns(), rowsOf(computed), null, 0, 0), sign, workers);
    }
    boolean listsHelp = !isSmall(table) && table.rows() <= table.columns();
    Shortlists lists = listsHelp ? Shortlists.first(table) : null;
    RowSurvey survey = RowSurvey.of(table, lists, workers);
    if (!survey.isValid()) {
      throw faultIn(table, sign);
    }
    Table surveyed = table.knowing(survey);
    surveyed.keepFirstLists(lists);
    return surveyed;
  }

  private static IllegalArgumentException faultIn(Table table, double sign) {
    for (int row = 0; row < table.rows(); row++) {
      double[] costs = table.entries(row);
      for (int column = 0; column < costs.length; column++) {
        Checks.cost(sign, row, column, sign * costs[column]);
      }
    }
    return new IllegalArgumentException("the costs changed while they were being read");
  }
}
