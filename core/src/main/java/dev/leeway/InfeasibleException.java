package dev.leeway;

import dev.leeway.internal.model.CellSet;
import dev.leeway.internal.model.Conflict;
import dev.leeway.internal.support.Checks;
import java.util.Arrays;

/**
 * There is no plan. It names rows that between them need more pairs than their allowed columns can
 * offer, or the reverse.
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

  /** Which side is in need. */
  private final boolean rowsInNeed;

  /** What that side needs. */
  private final long needed;

  /** What the other offers. */
  private final long offered;

  /** The required cells that take part. */
  private final int[][] requiredCells;

  InfeasibleException(Conflict conflict) {
    super("no plan exists: " + describe(conflict));
    rows = conflict.rows();
    columns = conflict.columns();
    rowsInNeed = conflict.rowsAreInNeed();
    needed = conflict.needed();
    offered = conflict.offered();
    CellSet required = conflict.required();
    requiredCells = new int[required.size()][];
    Arrays.setAll(requiredCells, at -> new int[] {required.row(at), required.column(at)});
  }

  /** {@return the rows in conflict, ascending} */
  public int[] rows() {
    return rows.clone();
  }

  /** {@return the columns in conflict, ascending} */
  public int[] columns() {
    return columns.clone();
  }

  /** {@return whether the rows need more than the columns offer, and not the reverse} */
  public boolean rowsAreInNeed() {
    return rowsInNeed;
  }

  /** {@return how many pairs, or units, the lines in need must have} */
  public long needed() {
    return needed;
  }

  /** {@return the most that the lines of the other side can give them, which is less} */
  public long offered() {
    return offered;
  }

  /** {@return the required cells that take part, each as its row and its column} */
  public int[][] requiredCells() {
    return Arrays.stream(requiredCells).map(int[]::clone).toArray(int[][]::new);
  }

  private static String describe(Conflict conflict) {
    boolean ofRows = conflict.rowsAreInNeed();
    int[] needy = ofRows ? conflict.rows() : conflict.columns();
    int[] partners = ofRows ? conflict.columns() : conflict.rows();
    String who = name(ofRows ? "row" : "column", needy);
    String others = name(ofRows ? "column" : "row", partners);
    CellSet required = conflict.required();
    String first = required.size() == 0 ? "" : Checks.cell(required.row(0), required.column(0));
    if (partners.length == 0) {
      return first.isEmpty()
          ? who + (needy.length == 1 ? " has" : " have") + " no allowed cell"
          : first + " is both required and forbidden";
    }
    String rules =
        first.isEmpty()
            ? ""
            : required.size() == 1
                ? "; " + first + " is required"
                : "; " + first + " and " + (required.size() - 1) + " more are required";
    if (conflict.needed() == needy.length && conflict.offered() == partners.length) {
      return who + " compete for " + others + rules;
    }
    String need = (needy.length == 1 ? " needs " : " need ") + conflict.needed();
    return who + need + ", but " + others + " can offer only " + conflict.offered() + rules;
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
