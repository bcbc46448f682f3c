package dev.leeway.internal.model;

import dev.leeway.internal.cost.PairRows;
import dev.leeway.internal.support.Checks;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.WeightedList;

/** Checks and keeps the allowed pairs of a problem as a caller gives them, one by one. */
public final class PairList {
  private final double sign;
  private final int columns;
  private final int[] pairsInRow;
  private final IntList rows = new IntList();
  private final WeightedList cells = new WeightedList();

  public PairList(double sign, int rows, int columns) {
    Checks.shape(rows, columns);
    this.sign = sign;
    this.columns = columns;
    pairsInRow = new int[rows];
  }

  public void add(int row, int column, double cost) {
    Checks.index("row", row, pairsInRow.length);
    cells.add(Checks.index("column", column, columns), Checks.cost(sign, row, column, cost));
    rows.add(row);
    pairsInRow[row]++;
  }

  public Model toModel(PairRows.Clash clash) {
    PairRows gathered = new PairRows(columns, pairsInRow);
    for (int at = 0; at < cells.size(); at++) {
      gathered.add(rows.get(at), cells.node(at), cells.weight(at));
    }
    return Imports.sparse(sign, gathered, clash);
  }
}
