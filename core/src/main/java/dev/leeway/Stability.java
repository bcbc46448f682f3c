package dev.leeway;

import dev.leeway.internal.margin.CellMargins;
import dev.leeway.internal.margin.LineMargins;
import dev.leeway.internal.margin.Margins;
import dev.leeway.internal.model.Formulation;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.number.Encoding;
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
 *
 * <p>With amounts, the other way is any other amount. The interval of a used cell may then have two
 * finite ends, and its margin is the distance to the nearer.
 */
public final class Stability {
  /** Only costs this large can have a margin or an end beyond the range of doubles. */
  private static final double NEAR_OVERFLOW = 0x1p940;

  private static final double EVERY_MARGIN = Double.POSITIVE_INFINITY;

  private final Solution solution;
  private final Cells cells;
  private final OptionalDouble within;
  private final Options options;
  private final Solved solved;
  private final Model model;
  private final Encoding encoding;
  private final CellMargins margins;

  /** The covered cells, or null if all allowed cells are. */
  private final @Nullable Pairs covered;

  private volatile double errorBound = Double.NaN;
  private volatile double @Nullable [] rowMargins;

  Stability(Solution solution, Cells cells, OptionalDouble within, Options options) {
    this.solution = solution;
    this.cells = cells;
    this.within = within;
    this.options = options;
    solved = solution.solved();
    model = solved.model();
    Formulation formulation = solved.formulation();
    encoding = formulation.encoding();
    Workers workers = options.workers();
    boolean perCell = options.method() == Method.REOPTIMIZE;
    double most = within.orElse(EVERY_MARGIN);
    if (cells == Cells.ASSIGNED) {
      margins = CellMargins.ofAssigned(formulation, solved.optimum(), perCell, workers);
      covered = solution.userPairs();
    } else {
      margins =
          perCell || most == EVERY_MARGIN
              ? CellMargins.ofAll(formulation, solved.optimum(), perCell, workers)
              : CellMargins.upTo(formulation, solved.optimum(), most, workers);
      covered = most == EVERY_MARGIN ? null : margins.cellsWithin(most, workers);
    }
  }

  /** {@return the plan that these margins are of} */
  public Solution solution() {
    return solution;
  }

  /** {@return the cells that were asked for} Those beyond {@link #within()} are not covered. */
  public Cells cells() {
    return cells;
  }

  /** {@return the greatest margin that is covered, if only near rivals were asked for} */
  public OptionalDouble within() {
    return within;
  }

  /**
   * {@return the covered columns of a row, ascending}
   *
   * @param row the row
   */
  public int[] columns(int row) {
    Checks.index("row", row, model.userRows());
    return covered == null ? model.allowedColumns(row) : covered.columnsOf(row);
  }

  /**
   * {@return whether a cell has a margin here}
   *
   * @param row the cell's row
   * @param column the cell's column
   */
  public boolean covers(int row, int column) {
    return solution.problem().isAllowed(row, column)
        && (covered == null || covered.placeOf(row, column) >= 0);
  }

  /**
   * {@return a cell's margin: zero at a tie, and infinite if no plan treats the cell the other way}
   *
   * @param row the cell's row
   * @param column the cell's column
   * @throws IllegalArgumentException if the cell is forbidden or not {@linkplain #covers covered}
   */
  public double margin(int row, int column) {
    requireCovered(row, column);
    return decodedMargin(row, column);
  }

  /**
   * {@return a cell's interval}
   *
   * @param row the cell's row
   * @param column the cell's column
   * @throws IllegalArgumentException if the cell is forbidden or not {@linkplain #covers covered}
   */
  public Interval interval(int row, int column) {
    requireCovered(row, column);
    double favourable = model.toUser(encoding.decode(margins.lowerEnd(row, column)));
    double adverse = model.toUser(encoding.decode(margins.upperEnd(row, column)));
    return minimizes() ? new Interval(favourable, adverse) : new Interval(adverse, favourable);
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
    if (covered == null && margins.copyUnused(row, true, into)) {
      encoding.decodeAll(into);
      Pairs plan = solution.userPairs();
      for (int place = plan.start(row); place < plan.end(row); place++) {
        into[plan.column(place)] = decodedMargin(row, plan.column(place));
      }
    } else {
      Arrays.fill(into, Double.NaN);
      for (int column : columns(row)) {
        into[column] = decodedMargin(row, column);
      }
    }
  }

  private double decodedMargin(int row, int column) {
    return encoding.decode(margins.margin(row, column)) + 0.0;
  }

