package dev.leeway.io.read.layout.matrix;

import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.CellValues;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Preview;
import dev.leeway.io.read.source.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The cells of one text or sheet, before anything is known about the table in them. */
public final class Grid {
  /** Numbers may be labels, such as 007, so the first ones keep their text. */
  private static final int CELLS_WITH_TEXT = 4_000;

  /** Later only a row's first cells do. */
  private static final int LEADING_CELLS = 2;

  private static final int BYTES_PER_ROW = 250;
  private static final int BYTES_PER_TEXT = 56;
  private static final long CELLS_PER_CHECK = 1 << 14;

  private static final int MOST_SHARED_TEXTS = 4_000;
  private static final int LONGEST_SHARED_TEXT = 100;

  private final Preview records;
  private final CellValues values;

  /** A table of words repeats a few of them, which its rows then share. */
  private final Map<String, String> sharedTexts = new HashMap<>();

  private final CellParser parser = new CellParser();
  final List<Row> rows = new ArrayList<>();
  private boolean gap;
  private boolean lastHadTypos;
  private long cells;
  private long textBytes;
  private long nextCheck = CELLS_PER_CHECK;
  private int widest;

  /** Reads all the records of a sheet. */
  public Grid(Preview records, CellValues values) {
    this.records = records;
    this.values = values;
    while (records.next()) {
      add();
    }
    adoptSpelled();
  }

  Preview sheet() {
    return records;
  }

  /** Ranks and times in a line or two may be headings; in most lines, they are the costs. */
  private void adoptSpelled() {
    long spelled = rows.stream().filter(Row::hasLaterSpelled).count();
    long plain = rows.stream().filter(row -> row.numbers > 0 && !row.hasLaterSpelled()).count();
    for (int i = 0; spelled > 1 && spelled > plain && i < rows.size(); i++) {
      Row row = rows.get(i);
      for (int column = 0; column < row.spelled.length; column++) {
        row.adoptSpelled(column);
      }
      row.amongTypos = false;
      row.summarize();
    }
  }

  Origin origin() {
    return records.origin();
  }

  /** Adds the current record. */
  private void add() {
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
    if (row.filled == 0) {
      gap = true;
      return;
    }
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
        kind = kind == Kind.TEXT ? parseText(fields, row, column) : kind;
      }
      boolean mayBeLabel = kind != Kind.BLANK && (filled++ < LEADING_CELLS || column < withText);
      if (kind == Kind.TEXT || kind == Kind.WORD) {
        continue;
      }
      if (mayBeLabel || kind == Kind.FAULT) {
        keepText(row, column, fields.text(column));
      } else if (!parsed && kind >= Kind.ROUNDED) {
        row.loss = Math.max(row.loss, parser.loss());
      }
    }
  }

  /** Keeps a text, and returns its kind. Merged cells repeat costs, but no labels or titles. */
  private int parseText(Fields fields, Row row, int column) {
    String text = fields.text(column);
    int spelled = values.parse(fields, column, text);
    if (spelled == Kind.TEXT && fields.isCopy(column)) {
      row.kinds[column] = Kind.BLANK;
      return Kind.BLANK;
    }
    keepText(row, column, text);
    if (spelled == Kind.WORD) {
      row.kinds[column] = Kind.WORD;
      row.values[column] = values.value();
    } else if (spelled != Kind.TEXT) {
      row.keepSpelled(column, spelled, values.value());
    }
    return row.kind(column);
  }

  private void keepText(Row row, int column, String text) {
    boolean room = sharedTexts.size() < MOST_SHARED_TEXTS && text.length() <= LONGEST_SHARED_TEXT;
    String shared = room ? sharedTexts.putIfAbsent(text, text) : sharedTexts.get(text);
    row.keepText(column, shared != null ? shared : text);
    textBytes += shared != null ? Long.BYTES : BYTES_PER_TEXT + 2L * text.length();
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
