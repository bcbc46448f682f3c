package dev.leeway.internal.alternative;

import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.number.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** The lower envelope of some plans' totals as lines in t, exactly: one piece each, by rising t. */
public final class Envelope {
  private final List<Line> lines = new ArrayList<>();

  /** A plan in the user's rows and columns, with its total at t = 0 and its slope, minimized. */
  public record Line(Pairs plan, BigDecimal total, BigDecimal slope) {}

  /** A value of t as a fraction. The denominator is positive, or zero for an infinite value. */
  public record Step(BigDecimal over, BigDecimal under) implements Comparable<Step> {
    private static final MathContext FAR_BEYOND_DOUBLES = new MathContext(60);

    /** Takes a whole number or an infinity. */
    static Step of(double value) {
      return Double.isInfinite(value)
          ? new Step(BigDecimal.valueOf((long) Math.signum(value)), BigDecimal.ZERO)
          : new Step(BigDecimal.valueOf((long) value), BigDecimal.ONE);
    }

    boolean isInfinite() {
      return under.signum() == 0;
    }

    @Override
    public int compareTo(Step other) {
      return isInfinite() && other.isInfinite()
          ? Integer.compare(over.signum(), other.over.signum())
          : over.multiply(other.under).compareTo(other.over.multiply(under));
    }

    /** The nearest double. */
    public double value() {
      return isInfinite()
          ? over.signum() * Double.POSITIVE_INFINITY
          : Decimals.nearestFinite(over.divide(under, FAR_BEYOND_DOUBLES));
    }
  }

  Envelope(Line first) {
    lines.add(first);
  }

  int size() {
    return lines.size();
  }

  Line line(int piece) {
    return lines.get(piece);
  }

  /** Where a piece starts and the one before it ends. The piece after the last is at infinity. */
  Step start(int piece) {
    if (piece == 0 || piece == lines.size()) {
      return Step.of(piece == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    return crossing(lines.get(piece - 1), lines.get(piece));
  }

  private static Step crossing(Line steeper, Line flatter) {
    return new Step(flatter.total.subtract(steeper.total), steeper.slope.subtract(flatter.slope));
  }

  /** Adds a line if it is lower somewhere, and drops those that are then lowest at a point only. */
  boolean add(Line line) {
    int at = 0;
    while (at < lines.size() && lines.get(at).slope.compareTo(line.slope) > 0) {
      at++;
    }
    if (at < lines.size() && lines.get(at).slope.compareTo(line.slope) == 0) {
      if (lines.get(at).total.compareTo(line.total) <= 0) {
        return false;
      }
      lines.remove(at);
    }
    lines.add(at, line);
    if (isEmpty(at)) {
      lines.remove(at);
      return false;
    }
    while (at + 1 < lines.size() && isEmpty(at + 1)) {
      lines.remove(at + 1);
    }
    while (at > 0 && isEmpty(at - 1)) {
      lines.remove(--at);
    }
    return true;
  }

  private boolean isEmpty(int piece) {
    return start(piece).compareTo(start(piece + 1)) >= 0;
  }
}
