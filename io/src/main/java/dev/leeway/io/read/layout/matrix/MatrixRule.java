package dev.leeway.io.read.layout.matrix;

import java.util.function.Consumer;

/**
 * One guess about a matrix. It changes the layout, adds a note, refuses the table or does nothing.
 */
public record MatrixRule(Stage stage, Consumer<Layout> action) {
  /** When a rule applies. */
  public enum Stage {
    /** Until one has chosen the columns of costs. */
    LABELS,
    /** Unless the user gave both the range and the labels. */
    LINES,
    /** Always. */
    GIVEN
  }
}
