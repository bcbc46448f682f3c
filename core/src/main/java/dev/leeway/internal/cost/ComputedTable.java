package dev.leeway.internal.cost;

import dev.leeway.internal.support.WeightedList;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A dense table that works its costs out when they are asked for, and holds O(m + n). A source
 * gives a cell and its own transpose. It may also know a quicker way to a row, or to the
 * statistics, which otherwise take one pass when they are first needed.
 */
abstract class ComputedTable extends Table {
  @SuppressWarnings("ThreadLocalUsage") // Two tables must not share a buffer.
  private final ThreadLocal<double @Nullable []> buffers = new ThreadLocal<>();

  private volatile @Nullable RowSurvey survey;
  private volatile long counted = -1;

  ComputedTable(int rows, int columns) {
    super(rows, columns);
  }

  /** Writes a row's costs into an array of the row's length. */
  void fill(int row, double[] costs) {
    for (int column = 0; column < costs.length; column++) {
      costs[column] = cost(row, column);
    }
  }

  @Override
  public double[] entries(int row) {
    double[] buffer = buffers.get();
    if (buffer == null) {
      buffer = new double[columns()];
      buffers.set(buffer);
    }
    Workers.stopIfInterrupted();
    fill(row, buffer);
    return buffer;
  }

  @Override
  public boolean isStored() {
    return false;
  }

  @Override
  public final boolean isDense() {
    return true;
  }

  /** Reads every row, unless that has been done. */
  private RowSurvey survey() {
    RowSurvey known = survey;
    if (known == null) {
      known = RowSurvey.of(this, null, Workers.ALONE);
      survey = known;
    }
    return known;
  }

  @Override
  final Table knowing(RowSurvey ofAllRows) {
    survey = ofAllRows;
    return this;
  }

  /** Gives a table of the same cells what is known of these. */
  final Table sharingSurvey(ComputedTable other) {
    other.survey = survey;
    return other;
  }

  @Override
  public double largest() {
    return survey().largest();
  }

  @Override
  public final long allowed() {
    if (counted < 0) {
      counted = countAllowed(Long.MAX_VALUE);
    }
    return counted;
  }

  @Override
  public boolean hasForbidden() {
    return survey().allowed() < (long) rows() * columns();
  }

  /** The number of allowed cells, or any number above the most if there are more. */
  long countAllowed(long most) {
    if (!hasForbidden()) {
      return (long) rows() * columns();
    }
    RowSurvey known = survey;
    if (known != null) {
      return known.allowed();
    }
    ReducedCosts costs = reducedBy(new double[columns()]);
    WeightedList cells = new WeightedList();
    long count = 0;
    for (int row = 0; row < rows() && count <= most; row++) {
      Workers.stopIfInterrupted();
      costs.atMost(row, FORBIDDEN, cells);
      count += cells.size();
    }
    return count;
  }

  @Override
  public final Table scaled(double factor) {
    return new ScaledTable(this, factor);
  }

  @Override
  public final Table mapCells(CellMap change, Workers workers) {
    return new MappedTable(this, change);
  }
}
