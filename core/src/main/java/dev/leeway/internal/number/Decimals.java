package dev.leeway.internal.number;

import java.math.BigDecimal;
import java.math.MathContext;

/** Reads doubles as the decimals that people wrote. */
public final class Decimals {
  /** Stands for the places of a value that no exact power of ten makes whole. */
  static final int TOO_MANY_PLACES = 23;

  /** Below this, a scaled value is rounded to the right whole number and leaves room to add. */
  static final double SCALED_LIMIT = 0x1p51;

  private static final double[] POWERS = new double[TOO_MANY_PLACES];

  static {
    POWERS[0] = 1;
    for (int places = 1; places < POWERS.length; places++) {
      POWERS[places] = 10 * POWERS[places - 1];
    }
  }

  private Decimals() {}

  static double powerOfTen(int places) {
    return POWERS[places];
  }

  /** Whether the value is the double nearest to a whole number divided by the scale. */
  static boolean fits(double value, double scale) {
    return Math.rint(value * scale) / scale == value;
  }

  /** The fewest decimal places, not under the given number, that write the value. */
  static int places(double value, int atLeast) {
    int places = atLeast;
    while (places < TOO_MANY_PLACES && !fits(value, POWERS[places])) {
      places++;
    }
    return places;
  }

  /** The shortest decimal that rounds to the value; before JDK 19, toString may give a longer. */
  static BigDecimal shortest(double value) {
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      if (nearest(rounded) == value) {
        return rounded;
      }
    }
  }

  /** The exact value of a double, or of the decimal that it stands for. */
  public static BigDecimal read(double value, boolean asDecimal) {
    if (Math.abs(value) < SCALED_LIMIT) {
      int places = asDecimal || value == Math.rint(value) ? places(value, 0) : TOO_MANY_PLACES;
      if (places < TOO_MANY_PLACES && Math.abs(value) * POWERS[places] < SCALED_LIMIT) {
        return BigDecimal.valueOf(Math.round(value * POWERS[places]), places);
      }
    }
    return asDecimal ? shortest(value) : new BigDecimal(value);
  }

  /** The nearest double, which is infinite beyond their range. */
  private static double nearest(BigDecimal value) {
    return Double.parseDouble(value.toString());
  }

  public static boolean overflows(BigDecimal value) {
    return Double.isInfinite(nearest(value));
  }

  /** The nearest finite double. */
  public static double nearestFinite(BigDecimal value) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, nearest(value)));
  }
}
