package dev.leeway.io.read.layout.matrix;

import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Marks;
import dev.leeway.io.read.record.Vocabulary;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One record, parsed: nine bytes a cell, and the text only where it may be needed. */
final class Row {
  final long line;

  /** How many fields were written, blank ones included; unbounded in a sheet. */
  final int size;

  final boolean afterGap;
  final byte[] kinds;
  final double[] values;
  @Nullable String[] texts = new String[0];

  /** The kind that a text would have as a cost, if it is a rank or a duration; its value is set. */
  byte[] spelled = new byte[0];

  /** From this column on all cells are plain numbers, so that no pass need look at them. */
  int plainFrom;

  /** One bit for each form that occurs among those. */
  int plainForms;

  /** The most that a number without a kept text lost to rounding. */
  double loss;

  /** The first and last column that is not blank, and how many are not. */
  int first;

  int last;
  int filled;

  /** Cells that are, or failed to be, numbers. */
  int numbers;

  int words;

  /** Whether it is one of several rows of cells such as "12 km", which is a table too. */
  boolean amongTypos;

  Row(long line, int size, boolean afterGap, int width) {
    this.line = line;
    this.size = size;
    this.afterGap = afterGap;
    kinds = new byte[width];
    values = new double[width];
    plainFrom = width;
  }

  void keepText(int column, String text) {
    if (column >= texts.length) {
      texts = Arrays.copyOf(texts, Math.min(kinds.length, 2 * column + 2));
    }
    texts[column] = text;
  }

  void keepSpelled(int column, int kind, double value) {
    spelled = spelled.length == 0 ? new byte[kinds.length] : spelled;
    spelled[column] = (byte) kind;
    values[column] = value;
  }

  /**
   * Makes a number of a rank or a duration. Such a text is a label until it is seen to be a cost.
   */
  boolean adoptSpelled(int column) {
    boolean adopted = column < spelled.length && spelled[column] != 0 && isText(column);
    if (adopted) {
      kinds[column] = spelled[column];
    }
    return adopted;
  }

  boolean isRank(int column) {
    return column < spelled.length && Kind.isPlain(spelled[column]);
  }

  /** Whether a cell after the first is a rank or a duration. */
  boolean hasLaterSpelled() {
    for (int column = first + 1; column < spelled.length; column++) {
      if (spelled[column] != 0) {
        return true;
      }
    }
    return false;
  }

  /** Counts the cells, once they are all there. */
  void summarize() {
    int blanks = 0;
    int marks = 0;
    int written = 0;
    for (int column = 0; column < plainFrom; column++) {
      byte kind = kinds[column];
      if ((kind & 0xff) <= Kind.TEXT) {
        blanks += kind == Kind.BLANK ? 1 : 0;
        marks += kind == Kind.MARK ? 1 : 0;
        written += kind == Kind.TEXT ? 1 : 0;
      }
    }
    filled = kinds.length - blanks;
    words = written;
    numbers = filled - marks - written;
    first = 0;
    last = kinds.length - 1;
    while (first <= last && kinds[first] == Kind.BLANK) {
      first++;
    }
    while (last >= first && kinds[last] == Kind.BLANK) {
      last--;
    }
  }

  /** This row with every cell outside the columns blank. */
  Row crop(int left, int right, boolean gap) {
    if (left <= first && right >= last && gap == afterGap) {
      return this;
    }
    Row part = new Row(line, size, gap, Math.min(kinds.length, right + 1));
    for (int column = left; column < part.kinds.length; column++) {
      part.kinds[column] = kinds[column];
      part.values[column] = values[column];
    }
    part.texts = texts;
    part.spelled = spelled;
    part.loss = loss;
    part.amongTypos = amongTypos && left <= first;
    part.summarize();
    return part;
  }

  /** This row one column further right. */
  Row shifted() {
    Row moved = new Row(line, size + 1, afterGap, kinds.length + 1);
    System.arraycopy(kinds, 0, moved.kinds, 1, kinds.length);
    System.arraycopy(values, 0, moved.values, 1, kinds.length);
    moved.texts = new String[texts.length + 1];
    System.arraycopy(texts, 0, moved.texts, 1, texts.length);
    moved.summarize();
    return moved;
  }

  int kind(int column) {
    return column >= 0 && column < kinds.length ? kinds[column] & 0xff : Kind.BLANK;
  }

  boolean isBlank(int column) {
    return kind(column) == Kind.BLANK;
  }

  boolean isText(int column) {
    return kind(column) == Kind.TEXT;
  }

  boolean isNumber(int column) {
    return Kind.isNumber(kind(column));
  }

  /** Text that does not look like a mistyped number. */
  boolean isWord(int column) {
    return isText(column) && !Vocabulary.isTypo(text(column));
  }

  boolean hasText(int column) {
    return column < texts.length && texts[column] != null;
  }

  /** The cell as it was written or, for a number whose text was not kept, its value. */
  String text(int column) {
    if (isBlank(column)) {
      return "";
    }
    String text = column < texts.length ? texts[column] : null;
    if (text != null) {
      return text;
    }
    if (kind(column) == Kind.MARK) {
      return Marks.spelling((int) values[column]);
    }
    BigDecimal value = BigDecimal.valueOf(values[column]).stripTrailingZeros();
    String plain = Math.abs(value.scale()) > 20 ? value.toString() : value.toPlainString();
    return plain.replace('.', Kind.mark(kind(column)));
  }

  boolean hasHoles() {
    return filled <= last - first;
  }

  /** Whether the row holds costs, or headings that are all numbers or marks. */
  boolean isData() {
    int laterWords = words - (isText(first) ? 1 : 0);
    if (amongTypos || (numbers > 0 && laterWords <= numbers)) {
      return true;
    }
    if (laterWords == 0) {
      return filled > words;
    }
    int typos = laterTypos();
    return typos == laterWords && (typos == 1 || numbers > 0);
  }

  /** How many cells after the first look like mistyped numbers. */
  int laterTypos() {
    int typos = 0;
    for (int column = first + 1; words > (isText(first) ? 1 : 0) && column <= last; column++) {
      typos += isTypo(column) ? 1 : 0;
    }
    return typos;
  }

  boolean isTypo(int column) {
    return isText(column) && !isWord(column);
  }

  /** As "# moved, as asked", whose commas make cells of it. */
  boolean isComment() {
    String start = text(first);
    return (start.startsWith("# ") || start.startsWith("//")) && numbers == 0;
  }

  /** A name and at most one value, as "Week, 12". */
  boolean isCaption() {
    return (filled <= 2 && last - first <= 1 && isWord(first)) || size == 1;
  }
}
