package dev.leeway;

/** The value of one more and one fewer place on each line. */
public final class PlaceValues {
  PlaceValues(Solution best, Options options) {
    throw new UnsupportedOperationException();
  }

  /** {@return the value of a row's places} */
  public PlaceValue ofRow(int row) {
    throw new UnsupportedOperationException();
  }

  /** {@return the value of a column's places} */
  public PlaceValue ofColumn(int column) {
    throw new UnsupportedOperationException();
  }
}
