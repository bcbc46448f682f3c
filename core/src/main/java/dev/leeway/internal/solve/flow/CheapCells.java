package dev.leeway.internal.solve.flow;

import dev.leeway.internal.cost.ReducedCosts;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.support.WeightedList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Picks any number of a row's cheapest cells by cost less potential, in ascending order. It follows
 * the array of potentials for as long as they only fall. For one thread.
 */
final class CheapCells {
  /** Shorter rows of distances are read more quickly than a tree is searched. */
  private static final int LEAST_TREE_COLUMNS = 1024;

  private final Table table;
  private final double[] potentials;
  private final @Nullable ReducedCosts tree;
  private final WeightedList found = new WeightedList();

  /** While a row is read, a heap with the dearest cell on top. */
  private double[] reduced = new double[0];

  private int[] entries = new int[0];
  private int[] columns = new int[0];
  private double[] costs = new double[0];
  private int size;
  private double bound;

  CheapCells(Table table, double[] potentials) {
    this.table = table;
    this.potentials = potentials;
    boolean searches = table.isGeometric() && table.columns() >= LEAST_TREE_COLUMNS;
    tree = searches ? table.reducedBy(potentials) : null;
  }

  /** A picker for another thread. */
  CheapCells(CheapCells other) {
    table = other.table;
    potentials = other.potentials;
    tree = other.tree;
  }

  /** Returns how many there are, which is fewer than wanted only if the row has no more. */
  int pick(int row, long wanted) {
    return pick(row, wanted, Table.FORBIDDEN);
  }

  /** Picks only cells whose reduced cost is below a limit, which is quicker. */
  int pick(int row, long wanted, double limit) {
    int slots = (int) Math.min(wanted, table.columns()) + 1;
    if (reduced.length < slots) {
      reduced = new double[2 * slots];
      entries = new int[2 * slots];
      columns = new int[2 * slots];
      costs = new double[2 * slots];
    }
    double[] rowCosts = tree == null ? table.entries(row) : null;
    if (rowCosts != null) {
      slots = Math.min(slots, rowCosts.length + 1);
    }
    Arrays.fill(reduced, 0, slots, limit);
    if (tree != null) {
      search(tree, row, slots);
    } else if (rowCosts != null) {
      read(row, rowCosts, slots);
    }
    sort(slots, limit);
    for (int at = 0; at < size; at++) {
      int entry = entries[at];
      columns[at] = rowCosts == null ? found.node(entry) : table.columnAt(row, entry);
      costs[at] = rowCosts == null ? found.weight(entry) : rowCosts[entry];
    }
    return size;
  }

  /** Spreads successive numbers evenly below a bound, by the golden ratio. */
  static int scattered(int number, int bound) {
    return (int) ((Integer.toUnsignedLong(number * 0x9E3779B9) * bound) >>> Integer.SIZE);
  }

  int column(int at) {
    return columns[at];
  }

  double cost(int at) {
    return costs[at];
  }

  double reduced(int at) {
    return reduced[at];
  }

  /** No cell that was left out has a lower reduced cost. */
  double bound() {
    return bound;
  }

  private void search(ReducedCosts cheap, int row, int slots) {
    cheap.cheapest(row, slots, found);
    for (int at = 0; at < found.size(); at++) {
      double value = found.weight(at) - potentials[found.node(at)];
      if (value < reduced[0]) {
        sink(at, value, slots);
      }
    }
  }

  /** Each row starts at a place of its own, so that rows with many ties pick different cells. */
  private void read(int row, double[] rowCosts, int slots) {
    int first = scattered(row, rowCosts.length);
    if (table.isDense()) {
      readDense(rowCosts, first, rowCosts.length, slots);
      readDense(rowCosts, 0, first, slots);
      return;
    }
    int[] indices = table.indices(row);
    for (int count = 0, entry = first; count < indices.length; count++) {
      double value = rowCosts[entry] - potentials[indices[entry]];
      if (value < reduced[0]) {
        sink(entry, value, slots);
      }
      entry = entry + 1 == indices.length ? 0 : entry + 1;
    }
  }

  private void readDense(double[] rowCosts, int from, int to, int slots) {
    int column = nextBelow(rowCosts, from, to, reduced[0]);
    while (column < to) {
      sink(column, rowCosts[column] - potentials[column], slots);
      column = nextBelow(rowCosts, column + 1, to, reduced[0]);
    }
  }

  private int nextBelow(double[] rowCosts, int from, int to, double threshold) {
    for (int column = from; column < to; column++) {
      if (rowCosts[column] - potentials[column] < threshold) {
        return column;
      }
    }
    return to;
  }

  /** Puts a cell in the place of the dearest. */
  private void sink(int entry, double value, int slots) {
    int at = 0;
    for (int child = 1; child < slots; child = 2 * at + 1) {
      child += child + 1 < slots && reduced[child + 1] > reduced[child] ? 1 : 0;
      if (reduced[child] <= value) {
        break;
      }
      reduced[at] = reduced[child];
      entries[at] = entries[child];
      at = child;
    }
    reduced[at] = value;
    entries[at] = entry;
  }

  private void sort(int slots, double limit) {
    bound = reduced[0];
    for (int last = slots - 1; last > 0; last--) {
      double dearest = reduced[0];
      int entry = entries[0];
      sink(entries[last], reduced[last], last);
      reduced[last] = dearest;
      entries[last] = entry;
    }
    size = slots - 1;
    while (size > 0 && reduced[size - 1] >= limit) {
      size--;
    }
  }
}
