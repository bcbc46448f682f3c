package dev.leeway.internal.number;

import java.math.BigDecimal;

/**
 * The one owner of "exact" and the error bound. A result is exact just when its bound is zero, and
 * that takes three things: working numbers that stand for the user's with nothing lost, sums of
 * them that stay whole doubles, and potentials that were measured to prove the plan.
 */
public final class Accuracy {
  /** Whole numbers below this are added without rounding. */
  public static final double EXACT_LIMIT = 0x1p53;

  /** The rounding that each unit of a plan or a path can add, in units of the last place. */
  private static final int ULPS_PER_UNIT = 32;

  private final Input input;
  private final Proof proof;
  private final Total total;

  /**
   * How the costs came to be working numbers.
   *
   * @param decimal whether they were to be read as decimals
   * @param costError how far any of them was rounded beforehand
   * @param terms the most costs in a total
   */
  public record Input(Encoding encoding, boolean decimal, double costError, double terms) {}

  /**
   * What an optimum's potentials show, in working numbers.
   *
   * @param whole whether all costs are whole
   * @param magnitude a bound on the used costs and on sums of two potentials
   * @param violation the most by which they leave room for a better plan
   * @param units the most units in a plan or a path
   */
  public record Proof(boolean whole, double magnitude, double violation, double units) {}

  public Accuracy(Input input, Proof proof, Total total) {
    this.input = input;
    this.proof = proof;
    this.total = total;
  }

  /** The error bound of the total in the user's numbers, which holds even if it overflows. */
  public double ofTotal() {
    double bound = ofResults(0, false);
    if (!total.overflows()) {
      return bound;
    }
    BigDecimal excess = total.exact().abs().subtract(new BigDecimal(Double.MAX_VALUE));
    return above(bound + Decimals.nearestFinite(excess));
  }

  /**
   * The error bound of results that rest on distances up to a working number. One that overflows is
   * given as the largest double, whatever this bound, and only ends the claim to be exact.
   */
  public double ofResults(double longestDistance, boolean overflows) {
    double rounding = rounding(longestDistance, proof.violation > 0);
    if (rounding == 0 && input.costError == 0) {
      return overflows || total.overflows() ? Double.MIN_VALUE : 0;
    }
    double beforehand = 2 * (input.terms + 1) * input.costError;
    return above((2 * proof.violation + rounding) / input.encoding.scale() + beforehand);
  }

  /**
   * The greatest duality gap that rounding can explain, which takes the solver's word for nothing.
   */
  public double ofRoundingAlone() {
    double rounding = rounding(0, false);
    return rounding == 0 ? 0 : above(2 * rounding / input.encoding.scale());
  }

  /** In working numbers; zero where they stand for the user's and their sums are whole doubles. */
  private double rounding(double longestDistance, boolean known) {
    Encoding encoding = input.encoding;
    double largest = proof.magnitude + longestDistance;
    boolean lossless = encoding.scale() >= 1 && (encoding.isDecimal() || !input.decimal);
    return lossless && proof.whole && largest < EXACT_LIMIT && !known
        ? 0
        : ULPS_PER_UNIT * (proof.units + 1) * Math.ulp(largest);
  }

  private static double above(double bound) {
    return Math.min(Double.MAX_VALUE, Math.nextUp(bound));
  }
}
