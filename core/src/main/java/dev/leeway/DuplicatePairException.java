package dev.leeway;

import dev.leeway.internal.support.Checks;

/** A pair was given twice with different costs. */
public final class DuplicatePairException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The pair's row. */
  private final int row;

  /** The pair's column. */
  private final int column;

  DuplicatePairException(int row, int column, double first, double second) {
    super(Checks.cell(row, column) + " is given twice, as " + first + " and as " + second);
    this.row = row;
    this.column = column;
  }

  @SuppressWarnings("DoNotCallSuggester") // It is the callback for a clash.
  static void raise(int row, int column, double first, double second) {
    throw new DuplicatePairException(row, column, first, second);
  }

  /** {@return the pair's row} */
  public int row() {
    return row;
  }

  /** {@return the pair's column} */
  public int column() {
    return column;
  }
}
