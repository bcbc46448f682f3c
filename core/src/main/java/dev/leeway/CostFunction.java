package dev.leeway;

/**
 * Gives the cost of a cell when it is needed, so that no table is stored.
 *
 * <p>It is called many times for a cell, in no fixed order, for as long as the problem or any of
 * its results is in use. The calls come from the caller's thread and, at the same time, from as
 * many daemon threads as the {@link Options} allow. With {@code withThreads(1)} for both the
 * factory and the solve, only the caller's thread calls it.
 *
 * <p>It must give the same number for a cell every time. A cost that is seen to change ends the
 * work with an {@link IllegalStateException}. NaN, the wrong infinity or an exception ends it with
 * an {@link IllegalArgumentException} that names the cell.
 */
@FunctionalInterface
public interface CostFunction {
  /**
   * {@return a cell's cost, or {@link Objective#forbidden()}}
   *
   * @param row the cell's row
   * @param column the cell's column
   */
  double cost(int row, int column);
}
