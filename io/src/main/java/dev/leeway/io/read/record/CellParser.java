package dev.leeway.io.read.record;

import dev.leeway.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a field holds. Plain numbers are read from the bytes, with no string made; all else
 * goes through {@link #parse(String)}, which gives the same result for them. For one thread.
 */
public final class CellParser {
  private final DecimalParser decimals = new DecimalParser();
  private @Nullable String currency;
  private double value;

  /** The last field's number or, for a {@link Kind#MARK}, its index among the {@link Marks}. */
  public double value() {
    return value;
  }

  /** How far the last field, if {@link Kind#ROUNDED}, may be from its value. */
  public double loss() {
    return decimals.lastLoss();
  }

  /** The {@link Kind} of a field. */
  public int parse(Fields fields, int field) {
    int from = fields.from(field);
    int to = fields.to(field);
    if (from == to) {
      value = Marks.BLANK;
      return Kind.BLANK;
    }
    Fields.Type type = fields.type(field);
    if (type == Fields.Type.FAULT) {
      return Kind.FAULT;
    }
    int kind = scan(fields.bytes(), from, to, ',');
    if (kind == Kind.TEXT || decimals.end() < to) {
      return parse(fields.text(field));
    }
    // A stored whole number is as one written in short; a stored fraction reveals nothing.
    boolean silent = type == Fields.Type.NUMBER && Kind.form(kind) != Kind.SMALL_WHOLE;
    return silent ? Kind.NEUTRAL | roundedFlag() : kind;
  }

  /**
   * Splits and parses in one pass: adds fields to a record for as long as they are plain numbers.
   *
   * @return where the first other field starts, or {@code end + 1} if there is none
   */
  public int addNumbers(byte[] line, int from, int end, char separator, Fields into) {
    char otherMark = separator == ',' ? '.' : ',';
    int at = from;
    boolean unlikeNumbers = ".eE+-".indexOf(separator) < 0;
    while (at < end && unlikeNumbers) {
      int next = addNumber(line, at, end, separator, otherMark, into);
      if (next == at) {
        break;
      }
      at = next;
    }
    return at;
  }

  private int addNumber(
      byte[] line, int from, int end, char separator, char otherMark, Fields into) {
    int start = from;
    while (start < end && line[start] == ' ') {
      start++;
    }
    int kind = scan(line, start, end, otherMark);
    int stop = decimals.end();
    if (kind == Kind.TEXT || (stop < end && line[stop] != separator)) {
      return from;
    }
    into.addNumber(start, stop, kind, value, decimals.lastLoss());
    return stop + 1;
  }

  /** The kind of the plain number that the bytes start with, or {@link Kind#TEXT}. */
  private int scan(byte[] text, int from, int to, char otherMark) {
    value = decimals.scan(text, from, to, otherMark);
    double magnitude = Math.abs(value);
    if (!(magnitude <= Double.MAX_VALUE)) {
      return Kind.TEXT;
    }
    int mark = decimals.mark();
    if (mark < 0) {
      return (decimals.hadExponent() ? Kind.NEUTRAL : Kind.ofWhole(magnitude)) | roundedFlag();
    }
    int end = decimals.end();
    boolean point = text[mark] == '.';
    if (!point && (mark + 1 == end || text[mark + 1] > '9')) {
      return Kind.TEXT;
    }
    if (end - mark != 4 || decimals.hadExponent()) {
      return (point ? Kind.POINT : Kind.COMMA) | roundedFlag();
    }
    int start = text[from] == '-' || text[from] == '+' ? from + 1 : from;
    return Kind.ofDecimal(text[mark], mark - start, 3, text[start], text[end - 1]) | roundedFlag();
  }

  /** The {@link Kind} of a field's text. */
  public int parse(String text) {
    int mark = Marks.indexOf(text);
    if (mark >= 0) {
      value = mark;
      return mark == Marks.BLANK ? Kind.BLANK : Kind.MARK;
    }
    WrittenNumber number = WrittenNumber.parse(text);
    if (number == null) {
      return isSpreadsheetError(text) ? Kind.FAULT : Kind.TEXT;
    }
    value = decimals.parse(number.plain());
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? Kind.TEXT : Kind.FAULT;
    }
    int kind = number.kind() | roundedFlag();
    if (number.currency().isEmpty()) {
      return kind;
    }
    if (currency == null) {
      currency = number.currency();
    }
    return kind | (currency.equals(number.currency()) ? Kind.MONEY : Kind.OTHER_MONEY);
  }

  private int roundedFlag() {
    return decimals.lastLoss() > 0 ? Kind.ROUNDED : 0;
  }

  /** As #N/A, #DIV/0!, #NAME? or the #### of a narrow column, in any language. */
  private static boolean isSpreadsheetError(String text) {
    return text.length() > 2
        && text.charAt(0) == '#'
        && text.indexOf(' ') < 0
        && (text.endsWith("!")
            || text.endsWith("?")
            || text.endsWith("##")
            || text.charAt(2) == '/');
  }

  /** Why a {@link Kind#TEXT} or {@link Kind#FAULT} is no cost. */
  public static String cause(int kind, String text) {
    String quoted = InputException.quote(text);
    if (kind == Kind.TEXT) {
      return quoted + " is not a number; to forbid the pair, write x or leave the cell blank";
    }
    if (WrittenNumber.parse(text) != null) {
      return quoted + " is beyond the range of numbers, which ends near 1.8e308";
    }
    return text.startsWith("#") ? "it holds the spreadsheet error " + quoted : text;
  }
}
