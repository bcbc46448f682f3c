package dev.leeway.io.read.layout.matrix;

import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Records;
import dev.leeway.io.read.source.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The cells of one text or sheet, before anything is known about the table in them. */
public final class Grid {
  /** Numbers may be labels, such as 007, so the first ones keep their text. */
  private static final int CELLS_WITH_TEXT = 4_000;

  /** Later only a row's first cells do. */
  private static final int LEADING_CELLS = 2;

  private static final int BYTES_PER_ROW = 250;
  private static final int BYTES_PER_TEXT = 56;
  private static final long CELLS_PER_CHECK = 1 << 14;

  private final Records records;
  private final CellParser parser = new CellParser();
  final List<Row> rows = new ArrayList<>();
  private boolean gap;
  private boolean lastHadTypos;
  private long cells;
  private long textBytes;
  private long nextCheck = CELLS_PER_CHECK;
  private int widest;

  public Grid(Records records) {
    this.records = records;
  }

  Origin origin() {
    return records.origin();
  }

  CellParser parser() {
    return parser;
  }

  /** Adds the current record. */
  public void add() {
    Fields fields = records.fields();
    int width = fields.size();
    while (width > 0 && fields.isBlank(width - 1)) {
      width--;
    }
    gap |= fields.isAfterGap() || width == 0;
    if (width == 0) {
      return;
    }
    boolean keepAll = cells < CELLS_WITH_TEXT;
    cells += width;
    widest = Math.max(widest, width);
    if (cells >= nextCheck) {
      requireRoom();
    }
    int size = origin().sheet() == null ? fields.size() : Integer.MAX_VALUE;
    Row row = new Row(fields.line(), size, gap, width);
    parse(fields, row, keepAll ? Math.min(width, CELLS_WITH_TEXT) : 0);
    row.summarize();
    boolean typos = row.numbers == 0 && row.laterTypos() > 1;
    if (typos && lastHadTypos && !gap) {
      row.amongTypos = true;
      rows.get(rows.size() - 1).amongTypos = true;
    }
    lastHadTypos = typos;
    rows.add(row);
    gap = false;
  }

  private void parse(Fields fields, Row row, int withText) {
    row.plainFrom = fields.copyParsed(row.kinds, row.values);
    row.plainForms = fields.parsedForms();
    row.loss = fields.parsedLoss();
    int filled = 0;
    int end = Math.max(row.plainFrom, withText);
    for (int column = 0;
        column < end || (filled < LEADING_CELLS && column < row.kinds.length);
        column++) {
      int kind = row.kind(column);
      boolean parsed = kind != Kind.BLANK;
      if (!parsed) {
        kind = parser.parse(fields, column);
        row.kinds[column] = (byte) kind;
        row.values[column] = parser.value();
      }
      boolean mayBeLabel = kind != Kind.BLANK && (filled++ < LEADING_CELLS || column < withText);
      if (mayBeLabel || kind == Kind.TEXT || kind == Kind.FAULT) {
        keepText(row, fields, column);
      } else if (!parsed && kind >= Kind.ROUNDED) {
        row.loss = Math.max(row.loss, parser.loss());
      }
    }
  }

  private void keepText(Row row, Fields fields, int column) {
    String text = fields.text(column);
    row.keepText(column, text);
    textBytes += BYTES_PER_TEXT + 2L * text.length();
    nextCheck -= text.length() / 8;
  }

  /** Refuses a table once it outgrows the heap, or sooner if the file's size leaves no doubt. */
  private void requireRoom() {
    nextCheck = cells + CELLS_PER_CHECK;
    long count = rows.size() + 1L;
    long bytes = Limits.tableBytes(1, 0) + cells * 16 + count * BYTES_PER_ROW + textBytes;
    double share = records.shareRead();
    boolean hopeless = cells > 1 << 20 && share > 0 && !Limits.fitsHeap((long) (bytes / share / 4));
    if (cells > Limits.MAX_CELLS) {
      Limits.requireTable(origin().name(), count, widest);
    }
    if (Limits.fitsHeap(bytes) && !hopeless) {
      return;
    }
    if (!(share > 0)) {
      // With no size to go by, a square is the best guess.
      share = Math.min(1, (double) count / widest);
    }
    String what =
        String.format(
            Locale.ROOT,
            "a table of %s and %s %s",
            Problems.count(widest, "column"),
            share < 1 ? "about" : "at least",
            Problems.count(Math.round(count / share), "row"));
    throw Limits.tooLarge(origin().name(), what, (long) (bytes / share));
  }
}
