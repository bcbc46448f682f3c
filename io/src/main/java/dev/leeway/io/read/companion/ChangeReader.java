package dev.leeway.io.read.companion;

import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.file.TableFile;
import dev.leeway.io.read.layout.pairs.PairColumns;
import dev.leeway.io.read.layout.pairs.PairLines;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.problem.PairList;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Records;
import dev.leeway.io.read.record.Vocabulary;
import dev.leeway.io.read.source.Limits;
import dev.leeway.io.read.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a file of changes: lines of row, column and new cost, with or without headings. */
public final class ChangeReader {
  private final Records records;
  private final ReadOptions options;
  private final List<String> notes;
  private final LabelFinder rows;
  private final LabelFinder columns;

  private ChangeReader(
      Records records, LabelledProblem problem, ReadOptions options, List<String> notes) {
    this.records = records;
    this.options = options;
    this.notes = notes;
    rows = new LabelFinder(problem.rows(), "row");
    columns = new LabelFinder(problem.columns(), "column");
  }

  public static CellChanges read(String file, LabelledProblem problem, ReadOptions options) {
    try (Source source = Source.open(file)) {
      return read(source, problem, options);
    }
  }

  /** Reads changes to a problem that was itself read with these options. */
  public static CellChanges read(Source source, LabelledProblem problem, ReadOptions options) {
    List<String> notes = new ArrayList<>();
    try (TableFile file =
        TableFile.beside(source, options, "changes are lines of row, column and cost", notes)) {
      return new ChangeReader(file.firstSheet("changes"), problem, options, notes).read();
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory(source.name(), e);
    }
  }

  private CellChanges read() {
    PairLines list = null;
    double error = 0;
    while (list == null && records.next()) {
      Fields fields = records.fields();
      PairColumns headed = headings(fields);
      if (headed != null) {
        list = new PairLines(records, headed, options);
      } else if (fields.filled() > 1 && !Vocabulary.isNote(fields.text(0))) {
        list = new PairLines(records, byPlace(fields), options);
        error = isOtherHeadings(fields, list.at) ? 0 : list.add();
      } else if (fields.filled() > 0) {
        notes.add("Skipped " + records.origin().line(fields.line()) + " of the changes.");
      }
    }
    if (list == null) {
      throw records.origin().fault("there are no lines of row, column and cost");
    }
    while (list.next()) {
      error = Math.max(error, list.add());
    }
    list.convention.settle(options.decimalMark(), notes);
    list.finish(notes);
    return new CellChanges(cells(list), Math.max(error, 0), List.copyOf(notes));
  }

  /** The standard headings, or those that the problem's own list has. */
  private @Nullable PairColumns headings(Fields fields) {
    PairColumns found = new PairColumns.Search(null, null).match(records.origin(), fields);
    if (found == null && options.pairs() != null) {
      return new PairColumns.Search(options.pairs(), null).match(records.origin(), fields);
    }
    return found;
  }

  private static PairColumns byPlace(Fields fields) {
    int first = 0;
    while (fields.isBlank(first) && first + 3 < fields.size()) {
      first++;
    }
    List<String> headings = new ArrayList<>();
    while (headings.size() < first) {
      headings.add("");
    }
    headings.addAll(List.of("row", "column", "cost"));
    return new PairColumns(first, first + 1, first + 2, -1, headings);
  }

  /** As "Crew, Job, New cost": no cost, and no label that the problem has. */
  private boolean isOtherHeadings(Fields fields, PairColumns at) {
    String cost = fields.text(at.cost());
    return new CellParser().parse(cost) == Kind.TEXT
        && !Vocabulary.isTypo(cost)
        && !rows.contains(fields.text(at.row()))
        && !columns.contains(fields.text(at.column()));
  }

  private List<CellChanges.Cell> cells(PairLines list) {
    PairList pairs = list.pairs;
    Map<Long, CellChanges.Cell> cells = new LinkedHashMap<>();
    for (int pair = 0; pair < pairs.size(); pair++) {
      long line = list.lines.of(pair);
      int row = find(rows, list.rows.get(pairs.row(pair)), line, list.at.row());
      int column = find(columns, list.columns.get(pairs.column(pair)), line, list.at.column());
      cells.put((long) row << 32 | column, new CellChanges.Cell(row, column, pairs.cost(pair)));
    }
    if (cells.size() < pairs.size()) {
      String count = Problems.count(pairs.size() - cells.size(), "change");
      notes.add("A later change to the same cell replaced " + count + ".");
    }
    return List.copyOf(cells.values());
  }

  private int find(LabelFinder finder, String label, long line, int column) {
    try {
      return finder.indexOf(label);
    } catch (InputException unknown) {
      throw records.origin().fault(line, column, String.valueOf(unknown.getMessage()));
    }
  }
}
