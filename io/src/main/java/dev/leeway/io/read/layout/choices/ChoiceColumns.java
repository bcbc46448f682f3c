package dev.leeway.io.read.layout.choices;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.read.layout.sheet.Finding;
import dev.leeway.io.read.layout.sheet.Job;
import dev.leeway.io.read.layout.sheet.WordTables;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.CellValues;
import dev.leeway.io.read.record.HeadingList;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Ordinals;
import dev.leeway.io.read.record.Preview;
import dev.leeway.io.read.record.Role;
import dev.leeway.io.read.record.Terms;
import dev.leeway.io.read.record.TextLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the columns that hold ranked choices. */
public final class ChoiceColumns {
  private static final Pattern LIST = Pattern.compile(".*[^,;|>\\n][,;|>\\n].+", Pattern.DOTALL);

  private final Preview sheet;
  private final Job job;

  private ChoiceColumns(Preview sheet, Job job) {
    this.sheet = sheet;
    this.job = job;
  }

  public static @Nullable Finding find(Preview sheet, Job job) {
    ChoiceColumns finder = new ChoiceColumns(sheet, job);
    String given = job.options().choices();
    return given != null ? finder.named(new HeadingList("--choices", given)) : finder.byHeadings();
  }

  private Finding named(HeadingList list) {
    for (TextLine line : sheet.lines()) {
      List<Integer> columns =
          line.filled() > 1 || !list.isByPlace() ? list.in(sheet.origin(), line) : List.of();
      if (!columns.isEmpty()) {
        boolean headed = !list.isByPlace() || isHeadings(line);
        return new ChoiceReader(sheet, line, headed, columns, job);
      }
    }
    return new Finding.Refusal(list.failure(sheet));
  }

  /** Where columns are named by place, the first line may be headings or somebody's choices. */
  private boolean isHeadings(TextLine line) {
    LabelSides given = job.options().labels();
    boolean headed =
        given != null ? given.columns() : !WordTables.lacksHeadings(line, sheet.below(line));
    if (headed && given == null) {
      job.notes()
          .add(
              "Read "
                  + sheet.origin().line(line.number())
                  + " as headings; if it holds choices, give --labels rows.");
    }
    return headed;
  }

  private @Nullable Finding byHeadings() {
    for (TextLine line : sheet.lines()) {
      List<Integer> sure = new ArrayList<>();
      List<Integer> perhaps = new ArrayList<>();
      List<Integer> unranked = new ArrayList<>();
      for (int column = line.first();
          line.numbers() == 0 && line.filled() > 1 && column <= line.last();
          column++) {
        String heading = line.text(column);
        boolean ranked = Ordinals.ofHeading(heading) > 0;
        if (Ordinals.mentionsChoice(heading) && !Role.mentionsComment(heading)) {
          (ranked ? sure : unranked).add(column);
        } else if (ranked && (Ordinals.hintsAtChoice(heading) || Ordinals.ofCell(heading) > 0)) {
          perhaps.add(column);
        }
      }
      if (sure.size() > 1 || perhaps.size() > 1) {
        return ranked(line, sure.size() > 1 ? sure : perhaps, sure.size() > 1);
      }
      if (unranked.size() == 1 && holdsLists(line, unranked.get(0))) {
        return new ChoiceReader(sheet, line, true, unranked, job);
      }
    }
    return null;
  }

  /** Whether the column's cells list several names each, or run on into fields without headings. */
  private boolean holdsLists(TextLine headings, int column) {
    int lists = 0;
    int lines = 0;
    for (TextLine line : sheet.below(headings)) {
      boolean runsOn = column == headings.last() && line.last() > column;
      boolean listed =
          line.isText(column)
              && (LIST.matcher(line.text(column)).matches()
                  || line.text(column).matches("\\d+( +\\d+)+"));
      lists += runsOn || listed ? 1 : 0;
      lines += line.isBlank(column) ? 0 : 1;
    }
    return lists > 0 && 3 * lists >= lines;
  }

