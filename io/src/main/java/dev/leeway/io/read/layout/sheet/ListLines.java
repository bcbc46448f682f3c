package dev.leeway.io.read.layout.sheet;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Capacity;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.Labels;
import dev.leeway.io.read.capacity.BoundedLines;
import dev.leeway.io.read.capacity.CapacityText;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.HeadingWords;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Preview;
import dev.leeway.io.read.record.Records;
import dev.leeway.io.read.record.Role;
import dev.leeway.io.read.record.TextLine;
import dev.leeway.io.read.record.Vocabulary;
import dev.leeway.io.read.source.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The lines of a list of choices or points: each with its name and perhaps its capacity. */
public final class ListLines {
  private static final int WORDS_IN_A_NOTE = 5;
  private static final Set<String> UNITS = HeadingWords.set("- ° deg degrees mm cm m km px");
  private static final int BYTES_PER_LINE = 400;
  private static final int LINES_PER_CHECK = 1024;

  private final Records records;
  private final Origin origin;
  private final @Nullable TextLine headings;
  private final List<Profile> names;
  private final Job job;
  private final CellParser parser = new CellParser();
  private final List<Profile> unused;
  private final List<String> labels = new ArrayList<>();
  private final List<Capacity> capacities = new ArrayList<>();
  private final @Nullable Profile most;
  private final @Nullable Profile least;
  private String name = "";
  private int skipped;
  private String firstSkipped = "";
  private long bytes;

  /**
   * Lines from {@code start} on, which is their headings if it is {@code headed}.
   *
   * @param values the columns that hold the choices or coordinates
   */
  public ListLines(Preview sheet, TextLine start, boolean headed, List<Integer> values, Job job) {
    this.job = job;
    origin = sheet.origin();
    headings = headed ? start : null;
    unused = new ArrayList<>(Profile.of(headings, body(sheet, start, headed)));
    unused.removeIf(
        column ->
            values.contains(column.column())
                || job.skips().has(column.heading())
                || (column.heading().isEmpty() && column.texts().isEmpty()));
    most = capacityColumn(role -> role.isMost() || role == Role.MAX);
    least = capacityColumn(role -> role == Role.LEAST || role == Role.MIN);
    names = NameColumns.among(unused, Collections.min(values));
    unused.removeAll(names);
    records = sheet.from(start.number() + (headed ? 1 : 0));
  }

  /** The first lines of the list, without its headings. */
  public static List<TextLine> body(Preview sheet, TextLine start, boolean headed) {
    List<TextLine> body = new ArrayList<>(sheet.below(start));
    if (!headed) {
      body.add(0, start);
    }
    return body;
  }

  private @Nullable Profile capacityColumn(Predicate<Role> test) {
    List<Profile> found =
        unused.stream().filter(column -> test.test(column.role()) && column.numbers() > 0).toList();
    if (found.size() > 1) {
      throw origin.fault(
          Profile.names(found)
              + " may each hold the capacities; leave one out, as with "
              + Advice.skipColumn(origin, found.get(1).heading(), found.get(1).column()));
    }
    unused.removeAll(found);
    return found.isEmpty() ? null : found.get(0);
  }

