package dev.leeway.internal.solve.auction;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.support.Workers;

/**
 * The two cheapest listed cells of each row in a batch of bidders. A large sparse problem waits on
 * memory, so the rows are read together and without branches, which lets their misses overlap.
 */
final class Favourites {
  static final int GROUP = 32;

  private static final int ROWS_PER_THREAD = 1024;
  private static final long NONE = key(Double.POSITIVE_INFINITY);

  final int[] row;

  /** The cheapest column, or -1 for a row with no cells. */
  final int[] column;

  /** That column's potential when it was read. */
  final double[] potential;

  final double[] best;
  final double[] second;

  private final Shortlists lists;
  private final double[] potentials;

  Favourites(int capacity, Shortlists lists, double[] potentials) {
    this.lists = lists;
    this.potentials = potentials;
    row = new int[capacity];
    column = new int[capacity];
    potential = new double[capacity];
    best = new double[capacity];
    second = new double[capacity];
  }

  /** Reads the first rows of the batch. */
  void findAll(int count, Workers workers) {
    if (count == 1) {
      find(0);
    } else if (count <= ROWS_PER_THREAD) {
      findBetween(0, count);
    } else {
      workers.forChunks(count, ROWS_PER_THREAD, (worker, from, to) -> findBetween(from, to));
    }
  }

  private void findBetween(int from, int to) {
    for (int first = from; first < to; first += GROUP) {
      int end = Math.min(to, first + GROUP);
      for (int at = first; at < end; at++) {
        fetch(at);
      }
      for (int at = first; at < end; at++) {
        find(at);
      }
    }
  }

  /** Touches both ends of a row's list. The result is stored only so that the reads are kept. */
  private void fetch(int at) {
    int last = lists.size[row[at]] - 1;
    best[at] = last < 0 ? 0 : lists.costs[row[at]][last] + lists.columns[row[at]][last];
  }

  void find(int at) {
    int[] columns = lists.columns[row[at]];
    double[] costs = lists.costs[row[at]];
    long least = NONE;
    long next = NONE;
    int chosen = -1;
    for (int entry = 0, size = lists.size[row[at]]; entry < size; entry++) {
      long key = key(costs[entry] - potentials[columns[entry]]);
      long isLess = (key - least) >> 63;
      long drop = (key - least) & isLess;
      long excess = key - drop - next;
      next += excess & (excess >> 63);
      least += drop;
      chosen += (entry - chosen) & (int) isLess;
    }
    column[at] = chosen < 0 ? -1 : columns[chosen];
    potential[at] = chosen < 0 ? 0 : potentials[columns[chosen]];
    best[at] = chosen < 0 ? Double.POSITIVE_INFINITY : costs[chosen] - potential[at];
    second[at] = Math.max(best[at], value(next));
  }

  /** Orders as the value does. Its last bit goes, so that two keys can be subtracted. */
  private static long key(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return (bits ^ ((bits >> 63) >>> 1)) >> 1;
  }

  private static double value(long key) {
    return Double.longBitsToDouble((key << 1) ^ ((key >> 63) >>> 1) ^ (key >>> 63));
  }
}
