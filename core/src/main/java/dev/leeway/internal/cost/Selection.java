package dev.leeway.internal.cost;

import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.WeightedList;

/** Keeps the cells of a row with the least reduced costs; at a tie, those that came first. */
final class Selection {
  private final int[] columns;
  private final double[] costs;
  private final double[] reduced;
  private final double[] scratch;
  private final int wanted;
  private int size;
  private double threshold = Table.FORBIDDEN;

  /** It gathers up to twice as many as are wanted before it sorts out the dearer half. */
  Selection(int wanted) {
    this.wanted = wanted;
    columns = new int[2 * wanted];
    costs = new double[columns.length];
    reduced = new double[columns.length];
    scratch = new double[columns.length];
  }

  /** Returns the reduced cost that later cells must be below. */
  double offer(int column, double cost, double reducedCost) {
    if (reducedCost < threshold) {
      columns[size] = column;
      costs[size] = cost;
      reduced[size++] = reducedCost;
      if (size == columns.length || (size == wanted && threshold == Table.FORBIDDEN)) {
        trim();
      }
    }
    return threshold;
  }

  private void trim() {
    System.arraycopy(reduced, 0, scratch, 0, size);
    threshold = ArrayTools.select(scratch, size, wanted - 1);
    int ties = wanted;
    for (int at = 0; at < size; at++) {
      ties -= reduced[at] < threshold ? 1 : 0;
    }
    int kept = 0;
    for (int at = 0; at < size; at++) {
      double value = reduced[at];
      columns[kept] = columns[at];
      costs[kept] = costs[at];
      reduced[kept] = value;
      kept += value < threshold ? 1 : 0;
      if (value == threshold && ties-- > 0) {
        kept++;
      }
    }
    size = kept;
  }

  /** Hands over the columns and costs, returns a bound below all others, and starts afresh. */
  double finish(WeightedList cells) {
    if (size > wanted) {
      trim();
    }
    cells.clear();
    for (int at = 0; at < size; at++) {
      cells.add(columns[at], costs[at]);
    }
    double bound = threshold;
    size = 0;
    threshold = Table.FORBIDDEN;
    return bound;
  }
}
