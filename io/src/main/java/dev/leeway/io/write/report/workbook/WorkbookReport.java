package dev.leeway.io.write.report.workbook;

import dev.leeway.Cells;
import dev.leeway.Problem;
import dev.leeway.Radius;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Result;
import dev.leeway.io.write.report.Report;
import dev.leeway.io.write.wording.Conflicts;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Phrases;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** A workbook: a summary, the plan, and the intervals as matrices or, if sparse, as a list. */
public final class WorkbookReport implements Report {
  private static final long MOST_MATRIX_CELLS = 4_000_000;

  /** A larger matrix must be a quarter full to be worth scrolling through. */
  private static final long MOST_SPARSE_MATRIX_CELLS = 250_000;

  private static final int NAMES_IN_A_CELL = 100;

  private final Workbook book;
  private final Sheet summary;
  private final ListSheets lists;

  private WorkbookReport(OutputStream out, boolean grouped) throws IOException {
    book = new Workbook(out, "Leeway", null);
    List<String> headings =
        grouped
            ? List.of("Group", "Status", "Total", "Pairs", "Only best plan", "Radius", "Note")
            : List.of("Summary", "");
    summary = new Sheet(book, grouped ? "Groups" : "Summary", headings, 1, false);
    lists = new ListSheets(book);
  }

  /** A workbook that goes to the stream as it is filled. */
  public static Report to(OutputStream out, boolean grouped) throws IOException {
    return new WorkbookReport(out, grouped);
  }

  /** Refuses intervals that fit neither matrices nor a list. */
  public static void checkFits(Problem problem, Cells cells) throws IOException {
    if (cells == Cells.ALL && !fitsMatrix(problem) && problem.allowedCells() > Sheet.MOST_LINES) {
      throw new IOException(
          Numbers.count(problem.allowedCells(), "interval")
              + " are too many for a workbook; use --cells assigned, or write .csv or .json");
    }
  }

  @Override
  public void add(@Nullable String group, Result result) throws IOException {
    if (group == null) {
      summarize(result);
    } else {
      summarizeGroup(summary.line().text(group), result);
    }
    if (result instanceof Result.Optimal optimal) {
      lists.add(group, optimal);
    }
    if (result instanceof Result.Analyzed analysis) {
      Problem problem = analysis.solution().problem();
      Cells cells = analysis.stability().cells();
      checkFits(problem, cells);
      if (group == null && fitsMatrix(problem)) {
        fact("Matrices").prose("The plan is highlighted. An empty cell is " + emptyMeans(cells));
        matrix("Lower ends", analysis, Cell::lower);
        matrix("Upper ends", analysis, Cell::upper);
        matrix("Margins", analysis, Cell::margin);
      } else if (cells == Cells.ALL) {
        lists.addIntervals(analysis);
      }
    }
  }

  @Override
  public void finish() throws IOException {
    lists.finish();
    summary.finish();
    book.finish();
  }

  private static boolean fitsMatrix(Problem problem) {
    long cells = (long) problem.rows() * problem.columns();
    return problem.rows() <= Sheet.MOST_LINES
        && problem.columns() <= Sheet.MOST_COLUMNS
        && cells <= MOST_MATRIX_CELLS
        && (cells <= MOST_SPARSE_MATRIX_CELLS || 4 * problem.allowedCells() >= cells);
  }

  private static String emptyMeans(Cells cells) {
    return cells == Cells.ALL ? "forbidden." : "not in the plan, and was not analyzed.";
  }

  private void matrix(String name, Result.Analyzed analysis, ToDoubleFunction<Cell> value)
      throws IOException {
    Problem problem = analysis.solution().problem();
    List<String> headings = new ArrayList<>(List.of(""));
    for (int column = 0; column < problem.columns(); column++) {
      headings.add(analysis.subject().columnLabel(column));
    }
    Sheet sheet = new Sheet(book, name, headings, 1, true);
    for (int row = 0; row < problem.rows(); row++) {
      sheet.line().heading(analysis.subject().rowLabel(row));
      for (int column : analysis.coveredColumns(row)) {
        Cell cell = analysis.cell(row, column);
        sheet.at(1 + column).inPlan(cell.assigned()).number(value.applyAsDouble(cell));
      }
    }
    sheet.finish();
  }

  private void summarize(Result result) throws IOException {
    if (result instanceof Result.Optimal optimal) {
      summarizeOptimal(optimal);
    } else if (result instanceof Result.Infeasible infeasible) {
      fact("Input").prose(infeasible.subject().name());
      fact("Status").text("infeasible");
      fact("Cause").prose(Conflicts.describe(infeasible, NAMES_IN_A_CELL));
      fact("What to do").prose(Conflicts.ADVICE);
      notes(infeasible.subject().reading());
    } else if (result instanceof Result.Failed failed) {
      fact("Status").text("error");
      fact("Cause").prose(failed.message());
    }
  }

  private void summarizeOptimal(Result.Optimal result) throws IOException {
    Phrases phrases = new Phrases(result);
    fact(phrases.totalHeading()).inPlan(true).figure(result.solution().total());
    if (result instanceof Result.Analyzed analysis) {
      fact("Ties").prose(phrases.uniqueness(analysis));
    } else if (result instanceof Result.Changed changed) {
      fact("Previous total").figure(changed.before().total());
    } else if (result instanceof Result.Explained explained) {
      fact(phrases.name(explained.cell())).prose(phrases.verdict(explained.cell()));
      if (explained.explanation().alternative().isPresent()) {
        fact("Alternative's total").figure(explained.explanation().alternative().get().total());
      }
    }
    Radius radius = result.radius();
    if (radius != null) {
      fact("Radius").figure(radius.value());
    }
    fact("Input").prose(result.subject().name());
    fact("Problem").prose(phrases.shape());
    if (!result.isExact()) {
      fact("Error bound").figure(result.errorBound());
    }
    notes(phrases.leftOut());
    notes(result.subject().reading());
    if (result instanceof Result.Analyzed) {
      fact("Intervals").prose(phrases.meaningOfIntervals());
    }
  }

  private void summarizeGroup(Sheet line, Result result) {
    int noteColumn = 6;
    if (result instanceof Result.Optimal optimal) {
      line.text("optimal").number(optimal.solution().total()).number(optimal.solution().pairs());
      if (optimal instanceof Result.Analyzed analysis) {
        line.answer(analysis.stability().isUnique());
      }
      Radius radius = optimal.radius();
      if (radius != null) {
        line.at(noteColumn - 1).number(radius.value());
      }
      if (!optimal.isExact()) {
        line.at(noteColumn)
            .text("Error bound: " + new Phrases(optimal).number(optimal.errorBound()));
      }
    } else if (result instanceof Result.Infeasible infeasible) {
      line.text("infeasible").at(noteColumn).prose(Conflicts.describe(infeasible, NAMES_IN_A_CELL));
    } else if (result instanceof Result.Failed failed) {
      line.text("error").at(noteColumn).prose(failed.message());
    }
  }

  private void notes(List<String> notes) throws IOException {
    for (String note : notes) {
      fact("Note").prose(note);
    }
  }

  private Sheet fact(String name) throws IOException {
    return summary.line().heading(name);
  }
}
