package dev.leeway.internal.model;

/** Which plans are admissible. */
public enum Coverage {
  /** Those that cover the smaller side. */
  FULL,
  /** Any, with a cost for each of the user's rows that stays out. */
  OPTIONAL_ROWS,
  /** Those with the most pairs. */
  PARTIAL
}
