package dev.leeway.internal.cost;

import static dev.leeway.internal.kernel.Kernels.CLASSES;

import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.WeightedList;
import dev.leeway.internal.support.Workers;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a dense row's shortlist in one pass over it. The pass finds the least reduced cost in
 * each class of columns; those minima give a threshold with a list of cells below it, and only the
 * classes that reach below it are read again. For points it asks the k-d tree instead.
 */
public final class RowScanner {
  /** Odd, so that stepping by it visits every class; it spreads a list of ties over the row. */
  private static final int TIE_STEP = 101;

  private final Table table;
  private final Shortlists lists;
  private final Kernels kernels;
  private final double[] minima = new double[CLASSES];
  private final double[] groupMinima;

  /** The rank of the group whose minimum is the threshold; a few more cells lie below it. */
  private final int wanted;

  private final int[] classes = new int[CLASSES];
  private final WeightedList candidates = new WeightedList();
  private @Nullable Selection selection;

  public RowScanner(Table table, Shortlists lists) {
    this.table = table;
    this.lists = lists;
    kernels = table.kernels();
    groupMinima = new double[lists.capacity()];
    wanted = lists.capacity() / 2;
  }

  /** The potentials must not have risen, unless the lists were told. One thread at a time. */
  public void scan(int row, double[] potentials) {
    lists.searched(choose(row, potentials), potentials);
  }

  /** Scans many rows, with the same outcome on any number of threads. */
  public void scan(int[] rows, int count, double[] potentials, Workers workers) {
    AtomicLong work = new AtomicLong();
    workers.forRows(
        count,
        lists.usesTree() ? ReducedCosts.CELLS_PER_TREE_SEARCH : table.columns(),
        (worker, from, to) -> {
          RowScanner scanner = worker == 0 ? this : new RowScanner(table, lists);
          long sum = 0;
          for (int at = from; at < to; at++) {
            sum += scanner.choose(rows[at], potentials);
          }
          work.addAndGet(sum);
        });
    lists.searched(work.get(), potentials);
  }

  /** Touches only that row's list, and returns the work of the tree's search, if there was one. */
  private long choose(int row, double[] potentials) {
    if (!lists.usesTree() || !table.keepsFloor(row)) {
      read(row, table.entries(row), potentials);
      return 0;
    }
    if (selection == null) {
      selection = new Selection(lists.capacity());
    }
    long work = lists.reducedBy(potentials).select(row, selection);
    lists.bound[row] = selection.finish(candidates);
    lists.size[row] = candidates.size();
    for (int at = 0; at < candidates.size(); at++) {
      lists.columns[row][at] = candidates.node(at);
      lists.costs[row][at] = candidates.weight(at);
    }
    return work;
  }

  void read(int row, double[] costs, double[] potentials) {
    kernels.fold(costs, potentials, minima);
    double threshold = threshold();
    collectBelow(threshold, costs, potentials);
    if (candidates.size() > lists.capacity()) {
      threshold = candidateAtRank(lists.capacity() * 3 / 4);
    }
    int size = 0;
    for (int at = 0; at < candidates.size(); at++) {
      if (candidates.weight(at) < threshold) {
        lists.columns[row][size++] = candidates.node(at);
      }
    }
    if (size < wanted - 1 && threshold < Table.FORBIDDEN) {
      size = addTies(row, size, threshold, costs, potentials);
    }
    for (int at = 0; at < size; at++) {
      lists.costs[row][at] = costs[lists.columns[row][at]];
    }
    lists.size[row] = size;
    lists.bound[row] = threshold;
  }

  private double threshold() {
    System.arraycopy(minima, 0, groupMinima, 0, groupMinima.length);
    for (int start = groupMinima.length;
        start < Math.min(CLASSES, table.columns());
        start += groupMinima.length) {
      for (int group = 0; group < groupMinima.length; group++) {
        groupMinima[group] = Math.min(groupMinima[group], minima[start + group]);
      }
    }
    return ArrayTools.select(groupMinima, groupMinima.length, wanted - 1);
  }

  private void collectBelow(double threshold, double[] costs, double[] potentials) {
    int count = 0;
    for (int k = 0; k < CLASSES; k++) {
      classes[count] = k;
      count += minima[k] < threshold ? 1 : 0;
    }
    candidates.clear();
    for (int at = 0; at < count; at++) {
      for (int column = classes[at]; column < costs.length; column += CLASSES) {
        double reduced = costs[column] - potentials[column];
        if (reduced < threshold) {
          candidates.add(column, reduced);
        }
      }
    }
  }

  private double candidateAtRank(int rank) {
    double[] values = new double[candidates.size()];
    for (int at = 0; at < values.length; at++) {
      values[at] = candidates.weight(at);
    }
    return ArrayTools.select(values, values.length, rank);
  }

  /**
   * Fills the list with cells at the threshold, one a class, starting from the row's own column.
   */
  private int addTies(int row, int listed, double threshold, double[] costs, double[] potentials) {
    int own = row % costs.length;
    int size = listed;
    for (int step = 0; step < CLASSES && size < wanted; step++) {
      int k = (own + step * TIE_STEP) % CLASSES;
      if (minima[k] <= threshold) {
        int members = (costs.length - 1 - k) / CLASSES + 1;
        int member = (own / CLASSES + step * (1 + row % 7)) % members;
        for (int tried = 0; tried < members; tried++) {
          int column = k + member * CLASSES;
          if (costs[column] - potentials[column] == threshold) {
            lists.columns[row][size++] = column;
            break;
          }
          member = member + 1 == members ? 0 : member + 1;
        }
      }
    }
    return size;
  }
}
