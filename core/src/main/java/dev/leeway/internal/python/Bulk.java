package dev.leeway.internal.python;

import dev.leeway.Capacity;
import dev.leeway.Direction;
import dev.leeway.Interval;
import dev.leeway.Plan;
import dev.leeway.Problem;
import dev.leeway.Stability;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Loops that would cross from Python to Java once for each row or cell. A buffer is a NumPy array's
 * own memory: whole rows of doubles. Since one holds at most 2 GiB, a table comes in blocks.
 */
public final class Bulk {
  private Bulk() {}

  /** Gives a table its rows from {@code first} up to {@code end}. */
  public static void readRows(ByteBuffer block, double[][] table, int first, int end, int columns) {
    DoubleBuffer cells = doubles(block);
    try {
      for (int row = first; row < end; row++) {
        table[row] = new double[columns];
        cells.get(table[row]);
      }
    } catch (OutOfMemoryError e) {
      // Python still holds the table, and JPype needs room to report the error.
      Arrays.fill(table, null);
      throw e;
    }
  }

  /** Fills a block with the margins of the rows from {@code first} up to {@code end}. */
  public static void writeMargins(Stability stability, int first, int end, ByteBuffer block) {
    DoubleBuffer cells = doubles(block);
    double[] margins = new double[stability.solution().problem().columns()];
    for (int row = first; row < end; row++) {
      stopIfInterrupted();
      stability.copyMargins(row, margins);
      cells.put(margins);
    }
  }

  /** Fills two blocks with the ends of the intervals of those rows. */
  public static void writeEnds(
      Stability stability, int first, int end, ByteBuffer lowerBlock, ByteBuffer upperBlock) {
    DoubleBuffer lowerCells = doubles(lowerBlock);
    DoubleBuffer upperCells = doubles(upperBlock);
    double[] lower = new double[stability.solution().problem().columns()];
    double[] upper = new double[lower.length];
    for (int row = first; row < end; row++) {
      stopIfInterrupted();
      stability.copyEnds(row, lower, upper);
      lowerCells.put(lower);
      upperCells.put(upper);
    }
  }

  /** The covered cells, as six lists: row, column, cost, margin, lower end and upper end. */
  public static double[][] listCells(Stability stability) {
    Problem problem = stability.solution().problem();
    DoubleStream.Builder[] lists =
        Stream.generate(DoubleStream::builder).limit(6).toArray(DoubleStream.Builder[]::new);
    for (int row = 0; row < problem.rows(); row++) {
      stopIfInterrupted();
      for (int column : stability.columns(row)) {
        Interval interval = stability.interval(row, column);
        lists[0].add(row);
        lists[1].add(column);
        lists[2].add(problem.cost(row, column));
        lists[3].add(stability.margin(row, column));
        lists[4].add(interval.lower());
        lists[5].add(interval.upper());
      }
    }
    return Stream.of(lists).map(list -> list.build().toArray()).toArray(double[][]::new);
  }

  /** The cost of each of a plan's pairs. */
  public static double[] pairCosts(Problem problem, Plan plan) {
    int[] rows = plan.pairRows();
    int[] columns = plan.pairColumns();
    double[] costs = new double[rows.length];
    Arrays.setAll(costs, pair -> problem.cost(rows[pair], columns[pair]));
    return costs;
  }

  /** A most of {@link Long#MAX_VALUE} is no bound. */
  public static Capacity[] capacities(long[] least, long[] most) {
    Capacity[] capacities = new Capacity[least.length];
    Arrays.setAll(capacities, line -> new Capacity(least[line], most[line]));
    return capacities;
  }

  /** The costs of a sparse problem as a direction, which is 0 where none is given. */
  public static Direction direction(Problem sparse) {
    return Direction.of(
        (row, column) -> sparse.isAllowed(row, column) ? sparse.cost(row, column) : 0);
  }

  private static DoubleBuffer doubles(ByteBuffer block) {
    return block.order(ByteOrder.nativeOrder()).asDoubleBuffer();
  }

  private static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the thread was interrupted");
    }
  }
}
