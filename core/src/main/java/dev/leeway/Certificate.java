package dev.leeway;

import dev.leeway.internal.check.DualityGap;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.number.Decimals;
import dev.leeway.internal.number.Encoding;
import dev.leeway.internal.plan.Potentials;
import dev.leeway.internal.support.Checks;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Checks a plan by linear programming duality, with none of the solver's code. It reads each
 * allowed cell once and adds up exactly, so no tolerance enters its verdict.
 */
public final class Certificate {
  private Certificate() {}

  /**
   * {@return whether a solution's potentials prove its plan and total} They are read with every
   * digit, before they are rounded to doubles. Where the costs permit an exact result the
   * {@linkplain #gap gap} must be zero; elsewhere it may be as large as rounding can explain.
   */
  public static boolean verify(Solution solution) {
    Model model = solution.problem().model();
    DualityGap check = new DualityGap(model, solution.userPairs(), model.rules().decimal());
    if (!check.isAdmissible()) {
      return false;
    }
    Potentials potentials = solution.published();
    Encoding encoding = solution.solved().formulation().encoding();
    BigDecimal gap =
        check.measure(
            each(model.userRows(), row -> encoding.exact(potentials.ofRow(row))),
            each(model.userColumns(), column -> encoding.exact(potentials.ofColumn(column))),
            encoding.exact(potentials.ofPairs()));
    double rounding = solution.solved().accuracy().ofRoundingAlone();
    double total = model.toUser(Decimals.nearestFinite(check.total()));
    return Math.abs(total - solution.total()) <= (rounding == 0 ? 0 : rounding + Math.ulp(total))
        && gap.compareTo(new BigDecimal(rounding)) <= 0;
  }

  /**
   * {@return the most by which any plan can beat the given one, as far as the potentials show} It
   * is zero if they prove it optimal, and infinite if the plan is not admissible. The plan and the
   * potentials may come from any solver. With capacities, that of the number of pairs counts as 0.
   *
   * @param problem the problem
   * @param plan each row's column, or -1 for a row that is left out
   * @param rowPotentials a potential for each row
   * @param columnPotentials a potential for each column
   */
  public static double gap(
      Problem problem, int[] plan, double[] rowPotentials, double[] columnPotentials) {
    Checks.length("the plan", plan.length, problem.rows());
    Checks.length("the array of row potentials", rowPotentials.length, problem.rows());
    Checks.length("the array of column potentials", columnPotentials.length, problem.columns());
    if (!Arrays.stream(rowPotentials).allMatch(Double::isFinite)
        || !Arrays.stream(columnPotentials).allMatch(Double::isFinite)
        || Arrays.stream(plan).anyMatch(column -> column < -1 || column >= problem.columns())) {
      return Double.POSITIVE_INFINITY;
    }
    Pairs pairs = Pairs.ofChoices(plan.clone(), problem.columns());
    DualityGap check = new DualityGap(problem.model(), pairs, false);
    if (!check.isAdmissible()) {
      return Double.POSITIVE_INFINITY;
    }
    double sign = problem.objective().sign();
    BigDecimal gap =
        check.measure(
            each(problem.rows(), row -> new BigDecimal(sign * rowPotentials[row])),
            each(problem.columns(), column -> new BigDecimal(sign * columnPotentials[column])),
            BigDecimal.ZERO);
    return gap.signum() == 0 ? 0 : Math.nextUp(gap.doubleValue());
  }

  private static BigDecimal[] each(int count, IntFunction<BigDecimal> value) {
    return IntStream.range(0, count).mapToObj(value).toArray(BigDecimal[]::new);
  }
}
