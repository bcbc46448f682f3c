package dev.leeway.io.read.layout.sheet;

import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;

/** What a rule makes of a sheet that holds no matrix. */
public interface Finding {
  /** A list that can be read, such as "a list of pairs". */
  interface Listing extends Finding {
    String description();

    LabelledProblem read();
  }

  /** The reason not to read the sheet. It ends the run unless another sheet can be read. */
  record Refusal(InputException reason) implements Finding {}
}