  private @Nullable Finding ranked(TextLine headings, List<Integer> found, boolean sure) {
    List<Integer> columns = new ArrayList<>(found);
    columns.sort(Comparator.comparingInt(column -> Ordinals.ofHeading(headings.text(column))));
    Evidence cells = new Evidence(sheet.below(headings), columns, job.values());
    if (cells.areCosts()
        || (!sure && sheet.lacksCorner(headings))
        || (cells.areNumbers() && job.options().labels() != null)) {
      return null;
    }
    String asChoices = "--choices " + Advice.headings(firstOfEachRank(headings, columns));
    if (cells.areNumbers()) {
      boolean listed = job.options().columnCapacity() != null && sure;
      // Under "Option 1" to "Option 3", the numbers 1 to 3 rate the options.
      boolean rates =
          !sure
              && cells.largest() <= columns.size()
              && Terms.of(headings.text(columns.get(0))).contains("option");
      if (!sure && (rates || !cells.couldName() || !cells.recur() || !cells.areClose())) {
        return null;
      }
      if (!sure || !cells.couldName() || !(listed || cells.recur() || cells.areSmall())) {
        return refusal(
            headings,
            "the numbers under %s may name choices or be costs; give %s for choices, or --labels both for a matrix"
                .formatted(quote(headings.text(columns.get(0))), asChoices));
      }
    }
    for (int i = 0; i < columns.size(); i++) {
      if (Ordinals.ofHeading(headings.text(columns.get(i))) != i + 1) {
        return refusal(
            headings,
            "these are ranked choices, but their headings do not count 1, 2, 3; name one set in order, as in "
                + asChoices);
      }
    }
    return new ChoiceReader(sheet, headings, true, columns, job);
  }

  private static List<String> firstOfEachRank(TextLine headings, List<Integer> columns) {
    Map<Integer, String> byRank = new TreeMap<>();
    columns.forEach(
        column ->
            byRank.putIfAbsent(Ordinals.ofHeading(headings.text(column)), headings.text(column)));
    return List.copyOf(byRank.values());
  }

  private Finding refusal(TextLine headings, String cause) {
    return new Finding.Refusal(sheet.origin().fault(headings.number(), cause));
  }

  /** What the cells under the headings say about being choices. */
  private static final class Evidence {
    private final Set<Double> different = new HashSet<>();
    private int lines;
    private int repeating;
    private int numbers;
    private int fractions;
    private int costs;
    private int names;

    Evidence(List<TextLine> body, List<Integer> columns, CellValues values) {
      for (TextLine line : body) {
        Set<Double> own = new HashSet<>();
        boolean repeats = false;
        for (int column : columns) {
          if (line.isNumber(column)) {
            double value = line.value(column);
            numbers++;
            fractions += value != Math.rint(value) ? 1 : 0;
            repeats |= value > 0 && !own.add(value);
          } else if (line.isText(column)) {
            boolean cost = values.parse(line.fields(), column, line.text(column)) != Kind.TEXT;
            costs += cost ? 1 : 0;
            names += cost ? 0 : 1;
          }
        }
        different.addAll(own);
        lines += own.isEmpty() ? 0 : 1;
        repeating += repeats ? 1 : 0;
      }
    }

    /** As ranks are: then the line that looked like headings is one of a matrix. */
    boolean areCosts() {
      return costs > names;
    }

    boolean areNumbers() {
      return numbers > 0 && numbers >= names;
    }

    boolean couldName() {
      return fractions == 0 && 2 * repeating <= lines;
    }

    boolean recur() {
      return 3 * different.size() <= 2 * numbers;
    }

    /** As the numbers of projects are, with few gaps. */
    boolean areClose() {
      return !different.isEmpty()
          && largest() - Collections.min(different) < 2.0 * different.size();
    }

    boolean areSmall() {
      return largest() <= 3.0 * numbers;
    }

    double largest() {
      return different.isEmpty() ? 0 : Collections.max(different);
    }
  }
}
