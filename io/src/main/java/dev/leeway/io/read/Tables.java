package dev.leeway.io.read;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.Groups;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.file.TableFile;
import dev.leeway.io.read.layout.matrix.Grid;
import dev.leeway.io.read.layout.matrix.Matrices;
import dev.leeway.io.read.layout.pairs.GroupReader;
import dev.leeway.io.read.layout.pairs.PairColumns;
import dev.leeway.io.read.layout.pairs.PairReader;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.record.Range;
import dev.leeway.io.read.record.RangeRecords;
import dev.leeway.io.read.record.Records;
import dev.leeway.io.read.source.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text or a workbook, and the search in it for one matrix or one list of pairs. */
final class Tables implements AutoCloseable {
  /** How far down the headings of a list are looked for. */
  private static final int MOST_LINES_ABOVE = 100;

  private record FoundList(Records records, PairColumns columns) {}

  private final Source source;
  private final ReadOptions options;
  private final @Nullable Range range;
  private final TableFile file;
  private final List<String> notes = new ArrayList<>();
  private final List<Grid> grids = new ArrayList<>();
  private final List<FoundList> lists = new ArrayList<>();

  Tables(Source source, ReadOptions options) {
    this.source = source;
    this.options = options;
    range = options.range() == null ? null : Range.parse(options.range());
    file = new TableFile(source, options, notes);
  }

  LabelledProblem readProblem() {
    search(new PairColumns.Search(options.pairs(), null));
    if (lists.isEmpty()) {
      return Matrices.read(source.name(), grids, options, notes);
    }
    FoundList list = onlyList();
    return PairReader.read(list.records, list.columns, options, notes);
  }

  Groups readGroups(String heading) {
    search(new PairColumns.Search(options.pairs(), heading));
    FoundList list = onlyList();
    return GroupReader.read(list.records, list.columns, options, notes);
  }

  private void search(PairColumns.Search headings) {
    file.forEachSheet(records -> search(records, headings));
    if (lists.isEmpty() && headings.isRequired()) {
      throw headings.failure(source.name());
    }
  }

  /** Reads the records into a grid, unless they turn out to be a list of pairs. */
  private void search(Records all, PairColumns.Search headings) {
    Records inRange = range == null ? all : new RangeRecords(all, range);
    Records records = headings.isRequired() ? inRange : all;
    boolean mayBeList = headings.isRequired() || options.labels() == null;
    Grid grid = new Grid(all);
    int seen = 0;
    while (records.next() && (range == null || all.fields().line() <= range.bottom())) {
      boolean inside = range == null || all.fields().line() >= range.top();
      if (mayBeList && inside && seen < MOST_LINES_ABOVE) {
        seen++;
        PairColumns columns = headings.match(all.origin(), all.fields());
        if (columns != null && (range == null || columns.liesIn(range))) {
          lists.add(new FoundList(inRange, columns));
          if (!file.isWorkbook() && Matrices.holdMatrix(List.of(grid)) && range == null) {
            notes.add("Skipped the numbers above " + all.origin().line(all.fields().line()) + ".");
          }
          return;
        }
      } else if (headings.isRequired()) {
        return;
      }
      grid.add();
    }
    if (!headings.isRequired()) {
      grids.add(grid);
    }
  }

  private FoundList onlyList() {
    List<String> choices = new ArrayList<>();
    for (FoundList list : !file.isWorkbook() ? List.<FoundList>of() : lists) {
      choices.add(
          "--sheet "
              + quote(String.valueOf(list.records.origin().sheet()))
              + "  (a list of pairs)");
    }
    if (range == null && Matrices.holdMatrix(grids)) {
      choices.addAll(Matrices.describeTables(grids));
    }
    if (choices.size() > 1) {
      throw Matrices.several(source.name(), choices);
    }
    grids.clear();
    return lists.get(0);
  }

  @Override
  public void close() {
    file.close();
  }
}
