package dev.leeway.io.result;

import dev.leeway.Direction;

/**
 * A direction that settles ties or that a sweep follows, and where it came from.
 *
 * @param name the name of the file, or the label of the row or column
 */
public record Along(Kind kind, String name, Direction direction) {
  /** The sources of a direction. */
  public enum Kind {
    TABLE,
    ROW,
    COLUMN,
    PLAN
  }
}
