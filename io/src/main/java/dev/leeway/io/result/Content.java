package dev.leeway.io.result;

/**
 * What an output will hold. It settles the CSV heading and the sheets before any result is known.
 *
 * @param kind the command
 * @param grouped whether there is a result for each of many groups
 * @param amounts whether the groups have amounts; a single result tells that itself
 * @param listUnassigned whether CSV has a line for each row that a plan leaves out
 */
public record Content(Kind kind, boolean grouped, boolean amounts, boolean listUnassigned) {
  /** The commands. */
  public enum Kind {
    SOLVE,
    ANALYZE,
    EXPLAIN,
    WHATIF,
    RANK,
    SWEEP
  }

  /** Content without amounts or the rows that are left out. */
  public Content(Kind kind, boolean grouped) {
    this(kind, grouped, false, false);
  }

  /** The same, with amounts if the result has them. */
  public Content fittedTo(Result result) {
    boolean own = result instanceof Result.Optimal optimal && optimal.problem().hasAmounts();
    return grouped ? this : new Content(kind, false, own, listUnassigned);
  }
}
