package dev.leeway.internal.solve.flow;

import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Units;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs the {@link NetworkSimplex} in rounds, by Marsten's boxstep method. In a round the potentials
 * stay near where they were, so that only a few cells of each row can matter, and only a few rows
 * where there are many to a column. Between rounds the box moves, grows if it held the columns
 * back, and the rows are searched for cells that gain.
 */
final class BoxSteps {
  /** The cells that a row of a square table lists beyond its needs. Taller tables list fewer. */
  private static final int SPARE_CELLS = 10;

  /** Several times what the hardest tables take; only costs that keep changing should reach it. */
  private static final int MOST_ROUNDS = 300;

  private static final double UNKNOWN = Double.POSITIVE_INFINITY;
  private static final int PIVOTS_PER_ARC = 64;
  private static final int SAMPLED_ROWS = 1024;
  private static final double SLOW = 0.6;
  private static final double VERY_SLOW = 0.85;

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
  private double radius;
  private double growth = 2;
  private double lastAmiss;
  private long done;

  /**
   * Where the rounds ended.
   *
   * @param overlooked the most that a cycle could gain on an arc; infinite if the plan may break
   *     the capacities
   * @param work the arcs priced and the nodes passed
   * @param rowsRead how often a row of the table was read
   */
  record Outcome(Flow flow, double overlooked, long work, long rowsRead) {
    boolean isOptimal() {
      return overlooked < UNKNOWN;
    }
  }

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
    sparePerRow = SPARE_CELLS * Math.min(1, Math.sqrt(network.columns() / (network.rows() + 1.0)));
    int spare = Math.max(network.table().isDense() ? 2 : 6, (int) Math.ceil(sparePerRow));
    arcs = new Candidates(quotas, start, rowReward, spare, workers);
  }

  /** A power of two keeps whole potentials whole. */
  private static double powerOfTwoIn(double value) {
    return Math.scalb(1.0, Math.getExponent(value));
  }

  /** False if some row has too few cells for its least. */
  private boolean canStart() {
    for (int row = 0; row < network.rows(); row++) {
      long least = quotas.rows.least[row];
      int cells = arcs.end[row] - arcs.start[row] - (least < quotas.rows.most[row] ? 1 : 0);
      if (cells < (network.hasAmounts() ? Math.min(1, least) : least)) {
        return false;
      }
    }
    return true;
  }

  /** The share of a plan's units that the listed cells could take to the columns. */
  double listedShare() {
    double[] offered = new double[network.columns() + 1];
    for (int row = 0; row < network.rows(); row++) {
      double units = network.hasAmounts() ? (double) quotas.rows.most[row] : 1;
      for (int arc = arcs.start[row]; arc < arcs.end[row]; arc++) {
        offered[arcs.head[arc]] += units;
      }
    }
    double taken = 0;
    for (int column = 0; column < network.columns(); column++) {
      taken += Math.min(offered[column], (double) quotas.columns.most[column]);
    }
    return taken / (double) Math.max(1, quotas.mostUnits());
  }

  /** The optimum, or null if there is no plan. */
  @Nullable Flow solve() {
    Outcome outcome = run();
    return outcome == null ? null : Precision.refine(quotas, outcome.flow(), outcome.overlooked());
  }

  /** Null if there is plainly no plan. */
  @Nullable Outcome run() {
    if (!canStart()) {
      return null;
    }
    NetworkSimplex simplex = new NetworkSimplex(quotas, arcs, columnReward);
    double[] centre = start;
    radius = firstRadius(simplex.tree);
    double noise = Precision.NOISE;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double span = ArrayTools.largestFinite(centre) + radius;
      simplex.setBox(centre, radius, noise, span);
      boolean finished =
          simplex.optimize(PIVOTS_PER_ARC * ((long) arcs.head.length + start.length + 1));
      int gainful = arcs.extend(simplex.tree, noise * span, radius);
      double amiss = simplex.unitsAmiss();
      boolean stuck = radius > 2 * farthest && amiss >= lastAmiss;
      if (finished && gainful == 0 && (amiss == 0 || stuck)) {
        return outcome(simplex, amiss == 0 ? 4 * noise * span : UNKNOWN);
      }
      // Only rounding can make pivots go round in circles.
      noise *= finished ? 1 : 16;
      widen(amiss, gainful > 0);
      centre = simplex.columnPotentials();
      double settled = Math.max(0, 1 - amiss / (double) Math.max(1, quotas.mostUnits()));
      done = Math.max(done, (long) (settled * (network.rows() - gainful - 1)));
      workers.report(Workers.SOLVING, done, network.rows());
    }
    return outcome(simplex, UNKNOWN);
  }

  /** The less a round did for the units that are amiss, the farther the potentials have to go. */
  private void widen(double amiss, boolean foundCells) {
    if (lastAmiss > 0 && amiss > SLOW * lastAmiss) {
      radius = Math.min(4 * farthest, radius * growth * (amiss > VERY_SLOW * lastAmiss ? 2 : 1));
      growth = amiss >= lastAmiss && !foundCells ? Math.min(0x1p64, growth * growth) : 2;
    }
    lastAmiss = amiss;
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
        if (gap > 1024 * Precision.NOISE * (Math.abs(own) + Math.abs(arcs.cost[arc]))) {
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
    return powerOfTwoIn(Math.max(least, ArrayTools.select(gaps, count, rank) / 2));
  }

  private double startOf(int head) {
    return head < start.length ? start[head] : 0;
  }

  private Outcome outcome(NetworkSimplex simplex, double overlooked) {
    Flow flow =
        quotas.flow(
            simplex.pairs(),
            simplex.rowPotentials(),
            simplex.columnPotentials(),
            0 - rowReward,
            columnReward);
    return new Outcome(flow, overlooked, simplex.work(), arcs.rowsRead);
  }
}
