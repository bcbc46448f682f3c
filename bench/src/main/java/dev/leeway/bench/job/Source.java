package dev.leeway.bench.job;

/** How Leeway is given the costs. */
public enum Source {
  /** A table or compressed rows are copied, and points go to {@code Problem.between}. */
  USUAL,
  /** A table goes to {@code Problem.wrap}. */
  WRAP,
  /** The distance between points is a function of row and column. */
  FUNCTION
}
