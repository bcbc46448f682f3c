package dev.leeway.bench.instances;

/** Costs in the form in which their user would hold them. */
public sealed interface Costs permits Costs.Stored, Costs.Points, SparseCosts {
  /** Receives allowed pairs. */
  interface PairConsumer {
    void accept(int row, int column, double cost);
  }

  int rows();

  int columns();

  /** Visits the allowed pairs row by row. */
  void forEachPair(PairConsumer consumer);

  /** All costs, with positive infinity for a forbidden cell. */
  default double[][] table() {
    double[][] table = Tables.fill(rows(), columns(), (row, column) -> Double.POSITIVE_INFINITY);
    forEachPair((row, column, cost) -> table[row][column] = cost);
    return table;
  }

  /** A dense table. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
  record Stored(@Override double[][] table) implements Costs {
    @Override
    public int rows() {
      return table.length;
    }

    @Override
    public int columns() {
      return table[0].length;
    }

    @Override
    public void forEachPair(PairConsumer consumer) {
      for (int row = 0; row < rows(); row++) {
        for (int column = 0; column < columns(); column++) {
          if (Double.isFinite(table[row][column])) {
            consumer.accept(row, column, table[row][column]);
          }
        }
      }
    }
  }

  /** Euclidean distances between two sets of points in the plane. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Points(double[][] from, double[][] to) implements Costs {
    public double distance(int row, int column) {
      double across = from[row][0] - to[column][0];
      double up = from[row][1] - to[column][1];
      return Math.sqrt(across * across + up * up);
    }

    @Override
    public int rows() {
      return from.length;
    }

    @Override
    public int columns() {
      return to.length;
    }

    @Override
    public void forEachPair(PairConsumer consumer) {
      for (int row = 0; row < rows(); row++) {
        for (int column = 0; column < columns(); column++) {
          consumer.accept(row, column, distance(row, column));
        }
      }
    }
  }
}
