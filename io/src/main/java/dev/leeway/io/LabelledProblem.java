package dev.leeway.io;

import dev.leeway.Problem;
import java.util.List;

/**
 * A problem as it came from a file, with its capacities.
 *
 * @param notes sentences on what the reader guessed, skipped or counted, for standard error
 * @param reading what the file was understood to be
 */
public record LabelledProblem(
    Problem problem, Labels rows, Labels columns, List<String> notes, Reading reading) {
  public LabelledProblem {
    notes = List.copyOf(notes);
  }

  /** A matrix whose file has no words of its own. */
  public LabelledProblem(Problem problem, Labels rows, Labels columns, List<String> notes) {
    this(problem, rows, columns, notes, Reading.of("a matrix", Nouns.NONE, problem));
  }

  /** A problem whose rows and columns are labelled 1, 2, 3 and so on. */
  public static LabelledProblem numbered(Problem problem, List<String> notes) {
    return new LabelledProblem(
        problem, Labels.numbered(problem.rows()), Labels.numbered(problem.columns()), notes);
  }

  /** The same labels, notes and reading on a variant of the problem. */
  public LabelledProblem withProblem(Problem variant) {
    return new LabelledProblem(variant, rows, columns, notes, reading);
  }
}
