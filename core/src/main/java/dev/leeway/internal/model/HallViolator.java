package dev.leeway.internal.model;

import dev.leeway.internal.cost.AllowedCells;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.support.IntList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Finds rows that between them have too few allowed columns, or the reverse. */
public final class HallViolator {
  /** The search for a smaller conflict may read the table this many times. */
  private static final int PASSES = 4;

  /** A maximum matching, seen from either side. */
  private record Partners(IntUnaryOperator ofRow, IntUnaryOperator ofColumn) {}

  private HallViolator() {}

  /** A small conflict of a table that is not tall and has no plan. */
  public static Conflict in(Table table) {
    MaximumMatching matching = new MaximumMatching(table);
    if (matching.coversRows()) {
      throw new IllegalStateException("the table has a plan");
    }
    Conflict ofRows = amongRows(table, new Partners(matching::columnOf, matching::rowOf));
    if (table.rows() < table.columns() || ofRows.needed() <= 2) {
      return ofRows;
    }
    Conflict ofColumns =
        amongRows(Tables.transpose(table), new Partners(matching::rowOf, matching::columnOf));
    return ofColumns.needed() < ofRows.needed()
        ? new Conflict(
            false, ofColumns.rows(), ofColumns.columns(), ofColumns.needed(), ofColumns.offered())
        : ofRows;
  }

  /**
   * What one unmatched row reaches by alternating paths is a conflict from which no row can be
   * dropped. The size allowed doubles, so that a large one is never walked while a small one
   * exists.
   */
  private static Conflict amongRows(Table table, Partners matching) {
    boolean[] reached = new boolean[table.rows()];
    AllowedCells cells = new AllowedCells(table);
    IntList found = new IntList();
    long budget = (long) PASSES * table.rows();
    for (long most = 1; ; most = budget > 0 ? 2 * most : table.rows()) {
      for (int row = 0; row < table.rows() && (budget > 0 || most >= table.rows()); row++) {
        if (matching.ofRow.applyAsInt(row) < 0) {
          reach(cells, matching, row, most, reached, found);
          if (found.size() <= most) {
            return of(found.toArray(), matching);
          }
          budget -= found.size();
        }
      }
    }
  }

  private static void reach(
      AllowedCells cells,
      Partners matching,
      int start,
      long most,
      boolean[] reached,
      IntList found) {
    found.clear();
    found.add(start);
    for (int at = 0; at < found.size() && found.size() <= most; at++) {
      int row = found.get(at);
      double[] entries = cells.read(row);
      for (int entry = 0; entry < entries.length && found.size() <= most; entry++) {
        int owner = matching.ofColumn.applyAsInt(cells.columnAt(entry));
        if (entries[entry] < Table.FORBIDDEN && !reached[owner]) {
          reached[owner] = true;
          found.add(owner);
        }
      }
    }
    for (int at = 0; at < found.size(); at++) {
      reached[found.get(at)] = false;
    }
  }

  private static Conflict of(int[] rows, Partners matching) {
    Arrays.sort(rows);
    int[] columns =
        Arrays.stream(rows).map(matching.ofRow).filter(column -> column >= 0).sorted().toArray();
    return new Conflict(true, rows, columns, rows.length, columns.length);
  }
}
