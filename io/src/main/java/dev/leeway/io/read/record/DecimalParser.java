package dev.leeway.io.read.record;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;

/**
 * Parses plain decimals such as {@code -12.5e3} to the nearest double, and keeps track of digits
 * that a double could not hold. For one thread.
 */
public final class DecimalParser {
  /** Every decimal of this many digits is the shortest that rounds to its double. */
  private static final int SAFE_DIGITS = 15;

  private static final int DIGITS_IN_64_BITS = 19;
  private static final int LONGEST = 2000;
  private static final double EXACT_INTEGERS = 0x1p53;
  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private int mark;
  private int digitsEnd;
  private int end;
  private double error;
  private double lastLoss;
  private String lastHuge = "";
  private double lastHugeLoss;

  /** A bound on how far any number parsed so far is from its double's shortest decimal. */
  public double error() {
    return error;
  }

  /** As {@link #error()}, for the last number alone. */
  public double lastLoss() {
    return lastLoss;
  }

  /** As {@link #parse(byte[], int, int)}. */
  public double parse(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    return parse(bytes, 0, bytes.length);
  }

  /** The number in the bytes; NaN if they are no plain decimal, infinite if it is out of range. */
  public double parse(byte[] text, int from, int to) {
    double before = error;
    double value = scan(text, from, to, '.');
    if (end == to) {
      return value;
    }
    error = before;
    return Double.NaN;
  }

  /**
   * The number that the bytes start with, or NaN; {@link #end()} tells how far it goes.
   *
   * @param otherMark a decimal mark that is accepted beside the point
   */
  public double scan(byte[] text, int from, int to, char otherMark) {
    boolean negative = from < to && text[from] == '-';
    int start = negative || (from < to && text[from] == '+') ? from + 1 : from;
    int at = start;
    int point = -1;
    long digits = 0;
    for (; at < to; at++) {
      int c = text[at];
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
      } else if ((c == '.' || c == otherMark) && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    mark = point;
    digitsEnd = at;
    end = at;
    lastLoss = 0;
    int count = point < 0 ? at - start : at - start - 1;
    int scale = point < 0 ? 0 : point + 1 - at;
    if (at < to && (text[at] | 0x20) == 'e') {
      scale += exponent(text, to);
    }
    double value;
    if (count > 0 && count <= SAFE_DIGITS && scale <= 0 && -scale < POWERS_OF_TEN.length) {
      // Both operands are exact, so the one rounding gives the nearest double.
      value = scale == 0 ? (double) digits : digits / POWERS_OF_TEN[-scale];
    } else {
      value =
          count == 0 || end - from > LONGEST ? Double.NaN : longValue(text, start, digits, scale);
    }
    return negative ? 0 - value : value;
  }

  /** Where the last number ended. */
  public int end() {
    return end;
  }

  /** Where the last number had its decimal mark, or -1. */
  public int mark() {
    return mark;
  }

  public boolean hadExponent() {
    return end > digitsEnd;
  }

  /** Reads on over an exponent, capped far beyond the range of doubles, if digits follow the e. */
  private int exponent(byte[] text, int to) {
    int at = end + 1;
    boolean negative = at < to && text[at] == '-';
    if (negative || (at < to && text[at] == '+')) {
      at++;
    }
    int exponent = 0;
    for (; at < to && text[at] >= '0' && text[at] <= '9'; at++) {
      exponent = Math.min(exponent * 10 + (text[at] - '0'), 1_000_000);
      end = at + 1;
    }
    return negative ? -exponent : exponent;
  }

  private double longValue(byte[] text, int start, long digits, int scale) {
    int first = start;
    while (first < digitsEnd && text[first] <= '0') {
      first++;
    }
    int last = digitsEnd;
    while (last > first && text[last - 1] <= '0') {
      last--;
    }
    int count = digitsEnd - first - (mark > first ? 1 : 0);
    int significant = last - first - (first < mark && mark < last ? 1 : 0);
    double value = Double.NaN;
    if (count <= DIGITS_IN_64_BITS && scale <= 0 && -scale < POWERS_OF_TEN.length) {
      value = quotient(digits, POWERS_OF_TEN[-scale]);
    } else if (count <= SAFE_DIGITS && scale > 0 && scale < POWERS_OF_TEN.length) {
      value = digits * POWERS_OF_TEN[scale];
    }
    if (Double.isNaN(value)) {
      value = JavaDoubleParser.parseDouble(withPoint(text, start));
    }
    boolean safe = significant == 0 || (significant <= SAFE_DIGITS && value >= Double.MIN_NORMAL);
    if (!safe && value <= Double.MAX_VALUE) {
      lastLoss =
          value < 1e15 ? Math.ulp(value) : lossOfHuge(withPoint(text, start), significant, value);
      error = lastLoss > error ? lastLoss : error;
    }
    return value;
  }

  /**
   * The double nearest to an unsigned number over a power of ten, or NaN if it is too near a tie to
   * tell. It spares the common 17 to 19 digits a second reading by the general parser.
   */
  private static double quotient(long digits, double power) {
    if (digits >>> 53 == 0) {
      return digits / power;
    }
    double high = (digits >>> 11) * 0x1p11;
    double rough = high / power;
    // Dekker's product: halves of 26 bits multiply exactly, so the remainder is exact.
    double roughTop = topHalf(rough);
    double powerTop = topHalf(power);
    double product = rough * power;
    double productError =
        (roughTop * powerTop - product)
            + roughTop * (power - powerTop)
            + (rough - roughTop) * powerTop
            + (rough - roughTop) * (power - powerTop);
    double correction = ((high - product) - productError + (digits & 0x7ff)) / power;
    // The correction was rounded twice. If the sum is the same well beyond that, it is the nearest.
    double value = rough + correction * (1 + 0x1p-48);
    return value == rough + correction * (1 - 0x1p-48) ? value : Double.NaN;
  }

  private static double topHalf(double value) {
    double spread = value * (0x1p27 + 1);
    return spread - (spread - value);
  }

  private String withPoint(byte[] text, int start) {
    String written = new String(text, start, end - start, StandardCharsets.ISO_8859_1);
    return mark < 0 ? written : written.replace((char) text[mark], '.');
  }

  /** A filler's spacing would swamp the bound, so measure what a huge number really lost. */
  private double lossOfHuge(String written, int significant, double value) {
    if (!written.equals(lastHuge)) {
      lastHuge = written;
      lastHugeLoss = distanceToShortest(new BigDecimal(written), significant, value);
    }
    return lastHugeLoss;
  }

  private static double distanceToShortest(BigDecimal written, int significant, double value) {
    BigDecimal binary = new BigDecimal(value);
    boolean printedDouble = binary.round(new MathContext(significant)).compareTo(written) == 0;
    if (printedDouble && value > POWERS_OF_TEN[POWERS_OF_TEN.length - 1]) {
      return 0; // As 1.000000000000000020e+30, which is how programs print 1e30 in full.
    }
    BigDecimal shortest = binary;
    for (int digits = 17; digits >= SAFE_DIGITS; digits--) {
      BigDecimal rounded = binary.round(new MathContext(digits));
      if (rounded.doubleValue() == value) {
        shortest = rounded;
      }
    }
    double loss = shortest.subtract(written).abs().doubleValue();
    return loss == 0 ? 0 : value <= EXACT_INTEGERS ? Math.ulp(value) : Math.nextUp(loss);
  }
}
