package dev.leeway.io.read.layout.choices;

import dev.leeway.Objective;
import dev.leeway.Problem;
import dev.leeway.io.Ranks;
import dev.leeway.io.read.layout.sheet.Job;
import dev.leeway.io.read.problem.PairList;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.CellValues;
import dev.leeway.io.read.source.Limits;
import java.util.Arrays;

/** Turns each row's ranks into costs, as {@code --value} weighs them. */
final class RankCosts {
  private final int rows;
  private final int columns;
  private final int[] rowStarts;
  private final int[] columnOf;
  private final int[] rankOf;

  /**
   * {@code chosen} lists row by row a name's index and its rank; {@code columnOfName} places it.
   */
  RankCosts(PairList chosen, int[] columnOfName, int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    rowStarts = new int[rows + 1];
    columnOf = new int[chosen.size()];
    rankOf = new int[chosen.size()];
    for (int at = 0; at < chosen.size(); at++) {
      rowStarts[chosen.row(at) + 1]++;
      columnOf[at] = columnOfName[chosen.column(at)];
      rankOf[at] = (int) chosen.cost(at);
    }
    for (int row = 0; row < rows; row++) {
      rowStarts[row + 1] += rowStarts[row];
    }
  }

  Ranks ranks() {
    return new Ranks(rowStarts, columnOf, rankOf);
  }

  Problem toProblem(String source, Job job) {
    CellValues values = job.values();
    double[] costs = new double[rankOf.length];
    Arrays.setAll(costs, at -> values.ofNumber(rankOf[at]));
    double blank = values.ofWord("");
    Problem problem;
    if (Double.isFinite(blank)) {
      Limits.requireTable(source, rows, columns);
      problem = Problems.ofTable(fullTable(costs, blank), job.options());
    } else {
      Limits.requirePairs(source, rows, columns, costs.length);
      problem =
          Problem.ofCompressedRows(job.options().objective(), columns, rowStarts, columnOf, costs);
    }
    if (job.options().objective() == Objective.MAXIMIZE && !values.hasNumbers()) {
      job.notes()
          .add(
              "A choice counts its rank, so --maximize favours the last choices; --value weighs ranks.");
    }
    return Problems.asDecimals(problem, values.error());
  }

  private double[][] fullTable(double[] costs, double blank) {
    double[][] table = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      Arrays.fill(table[row], blank);
      for (int at = rowStarts[row]; at < rowStarts[row + 1]; at++) {
        table[row][columnOf[at]] = costs[at];
      }
    }
    return table;
  }
}
