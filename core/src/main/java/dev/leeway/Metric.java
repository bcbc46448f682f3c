package dev.leeway;

/** How {@link Problem#between} measures the cost between two points. */
public enum Metric {
  /** The length of the straight line. */
  EUCLIDEAN,

  /** The square of that length. */
  SQUARED,

  /** The sum of the differences along the axes. */
  MANHATTAN,

  /** One less the cosine of the angle between two vectors, from 0 to 2. Neither may be zero. */
  COSINE,

  /**
   * Kilometres on a sphere of radius 6371.0088, between points given as {@code {latitude,
   * longitude}} in degrees.
   */
  GREAT_CIRCLE
}
