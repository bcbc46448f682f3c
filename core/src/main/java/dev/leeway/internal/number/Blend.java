package dev.leeway.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Costs in proportion to c + t·d for a fraction t. Where c and d are whole numbers or decimals they
 * are whole too, so that plans which tie at t do so exactly.
 *
 * @param encoding that of the costs
 * @param slopeScale the power of ten that makes every d whole, or 1
 */
public record Blend(Encoding encoding, double slopeScale) {
  /** Weights with more bits would round whatever they multiply. */
  private static final int MOST_WEIGHT_BITS = 52;

  /** The weights of one t. */
  public record Weights(double costScale, double ofCost, double slopeScale, double ofSlope) {
    public double of(double cost, double slope) {
      double blended = weigh(cost, costScale, ofCost) + weigh(slope, slopeScale, ofSlope);
      return Double.isInfinite(blended) ? Math.copySign(Double.MAX_VALUE, blended) : blended;
    }

    private static double weigh(double value, double scale, double weight) {
      return scale == 1 || weight == 0 ? value * weight : Math.rint(value * scale) * weight;
    }
  }

  /** The weights for t = over / under, where under is zero for an infinite t. */
  public Weights at(BigDecimal over, BigDecimal under) {
    double costScale = encoding.isDecimal() ? encoding.scale() : 1;
    BigDecimal ofCost = under.multiply(new BigDecimal(slopeScale));
    BigDecimal ofSlope = over.multiply(new BigDecimal(costScale));
    int places = Math.max(0, Math.max(ofCost.scale(), ofSlope.scale()));
    BigInteger cost = ofCost.movePointRight(places).toBigIntegerExact();
    BigInteger slope = ofSlope.movePointRight(places).toBigIntegerExact();
    BigInteger common = cost.gcd(slope);
    cost = cost.divide(common);
    slope = slope.divide(common);
    int bits = Math.max(cost.bitLength(), slope.bitLength());
    int shift = bits > MOST_WEIGHT_BITS ? bits : 0;
    return new Weights(costScale, shifted(cost, shift), slopeScale, shifted(slope, shift));
  }

  private static double shifted(BigInteger value, int shift) {
    int dropped = Math.max(0, value.bitLength() - Long.SIZE);
    return Math.scalb(value.shiftRight(dropped).doubleValue(), dropped - shift);
  }
}
