package dev.leeway.internal.solve;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.model.Formulation;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.number.Total;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/** A formulation and its optimum. */
public record Solved(Formulation formulation, AssignmentOptimum optimum) {
  /** Null if there is no plan. */
  public static @Nullable Solved solve(Formulation formulation, Workers workers) {
    AssignmentOptimum optimum = Solver.solve(formulation.network(), workers);
    return optimum == null ? null : new Solved(formulation, optimum);
  }

  /** Solves a problem for its potentials, and keeps a plan of it that is known to be optimal. */
  public static Solved withPlan(Formulation formulation, int[] columnOfUserRow, Workers workers) {
    Solved solved = solve(formulation, workers);
    if (solved == null) {
      throw new IllegalStateException("a problem with a plan was found to have none");
    }
    return solved.imposing(formulation.model().choices(columnOfUserRow));
  }

  public Model model() {
    return formulation.model();
  }

  public Assignment state() {
    return optimum.state();
  }

  public Total total() {
    return formulation.total(state().columnOf);
  }

  /** Whether results that rest on distances up to this working number involve no rounding. */
  public boolean isExact(double longestDistance) {
    return formulation.isFaithful() && optimum.isExact(longestDistance);
  }

  /** The error bound of such results, in the user's numbers. */
  public double errorBound(double longestDistance) {
    if (isExact(longestDistance)) {
      return 0;
    }
    boolean onlyInputRounded = formulation.isLossless() && optimum.isExact(longestDistance);
    return formulation.errorBound(onlyInputRounded ? 0 : optimum.errorBound(longestDistance));
  }

  /** This optimum, or the same potentials with another plan if that is admissible and no worse. */
  public Solved preferring(int[] columnOfUserRow) {
    int[] choices = model().choices(columnOfUserRow);
    AssignmentNetwork network = optimum.network();
    double[] unused = network.unusedCost().clone();
    for (int row = 0; row < choices.length; row++) {
      if (network.cost(row, choices[row]) == Table.FORBIDDEN) {
        return this;
      }
      if (choices[row] >= 0) {
        unused[choices[row]] = 0;
      }
    }
    boolean asGood =
        network.table().kernels().largestMagnitude(unused) < Table.FORBIDDEN
            && formulation.total(choices).exact().compareTo(total().exact()) <= 0;
    return asGood ? imposing(choices) : this;
  }

  private Solved imposing(int[] choices) {
    Assignment state = optimum.state().copy();
    state.impose(choices);
    return new Solved(formulation, new AssignmentOptimum(state, optimum.lists(), optimum.effort()));
  }
}
