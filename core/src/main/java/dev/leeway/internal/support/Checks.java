package dev.leeway.internal.support;

/** Checks of what callers pass in, with messages that name the place. */
public final class Checks {
  private Checks() {}

  public static String cell(int row, int column) {
    return "the cell at row " + row + ", column " + column;
  }

  public static int index(String kind, int index, int count) {
    if (index < 0 || index >= count) {
      throw new IndexOutOfBoundsException(
          "there is no "
              + kind
              + " "
              + index
              + " among "
              + count
              + " "
              + kind
              + "s, numbered from 0");
    }
    return index;
  }

  public static void shape(int rows, int columns) {
    if (rows < 0 || columns < 0) {
      throw new IllegalArgumentException(
          "a problem cannot have " + rows + " rows and " + columns + " columns");
    }
  }

  public static void length(String what, long length, long expected) {
    if (length != expected) {
      throw new IllegalArgumentException(
          what + " has " + length + " values where " + expected + " are needed");
    }
  }

  /** Returns the cost as one to minimize. */
  public static double cost(double sign, int row, int column, double cost) {
    if (Double.isNaN(cost) || cost == -sign * Double.POSITIVE_INFINITY) {
      throw new IllegalArgumentException(
          cell(row, column)
              + " is "
              + cost
              + "; a cost must be finite, or "
              + sign * Double.POSITIVE_INFINITY
              + " to forbid the cell");
    }
    return sign * cost;
  }

  /** Returns the cost as one to minimize. */
  public static double unassignedCost(double sign, double cost) {
    if (!Double.isFinite(cost)) {
      throw new IllegalArgumentException("an unassigned cost must be finite, not " + cost);
    }
    return sign * cost;
  }
}
