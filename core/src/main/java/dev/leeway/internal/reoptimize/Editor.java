package dev.leeway.internal.reoptimize;

import dev.leeway.internal.model.Coverage;
import dev.leeway.internal.model.Rules;
import dev.leeway.internal.support.Checks;

/**
 * Checks each edit against the problem as it then stands, and passes it on with costs to minimize.
 */
public final class Editor {
  private final LivePlan live;
  private final Rules rules;

  public Editor(LivePlan live, Rules rules) {
    this.live = live;
    this.rules = rules;
  }

  public int index(boolean isRow, int index) {
    return Checks.index(isRow ? "row" : "column", index, live.count(isRow));
  }

  public void setCost(int row, int column, double cost) {
    live.setCost(
        index(true, row), index(false, column), Checks.cost(rules.sign(), row, column, cost));
  }

  public void forbid(int row, int column) {
    setCost(row, column, rules.sign() * Double.POSITIVE_INFINITY);
  }

  public void setLine(boolean isRow, int index, double[] costs) {
    live.setLine(isRow, index(isRow, index), line(isRow, index, costs));
  }

  public void addRow(double[] costs) {
    boolean optional = rules.variant() == Coverage.OPTIONAL_ROWS;
    if (optional && Double.isNaN(rules.commonUnassignedCost())) {
      throw new IllegalStateException(
          "each row has its own unassigned cost, so a new one needs one too");
    }
    live.addLine(
        true, line(true, live.count(true), costs), optional ? rules.commonUnassignedCost() : 0);
  }

  public void addRow(double[] costs, double unassignedCost) {
    if (rules.variant() != Coverage.OPTIONAL_ROWS) {
      throw new IllegalStateException("the problem has no unassigned costs");
    }
    live.addLine(
        true,
        line(true, live.count(true), costs),
        Checks.unassignedCost(rules.sign(), unassignedCost));
  }

  public void setRow(int row, int[] columns, double[] costs) {
    setLine(true, row, spread(columns, costs));
  }

  public void addRow(int[] columns, double[] costs) {
    addRow(spread(columns, costs));
  }

  private double[] spread(int[] columns, double[] costs) {
    Checks.length("the list of costs", costs.length, columns.length);
    double[] line = new double[live.count(false)];
    java.util.Arrays.fill(line, rules.sign() * Double.POSITIVE_INFINITY);
    for (int at = 0; at < columns.length; at++) {
      line[index(false, columns[at])] = costs[at];
    }
    return line;
  }

  public void setCapacity(boolean isRow, int index, long least, long most) {
    throw new UnsupportedOperationException();
  }

  public void addColumn(double[] costs) {
    live.addLine(false, line(false, live.count(false), costs), 0);
  }

  public void removeLine(boolean isRow, int index) {
    live.removeLine(isRow, index(isRow, index));
  }

  private double[] line(boolean isRow, int index, double[] costs) {
    Checks.length((isRow ? "row " : "column ") + index, costs.length, live.count(!isRow));
    double[] minimized = new double[costs.length];
    for (int at = 0; at < costs.length; at++) {
      minimized[at] = Checks.cost(rules.sign(), isRow ? index : at, isRow ? at : index, costs[at]);
    }
    return minimized;
  }
}
