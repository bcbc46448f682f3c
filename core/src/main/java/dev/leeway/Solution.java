package dev.leeway;

import dev.leeway.internal.alternative.Envelope;
import dev.leeway.internal.alternative.RankedPlans;
import dev.leeway.internal.alternative.Sweep;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.number.Decimals;
import dev.leeway.internal.plan.Potentials;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.Checks;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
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
  private volatile @Nullable Potentials published;

  Solution(Problem problem, Solved solved, Options options) {
    super(
        solved.model(),
        solved.formulation().toUser(solved.optimum().pairs()),
        solved.total().value());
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
    return errorBound() == 0;
  }

  /**
   * {@return the most by which the total can differ from the true optimum, beside its own rounding}
   * It is zero for an exact solution.
   */
  public double errorBound() {
    return solved.accuracy().ofTotal();
  }

  /**
   * {@return a row's potential} When minimizing, the potentials of a cell's row and column add up
   * to at most its cost, and to just its cost if it is assigned; when maximizing, to at least its
   * cost. With capacities, the first holds where a cell can be used more, and the reverse where it
   * is used.
   *
   * @param row the row
   * @see Certificate
   */
  public double rowPotential(int row) {
    return decode(published().ofRow(Checks.index("row", row, problem.rows())));
  }

  /**
   * {@return a column's potential}
   *
   * @param column the column
   * @see #rowPotential(int)
   */
  public double columnPotential(int column) {
    return decode(published().ofColumn(Checks.index("column", column, problem.columns())));
  }

  /**
   * {@return the potential of the number of pairs} When minimizing, a row that can take one more
   * has a potential of at least this plus its unassigned cost, and one that can take one fewer of
   * at most that. A column's is held against zero in the same way. It is zero for one-to-one
   * problems.
   */
  public double pairPotential() {
    return decode(published().ofPairs());
  }

  private double decode(double working) {
    return solved.model().toUser(solved.formulation().encoding().decode(working));
  }

  Potentials published() {
    Potentials known = published;
    if (known == null) {
      known = new Potentials(solved.decodable(), solved.model().transposed());
      published = known;
    }
    return known;
  }

  /**
   * {@return the margin and interval of every allowed cell}
   *
   * @throws IllegalStateException at once, with an {@link OutOfMemoryError} as its cause, if they
   *     cannot fit in the heap; {@link #stabilityWithin} and {@link Cells#ASSIGNED} need far less
   */
  public Stability stability() {
    return stability(Cells.ALL);
  }

  /**
   * {@return the margins and intervals of some cells} For a single cell, see {@link #explain}.
   *
   * @param cells which
   */
  public Stability stability(Cells cells) {
    return new Stability(
        this, Objects.requireNonNull(cells, "cells"), OptionalDouble.empty(), options);
  }

  /**
   * {@return the margins and intervals of the near rivals: the cells whose margin is at most this}
   * All other cells have a greater one. The work follows the size of the answer.
   *
   * @param most the greatest margin to list; zero lists the ties
   * @throws IllegalArgumentException if it is negative or NaN
   */
  public Stability stabilityWithin(double most) {
    if (!(most >= 0)) {
      throw new IllegalArgumentException("the greatest margin must be 0 or more, not " + most);
    }
    return new Stability(this, Cells.ALL, OptionalDouble.of(most + 0.0), options);
  }

  /** {@return what one more and one fewer place on each line would change} */
  public PlaceValues placeValues() {
    return new PlaceValues(this, options);
  }

  /**
   * {@return the best plans at the costs c + t·d, one for each range of t, by rising t} They are
   * the one or two whose ranges touch t = 0, and up to so many more on each side. {@linkplain
   * Direction#awayFrom(Plan) Away from an earlier plan}, they are the one with the fewest changes
   * and so many more.
   */
  public List<Piece> sweep(Direction direction, int more) {
    if (more < 0) {
      throw new IllegalArgumentException("the number of further pieces is negative: " + more);
    }
    Sweep sweep = new Sweep(solved, direction.in(solved.model()), options.workers());
    return sweep.pieces(more).stream().map(this::piece).toList();
  }

  private Piece piece(Sweep.Range range) {
    Model model = solved.model();
    Envelope.Line line = range.line();
    return new Piece(
        range.from().value(),
        range.to().value(),
        new Plan(model, line.plan(), Decimals.nearestFinite(line.total())),
        model.toUser(Decimals.nearestFinite(line.slope())));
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
   *
   * @throws IllegalStateException if the problem has amounts
   */
  public Stream<Plan> ranking() {
    RankedPlans.Maker<Plan> maker = (pairs, total) -> Plan.of(solved.formulation(), pairs, total);
    return StreamSupport.stream(new RankedPlans<>(this, solved, maker, options.workers()), false);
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
