package dev.leeway;

import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.rule.Slopes;
import dev.leeway.internal.support.Checks;
import java.util.function.Function;

/**
 * A second number for each cell: another criterion, or the way in which costs move together. A
 * plan's sum of it is the plan's <em>slope</em>. The best slope is the least, or the greatest when
 * maximizing. Its numbers are read as decimals if the problem's are.
 *
 * @see Problem#withTieBreak
 * @see Solution#sweep
 */
public final class Direction {
  private final String name;
  private final Function<Model, Slopes> slopes;

  private Direction(String name, Function<Model, Slopes> slopes) {
    this.name = name;
    this.slopes = slopes;
  }

  /** {@return the direction of a table of finite numbers, which is copied} */
  public static Direction of(double[][] table) {
    double[][] copy = new double[table.length][];
    for (int row = 0; row < copy.length; row++) {
      copy[row] = table[row].clone();
      for (int column = 0; column < copy[row].length; column++) {
        finite(row, column, copy[row][column]);
      }
    }
    return new Direction(
        "table",
        model -> {
          Checks.length("the direction's list of rows", copy.length, model.userRows());
          for (int row = 0; row < copy.length; row++) {
            Checks.length("the direction's row " + row, copy[row].length, model.userColumns());
          }
          return Slopes.of(model, (row, column) -> copy[row][column]);
        });
  }

  /** {@return the direction of a function} It must be finite on every allowed cell. */
  public static Direction of(CostFunction function) {
    Slopes.Cells checked = (row, column) -> finite(row, column, function.cost(row, column));
    return new Direction("function", model -> Slopes.of(model, checked));
  }

  /** {@return a row's own costs} At t = 0.1 they are a tenth higher. A sweep starts at t = -1. */
  public static Direction ofRow(int row) {
    return new Direction(
        "row " + row,
        model -> Slopes.ofLine(model, true, Checks.index("row", row, model.userRows())));
  }

  /** {@return a column's own costs, as for {@link #ofRow}} */
  public static Direction ofColumn(int column) {
    return new Direction(
        "column " + column,
        model -> Slopes.ofLine(model, false, Checks.index("column", column, model.userColumns())));
  }

  /**
   * {@return the direction that counts the changes from an earlier plan} Each pair outside that
   * plan counts 1, or -1 when maximizing, and so does each place that a full row has lost. With
   * amounts only the units on new cells count. A sweep starts at t = 0.
   */
  public static Direction awayFrom(Plan earlier) {
    return awayFrom(earlier.pairRows(), earlier.pairColumns());
  }

  /**
   * {@return the same for an earlier plan that is given as its pairs}
   *
   * @param rows each pair's row
   * @param columns each pair's column, or -1 if that column has since gone
   */
  public static Direction awayFrom(int[] rows, int[] columns) {
    Checks.length("the array of columns", columns.length, rows.length);
    int[] rowCopy = rows.clone();
    int[] columnCopy = columns.clone();
    return new Direction("earlier plan", model -> changes(model, rowCopy, columnCopy));
  }

  private static Slopes changes(Model model, int[] rows, int[] columns) {
    Pairs.Builder earlier = new Pairs.Builder(model.userRows(), model.userColumns());
    int[] held = new int[model.userRows()];
    for (int at = 0; at < rows.length; at++) {
      held[Checks.index("row", rows[at], held.length)]++;
      if (columns[at] != -1) {
        earlier.add(rows[at], Checks.index("column", columns[at], model.userColumns()), 1);
      }
    }
    return Slopes.awayFrom(model, earlier.build(), held);
  }

  private static double finite(int row, int column, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "a direction must be finite, but " + Checks.cell(row, column) + " is " + value);
    }
    return value;
  }

  Slopes in(Model model) {
    return slopes.apply(model);
  }

  @Override
  public String toString() {
    return "Direction[" + name + "]";
  }
}
