package dev.leeway;

import dev.leeway.internal.model.Conflict;
import dev.leeway.internal.reoptimize.Editor;
import dev.leeway.internal.reoptimize.IncrementalSolver;
import dev.leeway.internal.solve.Solved;

/**
 * A problem that can be changed, with a plan that is optimal after every change. For one thread.
 *
 * <p>It keeps the potentials and repairs only what a change upsets. Making an unassigned cell worse
 * or an assigned one better takes constant time, and most other changes take one search. When only
 * costs change and the plan is still as good as any, it stays.
 *
 * <p>With capacities or required cells, each change also reads a stored table once, so make many
 * changes together. A new line has its side's capacity if the problem gave one for all, and
 * otherwise takes at most one. A limit stays in force for new costs, and a required cell for as
 * long as its lines remain. Tie-breaks and seeds are not applied again.
 *
 * <p>A change that is refused leaves everything as it was. One that would leave no plan throws an
 * {@link InfeasibleException}, whose indices are those that the change would have left. To pass
 * through such a state, {@linkplain #apply apply} several changes together.
 */
public final class Reoptimizer {
  private final IncrementalSolver solver;
  private final Editor editor;
  private final Objective objective;
  private final Options options;

  Reoptimizer(Solution start, Options options) {
    solver = new IncrementalSolver(start.solved(), options.workers());
    editor = new Editor(solver, start.problem().model().rules());
    objective = start.problem().objective();
    this.options = options;
  }

  /**
   * Sets one cell. A finite cost allows a cell that was forbidden.
   *
   * @param row the cell's row
   * @param column the cell's column
   * @param cost its new cost, or {@link Objective#forbidden()}
   */
  public void setCost(int row, int column, double cost) {
    change(() -> editor.setCost(row, column, cost));
  }

  /**
   * Forbids one cell.
   *
   * @param row the cell's row
   * @param column the cell's column
   */
  public void forbid(int row, int column) {
    change(() -> editor.forbid(row, column));
  }

  /**
   * Sets a whole row.
   *
   * @param row the row
   * @param costs its new cost for each column
   */
  public void setRow(int row, double[] costs) {
    change(() -> editor.setLine(true, row, costs));
  }

  /**
   * Sets a whole row from its allowed cells, and forbids its others.
   *
   * @param row the row
   * @param columns the columns that it may take, each once, in any order
   * @param costs the cost of each of those
   */
  public void setRow(int row, int[] columns, double[] costs) {
    change(() -> editor.setRow(row, columns, costs));
  }

  /**
   * Sets how many pairs a row may be in.
   *
   * @param row the row
   * @param capacity its new capacity
   */
  public void setRowCapacity(int row, Capacity capacity) {
    change(() -> editor.setCapacity(true, row, capacity.least(), capacity.most()));
  }

  /**
   * Sets how many pairs a column may be in.
   *
   * @param column the column
   * @param capacity its new capacity
   */
  public void setColumnCapacity(int column, Capacity capacity) {
    change(() -> editor.setCapacity(false, column, capacity.least(), capacity.most()));
  }

  /**
   * Sets a whole column.
   *
   * @param column the column
   * @param costs its new cost for each row
   */
  public void setColumn(int column, double[] costs) {
    change(() -> editor.setLine(false, column, costs));
  }

  /**
   * Adds a row after the last. If the problem has one unassigned cost, the row gets that.
   *
   * @param costs its cost for each column
   * @return its index
   * @throws IllegalStateException if each row has its own unassigned cost
   */
  public int addRow(double[] costs) {
    change(() -> editor.addRow(costs));
    return rows() - 1;
  }

  /**
   * Adds a row after the last, in a problem with optional rows.
   *
   * @param costs its cost for each column
   * @param unassignedCost what it adds to the total if it stays out
   * @return its index
   * @throws IllegalStateException if the problem has no unassigned costs
   */
  public int addRow(double[] costs, double unassignedCost) {
    change(() -> editor.addRow(costs, unassignedCost));
    return rows() - 1;
  }

