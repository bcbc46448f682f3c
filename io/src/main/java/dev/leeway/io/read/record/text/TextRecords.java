package dev.leeway.io.read.record.text;

import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Records;
import dev.leeway.io.read.source.Limits;
import dev.leeway.io.read.source.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The records of a text table. Plain lines are split in place; intricate quoting is FastCSV's. */
public final class TextRecords implements Records {
  private static final int SAMPLE = 1 << 16;

  /**
   * The numbers of a longer line, past the fields that may be labels, are parsed as it is split.
   */
  static final int LONG_LINE = 200;

  private final CellParser parser = new CellParser();
  private final Lines lines;
  private final Origin origin;
  private final Fields fields = new Fields();
  private final @Nullable AlignedText aligned;
  private @Nullable QuotedRecords quoted;

  /** Reads the start of the text to find its layout; guesses are reported in the notes. */
  public TextRecords(Source source, ReadOptions options, List<String> notes) {
    lines = new Lines(source, options.encoding(), notes);
    List<String> preview = lines.preview();
    char separator = preview.isEmpty() ? 0 : Separators.declared(preview.get(0));
    if (separator != 0) {
      do {
        lines.next();
      } while (lines.from() == lines.to());
    }
    Character given = options.separator();
    if (given != null) {
      separator = given;
    } else if (separator == 0) {
      separator = Separators.guess(preview, source.extension());
      if (separator == ' ' && String.join("", preview).indexOf(',') >= 0) {
        notes.add("Read the columns as separated by spaces, not commas; --separator sets that.");
      }
    }
    origin = Origin.ofText(source.name(), separator);
    aligned = separator == ' ' ? new AlignedText(preview) : null;
  }

  /** Whether the text starts as UTF-8 does, so that it needs no other encoding. */
  public static boolean seemsUtf8(Source source) {
    byte[] start = source.peek(SAMPLE);
    return Encodings.isMostlyUtf8(start, 0, start.length);
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public Fields fields() {
    return fields;
  }

  @Override
  public double shareRead() {
    return lines.shareRead();
  }

  @Override
  public boolean next() {
    boolean afterGap = false;
    for (int passed = 0; lines.next(); passed++) {
      if (passed > Limits.MAX_EMPTY_LINES) {
        throw origin.fault(
            lines.number(),
            "the last "
                + Problems.count(Limits.MAX_EMPTY_LINES, "line")
                + " are empty, which is the limit");
      }
      if (isEmpty(lines.bytes(), lines.from(), lines.to())) {
        afterGap = true;
      } else if (!isRule(lines.bytes(), lines.from(), lines.to())) {
        split(afterGap);
        return true;
      }
    }
    return false;
  }

  private boolean isEmpty(byte[] line, int from, int to) {
    for (int at = from; at < to; at++) {
      if (line[at] != ' ' && line[at] != origin.separator()) {
        return false;
      }
    }
    return true;
  }

  private void split(boolean afterGap) {
    fields.startIn(lines.bytes(), lines.number(), afterGap);
    if (aligned != null) {
      aligned.split(lines.bytes(), lines.from(), lines.to(), fields);
    } else if (origin.separator() >= 0x80 || !splitPlain()) {
      if (quoted == null) {
        quoted = new QuotedRecords(lines, origin);
      }
      fields.start(lines.number(), afterGap);
      quoted.read(fields);
    }
  }

  /** Splits a line whose quotes, if any, just enclose whole fields. False for any other line. */
  private boolean splitPlain() {
    byte[] line = lines.bytes();
    int end = lines.to();
    int separator = origin.separator();
    int at = lines.from();
    boolean isLong = end - at > LONG_LINE;
    while (true) {
      if (isLong && fields.size() > 1) {
        at = parser.addNumbers(line, at, end, origin.separator(), fields);
        if (at > end) {
          return true;
        }
      }
      int start = at;
      while (at < end && line[at] != separator && line[at] != '"') {
        at++;
      }
      if (at == end || line[at] == separator) {
        fields.add(start, at);
      } else {
        at = at == start ? addQuoted(line, start, end) : -1;
      }
      if (at < 0 || at == end) {
        return at == end;
      }
      at++;
    }
  }

  /** The place after the closing quote, or -1 unless the field ends there. */
  private int addQuoted(byte[] line, int opening, int end) {
    int closing = opening + 1;
    while (closing < end && line[closing] != '"') {
      closing++;
    }
    if (closing == end || (closing + 1 < end && line[closing + 1] != origin.separator())) {
      return -1;
    }
    fields.add(opening + 1, closing);
    return closing + 1;
  }

  /** A drawn line, as the |---|---| of Markdown or the ----- under a printed heading. */
  private static boolean isRule(byte[] line, int from, int to) {
    boolean drawn = false;
    for (int at = from; at < to; at++) {
      int c = line[at];
      if (c == '-' || c == '=') {
        drawn |= at > from && line[at - 1] == c;
      } else if (c != '|' && c != '+' && c != ':' && c != ' ') {
        return false;
      }
    }
    return drawn;
  }
}
