package dev.leeway.io.read.companion;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.LabelFinder;
import dev.leeway.io.read.companion.EarlierPlan.Entry;
import dev.leeway.io.read.companion.EarlierPlan.Name;
import dev.leeway.io.read.file.TableFile;
import dev.leeway.io.read.option.PairHeadings;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.Records;
import dev.leeway.io.read.record.Vocabulary;
import dev.leeway.io.read.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The pairs of a plan in CSV or a sheet, by group. */
final class TablePlans {
  private static final String NEED =
      "a plan is what solve or analyze wrote as CSV or JSON, or two columns of labels";

  /** Headings are sought this far down, below any titles. */
  private static final int LINES_SEARCHED = 50;

  private record Line(long number, List<String> fields) {
    String at(int field) {
      return field < 0 || field >= fields.size() ? "" : fields.get(field);
    }
  }

  private final Records records;
  private final Map<String, List<Entry>> groups = new LinkedHashMap<>();

  private TablePlans(Records records) {
    this.records = records;
  }

  static Map<String, List<Entry>> read(
      Source source, ReadOptions options, @Nullable String groupBy, List<String> notes) {
    try (TableFile file = WordLists.open(source, options, NEED, notes)) {
      TablePlans plans = new TablePlans(file.firstSheet("plan"));
      plans.readLines(options, groupBy);
      return plans.groups;
    }
  }

  private void readLines(ReadOptions options, @Nullable String groupBy) {
    List<Line> lines = new ArrayList<>();
    for (Line line = next(); line != null; line = next()) {
      PairHeadings names = lines.size() < LINES_SEARCHED ? namesIn(line.fields(), options) : null;
      if (names != null) {
        readHeaded(line.fields(), names, groupBy);
        return;
      }
      lines.add(line);
    }
    readLabels(lines);
  }

  private static @Nullable PairHeadings namesIn(List<String> headings, ReadOptions options) {
    PairHeadings own = new PairHeadings("rowLabel", "columnLabel", "cost");
    boolean isOwn =
        ListHeadings.has(headings, own.row()) && ListHeadings.has(headings, own.column());
    return isOwn ? own : ListHeadings.names(headings, options);
  }

  private void readHeaded(List<String> headings, PairHeadings names, @Nullable String groupBy) {
    int row = ListHeadings.indexOf(headings, names.row());
    int column = ListHeadings.indexOf(headings, names.column());
    boolean indexed = names.row().equals("rowLabel");
    int rowIndex = indexed ? ListHeadings.indexOf(headings, "row") : -1;
    int columnIndex = indexed ? ListHeadings.indexOf(headings, "column") : -1;
    int rank = indexed ? ListHeadings.indexOf(headings, "rank") : -1;
    int assigned = ListHeadings.indexOf(headings, "assigned");
    boolean named = groupBy != null && ListHeadings.has(headings, groupBy);
    int group = ListHeadings.indexOf(headings, named ? groupBy : "group");
    for (Line line = next(); line != null; line = next()) {
      boolean isPair =
          !line.at(row).isEmpty() && !line.at(column).isEmpty() && !line.fields().equals(headings);
      if (isPair
          && (rank < 0 || line.at(rank).equals("1"))
          && (assigned < 0 || isTrue(line, assigned))) {
        add(
            unguarded(line.at(group)),
            new Entry(name(line, row, rowIndex), name(line, column, columnIndex), false));
      }
    }
  }

  /** Without the apostrophe that CSV puts before what a spreadsheet would run. */
  private static String unguarded(String text) {
    return text.replaceFirst("^'(?=[-=+@＝＋－＠])", "");
  }

  private static Name name(Line line, int label, int index) {
    return new Name(
        line.at(label),
        line.at(index).matches("[0-9]{1,9}") ? Integer.parseInt(line.at(index)) : -1);
  }

  private boolean isTrue(Line line, int field) {
    return switch (LabelFinder.fold(line.at(field))) {
      case "true", "1", "yes" -> true;
      case "false", "0", "no", "" -> false;
      default ->
          throw records
              .origin()
              .fault(line.number(), field, quote(line.at(field)) + " is neither true nor false");
    };
  }

  /** Two columns of labels. A line with only one is a title, or a row that was left out. */
  private void readLabels(List<Line> lines) {
    int[] places = null;
    for (Line line : lines) {
      int[] filled =
          IntStream.range(0, line.fields().size()).filter(at -> !line.at(at).isEmpty()).toArray();
      boolean first = places == null;
      if (filled.length < 2 || (filled.length > 2 && Vocabulary.isNote(line.at(filled[0])))) {
        continue;
      }
      places = first ? filled : places;
      if (filled.length > 2 || filled[0] != places[0] || filled[1] != places[1]) {
        throw records
            .origin()
            .fault(line.number(), "this is not a row's label and a column's; " + NEED);
      }
      add(
          EarlierPlan.UNGROUPED,
          new Entry(name(line, filled[0], -1), name(line, filled[1], -1), first));
    }
    if (places == null) {
      throw records.origin().fault("it has no pairs; " + NEED);
    }
  }

  private void add(String group, Entry entry) {
    groups.computeIfAbsent(group, absent -> new ArrayList<>()).add(entry);
  }

  private @Nullable Line next() {
    if (!records.next()) {
      return null;
    }
    Fields fields = records.fields();
    return new Line(fields.line(), ListHeadings.texts(fields));
  }
}
