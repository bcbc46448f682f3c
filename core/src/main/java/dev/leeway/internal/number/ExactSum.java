package dev.leeway.internal.number;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * A sum of doubles with no rounding. Two doubles hold most sums; what they lose is kept as parts
 * that do not overlap, the smallest first.
 */
public final class ExactSum {
  private static final double[] NO_PARTS = {};

  private double head;
  private double tail;
  private double[] parts = NO_PARTS;
  private int count;

  /** Adds a value. The sum must stay within the range of doubles. */
  public void add(double value) {
    double lostByHead = lostIn(head, value);
    head += value;
    double lostByTail = lostIn(tail, lostByHead);
    tail += lostByHead;
    if (lostByTail != 0) {
      addPart(lostByTail);
    }
  }

  /** What rounding takes from a sum, exactly. */
  private static double lostIn(double left, double right) {
    double sum = left + right;
    double rightAsAdded = sum - left;
    return (left - (sum - rightAsAdded)) + (right - rightAsAdded);
  }

  private void addPart(double value) {
    double carry = value;
    int kept = 0;
    for (int index = 0; index < count; index++) {
      double lost = lostIn(carry, parts[index]);
      carry += parts[index];
      if (lost != 0) {
        parts[kept++] = lost;
      }
    }
    if (kept == parts.length) {
      parts = Arrays.copyOf(parts, 2 * kept + 2);
    }
    parts[kept] = carry;
    count = kept + 1;
  }

  /** The double nearest to the sum. */
  public double value() {
    if (count == 0) {
      return head + tail;
    }
    ExactSum all = new ExactSum();
    all.parts = parts.clone();
    all.count = count;
    all.addPart(tail);
    all.addPart(head);
    return all.valueOfParts();
  }

  private double valueOfParts() {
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
    BigDecimal sum = new BigDecimal(head).add(new BigDecimal(tail));
    for (int index = 0; index < count; index++) {
      sum = sum.add(new BigDecimal(parts[index]));
    }
    return sum;
  }
}
