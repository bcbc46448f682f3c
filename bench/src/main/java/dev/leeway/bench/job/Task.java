package dev.leeway.bench.job;

/** What a worker does with an instance. Each of Leeway's tasks includes the solve. */
public enum Task {
  /** Answers with the worker's versions as the measurement's note. */
  DESCRIBE,
  /** Writes the instance to the job's file. */
  EXPORT,
  /** Writes the costs as they stand after the changes that {@link #REOPTIMIZE} makes. */
  EXPORT_CHANGED,
  /** Has {@code Certificate} check the worker's latest plan, where no peer can give the total. */
  PROOF,
  SOLVE,
  ALL_INTERVALS,
  ASSIGNED_INTERVALS,
  /** The near rivals within a margin that lists about 1% of the plan. */
  WITHIN_1,
  WITHIN_5,
  REOPTIMIZE,
  RANK_10,
  RANK_200,
  RADIUS,
  TIE_BREAK,
  TIGHTEST_LIMIT,
  /** The range about t = 0 along a second table. */
  SWEEP,
  BATCH,
  /** The same, with every result held until the last is found. */
  KEPT_BATCH,
  MARGINS_BY_BASELINE,
  MARGINS_BY_PAPER,
  MARGINS_BY_DEFAULT,
  /** Leeway's {@code linear_sum_assignment} in Python. */
  PYTHON_SOLVE,
  PYTHON_MARGINS,
  SCIPY,
  LAP,
  POT,
  LEMON,
  OR_TOOLS,
  JGRAPHT;

  /** The number of changes in one run of {@link #REOPTIMIZE}. */
  public static final int CHANGES = 1000;

  /** A peer's name as its makers spell it. */
  public String title() {
    return switch (this) {
      case SCIPY -> "SciPy";
      case LAP -> "lap";
      case OR_TOOLS -> "OR-Tools";
      case JGRAPHT -> "JGraphT";
      default -> name();
    };
  }
}
