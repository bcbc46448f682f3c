package dev.leeway.internal.cost;

import dev.leeway.internal.support.ArrayTools;
import java.util.Arrays;

/** Gathers pairs, given in any order, into a sparse table. */
public final class PairRows {
  private final int columns;
  private final double[][] costs;
  private final int[][] indices;
  private final int[] filled;

  /** Hears of a pair that was given twice with different costs, and should throw. */
  public interface Clash {
    void found(int row, int column, double first, double second);
  }

  /** Makes room for the given number of pairs in each row. */
  public PairRows(int columns, int[] lengths) {
    this.columns = columns;
    costs = new double[lengths.length][];
    indices = new int[lengths.length][];
    filled = new int[lengths.length];
    for (int row = 0; row < lengths.length; row++) {
      costs[row] = new double[lengths[row]];
      indices[row] = new int[lengths[row]];
    }
  }

  public void add(int row, int column, double cost) {
    costs[row][filled[row]] = cost;
    indices[row][filled[row]++] = column;
  }

  /** Sorts each row, merges repeats and drops forbidden cells. */
  public Table finish(Clash clash) {
    for (int row = 0; row < costs.length; row++) {
      if (!isTidy(row)) {
        tidy(row, clash);
      }
    }
    return Table.adopt(columns, costs, indices);
  }

  private boolean isTidy(int row) {
    int previous = -1;
    for (int entry = 0; entry < costs[row].length; entry++) {
      if (indices[row][entry] <= previous || costs[row][entry] == Table.FORBIDDEN) {
        return false;
      }
      previous = indices[row][entry];
    }
    return true;
  }

  private void tidy(int row, Clash clash) {
    int length = costs[row].length;
    double[] sortedColumns = new double[length];
    for (int entry = 0; entry < length; entry++) {
      sortedColumns[entry] = indices[row][entry];
    }
    int[] order = ArrayTools.range(length);
    ArrayTools.sortByKey(sortedColumns, order, 0, length);
    double[] given = costs[row].clone();
    int count = 0;
    for (int at = 0; at < length; at++) {
      int column = (int) sortedColumns[at];
      double cost = given[order[at]];
      if (at > 0 && sortedColumns[at - 1] == column) {
        if (given[order[at - 1]] != cost) {
          clash.found(row, column, given[order[at - 1]], cost);
        }
      } else if (cost < Table.FORBIDDEN) {
        costs[row][count] = cost;
        indices[row][count++] = column;
      }
    }
    if (count < length) {
      costs[row] = Arrays.copyOf(costs[row], count);
      indices[row] = Arrays.copyOf(indices[row], count);
    }
  }
}
