package dev.leeway.internal.cost;

import dev.leeway.internal.support.Checks;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * The costs that a caller's function gives. The searches end only if a cell is always the same
 * number, so each row keeps a checksum of its first reading, and any other reading is refused.
 */
final class FunctionTable extends ComputedTable {
  private final Sources.Function function;
  private final double sign;
  private final boolean turned;

  /** Zero for a row that has not been read. */
  private final AtomicIntegerArray checksums;

  /** If it is turned, its rows are the function's columns. */
  FunctionTable(int rows, int columns, Sources.Function function, double sign, boolean turned) {
    super(rows, columns);
    this.function = function;
    this.sign = sign;
    this.turned = turned;
    checksums = new AtomicIntegerArray(rows);
  }

  @Override
  public double cost(int row, int column) {
    return turned ? checkedCost(column, row) : checkedCost(row, column);
  }

  private double checkedCost(int userRow, int userColumn) {
    double cost;
    try {
      cost = function.cost(userRow, userColumn);
    } catch (Exception thrown) {
      throw failure(userRow, userColumn, thrown);
    }
    return Checks.cost(sign, userRow, userColumn, cost);
  }

  /** Other languages on the JVM throw checked exceptions without declaring them. */
  private static RuntimeException failure(int userRow, int userColumn, Exception thrown) {
    if (thrown instanceof CancellationException cancellation) {
      return cancellation;
    }
    return new IllegalArgumentException(
        "the cost function failed for " + Checks.cell(userRow, userColumn) + ": " + thrown, thrown);
  }

  @Override
  void fill(int row, double[] costs) {
    long sum = 0;
    for (int column = 0; column < costs.length; column++) {
      double cost = cost(row, column);
      costs[column] = cost;
      sum = Long.rotateLeft(sum, 7) + Double.doubleToRawLongBits(cost + 0.0);
    }
    int checksum = Long.hashCode(sum * 0x9E3779B97F4A7C15L) | 1;
    int first = checksums.compareAndExchange(row, 0, checksum);
    if (first != 0 && first != checksum) {
      throw new IllegalStateException(
          "the cost function changed its answers for "
              + (turned ? "column " : "row ")
              + row
              + "; it must give the same cost for a cell every time");
    }
  }

  @Override
  Table transposed() {
    return sharingSurvey(new FunctionTable(columns(), rows(), function, sign, !turned));
  }
}
