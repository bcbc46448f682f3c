package dev.leeway;

import dev.leeway.internal.model.Formulation;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.number.Decimals;
import dev.leeway.internal.support.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Rows paired with columns, and what that adds up to. Two plans are equal if they have the same
 * shape, pairs, amounts and total.
 */
public sealed class Plan permits Solution {
  private static final int MOST_ROWS_SHOWN = 20;

  private final Model model;
  private final Pairs pairs;
  private final double total;

  /** The pairs are in the user's rows and columns. */
  Plan(Model model, Pairs pairs, double minimizedTotal) {
    this.model = model;
    this.pairs = pairs;
    total = model.toUser(minimizedTotal);
  }

  /** A plan of a formulation's network as the user's. */
  static Plan of(Formulation formulation, Pairs ofNetwork, double minimizedTotal) {
    return new Plan(formulation.model(), formulation.toUser(ofNetwork), minimizedTotal);
  }

  /** {@return the sum of the plan's costs and of the unassigned costs of its empty places} */
  public final double total() {
    return total;
  }

  /**
   * {@return the column that a row takes, or -1 if the row is left out}
   *
   * @throws IllegalStateException if the row's capacity is above 1
   */
  public final int columnOf(int row) {
    checkSingle(model.constraints().rows().most(row(row)), "row", row, "columnsOf");
    return pairs.firstColumn(row);
  }

  /**
   * {@return the row that takes a column, or -1 if the column is unused}
   *
   * @throws IllegalStateException if the column's capacity is above 1
   */
  public final int rowOf(int column) {
    checkSingle(model.constraints().columns().most(column(column)), "column", column, "rowsOf");
    return pairs.transposed().firstColumn(column);
  }

  static void checkSingle(long most, String kind, int line, String call) {
    if (most > 1) {
      throw new IllegalStateException(
          kind + " " + line + " has a capacity above 1, so call " + call + "(" + line + ")");
    }
  }

  /** {@return the columns that a row takes, ascending} */
  public final int[] columnsOf(int row) {
    return pairs.columnsOf(row(row));
  }

  /** {@return the rows that take a column, ascending} */
  public final int[] rowsOf(int column) {
    return pairs.transposed().columnsOf(column(column));
  }

  /** {@return how often a cell is used: 0 or 1, unless the problem has amounts} */
  public final long amount(int row, int column) {
    return pairs.amount(row(row), column(column));
  }

  /** {@return the sum of a row's amounts} */
  public final long unitsOfRow(int row) {
    return pairs.unitsOf(row(row));
  }

  /** {@return the sum of a column's amounts} */
  public final long unitsOfColumn(int column) {
    return pairs.transposed().unitsOf(column(column));
  }

  /** {@return the sum of all amounts} */
  public final long units() {
    return pairs.units();
  }

  /** {@return the number of cells that are used} */
  public final int pairs() {
    return pairs.count();
  }

  /**
   * {@return a new array with each row's column, or -1 for a row that is left out}
   *
   * @throws IllegalStateException if a row's capacity is above 1
   */
  public final int[] toArray() {
    int[] columns = new int[pairs.rows()];
    for (int row = 0; row < columns.length; row++) {
      columns[row] = columnOf(row);
    }
    return columns;
  }

  /** {@return the row of each used cell} The cells go by row, and then by column. */
  public final int[] pairRows() {
    int[] rows = new int[pairs.count()];
    int[] next = {0};
    pairs.forEach((row, column, amount) -> rows[next[0]++] = row);
    return rows;
  }

  /** {@return the column of each used cell, in the order of {@link #pairRows()}} */
  public final int[] pairColumns() {
    int[] columns = new int[pairs.count()];
    int[] next = {0};
    pairs.forEach((row, column, amount) -> columns[next[0]++] = column);
    return columns;
  }

  /** {@return the amount of each used cell, in the order of {@link #pairRows()}} */
  public final long[] pairAmounts() {
    long[] amounts = new long[pairs.count()];
    int[] next = {0};
    pairs.forEach((row, column, amount) -> amounts[next[0]++] = amount);
    return amounts;
  }

  /** {@return the plan's sum of a direction} */
  public final double slope(Direction direction) {
    return model.toUser(Decimals.nearestFinite(direction.in(model).of(pairs)));
  }

  /** {@return one move for each pair that another plan of the same rows has elsewhere, by row} */
  public final List<Move> movesTo(Plan other) {
    List<Move> moves = new ArrayList<>();
    movesTo(other, (move, amount) -> moves.add(move));
    return List.copyOf(moves);
  }

  /** Gives the {@linkplain #movesTo(Plan) moves} to another plan, each with its amount. */
  public final void movesTo(Plan other, ObjLongConsumer<Move> action) {
    Checks.length("the other plan", other.pairs.rows(), pairs.rows());
    for (int row = 0; row < pairs.rows(); row++) {
      Surplus left = new Surplus(pairs, other.pairs, row);
      Surplus taken = new Surplus(other.pairs, pairs, row);
      while (left.column >= 0 || taken.column >= 0) {
        long amount = Math.min(left.units, taken.units);
        action.accept(new Move(row, left.column, taken.column), amount);
        left.take(amount);
        taken.take(amount);
      }
    }
  }

  /**
   * Goes through the cells of a row that one plan uses more than another; then its column is -1.
   */
  private static final class Surplus {
    private final Pairs more;
    private final Pairs less;
    private final int row;
    private int place;
    private int column;
    private long units;

    Surplus(Pairs more, Pairs less, int row) {
      this.more = more;
      this.less = less;
      this.row = row;
      place = more.start(row);
      take(0);
    }

    void take(long amount) {
      for (units -= amount; units <= 0 && place < more.end(row); place++) {
        column = more.column(place);
        units = more.amount(place) - less.amount(row, column);
      }
      if (units <= 0 || column < 0) {
        column = -1;
        units = Long.MAX_VALUE;
      }
    }
  }

  private int row(int row) {
    return Checks.index("row", row, pairs.rows());
  }

  private int column(int column) {
    return Checks.index("column", column, pairs.columns());
  }

  final Pairs userPairs() {
    return pairs;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Plan that && total == that.total && pairs.equals(that.pairs);
  }

  @Override
  public final int hashCode() {
    return 31 * pairs.hashCode() + Double.hashCode(total);
  }

  @Override
  public final String toString() {
    StringJoiner columns = new StringJoiner(", ", "[", "]");
    for (int row = 0; row < Math.min(pairs.rows(), MOST_ROWS_SHOWN); row++) {
      boolean single = model.constraints().rows().most(row) <= 1;
      columns.add(single ? Integer.toString(columnOf(row)) : Arrays.toString(columnsOf(row)));
    }
    if (pairs.rows() > MOST_ROWS_SHOWN) {
      columns.add("...");
    }
    return "Plan[total=" + total + ", columns=" + columns + "]";
  }
}
