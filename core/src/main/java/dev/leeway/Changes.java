package dev.leeway;

import dev.leeway.internal.reoptimize.Editor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Changes that {@link Reoptimizer#apply} makes together, so that only the state after the last of
 * them needs a plan. They take effect in order: indices and lengths are those that the earlier ones
 * leave. Each is checked when it is applied, as the {@link Reoptimizer} method of the same name.
 */
public final class Changes {
  private final List<Consumer<Editor>> steps = new ArrayList<>();

  /** Starts with no changes. */
  public Changes() {}

  /**
   * Sets one cell.
   *
   * @param row the cell's row
   * @param column the cell's column
   * @param cost its new cost
   * @return these changes
   */
  public Changes setCost(int row, int column, double cost) {
    return then(editor -> editor.setCost(row, column, cost));
  }

  /**
   * Forbids one cell.
   *
   * @param row the cell's row
   * @param column the cell's column
   * @return these changes
   */
  public Changes forbid(int row, int column) {
    return then(editor -> editor.forbid(row, column));
  }

  /**
   * Sets a whole row.
   *
   * @param row the row
   * @param costs its new cost for each column
   * @return these changes
   */
  public Changes setRow(int row, double[] costs) {
    double[] copy = costs.clone();
    return then(editor -> editor.setLine(true, row, copy));
  }

  /**
   * Sets a whole row from its allowed cells, and forbids its others.
   *
   * @param row the row
   * @param columns the columns that it may take, each once, in any order
   * @param costs the cost of each of those
   * @return these changes
   */
  public Changes setRow(int row, int[] columns, double[] costs) {
    int[] ownColumns = columns.clone();
    double[] ownCosts = costs.clone();
    return then(editor -> editor.setRow(row, ownColumns, ownCosts));
  }

  /**
   * Sets how many pairs a row may be in.
   *
   * @param row the row
   * @param capacity its new capacity
   * @return these changes
   */
  public Changes setRowCapacity(int row, Capacity capacity) {
    return setCapacity(true, row, capacity.least(), capacity.most());
  }

  /**
   * Sets how many pairs a column may be in.
   *
   * @param column the column
   * @param capacity its new capacity
   * @return these changes
   */
  public Changes setColumnCapacity(int column, Capacity capacity) {
    return setCapacity(false, column, capacity.least(), capacity.most());
  }

  private Changes setCapacity(boolean isRow, int index, long least, long most) {
    return then(editor -> editor.setCapacity(isRow, index, least, most));
  }

  /**
   * Sets a whole column.
   *
   * @param column the column
   * @param costs its new cost for each row
   * @return these changes
   */
  public Changes setColumn(int column, double[] costs) {
    double[] copy = costs.clone();
    return then(editor -> editor.setLine(false, column, copy));
  }

  /**
   * Adds a row after the last.
   *
   * @param costs its cost for each column
   * @return these changes
   */
  public Changes addRow(double[] costs) {
    double[] copy = costs.clone();
    return then(editor -> editor.addRow(copy));
  }

  /**
   * Adds a row after the last, in a problem with optional rows.
   *
   * @param costs its cost for each column
   * @param unassignedCost what it adds to the total if it stays out
   * @return these changes
   */
  public Changes addRow(double[] costs, double unassignedCost) {
    double[] copy = costs.clone();
    return then(editor -> editor.addRow(copy, unassignedCost));
  }

  /**
   * Adds a row after the last, from its allowed cells.
   *
   * @param columns the columns that it may take, each once, in any order
   * @param costs the cost of each of those
   * @return these changes
   */
  public Changes addRow(int[] columns, double[] costs) {
    int[] ownColumns = columns.clone();
    double[] ownCosts = costs.clone();
    return then(editor -> editor.addRow(ownColumns, ownCosts));
  }

  /**
   * Adds a column after the last.
   *
   * @param costs its cost for each row
   * @return these changes
   */
  public Changes addColumn(double[] costs) {
    double[] copy = costs.clone();
    return then(editor -> editor.addColumn(copy));
  }

  /**
   * Removes a row. The index of every later row falls by one.
   *
   * @param row the row
   * @return these changes
   */
  public Changes removeRow(int row) {
    return then(editor -> editor.removeLine(true, row));
  }

  /**
   * Removes a column. The index of every later column falls by one.
   *
   * @param column the column
   * @return these changes
   */
  public Changes removeColumn(int column) {
    return then(editor -> editor.removeLine(false, column));
  }

  private Changes then(Consumer<Editor> step) {
    steps.add(step);
    return this;
  }

  void makeWith(Editor editor) {
    steps.forEach(step -> step.accept(editor));
  }
}
