package dev.leeway.io.write.outline;

import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Fragility;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Transfer;
import dev.leeway.io.write.outline.Passage.Column;
import dev.leeway.io.write.wording.Names;
import dev.leeway.io.write.wording.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The sections on what gives way first: ties, fragile choices, and rows that are barely in. */
final class TieSections {
  private static final int FRAGILE_CHOICES = 5;
  private static final int EQUALLY_GOOD_NAMES = 12;

  private final Result.Analyzed analysis;
  private final Fragility fragility;
  private final Draft draft;
  private final Phrases phrases;

  TieSections(Result.Analyzed analysis, Fragility fragility, Draft draft) {
    this.analysis = analysis;
    this.fragility = fragility;
    this.draft = draft;
    phrases = draft.phrases;
  }

  void ties() {
    List<Integer> rows = fragility.tiedRows();
    if (rows.isEmpty()) {
      return;
    }
    draft.heading("Ties");
    draft.say(draft.findings.meaningOfTies(analysis));
    if (fragility.knowsAlternatives()) {
      List<Column> columns =
          List.of(draft.rowColumn(), Column.label("In this plan"), Column.prose("Equally good"));
      String things = phrases.rows().plural() + " with ties";
      draft.table(columns, rows, this::tieLine, things, "-o report.xlsx");
    }
  }

  private List<String> tieLine(int row) {
    return List.of(phrases.row(row), present(row), equallyGood(row));
  }

  private String present(int row) {
    return phrases.columnsOf(analysis.solution(), row, draft.length.names());
  }

  private String equallyGood(int row) {
    return phrases.equallyGood(fragility.equallyGood(row), EQUALLY_GOOD_NAMES);
  }

  void fragileChoices() {
    boolean large = analysis.solution().pairs() > draft.length.whole();
    int most = large ? 2 * FRAGILE_CHOICES : FRAGILE_CHOICES;
    List<Cell> cells = new ArrayList<>();
    for (Cell cell : fragility.firm()) {
      if (cells.size() < most && Double.isFinite(cell.margin())) {
        cells.add(cell);
      }
    }
    if (cells.isEmpty()) {
      return;
    }
    draft.heading("Most fragile choices" + (fragility.ties().isEmpty() ? "" : ", ties aside"));
    draft.table(
        draft.pairColumns(
            Column.number("May be"), Column.number("Margin"), Column.prose("Beyond that")),
        cells,
        cell ->
            draft.pairLine(
                cell.pair(),
                phrases.interval(cell),
                phrases.margin(cell),
                beyond(cell, large ? 2 : 3)));
  }

  private String beyond(Cell cell, int clauses) {
    List<Transfer> chain = Transfer.chainOf(analysis.solution().explain(cell.row(), cell.column()));
    String side = cell.hasTwoEnds() ? draft.chains.threshold(cell, chain) + ", " : "";
    return side + draft.chains.tell(chain, clauses);
  }

  Passage.Table margins(List<Cell> pairs) {
    boolean withTies = !fragility.ties().isEmpty() && fragility.knowsAlternatives();
    List<Column> columns = draft.pairColumns(Column.number("May be"), Column.number("Margin"));
    if (withTies) {
      columns.add(Column.prose("Equally good"));
    }
    List<List<String>> lines = new ArrayList<>();
    for (Cell cell : pairs) {
      boolean tie = fragility.isTie(cell.margin());
      List<String> line =
          draft.pairLine(cell.pair(), phrases.interval(cell), tie ? "tie" : phrases.margin(cell));
      if (withTies) {
        line.add(tie ? equallyGood(cell.row()) : "");
      }
      lines.add(line);
    }
    return new Passage.Table(columns, lines);
  }

  void optionalRows() {
    List<Fragility.RowMargin> rows = Fragility.rowMargins(analysis);
    if (rows.isEmpty()) {
      return;
    }
    rows.sort(Comparator.comparingDouble(Fragility.RowMargin::margin));
    draft.heading(Names.capitalized(phrases.rows().plural()) + " that could drop out or come in");
    draft.say(draft.findings.meaningOfRowMargins());
    List<Column> columns =
        List.of(
            draft.rowColumn(),
            Column.label("In this plan"),
            Column.label("Could"),
            Column.number("Margin"));
    draft.table(columns, rows, this::rowLine, phrases.rows().plural(), "-o report.xlsx");
  }

  private List<String> rowLine(Fragility.RowMargin row) {
    boolean single = draft.problem.rowCapacity(row.row()).most() <= 1;
    String could = single ? "drop out" : "gain or lose one";
    return List.of(
        phrases.row(row.row()),
        present(row.row()),
        row.assigned() ? could : "come in",
        fragility.isTie(row.margin()) ? "tie" : phrases.number(row.margin()));
  }
}