  /**
   * Adds a row after the last, from its allowed cells. If the problem has one unassigned cost, the
   * row gets that.
   *
   * @param columns the columns that it may take, each once, in any order
   * @param costs the cost of each of those
   * @return its index
   * @throws IllegalStateException if each row has its own unassigned cost
   */
  public int addRow(int[] columns, double[] costs) {
    change(() -> editor.addRow(columns, costs));
    return rows() - 1;
  }

  /**
   * Adds a column after the last.
   *
   * @param costs its cost for each row
   * @return its index
   */
  public int addColumn(double[] costs) {
    change(() -> editor.addColumn(costs));
    return columns() - 1;
  }

  /**
   * Removes a row. The index of every later row falls by one, as in a list.
   *
   * @param row the row
   */
  public void removeRow(int row) {
    change(() -> editor.removeLine(true, row));
  }

  /**
   * Removes a column. The index of every later column falls by one, as in a list.
   *
   * @param column the column
   */
  public void removeColumn(int column) {
    change(() -> editor.removeLine(false, column));
  }

  /**
   * Makes all of the changes, or none if one is refused or they leave no plan.
   *
   * @param changes the changes
   */
  public void apply(Changes changes) {
    change(() -> changes.makeWith(editor));
  }

  private void change(Runnable edits) {
    try {
      edits.run();
      Conflict conflict = solver.commit();
      if (conflict != null) {
        throw new InfeasibleException(conflict);
      }
    } finally {
      solver.rollBack();
    }
  }

  /** {@return the best total at the present costs} */
  public double total() {
    return objective.sign() * solver.total() + 0.0;
  }

  /**
   * {@return the column that a row takes, or -1 if the row is left out}
   *
   * @param row the row
   * @throws IllegalStateException if the row's capacity is above 1
   */
  public int columnOf(int row) {
    return partner(true, editor.index(true, row));
  }

  /**
   * {@return the row that takes a column, or -1 if the column is unused}
   *
   * @param column the column
   * @throws IllegalStateException if the column's capacity is above 1
   */
  public int rowOf(int column) {
    return partner(false, editor.index(false, column));
  }

  private int partner(boolean ofRow, int line) {
    Plan.checkSingle(
        solver.most(ofRow, line), ofRow ? "row" : "column", line, ofRow ? "columnsOf" : "rowsOf");
    int[] partners = solver.partners(ofRow, line);
    return partners.length == 0 ? -1 : partners[0];
  }

  /**
   * {@return the columns that a row takes, ascending}
   *
   * @param row the row
   */
  public int[] columnsOf(int row) {
    return solver.partners(true, editor.index(true, row));
  }

  /**
   * {@return the rows that take a column, ascending}
   *
   * @param column the column
   */
  public int[] rowsOf(int column) {
    return solver.partners(false, editor.index(false, column));
  }

  /**
   * {@return how often a cell is used: 0 or 1, unless the problem has amounts}
   *
   * @param row the cell's row
   * @param column the cell's column
   */
  public long amount(int row, int column) {
    return solver.amount(editor.index(true, row), editor.index(false, column));
  }

  /** {@return the present number of rows} */
  public int rows() {
    return solver.count(true);
  }

  /** {@return the present number of columns} */
  public int columns() {
    return solver.count(false);
  }

  /**
   * {@return a cell's present cost, or {@link Objective#forbidden()}}
   *
   * @param row the cell's row
   * @param column the cell's column
   */
  public double cost(int row, int column) {
    return objective.sign() * solver.cost(editor.index(true, row), editor.index(false, column))
        + 0.0;
  }

  /** {@return the present problem and plan, which later changes do not reach} */
  public Solution solution() {
    Solved solved = solver.snapshot();
    return new Solution(new Problem(solved.model()), solved, options);
  }

  IncrementalSolver solver() {
    return solver;
  }
}