  /**
   * Writes the ends of a whole row's intervals, which is the quickest way to read many. A cell that
   * is forbidden or not covered gets NaN.
   *
   * @param row the row
   * @param lower an array with a place for each column
   * @param upper another
   */
  public void copyEnds(int row, double[] lower, double[] upper) {
    Checks.index("row", row, model.userRows());
    Checks.length("the array for the lower ends", lower.length, model.userColumns());
    Checks.length("the array for the upper ends", upper.length, model.userColumns());
    double[] favourable = minimizes() ? lower : upper;
    double[] adverse = minimizes() ? upper : lower;
    boolean whole = covered == null && margins.copyUnused(row, false, favourable);
    if (whole) {
      encoding.decodeAll(favourable);
      double unbounded = model.toUser(Double.POSITIVE_INFINITY);
      for (int column = 0; column < favourable.length; column++) {
        favourable[column] = model.toUser(favourable[column]);
        adverse[column] = Double.isNaN(favourable[column]) ? Double.NaN : unbounded;
      }
    } else {
      Arrays.fill(lower, Double.NaN);
      Arrays.fill(upper, Double.NaN);
    }
    for (int column : whole ? solution.userPairs().columnsOf(row) : columns(row)) {
      favourable[column] = model.toUser(encoding.decode(margins.lowerEnd(row, column)));
      adverse[column] = model.toUser(encoding.decode(margins.upperEnd(row, column)));
    }
  }

  /**
   * {@return how near a row is to dropping out, or to coming in} That is how much worse the best
   * plan is in which it has one pair fewer or one more; with amounts, one unit. It is infinite if
   * there is no such plan. The first call finds it for all rows, whichever cells are covered.
   *
   * @param row the row
   */
  public double rowMargin(int row) {
    Checks.index("row", row, model.userRows());
    double[] known = rowMargins;
    if (known == null) {
      known = LineMargins.of(solved.optimum(), model.transposed());
      rowMargins = known;
    }
    return encoding.decode(known[row]) + 0.0;
  }

  /** {@return whether every other plan is worse, by more than the error bound} */
  public boolean isUnique() {
    double bound = errorBound();
    if (encoding.decode(margins.leastMargin()) <= bound) {
      return false;
    }
    if (within.orElse(EVERY_MARGIN) >= bound) {
      return true;
    }
    CellMargins nearer =
        CellMargins.upTo(solved.formulation(), solved.optimum(), bound, options.workers().silent());
    return encoding.decode(nearer.leastMargin()) > bound;
  }

  /**
   * {@return whether the total, every margin and every end is the true value or the double nearest
   * it}
   */
  public boolean isExact() {
    return errorBound() == 0;
  }

  /**
   * {@return the most by which the total, a margin or an end can be wrong, beside its own rounding}
   * A value beyond the range of doubles is given as the largest double, whatever this bound.
   */
  public double errorBound() {
    double known = errorBound;
    if (Double.isNaN(known)) {
      // A margin that is to be decoded must itself be exact, however large the cell's cost.
      double decoded = encoding.isIdentity() ? 0 : solved.optimum().network().table().largest();
      known = solved.accuracy().ofResults(margins().longestDistance() + decoded, overflows());
      errorBound = known;
    }
    return known;
  }

  @Override
  public String toString() {
    String which = cells == Cells.ALL ? "all cells" : "the assigned cells";
    return "Stability["
        + (within.isPresent() ? "margins within " + within.getAsDouble() : which)
        + " of "
        + solution
        + "]";
  }

  private boolean overflows() {
    if (model.largest() < NEAR_OVERFLOW) {
      return false;
    }
    for (int row = 0; row < model.userRows(); row++) {
      for (int column : columns(row)) {
        if (encoding.overflows(margins.margin(row, column))
            || encoding.overflows(margins.lowerEnd(row, column))
            || encoding.overflows(margins.upperEnd(row, column))) {
          return true;
        }
      }
    }
    return false;
  }

  private void requireCovered(int row, int column) {
    if (!solution.problem().isAllowed(row, column)) {
      throw new IllegalArgumentException(Checks.cell(row, column) + " is forbidden");
    }
    if (covered != null && covered.placeOf(row, column) < 0) {
      throw new IllegalArgumentException(
          Checks.cell(row, column)
              + (within.isPresent()
                  ? " has a margin above " + within.getAsDouble() + ", the most that was asked for"
                  : " is not assigned, and only Cells.ASSIGNED were asked for"));
    }
  }

  private boolean minimizes() {
    return solution.problem().objective() == Objective.MINIMIZE;
  }

  Margins margins() {
    return margins.margins();
  }
}
