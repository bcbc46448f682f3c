package dev.leeway.internal.cost;

import dev.leeway.internal.kernel.KernelChoice;
import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/** Makes the one copy of a caller's matrix: checked, to be minimized, and transposed if tall. */
public final class DenseCopy {
  /** Rows that are transposed together, so that each write fills whole cache lines. */
  private static final int BAND = 32;

  private final int rows;
  private final int columns;
  private final double sign;
  private final Source source;
  private final Kernels kernels;

  /** Gives a new array with one row's costs. */
  public interface Source {
    double[] copyRow(int row);
  }

  public DenseCopy(int rows, int columns, double sign, Source source) {
    this.rows = rows;
    this.columns = columns;
    this.sign = sign;
    this.source = source;
    kernels = KernelChoice.forCells((long) rows * columns);
  }

  /** The table, or null if a cost is NaN or the wrong infinity. */
  public @Nullable Table copy(Workers workers) {
    RowSurvey survey = new RowSurvey(kernels);
    double[][] costs = new double[Math.min(rows, columns)][];
    if (rows <= columns) {
      workers.forRows(rows, columns, (worker, from, to) -> copyRows(costs, from, to, survey));
    } else {
      workers.forRows(
          columns,
          rows,
          (worker, from, to) -> {
            for (int column = from; column < to; column++) {
              costs[column] = new double[rows];
            }
          });
      workers.forRows(
          (rows + BAND - 1) / BAND,
          (long) BAND * columns,
          (worker, from, to) -> transposeBands(costs, from, to, survey));
    }
    int length = Math.max(rows, columns);
    return survey.isValid()
        ? new StoredTable(length, costs, null, survey.largest(), survey.allowed())
        : null;
  }

  private void copyRows(double[][] costs, int from, int to, RowSurvey whole) {
    RowSurvey survey = new RowSurvey(kernels);
    for (int row = from; row < to; row++) {
      costs[row] = read(row, survey);
    }
    whole.addAll(survey);
  }

  private void transposeBands(double[][] costs, int from, int to, RowSurvey whole) {
    RowSurvey survey = new RowSurvey(kernels);
    double[][] band = new double[BAND][];
    for (int first = from * BAND; first < Math.min(rows, (long) to * BAND); first += BAND) {
      int count = Math.min(BAND, rows - first);
      for (int offset = 0; offset < count; offset++) {
        band[offset] = read(first + offset, survey);
      }
      for (int column = 0; column < columns; column++) {
        double[] target = costs[column];
        for (int offset = 0; offset < count; offset++) {
          target[first + offset] = band[offset][column];
        }
      }
    }
    whole.addAll(survey);
  }

  private double[] read(int row, RowSurvey survey) {
    double[] costs = source.copyRow(row);
    if (sign < 0) {
      for (int column = 0; column < costs.length; column++) {
        costs[column] = -costs[column];
      }
    }
    survey.add(costs);
    return costs;
  }
}
