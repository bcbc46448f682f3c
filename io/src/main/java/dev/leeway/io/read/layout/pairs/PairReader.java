package dev.leeway.io.read.layout.pairs;

import static dev.leeway.io.InputException.quote;

import dev.leeway.DuplicatePairException;
import dev.leeway.Problem;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Labels;
import dev.leeway.io.Reading;
import dev.leeway.io.read.capacity.BoundedLines;
import dev.leeway.io.read.capacity.Unlisted;
import dev.leeway.io.read.layout.sheet.Job;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.problem.PairList;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.Records;
import dev.leeway.io.read.record.Role;
import java.util.List;

/** Reads a list of pairs as one problem. */
final class PairReader {
  private PairReader() {}

  /** Reads the records below the headings. */
  static LabelledProblem read(Records records, PairColumns at, Job job) {
    ReadOptions options = job.options();
    List<String> notes = job.notes();
    PairLines list = new PairLines(records, at, options, job.values(), job.skips());
    double error = job.values().error();
    while (list.next()) {
      double loss = list.add();
      error = loss > error ? loss : error;
    }
    list.convention.settle(options.decimalMark(), notes);
    list.finish(notes);
    list.noteLookalikes(notes);
    List<String> unused = at.unused();
    at.headings().stream()
        .filter(job.skips()::has)
        .forEach(heading -> unused.remove(quote(heading)));
    if (!unused.isEmpty()) {
      notes.add(
          "Ignored "
              + (unused.size() == 1 ? "the column " : "the columns ")
              + String.join(", ", unused)
              + "; --group-by makes one problem for each value of a column.");
    }
    boolean capacitiesGiven = options.rowCapacity() != null || options.columnCapacity() != null;
    for (String heading : at.headings()) {
      if (Role.of(heading).isMost() && unused.contains(quote(heading)) && !capacitiesGiven) {
        notes.add(
            "To read "
                + quote(heading)
                + " as capacities, name this file again after --column-capacity or --row-capacity.");
      }
    }
    BoundedLines rows =
        job.capacities()
            .rows()
            .of(BoundedLines.plain(Labels.ofDistinct(list.rows.all())), Unlisted.ADDED);
    BoundedLines columns =
        job.capacities()
            .columns()
            .of(BoundedLines.plain(Labels.ofDistinct(list.columns.all())), Unlisted.ADDED);
    Problem problem;
    try {
      problem = list.pairs.toProblem(options.objective(), rows.size(), columns.size());
    } catch (DuplicatePairException e) {
      throw duplicate(list, e.row(), e.column());
    }
    Reading reading = Reading.of(PairListing.DESCRIPTION, at.nouns(), problem);
    return job.finish(list.origin, Problems.asDecimals(problem, error), rows, columns, reading);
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
