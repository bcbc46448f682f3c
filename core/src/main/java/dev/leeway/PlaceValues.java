package dev.leeway;

import dev.leeway.internal.alternative.PlaceChanges;
import dev.leeway.internal.alternative.PlaceChanges.Change;
import dev.leeway.internal.model.Formulation;
import dev.leeway.internal.number.Encoding;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.Checks;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The value of one more and one fewer place on each line. Each is for that change alone, and is as
 * exact as the margins are. Where rows are optional and plans tie, the number of pairs changes only
 * if it must.
 */
public final class PlaceValues {
  private static final int MOST_LINES_SHOWN = 5;

  private final int rows;

  /** For each row and then each column, with one more and then one less; NaN for no plan. */
  private final double[] totals;

  private final byte[] units;

  PlaceValues(Solution best, Options options) {
    Solved solved = asFlow(best, options.workers());
    PlaceChanges changes = new PlaceChanges(solved);
    Encoding encoding = solved.formulation().encoding();
    rows = solved.model().userRows();
    totals = new double[2 * (rows + solved.model().userColumns())];
    units = new byte[totals.length];
    for (int at = 0; at < totals.length; at++) {
      boolean isRow = at / 2 < rows;
      int line = isRow ? at / 2 : at / 2 - rows;
      Change change =
          at % 2 == 0 ? changes.withOneMore(isRow, line) : changes.withOneLess(isRow, line);
      totals[at] =
          Double.isInfinite(change.total())
              ? Double.NaN
              : solved.model().toUser(encoding.decode(change.total()));
      units[at] = (byte) change.units();
    }
  }

  /** A one-to-one network cannot say what a second place would do. */
  private static Solved asFlow(Solution best, Workers workers) {
    Solved solved = best.solved();
    return solved.model().isFlow()
        ? solved
        : Solved.withPlan(
            Formulation.of(solved.model().asFlow(), workers), best.userPairs(), workers);
  }

  /**
   * {@return the value of a row's places}
   *
   * @param row the row
   */
  public PlaceValue ofRow(int row) {
    return ofLine(Checks.index("row", row, rows));
  }

  /**
   * {@return the value of a column's places}
   *
   * @param column the column
   */
  public PlaceValue ofColumn(int column) {
    return ofLine(rows + Checks.index("column", column, totals.length / 2 - rows));
  }

  private PlaceValue ofLine(int line) {
    return new PlaceValue(
        total(2 * line), total(2 * line + 1), units[2 * line], units[2 * line + 1]);
  }

  private OptionalDouble total(int at) {
    return Double.isNaN(totals[at]) ? OptionalDouble.empty() : OptionalDouble.of(totals[at]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PlaceValues that
        && rows == that.rows
        && Arrays.equals(totals, that.totals)
        && Arrays.equals(units, that.units);
  }

  @Override
  public int hashCode() {
    return 31 * rows + Arrays.hashCode(totals);
  }

  @Override
  public String toString() {
    return "PlaceValues[rows="
        + shown(0, rows)
        + ", columns="
        + shown(rows, totals.length / 2)
        + "]";
  }

  private String shown(int from, int to) {
    StringJoiner lines = new StringJoiner(", ", "[", "]");
    for (int line = from; line < Math.min(to, from + MOST_LINES_SHOWN); line++) {
      lines.add(ofLine(line).toString());
    }
    return (to - from > MOST_LINES_SHOWN ? lines.add("...") : lines).toString();
  }
}
