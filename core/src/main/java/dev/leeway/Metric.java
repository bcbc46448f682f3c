package dev.leeway;

/** The distance between two points. */
public enum Metric {
  EUCLIDEAN,
  SQUARED,
  MANHATTAN,
  COSINE,
  GREAT_CIRCLE
}
