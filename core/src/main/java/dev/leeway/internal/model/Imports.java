package dev.leeway.internal.model;

import dev.leeway.internal.cost.DenseCopy;
import dev.leeway.internal.cost.PairRows;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.support.Checks;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/** Copies and checks the forms in which callers give costs. */
public final class Imports {
  private static final long LARGEST_EXACT_LONG = 1L << 53;

  private Imports() {}

  public static Model of(double sign, double[][] costs, Workers workers) {
    int columns = costs.length == 0 ? 0 : costs[0].length;
    for (int row = 0; row < costs.length; row++) {
      checkRow(row, costs[row].length, columns);
    }
    return dense(sign, costs.length, columns, row -> costs[row].clone(), workers);
  }

  public static Model of(double sign, int rows, int columns, double[] costs, Workers workers) {
    Checks.shape(rows, columns);
    Checks.length("the array of costs", costs.length, (long) rows * columns);
    DenseCopy.Source source = row -> Arrays.copyOfRange(costs, row * columns, (row + 1) * columns);
    return dense(sign, rows, columns, source, workers);
  }

  public static Model of(double sign, int[][] costs, Workers workers) {
    int columns = costs.length == 0 ? 0 : costs[0].length;
    for (int row = 0; row < costs.length; row++) {
      checkRow(row, costs[row].length, columns);
    }
    return dense(sign, costs.length, columns, row -> widen(costs[row]), workers);
  }

  public static Model of(double sign, long[][] costs, Workers workers) {
    int columns = costs.length == 0 ? 0 : costs[0].length;
    for (int row = 0; row < costs.length; row++) {
      checkRow(row, costs[row].length, columns);
    }
    Model model = dense(sign, costs.length, columns, row -> round(costs[row]), workers);
    return model.table().largest() < LARGEST_EXACT_LONG
        ? model
        : model.with(model.rules().withCostError(roundingOf(costs)), model.unassignedCosts());
  }

  private static void checkRow(int row, int length, int columns) {
    if (length != columns) {
      String place = Checks.cell(row, Math.min(length, columns));
      throw new IllegalArgumentException(
          place
              + (length < columns ? " is missing" : " is one too many")
              + ": row 0 has "
              + columns
              + " costs and row "
              + row
              + " has "
              + length);
    }
  }

  private static double[] widen(int[] row) {
    double[] costs = new double[row.length];
    for (int column = 0; column < row.length; column++) {
      costs[column] = row[column];
    }
    return costs;
  }

  private static double[] round(long[] row) {
    double[] costs = new double[row.length];
    for (int column = 0; column < row.length; column++) {
      costs[column] = (double) row[column];
    }
    return costs;
  }

  /**
   * How far doubles are from these longs. One filler such as {@code Long.MAX_VALUE} either cancels
   * or is lost in the rounding of the sum that holds it, so it only ends the claim to be exact.
   */
  private static double roundingOf(long[][] costs) {
    double error = 0;
    long filler = 0;
    boolean oneFiller = true;
    for (long[] row : costs) {
      for (long cost : row) {
        if (cost > LARGEST_EXACT_LONG || cost < -LARGEST_EXACT_LONG) {
          oneFiller &= filler == 0 || filler == cost;
          filler = cost;
          double rounded = (double) cost;
          long lost =
              rounded == 0x1p63 ? Long.MAX_VALUE - cost + 1 : Math.abs((long) rounded - cost);
          error = Math.max(error, (double) lost);
        }
      }
    }
    return error > 0 && oneFiller && Math.abs((double) filler) >= 0x1p61 ? Double.MIN_VALUE : error;
  }

  private static Model dense(
      double sign, int rows, int columns, DenseCopy.Source source, Workers workers) {
    Table table = new DenseCopy(rows, columns, sign, source).copy(workers);
    if (table != null) {
      return Model.of(table, rows > columns, Rules.plain(sign));
    }
    for (int row = 0; row < rows; row++) {
      double[] costs = source.copyRow(row);
      for (int column = 0; column < columns; column++) {
        Checks.cost(sign, row, column, costs[column]);
      }
    }
    throw new IllegalArgumentException("the costs changed while they were being copied");
  }

  public static Model ofCompressedRows(
      double sign,
      int columns,
      int[] rowStarts,
      int[] indices,
      double[] costs,
      PairRows.Clash clash) {
    if (rowStarts.length == 0 || rowStarts[0] != 0) {
      throw new IllegalArgumentException("rowStarts must begin with 0");
    }
    int[] lengths = new int[rowStarts.length - 1];
    Checks.shape(lengths.length, columns);
    for (int row = 0; row < lengths.length; row++) {
      if (rowStarts[row + 1] < rowStarts[row]) {
        throw new IllegalArgumentException("row " + row + " ends before it starts in rowStarts");
      }
      lengths[row] = rowStarts[row + 1] - rowStarts[row];
    }
    Checks.length("columnIndices", indices.length, rowStarts[lengths.length]);
    Checks.length("the array of costs", costs.length, indices.length);
    PairRows pairs = new PairRows(columns, lengths);
    for (int row = 0; row < lengths.length; row++) {
      for (int at = rowStarts[row]; at < rowStarts[row + 1]; at++) {
        if (indices[at] < 0 || indices[at] >= columns) {
          throw new IllegalArgumentException(
              Checks.cell(row, indices[at]) + " lies outside the " + columns + " columns");
        }
        pairs.add(row, indices[at], Checks.cost(sign, row, indices[at], costs[at]));
      }
    }
    return sparse(sign, pairs, clash);
  }

  public static Model sparse(double sign, PairRows pairs, PairRows.Clash clash) {
    Table table =
        pairs.finish(
            (row, column, first, second) -> clash.found(row, column, sign * first, sign * second));
    return Model.of(table, false, Rules.plain(sign));
  }
}
