package dev.leeway;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.margin.DenseMargins;
import dev.leeway.internal.margin.MarginMethods;
import dev.leeway.internal.margin.Margins;
import dev.leeway.internal.margin.Nodes;
import dev.leeway.internal.margin.SpareArcs;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.number.Encoding;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.Checks;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * How far each cost can move before the best plan changes.
 *
 * <p>A cell's <em>margin</em> is how much worse the best plan is that treats the cell the other
 * way: without it if it is assigned, with it if it is not. Its <em>interval</em> holds the values
 * of its cost at which the plan stays optimal. Both hold for one change at a time; for many at
 * once, see {@link Solution#radius()}.
 */
public final class Stability {
  /** Only costs this large can have a margin or an end beyond the range of doubles. */
  private static final double NEAR_OVERFLOW = 0x1p940;

  private final Solution solution;
  private final Cells cells;
  private final Solved solved;
  private final Model model;
  private final Assignment state;
  private final Encoding encoding;
  private final Margins margins;
  private volatile @Nullable Accuracy accuracy;

  private record Accuracy(boolean exact, double errorBound) {}

  Stability(Solution solution, Cells cells, Options options) {
    this.solution = solution;
    this.cells = cells;
    solved = solution.solved();
    model = solved.model();
    state = solved.assignment().state();
    encoding = solved.formulation().encoding();
    Workers workers = options.workers();
    if (options.method() == Method.REOPTIMIZE) {
      margins = MarginMethods.byReoptimizing(solved.assignment(), cells == Cells.ALL, workers);
    } else if (cells == Cells.ALL) {
      margins = MarginMethods.ofAllCells(solved.assignment(), !model.transposed(), workers);
    } else {
      margins = MarginMethods.ofAssignedCells(solved.assignment(), workers);
    }
  }

  /** {@return the plan that these margins are of} */
  public Solution solution() {
    return solution;
  }

  /** {@return the cells that are covered} */
  public Cells cells() {
    return cells;
  }

  /**
   * {@return a cell's margin: zero at a tie, and infinite if no plan treats the cell the other way}
   *
   * @param row the cell's row
   * @param column the cell's column
   * @throws IllegalArgumentException if the cell is forbidden or not {@linkplain #cells() covered}
   */
  public double margin(int row, int column) {
    return encoding.decode(workingMargin(coveredRow(row, column), model.column(row, column))) + 0.0;
  }

  /**
   * {@return a cell's interval}
   *
   * @param row the cell's row
   * @param column the cell's column
   * @throws IllegalArgumentException if the cell is forbidden or not {@linkplain #cells() covered}
   */
  public Interval interval(int row, int column) {
    int tableRow = coveredRow(row, column);
    int tableColumn = model.column(row, column);
    double end = model.toUser(encoding.decode(workingEnd(tableRow, tableColumn)));
    boolean assigned = state.columnOf[tableRow] == tableColumn;
    return Interval.endingAt(end, assigned, solution.problem().objective());
  }

  /**
   * Writes the margins of a whole row, which is the quickest way to read many.
   *
   * @param row the row
   * @param into an array with a place for each column; a cell that is forbidden or not covered gets
   *     NaN
   */
  public void copyMargins(int row, double[] into) {
    Checks.index("row", row, model.userRows());
    Checks.length("the array for the margins", into.length, model.userColumns());
    if (cells == Cells.ALL
        && margins instanceof DenseMargins dense
        && model.table().isDense()
        && !solved.formulation().split()) {
      if (model.transposed()) {
        dense.copyColumn(row, into);
      } else {
        dense.copyRow(row, into);
      }
      encoding.decodeAll(into);
    } else {
      Arrays.fill(into, Double.NaN);
      for (int column : coveredColumns(row)) {
        into[column] = margin(row, column);
      }
    }
  }

  /** {@return whether every other plan is worse, by more than the error bound} */
  public boolean isUnique() {
    double least = new SpareArcs(new Nodes(state)).leastLoop();
    for (int row = 0; row < state.columnOf.length; row++) {
      if (state.columnOf[row] >= 0) {
        least = Math.min(least, margins.ofAssigned(row));
      }
    }
    return encoding.decode(least) > errorBound();
  }

  /**
   * {@return whether the total, every margin and every end is the true value or the double nearest
   * it}
   */
  public boolean isExact() {
    return accuracy().exact();
  }

  /**
   * {@return the most by which the total, a margin or an end can be wrong, beside its own rounding}
   * A value beyond the range of doubles is given as the largest double, whatever this bound.
   */
  public double errorBound() {
    return accuracy().errorBound();
  }

  private Accuracy accuracy() {
    Accuracy known = accuracy;
    if (known == null) {
      // A margin that is to be decoded must itself be exact, however large the cell's cost.
      double decoded = encoding.isIdentity() ? 0 : state.network.table().largest();
      double longest = margins.longestDistance();
      double bound = solved.accuracy().ofResults(longest + decoded, overflows());
      known = new Accuracy(bound == 0, bound);
      accuracy = known;
    }
    return known;
  }

  private boolean overflows() {
    if (model.largest() < NEAR_OVERFLOW) {
      return false;
    }
    for (int row = 0; row < model.userRows(); row++) {
      for (int column : coveredColumns(row)) {
        int tableRow = model.row(row, column);
        int tableColumn = model.column(row, column);
        if (encoding.overflows(workingMargin(tableRow, tableColumn))
            || encoding.overflows(workingEnd(tableRow, tableColumn))) {
          return true;
        }
      }
    }
    return false;
  }

  private int[] coveredColumns(int row) {
    if (cells == Cells.ALL) {
      return solution.problem().allowedColumns(row);
    }
    return solution.columnOf(row) < 0 ? new int[0] : new int[] {solution.columnOf(row)};
  }

  /** Checks that a cell is covered, and returns its row in the model's table. */
  private int coveredRow(int row, int column) {
    if (!solution.problem().isAllowed(row, column)) {
      throw new IllegalArgumentException(Checks.cell(row, column) + " is forbidden");
    }
    if (cells == Cells.ASSIGNED && solution.columnOf(row) != column) {
      throw new IllegalArgumentException(
          Checks.cell(row, column) + " is not assigned, and only Cells.ASSIGNED were asked for");
    }
    return model.row(row, column);
  }

  private double workingMargin(int row, int column) {
    return state.columnOf[row] == column
        ? margins.ofAssigned(row)
        : state.network.table().cost(row, column) - workingEnd(row, column);
  }

  /** The network lacks the allowed cells that no plan with the most pairs can use. */
  private double workingEnd(int row, int column) {
    double cost = state.network.table().cost(row, column);
    if (state.columnOf[row] == column) {
      return cost + margins.ofAssigned(row);
    }
    return cost == Table.FORBIDDEN
        ? Double.NEGATIVE_INFINITY
        : Math.min(cost, margins.end(row, column));
  }

  Margins margins() {
    return margins;
  }

  /** {@return the covered columns of a row, ascending} */
  public int[] columns(int row) {
    return coveredColumns(row);
  }

  /** {@return whether a cell has a margin here} */
  public boolean covers(int row, int column) {
    return Arrays.binarySearch(coveredColumns(row), column) >= 0;
  }

  /** {@return the greatest margin that is covered, if only near rivals were asked for} */
  public OptionalDouble within() {
    return OptionalDouble.empty();
  }

  /** Writes the ends of a whole row's intervals, with NaN for the cells that are not covered. */
  public void copyEnds(int row, double[] lower, double[] upper) {
    throw new UnsupportedOperationException();
  }

  /** {@return how near an optional row is to dropping out, or to coming in} */
  public double rowMargin(int row) {
    throw new UnsupportedOperationException();
  }
}
