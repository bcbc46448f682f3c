package dev.leeway;

import dev.leeway.internal.alternative.Detour;
import dev.leeway.internal.model.Formulation;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.number.Decimals;
import dev.leeway.internal.number.Total;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.solve.Solved;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One cell's interval, and what happens when its cost leaves it. */
public final class Explanation {
  private final double margin;
  private final Interval interval;
  private final @Nullable Plan alternative;
  private final List<Move> moves;
  private final double errorBound;

  Explanation(Solution best, int row, int column) {
    Solved solved = best.solved();
    Formulation formulation = solved.formulation();
    Model model = solved.model();
    boolean assigned = best.columnOf(row) == column;
    Assignment detour =
        Detour.around(solved.assignment(), model.row(row, column), model.column(row, column));
    double end = assigned ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    boolean overflows = false;
    if (detour == null) {
      margin = Double.POSITIVE_INFINITY;
      alternative = null;
      moves = List.of();
    } else {
      moves =
          chain(
              best,
              Plan.of(formulation, Pairs.ofChoices(detour.columnOf, detour.rowOf.length), 0),
              row);
      int[] columns = best.toArray();
      moves.forEach(move -> columns[move.row()] = move.to());
      Pairs choices = model.turn(Pairs.ofChoices(columns, model.userColumns()));
      Total total = formulation.total(choices);
      alternative = Plan.of(formulation, choices, total.value());
      BigDecimal added = total.exact().subtract(solved.total().exact()).max(BigDecimal.ZERO);
      Total cost = new Total(formulation.encoding());
      cost.add(
          formulation.network().table().cost(model.row(row, column), model.column(row, column)));
      BigDecimal exactEnd = cost.exact().add(assigned ? added : added.negate());
      margin = Decimals.nearestFinite(added);
      end = Decimals.nearestFinite(exactEnd);
      overflows = total.overflows() || Decimals.overflows(added) || Decimals.overflows(exactEnd);
    }
    interval = Interval.endingAt(model.toUser(end), assigned, best.problem().objective());
    double longest =
        detour == null
            ? 0
            : Math.max(0, detour.magnitude() - solved.assignment().state().magnitude());
    errorBound = solved.accuracy().ofResults(longest, overflows);
  }

  /** Follows the rows that the first one ousts, then those that move into the places it leaves. */
  private static List<Move> chain(Plan best, Plan other, int first) {
    List<Move> moves = new ArrayList<>();
    int row = first;
    do {
      moves.add(new Move(row, best.columnOf(row), other.columnOf(row)));
      row = other.columnOf(row) < 0 ? -1 : best.rowOf(other.columnOf(row));
    } while (row >= 0 && row != first);
    int left = row == first ? -1 : best.columnOf(first);
    while (left >= 0 && other.rowOf(left) >= 0) {
      row = other.rowOf(left);
      moves.add(new Move(row, best.columnOf(row), left));
      left = best.columnOf(row);
    }
    return List.copyOf(moves);
  }

  /** {@return how much worse the alternative is at today's costs; infinite if there is none} */
  public double margin() {
    return margin;
  }

  /** {@return the values of the cell's cost at which the best plan stays optimal} */
  public Interval interval() {
    return interval;
  }

  /** {@return the plan that takes over beyond the interval, with its total at today's costs} */
  public Optional<Plan> alternative() {
    return Optional.ofNullable(alternative);
  }

  /**
   * {@return the chain of swaps that leads to the alternative} It starts with the cell's row, goes
   * on with each row that is ousted, and ends with those that move into a column left open.
   */
  public List<Move> moves() {
    return moves;
  }

  /** {@return whether every number here is the true value or the double nearest to it} */
  public boolean isExact() {
    return errorBound == 0;
  }

  /** {@return the most by which a number here can be wrong, beside its own rounding} */
  public double errorBound() {
    return errorBound;
  }

  /** {@return the units that each move carries} */
  public long amount() {
    return 1;
  }
}
