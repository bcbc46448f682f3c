package dev.leeway.io.read.layout.matrix;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.InputException;
import dev.leeway.io.read.layout.sheet.Diagnosis;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.Range;
import dev.leeway.io.read.record.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the user what a layout leaves out of its grid, so that nothing is dropped in silence. */
final class Skipped {
  private static final int MOST_QUOTED = 3;

  private Skipped() {}

  /** Refuses a lone column of numbers, such as a title's "week 12", amid more lines of digits. */
  static void requireNoLargerTable(Grid grid, Region minor) {
    Row example = null;
    int count = 0;
    for (Row row : grid.rows) {
      boolean outside = row.line < minor.first().line || row.line > minor.last().line;
      if (outside
          && row.text(row.last).chars().filter(Character::isDigit).count() > 2
          && !row.isNumber(row.last)
          && !Vocabulary.isNote(row.text(row.first))) {
        example = row;
        count++;
      }
    }
    if (example != null && count >= Math.max(2, minor.rows.size())) {
      throw noTableAt(grid, example, example.last);
    }
  }

  static InputException noTableAt(Grid grid, Row row, int column) {
    String advice = Diagnosis.advice(grid.sheet());
    return grid.origin()
        .fault(
            row.line,
            column,
            quote(row.text(column))
                + " is not a number, and there is no table of numbers"
                + advice);
  }

  static void addNotes(Grid grid, Layout layout) {
    List<String> notes = layout.notes;
    List<String> withNumbers = new ArrayList<>();
    List<String> others = new ArrayList<>();
    int count = 0;
    int gaps = 0;
    int at = 0;
    boolean warned = false;
    Range range = layout.range();
    for (Row row : grid.rows) {
      Row used =
          layout.headings != null && layout.headings.line == row.line ? layout.headings : null;
      if (at < layout.rows.size() && layout.rows.get(at).line == row.line) {
        gaps += at > 0 && row.afterGap ? 1 : 0;
        if (at > 0 && row.afterGap && row.isCaption() && layout.columns.size() > 1 && !warned) {
          warned = true;
          notes.add(
              "Read "
                  + describe(layout, row, null)
                  + " as a row of the table; "
                  + Advice.skipLine(row.line)
                  + " leaves it out.");
        }
        used = layout.rows.get(at++);
      }
      if (used == null || used.filled < row.filled) {
        count++;
        List<String> list = used == null && row.numbers > 0 ? withNumbers : others;
        if (list.size() < MOST_QUOTED) {
          list.add(describe(layout, row, used == null ? null : range));
        }
      }
    }
    withNumbers.addAll(others);
    if (count > 0) {
      List<String> quoted = withNumbers.subList(0, Math.min(count, MOST_QUOTED));
      String more = count > quoted.size() ? " and " + (count - quoted.size()) + " more" : "";
      notes.add(
          "Read the table in " + range + " and skipped " + String.join(", ", quoted) + more + ".");
    }
    if (gaps > 0 && layout.labelColumn == Layout.NO_LABELS) {
      notes.add("Skipped the empty rows inside the table; the rows are numbered without them.");
    }
  }

  private static String describe(Layout layout, Row row, @Nullable Range used) {
    if (used == null) {
      return layout.origin.line(row.line) + " (" + quote(row.text(row.first)) + ")";
    }
    int column = layout.origin.inFile(row.first) < used.left() ? row.first : row.last;
    return layout.origin.cell(row.line, column) + " (" + quote(row.text(column)) + ")";
  }
}
