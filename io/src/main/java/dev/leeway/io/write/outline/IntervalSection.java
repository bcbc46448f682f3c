package dev.leeway.io.write.outline;

import dev.leeway.Problem;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Result;
import dev.leeway.io.write.outline.Passage.Column;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Phrases;
import java.util.ArrayList;
import java.util.List;

/** The intervals themselves: a matrix or a list if they are few, and else how to get them. */
final class IntervalSection {
  private static final int GRID_CELLS = 400;
  private static final int GRID_COLUMNS = 30;

  /** With ties most ends are the costs themselves, so a larger matrix of them says nothing. */
  private static final int TIED_GRID_CELLS = 100;

  private final Result.Analyzed analysis;
  private final Problem problem;
  private final Draft draft;
  private final Phrases phrases;

  IntervalSection(Result.Analyzed analysis, Draft draft) {
    this.analysis = analysis;
    this.draft = draft;
    problem = draft.problem;
    phrases = draft.phrases;
  }

  void add() {
    long covered = analysis.coveredCells();
    List<String> scope = draft.findings.scope(analysis, covered);
    if (covered == 0 && scope.isEmpty()) {
      return;
    }
    draft.heading("Intervals");
    draft.say(scope);
    if (fitsGrid()) {
      grid();
    } else if (covered > draft.length.whole()) {
      draft.say(
          Numbers.count(covered)
              + " intervals are too many to show here. Use -o intervals.csv or --format csv for"
              + " all of them, -o report.html for a page to explore, or leeway explain with --row"
              + " and --column for one cell.");
    } else if (covered > 0) {
      list();
    }
  }

  private boolean fitsGrid() {
    long cells = (long) problem.rows() * problem.columns();
    return analysis.coversAll()
        && cells <= (analysis.stability().isUnique() ? GRID_CELLS : TIED_GRID_CELLS)
        && problem.columns() <= GRID_COLUMNS
        && 4 * problem.allowedCells() >= cells;
  }

  private void grid() {
    List<Column> columns = new ArrayList<>(List.of(Column.label("")));
    for (int column = 0; column < problem.columns(); column++) {
      columns.add(Column.number(phrases.column(column)));
    }
    List<List<String>> lines = new ArrayList<>();
    for (int row = 0; row < problem.rows(); row++) {
      List<String> line = new ArrayList<>(List.of(phrases.row(row)));
      for (int column = 0; column < problem.columns(); column++) {
        line.add(problem.isAllowed(row, column) ? bound(analysis.cell(row, column)) : "x");
      }
      lines.add(line);
    }
    boolean anyForbidden = problem.allowedCells() < (long) problem.rows() * problem.columns();
    draft.say(phrases.meaningOfIntervals());
    draft.say(anyForbidden ? "* marks the plan, and x a forbidden cell." : "* marks the plan.");
    draft.passages.add(new Passage.Table(columns, lines));
  }

  private String bound(Cell cell) {
    String mark = cell.assigned() ? "* " : "";
    if (cell.hasTwoEnds()) {
      return mark + phrases.interval(cell);
    }
    if (Double.isFinite(cell.upper())) {
      return mark + "<= " + phrases.number(cell.upper());
    }
    return mark + (Double.isFinite(cell.lower()) ? ">= " + phrases.number(cell.lower()) : "any");
  }

  private void list() {
    List<Cell> cells = new ArrayList<>();
    for (int row = 0; row < problem.rows(); row++) {
      for (int column : analysis.stability().columns(row)) {
        cells.add(analysis.cell(row, column));
      }
    }
    draft.say(phrases.meaningOfIntervals());
    draft.table(
        draft.pairColumns(
            Column.number("May be"), Column.number("Margin"), Column.label("In plan")),
        cells,
        cell ->
            draft.pairLine(
                cell.pair(),
                phrases.interval(cell),
                phrases.margin(cell),
                cell.assigned() ? "yes" : ""));
  }
}
