package dev.leeway.internal.solve.path;

/**
 * Narrows the plans that a search may reach: rows placed before a limit keep their choices, and one
 * row may not make certain choices.
 */
public final class Restriction {
  public static final Restriction NONE = new Restriction(new int[0], 0, -1, new int[0]);

  private final int[] placeOfRow;
  private final int lockedPlaces;
  private final int row;
  private final int[] barredChoices;

  public Restriction(int[] placeOfRow, int lockedPlaces, int row, int[] barredChoices) {
    this.placeOfRow = placeOfRow;
    this.lockedPlaces = lockedPlaces;
    this.row = row;
    this.barredChoices = barredChoices;
  }

  public boolean locks(int anyRow) {
    return lockedPlaces > 0 && anyRow >= 0 && placeOfRow[anyRow] < lockedPlaces;
  }

  public boolean bars(int anyRow, int choice) {
    if (anyRow == row) {
      for (int barred : barredChoices) {
        if (barred == choice) {
          return true;
        }
      }
    }
    return false;
  }
}
