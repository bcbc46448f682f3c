package dev.leeway.internal.number;

import java.math.BigDecimal;
import java.util.Arrays;

/** A sum of doubles with no rounding, kept as parts that do not overlap, the smallest first. */
public final class ExactSum {
  private double[] parts = new double[4];
  private int count;

  /** Adds a value. The sum must stay within the range of doubles. */
  public void add(double value) {
    double carry = value;
    int kept = 0;
    for (int index = 0; index < count; index++) {
      double part = parts[index];
      double sum = carry + part;
      double partAsAdded = sum - carry;
      double lost = (carry - (sum - partAsAdded)) + (part - partAsAdded);
      if (lost != 0) {
        parts[kept++] = lost;
      }
      carry = sum;
    }
    if (kept == parts.length) {
      parts = Arrays.copyOf(parts, 2 * kept);
    }
    parts[kept] = carry;
    count = kept + 1;
  }

  /** The double nearest to the sum. */
  public double value() {
    double sum = 0;
    for (int index = count - 1; index >= 0; index--) {
      double next = sum + parts[index];
      double lost = parts[index] - (next - sum);
      if (lost != 0) {
        // The smaller parts matter only when this sum lies exactly half way between two doubles.
        boolean halfWay = (next + 2 * lost) - next == 2 * lost;
        boolean pushedOver = index > 0 && (parts[index - 1] < 0) == (lost < 0);
        return halfWay && pushedOver ? next + 2 * lost : next;
      }
      sum = next;
    }
    return sum;
  }

  public BigDecimal exact() {
    BigDecimal sum = BigDecimal.ZERO;
    for (int index = 0; index < count; index++) {
      sum = sum.add(new BigDecimal(parts[index]));
    }
    return sum;
  }
}
