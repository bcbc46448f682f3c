package dev.leeway;

import dev.leeway.internal.model.Coverage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;

/**
 * For the {@link Certificate}: whether a plan is admissible, and what other admissible plans may
 * do.
 */
final class Latitude {
  private final Coverage variant;
  private final int[] columnOf;
  private final int[] rowOf;
  private final boolean[] optionalRows;
  private final boolean[] optionalColumns;
  private boolean admissible = true;

  Latitude(Problem problem, Coverage variant, int[] columnOf, int[] rowOf) {
    this.variant = variant;
    this.columnOf = columnOf;
    this.rowOf = rowOf;
    optionalRows = new boolean[columnOf.length];
    optionalColumns = new boolean[rowOf.length];
    if (variant == Coverage.PARTIAL) {
      List<List<Integer>> rowsOfColumn = rowsOfColumns(problem);
      spread(optionalRows, columnOf, rowOf, problem::allowedColumns);
      spread(
          optionalColumns,
          rowOf,
          columnOf,
          column -> rowsOfColumn.get(column).stream().mapToInt(row -> row).toArray());
    } else {
      boolean free = variant == Coverage.OPTIONAL_ROWS;
      Arrays.fill(optionalRows, free || columnOf.length > rowOf.length);
      Arrays.fill(optionalColumns, free || rowOf.length > columnOf.length);
      long pairs = Arrays.stream(columnOf).filter(column -> column >= 0).count();
      admissible = free || pairs == Math.min(columnOf.length, rowOf.length);
    }
  }

  private static List<List<Integer>> rowsOfColumns(Problem problem) {
    List<List<Integer>> rows = new ArrayList<>();
    for (int column = 0; column < problem.columns(); column++) {
      rows.add(new ArrayList<>());
    }
    for (int row = 0; row < problem.rows(); row++) {
      for (int column : problem.allowedColumns(row)) {
        rows.get(column).add(row);
      }
    }
    return rows;
  }

  /**
   * Marks the lines of one side that are left out, and those that one of them can oust in turn. If
   * that reaches a free line of the other side, the plan could have one more pair.
   */
  private void spread(
      boolean[] optional, int[] partner, int[] partnerAcross, IntFunction<int[]> allowed) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int line = 0; line < partner.length; line++) {
      optional[line] = partner[line] < 0;
      if (optional[line]) {
        open.add(line);
      }
    }
    while (!open.isEmpty()) {
      for (int across : allowed.apply(open.remove())) {
        int ousted = partnerAcross[across];
        if (ousted < 0) {
          admissible = false;
        } else if (!optional[ousted]) {
          optional[ousted] = true;
          open.add(ousted);
        }
      }
    }
  }

  boolean isAdmissible() {
    return admissible;
  }

  boolean mayStayOut(int row) {
    return optionalRows[row];
  }

  boolean mayStayUnused(int column) {
    return optionalColumns[column];
  }

  /** Among plans with the most pairs, a line that optional ones compete for takes only those. */
  boolean mayPair(int row, int column) {
    if (variant != Coverage.PARTIAL) {
      return true;
    }
    boolean columnIsContested = rowOf[column] >= 0 && optionalRows[rowOf[column]];
    boolean rowIsContested = columnOf[row] >= 0 && optionalColumns[columnOf[row]];
    return columnIsContested == optionalRows[row] && rowIsContested == optionalColumns[column];
  }
}
