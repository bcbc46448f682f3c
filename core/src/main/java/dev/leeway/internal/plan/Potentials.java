package dev.leeway.internal.plan;

/**
 * An optimum's potentials in the user's rows and columns and in working numbers, shifted so that
 * the spare node of the user's columns is at zero.
 */
public record Potentials(Optimum optimum, boolean transposed) {
  public double ofRow(int row) {
    return of(!transposed, row);
  }

  public double ofColumn(int column) {
    return of(transposed, column);
  }

  public double ofPairs() {
    return optimum.columnLevel() - optimum.rowLevel();
  }

  private double of(boolean tableRow, int index) {
    double level = transposed ? optimum.rowLevel() : optimum.columnLevel();
    return tableRow
        ? optimum.rowPotential(index) + level
        : optimum.columnPotentials()[index] - level;
  }
}
