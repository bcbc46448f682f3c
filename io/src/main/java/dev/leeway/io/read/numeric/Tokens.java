package dev.leeway.io.read.numeric;

import static dev.leeway.io.InputException.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.leeway.io.InputException;
import dev.leeway.io.read.record.DecimalParser;
import dev.leeway.io.read.source.Source;

/**
 * A cursor over text whose fields are separated by blanks. It holds one field at a time, so lines
 * may have any length. Lines and columns count from 1, and a column is a field of its line.
 */
final class Tokens {
  private static final int NO_COMMENTS = -2;
  private static final int END = -1;
  private static final int LONGEST_FIELD = 1024;
  private static final long LONGEST_GAP = 256 << 20;
  private static final int DOS_END_OF_FILE = 0x1a;

  private final String source;
  private final TextBlocks text;
  private final byte[] block = new byte[TextBlocks.BLOCK_BYTES];
  private final byte[] field = new byte[LONGEST_FIELD];
  private int position;
  private int filled;
  private int length;
  private int next;
  private int commentMark = NO_COMMENTS;
  private long gap;
  private long cursorLine = 1;
  private long line = 1;
  private int column;

  Tokens(Source source) {
    this.source = source.name();
    text = new TextBlocks(source);
    advance();
  }

  /** From here on, lines that begin with this character are skipped. */
  void skipComments(int mark) {
    commentMark = mark;
  }

  /** Moves from the end of a line to the first field of the next that has one, if any has. */
  boolean nextLine() {
    while (true) {
      skipBlanks();
      if (next == commentMark) {
        skipRestOfLine();
      }
      if (next == END) {
        return false;
      }
      if (!atLineEnd()) {
        line = cursorLine;
        column = 0;
        return nextInLine();
      }
      boolean afterReturn = next == '\r';
      advance();
      if (afterReturn && next == '\n') {
        advance();
      }
      cursorLine++;
    }
  }

  /** Moves to the next field of this line, if there is one. */
  boolean nextInLine() {
    skipBlanks();
    if (atLineEnd()) {
      return false;
    }
    column++;
    gap = 0;
    length = 0;
    // An endless field is cut short here and refused by whoever asks for its value.
    while (!atLineEnd() && !atBlank() && length < LONGEST_FIELD) {
      field[length++] = (byte) next;
      advance();
    }
    return true;
  }

  void skipRestOfLine() {
    while (!atLineEnd()) {
      advance();
    }
  }

  /** Moves to the next field, on whichever line. */
  boolean next() {
    return nextInLine() || nextLine();
  }

  /** Moves to the next field of this line, which must be there. */
  void require(String what) {
    if (!nextInLine()) {
      String hint = next == END ? "; the file may be truncated" : "";
      throw InputException.at(source, line, column + 1, what + " is missing" + hint);
    }
  }

  /** Refuses any further field on a line of the given form. */
  void requireLineEnd(String form) {
    if (nextInLine()) {
      throw error(quote(text()) + " is one field too many; the line should be: " + form);
    }
  }

  String text() {
    return new String(field, 0, length, UTF_8);
  }

  boolean is(char letter) {
    return length == 1 && field[0] == letter;
  }

  /** The field as a decimal; NaN if it is none. */
  double decimal(DecimalParser parser) {
    return length == LONGEST_FIELD ? Double.NaN : parser.parse(field, 0, length);
  }

  /** The field as a whole number of at most 18 digits; -1 if it is none. */
  long wholeNumber() {
    long number = 0;
    for (int i = 0; i < length; i++) {
      int digit = field[i] - '0';
      if (digit < 0 || digit > 9 || i == 18) {
        return -1;
      }
      number = number * 10 + digit;
    }
    return number;
  }

  /** The field as a count from a header. */
  long count(String what) {
    long count = wholeNumber();
    if (count < 0) {
      throw error(what + " must be a whole number of at most 18 digits, not " + quote(text()));
    }
    return count;
  }

  /** The field, a number from 1 to {@code size}, as an index from 0. */
  int index(String noun, int size) {
    long number = wholeNumber();
    if (number < 1 || number > size) {
      throw error(notAnIndex(noun, quote(text()), size));
    }
    return (int) number - 1;
  }

  static String notAnIndex(String noun, String written, int size) {
    return "the " + noun + " must be a whole number from 1 to " + size + ", not " + written;
  }

  String source() {
    return source;
  }

  long line() {
    return line;
  }

  /** A fault of the current field. */
  InputException error(String cause) {
    return InputException.at(source, line, column, cause);
  }

  /** The fault of a file that holds fewer things than its header promises. */
  InputException truncated(long found, long promised, String things) {
    return InputException.at(
        source,
        line,
        "the file ends after "
            + found
            + " of the "
            + promised
            + " "
            + things
            + " that its header promises; it may be truncated");
  }

  /** The fault of a file that holds more things than its header promises. */
  InputException excess(long promised, String things) {
    return error(
        "there are more " + things + " than the " + promised + " that the header promises");
  }

  private boolean atLineEnd() {
    return next == '\n' || next == '\r' || next == END;
  }

  private boolean atBlank() {
    return next == ' ' || next == '\t' || next == '\f' || next == DOS_END_OF_FILE;
  }

  private void skipBlanks() {
    while (atBlank()) {
      advance();
    }
  }

  private void advance() {
    if (position == filled) {
      refill();
    }
    next = filled == 0 ? END : block[position++] & 0xff;
  }

  private void refill() {
    gap += filled;
    if (gap > LONGEST_GAP) {
      throw InputException.at(
          source, line, "over " + (LONGEST_GAP >> 20) + " MiB of blanks and comments follow");
    }
    position = 0;
    filled = text.read(block);
  }
}
