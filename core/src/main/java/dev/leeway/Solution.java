package dev.leeway;

import dev.leeway.internal.model.Formulation;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.solve.path.GreatestPotentials;
import dev.leeway.internal.support.Checks;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The best plan of a problem, with the potentials that prove it. It is the way to everything else:
 * intervals, the plans behind them, and re-optimization. Those are computed anew at each call, with
 * the options that the problem was solved with.
 */
public final class Solution extends Plan {
  private final Problem problem;
  private final Solved solved;
  private final Options options;
  private volatile @Nullable Assignment published;

  Solution(Problem problem, Solved solved, Options options) {
    super(
        solved.model().transposed() ? solved.state().rowOf : solved.state().columnOf,
        solved.model().transposed() ? solved.state().columnOf : solved.state().rowOf,
        solved.model().toUser(solved.total().value()));
    this.problem = problem;
    this.solved = solved;
    this.options = options;
  }

  /** {@return the problem that this solves} */
  public Problem problem() {
    return problem;
  }

  /**
   * {@return whether no rounding took place} The plan is then optimal, and the total is the true
   * one or the double nearest to it. That holds for whole numbers, and for {@linkplain
   * Problem#withDecimalCosts() decimals}, wherever their sums fit in a double.
   */
  public boolean isExact() {
    return solved.isExact(0)
        && !(Math.abs(total()) == Double.MAX_VALUE && solved.total().overflows());
  }

  /**
   * {@return the most by which the total can differ from the true optimum, beside its own rounding}
   * It is zero for an exact solution.
   */
  public double errorBound() {
    return solved.errorBound(0);
  }

  /**
   * {@return a row's potential} When minimizing, the potentials of a cell's row and column add up
   * to at most its cost, and to just its cost if it is assigned; when maximizing, to at least its
   * cost.
   *
   * @param row the row
   * @see Certificate
   */
  public double rowPotential(int row) {
    return potential(!solved.model().transposed(), Checks.index("row", row, problem.rows()));
  }

  /**
   * {@return a column's potential}
   *
   * @param column the column
   * @see #rowPotential(int)
   */
  public double columnPotential(int column) {
    return potential(
        solved.model().transposed(), Checks.index("column", column, problem.columns()));
  }

  private double potential(boolean ofTableRow, int index) {
    Formulation formulation = solved.formulation();
    Assignment state = publishedState();
    double level = state.network.isPerfect() ? 0 : state.level;
    double working =
        ofTableRow ? state.rowPotential(index) + level : state.potential[index] - level;
    return solved.model().toUser(formulation.encoding().decode(working));
  }

  /** A stand-in for a filler can be decoded only in a plain sum of costs. */
  private Assignment publishedState() {
    Assignment state = published;
    if (state == null) {
      state = solved.state();
      if (solved.formulation().encoding().hasFillers()) {
        state = state.copy();
        GreatestPotentials.tighten(state, solved.optimum().lists());
      }
      published = state;
    }
    return state;
  }

  /** {@return the margin and interval of every allowed cell} */
  public Stability stability() {
    return stability(Cells.ALL);
  }

  /**
   * {@return the margins and intervals of some cells} For a single cell, see {@link #explain}.
   *
   * @param cells which
   */
  public Stability stability(Cells cells) {
    return new Stability(this, Objects.requireNonNull(cells, "cells"), options);
  }

  /**
   * {@return one cell's interval, and the plan that takes over beyond it} It costs one search.
   *
   * @param row the cell's row
   * @param column the cell's column
   * @throws IllegalArgumentException if the cell is forbidden
   */
  public Explanation explain(int row, int column) {
    if (!problem.isAllowed(row, column)) {
      throw new IllegalArgumentException(Checks.cell(row, column) + " is forbidden");
    }
    return new Explanation(this, row, column);
  }

  /**
   * {@return all plans, each once, from this one to the worst} A plan is found only when the stream
   * asks for it, so use {@link Stream#limit}. Memory grows by O(rows + columns) for each.
   */
  public Stream<Plan> ranking() {
    return StreamSupport.stream(new RankedPlans(this, options.workers()), false);
  }

  /** {@return how far all costs may move at once before this plan stops being optimal} */
  public Radius radius() {
    return Radius.of(this, options.workers());
  }

  /** {@return a changeable copy of the problem and this plan, which it keeps optimal} */
  public Reoptimizer reoptimizer() {
    return new Reoptimizer(this, options);
  }

  Solved solved() {
    return solved;
  }
}
