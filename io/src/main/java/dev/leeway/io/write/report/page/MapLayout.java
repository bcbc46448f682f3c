package dev.leeway.io.write.report.page;

import dev.leeway.Problem;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Smallest;
import java.util.ArrayList;
import java.util.List;

/**
 * The cells that the heat map shows: the whole matrix if it is small, and otherwise the most
 * fragile rows, each with its cell in the plan and its closest alternatives.
 *
 * @param whole whether the lines are the matrix's rows, with their cells in their own columns
 */
record MapLayout(boolean whole, List<Line> lines) {
  static final int ALTERNATIVES = 7;
  private static final int MOST_CELLS = 2500;
  private static final int MOST_LINES = 100;

  /** A row and those of its cells that are shown. */
  record Line(int row, List<Cell> cells) {}

  static MapLayout of(Result.Analyzed analysis, int[] fragileRows) {
    Problem problem = analysis.solution().problem();
    boolean whole = (long) problem.rows() * Math.max(1, problem.columns()) <= MOST_CELLS;
    List<Line> lines = new ArrayList<>();
    if (whole) {
      for (int row = 0; row < problem.rows(); row++) {
        lines.add(line(analysis, row, analysis.coveredColumns(row)));
      }
    } else {
      for (int at = 0; at < Math.min(MOST_LINES, fragileRows.length); at++) {
        lines.add(line(analysis, fragileRows[at], closestColumns(analysis, fragileRows[at])));
      }
    }
    return new MapLayout(whole, lines);
  }

  List<Cell> cells() {
    return lines.stream().flatMap(line -> line.cells().stream()).toList();
  }

  private static int[] closestColumns(Result.Analyzed analysis, int row) {
    int assigned = analysis.solution().columnOf(row);
    Smallest closest = new Smallest(1 + ALTERNATIVES);
    for (int column : analysis.coveredColumns(row)) {
      closest.offer(column, column == assigned ? -1 : analysis.stability().margin(row, column));
    }
    return closest.items();
  }

  private static Line line(Result.Analyzed analysis, int row, int[] columns) {
    List<Cell> cells = new ArrayList<>();
    for (int column : columns) {
      cells.add(analysis.cell(row, column));
    }
    return new Line(row, cells);
  }
}
