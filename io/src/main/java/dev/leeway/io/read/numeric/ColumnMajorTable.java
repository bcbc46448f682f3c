package dev.leeway.io.read.numeric;

/**
 * Turns columns, given in order, into rows. They are gathered in strips, which keeps the turning in
 * the cache and puts off the large allocation until the file has proved to hold data.
 */
final class ColumnMajorTable {
  private static final int STRIPS = 16;

  private final double[][] rows;
  private final double[][] strip;
  private final int columns;
  private int stripStart;
  private int gathered;

  ColumnMajorTable(int rows, int columns) {
    this.rows = new double[rows][];
    this.columns = columns;
    strip = new double[columns / STRIPS + 1][];
  }

  /** The array to fill with the next column. It may hold an earlier column's values. */
  double[] nextColumn() {
    if (gathered == strip.length) {
      turnStrip();
    }
    if (stripStart == 0) {
      strip[gathered] = new double[rows.length];
    }
    return strip[gathered++];
  }

  /** The rows, once every column is filled. */
  double[][] toRows() {
    turnStrip();
    return rows;
  }

  private void turnStrip() {
    for (int row = 0; row < rows.length; row++) {
      if (stripStart == 0) {
        rows[row] = new double[columns];
      }
      double[] costs = rows[row];
      for (int i = 0; i < gathered; i++) {
        costs[stripStart + i] = strip[i][row];
      }
    }
    stripStart += gathered;
    gathered = 0;
  }
}
