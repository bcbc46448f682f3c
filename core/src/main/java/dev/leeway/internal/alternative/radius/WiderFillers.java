package dev.leeway.internal.alternative.radius;

import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.Formulation;
import dev.leeway.internal.number.Encoding;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/** Proves a plan again with fillers that are far enough apart to compare ratios. */
public final class WiderFillers {
  private WiderFillers() {}

  /**
   * Potentials that are sums along paths hold a filler only if they must. If they hold none, they
   * stay true when fillers grow.
   */
  public static Solved of(Solved solved, Workers workers) {
    Formulation wider = Formulation.forRatios(solved.model(), workers);
    Encoding before = solved.formulation().encoding();
    Optimum optimum = solved.decodable();
    if (before.isFiller(optimum.magnitude()) || !agreeOnOrdinaryCosts(before, wider.encoding())) {
      return Solved.withPlan(wider, solved.formulation().toUser(optimum.pairs()), workers);
    }
    if (wider.network() instanceof FlowNetwork network) {
      double[] ofRows = new double[network.rows()];
      Arrays.setAll(ofRows, optimum::rowPotential);
      return new Solved(
          wider,
          new Flow(
              network,
              optimum.pairs(),
              ofRows,
              optimum.columnPotentials(),
              optimum.rowLevel(),
              optimum.columnLevel(),
              null));
    }
    Assignment state = new Assignment(wider.assignment());
    state.load(((AssignmentOptimum) optimum).state());
    return new Solved(wider, new AssignmentOptimum(state, null, 0));
  }

  private static boolean agreeOnOrdinaryCosts(Encoding first, Encoding second) {
    return first.scale() == second.scale() && first.isDecimal() == second.isDecimal();
  }
}
