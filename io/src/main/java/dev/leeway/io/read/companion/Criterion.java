package dev.leeway.io.read.companion;

import dev.leeway.Direction;
import dev.leeway.io.LabelledProblem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file that gives each cell a second number, by its labels. Several threads may share one. */
public interface Criterion {
  /** Sentences on what the reader guessed or skipped. */
  List<String> notes();

  /**
   * The numbers of a problem's cells.
   *
   * @param group the problem's group, if it is one of many
   * @param notes gains sentences on what did not match
   * @throws dev.leeway.io.InputException if the file does not fit the problem
   */
  Direction over(LabelledProblem input, @Nullable String group, List<String> notes);

  /** The same for the problem that changes leave, whose new lines the file need not have. */
  Direction overChanged(LabelledProblem input, CellChanges changes);
}
