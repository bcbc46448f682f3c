package dev.leeway.io.read.layout.choices;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.LabelFinder;
import dev.leeway.io.read.layout.sheet.Finding;
import dev.leeway.io.read.layout.sheet.Job;
import dev.leeway.io.read.layout.sheet.Profile;
import dev.leeway.io.read.layout.sheet.WordTables;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.HeadingList;
import dev.leeway.io.read.record.HeadingWords;
import dev.leeway.io.read.record.Ordinals;
import dev.leeway.io.read.record.Preview;
import dev.leeway.io.read.record.Role;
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
          (ranked || Ordinals.isZeroth(heading) ? sure : unranked).add(column);
        } else if (ranked && (Ordinals.hintsAtChoice(heading) || Ordinals.ofCell(heading) > 0)) {
          perhaps.add(column);
        } else if (column > line.first()
            && Ordinals.hintsAtChoice(heading)
            && holdsLists(line, column)) {
          unranked.add(column);
        }
      }
      if (sure.size() > 1 || perhaps.size() > 1) {
        return ranked(line, sure.size() > 1 ? sure : perhaps, sure.size() > 1);
      }
      if (unranked.size() == 1 && holdsLists(line, unranked.get(0))) {
        return new ChoiceReader(sheet, line, true, unranked, job);
      }
      if (unranked.size() > 1 && job.options().labels() == null) {
        ChoiceEvidence cells = new ChoiceEvidence(sheet.below(line), unranked, job.values());
        if (cells.areNumbers() && cells.couldName() && cells.recur() && cells.areClose()) {
          String run =
              line.text(unranked.get(0)) + ".." + line.text(unranked.get(unranked.size() - 1));
          return choicesOrCosts(
              line, unranked.get(0), "--choices " + Advice.headings(List.of(run)));
        }
      }
    }
    return null;
  }

  /** Whether the column's cells list several names each, or run on into fields without headings. */
  private boolean holdsLists(TextLine headings, int column) {
    // Numbers beyond the headings are more likely costs, in a table that leaves out its corner.
    boolean mayRunOn =
        column == headings.last()
            && Ordinals.mentionsChoice(headings.text(column))
            && (headings.filled() == 2 || !sheet.lacksCorner(headings));
    int lists = 0;
    int lines = 0;
    for (TextLine line : sheet.below(headings)) {
      boolean runsOn = mayRunOn && line.last() > column;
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
    ChoiceEvidence cells = new ChoiceEvidence(sheet.below(headings), columns, job.values());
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
              && HeadingWords.of(headings.text(columns.get(0))).contains("option");
      if (!sure && (rates || !cells.couldName() || !cells.recur() || !cells.areClose())) {
        return null;
      }
      if (!sure || !cells.couldName() || !(listed || cells.recur() || cells.areSmall())) {
        return choicesOrCosts(headings, columns.get(0), asChoices);
      }
    }
    int next = Collections.max(columns) + 1;
    if (goesOn(headings, columns, next)) {
      List<String> longer = new ArrayList<>(firstOfEachRank(headings, columns));
      longer.add(headings.text(next));
      return refusal(
          headings,
          "these are ranked choices, and %s may hold one more; give --choices %s if it does, or %s if not"
              .formatted(quote(headings.text(next)), Advice.headings(longer), asChoices));
    }
    int first = Ordinals.isZeroth(headings.text(columns.get(0))) ? 0 : 1;
    for (int i = 0; i < columns.size(); i++) {
      if (Ordinals.ofHeading(headings.text(columns.get(i))) != first + i) {
        return refusal(
            headings,
            "these are ranked choices, but their headings do not count 1, 2, 3; name one set in order, as in "
                + asChoices);
      }
    }
    return new ChoiceReader(sheet, headings, true, columns, job);
  }

  /** Whether a further column, such as "Backup", names what the choices name. */
  private boolean goesOn(TextLine headings, List<Integer> columns, int next) {
    if (headings.isBlank(next)
        || headings.role(next) != Role.NONE
        || job.skips().has(headings.text(next))) {
      return false;
    }
    List<Profile> all = Profile.of(headings, sheet.below(headings));
    Set<String> chosen = new HashSet<>();
    columns.forEach(
        column -> all.get(column).texts().forEach(text -> chosen.add(LabelFinder.looseKey(text))));
    Profile further = all.get(next);
    return (further.isWords() || Ordinals.mentionsChoice(further.heading()))
        && further.mostly(text -> chosen.contains(LabelFinder.looseKey(text)));
  }

  private Finding choicesOrCosts(TextLine headings, int first, String asChoices) {
    return refusal(
        headings,
        "the numbers under %s may name choices or be costs; give %s for choices, or --labels both for a matrix"
            .formatted(quote(headings.text(first)), asChoices));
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
}
