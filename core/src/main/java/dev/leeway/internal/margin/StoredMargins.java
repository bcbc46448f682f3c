package dev.leeway.internal.margin;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.function.Supplier;

/** Margins that are found one search at a time, on all threads, and kept beside their cells. */
final class StoredMargins implements Margins {
  private static final int REPORTS = 100;

  private final Assignment state;
  private final Table table;
  private final double magnitude;
  private final double[] assigned;

  /** For each entry of the table, the distance from its column's node back to its row's. */
  private final double[][] distances;

  /** One thread's means of finding margins. */
  interface Search {
    /** The margin of the cell that a row holds. */
    double withoutOwnCell(int row);

    /** What it adds to seat the row that another ousts from a column. */
    double afterTaking(int row, int column);
  }

  /** The magnitude bounds the numbers that the searches add up, beside the distances they find. */
  StoredMargins(
      Assignment state,
      boolean allCells,
      double magnitude,
      Supplier<Search> newSearch,
      Workers workers) {
    this.state = state;
    this.magnitude = magnitude;
    table = state.network.table();
    int rows = table.rows();
    assigned = new double[rows];
    distances = new double[allCells ? rows : 0][];
    Search[] searches = new Search[Math.min(workers.threads(), rows + 1)];
    int wave = Math.max(64, rows / REPORTS);
    for (int done = 0; done < rows; done += wave) {
      int first = done;
      workers.report(Workers.MARGINS, done, rows);
      workers.forChunks(
          Math.min(wave, rows - first),
          Math.max(16, wave / 64),
          (worker, from, to) -> {
            if (searches[worker] == null) {
              searches[worker] = newSearch.get();
            }
            for (int row = first + from; row < first + to; row++) {
              find(row, searches[worker]);
            }
          });
    }
  }

  private void find(int row, Search search) {
    if (state.columnOf[row] >= 0) {
      assigned[row] = search.withoutOwnCell(row);
    }
    if (distances.length > 0) {
      double[] costs = table.entries(row);
      distances[row] = new double[costs.length];
      for (int entry = 0; entry < costs.length; entry++) {
        int column = table.columnAt(row, entry);
        if (column != state.columnOf[row] && costs[entry] < Table.FORBIDDEN) {
          Workers.stopIfInterrupted();
          distances[row][entry] = search.afterTaking(row, column);
        }
      }
    }
  }

  @Override
  public double ofAssigned(int row) {
    return assigned[row];
  }

  @Override
  public double end(int row, int column) {
    double distance = distances[row][table.entryOf(row, column)];
    return state.rowPotential(row) + state.potential[column] - distance;
  }

  @Override
  public double longestDistance() {
    double longest = ArrayTools.largestFinite(assigned);
    for (double[] row : distances) {
      longest = Math.max(longest, ArrayTools.largestFinite(row));
    }
    return magnitude > 0 ? magnitude + 2 * longest : longest;
  }
}
