package dev.leeway.internal.margin.dense;

import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/**
 * All distances where most arcs are themselves shortest paths, as when each row has one clear
 * favourite. Few detours can then beat a source's farthest node, and only those are tried.
 *
 * <p>Weights are compared by their excess over the lightest arc into the same node, so that a node
 * that is far from all others does not hide how near the rest are.
 */
public final class BoundedDetours {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int WAVE = 32;
  private static final int SAMPLE_STEP = 8;
  private static final int LONGEST_LIST = 256;
  private static final int BUCKETS = 32;

  /** Work is counted in merged cells, of which this many take as long as one listed arc. */
  private static final int CELLS_PER_ARC = 4;

  /** Floyd-Warshall merges every row into every other, but this many times as quickly. */
  private static final int CUBIC_ADVANTAGE = 4;

  private static final int MERGES_BETWEEN_MEASURES = 4;

  private final double[][] table;
  private final Kernels kernels;
  private final int count;
  private final double[] lightestInto;

  /**
   * Each node's arcs in buckets of rising excess, and a bound below the excess of those not listed.
   */
  private final int[][] heads;

  private final double[][] weights;
  private final int[][] bucketEnds;
  private final double[] bound;
  private final double[] leastExcess;
  private long work;

  /** Takes a table of arc weights with an infinite diagonal. */
  public BoundedDetours(double[][] table, Kernels kernels) {
    this.table = table;
    this.kernels = kernels;
    count = table.length;
    lightestInto = ArrayTools.filled(count, INFINITY);
    for (double[] row : table) {
      kernels.merge(lightestInto, row, 0);
    }
    Arrays.setAll(lightestInto, node -> lightestInto[node] < INFINITY ? lightestInto[node] : 0);
    heads = new int[count][];
    weights = new double[count][];
    bucketEnds = new int[count][];
    bound = new double[count];
    leastExcess = new double[count];
  }

  /**
   * Turns the rows into distances, wave by wave so that threads change no result. Returns false,
   * with some rows turned, once Floyd-Warshall would be quicker.
   */
  public boolean close(Workers workers) {
    workers.forRows(
        count,
        count,
        (worker, from, to) -> {
          for (int node = from; node < to; node++) {
            listArcs(node);
          }
        });
    Search[] searches = new Search[WAVE];
    Arrays.setAll(searches, at -> new Search());
    for (int done = 0; done < count; done += WAVE) {
      workers.report(Workers.MARGINS, done, count);
      int first = done;
      int size = Math.min(WAVE, count - first);
      workers.forChunks(
          size,
          1,
          (worker, from, to) -> {
            for (int at = from; at < to; at++) {
              searches[at].run(first + at);
            }
          });
      for (int at = 0; at < size; at++) {
        work += searches[at].spent;
        if (!searches[at].ended || work > (first + size + WAVE) * rowBudget() / CUBIC_ADVANTAGE) {
          return false;
        }
        double[] arcs = table[first + at];
        table[first + at] = searches[at].row;
        searches[at].row = arcs;
      }
    }
    return true;
  }

  /** The work so far, in merged rows. */
  public long steps() {
    return work / count;
  }

  /** One for a negative number, zero for a positive one, and either for NaN. */
  private static int sign(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  private long rowBudget() {
    return (long) count * count;
  }

  private void listArcs(int node) {
    double[] row = table[node];
    double[] sample = new double[count / SAMPLE_STEP];
    for (int at = 0; at < sample.length; at++) {
      sample[at] = row[at * SAMPLE_STEP] - lightestInto[at * SAMPLE_STEP];
    }
    int wanted = Math.min(LONGEST_LIST, count / SAMPLE_STEP);
    double threshold = ArrayTools.select(sample, sample.length, wanted / SAMPLE_STEP);
    int[] listed = new int[2 * wanted + 1];
    int size = 0;
    for (int head = 0; head < count && size < listed.length; head++) {
      listed[size] = head;
      size += row[head] - lightestInto[head] < threshold ? 1 : 0;
    }
    leastExcess[node] = kernels.leastReduced(row, lightestInto);
    bound[node] = size < listed.length ? threshold : leastExcess[node];
    sortIntoBuckets(node, listed, size < listed.length ? size : 0);
  }

  private void sortIntoBuckets(int node, int[] listed, int size) {
    double[] row = table[node];
    int[] ends = new int[BUCKETS + 1];
    for (int at = 0; at < size; at++) {
      ends[bucket(node, row[listed[at]] - lightestInto[listed[at]]) + 1]++;
    }
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      ends[bucket + 1] += ends[bucket];
    }
    heads[node] = new int[size];
    weights[node] = new double[size];
    for (int at = 0; at < size; at++) {
      int head = listed[at];
      int place = ends[bucket(node, row[head] - lightestInto[head])]++;
      heads[node][place] = head;
      weights[node][place] = row[head];
    }
    bucketEnds[node] = ends;
  }

  /** Never falls as the excess rises. */
  private int bucket(int node, double excess) {
    double share = (excess - leastExcess[node]) / (bound[node] - leastExcess[node]);
    return Math.min(BUCKETS - 1, (int) (BUCKETS * share));
  }

  /** Passes through one node after another, in no exact order, until no distance falls. */
  private final class Search {
    double[] row = new double[count];
    long spent;
    boolean ended;

    /** The distance that each node had when it was last passed through. */
    private final double[] passedAt = new double[count];

    /** At least the greatest excess in the row. */
    private double farthest;

    private final int[] queue = new int[count];
    private int merges;

    void run(int source) {
      System.arraycopy(table[source], 0, row, 0, count);
      Arrays.fill(passedAt, INFINITY);
      row[source] = 0;
      passedAt[source] = 0;
      spent = 0;
      merges = 0;
      measure();
      for (int head : heads[source]) {
        passThrough(head);
      }
      ended = false;
      while (!ended && spent <= 2 * rowBudget()) {
        measure();
        ended = true;
        for (int at = 0, due = listDue(); at < due; at++) {
          ended &= !passThrough(queue[at]);
        }
      }
    }

    /**
     * Lists at least the nodes that have something new to offer, without a branch to mispredict.
     */
    private int listDue() {
      int due = 0;
      for (int node = 0; node < count; node++) {
        queue[due] = node;
        due += sign(leastExcess[node] - (farthest - row[node])) & sign(row[node] - passedAt[node]);
      }
      return due;
    }

    private void measure() {
      farthest = -kernels.leastReduced(lightestInto, row);
      spent += count;
    }

    /** Returns false if the node had nothing new to offer. */
    private boolean passThrough(int node) {
      double reach = row[node];
      double room = farthest - reach;
      if (!(leastExcess[node] < room && reach < passedAt[node])) {
        return false;
      }
      passedAt[node] = reach;
      if (bound[node] < room) {
        kernels.merge(row, table[node], reach);
        spent += count;
        if (++merges % MERGES_BETWEEN_MEASURES == 0) {
          measure();
        }
      } else {
        relaxListed(heads[node], weights[node], reach, bucketEnds[node][bucket(node, room)]);
      }
      return true;
    }

    private void relaxListed(int[] targets, double[] lengths, double reach, int end) {
      for (int at = 0; at < end; at++) {
        if (reach + lengths[at] < row[targets[at]]) {
          row[targets[at]] = reach + lengths[at];
        }
      }
      spent += CELLS_PER_ARC * (end + 8L);
    }
  }
}
