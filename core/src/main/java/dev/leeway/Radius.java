package dev.leeway;

import dev.leeway.internal.alternative.Detour;
import dev.leeway.internal.alternative.radius.LeastRatio;
import dev.leeway.internal.alternative.radius.Ratio;
import dev.leeway.internal.alternative.radius.WiderFillers;
import dev.leeway.internal.graph.ResidualGraph;
import dev.leeway.internal.model.Formulation;
import dev.leeway.internal.number.Decimals;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.Workers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How far all costs may move at once, each in either direction, while the best plan stays optimal.
 * It is the least that any other plan adds to the total for each cell in which the two differ; with
 * amounts, for each unit by which their amounts differ. Unassigned costs stay fixed. It is as exact
 * as the margins are.
 */
public final class Radius {
  private static final MathContext FAR_BEYOND_DOUBLES = new MathContext(60);

  private final double value;
  private final @Nullable Plan rival;
  private final boolean lowerBound;

  /** Whether it was found with stand-ins that may understate the fillers that set it. */
  private final boolean restsOnFillers;

  private Radius(Solved solved, Workers workers) {
    ResidualGraph graph = ResidualGraph.of(solved.optimum());
    LeastRatio least = new LeastRatio(graph, workers);
    int[] cycle = least.cycle();
    Ratio bound = least.lowerBound();
    lowerBound = bound != null;
    if (cycle == null) {
      value = Double.POSITIVE_INFINITY;
      rival = null;
      restsOnFillers = false;
      return;
    }
    Formulation formulation = solved.formulation();
    Detour detour = new Detour(solved, graph, cycle);
    value =
        bound == null
            ? divide(detour.addedPerUnit(), detour.cells())
            : divide(formulation.encoding().exact(bound.weight()), bound.cells());
    rival = Plan.of(formulation, detour.pairs(), detour.total().value());
    restsOnFillers = !detour.total().hasSameFillers(solved.total());
  }

  /**
   * Stand-ins understate fillers, so a rival that wins without them wins at their true size too.
   */
  static Radius of(Solution best, Workers workers) {
    Radius radius = new Radius(best.solved(), workers);
    if (!radius.restsOnFillers) {
      return radius;
    }
    return new Radius(WiderFillers.of(best.solved(), workers), workers);
  }

  private static double divide(BigDecimal added, int cells) {
    return Decimals.nearestFinite(added.divide(BigDecimal.valueOf(cells), FAR_BEYOND_DOUBLES));
  }

  /** {@return the radius: zero at a tie, and infinite if there is no other plan} */
  public double value() {
    return value;
  }

  /** {@return the plan that catches up first, with its total at today's costs} */
  public Optional<Plan> rival() {
    return Optional.ofNullable(rival);
  }

  /**
   * {@return whether the true radius may be greater than the value} With amounts, a plan whose used
   * cells fall into many large groups can make the search too long to finish. The value is then
   * still safe, and the rival is the nearest that was found. Without amounts this is never so.
   */
  public boolean isLowerBound() {
    return lowerBound;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Radius that
        && value == that.value
        && lowerBound == that.lowerBound
        && Objects.equals(rival, that.rival);
  }

  @Override
  public int hashCode() {
    return Objects.hash(value, rival);
  }

  @Override
  public String toString() {
    return "Radius[value" + (lowerBound ? ">=" : "=") + value + ", rival=" + rival + "]";
  }
}
