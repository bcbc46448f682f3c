package dev.leeway.io.write.report.workbook;

import dev.leeway.Move;
import dev.leeway.Plan;
import dev.leeway.Problem;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Plans;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Subject;
import dev.leeway.io.write.wording.Phrases;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** The sheets that list a pair, cell or move to a line. Groups share them, named in column A. */
final class ListSheets {
  private static final String INTERVALS = "Intervals";
  private static final String RANKING = "Ranking";
  private static final List<String> STREAMED = List.of(INTERVALS, RANKING);

  private final Workbook book;
  private final Map<String, Sheet> sheets = new LinkedHashMap<>();
  private @Nullable String group;

  ListSheets(Workbook book) {
    this.book = book;
  }

  /** Adds the plan and whatever else the command found, except all cells' intervals. */
  void add(@Nullable String group, Result.Optimal result) throws IOException {
    this.group = group;
    if (result instanceof Result.Analyzed analysis) {
      for (Cell cell : fragileFirst(analysis)) {
        cell("Plan", result, cell, false);
      }
    } else {
      plan("Plan", result, result.solution());
    }
    if (result instanceof Result.Explained explained) {
      cell("Cell", result, explained.cell(), true);
      moves(result.subject(), explained.explanation().moves());
      if (explained.explanation().alternative().isPresent()) {
        plan("Alternative", result, explained.explanation().alternative().get());
      }
    } else if (result instanceof Result.Changed changed) {
      int rows = changed.after().problem().rows();
      moves(result.subject(), Plans.moves(changed.before(), changed.after(), rows));
    } else if (result instanceof Result.Ranked ranked) {
      ranking(ranked);
    }
  }

  /** Adds every interval of the analysis that was added last. */
  void addIntervals(Result.Analyzed analysis) throws IOException {
    for (int row = 0; row < analysis.solution().problem().rows(); row++) {
      for (int column : analysis.coveredColumns(row)) {
        cell(INTERVALS, analysis, analysis.cell(row, column), true);
      }
    }
  }

  /** Finishes the sheets, first the one that may be part way into the file. */
  void finish() throws IOException {
    for (String name : STREAMED) {
      Sheet streamed = sheets.remove(name);
      if (streamed != null) {
        streamed.finish();
      }
    }
    for (Sheet sheet : sheets.values()) {
      sheet.finish();
    }
  }

  private static List<Cell> fragileFirst(Result.Analyzed analysis) {
    Plan plan = analysis.solution();
    return IntStream.range(0, analysis.solution().problem().rows())
        .filter(row -> plan.columnOf(row) >= 0)
        .mapToObj(row -> analysis.cell(row, plan.columnOf(row)))
        .sorted(Comparator.comparingDouble(Cell::margin))
        .toList();
  }

  private void cell(String name, Result.Optimal result, Cell cell, boolean mixed)
      throws IOException {
    String cost = new Phrases(result).nounHeading();
    Sheet line =
        mixed
            ? line(name, "Row", "Column", cost, "Lower end", "Upper end", "Margin", "In plan")
            : line(name, "Row", "Column", cost, "Lower end", "Upper end", "Margin");
    pair(line, result.subject(), cell.row(), cell.column()).inPlan(mixed && cell.assigned());
    line.number(cell.cost()).number(cell.lower()).number(cell.upper()).number(cell.margin());
    if (mixed) {
      line.inPlan(cell.assigned()).answer(cell.assigned());
    }
  }

  private void plan(String name, Result.Optimal result, Plan plan) throws IOException {
    Problem problem = result.solution().problem();
    String cost = new Phrases(result).nounHeading();
    for (int row = 0; row < problem.rows(); row++) {
      int column = plan.columnOf(row);
      if (column >= 0) {
        Sheet line = line(name, "Row", "Column", cost);
        pair(line, result.subject(), row, column).number(problem.cost(row, column));
      }
    }
  }

  private void ranking(Result.Ranked ranked) throws IOException {
    Problem problem = ranked.solution().problem();
    String cost = new Phrases(ranked).nounHeading();
    int rank = 0;
    for (Plan plan : ranked.plans()) {
      rank++;
      for (int row = 0; row < problem.rows(); row++) {
        int column = plan.columnOf(row);
        if (column >= 0) {
          Sheet line = line(RANKING, "Rank", "Total", "Row", "Column", cost);
          pair(line.number(rank).number(plan.total()), ranked.subject(), row, column);
          line.inPlan(ranked.solution().columnOf(row) == column).number(problem.cost(row, column));
        }
      }
    }
  }

  private void moves(Subject subject, List<Move> moves) throws IOException {
    for (Move move : moves) {
      line("Moves", "Row", "From", "To")
          .text(subject.rowLabel(move.row()))
          .text(move.from() < 0 ? Phrases.LEFT_OUT : subject.columnLabel(move.from()))
          .text(move.to() < 0 ? Phrases.LEFT_OUT : subject.columnLabel(move.to()));
    }
  }

  private static Sheet pair(Sheet line, Subject subject, int row, int column) {
    return line.text(subject.rowLabel(row)).text(subject.columnLabel(column));
  }

  /** Starts a line on the named sheet, which is made when it is first needed. */
  private Sheet line(String name, String... headings) throws IOException {
    Sheet sheet = sheets.get(name);
    if (sheet == null) {
      List<String> all = new ArrayList<>(group == null ? List.of() : List.of("Group"));
      all.addAll(List.of(headings));
      boolean streaming = STREAMED.contains(name);
      sheet = new Sheet(book, name, all, all.size() - headings.length + 2, streaming);
      sheets.put(name, sheet);
    }
    return group == null ? sheet.line() : sheet.line().text(group);
  }
}
