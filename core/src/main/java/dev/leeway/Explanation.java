package dev.leeway;

import dev.leeway.internal.alternative.Detour;
import dev.leeway.internal.graph.PathSearch;
import dev.leeway.internal.graph.ResidualGraph;
import dev.leeway.internal.model.Formulation;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.number.Decimals;
import dev.leeway.internal.solve.Solved;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One cell's interval, and what happens when its cost leaves it. With amounts, a used cell's
 * interval may have two ends; the margin and the alternative are those of the nearer one, and of
 * the one at which the cell is used less if they are equally near.
 */
public final class Explanation {
  private final double margin;
  private final Interval interval;
  private final @Nullable Plan alternative;
  private final List<Move> moves;
  private final long amount;
  private final double errorBound;

  /**
   * An end of the interval when minimizing, and the plan beyond it.
   *
   * @param distance the weight of the path that it rests on
   */
  private record End(double value, @Nullable Detour detour, double distance, boolean overflows) {}

  Explanation(Solution best, int row, int column) {
    Solved solved = best.solved();
    Model model = solved.model();
    ResidualGraph graph = ResidualGraph.of(solved.optimum());
    End lower = end(solved, graph, model.row(row, column), model.column(row, column), true);
    End upper = end(solved, graph, model.row(row, column), model.column(row, column), false);
    double first = model.toUser(lower.value);
    double second = model.toUser(upper.value);
    interval = new Interval(Math.min(first, second), Math.max(first, second));
    Detour nearer = nearer(upper.detour, lower.detour);
    List<Move> chain = new ArrayList<>();
    if (nearer == null) {
      margin = Double.POSITIVE_INFINITY;
      alternative = null;
      amount = 0;
    } else {
      margin = Decimals.nearestFinite(nearer.addedPerUnit());
      alternative = Plan.of(solved.formulation(), nearer.pairs(), nearer.total().value());
      amount = nearer.units();
      nearer.forEachMove(row, (moved, from, to) -> chain.add(new Move(moved, from, to)));
    }
    moves = List.copyOf(chain);
    errorBound =
        solved
            .accuracy()
            .ofResults(
                Math.max(lower.distance, upper.distance), lower.overflows || upper.overflows);
  }

  /** The path leaves out the cell, whose cost may be too large to add up exactly. */
  private static End end(Solved solved, ResidualGraph graph, int row, int column, boolean more) {
    Formulation formulation = solved.formulation();
    End open = new End(more ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY, null, 0, false);
    double cost = formulation.network().table().cost(row, column);
    boolean hasArc = more ? graph.isOpen(row, column) : graph.pairs().amount(row, column) > 0;
    if (!hasArc || cost == Double.POSITIVE_INFINITY) {
      return open;
    }
    PathSearch search = new PathSearch(graph);
    int node = graph.nodeOfRow(row);
    double distance =
        search.path(more ? column : node, more ? node : column, Double.POSITIVE_INFINITY);
    if (distance == Double.POSITIVE_INFINITY) {
      return open;
    }
    Detour detour = new Detour(solved, graph, search.cycle());
    BigDecimal added = detour.addedPerUnit();
    BigDecimal end = formulation.encoding().exact(cost).add(more ? added.negate() : added);
    boolean overflows =
        detour.total().overflows() || Decimals.overflows(added) || Decimals.overflows(end);
    return new End(Decimals.nearestFinite(end), detour, distance, overflows);
  }

  private static @Nullable Detour nearer(@Nullable Detour first, @Nullable Detour second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    return second.addedPerUnit().compareTo(first.addedPerUnit()) < 0 ? second : first;
  }

  /**
   * {@return how much worse the alternative is at today's costs; infinite if there is none} With
   * amounts, that is for each unit that moves.
   */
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

  /** {@return the units that each move carries: as many as can move, and 0 if there is no move} */
  public long amount() {
    return amount;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Explanation that
        && margin == that.margin
        && errorBound == that.errorBound
        && amount == that.amount
        && interval.equals(that.interval)
        && moves.equals(that.moves)
        && Objects.equals(alternative, that.alternative);
  }

  @Override
  public int hashCode() {
    return Objects.hash(margin, interval, moves, alternative);
  }

  @Override
  public String toString() {
    return "Explanation[margin="
        + margin
        + ", interval="
        + interval
        + ", moves="
        + moves
        + ", amount="
        + amount
        + "]";
  }
}
