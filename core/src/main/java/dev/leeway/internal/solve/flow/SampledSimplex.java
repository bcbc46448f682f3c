package dev.leeway.internal.solve.flow;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Side;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/**
 * Starts the simplex from the potentials of a sample of the network, which is solved the same way.
 *
 * <p>Where each column has many rows, a sample of the rows leaves few in the wrong place. Elsewhere
 * the columns must be sampled too. That is rough, and helps only if the rows' cheapest cells crowd
 * into a few columns.
 */
final class SampledSimplex {
  private static final int STEP = 8;
  private static final int TALL = 32;
  private static final int LEAST_SAMPLED_COLUMNS = 16 * STEP;
  private static final double ROOMY = 0.5;

  private SampledSimplex() {}

  static BoxSteps of(Quotas quotas, Workers workers) {
    FlowNetwork network = quotas.network;
    int columns = network.columns();
    if (network.rows() >= (long) TALL * Math.max(STEP, columns)) {
      return new BoxSteps(quotas, estimate(quotas, ArrayTools.range(columns), workers), workers);
    }
    BoxSteps plain = new BoxSteps(quotas, new double[columns], workers);
    boolean samples =
        network.table().isDense()
            && Math.min(network.rows(), columns) >= LEAST_SAMPLED_COLUMNS
            && plain.listedShare() < ROOMY;
    return samples
        ? new BoxSteps(quotas, estimate(quotas, sample(columns), workers), workers)
        : plain;
  }

  /** Zeros if the sample tells nothing. */
  private static double[] estimate(Quotas quotas, int[] columns, Workers workers) {
    FlowNetwork network = quotas.network;
    int[] rows = sample(network.rows());
    Quotas sample = new Quotas(part(network, rows, columns));
    BoxSteps.Outcome outcome = sample.addUp() ? of(sample, workers.silent()).run() : null;
    if (outcome == null || !outcome.isOptimal()) {
      return new double[network.columns()];
    }
    return columns.length == network.columns()
        ? outcome.flow().columnPotentials()
        : bestOffers(quotas, rows, outcome.flow());
  }

  /** The columns' capacities are scaled to stand to the rows' as they do in the whole. */
  private static FlowNetwork part(FlowNetwork network, int[] rows, int[] columns) {
    Side ofRows = gather(network.ofRows(), rows);
    Side ofColumns = gather(network.ofColumns(), columns);
    double factor = share(ofRows, network.ofRows()) / share(ofColumns, network.ofColumns());
    return new FlowNetwork(
        Tables.select(network.table(), rows, columns),
        ofRows,
        scaled(ofColumns, factor),
        network.hasAmounts(),
        network.units());
  }

  private static double share(Side part, Side whole) {
    return Math.max(1, total(part.most)) / Math.max(1, total(whole.most));
  }

  /** Each column's greatest potential that the sampled rows allow. */
  private static double[] bestOffers(Quotas quotas, int[] rows, Flow sample) {
    Table table = quotas.network.table();
    double[] offers = ArrayTools.filled(table.columns(), Table.FORBIDDEN);
    for (int at = 0; at < rows.length; at++) {
      Workers.stopIfInterrupted();
      table.kernels().merge(offers, table.entries(rows[at]), -sample.rowPotential(at));
    }
    double highest = Arrays.stream(sample.columnPotentials()).max().orElse(0);
    Arrays.setAll(offers, column -> Math.min(offers[column], highest));
    return offers;
  }

  /** One line of each run, at no regular place, so that a pattern in their order cannot mislead. */
  private static int[] sample(int lines) {
    int[] sample = new int[lines / STEP];
    Arrays.setAll(sample, at -> at * STEP + CheapCells.scattered(at, STEP));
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
