package dev.leeway.internal.reoptimize;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.Coverage;
import dev.leeway.internal.model.Rules;
import dev.leeway.internal.support.Checks;
import java.util.Arrays;

/**
 * Checks each edit against the problem as it then stands, and passes it on with costs to minimize.
 */
public final class Editor {
  private final IncrementalSolver solver;
  private final Rules rules;

  public Editor(IncrementalSolver solver, Rules rules) {
    this.solver = solver;
    this.rules = rules;
  }

  public int index(boolean isRow, int index) {
    return Checks.index(isRow ? "row" : "column", index, solver.count(isRow));
  }

  public void setCost(int row, int column, double cost) {
    solver.setCost(index(true, row), index(false, column), minimized(row, column, cost));
  }

  public void forbid(int row, int column) {
    setCost(row, column, rules.sign() * Double.POSITIVE_INFINITY);
  }

  public void setLine(boolean isRow, int index, double[] costs) {
    solver.setLine(isRow, index(isRow, index), line(isRow, index, costs));
  }

  public void addRow(double[] costs) {
    double unassignedCost = commonUnassignedCost();
    solver.addLine(true, line(true, solver.count(true), costs), unassignedCost);
  }

  private double commonUnassignedCost() {
    if (rules.variant() != Coverage.OPTIONAL_ROWS) {
      return 0;
    }
    if (Double.isNaN(rules.commonUnassignedCost())) {
      throw new IllegalStateException(
          "each row has its own unassigned cost, so a new one needs one too");
    }
    return rules.commonUnassignedCost();
  }

  public void addRow(double[] costs, double unassignedCost) {
    if (rules.variant() != Coverage.OPTIONAL_ROWS) {
      throw new IllegalStateException("the problem has no unassigned costs");
    }
    solver.addLine(
        true,
        line(true, solver.count(true), costs),
        Checks.unassignedCost(rules.sign(), unassignedCost));
  }

  public void setRow(int row, int[] columns, double[] costs) {
    solver.setRow(index(true, row), columns, cells(row, columns, costs));
  }

  public void addRow(int[] columns, double[] costs) {
    double unassignedCost = commonUnassignedCost();
    double[] cells = cells(solver.count(true), columns, costs);
    solver.addLine(true, solver.spread(columns, cells), unassignedCost);
  }

  private double[] cells(int row, int[] columns, double[] costs) {
    Checks.length("the list of costs for row " + row, costs.length, columns.length);
    int[] sorted = columns.clone();
    Arrays.sort(sorted);
    double[] minimized = new double[costs.length];
    for (int at = 0; at < costs.length; at++) {
      if (at > 0 && sorted[at] == sorted[at - 1]) {
        throw new IllegalArgumentException(Checks.cell(row, sorted[at]) + " is given twice");
      }
      minimized[at] = minimized(row, index(false, columns[at]), costs[at]);
    }
    return minimized;
  }

  /** A limit stays in force for new costs. */
  private double minimized(int row, int column, double cost) {
    double minimized = Checks.cost(rules.sign(), row, column, cost);
    return minimized > rules.limit() ? Table.FORBIDDEN : minimized;
  }

  public void setCapacity(boolean isRow, int index, long least, long most) {
    solver.setCapacity(isRow, index(isRow, index), least, most);
  }

  public void addColumn(double[] costs) {
    solver.addLine(false, line(false, solver.count(false), costs), 0);
  }

  public void removeLine(boolean isRow, int index) {
    solver.removeLine(isRow, index(isRow, index));
  }

  private double[] line(boolean isRow, int index, double[] costs) {
    Checks.length((isRow ? "row " : "column ") + index, costs.length, solver.count(!isRow));
    double[] minimized = new double[costs.length];
    for (int at = 0; at < costs.length; at++) {
      minimized[at] = minimized(isRow ? index : at, isRow ? at : index, costs[at]);
    }
    return minimized;
  }
}
