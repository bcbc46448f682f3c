package dev.leeway.internal.model;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.support.ArrayTools;

/** A problem with its true costs, turned so that they are minimized and the table is not tall. */
public final class Model {
  private static final double[] NO_COSTS = {};

  private final Table table;
  private final boolean transposed;
  private final Rules rules;
  private final double[] unassignedCosts;

  /** The unassigned costs are one for each of the user's rows, or none at all. */
  Model(Table table, boolean transposed, Rules rules, double[] unassignedCosts) {
    this.table = table;
    this.transposed = transposed;
    this.rules = rules;
    this.unassignedCosts = unassignedCosts;
  }

  /** Takes a table of any shape; transposed says whether its rows are the user's columns. */
  public static Model of(Table table, boolean transposed, Rules rules) {
    Table stored = Tables.inBestStorage(table);
    boolean turn =
        stored.rows() > stored.columns() || (transposed && stored.rows() == stored.columns());
    return new Model(turn ? Tables.transpose(stored) : stored, transposed != turn, rules, NO_COSTS);
  }

  public Model with(Rules newRules, double[] newUnassignedCosts) {
    return new Model(table, transposed, newRules, newUnassignedCosts);
  }

  public Table table() {
    return table;
  }

  /** Whether the table's rows are the user's columns. */
  public boolean transposed() {
    return transposed;
  }

  public Rules rules() {
    return rules;
  }

  public double[] unassignedCosts() {
    return unassignedCosts;
  }

  /** The greatest magnitude of any cost. */
  public double largest() {
    return Math.max(table.largest(), ArrayTools.largestFinite(unassignedCosts));
  }

  public int userRows() {
    return transposed ? table.columns() : table.rows();
  }

  public int userColumns() {
    return transposed ? table.rows() : table.columns();
  }

  /** The table's row for a cell that the user names. */
  public int row(int userRow, int userColumn) {
    return transposed ? userColumn : userRow;
  }

  /** The table's column for a cell that the user names. */
  public int column(int userRow, int userColumn) {
    return transposed ? userRow : userColumn;
  }

  /** A plan, given as the column of each of the user's rows, as the choices of the table's rows. */
  public int[] choices(int[] columnOfUserRow) {
    int[] choices = ArrayTools.filled(table.rows(), AssignmentNetwork.OUT);
    for (int userRow = 0; userRow < columnOfUserRow.length; userRow++) {
      int userColumn = columnOfUserRow[userRow];
      if (userColumn >= 0) {
        choices[row(userRow, userColumn)] = column(userRow, userColumn);
      }
    }
    return choices;
  }

  /** The reverse of {@link #choices}, with -1 for a row that is left out. */
  public int[] columnOfUserRow(int[] choices) {
    int[] columns = ArrayTools.filled(userRows(), -1);
    for (int row = 0; row < choices.length; row++) {
      if (choices[row] >= 0) {
        columns[transposed ? choices[row] : row] = transposed ? row : choices[row];
      }
    }
    return columns;
  }

  /** A number in the user's sense, and never negative zero. */
  public double toUser(double minimized) {
    return rules.sign() * minimized + 0.0;
  }

  /** Why there is no plan, in the user's rows and columns. */
  public Conflict conflict() {
    Conflict conflict = Conflict.in(table);
    return transposed ? conflict.transposed() : conflict;
  }
}
