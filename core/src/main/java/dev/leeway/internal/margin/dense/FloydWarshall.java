package dev.leeway.internal.margin.dense;

import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.support.Workers;

/**
 * All distances in cubic time: the quickest way for few nodes, and the safety net for many. Pivots
 * that have passed through one another can be taken by the other rows together.
 */
public final class FloydWarshall {
  /** Pivot rows that each other row takes in while it is in the cache. */
  private static final int BLOCK = 8;

  private FloydWarshall() {}

  /**
   * Turns arc weights, or lengths of any paths that are no longer, into distances. Where the
   * diagonal was infinite, it returns the length of the shortest cycle through that node.
   */
  public static double[] close(double[][] distances, Kernels kernels, Workers workers) {
    int count = distances.length;
    for (int done = 0; done < count; done += BLOCK) {
      workers.report(Workers.MARGINS, done, count);
      int first = done;
      int end = Math.min(count, first + BLOCK);
      closeAmong(distances, first, end, kernels);
      workers.forRows(
          count,
          count,
          (worker, from, to) -> {
            for (int node = from; node < to; node++) {
              passThrough(distances, node, first, end, kernels);
            }
          });
    }
    double[] cycles = new double[count];
    for (int node = 0; node < count; node++) {
      cycles[node] = distances[node][node];
      distances[node][node] = 0;
    }
    return cycles;
  }

  private static void closeAmong(double[][] distances, int first, int end, Kernels kernels) {
    for (int pivot = first; pivot < end; pivot++) {
      for (int node = first; node < end; node++) {
        if (node != pivot) {
          kernels.merge(distances[node], distances[pivot], distances[node][pivot]);
        }
      }
    }
  }

  private static void passThrough(
      double[][] distances, int node, int first, int end, Kernels kernels) {
    if (node >= first && node < end) {
      return;
    }
    double[] row = distances[node];
    int pivot = first;
    for (; pivot + 4 <= end; pivot += 4) {
      kernels.mergeFour(row, distances, pivot);
    }
    for (; pivot < end; pivot++) {
      kernels.merge(row, distances[pivot], row[pivot]);
    }
  }
}
