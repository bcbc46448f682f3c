package dev.leeway.io.result;

import dev.leeway.Problem;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Reading;
import java.util.ArrayList;
import java.util.List;

/**
 * What a result is about.
 *
 * @param name the input's name, as shown to the reader
 * @param input the problem as it was solved, with its variant, capacities and limit
 */
public record Subject(String name, LabelledProblem input, Rules rules) {

  public Problem problem() {
    return input.problem();
  }

  /** What the file was understood to be. */
  public Reading reading() {
    return input.reading();
  }

  public String rowLabel(int row) {
    return input.rows().get(row);
  }

  public String columnLabel(int column) {
    return input.columns().get(column);
  }

  /** Sentences on what the reader guessed or skipped. Its count of forbidden cells is no guess. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (String note : input.notes()) {
      if (!note.contains(" cell is forbidden (") && !note.contains(" cells are forbidden (")) {
        notes.add(note);
      }
    }
    return notes;
  }
}
