package dev.leeway.internal.number;

import java.math.BigDecimal;
import java.util.Arrays;

/** An exact sum of any number of working numbers, read as the true value that it stands for. */
public final class Total {
  private static final long[] NO_UNITS = {};

  private final Encoding encoding;
  private final ExactSum ordinary = new ExactSum();
  private final long[] fillerUnits;

  public Total(Encoding encoding) {
    this.encoding = encoding;
    fillerUnits = encoding.hasFillers() ? new long[encoding.standIns().length] : NO_UNITS;
  }

  public void add(double working) {
    add(working, 1);
  }

  /** Adds a working number many times over. */
  public void add(double working, long times) {
    double rest = working;
    for (int tier = 0; tier < fillerUnits.length; tier++) {
      double standIn = encoding.standIns()[tier].working();
      double units = Math.rint(rest / standIn);
      fillerUnits[tier] += ((long) units) * times;
      rest -= units * standIn;
    }
    double product = rest * (double) times;
    ordinary.add(product);
    if (times > 1) {
      ordinary.add(Math.fma(rest, (double) times, -product));
    }
  }

  /** The nearest finite double. */
  public double value() {
    if (!holdsFillers()) {
      double sum = ordinary.value();
      if (encoding.scale() == 1 || (encoding.isDecimal() && Math.abs(sum) < 0x1p53)) {
        return sum / encoding.scale();
      }
    }
    return Decimals.nearestFinite(exact());
  }

  /** Whether the sum is beyond the range of doubles. */
  public boolean overflows() {
    return Math.abs(value()) == Double.MAX_VALUE && Decimals.overflows(exact());
  }

  /** Whether another sum holds just as many fillers of each tier. */
  public boolean hasSameFillers(Total other) {
    return Arrays.equals(fillerUnits, other.fillerUnits);
  }

  private boolean holdsFillers() {
    for (long units : fillerUnits) {
      if (units != 0) {
        return true;
      }
    }
    return false;
  }

  public BigDecimal exact() {
    BigDecimal sum = ordinary.exact().divide(new BigDecimal(encoding.scale()));
    for (int tier = 0; tier < fillerUnits.length; tier++) {
      BigDecimal unit = encoding.standIns()[tier].exact();
      sum = sum.add(unit.multiply(BigDecimal.valueOf(fillerUnits[tier])));
    }
    return sum;
  }
}
