package dev.leeway.io.write.report.page;

import dev.leeway.Problem;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Smallest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The cells that the heat map shows: the whole matrix if it is small, and otherwise the most
 * fragile rows, each with its cell in the plan and its closest alternatives.
 *
 * @param whole whether the lines are the matrix's rows, with their cells in their own columns
 */
record MapLayout(boolean whole, List<Line> lines) {
  private static final int ALTERNATIVES = 7;
  private static final int MOST_CELLS = 2500;
  private static final int MOST_LINES = 100;

  /** A row and those of its cells that are shown. */
  record Line(int row, List<Cell> cells) {}

  /** A layout for the plan's pairs, which come most fragile first. */
  static MapLayout of(Result.Analyzed analysis, List<Cell> plan) {
    Problem problem = analysis.problem();
    boolean whole = (long) problem.rows() * Math.max(1, problem.columns()) <= MOST_CELLS;
    List<Line> lines = new ArrayList<>();
    if (whole) {
      for (int row = 0; row < problem.rows(); row++) {
        lines.add(wholeRow(analysis, row));
      }
    } else {
      Set<Integer> rows = new HashSet<>();
      for (Cell pair : plan) {
        if (lines.size() < MOST_LINES && pair.isCovered() && rows.add(pair.row())) {
          lines.add(withClosest(analysis, pair));
        }
      }
    }
    return new MapLayout(whole, lines);
  }

  List<Cell> cells() {
    return lines.stream().flatMap(line -> line.cells().stream()).toList();
  }

  private static Line wholeRow(Result.Analyzed analysis, int row) {
    List<Cell> cells = new ArrayList<>();
    for (int column = 0; column < analysis.problem().columns(); column++) {
      if (analysis.problem().isAllowed(row, column)
          && (analysis.stability().covers(row, column)
              || analysis.solution().amount(row, column) > 0)) {
        cells.add(analysis.cell(row, column));
      }
    }
    return new Line(row, cells);
  }

  private static Line withClosest(Result.Analyzed analysis, Cell pair) {
    int row = pair.row();
    Smallest closest = new Smallest(ALTERNATIVES);
    for (int column : analysis.stability().columns(row)) {
      if (analysis.solution().amount(row, column) == 0) {
        closest.offer(column, analysis.stability().margin(row, column));
      }
    }
    List<Cell> cells = new ArrayList<>(List.of(pair));
    for (int column : closest.items()) {
      cells.add(analysis.cell(row, column));
    }
    return new Line(row, cells);
  }
}
