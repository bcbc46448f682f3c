package dev.leeway.internal.cost;

import static dev.leeway.internal.kernel.Kernels.CLASSES;

import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.WeightedList;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a dense row's shortlist in one pass over it. The pass finds the least reduced cost in
 * each class of columns; those minima give a threshold with a list of cells below it, and only the
 * classes that reach below it are read again. For points it asks the k-d tree instead.
 */
public final class RowScanner {
  private static final int BRIEF = 3;

  /** Odd, so that stepping by it visits every class; it spreads a list of ties over the row. */
  private static final int TIE_STEP = 101;

  private final Table table;
  private final Shortlists lists;
  private final Kernels kernels;
  private final double[] minima = new double[CLASSES];
  private final double[] groupMinima = new double[CLASSES / 2];

  /** The rank of the group whose minimum is the threshold; a few more cells lie below it. */
  private final int wanted;

  private final int[] classes = new int[CLASSES];
  private final WeightedList candidates = new WeightedList();
  private int[] found = new int[0];
  private double[] reduced = new double[0];
  private @Nullable Selection selection;

  public RowScanner(Table table, Shortlists lists) {
    this.table = table;
    this.lists = lists;
    kernels = table.kernels();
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

  /** Lists only the cells below the fourth cheapest class, which takes half the time. */
  void readBriefly(int row, double[] costs, double[] potentials) {
    kernels.fold(costs, potentials, minima);
    double threshold = rankFirstClasses();
    int count = 0;
    for (int at = 0; at < BRIEF && groupMinima[at] < threshold; at++) {
      makeRoom(count + costs.length / CLASSES + 1);
      count = collectClass(classes[at], count, threshold, costs, potentials);
    }
    if (count == 0 || count > lists.capacity()) {
      read(row, costs, potentials);
    } else {
      System.arraycopy(found, 0, lists.columns[row], 0, count);
      finish(row, costs, count, threshold);
    }
  }

  /** Sorts the few cheapest classes by insertion, and returns the minimum of the next. */
  private double rankFirstClasses() {
    Arrays.fill(groupMinima, 0, BRIEF + 1, Table.FORBIDDEN);
    double threshold = Table.FORBIDDEN;
    for (int k = 0; k < CLASSES; k++) {
      if (minima[k] < threshold) {
        int at = BRIEF;
        for (; at > 0 && groupMinima[at - 1] > minima[k]; at--) {
          groupMinima[at] = groupMinima[at - 1];
          classes[at] = classes[at - 1];
        }
        groupMinima[at] = minima[k];
        classes[at] = k;
        threshold = groupMinima[BRIEF];
      }
    }
    return threshold;
  }

  void read(int row, double[] costs, double[] potentials) {
    kernels.fold(costs, potentials, minima);
    double threshold = threshold();
    int count = collectBelow(threshold, costs, potentials);
    if (count > lists.capacity()) {
      threshold = ArrayTools.select(Arrays.copyOf(reduced, count), count, lists.capacity() * 3 / 4);
      count = keepBelow(threshold, count);
    }
    System.arraycopy(found, 0, lists.columns[row], 0, count);
    if (count < wanted - 1 && threshold < Table.FORBIDDEN) {
      count = addTies(row, count, threshold, costs, potentials);
    }
    finish(row, costs, count, threshold);
  }

  private void finish(int row, double[] costs, int count, double threshold) {
    int[] columns = lists.columns[row];
    double[] listed = lists.costs[row];
    for (int at = 0; at < count; at++) {
      listed[at] = costs[columns[at]];
    }
    lists.size[row] = count;
    lists.bound[row] = threshold;
  }

  /** Halves the classes until there is a group for each place in the list. */
  private double threshold() {
    int groups = CLASSES;
    for (double[] source = minima; groups > lists.capacity(); source = groupMinima) {
      groups /= 2;
      pairUp(source, groups);
    }
    return ArrayTools.select(groupMinima, groups, wanted - 1);
  }

  private void pairUp(double[] source, int half) {
    for (int group = 0; group < half; group++) {
      groupMinima[group] = Math.min(source[group], source[half + group]);
    }
  }

  /** Which cells are below the threshold cannot be predicted, so these loops do not branch. */
  private int collectBelow(double threshold, double[] costs, double[] potentials) {
    int members = costs.length / CLASSES + 1;
    int count = 0;
    for (int at = 0, end = classesBelow(threshold); at < end; at++) {
      makeRoom(count + members);
      count = collectClass(classes[at], count, threshold, costs, potentials);
    }
    return count;
  }

  private void makeRoom(int cells) {
    if (cells >= found.length) {
      found = Arrays.copyOf(found, 2 * cells);
      reduced = Arrays.copyOf(reduced, found.length);
    }
  }

  private int classesBelow(double threshold) {
    int count = 0;
    for (int k = 0; k < CLASSES; k++) {
      classes[count] = k;
      count += minima[k] < threshold ? 1 : 0;
    }
    return count;
  }

  private int collectClass(int k, int from, double threshold, double[] costs, double[] potentials) {
    int count = from;
    for (int column = k; column < costs.length; column += CLASSES) {
      double value = costs[column] - potentials[column];
      found[count] = column;
      reduced[count] = value;
      count += value < threshold ? 1 : 0;
    }
    return count;
  }

  private int keepBelow(double threshold, int count) {
    int kept = 0;
    for (int at = 0; at < count; at++) {
      found[kept] = found[at];
      kept += reduced[at] < threshold ? 1 : 0;
    }
    return kept;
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
