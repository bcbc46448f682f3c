package dev.leeway.io.read.layout.pairs;

import dev.leeway.DuplicatePairException;
import dev.leeway.Problem;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Labels;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.problem.PairList;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.Records;
import java.util.List;

/** Reads a list of pairs as one problem. */
public final class PairReader {
  private PairReader() {}

  /** Reads the records below the headings. */
  public static LabelledProblem read(
      Records records, PairColumns at, ReadOptions options, List<String> notes) {
    PairLines list = new PairLines(records, at, options);
    double error = 0;
    while (list.next()) {
      double loss = list.add();
      error = loss > error ? loss : error;
    }
    list.convention.settle(options.decimalMark(), notes);
    list.finish(notes);
    list.noteLookalikes(notes);
    List<String> unused = at.unused();
    if (!unused.isEmpty()) {
      notes.add(
          "Ignored "
              + (unused.size() == 1 ? "the column " : "the columns ")
              + String.join(", ", unused)
              + "; --group-by makes one problem for each value of a column.");
    }
    Problem problem;
    try {
      problem = list.pairs.toProblem(options.objective(), list.rows.size(), list.columns.size());
    } catch (DuplicatePairException e) {
      throw duplicate(list, e.row(), e.column());
    }
    Labels rows = Labels.ofDistinct(list.rows.all());
    Labels columns = Labels.ofDistinct(list.columns.all());
    return new LabelledProblem(Problems.asDecimals(problem, error), rows, columns, notes);
  }

  private static InputException duplicate(PairLines list, int row, int column) {
    PairList pairs = list.pairs;
    int first = -1;
    for (int pair = 0; ; pair++) {
      if (pairs.row(pair) == row && pairs.column(pair) == column) {
        if (first >= 0 && pairs.cost(pair) != pairs.cost(first)) {
          return list.duplicate(first, pair);
        }
        first = first < 0 ? pair : first;
      }
    }
  }
}
