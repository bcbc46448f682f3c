package dev.leeway.io.write.report.workbook;

import dev.leeway.io.write.wording.DisplayWidth;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Visible;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A worksheet that is filled line by line, under a frozen line of headings. */
final class Sheet {
  static final int MOST_LINES = Worksheet.MAX_ROWS - 1;
  static final int MOST_COLUMNS = Worksheet.MAX_COLS - 1;

  private static final String HEADING_FILL = "E7EAEE";
  private static final String PLAN_FILL = "FFE0A3";
  private static final String TEXT_FORMAT = "@";
  private static final int LONGEST_TEXT = 32_767;
  private static final int NARROWEST = 11;
  private static final int WIDEST = 60;
  private static final int WRAPPED_WIDTH = 56;
  private static final double LINE_HEIGHT = 15;
  private static final int FONT_SIZE = 11;
  private static final int COLUMNS_ON_A_PAGE = 12;
  private static final int CELLS_HELD = 50_000;

  /** Spreadsheets read _x0041_ as the letter A unless its underscore is escaped in turn. */
  private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x[0-9A-Fa-f]{4}_)");

  private final Worksheet sheet;
  private final int[] widths;
  private final boolean[] setRight;
  private final boolean streaming;
  private boolean laidOut;
  private int line;
  private int column;
  private int cellsHeld;

  /**
   * Adds a sheet to the workbook.
   *
   * @param labelColumns how many columns stay in view
   * @param streaming whether lines go to the file as they come; only one open sheet may do so
   */
  Sheet(Workbook book, String name, List<String> headings, int labelColumns, boolean streaming)
      throws IOException {
    this.streaming = streaming;
    sheet = book.newWorksheet(name);
    widths = new int[headings.size()];
    setRight = new boolean[headings.size()];
    sheet.freezePane(labelColumns, 1);
    if (headings.size() <= COLUMNS_ON_A_PAGE) {
      sheet.setFitToPage(true);
      sheet.fitToHeight((short) 0);
    }
    for (String heading : headings) {
      heading(heading);
    }
  }

  /** Starts the next line. */
  Sheet line() throws IOException {
    if (line == MOST_LINES) {
      throw new IOException(tooManyLines());
    }
    cellsHeld += column;
    if (streaming && cellsHeld > CELLS_HELD) {
      layOut();
      sheet.flush();
      cellsHeld = 0;
    }
    line++;
    column = 0;
    return this;
  }

  static String tooManyLines() {
    return "a sheet holds at most " + Numbers.count(MOST_LINES) + " lines; write .csv or .json";
  }

  /** A label at the head of a row or column. */
  Sheet heading(String text) {
    sheet
        .style(line, column)
        .bold()
        .fontSize(FONT_SIZE)
        .fillColor(HEADING_FILL)
        .format(TEXT_FORMAT)
        .verticalAlignment("top")
        .set();
    return text(text);
  }

  /** Text, which is stored as a string and so never runs as a formula. */
  Sheet text(String text) {
    String visible = Visible.text(text);
    widths[column] = Math.max(widths[column], DisplayWidth.of(visible));
    if (visible.length() > LONGEST_TEXT) {
      visible = visible.substring(0, visible.offsetByCodePoints(LONGEST_TEXT, -1));
    }
    if (visible.contains("_x")) {
      visible = LIKE_AN_ESCAPE.matcher(visible).replaceAll("_x005F_");
    }
    sheet.value(line, column++, visible);
    return this;
  }

  /** A sentence, which wraps within its column. */
  Sheet prose(String text) {
    // Not every spreadsheet fits a row's height to its text when it opens a file.
    int lines = 1 + DisplayWidth.of(text) / WRAPPED_WIDTH;
    if (lines > 1) {
      sheet.rowHeight(line, Math.min(Worksheet.MAX_ROW_HEIGHT, lines * LINE_HEIGHT));
    }
    sheet.style(line, column).wrapText(true).verticalAlignment("top").set();
    return text(text);
  }

  /** A number; a spreadsheet has none for infinity, so that is a sign. NaN leaves a gap. */
  Sheet number(double value) {
    setRight[column] = true;
    if (Double.isNaN(value)) {
      column++;
    } else if (Double.isInfinite(value)) {
      sheet.style(line, column).horizontalAlignment("right").set();
      sheet.value(line, column++, value > 0 ? "∞" : "-∞");
    } else {
      sheet.value(line, column++, value);
    }
    return this;
  }

  /** "yes" or "no", set like a number so that it keeps clear of the one before. */
  Sheet answer(boolean yes) {
    setRight[column] = true;
    sheet.style(line, column).horizontalAlignment("right").set();
    return text(yes ? "yes" : "no");
  }

  /** A number in a column of sentences, where it would be lost at the right edge. */
  Sheet figure(double value) {
    number(value);
    sheet.style(line, column - 1).horizontalAlignment("left").set();
    return this;
  }

  /** Marks the next cell as part of the plan, if it is. */
  Sheet inPlan(boolean assigned) {
    if (assigned) {
      sheet.style(line, column).bold().fontSize(FONT_SIZE).fillColor(PLAN_FILL).set();
    }
    return this;
  }

  /** Keeps the next cell's text clear of a number before it. */
  Sheet indented() {
    sheet.style(line, column).horizontalAlignment("left").indent(1).set();
    sheet.style(0, column).horizontalAlignment("left").indent(1).set();
    return this;
  }

  /** Leaves the cells before the given column empty. */
  Sheet at(int nextColumn) {
    column = nextColumn;
    return this;
  }

  void finish() throws IOException {
    layOut();
    sheet.finish();
  }

  /** Widths precede the cells in the file, so those of a long sheet follow from its first lines. */
  private void layOut() {
    for (int at = 0; at < widths.length && !laidOut; at++) {
      sheet.width(at, Math.min(WIDEST, Math.max(NARROWEST, widths[at]) + 3));
      if (setRight[at]) {
        sheet.style(0, at).horizontalAlignment("right").set();
      }
    }
    laidOut = true;
  }
}
