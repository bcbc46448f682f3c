package dev.leeway.io.read.companion;

import static dev.leeway.io.InputException.quote;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.leeway.Problem;
import dev.leeway.io.InputException;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.DecimalParser;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A problem's costs as one change after another leaves them. */
final class ChangedCosts {
  /** As a row or a column: all of them. */
  static final int EVERY = -1;

  private final Problem problem;
  private final LineChanges rows;
  private final LineChanges columns;
  private final Map<Long, CellChanges.Cell> cells = new LinkedHashMap<>();
  private final DecimalParser decimals = new DecimalParser();
  private int replaced;

  private interface CellAction {
    void on(int row, int column);
  }

  ChangedCosts(Problem problem, LineChanges rows, LineChanges columns) {
    this.problem = problem;
    this.rows = rows;
    this.columns = columns;
  }

  /** Sets one cell, the allowed cells of a line, or all the cells of a line that was added. */
  void set(int row, int column, double cost) {
    boolean single = row != EVERY && column != EVERY;
    replaced += single && cells.containsKey(key(row, column)) ? 1 : 0;
    boolean always = single || rows.isAdded(row) || columns.isAdded(column);
    forEach(
        row,
        column,
        (r, c) -> {
          if (always || Double.isFinite(cost(r, c))) {
            put(r, c, cost);
          }
        });
  }

  /** Adds an amount, or a percentage of each cost's size, to the allowed cells, in decimal. */
  void shift(int row, int column, double amount, boolean percent) {
    if (row != EVERY && column != EVERY && !Double.isFinite(cost(row, column))) {
      throw new InputException(name(row, column) + " is forbidden, so it has no cost to move");
    }
    BigDecimal by = decimalOf(amount);
    forEach(
        row,
        column,
        (r, c) -> {
          if (Double.isFinite(cost(r, c))) {
            BigDecimal old = decimalOf(cost(r, c));
            BigDecimal step = percent ? old.abs().multiply(by).movePointLeft(2) : by;
            double shifted = decimals.parse(old.add(step).toString());
            if (!Double.isFinite(shifted)) {
              throw new InputException(name(r, c) + " would be beyond the range of numbers");
            }
            put(r, c, shifted);
          }
        });
  }

  CellChanges finish(double readingError, List<String> notes) {
    if (replaced > 0) {
      notes.add(
          "A later change to the same cell replaced " + Problems.count(replaced, "change") + ".");
    }
    double error = Math.max(readingError, decimals.error());
    return new CellChanges(List.copyOf(cells.values()), rows, columns, error, List.copyOf(notes));
  }

  private void forEach(int row, int column, CellAction action) {
    for (int r : row == EVERY ? rows.kept() : new int[] {row}) {
      for (int c : column == EVERY ? columns.kept() : new int[] {column}) {
        action.on(r, c);
      }
    }
  }

  private double cost(int row, int column) {
    CellChanges.Cell changed = cells.get(key(row, column));
    if (changed != null) {
      return changed.cost();
    }
    boolean isNew = rows.isAdded(row) || columns.isAdded(column);
    return isNew ? problem.objective().forbidden() : problem.cost(row, column);
  }

  private void put(int row, int column, double cost) {
    cells.put(key(row, column), new CellChanges.Cell(row, column, cost));
  }

  private String name(int row, int column) {
    return "row " + quote(rows.label(row)) + ", column " + quote(columns.label(column));
  }

  private static long key(int row, int column) {
    return (long) row << 32 | column;
  }

  /** The shortest decimal that rounds to the value, which Java 17's own printing may miss. */
  private static BigDecimal decimalOf(double value) {
    return new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
  }
}
