package dev.leeway.io.result;

import dev.leeway.Cells;
import dev.leeway.Problem;
import dev.leeway.Solution;
import dev.leeway.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** What the margins say about the plan: which pairs are ties, and which others give way first. */
public final class Fragility {
  private final Result.Analyzed analysis;
  private final double tie;
  private final List<Cell> firm = new ArrayList<>();
  private final List<Cell> ties = new ArrayList<>();

  /**
   * How near a row is to dropping out or coming in; with several places, to a pair more or fewer.
   */
  public record RowMargin(int row, boolean assigned, double margin) {}

  public Fragility(Result.Analyzed analysis) {
    this.analysis = analysis;
    tie = Double.isFinite(analysis.errorBound()) ? analysis.errorBound() : 0;
    for (Pair pair : Pair.allOf(analysis.solution())) {
      Cell cell = analysis.cell(pair.row(), pair.column());
      (isTie(cell.margin()) ? ties : firm).add(cell);
    }
    // NaN sorts last, and stands for a margin above all that were asked for.
    firm.sort(Comparator.comparingDouble(Cell::margin));
  }

  /** Whether a margin cannot be told from 0. */
  public boolean isTie(double margin) {
    return margin <= tie;
  }

  /** The pairs that are in every best plan, the most fragile first. */
  public List<Cell> firm() {
    return firm;
  }

  /** The pairs that some best plan does without, by row. */
  public List<Cell> ties() {
    return ties;
  }

  /** All pairs: the firm ones, and then the ties. */
  public List<Cell> plan() {
    List<Cell> all = new ArrayList<>(firm);
    all.addAll(ties);
    return all;
  }

  /** The rows that some best plan treats otherwise, ascending. */
  public List<Integer> tiedRows() {
    SortedSet<Integer> rows = new TreeSet<>();
    for (Cell cell : ties) {
      rows.add(cell.row());
    }
    for (RowMargin row : rowMargins(analysis)) {
      if (isTie(row.margin)) {
        rows.add(row.row);
      }
    }
    return List.copyOf(rows);
  }

  /** Whether the analysis covers the ties outside the plan too. */
  public boolean knowsAlternatives() {
    return analysis.stability().cells() == Cells.ALL;
  }

  /** The other columns that the row has in some best plan, after -1 if one leaves it out. */
  public List<Integer> equallyGood(int row) {
    List<Integer> columns = new ArrayList<>();
    Solution solution = analysis.solution();
    for (int column : analysis.stability().columns(row)) {
      if (isTie(analysis.stability().margin(row, column)) && solution.amount(row, column) == 0) {
        columns.add(column);
      }
    }
    if (solution.unitsOfRow(row) > 0
        && isSingle(analysis, row)
        && isTie(rowMargin(analysis, row))) {
      columns.add(0, -1);
    }
    return columns;
  }

  /** The rows that could drop out or come in, by row. */
  public static List<RowMargin> rowMargins(Result.Analyzed analysis) {
    List<RowMargin> margins = new ArrayList<>();
    for (int row = 0; row < analysis.problem().rows(); row++) {
      double margin = rowMargin(analysis, row);
      if (Double.isFinite(margin)) {
        margins.add(new RowMargin(row, analysis.solution().unitsOfRow(row) > 0, margin));
      }
    }
    return margins;
  }

  /** Infinite for a row that is not optional, which spares most problems the search. */
  private static double rowMargin(Result.Analyzed analysis, int row) {
    Problem problem = analysis.problem();
    boolean optional =
        isSingle(analysis, row)
            ? problem.variant() == Variant.UNASSIGNED_COST
                || problem.hasCapacities()
                || analysis.solution().pairs() < problem.rows()
            : problem.variant() != Variant.ORDINARY;
    return optional ? analysis.stability().rowMargin(row) : Double.POSITIVE_INFINITY;
  }

  private static boolean isSingle(Result.Analyzed analysis, int row) {
    return analysis.problem().rowCapacity(row).most() <= 1;
  }
}
