package dev.leeway.io.result;

import dev.leeway.Plan;
import java.util.ArrayList;
import java.util.List;

/** A row with a column, and how many units go between them. */
public record Pair(int row, int column, long amount) {
  /** A pair of one unit. */
  public Pair(int row, int column) {
    this(row, column, 1);
  }

  /** A plan's pairs, by row and then column. */
  public static List<Pair> allOf(Plan plan) {
    int[] rows = plan.pairRows();
    int[] columns = plan.pairColumns();
    long[] amounts = plan.pairAmounts();
    List<Pair> pairs = new ArrayList<>(rows.length);
    for (int at = 0; at < rows.length; at++) {
      pairs.add(new Pair(rows[at], columns[at], amounts[at]));
    }
    return pairs;
  }
}
