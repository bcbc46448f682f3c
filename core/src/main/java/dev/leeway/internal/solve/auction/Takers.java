package dev.leeway.internal.solve.auction;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.support.Workers;

/** The cells of a sparse table by their columns. Those of one lie from its start to the next's. */
final class Takers {
  /** Each part of the rows needs a count for every column. */
  private static final int MOST_PARTS = 4;

  final int[] start;
  final int[] row;
  final double[] cost;

  private final Table table;
  private final int[][] next;

  /** The rows of a column ascend, however many threads share the work. */
  Takers(Table table, Workers workers) {
    this.table = table;
    next = new int[Math.min(MOST_PARTS, workers.threads())][table.columns()];
    int rowsPerPart = (table.rows() - 1) / next.length + 1;
    workers.forChunks(
        table.rows(), rowsPerPart, (worker, from, to) -> count(from, to, next[from / rowsPerPart]));
    start = new int[table.columns() + 1];
    for (int column = 0, place = 0; column < table.columns(); column++) {
      for (int[] ofPart : next) {
        int count = ofPart[column];
        ofPart[column] = place;
        place = Math.addExact(place, count);
      }
      start[column + 1] = place;
    }
    row = new int[start[table.columns()]];
    cost = new double[row.length];
    workers.forChunks(
        table.rows(), rowsPerPart, (worker, from, to) -> place(from, to, next[from / rowsPerPart]));
  }

  private void count(int from, int to, int[] counts) {
    for (int taker = from; taker < to; taker++) {
      for (int column : table.indices(taker)) {
        counts[column]++;
      }
    }
  }

  private void place(int from, int to, int[] places) {
    for (int taker = from; taker < to; taker++) {
      int[] columns = table.indices(taker);
      double[] costs = table.entries(taker);
      for (int entry = 0; entry < columns.length; entry++) {
        int at = places[columns[entry]]++;
        row[at] = taker;
        cost[at] = costs[entry];
      }
    }
  }
}
