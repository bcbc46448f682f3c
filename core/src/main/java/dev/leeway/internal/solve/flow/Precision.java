package dev.leeway.internal.solve.flow;

import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Side;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.number.Accuracy;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.solve.flow.Repair.Result;
import dev.leeway.internal.support.ArrayTools;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a huge cost that no plan needs from costing precision. Potentials far above the costs in
 * use are shrunk, and if rounding at their old size could have hidden a gain, the plan is repaired.
 */
final class Precision {
  /** The share of the numbers in a reduced cost that may be rounding. */
  static final double NOISE = 0x1p-49;

  /** Numbers up to this many times what they need be are left as they are. */
  private static final double MODEST = 8;

  /** A pass gains up to 49 bits, so these reach across the range of doubles. */
  private static final int MOST_PASSES = 48;

  private Precision() {}

  /** The optimum, or null if there is none, from a plan that is best but for gains up to a size. */
  static @Nullable Flow refine(Quotas quotas, Flow found, double overlooked) {
    Flow flow = found;
    double slip = overlooked;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      slip = Math.max(slip, tolerance(quotas.network, flow));
      if (slip < Double.POSITIVE_INFINITY
          && (!usesCostOf(flow, span(flow) / MODEST) || hasNeedlessFractions(flow))) {
        flow = PathPotentials.of(flow);
      }
      double needed = tolerance(quotas.network, flow);
      boolean close = slip <= MODEST * needed && (slip < 1 || needed >= 1);
      if (close || (slip < 1 && quotas.network.isWhole())) {
        break;
      }
      Repair repair = Repair.ofAllRows(quotas, flow, needed);
      if (repair.run(Long.MAX_VALUE) == Result.INFEASIBLE) {
        return null;
      }
      flow = repair.flow();
      slip = needed;
    }
    return flow;
  }

  /** A warm start may bring fractions from costs that have gone. */
  private static boolean hasNeedlessFractions(Flow flow) {
    boolean whole =
        isWhole(flow.rowLevel())
            && isWhole(flow.columnLevel())
            && Arrays.stream(flow.columnPotentials()).allMatch(Precision::isWhole)
            && IntStream.range(0, flow.pairs().rows())
                .allMatch(row -> isWhole(flow.rowPotential(row)));
    return !whole && flow.network().isWhole();
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value);
  }

  private static double span(Flow flow) {
    double span = Math.max(Math.abs(flow.rowLevel()), Math.abs(flow.columnLevel()));
    for (int row = 0; row < flow.pairs().rows(); row++) {
      span = Math.max(span, Math.abs(flow.rowPotential(row)));
    }
    return Math.max(span, ArrayTools.largestFinite(flow.columnPotentials()));
  }

  private static boolean usesCostOf(Flow flow, double magnitude) {
    FlowNetwork network = flow.network();
    Pairs pairs = flow.pairs();
    for (int row = 0; row < network.rows(); row++) {
      for (int place = pairs.start(row); place < pairs.end(row); place++) {
        if (Math.abs(network.table().cost(row, pairs.column(place))) >= magnitude) {
          return true;
        }
      }
    }
    return paysSlackOf(network.ofRows(), pairs, magnitude)
        || paysSlackOf(network.ofColumns(), pairs.transposed(), magnitude);
  }

  private static boolean paysSlackOf(Side side, Pairs pairs, double magnitude) {
    for (int line = 0; line < pairs.rows(); line++) {
      if (Math.abs(side.slackCost[line]) >= magnitude && pairs.unitsOf(line) < side.most[line]) {
        return true;
      }
    }
    return false;
  }

  /** What rounding may leave of a tie. It is below one wherever whole numbers add up exactly. */
  static double tolerance(FlowNetwork network, Flow flow) {
    double span = span(flow);
    double tolerance = NOISE * span;
    return tolerance >= 1 && span < Accuracy.EXACT_LIMIT && network.isWhole() ? 0 : tolerance;
  }
}
