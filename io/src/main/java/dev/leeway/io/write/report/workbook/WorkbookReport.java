package dev.leeway.io.write.report.workbook;

import dev.leeway.Cells;
import dev.leeway.Problem;
import dev.leeway.Variant;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Result;
import dev.leeway.io.write.report.Report;
import dev.leeway.io.write.wording.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** A workbook: a summary, the plan, and the intervals as matrices or, if sparse, as a list. */
public final class WorkbookReport implements Report {
  private static final long MOST_MATRIX_CELLS = 4_000_000;

  /** A larger matrix must be a quarter full to be worth scrolling through. */
  private static final long MOST_SPARSE_MATRIX_CELLS = 250_000;

  private final OutputStream out;
  private final ZipDraft archive;
  private final Workbook book;
  private final Summary summary;
  private final ListSheets lists;

  private WorkbookReport(OutputStream out, boolean grouped) throws IOException {
    this.out = out;
    archive = new ZipDraft();
    book = archive.newWorkbook();
    summary = new Summary(book, grouped);
    lists = new ListSheets(book);
  }

  /** A workbook that goes to the stream when it is finished. */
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

  /** Refuses groups whose pairs, or intervals, would overflow the list that they share. */
  public static void checkFits(Iterator<Problem> groups, boolean allCells) throws IOException {
    long lines = 0;
    while (groups.hasNext()) {
      Problem problem = groups.next();
      lines += Math.max(1, allCells ? problem.allowedCells() : fewestPairs(problem));
      if (lines > Sheet.MOST_LINES) {
        throw new IOException(
            "the groups have too many "
                + (allCells ? "intervals" : "pairs")
                + " for a workbook: "
                + Sheet.tooManyLines()
                + (allCells ? ", or use --cells assigned" : ""));
      }
    }
  }

  private static int fewestPairs(Problem problem) {
    boolean coversASide = problem.variant() == Variant.ORDINARY && !problem.hasCapacities();
    return coversASide ? Math.min(problem.rows(), problem.columns()) : 0;
  }

  @Override
  public void add(@Nullable String group, Result result) throws IOException {
    summary.add(group, result);
    if (result instanceof Result.Optimal optimal) {
      lists.turnTo(group);
      new Listings(lists, optimal).add();
    }
    if (result instanceof Result.Analyzed analysis) {
      Cells cells = analysis.stability().cells();
      boolean near = analysis.stability().within().isPresent();
      if (!near) {
        checkFits(analysis.problem(), cells);
      }
      if (group == null && !near && fitsMatrix(analysis.problem())) {
        summary.fact("Matrices", "The plan is highlighted. An empty cell is " + emptyMeans(cells));
        matrix("Lower ends", analysis, Cell::lower);
        matrix("Upper ends", analysis, Cell::upper);
        matrix("Margins", analysis, Cell::margin);
      } else if (cells == Cells.ALL) {
        new Listings(lists, analysis).addIntervals(analysis);
      }
    }
  }

  @Override
  public void finish() throws IOException {
    lists.finish();
    summary.finish();
    book.finish();
    archive.copyTo(out);
  }

  @Override
  public void close() {
    archive.close();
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
      for (int column : analysis.stability().columns(row)) {
        Cell cell = analysis.cell(row, column);
        sheet.at(1 + column).inPlan(cell.assigned()).number(value.applyAsDouble(cell));
      }
    }
    sheet.finish();
  }
}
