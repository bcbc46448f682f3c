package dev.leeway.internal.alternative.radius;

import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Howard's method for the cycle with the least ratio, among arcs that may grow in number.
 *
 * <p>With the best ratio so far as weight / cells, an arc's length is cells * its weight - weight *
 * its cells, which is exact for whole numbers. Each node follows one arc or stops. While any arc
 * makes a node's way shorter it is taken, and if the arcs then form a cycle, that has a better
 * ratio.
 */
final class PolicyIteration {
  private static final int STOP = -1;

  private int[] tails;
  private int[] heads;
  private double[] weights;
  private byte[] cells;
  private int arcs;

  private final int[] policy;
  private final double[] value;
  private final int[] mark;
  private final int[] way;

  private Ratio ratio;
  private int @Nullable [] best;

  /** Added to every arc once rounding has shown a cycle that was no better. */
  private double noise;

  private long work;

  /** Looks only for cycles that are better than the bound. */
  PolicyIteration(int nodes, Ratio bound) {
    tails = new int[2 * nodes + 2];
    heads = new int[tails.length];
    weights = new double[tails.length];
    cells = new byte[tails.length];
    policy = ArrayTools.filled(nodes, STOP);
    value = new double[nodes];
    mark = new int[nodes];
    way = new int[nodes];
    ratio = bound;
  }

  /** Adds an arc before the start. Each node starts on its lightest. */
  void add(int tail, int head, double weight, int changed) {
    if (policy[tail] == STOP || weight < weights[policy[tail]]) {
      policy[tail] = arcs;
    }
    append(tail, head, weight, changed);
  }

  private void append(int tail, int head, double weight, int changed) {
    if (arcs == tails.length) {
      tails = Arrays.copyOf(tails, arcs + arcs / 2);
      heads = Arrays.copyOf(heads, tails.length);
      weights = Arrays.copyOf(weights, tails.length);
      cells = Arrays.copyOf(cells, tails.length);
    }
    tails[arcs] = tail;
    heads[arcs] = head;
    weights[arcs] = weight;
    cells[arcs++] = (byte) changed;
  }

  void start() {
    cutCycles();
    evaluate();
  }

  /** The length of the way that starts with an arc of one cell. */
  double wayBy(int head, double weight) {
    return length(weight, 1) + value[head];
  }

  /** Adds an arc of one cell that makes its tail's way shorter, and takes it. */
  void take(int tail, int head, double weight) {
    policy[tail] = arcs;
    append(tail, head, weight, 1);
  }

  /** Follows the arcs that were taken, and goes on until none of those here shortens a way. */
  void settle() {
    do {
      Workers.stopIfInterrupted();
      if (!evaluate()) {
        Ratio before = ratio;
        cutCycles();
        if (ratio.equals(before)) {
          noise = Math.max(2 * noise, Math.ulp(ArrayTools.largestFinite(value) + ratio.weight()));
        }
        evaluate();
      }
    } while (ratio.weight() > 0 && improve());
  }

  private boolean improve() {
    boolean improved = false;
    for (int arc = 0; arc < arcs; arc++) {
      double length = length(weights[arc], cells[arc]) + value[heads[arc]];
      if (length < value[tails[arc]]) {
        value[tails[arc]] = length;
        policy[tails[arc]] = arc;
        improved = true;
      }
    }
    work += arcs;
    return improved;
  }

  private double length(double weight, int changed) {
    return ratio.cells() * weight - ratio.weight() * changed + noise;
  }

  /** Adopts the best cycle among the ways, and opens them all. */
  private void cutCycles() {
    Arrays.fill(mark, 0);
    for (int first = 0; first < policy.length; first++) {
      int node = first;
      for (; mark[node] == 0 && policy[node] != STOP; node = heads[policy[node]]) {
        mark[node] = first + 1;
      }
      if (mark[node] == first + 1) {
        adoptIfBetter(node);
        policy[node] = STOP;
      }
    }
  }

  private void adoptIfBetter(int start) {
    double sum = 0;
    int count = 0;
    int steps = 0;
    int node = start;
    do {
      way[steps++] = node;
      sum += weights[policy[node]];
      count += cells[policy[node]];
      node = heads[policy[node]];
    } while (node != start);
    Ratio found = new Ratio(sum, count);
    if (found.isBelow(ratio)) {
      ratio = found;
      best = Arrays.copyOf(way, steps);
      noise = 0;
    }
  }

  /**
   * Sets every value from the end of its way back; a node stops where that is no worse. Returns
   * false as soon as a way is a cycle.
   */
  private boolean evaluate() {
    work += policy.length;
    Arrays.fill(mark, 0);
    for (int first = 0; first < policy.length; first++) {
      int steps = 0;
      int node = first;
      for (; mark[node] == 0 && policy[node] != STOP; node = heads[policy[node]]) {
        mark[node] = first + 1;
        way[steps++] = node;
      }
      if (mark[node] == first + 1) {
        return false;
      }
      if (policy[node] == STOP) {
        value[node] = 0;
      }
      for (double rest = value[node]; steps > 0; value[node] = rest) {
        node = way[--steps];
        rest += length(weights[policy[node]], cells[policy[node]]);
        if (rest >= 0) {
          rest = 0;
          policy[node] = STOP;
        }
      }
    }
    return true;
  }

  /** The length of a node's way, which is never positive. */
  double value(int node) {
    return value[node];
  }

  /** The ratio of the best cycle, or the bound. */
  Ratio ratio() {
    return ratio;
  }

  /** The nodes of the best cycle, or null if none is better than the bound. */
  int @Nullable [] cycle() {
    return best;
  }

  /** The number of arcs and nodes visited so far. */
  long work() {
    return work;
  }
}
