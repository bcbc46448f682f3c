package dev.leeway.io.write.wording;

import dev.leeway.Cells;
import dev.leeway.Problem;
import dev.leeway.Solution;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Smallest;
import dev.leeway.io.write.wording.Passage.Column;
import java.util.ArrayList;
import java.util.List;

/** The sections of an analysis: the most fragile choices, then the intervals. */
final class IntervalSections {
  private static final int FRAGILE_CHOICES = 5;

  private static final int GRID_CELLS = 400;
  private static final int GRID_COLUMNS = 30;

  private final Result.Analyzed analysis;
  private final Solution solution;
  private final Problem problem;
  private final Phrases phrases;
  private final Outline.Length length;
  private final List<Passage> passages;

  IntervalSections(Result.Analyzed analysis, Outline.Length length, List<Passage> passages) {
    this.analysis = analysis;
    this.length = length;
    this.passages = passages;
    solution = analysis.solution();
    problem = solution.problem();
    phrases = new Phrases(analysis);
  }

  void add() {
    fragileChoices();
    long covered = analysis.coveredCells();
    if (covered == 0) {
      return;
    }
    passages.add(new Passage.Heading("Intervals"));
    if (fitsGrid()) {
      grid();
    } else if (covered <= length.whole()) {
      list();
    } else {
      say(
          Numbers.count(covered)
              + " intervals are too many to show here. Use -o intervals.csv or --format csv for"
              + " all of them, -o report.html for a page to explore, or leeway explain with --row"
              + " and --column for one cell.");
    }
  }

  private void fragileChoices() {
    boolean large = solution.pairs() > length.whole();
    int choices = large ? 2 * FRAGILE_CHOICES : FRAGILE_CHOICES;
    int movesInALine = large ? 2 : 3;
    List<List<String>> lines = new ArrayList<>();
    for (int row : Smallest.fragileRows(analysis, choices)) {
      Cell cell = analysis.cell(row, solution.columnOf(row));
      if (Double.isFinite(cell.margin())) {
        List<String> line = line(cell);
        line.add(phrases.chain(solution.explain(row, cell.column()).moves(), movesInALine));
        lines.add(line);
      }
    }
    if (!lines.isEmpty()) {
      passages.add(new Passage.Heading("Most fragile choices"));
      passages.add(new Passage.Table(columns(Column.prose("Beyond that")), lines));
    }
  }

  private boolean fitsGrid() {
    long cells = (long) problem.rows() * problem.columns();
    return analysis.stability().cells() == Cells.ALL
        && cells <= GRID_CELLS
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
    say(phrases.meaningOfIntervals());
    say(anyForbidden ? "* marks the plan, and x a forbidden cell." : "* marks the plan.");
    passages.add(new Passage.Table(columns, lines));
  }

  private String bound(Cell cell) {
    String mark = cell.assigned() ? "* " : "";
    if (Double.isInfinite(cell.end())) {
      return mark + "any";
    }
    return mark + (cell.isBoundedAbove() ? "<= " : ">= ") + phrases.number(cell.end());
  }

  private void list() {
    List<List<String>> lines = new ArrayList<>();
    for (int row = 0; row < problem.rows(); row++) {
      for (int column : analysis.coveredColumns(row)) {
        Cell cell = analysis.cell(row, column);
        List<String> line = line(cell);
        line.add(cell.assigned() ? "yes" : "");
        lines.add(line);
      }
    }
    say(phrases.meaningOfIntervals());
    passages.add(new Passage.Table(columns(Column.label("In plan")), lines));
  }

  private List<Column> columns(Column last) {
    return List.of(
        Column.label("Row"),
        Column.label("Column"),
        Column.number(phrases.nounHeading()),
        Column.number("May be"),
        Column.number("Margin"),
        last);
  }

  private List<String> line(Cell cell) {
    return new ArrayList<>(
        List.of(
            phrases.row(cell.row()),
            phrases.column(cell.column()),
            phrases.number(cell.cost()),
            phrases.interval(cell),
            phrases.number(cell.margin())));
  }

  private void say(String text) {
    passages.add(new Passage.Paragraph(text));
  }
}
