package dev.leeway.internal.solve.flow;

import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Side;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/**
 * Estimates the columns' potentials from a sample of the rows, with the columns' capacities cut in
 * proportion. Where each column has many rows, few of those are then in the wrong place.
 */
final class SampledPotentials {
  private static final int STEP = 8;
  static int TALL = Integer.getInteger("tall", 32);

  private SampledPotentials() {}

  /** Zeros if a sample tells nothing. */
  static double[] of(Quotas quotas, Workers workers) {
    FlowNetwork network = quotas.network;
    double[] zeros = new double[network.columns()];
    if (network.rows() < (long) TALL * Math.max(STEP, network.columns())) {
      return zeros;
    }
    int[] rows = sample(network.rows());
    Side ofRows = gather(network.ofRows(), rows);
    double share = total(ofRows.most) / Math.max(1, total(network.ofRows().most));
    Quotas sample =
        new Quotas(
            new FlowNetwork(
                Tables.select(network.table(), rows, ArrayTools.range(network.columns())),
                ofRows,
                scaled(network.ofColumns(), share),
                network.hasAmounts(),
                network.units()));
    if (!sample.addUp()) {
      return zeros;
    }
    BoxSteps steps = new BoxSteps(sample, of(sample, workers), workers.silent());
    BoxSteps.Outcome outcome = steps.canStart() ? steps.run() : null;
    return outcome != null && outcome.optimal() ? outcome.flow().columnPotentials() : zeros;
  }

  /** One line of each run, at no regular place, so that a pattern in their order cannot mislead. */
  private static int[] sample(int lines) {
    int[] sample = new int[lines / STEP];
    Arrays.setAll(sample, at -> at * STEP + Integer.divideUnsigned(at * 0x9E3779B9, 1 << 29));
    return sample;
  }

  private static Side gather(Side side, int[] lines) {
    return new Side(
        Arrays.stream(lines).mapToLong(line -> side.least[line]).toArray(),
        Arrays.stream(lines).mapToLong(line -> side.most[line]).toArray(),
        ArrayTools.gather(side.slackCost, lines));
  }

  private static double total(long[] counts) {
    double total = 0;
    for (long count : counts) {
      total += (double) count;
    }
    return total;
  }

  private static Side scaled(Side side, double factor) {
    long[] least = scaled(side.least, factor);
    long[] most = scaled(side.most, factor);
    Arrays.setAll(least, line -> Math.min(least[line], most[line]));
    return new Side(least, most, side.slackCost);
  }

  /** Each count takes over what rounding left of the last, so that the sum is in proportion. */
  private static long[] scaled(long[] counts, double factor) {
    long[] scaled = new long[counts.length];
    double rest = 0;
    for (int line = 0; line < counts.length; line++) {
      rest += factor * (double) counts[line];
      scaled[line] = Math.round(rest);
      rest -= (double) scaled[line];
    }
    return scaled;
  }
}