  /** Moves to the next line that is not empty, a note, a total, the headings again or skipped. */
  public boolean next() {
    while (records.next()) {
      Fields fields = records.fields();
      if (fields.filled() > 0) {
        name = NameColumns.of(fields, names);
        if (isAside(fields)) {
          firstSkipped =
              skipped++ == 0
                  ? origin.line(fields.line()) + " (" + quote(firstText(fields)) + ")"
                  : firstSkipped;
        } else if (!job.skips().has(name)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isAside(Fields fields) {
    String text = firstText(fields);
    if (fields.filled() == 1 && parser.parse(text) == Kind.TEXT) {
      boolean prose =
          Vocabulary.isNote(text)
              || text.startsWith("`")
              || text.split(" ", -1).length >= WORDS_IN_A_NOTE;
      if (prose || (name.isEmpty() && !names.isEmpty())) {
        return true;
      }
    }
    if (labels.isEmpty() && name.isEmpty() && holdsUnits(fields)) {
      return true;
    }
    // Qualtrics puts a line of JSON under its headings.
    boolean again =
        headings != null
            && text.equals(headings.text(headings.first()))
            && fields.text(headings.last()).equals(headings.text(headings.last()));
    return again
        || text.startsWith("# ")
        || text.startsWith("{\"")
        || (parser.parse(text) == Kind.TEXT && Vocabulary.isTotal(text));
  }

  private static boolean holdsUnits(Fields fields) {
    return IntStream.range(0, fields.size())
        .allMatch(
            field -> UNITS.contains(LabelFinder.fold(fields.text(field))) || fields.isBlank(field));
  }

  private static String firstText(Fields fields) {
    int first = 0;
    while (fields.isBlank(first)) {
      first++;
    }
    return fields.text(first);
  }

  public Fields fields() {
    return records.fields();
  }

  /** The current line's name; empty if it has none. */
  public String name() {
    return name;
  }

  public boolean hasNames() {
    return !names.isEmpty();
  }

  /** The heading of the names, if they have one. */
  public String noun() {
    return names.size() == 1 ? names.get(0).heading() : "";
  }

  /** The columns that are not read. */
  public List<Profile> unused() {
    return Collections.unmodifiableList(unused);
  }

  /** Refuses a line of text with more fields than headings, in which any field may be misplaced. */
  public void requireHeadings() {
    Fields fields = fields();
    for (int field =
            headings == null || origin.sheet() != null ? fields.size() : headings.fields().size();
        field < fields.size();
        field++) {
      if (!fields.isBlank(field)) {
        throw origin.fault(
            fields.line(),
            field,
            "this field has no heading; a field that holds the separator needs quotes");
      }
    }
  }

  /** Makes the current line one of the problem's; {@code values} is what its numbers will take. */
  public void keep(long values) {
    labels.add(name.isEmpty() ? Integer.toString(labels.size() + 1) : name);
    if (most != null || least != null) {
      Capacity upper = most == null ? Capacity.any() : capacity(most, cell -> cell);
      capacities.add(
          least == null ? upper : capacity(least, lower -> CapacityText.join(lower, upper)));
    }
    bytes += BYTES_PER_LINE + 4L * name.length() + values;
    if (labels.size() % LINES_PER_CHECK == 0 && !Limits.fitsHeap(bytes)) {
      double share = records.shareRead();
      throw Limits.tooLarge(
          origin.name(),
          "a list of over " + Problems.count(labels.size(), "line"),
          (long) (bytes / (share > 0 ? share : 0.5)));
    }
  }

  private Capacity capacity(Profile column, UnaryOperator<Capacity> then) {
    Fields fields = fields();
    int at = column.column();
    try {
      int kind = fields.isBlank(at) ? Kind.BLANK : parser.parse(fields, at);
      return then.apply(
          CapacityText.ofCell(kind, parser.value(), fields.text(at), origin, job.options()));
    } catch (InputException e) {
      throw origin.fault(fields.line(), at, String.valueOf(e.getMessage()));
    }
  }

  public int size() {
    return labels.size();
  }

  /** The lines that were kept, with notes on all else. */
  public BoundedLines finish(List<String> notes) {
    List<Profile> headed = unused.stream().filter(column -> !column.heading().isEmpty()).toList();
    if (!headed.isEmpty()) {
      notes.add("Passed over " + Profile.names(headed) + ".");
    }
    if (skipped > 0) {
      notes.add(
          "Skipped " + firstSkipped + (skipped > 1 ? " and " + (skipped - 1) + " more." : "."));
    }
    Labels distinct = names.isEmpty() ? Labels.numbered(labels.size()) : Labels.of(labels);
    for (int i = 0; i < labels.size(); i++) {
      if (!distinct.get(i).equals(labels.get(i))) {
        notes.add("Kept repeated labels apart, as in " + quote(distinct.get(i)) + ".");
        break;
      }
    }
    Profile named = most != null ? most : least;
    return named == null
        ? BoundedLines.plain(distinct)
        : BoundedLines.own(distinct, capacities, named.heading());
  }
}
