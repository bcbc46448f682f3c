package dev.leeway.io.read.companion;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.read.companion.EarlierPlan.Entry;
import dev.leeway.io.read.companion.EarlierPlan.Name;
import dev.leeway.io.read.file.TableFile;
import dev.leeway.io.read.option.PairHeadings;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Records;
import dev.leeway.io.read.record.Vocabulary;
import dev.leeway.io.read.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private final List<String> notes;
  private final Map<String, List<Entry>> groups = new LinkedHashMap<>();

  private TablePlans(Records records, List<String> notes) {
    this.notes = notes;
    this.records = records;
  }

  static Map<String, List<Entry>> read(
      Source source, ReadOptions options, @Nullable String groupBy, List<String> notes) {
    try (TableFile file = WordLists.open(source, options, NEED, notes)) {
      TablePlans plans = new TablePlans(file.sheetOf("plan"), notes);
      plans.readLines(options, groupBy);
      return plans.groups;
    }
  }

  private void readLines(ReadOptions options, @Nullable String groupBy) {
    List<Line> lines = new ArrayList<>();
    for (Line line = next(); line != null; line = next()) {
      PairHeadings names = lines.size() < LINES_SEARCHED ? namesIn(line, options) : null;
      if (names != null) {
        readHeaded(line.fields(), names, groupBy);
        return;
      }
      lines.add(line);
    }
    readLabels(lines);
  }

  /** Beside our headings for labels, "row" and "column" hold indices and must not be taken. */
  private @Nullable PairHeadings namesIn(Line line, ReadOptions options) {
    Optional<String> row = line.fields().stream().filter(text -> isOwn(text, "row")).findFirst();
    Optional<String> column =
        line.fields().stream().filter(text -> isOwn(text, "column")).findFirst();
    if (row.isPresent() && column.isPresent()) {
      return new PairHeadings(row.get(), column.get(), "cost");
    }
    PairHeadings names = ListHeadings.names(line.fields(), options);
    if (names != null && (row.isPresent() || column.isPresent())) {
      throw records.origin().fault(line.number(), "a plan needs both rowLabel and columnLabel");
    }
    return names;
  }

  private static boolean isOwn(String heading, String noun) {
    return heading.replaceAll("[ _.-]", "").equalsIgnoreCase(noun + "Label");
  }

  private void readHeaded(List<String> headings, PairHeadings names, @Nullable String groupBy) {
    int row = ListHeadings.indexOf(headings, names.row());
    int column = ListHeadings.indexOf(headings, names.column());
    boolean indexed = isOwn(names.row(), "row");
    int rowIndex = indexed ? ListHeadings.indexOf(headings, "row") : -1;
    int columnIndex = indexed ? ListHeadings.indexOf(headings, "column") : -1;
    int rank = indexed ? ListHeadings.indexOf(headings, "rank") : -1;
    if (indexed && ListHeadings.has(headings, "slope")) {
      throw records.origin().fault("it holds the many plans of a sweep; " + NEED);
    }
    int assigned = ListHeadings.indexOf(headings, "assigned");
    int group =
        ListHeadings.indexOf(
            headings, groupBy != null && ListHeadings.has(headings, groupBy) ? groupBy : "group");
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
      if (filled.length < 2 || (filled.length > 2 && Vocabulary.isNote(line.at(filled[0])))) {
        continue;
      }
      boolean first = places == null;
      places = places == null ? firstPlaces(line, filled) : places;
      if (filled[0] < places[0] || filled[filled.length - 1] > places[places.length - 1]) {
        throw notLabels(line);
      }
      if (!line.at(places[0]).isEmpty() && !line.at(places[1]).isEmpty()) {
        add(
            EarlierPlan.UNGROUPED,
            new Entry(name(line, places[0], -1), name(line, places[1], -1), first));
      }
    }
    if (places == null) {
      throw records.origin().fault("it has no pairs; " + NEED);
    }
  }

  /** Further columns need headings in words, or a table of costs could pass for a plan. */
  private int[] firstPlaces(Line line, int[] filled) {
    if (filled.length > 2) {
      CellParser parser = new CellParser();
      if (IntStream.of(filled).anyMatch(at -> Kind.isNumber(parser.parse(line.at(at))))) {
        throw notLabels(line);
      }
      notes.add(
          "Read the pairs under %s and %s."
              .formatted(quote(line.at(filled[0])), quote(line.at(filled[1]))));
    }
    return filled;
  }

  private InputException notLabels(Line line) {
    return records
        .origin()
        .fault(line.number(), "this is not a row's label and a column's; " + NEED);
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
