package dev.leeway;

import dev.leeway.internal.model.Model;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Checks;
import java.util.StringJoiner;

/** Rows paired with distinct columns, and what that adds up to. */
public sealed class Plan permits Solution {
  private static final int MOST_PAIRS_SHOWN = 20;

  /** Any negative entry means "left out". */
  private final int[] columnOf;

  private final int[] rowOf;
  private final double total;

  Plan(int[] columnOf, int[] rowOf, double total) {
    this.columnOf = columnOf;
    this.rowOf = rowOf;
    this.total = total;
  }

  /** The plan in which the rows of a model's table make these choices. */
  static Plan of(Model model, int[] choices, double minimizedTotal) {
    int[] owners = ArrayTools.filled(model.table().columns(), -1);
    for (int row = 0; row < choices.length; row++) {
      if (choices[row] >= 0) {
        owners[choices[row]] = row;
      }
    }
    double total = model.toUser(minimizedTotal);
    return model.transposed() ? new Plan(owners, choices, total) : new Plan(choices, owners, total);
  }

  /** {@return the sum of the plan's costs and of the unassigned costs of its rows that stay out} */
  public final double total() {
    return total;
  }

  /**
   * {@return the column that a row takes, or -1 if the row is left out}
   *
   * @param row the row
   */
  public final int columnOf(int row) {
    return Math.max(-1, columnOf[Checks.index("row", row, columnOf.length)]);
  }

  /**
   * {@return the row that takes a column, or -1 if the column is unused}
   *
   * @param column the column
   */
  public final int rowOf(int column) {
    return Math.max(-1, rowOf[Checks.index("column", column, rowOf.length)]);
  }

  /** {@return a new array with each row's column, or -1 for a row that is left out} */
  public final int[] toArray() {
    int[] columns = new int[columnOf.length];
    for (int row = 0; row < columns.length; row++) {
      columns[row] = Math.max(-1, columnOf[row]);
    }
    return columns;
  }

  /** {@return the number of rows that have a column} */
  public final int pairs() {
    int pairs = 0;
    for (int column : columnOf) {
      pairs += column >= 0 ? 1 : 0;
    }
    return pairs;
  }

  @Override
  public final String toString() {
    StringJoiner columns = new StringJoiner(", ", "[", "]");
    for (int row = 0; row < Math.min(columnOf.length, MOST_PAIRS_SHOWN + 1); row++) {
      columns.add(row < MOST_PAIRS_SHOWN ? Integer.toString(columnOf(row)) : "...");
    }
    return "Plan[total=" + total + ", columns=" + columns + "]";
  }
}
