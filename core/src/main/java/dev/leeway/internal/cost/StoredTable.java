package dev.leeway.internal.cost;

import dev.leeway.internal.support.Workers;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One array a row. Tables share rows freely, so only a {@link TableEditor} may write to one. */
final class StoredTable extends Table {
  /** Columns that are transposed together, so that the new rows stay in the cache. */
  private static final int BAND = 64;

  private final double[][] costs;
  private final int @Nullable [][] indices;
  private final double largest;
  private final long allowed;
  private boolean changes;
  private volatile @Nullable SoftReference<Table> transposed;

  StoredTable(
      int columns, double[][] costs, int @Nullable [][] indices, double largest, long allowed) {
    super(costs.length, columns);
    this.costs = costs;
    this.indices = indices;
    this.largest = largest;
    this.allowed = allowed;
  }

  /** Notes that an editor writes to these arrays, so that nothing derived from them is kept. */
  StoredTable changing() {
    changes = true;
    return this;
  }

  @Override
  public boolean isStored() {
    return true;
  }

  @Override
  public boolean isDense() {
    return indices == null;
  }

  @Override
  public double largest() {
    return largest;
  }

  @Override
  public long allowed() {
    return allowed;
  }

  @Override
  public double[] entries(int row) {
    return costs[row];
  }

  @Override
  public int[] indices(int row) {
    return indices == null ? super.indices(row) : indices[row];
  }

  @Override
  public int columnAt(int row, int entry) {
    return indices == null ? entry : indices[row][entry];
  }

  @Override
  public int entryOf(int row, int column) {
    return indices == null ? column : Arrays.binarySearch(indices[row], column);
  }

  @Override
  public double cost(int row, int column) {
    int entry = entryOf(row, column);
    return entry < 0 ? FORBIDDEN : costs[row][entry];
  }

  @Override
  public double leastReduced(int row, double[] potentials) {
    if (indices == null) {
      return super.leastReduced(row, potentials);
    }
    double least = FORBIDDEN;
    for (int entry = 0; entry < costs[row].length; entry++) {
      least = Math.min(least, costs[row][entry] - potentials[indices[row][entry]]);
    }
    return least;
  }

  @Override
  public Table mapCells(CellMap change, Workers workers) {
    double[][] changed = new double[rows()][];
    workers.forRows(
        rows(),
        rowLength(),
        (worker, from, to) -> {
          for (int row = from; row < to; row++) {
            changed[row] = mapRow(row, change);
          }
        });
    Table mapped = adopt(columns(), changed, indices == null ? null : indices.clone());
    boolean mayHaveGaps = indices != null && (changes || mapped.allowed() < allowed);
    return mayHaveGaps ? Tables.toSparse(mapped) : mapped;
  }

  private double[] mapRow(int row, CellMap change) {
    double[] given = costs[row];
    double[] changed = new double[given.length];
    for (int entry = 0; entry < changed.length; entry++) {
      double cost = given[entry];
      changed[entry] = cost < FORBIDDEN ? change.apply(row, columnAt(row, entry), cost) : cost;
    }
    return changed;
  }

  @Override
  Table knowing(RowSurvey ofAllRows) {
    return new StoredTable(columns(), costs, indices, ofAllRows.largest(), ofAllRows.allowed());
  }

  @Override
  Table transposed() {
    SoftReference<Table> kept = transposed;
    Table known = kept == null ? null : kept.get();
    if (known == null) {
      known = isDense() ? transposedDense() : transposedSparse();
      transposed =
          changes || Sources.isSmall(rows(), columns()) ? null : new SoftReference<>(known);
    }
    return known;
  }

  private Table transposedDense() {
    double[][] newCosts = new double[columns()][];
    for (int first = 0; first < columns(); first += BAND) {
      int last = Math.min(columns(), first + BAND);
      for (int column = first; column < last; column++) {
        newCosts[column] = new double[rows()];
      }
      for (int row = 0; row < rows(); row++) {
        double[] entries = costs[row];
        for (int column = first; column < last; column++) {
          newCosts[column][row] = entries[column];
        }
      }
    }
    return new StoredTable(rows(), newCosts, null, largest, allowed);
  }

  private Table transposedSparse() {
    int[] lengths = new int[columns()];
    for (int row = 0; row < rows(); row++) {
      for (int column : indices(row)) {
        lengths[column]++;
      }
    }
    double[][] newCosts = new double[columns()][];
    int[][] newIndices = new int[columns()][];
    for (int column = 0; column < newCosts.length; column++) {
      newCosts[column] = new double[lengths[column]];
      newIndices[column] = new int[lengths[column]];
    }
    for (int row = rows() - 1; row >= 0; row--) {
      for (int entry = 0; entry < costs[row].length; entry++) {
        int column = columnAt(row, entry);
        newCosts[column][--lengths[column]] = costs[row][entry];
        newIndices[column][lengths[column]] = row;
      }
    }
    return new StoredTable(rows(), newCosts, newIndices, largest, allowed);
  }
}
