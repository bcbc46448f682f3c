package dev.leeway.internal.margin.exchange;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.support.ArrayTools;
import java.util.function.IntToDoubleFunction;

/** Ends that are found one search at a time, and kept beside their cells. */
public final class StoredEnds implements LowerEnds {
  private final Table table;
  private final IntToDoubleFunction rowPotentials;
  private final double[] columnPotentials;
  private final double shifts;

  /** For each entry of the table, the distance from its column back to its row. */
  private final double[][] distances;

  /** Searches may add numbers up to the magnitude of the shifts to the distances that they find. */
  public StoredEnds(
      Table table, IntToDoubleFunction rowPotentials, double[] columnPotentials, double shifts) {
    this.table = table;
    this.rowPotentials = rowPotentials;
    this.columnPotentials = columnPotentials;
    this.shifts = shifts;
    distances = new double[table.rows()][];
  }

  /** Adopts the distances of a row's entries. Threads may set different rows at once. */
  public void set(int row, double[] ofEntries) {
    distances[row] = ofEntries;
  }

  @Override
  public double end(int row, int column) {
    double distance = distances[row][table.entryOf(row, column)];
    return rowPotentials.applyAsDouble(row) + columnPotentials[column] - distance;
  }

  /** The least margin of a row's unused cells. */
  public double leastMargin(int row) {
    double[] costs = table.entries(row);
    double own = rowPotentials.applyAsDouble(row);
    double least = Double.POSITIVE_INFINITY;
    for (int entry = 0; entry < costs.length; entry++) {
      double end = own + columnPotentials[table.columnAt(row, entry)] - distances[row][entry];
      least = Math.min(least, costs[entry] - end);
    }
    return Math.max(0, least);
  }

  @Override
  public double longestDistance() {
    double longest = 0;
    for (double[] row : distances) {
      longest = Math.max(longest, ArrayTools.largestFinite(row));
    }
    return shifts > 0 ? shifts + 2 * longest : longest;
  }
}
