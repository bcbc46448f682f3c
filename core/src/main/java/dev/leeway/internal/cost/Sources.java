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
    if (sign < 0 || rows.length > columns) {
      return wrap(sign, new ArrayTable.Layout(rows, columns, 0, 0), workers);
    }
    Table unchecked = new StoredTable(columns, rows, null, 0, 0);
    RowSurvey survey = requireValid(RowSurvey.of(unchecked, workers), unchecked, sign);
    return new StoredTable(columns, rows, null, survey.largest(), survey.allowed());
  }

  /** The cells must lie within the array. */
  public static Table wrap(
      double sign, int rows, int columns, double[] costs, int offset, int stride, Workers workers) {
    double[][] arrays = new double[rows][];
    Arrays.fill(arrays, costs);
    boolean empty = columns == 0;
    return wrap(
        sign,
        new ArrayTable.Layout(arrays, columns, empty ? 0 : offset, empty ? 0 : stride),
        workers);
  }

  private static Table wrap(double sign, ArrayTable.Layout layout, Workers workers) {
    return checked(new ArrayTable(layout, sign, false), sign, workers);
  }

  public static Table between(double sign, Distances distances) {
    PointTable table = new PointTable(distances.scaled(sign));
    return isSmall(table) ? Table.adopt(table.columns(), rowsOf(table), null) : table;
  }

  private static boolean isSmall(Table table) {
    return (long) table.rows() * table.columns() <= MOST_STORED_CELLS;
  }

  private static double[][] rowsOf(ComputedTable table) {
    double[][] rows = new double[table.rows()][table.columns()];
    for (int row = 0; row < rows.length; row++) {
      table.fill(row, rows[row]);
    }
    return rows;
  }

  private static Table checked(ComputedTable table, double sign, Workers workers) {
    if (!isSmall(table)) {
      requireValid(table.survey(workers), table, sign);
      return table;
    }
    double[][] rows = rowsOf(table);
    Table unchecked = new StoredTable(table.columns(), rows, null, 0, 0);
    RowSurvey survey = requireValid(RowSurvey.of(unchecked, workers), unchecked, sign);
    return new StoredTable(table.columns(), rows, null, survey.largest(), survey.allowed());
  }

  private static RowSurvey requireValid(RowSurvey survey, Table table, double sign) {
    if (survey.isValid()) {
      return survey;
    }
    for (int row = 0; row < table.rows(); row++) {
      double[] costs = table.entries(row);
      for (int column = 0; column < costs.length; column++) {
        Checks.cost(sign, row, column, sign * costs[column]);
      }
    }
    throw new IllegalArgumentException("the costs changed while they were being read");
  }
}
