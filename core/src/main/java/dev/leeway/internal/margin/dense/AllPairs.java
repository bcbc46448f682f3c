package dev.leeway.internal.margin.dense;

import dev.leeway.internal.graph.Digraph;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.WeightedList;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * All distances of an exchange graph, from searches over its few light arcs.
 *
 * <p>The first round finds each node's row and checks the node's full row of costs against it,
 * which names the arcs that were missing. The second round passes those on to the other rows. No
 * arc is then lighter than the distance between its ends, and that proves the table.
 *
 * <p>Nodes are taken in waves and merge only rows of earlier waves, so that the result is the same
 * at any thread count.
 */
public final class AllPairs {
  /** Beyond this many missing arcs a node, other methods take less memory and no more time. */
  private static final int MOST_MISSING_ARCS = 64;

  /** The first rows miss about twice as many as the average row. A few hubs do not count fully. */
  private static final int MOST_MISSING_AT_FIRST = 2 * MOST_MISSING_ARCS;

  private static final int LEAST_ROWS_TO_JUDGE = 16;
  private static final int EARLY_ROWS = 64;

  /** After one node in so many, the order matters little. */
  private static final int SHARE_IN_ORDER = 3;

  private final int nodes;
  private final int hubs;
  private final Workers workers;
  private final double noise;
  private final double[][] distances;
  private final boolean[] finished;
  private final int[] order;
  private final RowSearch[] searches;
  private final @Nullable WeightedList[] missing;
  private final IntList tails = new IntList();
  private long missingArcs;
  private Digraph graph;

  private AllPairs(ArcRows arcs, Digraph graph, double noise, Workers workers) {
    nodes = arcs.light.nodes();
    this.workers = workers;
    this.noise = noise;
    this.graph = graph.sorted(workers);
    int count = graph.nodes();
    distances = new double[count][];
    finished = new boolean[count];
    missing = new WeightedList[count];
    // Hubs go first, so that they are never expanded again.
    order = arcs.hubsFirst(graph);
    hubs = count - arcs.plainNodes();
    searches = new RowSearch[Math.min(workers.threads(), count)];
    Arrays.setAll(searches, worker -> new RowSearch(arcs, distances, finished, noise));
  }

  /** Null if too many arcs were missing. */
  public static @Nullable AllPairs of(ArcRows arcs, double noise, Workers workers) {
    AllPairs pairs = new AllPairs(arcs, arcs.light, noise, workers);
    if (!pairs.findRows(arcs.light.nodes() / 2)) {
      pairs = new AllPairs(arcs, arcs.withDearestCellHub(workers), noise, workers);
      if (!pairs.findRows(Integer.MAX_VALUE)) {
        return null;
      }
    }
    pairs.passOnMissingArcs();
    return pairs;
  }

  /**
   * Gives up if too many arcs are missing in all, or more than a limit among the first few rows.
   */
  private boolean findRows(int mostEarlyMissing) {
    long typicalMissing = 0;
    for (int done = 0; done < order.length; ) {
      workers.report(Workers.MARGINS, done, order.length);
      if (done >= hubs && done < order.length / SHARE_IN_ORDER) {
        putBusiestNext(done);
      }
      int end = runWave(done, (search, node) -> missing[node] = search.find(node, graph));
      for (; done < end; done++) {
        WeightedList arcs = missing[order[done]];
        if (arcs != null) {
          tails.add(order[done]);
          missingArcs += arcs.size();
          typicalMissing += Math.min(arcs.size(), 2 * MOST_MISSING_AT_FIRST);
        }
      }
      if (missingArcs > (long) order.length * MOST_MISSING_ARCS
          || (done >= LEAST_ROWS_TO_JUDGE && typicalMissing > (long) done * MOST_MISSING_AT_FIRST)
          || (done < EARLY_ROWS && missingArcs > mostEarlyMissing)) {
        return false;
      }
    }
    return true;
  }

  /** A finished node spares all later searches what lies beyond it, so the busiest go first. */
  private void putBusiestNext(int done) {
    double[] keys = new double[order.length - done];
    for (int at = 0; at < keys.length; at++) {
      long children = 0;
      for (RowSearch search : searches) {
        children += search.children[order[done + at]];
      }
      keys[at] = at - (double) children * keys.length;
    }
    double last = ArrayTools.select(keys.clone(), keys.length, waveFrom(done) - 1);
    for (int at = 0, next = done; at < keys.length; at++) {
      if (keys[at] <= last) {
        int node = order[done + at];
        order[done + at] = order[next];
        order[next++] = node;
      }
    }
  }

  /** A few arcs are passed on row by row; many are quicker to search again. */
  private void passOnMissingArcs() {
    if (missingArcs == 0) {
      return;
    }
    Digraph all = graph.with(missing);
    boolean few = missingArcs <= order.length / 16;
    int[] changed = tails.toArray();
    Step step =
        few
            ? (search, node) -> search.repair(node, graph, changed, missing)
            : (search, node) -> search.findAgain(node, graph);
    // The order stays, except that the nodes with most to pass on go first.
    double[] keys = new double[order.length];
    for (int at = 0; at < keys.length; at++) {
      int degree = all.degree(order[at]);
      int priority = few ? degree - graph.degree(order[at]) : degree / MOST_MISSING_ARCS;
      keys[at] = at - (double) priority * keys.length;
    }
    ArrayTools.sortByKey(keys, order, 0, order.length);
    graph =
        all.filter((tail, head, weight) -> weight <= distances[tail][head] + noise).sorted(workers);
    Arrays.fill(finished, false);
    for (int done = 0; done < order.length; ) {
      Workers.stopIfInterrupted();
      done = runWave(done, step);
    }
  }

  private interface Step {
    void take(RowSearch search, int node);
  }

  private int waveFrom(int first) {
    return Math.min(order.length - first, first == 0 ? 1 : 2 + first / 16 * 2);
  }

  /** Runs the wave that starts at a place in the order, and returns where it ends. */
  private int runWave(int first, Step step) {
    int size = waveFrom(first);
    int chunk = order.length < 512 ? size : Math.max(1, size / 16);
    workers.forChunks(
        size,
        chunk,
        (worker, from, to) -> {
          for (int at = first + from; at < first + to; at++) {
            step.take(searches[worker], order[at]);
          }
        });
    for (int at = first; at < first + size; at++) {
      finished[order[at]] = true;
    }
    return first + size;
  }

  /** The table, with a row for each node that the paths start from. Rows may end in a zero more. */
  public double[][] distances() {
    for (int node = 0; node < nodes; node++) {
      Arrays.fill(distances[node], nodes, distances.length, 0);
    }
    return Arrays.copyOf(distances, nodes);
  }

  /** Merges and expansions so far. */
  public long steps() {
    return Arrays.stream(searches).mapToLong(search -> search.merges + search.expansions).sum();
  }
}
