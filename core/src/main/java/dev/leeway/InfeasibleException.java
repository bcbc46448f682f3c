package dev.leeway;

import dev.leeway.internal.model.Conflict;
import java.util.Arrays;

/**
 * The forbidden cells leave no plan. It names rows that between them are allowed too few columns,
 * or columns that are allowed too few rows: the longer list competes for the shorter.
 *
 * @see Problem#withPartialPlans()
 * @see Problem#withUnassignedCost(double)
 */
public final class InfeasibleException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MOST_NAMED = 10;

  /** The rows in conflict. */
  private final int[] rows;

  /** The columns in conflict. */
  private final int[] columns;

  InfeasibleException(Conflict conflict) {
    super(
        conflict.rows().length > conflict.columns().length
            ? describe("row", conflict.rows(), "column", conflict.columns())
            : describe("column", conflict.columns(), "row", conflict.rows()));
    rows = conflict.rows();
    columns = conflict.columns();
  }

  /** {@return the rows in conflict, ascending} */
  public int[] rows() {
    return rows.clone();
  }

  /** {@return the columns in conflict, ascending} */
  public int[] columns() {
    return columns.clone();
  }

  private static String describe(String kind, int[] many, String otherKind, int[] few) {
    String problem =
        few.length == 0 ? " has no allowed cell" : " compete for " + name(otherKind, few);
    return "no plan exists: " + name(kind, many) + problem;
  }

  private static String name(String kind, int[] indices) {
    if (indices.length == 1) {
      return kind + " " + indices[0];
    }
    String named = Arrays.toString(Arrays.copyOf(indices, Math.min(indices.length, MOST_NAMED)));
    int more = indices.length - MOST_NAMED;
    return kind + "s " + named + (more > 0 ? " and " + more + " more" : "");
  }
}
