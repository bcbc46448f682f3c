package dev.leeway.io.read.record.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.Kind;

/** Cuts a line into fields at its spaces, in one of three ways. Quotes keep words together. */
final class WordCutter {
  enum Style {
    /** Any space separates. */
    WORDS,
    /** Any space separates, except between the words that start a line of numbers. */
    LABEL_AND_WORDS,
    /** It takes two spaces to separate. */
    WIDE_GAPS
  }

  private final CellParser parser = new CellParser();

  Fields cut(String line, Style by) {
    byte[] bytes = line.getBytes(UTF_8);
    Fields cells = new Fields();
    cells.startIn(bytes, 0, false);
    cut(bytes, 0, bytes.length, by, cells);
    return cells;
  }

  void cut(byte[] line, int from, int to, Style by, Fields into) {
    int at = skipSpaces(line, from, to);
    if (by == Style.LABEL_AND_WORDS) {
      int labelEnd = endOfLabel(line, at, to);
      if (labelEnd > at) {
        into.add(at, labelEnd);
        at = skipSpaces(line, labelEnd, to);
      }
    }
    while (at < to) {
      if (by != Style.WIDE_GAPS && into.size() > 1 && to - from > TextRecords.LONG_LINE) {
        at = skipSpaces(line, parser.addNumbers(line, at, to, ' ', into), to);
        if (at >= to) {
          return;
        }
      }
      int end = line[at] == '"' ? closingQuote(line, at, to) : at;
      if (end > at) {
        into.add(at + 1, end++);
      } else {
        end = endOfWord(line, at, to);
        while (by == Style.WIDE_GAPS && end + 1 < to && line[end] == ' ' && line[end + 1] != ' ') {
          end = endOfWord(line, end + 1, to);
        }
        into.add(at, end);
      }
      at = skipSpaces(line, end, to);
    }
  }

  /** The end of the words without digits that come before a cost; {@code from} if none do. */
  private int endOfLabel(byte[] line, int from, int to) {
    int labelEnd = from;
    int at = from;
    while (at < to && line[from] != '"') {
      int end = endOfWord(line, at, to);
      String word = new String(line, at, end - at, UTF_8);
      if (isCost(word) && (at > from || parser.parse(word) != Kind.MARK)) {
        return hasDigit(line, at, to) ? labelEnd : from;
      }
      if (at > from && (at > labelEnd + 1 || hasDigit(line, at, end))) {
        return isCost(new String(line, lastWord(line, at, to), to - lastWord(line, at, to), UTF_8))
            ? labelEnd
            : from;
      }
      labelEnd = end;
      at = skipSpaces(line, end, to);
    }
    return from;
  }

  private static boolean hasDigit(byte[] line, int from, int to) {
    for (int at = from; at < to; at++) {
      if (line[at] >= '0' && line[at] <= '9') {
        return true;
      }
    }
    return false;
  }

  private static int lastWord(byte[] line, int from, int to) {
    int at = to;
    while (at > from && isSpace(line[at - 1])) {
      at--;
    }
    while (at > from && !isSpace(line[at - 1])) {
      at--;
    }
    return at;
  }

  private static int closingQuote(byte[] line, int opening, int to) {
    for (int at = opening + 1; at < to; at++) {
      if (line[at] == '"' && (at + 1 == to || isSpace(line[at + 1]))) {
        return at;
      }
    }
    return opening;
  }

  private static int endOfWord(byte[] line, int from, int to) {
    int at = from;
    while (at < to && !isSpace(line[at])) {
      at++;
    }
    return at;
  }

  private static int skipSpaces(byte[] line, int from, int to) {
    int at = from;
    while (at < to && isSpace(line[at])) {
      at++;
    }
    return at;
  }

  private static boolean isSpace(byte c) {
    return c == ' ' || c == '\t';
  }

  int costs(String line) {
    Fields words = cut(line, Style.WORDS);
    int costs = 0;
    for (int i = 0; i < words.size(); i++) {
      costs += isCost(words, i) ? 1 : 0;
    }
    return costs;
  }

  boolean isCost(Fields fields, int field) {
    int kind = parser.parse(fields, field);
    return Kind.isNumber(kind) || kind == Kind.MARK;
  }

  boolean isCost(String word) {
    int kind = parser.parse(word.strip());
    return Kind.isNumber(kind) || kind == Kind.MARK;
  }
}
