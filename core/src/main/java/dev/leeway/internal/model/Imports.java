package dev.leeway.internal.model;

import dev.leeway.internal.cost.DenseCopy;
import dev.leeway.internal.cost.PairRows;
import dev.leeway.internal.cost.Sources;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.point.Distances;
import dev.leeway.internal.cost.point.Norm;
import dev.leeway.internal.support.Checks;
import dev.leeway.internal.support.Workers;
import java.lang.reflect.Array;
import java.util.Arrays;

/** Checks, and where need be copies, the forms in which callers give costs. */
public final class Imports {
  private static final long LARGEST_EXACT_LONG = 1L << 53;

  private Imports() {}

  public static Model of(double sign, double[][] costs, Workers workers) {
    int columns = width(costs);
    return dense(sign, costs.length, columns, row -> costs[row].clone(), workers);
  }

  public static Model of(double sign, int rows, int columns, double[] costs, Workers workers) {
    Checks.shape(rows, columns);
    Checks.length("the array of costs", costs.length, (long) rows * columns);
    DenseCopy.Source source = row -> slice(costs, row * columns, columns);
    return dense(sign, rows, columns, source, workers);
  }

  public static Model of(double sign, float[][] costs, Workers workers) {
    return dense(sign, costs.length, width(costs), row -> widen(costs[row]), workers);
  }

  public static Model of(double sign, int[][] costs, Workers workers) {
    return dense(sign, costs.length, width(costs), row -> widen(costs[row]), workers);
  }

  public static Model of(double sign, long[][] costs, Workers workers) {
    Model model = dense(sign, costs.length, width(costs), row -> round(costs[row]), workers);
    return model.table().largest() < LARGEST_EXACT_LONG
        ? model
        : model.with(model.rules().withCostError(roundingOf(costs)), model.unassignedCosts());
  }

  public static Model of(
      double sign, int rows, int columns, Sources.Function function, Workers workers) {
    Checks.shape(rows, columns);
    return model(Sources.of(sign, rows, columns, function, workers), false, sign);
  }

  public static Model wrap(double sign, double[][] costs, Workers workers) {
    return model(Sources.wrap(sign, width(costs), costs, workers), false, sign);
  }

  public static Model wrap(
      double sign, int rows, int columns, double[] costs, int offset, int stride, Workers workers) {
    Checks.shape(rows, columns);
    if (offset < 0) {
      throw new IllegalArgumentException("the offset cannot be " + offset);
    }
    if (stride < columns && rows > 1) {
      throw new IllegalArgumentException(
          "a stride of " + stride + " is too short for rows of " + columns + " costs");
    }
    long last = offset + (rows - 1L) * stride + columns - 1;
    if (rows > 0 && columns > 0 && last >= costs.length) {
      throw new IllegalArgumentException(
          Checks.cell(rows - 1, columns - 1)
              + " would be at index "
              + last
              + ", but the array has "
              + costs.length
              + " values");
    }
    if (Sources.isSmall(rows, columns)) {
      return dense(
          sign, rows, columns, row -> slice(costs, offset + row * stride, columns), workers);
    }
    return model(Sources.wrap(sign, rows, columns, costs, offset, stride, workers), false, sign);
  }

  public static Model between(double sign, double[][] from, double[][] to, Norm norm) {
    return model(Sources.between(sign, Distances.between(from, to, norm)), false, sign);
  }

  private static Model model(Table table, boolean transposed, double sign) {
    return Model.of(table, transposed, Rules.plain(sign));
  }

  /** The length that all rows must share. */
  private static int width(Object[] rows) {
    int columns = rows.length == 0 ? 0 : length(rows, 0);
    for (int row = 0; row < rows.length; row++) {
      checkRow(row, length(rows, row), columns);
    }
    return columns;
  }

  private static int length(Object[] rows, int row) {
    if (rows[row] == null) {
      throw new NullPointerException("row " + row + " is null");
    }
    return Array.getLength(rows[row]);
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

  private static double[] slice(double[] costs, int start, int length) {
    return length == 0 ? new double[0] : Arrays.copyOfRange(costs, start, start + length);
  }

  private static double[] widen(float[] row) {
    double[] costs = new double[row.length];
    for (int column = 0; column < row.length; column++) {
      costs[column] = row[column];
    }
    return costs;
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
      return model(table, rows > columns, sign);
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

  static Model sparse(double sign, PairRows pairs, PairRows.Clash clash) {
    Table table =
        pairs.finish(
            (row, column, first, second) -> clash.found(row, column, sign * first, sign * second));
    return model(table, false, sign);
  }
}
