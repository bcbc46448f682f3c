package dev.leeway.internal.cost.point;

/**
 * A distance as a rising function of a sum with one term for each axis. Every one is convex in the
 * position of either point, which {@link TreeSearch} relies on.
 */
public enum Norm {
  EUCLIDEAN,
  SQUARED,
  MANHATTAN,

  /** Between unit vectors, one less the cosine is half the squared distance. */
  COSINE,

  /** Kilometres along the Earth, from the chord between unit vectors. */
  GREAT_CIRCLE;

  private static final double EARTH_DIAMETER = 2 * 6371.0088;

  /** Up to this square of a sine, the series for its angle is right to the last place. */
  private static final double SERIES_LIMIT = 0x1p-8;

  double term(double difference) {
    return this == MANHATTAN ? Math.abs(difference) : difference * difference;
  }

  double distance(double sum) {
    if (this == EUCLIDEAN) {
      return Math.sqrt(sum);
    }
    if (this == GREAT_CIRCLE) {
      return EARTH_DIAMETER * angle(sum / 4);
    }
    return this == COSINE ? sum / 2 : sum;
  }

  /** Whether the terms are squares, and the distance lies below its tangents in their sum. */
  boolean isConcaveInSquares() {
    return this != MANHATTAN && this != GREAT_CIRCLE;
  }

  /** The derivative of a term. */
  double termSlope(double difference) {
    return this == MANHATTAN ? Math.signum(difference) : 2 * difference;
  }

  /** The derivative of the distance by the sum; not finite where there is none. */
  double distanceSlope(double sum) {
    if (this == EUCLIDEAN) {
      return 0.5 / Math.sqrt(sum);
    }
    if (this == GREAT_CIRCLE) {
      // Near the antipode, rounding in the sum would move the tangent by more than is allowed for.
      return sum > 3.9 ? Double.NaN : EARTH_DIAMETER / 2 / Math.sqrt(sum * (4 - sum));
    }
    return this == COSINE ? 0.5 : 1;
  }

  /** The arcsine of a square root. The JDK's is a native call, and many times slower. */
  private static double angle(double square) {
    double sine = Math.sqrt(square);
    if (square > SERIES_LIMIT) {
      return StrictMath.asin(Math.min(1, sine));
    }
    double tail = 35.0 / 1152 + square * (63.0 / 2816 + square * (231.0 / 13312));
    return sine
        + sine * square * (1.0 / 6 + square * (3.0 / 40 + square * (5.0 / 112 + square * tail)));
  }
}
