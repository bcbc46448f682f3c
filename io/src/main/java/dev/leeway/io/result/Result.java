package dev.leeway.io.result;

import dev.leeway.Cells;
import dev.leeway.Explanation;
import dev.leeway.InfeasibleException;
import dev.leeway.Interval;
import dev.leeway.Piece;
import dev.leeway.PlaceValues;
import dev.leeway.Plan;
import dev.leeway.Problem;
import dev.leeway.Radius;
import dev.leeway.Solution;
import dev.leeway.Stability;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one command found for one problem. */
public sealed interface Result {

  /** A result that has a best plan. */
  sealed interface Optimal extends Result {
    /** What the result is about. */
    Subject subject();

    /** The best plan. */
    Solution solution();

    /** The best plan's radius, if it was asked for. */
    @Nullable Radius radius();

    /** The problem that the plan solves. */
    default Problem problem() {
      return solution().problem();
    }

    /** Whether every number in the result is the true value, or the double nearest to it. */
    default boolean isExact() {
      return solution().isExact();
    }

    /** How far any number in the result may be from the true value. */
    default double errorBound() {
      return solution().errorBound();
    }
  }

  /** The result of {@code solve}. */
  record Solved(Subject subject, Solution solution, @Nullable Radius radius) implements Optimal {}

  /** The result of {@code analyze}; a problem with capacities has the values of its places. */
  record Analyzed(
      Subject subject, Stability stability, @Nullable PlaceValues places, @Nullable Radius radius)
      implements Optimal {
    @Override
    public Solution solution() {
      return stability.solution();
    }

    @Override
    public boolean isExact() {
      return stability.isExact();
    }

    @Override
    public double errorBound() {
      return stability.errorBound();
    }

    /** Whether every allowed cell has an interval. */
    public boolean coversAll() {
      return stability.cells() == Cells.ALL && stability.within().isEmpty();
    }

    /** The number of cells that have an interval. */
    public long coveredCells() {
      if (coversAll()) {
        return problem().allowedCells();
      }
      long covered = 0;
      for (int row = 0; row < problem().rows(); row++) {
        covered += stability.columns(row).length;
      }
      return covered;
    }

    /** A cell that has an interval, or is in the plan. */
    public Cell cell(int row, int column) {
      double cost = problem().cost(row, column);
      long amount = solution().amount(row, column);
      if (amount > 0 && !stability.covers(row, column)) {
        return new Cell(row, column, cost, amount, Double.NaN, Double.NaN, Double.NaN);
      }
      Interval ends = stability.interval(row, column);
      return new Cell(
          row, column, cost, amount, ends.lower(), ends.upper(), stability.margin(row, column));
    }
  }

  /** The result of {@code explain}. */
  record Explained(
      Subject subject,
      Solution solution,
      int row,
      int column,
      Explanation explanation,
      @Nullable Radius radius)
      implements Optimal {
    @Override
    public boolean isExact() {
      return explanation.isExact();
    }

    @Override
    public double errorBound() {
      return explanation.errorBound();
    }

    /** The cell that was asked about. */
    public Cell cell() {
      Interval ends = explanation.interval();
      return new Cell(
          row,
          column,
          problem().cost(row, column),
          solution.amount(row, column),
          ends.lower(),
          ends.upper(),
          explanation.margin());
    }
  }

  /** The result of {@code whatif}; each plan has the lines of its own subject. */
  record Changed(
      Subject earlier, Solution before, Subject subject, Solution after, @Nullable Radius radius)
      implements Optimal {
    @Override
    public Solution solution() {
      return after;
    }

    @Override
    public boolean isExact() {
      return before.isExact() && after.isExact();
    }

    @Override
    public double errorBound() {
      return Math.max(before.errorBound(), after.errorBound());
    }
  }

  /** The result of {@code rank}: the best plans in order, fewer than requested if no more exist. */
  record Ranked(
      Subject subject, Solution solution, List<Plan> plans, int requested, @Nullable Radius radius)
      implements Optimal {}

  /** The result of {@code sweep}, with its pieces by rising t. */
  record Swept(
      Subject subject, Solution solution, Along along, List<Piece> pieces, @Nullable Radius radius)
      implements Optimal {
    public Swept {
      pieces = pieces.stream().sorted(Comparator.comparingDouble(Piece::from)).toList();
    }
  }

  /** A problem without a plan. */
  record Infeasible(Subject subject, InfeasibleException conflict) implements Result {}

  /** A group that could not be turned into a problem. */
  record Failed(String message) implements Result {}
}
