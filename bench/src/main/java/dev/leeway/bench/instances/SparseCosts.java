package dev.leeway.bench.instances;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Compressed rows. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record SparseCosts(
    @Override int columns, int[] rowStarts, int[] pairColumns, double[] pairCosts)
    implements Costs {
  @Override
  public int rows() {
    return rowStarts.length - 1;
  }

  @Override
  public void forEachPair(PairConsumer consumer) {
    for (int row = 0; row < rows(); row++) {
      for (int pair = rowStarts[row]; pair < rowStarts[row + 1]; pair++) {
        consumer.accept(row, pairColumns[pair], pairCosts[pair]);
      }
    }
  }

  /** Collects pairs in order of rows; every row must get at least one. */
  static final class Builder {
    private final int[] rowStarts;
    private final int[] columns;
    private final double[] costs;
    private int pairs;

    Builder(int rows, int mostPairsInRow) {
      rowStarts = new int[rows + 1];
      columns = new int[rows * mostPairsInRow];
      costs = new double[rows * mostPairsInRow];
    }

    void add(int row, int column, double cost) {
      columns[pairs] = column;
      costs[pairs++] = cost;
      rowStarts[row + 1] = pairs;
    }

    /** Gives a row distinct columns, each at the cost of its rank from 1. */
    void addRanked(int row, int count, IntUnaryOperator draw) {
      int[] ranked =
          IntStream.generate(() -> draw.applyAsInt(row)).distinct().limit(count).toArray();
      IntStream.range(0, count)
          .boxed()
          .sorted(Comparator.comparingInt(rank -> ranked[rank]))
          .forEach(rank -> add(row, ranked[rank], rank + 1));
    }

    Input build(int columnCount) {
      return Input.of(
          new SparseCosts(
              columnCount, rowStarts, Arrays.copyOf(columns, pairs), Arrays.copyOf(costs, pairs)));
    }
  }
}
