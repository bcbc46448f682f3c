package dev.leeway.io.read.record;

/**
 * What a field holds, packed in a byte so that a large table can keep one for every cell. The low
 * bits are the form; a number's form says what it reveals about the file's decimal mark.
 */
public final class Kind {
  public static final int BLANK = 0;
  public static final int MARK = 1;
  public static final int TEXT = 2;
  public static final int FAULT = 3;

  /** A number that reveals nothing. */
  static final int NEUTRAL = 4;

  /** A whole number from 1 to 999, which a file with thousands separators would write so too. */
  static final int SMALL_WHOLE = 5;

  /** A whole number of 1000 or more without thousands separators. */
  static final int LARGE_WHOLE = 6;

  /** A number that needs the point to be the decimal mark: 1.5, 1,234.5 or 1,234,567. */
  static final int POINT = 7;

  static final int COMMA = 8;

  /** As 1.234, which may be either. Its value is the one with a decimal mark. */
  static final int OPEN_POINT = 9;

  static final int OPEN_COMMA = 10;

  /** As 1.230: open too, but no program that writes 820 in short would keep that last zero. */
  static final int OPEN_POINT_ZERO = 11;

  static final int OPEN_COMMA_ZERO = 12;

  /** A word or a mark to which {@code --value} gave a number, or the infinity that forbids. */
  public static final int WORD = 13;

  /** A duration in whole seconds, as 2:30 or 2:30:00. */
  static final int CLOCK = 14;

  /** A duration with a fraction, as 1:01.30, beside which 59.80 is seconds too. */
  static final int LAP = 15;

  static final int PERCENT = 0x10;

  /** In the first currency that the file names. */
  static final int MONEY = 0x20;

  static final int OTHER_MONEY = 0x40;

  /** It has more digits than a double holds. */
  public static final int ROUNDED = 0x80;

  private Kind() {}

  public static int form(int kind) {
    return kind & 0xf;
  }

  public static boolean isNumber(int kind) {
    return form(kind) >= NEUTRAL;
  }

  /** Whether it is a number as such: no word, duration, percentage or sum of money. */
  public static boolean isPlain(int kind) {
    return isNumber(kind) && form(kind) < WORD && (kind & (PERCENT | MONEY | OTHER_MONEY)) == 0;
  }

  /** Whether the value depends on which mark is the file's decimal mark. */
  public static boolean isOpen(int kind) {
    return form(kind) >= OPEN_POINT && form(kind) <= OPEN_COMMA_ZERO;
  }

  /** The decimal mark under which a field of this kind has the value that was parsed. */
  public static char mark(int kind) {
    int form = form(kind);
    return form == COMMA || form == OPEN_COMMA || form == OPEN_COMMA_ZERO ? ',' : '.';
  }

  /** The form of a number with one mark and no thousands separators that are certain. */
  static int ofDecimal(int mark, int digitsBefore, int digitsAfter, int first, int last) {
    boolean point = mark == '.';
    if (digitsAfter != 3 || digitsBefore < 1 || digitsBefore > 3 || first == '0') {
      return point ? POINT : COMMA;
    }
    if (last == '0') {
      return point ? OPEN_POINT_ZERO : OPEN_COMMA_ZERO;
    }
    return point ? OPEN_POINT : OPEN_COMMA;
  }

  static int ofWhole(double magnitude) {
    if (magnitude == 0) {
      return NEUTRAL;
    }
    return magnitude < 1000 ? SMALL_WHOLE : LARGE_WHOLE;
  }
}
