package dev.leeway.internal.cost;

import dev.leeway.internal.kernel.KernelChoice;
import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Costs to minimize, one array a row. A dense row has an entry for every column, with {@link
 * #FORBIDDEN} where there is no cell. A sparse row has one for each allowed column, ascending.
 * Tables share rows freely, so only a {@link TableEditor} may write to one.
 */
public final class Table {
  public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  private final int columns;
  private final double[][] costs;
  private final int @Nullable [][] indices;
  private final double largest;
  private final long allowed;

  Table(int columns, double[][] costs, int @Nullable [][] indices, double largest, long allowed) {
    this.columns = columns;
    this.costs = costs;
    this.indices = indices;
    this.largest = largest;
    this.allowed = allowed;
  }

  /** Takes the arrays as they are; indices is null for a dense table. */
  public static Table adopt(int columns, double[][] costs, int @Nullable [][] indices) {
    Kernels kernels = KernelChoice.forCells(indices == null ? (long) costs.length * columns : 0);
    RowSurvey survey = new RowSurvey(kernels);
    for (double[] row : costs) {
      survey.add(row);
    }
    return new Table(columns, costs, indices, survey.largest(), survey.allowed());
  }

  public int rows() {
    return costs.length;
  }

  public int columns() {
    return columns;
  }

  public boolean isDense() {
    return indices == null;
  }

  /** The greatest magnitude of an allowed cell. */
  public double largest() {
    return largest;
  }

  /** The number of allowed cells. */
  public long allowed() {
    return allowed;
  }

  public boolean hasForbidden() {
    return allowed < (long) rows() * columns;
  }

  /** The number of entries in an average row. */
  public long rowLength() {
    return isDense() ? columns : allowed / Math.max(1, rows());
  }

  public Kernels kernels() {
    return KernelChoice.forCells(isDense() ? (long) rows() * columns : 0);
  }

  public double[] entries(int row) {
    return costs[row];
  }

  /** The columns of a sparse row's entries. */
  public int[] indices(int row) {
    if (indices == null) {
      throw new IllegalStateException("a dense table has no indices");
    }
    return indices[row];
  }

  public int columnAt(int row, int entry) {
    return indices == null ? entry : indices[row][entry];
  }

  /** The place of a column among a row's entries; negative if a sparse row lacks it. */
  public int entryOf(int row, int column) {
    return indices == null ? column : Arrays.binarySearch(indices[row], column);
  }

  public double cost(int row, int column) {
    int entry = entryOf(row, column);
    return entry < 0 ? FORBIDDEN : costs[row][entry];
  }

  /** The least of a row's costs less their columns' potentials. */
  public double leastReduced(int row, double[] potentials) {
    if (indices == null) {
      return kernels().leastReduced(costs[row], potentials);
    }
    double least = FORBIDDEN;
    for (int entry = 0; entry < costs[row].length; entry++) {
      least = Math.min(least, costs[row][entry] - potentials[indices[row][entry]]);
    }
    return least;
  }

  public boolean allWhole() {
    Kernels kernels = kernels();
    for (double[] row : costs) {
      if (!kernels.allWhole(row)) {
        return false;
      }
    }
    return true;
  }

  /** A table of the same cells with other costs. */
  public Table map(DoubleUnaryOperator change, Workers workers) {
    double[][] changed = new double[rows()][];
    workers.forRows(
        rows(),
        rowLength(),
        (worker, from, to) -> {
          for (int row = from; row < to; row++) {
            changed[row] = mapRow(costs[row], change);
          }
        });
    return adopt(columns, changed, indices);
  }

  private static double[] mapRow(double[] row, DoubleUnaryOperator change) {
    double[] changed = ArrayTools.filled(row.length, FORBIDDEN);
    for (int entry = 0; entry < row.length; entry++) {
      if (row[entry] < FORBIDDEN) {
        changed[entry] = change.applyAsDouble(row[entry]);
      }
    }
    return changed;
  }

  double[][] shareEntries() {
    return costs.clone();
  }

  int @Nullable [][] shareIndices() {
    return indices == null ? null : indices.clone();
  }
}
