package dev.leeway.internal.model;

/**
 * What a plan must keep to beside the allowed cells, in the user's rows and columns.
 *
 * @param amounts whether a cell may be used many times
 * @param required the cells that every plan uses
 */
public record Constraints(Bounds rows, Bounds columns, boolean amounts, CellSet required) {
  public static final Constraints NONE =
      new Constraints(Bounds.ONE, Bounds.ONE, false, CellSet.EMPTY);

  public Constraints withRows(Bounds bounds) {
    return new Constraints(bounds, columns, amounts, required);
  }

  public Constraints withColumns(Bounds bounds) {
    return new Constraints(rows, bounds, amounts, required);
  }

  public Constraints withAmounts() {
    return new Constraints(rows, columns, true, required);
  }

  public Constraints withRequired(CellSet cells) {
    return new Constraints(rows, columns, amounts, cells);
  }

  public boolean hasCapacities() {
    return amounts || !rows.isOne() || !columns.isOne();
  }
}
