package dev.leeway.internal.cost;

import dev.leeway.internal.support.Checks;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * The costs that a caller's function gives. The searches end only if a cell is always the same
 * number, so each row keeps a checksum of its first reading, and any other reading is refused. A
 * cell that is read alone is asked for twice.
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
    int userRow = turned ? column : row;
    int userColumn = turned ? row : column;
    double cost = Checks.cost(sign, userRow, userColumn, call(userRow, userColumn));
    if (cost != sign * call(userRow, userColumn)) {
      throw changed(Checks.cell(userRow, userColumn));
    }
    return cost;
  }

  private static IllegalStateException changed(String place) {
    return new IllegalStateException(
        "the cost function changed its answers for "
            + place
            + "; it must give the same cost for a cell every time");
  }

  /** Other languages on the JVM throw checked exceptions without declaring them. */
  private double call(int userRow, int userColumn) {
    try {
      return function.cost(userRow, userColumn);
    } catch (CancellationException cancellation) {
      throw cancellation;
    } catch (Exception thrown) {
      String cell = Checks.cell(userRow, userColumn);
      throw new IllegalArgumentException(
          "the cost function failed for " + cell + ": " + thrown, thrown);
    }
  }

  @Override
  void fill(int row, double[] costs) {
    int checksum = Long.hashCode(evaluate(row, costs) * 0x9E3779B97F4A7C15L) | 1;
    int first = checksums.compareAndExchange(row, 0, checksum);
    if (first == checksum) {
      return;
    }
    for (int column = 0; column < costs.length; column++) {
      if (Double.isNaN(costs[column]) || costs[column] == Double.NEGATIVE_INFINITY) {
        checksums.set(row, first);
        Checks.cost(sign, turned ? column : row, turned ? row : column, sign * costs[column]);
      }
    }
    if (first != 0) {
      throw changed((turned ? "column " : "row ") + row);
    }
  }

  /** Returns a hash of the costs. */
  private long evaluate(int row, double[] costs) {
    long hash = 0;
    for (int column = 0; column < costs.length; column++) {
      double cost = sign * (turned ? call(column, row) : call(row, column));
      costs[column] = cost;
      hash = Long.rotateLeft(hash, 7) + Double.doubleToRawLongBits(cost);
    }
    return hash;
  }

  @Override
  public boolean isDearToRead() {
    return true;
  }

  @Override
  Table transposed() {
    return sharingSurvey(new FunctionTable(columns(), rows(), function, sign, !turned));
  }
}
