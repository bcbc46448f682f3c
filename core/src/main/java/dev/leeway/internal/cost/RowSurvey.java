package dev.leeway.internal.cost;

import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * What a pass over rows learns: how many cells are allowed, how large, and whether all are valid.
 */
final class RowSurvey {
  private final Kernels kernels;
  private double largest;
  private long allowed;
  private boolean valid = true;

  RowSurvey(Kernels kernels) {
    this.kernels = kernels;
  }

  /** Reads every row of a dense table, and chooses any lists for zero potentials on the way. */
  static RowSurvey of(Table table, @Nullable Shortlists lists, Workers workers) {
    RowSurvey whole = new RowSurvey(table.kernels());
    double[] zeros = new double[lists == null ? 0 : table.columns()];
    RowScanner[] scanners = new RowScanner[Math.min(workers.threads(), table.rows()) + 1];
    workers.forRows(
        table.rows(),
        table.columns(),
        (worker, from, to) -> {
          if (worker == 0 && to - from < table.rows()) {
            workers.report(Workers.CHECKING, from, table.rows());
          }
          RowSurvey part = new RowSurvey(whole.kernels);
          if (lists != null && scanners[worker] == null) {
            scanners[worker] = new RowScanner(table, lists);
          }
          for (int row = from; row < to; row++) {
            double[] costs = table.entries(row);
            part.add(costs);
            if (lists != null && part.valid && lists.isBrief()) {
              scanners[worker].readBriefly(row, costs, zeros);
            } else if (lists != null && part.valid) {
              scanners[worker].read(row, costs, zeros);
            }
          }
          whole.addAll(part);
        });
    return whole;
  }

  void add(double[] row) {
    double magnitude = kernels.largestMagnitude(row);
    if (magnitude < Table.FORBIDDEN) {
      largest = Math.max(largest, magnitude);
      allowed += row.length;
    } else {
      addWithInfinities(row);
    }
  }

  /** Works on bits, since forbidden cells come in no order that a branch could predict. */
  private void addWithInfinities(double[] row) {
    long forbiddenBits = Double.doubleToRawLongBits(Table.FORBIDDEN);
    long largestBits = 0;
    int count = 0;
    for (double cost : row) {
      long bits = Double.doubleToRawLongBits(cost);
      long difference = bits ^ forbiddenBits;
      long isAllowed = (difference | -difference) >> 63;
      largestBits = Math.max(largestBits, bits & Long.MAX_VALUE & isAllowed);
      count -= (int) isAllowed;
    }
    valid &= largestBits < forbiddenBits;
    largest = Math.max(largest, Double.longBitsToDouble(largestBits));
    allowed += count;
  }

  synchronized void addAll(RowSurvey other) {
    largest = Math.max(largest, other.largest);
    allowed += other.allowed;
    valid &= other.valid;
  }

  double largest() {
    return largest;
  }

  long allowed() {
    return allowed;
  }

  /** False if a cost was NaN or negative infinity. */
  boolean isValid() {
    return valid;
  }
}
