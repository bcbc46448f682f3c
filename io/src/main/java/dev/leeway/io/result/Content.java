package dev.leeway.io.result;

/**
 * What an output will hold. It settles the CSV heading and the sheets before any result is known.
 *
 * @param kind the command
 * @param grouped whether there is a result for each of many groups
 */
public record Content(Kind kind, boolean grouped) {
  /** The commands. */
  public enum Kind {
    SOLVE,
    ANALYZE,
    EXPLAIN,
    WHATIF,
    RANK
  }
}
