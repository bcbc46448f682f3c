package dev.leeway.internal.solve.flow;

import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Units;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/**
 * Runs the {@link NetworkSimplex} in rounds, by Marsten's boxstep method. In a round the potentials
 * stay near where they were, so that only a few cells of each row can matter, and only a few rows
 * where there are many to a column. Between rounds the box moves, grows if it held the columns
 * back, and the rows are searched for cells that gain.
 */
final class BoxSteps {
  static double SPARE = Double.parseDouble(System.getProperty("spare", "10"));
  static double RADIUS = Double.parseDouble(System.getProperty("radius", "0.5"));
  static double GROW = Double.parseDouble(System.getProperty("grow", "2"));
  static double KEEP = Double.parseDouble(System.getProperty("keep", "1"));
  static boolean TRACE = Boolean.getBoolean("trace");

  /** The share of the numbers in a reduced weight that may be rounding. */
  static final double NOISE = 0x1p-49;

  private static final int MOST_ROUNDS = 300;
  private static final int SAMPLED_ROWS = 1024;

  private final Quotas quotas;
  private final FlowNetwork network;
  private final Workers workers;

  /** More than any path weighs. */
  private final double farthest;

  /**
   * Where plans have the most units, an empty place of the side with fewer costs that much more.
   */
  private final double rowReward;

  private final double columnReward;
  private final double sparePerRow;
  private final Candidates arcs;
  private final double[] start;

  /** A plan with potentials, which are sure to be optimal only if it says so. */
  record Outcome(Flow flow, boolean optimal) {}

  BoxSteps(Quotas quotas, double[] start, Workers workers) {
    this.quotas = quotas;
    this.workers = workers;
    this.start = start;
    network = quotas.network;
    double largest =
        Math.max(
            Math.max(Double.MIN_NORMAL, network.table().largest()),
            Math.max(
                ArrayTools.largestFinite(quotas.rows.slackCost),
                ArrayTools.largestFinite(quotas.columns.slackCost)));
    double terms = 2.0 * Math.min(network.rows(), network.columns()) + 4;
    farthest = largest == Double.MIN_NORMAL ? 1 : 2 * powerOfTwoIn(terms * largest);
    double reward = network.units() == Units.MOST ? farthest : 0;
    rowReward = quotas.rowPlaces <= quotas.columnPlaces ? reward : 0;
    columnReward = reward - rowReward;
    sparePerRow = SPARE * Math.min(1, Math.sqrt(network.columns() / (network.rows() + 1.0)));
    int spare = Math.max(network.table().isDense() ? 2 : 6, (int) Math.ceil(sparePerRow));
    arcs = new Candidates(quotas, start, rowReward, spare, workers);
  }

  /** A power of two keeps whole potentials whole. */
  private static double powerOfTwoIn(double value) {
    return Math.scalb(1.0, Math.getExponent(value));
  }

  /** False if some row has too few cells for its least. */
  boolean canStart() {
    for (int row = 0; row < network.rows(); row++) {
      long least = quotas.rows.least[row];
      int cells = arcs.end[row] - arcs.start[row] - (least < quotas.rows.most[row] ? 1 : 0);
      if (cells < (network.hasAmounts() ? Math.min(1, least) : least)) {
        return false;
      }
    }
    return true;
  }

  Outcome run() {
    long t0 = System.nanoTime();
    NetworkSimplex simplex = new NetworkSimplex(quotas, arcs, columnReward);
    double[] centre = start;
    double radius = firstRadius(simplex.tree);
    double growth = GROW;
    double lastAmiss = Double.POSITIVE_INFINITY;
    double noise = NOISE;
    long budget = 64L * (network.rows() + network.columns() + arcs.head.length);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double span = ArrayTools.largestFinite(centre) + radius;
      simplex.setBox(centre, radius, noise, span);
      boolean finished = simplex.optimize(budget);
      long t1 = System.nanoTime();
      int gainful = arcs.extend(simplex.tree, noise * span, KEEP * radius);
      double amiss = simplex.unitsAmiss();
      if (TRACE)
        System.err.printf(
            "%dx%d r%d radius %.3g hot %d pivots %d priced %d tree %d amiss %.0f gainful %d read %d arcs %d ms %.1f + %.1f%n",
            network.rows(),
            network.columns(),
            round,
            radius,
            simplex.contestedRows(),
            simplex.pivots,
            simplex.priced,
            simplex.tree.work,
            amiss,
            gainful,
            arcs.rowsRead,
            arcs.head.length,
            (t1 - t0) / 1e6,
            (System.nanoTime() - t1) / 1e6);
      t0 = System.nanoTime();
      if (finished && gainful == 0 && (amiss == 0 || radius > 2 * farthest)) {
        return outcome(simplex, amiss == 0 && noise == NOISE);
      }
      noise *= finished ? 1 : 16;
      if (amiss > lastAmiss / 2) {
        radius = Math.min(4 * farthest, radius * growth);
        growth = amiss >= lastAmiss && gainful == 0 ? Math.min(0x1p64, growth * growth) : GROW;
      }
      lastAmiss = amiss;
      centre = simplex.columnPotentials();
      double units = (double) quotas.mostUnits();
      workers.report(
          Workers.SOLVING,
          (long) ((network.rows() - gainful) * Math.max(0, 1 - amiss / Math.max(1, units))),
          network.rows());
    }
    return outcome(simplex, false);
  }

  /** Wide enough for a fair share of the spare cells to matter. */
  private double firstRadius(SpanningTree tree) {
    int stride = 1 + network.rows() / SAMPLED_ROWS;
    double[] gaps = new double[16];
    int count = 0;
    int rows = 0;
    for (int row = 0; row < network.rows(); row += stride, rows++) {
      int node = tree.nodeOf(row);
      double own = startOf(tree.parent[node]) + tree.step[node];
      for (int arc = arcs.open[row]; arc < arcs.end[row]; arc++) {
        double gap = arcs.cost[arc] + own - startOf(arcs.head[arc]);
        if (gap > 1024 * NOISE * (Math.abs(own) + Math.abs(arcs.cost[arc]))) {
          gaps = count < gaps.length ? gaps : Arrays.copyOf(gaps, 2 * count);
          gaps[count++] = gap;
        }
      }
    }
    if (count == 0) {
      return farthest;
    }
    int rank = (int) Math.min(count / 2.0, rows * sparePerRow);
    double least = ArrayTools.select(gaps, count, 0);
    return powerOfTwoIn(Math.max(least, RADIUS * ArrayTools.select(gaps, count, rank)));
  }

  private double startOf(int head) {
    return head < start.length ? start[head] : 0;
  }

  private Outcome outcome(NetworkSimplex simplex, boolean optimal) {
    Flow flow =
        quotas.flow(
            simplex.pairs(),
            simplex.rowPotentials(),
            simplex.columnPotentials(),
            0 - rowReward,
            columnReward);
    return new Outcome(flow, optimal);
  }
}
