package dev.leeway;

import dev.leeway.internal.alternative.RatioCycle;
import dev.leeway.internal.model.Formulation;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.number.Decimals;
import dev.leeway.internal.number.Total;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.Workers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How far all costs may move at once, each in either direction, while the best plan stays optimal.
 * It is the least that any other plan adds to the total for each cell in which the two differ.
 * Unassigned costs stay fixed. It is as exact as the margins are.
 */
public final class Radius {
  private static final MathContext FAR_BEYOND_DOUBLES = new MathContext(60);

  private final double value;
  private final @Nullable Plan rival;

  private Radius(double value, @Nullable Plan rival) {
    this.value = value;
    this.rival = rival;
  }

  static Radius of(Solution best, Workers workers) {
    Solved solved = best.solved();
    int[] rival = RatioCycle.rival(solved.assignment());
    if (rival != null
        && solved.formulation().encoding().hasFillers()
        && !isClearOfFillers(solved, rival)) {
      solved =
          Solved.withPlan(
              Formulation.forRatios(solved.model(), workers), best.userPairs(), workers);
      rival = RatioCycle.rival(solved.assignment());
    }
    if (rival == null) {
      return new Radius(Double.POSITIVE_INFINITY, null);
    }
    int cells = 0;
    for (int row = 0; row < rival.length; row++) {
      int own = solved.assignment().state().columnOf[row];
      cells += own == rival[row] ? 0 : (own >= 0 ? 1 : 0) + (rival[row] >= 0 ? 1 : 0);
    }
    Total total =
        solved.formulation().total(Pairs.ofChoices(rival, solved.optimum().network().columns()));
    BigDecimal added = total.exact().subtract(solved.total().exact()).max(BigDecimal.ZERO);
    double value =
        Decimals.nearestFinite(added.divide(BigDecimal.valueOf(cells), FAR_BEYOND_DOUBLES));
    return new Radius(
        value,
        Plan.of(
            solved.formulation(),
            Pairs.ofChoices(rival, solved.optimum().network().columns()),
            total.value()));
  }

  /**
   * Stand-ins understate fillers, so a rival that wins without them wins at their true size too.
   */
  private static boolean isClearOfFillers(Solved solved, int[] rival) {
    return solved
        .formulation()
        .total(Pairs.ofChoices(rival, solved.optimum().network().columns()))
        .hasSameFillers(solved.total());
  }

  /** {@return the radius: zero at a tie, and infinite if there is no other plan} */
  public double value() {
    return value;
  }

  /** {@return the plan that catches up first, with its total at today's costs} */
  public Optional<Plan> rival() {
    return Optional.ofNullable(rival);
  }
}
