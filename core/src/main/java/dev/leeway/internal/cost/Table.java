package dev.leeway.internal.cost;

import dev.leeway.internal.cost.point.Distances;
import dev.leeway.internal.kernel.KernelChoice;
import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.support.Workers;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Costs to minimize, as every algorithm reads them: by the row or by the cell. A dense row has an
 * entry for every column, with {@link #FORBIDDEN} where there is no cell. A sparse row has one for
 * each allowed column, ascending.
 *
 * <p>A table is stored or computed. What is derived from Leeway's own arrays is a copy, and what is
 * derived from a computed table or from the caller's arrays is a view. A new source of costs
 * extends {@link ComputedTable}.
 */
public abstract class Table {
  public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  private final int rows;
  private final int columns;
  private @Nullable Shortlists firstLists;

  /** Gives an allowed cell another cost, which may be {@link #FORBIDDEN}. */
  public interface CellMap {
    double apply(int row, int column, double cost);
  }

  Table(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /** Takes the arrays as they are; indices is null for a dense table. */
  public static Table adopt(int columns, double[][] costs, int @Nullable [][] indices) {
    Kernels kernels = KernelChoice.forCells(indices == null ? (long) costs.length * columns : 0);
    RowSurvey survey = new RowSurvey(kernels);
    for (double[] row : costs) {
      survey.add(row);
    }
    return new StoredTable(columns, costs, indices, survey.largest(), survey.allowed());
  }

  public final int rows() {
    return rows;
  }

  public final int columns() {
    return columns;
  }

  /** Whether {@link #entries} costs nothing, and gives arrays that may be kept. */
  public abstract boolean isStored();

  public abstract boolean isDense();

  /** A bound on the magnitude of every allowed cell; for a stored table, the greatest. */
  public abstract double largest();

  /** The number of allowed cells. A view may have to count them. */
  public abstract long allowed();

  /** False only if every cell is allowed. */
  public boolean hasForbidden() {
    return allowed() < (long) rows * columns;
  }

  /** True only if every cost is a whole number. */
  public boolean allWhole() {
    Kernels kernels = kernels();
    for (int row = 0; row < rows; row++) {
      if (!kernels.allWhole(entries(row))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the costs come from points, and so may be too many to read even once. */
  public final boolean isGeometric() {
    return floor() != null;
  }

  /** Whether a k-d tree finds a row's cheap cells, in a time that hardly grows with its length. */
  public final boolean hasTree() {
    Distances floor = floor();
    return floor != null && floor.suitsTree();
  }

  /** The number of entries in an average row. */
  public final long rowLength() {
    return isDense() ? columns : allowed() / Math.max(1, rows);
  }

  public final Kernels kernels() {
    return KernelChoice.forCells(isDense() ? (long) rows * columns : 0);
  }

  /**
   * A row's costs, which callers must not change. A computed table works them out on every call,
   * into a buffer that lasts until the same thread asks this table for a row again.
   */
  public abstract double[] entries(int row);

  /** The columns of a sparse row's entries. */
  public int[] indices(int row) {
    throw new IllegalStateException("a dense table has no indices");
  }

  public int columnAt(int row, int entry) {
    return entry;
  }

  /** The place of a column among a row's entries; negative if a sparse row lacks it. */
  public int entryOf(int row, int column) {
    return column;
  }

  public abstract double cost(int row, int column);

  /** The least of a row's costs less their columns' potentials, by reading all of it. */
  public double leastReduced(int row, double[] potentials) {
    return kernels().leastReduced(entries(row), potentials);
  }

  /** The way to ask many rows for their cheap cells, which for points reads none of them whole. */
  public final ReducedCosts reducedBy(double[] potentials) {
    return new ReducedCosts(this, potentials);
  }

  /** The same cells, with each cost times a positive factor. */
  public Table scaled(double factor) {
    return map(cost -> cost * factor, Workers.ALONE);
  }

  /** The same cells with other costs. */
  public final Table map(DoubleUnaryOperator change, Workers workers) {
    return mapCells((row, column, cost) -> change.applyAsDouble(cost), workers);
  }

  /** The same cells, or fewer, with other costs. */
  public abstract Table mapCells(CellMap change, Workers workers);

  /** Whether a cell takes much longer to work out than to fetch from memory. */
  public boolean isDearToRead() {
    return false;
  }

  /** Keeps lists for zero potentials, which the pass that checked the costs chose on its way. */
  final void keepFirstLists(@Nullable Shortlists lists) {
    firstLists = lists;
  }

  /** Solving changes the lists, so only the first to ask gets them. */
  final synchronized @Nullable Shortlists takeFirstLists() {
    Shortlists lists = firstLists;
    firstLists = null;
    return lists;
  }

  /** This table, with the statistics of a survey. */
  abstract Table knowing(RowSurvey ofAllRows);

  abstract Table transposed();

  /** Distances that no cost is below, in the rows that {@link #keepsFloor}. */
  @Nullable Distances floor() {
    return null;
  }

  boolean keepsFloor(int row) {
    return true;
  }
}
