package dev.leeway.io.write.wording;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  /** Two decimals of at most this many digits never round to the same double. */
  private static final double FIFTEEN_DIGITS = 1e15;

  private static final int MOST_PLAIN_DIGITS = 16;
  private static final int MOST_LEADING_ZEROS = 5;
  private static final int READABLE_DECIMALS = 4;
  private static final int FEW_DECIMALS = 6;
  private static final double FEW_DECIMALS_SCALE = 1e6;

  private Numbers() {}

  /** The shortest decimal that reads back as the given finite value: 199, 0.3, 1e18. */
  public static String shortest(double value) {
    double size = Math.abs(value);
    if (size < FIFTEEN_DIGITS && value == (long) value) {
      return Long.toString((long) value);
    }
    double scaled = Math.rint(size * FEW_DECIMALS_SCALE);
    if (scaled < FIFTEEN_DIGITS && scaled / FEW_DECIMALS_SCALE == size) {
      String digits = Long.toString((long) scaled);
      return layOut(value < 0, digits, digits.length() - FEW_DECIMALS);
    }
    // Double.toString gives a digit too many for some values before Java 19.
    return layOut(value < 0, NumberOutput.toString(size, true));
  }

  /** The value rounded to some significant digits, though never within its whole part. */
  public static String rounded(double value, int digits) {
    BigDecimal decimal = decimal(value);
    int whole = decimal.precision() - decimal.scale();
    int kept = whole > MOST_PLAIN_DIGITS ? digits : Math.max(digits, whole);
    BigDecimal near = decimal.round(new MathContext(kept));
    String text = near.unscaledValue().abs().toString();
    return value == 0 ? "0" : layOut(value < 0, text, text.length() - near.scale());
  }

  /**
   * The value as a person wants to read it: in full if it has few decimals, and otherwise to some
   * significant digits, though to the hundredth at least.
   */
  public static String readable(double value, int digits) {
    BigDecimal decimal = decimal(value);
    int whole = decimal.precision() - decimal.scale();
    if (whole > MOST_PLAIN_DIGITS) {
      return rounded(value, digits);
    }
    return decimal.scale() <= READABLE_DECIMALS
        ? shortest(value)
        : rounded(value, Math.max(digits, whole + 2));
  }

  /** A multiple of a finite value as the decimal that it prints as: 3 times 0.1 is 0.3. */
  public static double product(double value, long factor) {
    return finite(decimal(value).multiply(BigDecimal.valueOf(factor)));
  }

  /** The difference of two finite values as the decimals that they print as: 0.3 - 0.1 is 0.2. */
  public static double difference(double value, double subtrahend) {
    return finite(decimal(value).subtract(decimal(subtrahend)));
  }

  /** A count with its thousands set apart: 99,969. */
  public static String count(long count) {
    StringBuilder text = new StringBuilder(Long.toString(count));
    for (int place = text.length() - 3; place > 0; place -= 3) {
      text.insert(place, ',');
    }
    return text.toString();
  }

  /** A count with its noun, which takes an "s" in the plural: 1 row, 2 rows. */
  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** 1st, 2nd, 3rd, 11th. */
  public static String ordinal(int number) {
    int last = number / 10 % 10 == 1 ? 0 : number % 10;
    return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }

  private static double finite(BigDecimal value) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value.doubleValue()));
  }

  private static BigDecimal decimal(double value) {
    return new BigDecimal(shortest(value));
  }

  private static String layOut(boolean negative, String javaText) {
    int point = javaText.indexOf('.');
    int mark = javaText.indexOf('E');
    int end = mark < 0 ? javaText.length() : mark;
    int exponent = mark < 0 ? 0 : Integer.parseInt(javaText, mark + 1, javaText.length(), 10);
    String digits = javaText.substring(0, point).concat(javaText.substring(point + 1, end));
    int zeros = 0;
    while (digits.charAt(zeros) == '0') {
      zeros++;
    }
    return layOut(negative, digits.substring(zeros), point + exponent - zeros);
  }

  /** Writes 0.{@code digits} times ten to the power {@code point}; the first digit is not 0. */
  private static String layOut(boolean negative, String digits, int point) {
    int length = digits.length();
    while (digits.charAt(length - 1) == '0') {
      length--;
    }
    StringBuilder text = new StringBuilder(26).append(negative ? "-" : "");
    if (point > MOST_PLAIN_DIGITS || point < -MOST_LEADING_ZEROS) {
      text.append(digits.charAt(0)).append(length > 1 ? "." : "").append(digits, 1, length);
      text.append('e').append(point - 1);
    } else if (point <= 0) {
      text.append("0.").append("0".repeat(-point)).append(digits, 0, length);
    } else if (point >= length) {
      text.append(digits, 0, length).append("0".repeat(point - length));
    } else {
      text.append(digits, 0, point).append('.').append(digits, point, length);
    }
    return text.toString();
  }
}
