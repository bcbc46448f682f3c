package dev.leeway.io.read.problem;

import dev.leeway.Objective;
import dev.leeway.Problem;
import dev.leeway.io.read.source.Limits;
import java.util.Arrays;

/** Allowed pairs as they are read, in primitive blocks that are never copied to grow. */
public final class PairList {
  private static final int BLOCK_BITS = 15;
  private static final int BLOCK = 1 << BLOCK_BITS;

  private final String source;
  private int[][] rows = new int[1][];
  private int[][] columns = new int[1][];
  private double[][] costs = new double[1][];
  private int size;

  /** An empty list for the input of that name. */
  public PairList(String source) {
    this.source = source;
  }

  /** Adds a pair, with indices from 0; refuses it once the list outgrows the heap. */
  public void add(int row, int column, double cost) {
    int block = size >>> BLOCK_BITS;
    int at = size & (BLOCK - 1);
    if (at == 0) {
      addBlock(block);
    }
    rows[block][at] = row;
    columns[block][at] = column;
    costs[block][at] = cost;
    size++;
  }

  private void addBlock(int block) {
    long stored = (long) size * (2 * Integer.BYTES + Double.BYTES);
    if (size > Limits.MAX_CELLS || !Limits.fitsHeap(stored + stored / 2)) {
      throw Limits.tooLarge(
          source, "a list of over " + Problems.count(size, "pair"), Limits.pairBytes(0, 0, size));
    }
    if (block == rows.length) {
      rows = Arrays.copyOf(rows, 2 * block);
      columns = Arrays.copyOf(columns, 2 * block);
      costs = Arrays.copyOf(costs, 2 * block);
    }
    rows[block] = new int[BLOCK];
    columns[block] = new int[BLOCK];
    costs[block] = new double[BLOCK];
  }

  public int size() {
    return size;
  }

  public int row(int pair) {
    return rows[pair >>> BLOCK_BITS][pair & (BLOCK - 1)];
  }

  public int column(int pair) {
    return columns[pair >>> BLOCK_BITS][pair & (BLOCK - 1)];
  }

  public double cost(int pair) {
    return costs[pair >>> BLOCK_BITS][pair & (BLOCK - 1)];
  }

  public void setCost(int pair, double cost) {
    costs[pair >>> BLOCK_BITS][pair & (BLOCK - 1)] = cost;
  }

  /**
   * The problem of these pairs, after checking that it fits the heap.
   *
   * @throws dev.leeway.DuplicatePairException if a pair is listed twice with different costs
   */
  public Problem toProblem(Objective objective, int rowCount, int columnCount) {
    Limits.requirePairs(source, rowCount, columnCount, size);
    int[] rowStarts = new int[rowCount + 1];
    for (int pair = 0; pair < size; pair++) {
      rowStarts[row(pair) + 1]++;
    }
    for (int row = 0; row < rowCount; row++) {
      rowStarts[row + 1] += rowStarts[row];
    }
    int[] next = Arrays.copyOf(rowStarts, rowCount);
    int[] sortedColumns = new int[size];
    double[] sortedCosts = new double[size];
    for (int pair = 0; pair < size; pair++) {
      int at = next[row(pair)]++;
      sortedColumns[at] = column(pair);
      sortedCosts[at] = cost(pair);
    }
    return Problem.ofCompressedRows(objective, columnCount, rowStarts, sortedColumns, sortedCosts);
  }
}
