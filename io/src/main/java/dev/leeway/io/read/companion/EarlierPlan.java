package dev.leeway.io.read.companion;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Direction;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Labels;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.source.Limits;
import dev.leeway.io.read.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A plan that any release wrote as CSV or JSON, or two columns of labels. */
public final class EarlierPlan implements Criterion {
  /** The group of the pairs in a file that has no groups. */
  static final String UNGROUPED = "";

  private static final int MOST_NAMED = 5;

  /**
   * A row's or a column's label as it was written.
   *
   * @param index the index that it had then; -1 if the file does not say
   */
  record Name(String label, int index) {}

  /** A pair; {@code perhapsHeadings} marks the first line of a file of labels alone. */
  record Entry(Name row, Name column, boolean perhapsHeadings) {}

  /** A pair by its indices in a problem. A column that has gone is -1. */
  private record Pair(int row, int column) {}

  private final String name;
  private final Map<String, List<Entry>> groups;
  private final List<String> notes;

  private EarlierPlan(String name, Map<String, List<Entry>> groups, List<String> notes) {
    this.name = name;
    this.groups = groups;
    this.notes = notes.stream().map(note -> name + ": " + note).toList();
  }

  /**
   * Reads a plan, or one for each group.
   *
   * @param options those of the input
   * @param groupBy the heading of the input's groups, if it has any
   */
  public static EarlierPlan read(Source source, ReadOptions options, @Nullable String groupBy) {
    List<String> notes = new ArrayList<>();
    try {
      Map<String, List<Entry>> groups =
          JsonPlans.isJson(source)
              ? JsonPlans.read(source)
              : TablePlans.read(source, options, groupBy, notes);
      if (groupBy == null && groups.size() > 1) {
        throw InputException.in(
            source.name(),
            "it holds the plans of "
                + groups.size()
                + " groups; give --group-by, or keep the lines of one");
      }
      return new EarlierPlan(source.name(), groups, notes);
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory(source.name(), e);
    }
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public Direction overChanged(LabelledProblem input, CellChanges changes) {
    return awayFrom(
        match(
            entriesOf(null),
            new Side(changes.rows().labels(), "row"),
            new Side(changes.columns().labels(), "column")));
  }

  @Override
  public Direction over(LabelledProblem input, @Nullable String group, List<String> notes) {
    List<Entry> entries = entriesOf(group);
    Side rows = new Side(input.rows(), "row");
    Side columns = new Side(input.columns(), "column");
    Set<Pair> pairs = match(entries, rows, columns);
    boolean anyLeft = pairs.stream().anyMatch(pair -> pair.column() >= 0);
    if (group == null && !anyLeft && rows.gone.size() + columns.gone.size() > 0) {
      throw unfit(entries.get(entries.size() - 1), rows, columns);
    }
    if ((input.rows().isNumbered() && rows.gone.contains("0"))
        || (input.columns().isNumbered() && columns.gone.contains("0"))) {
      throw InputException.in(
          name, "it counts from 0, but lines without labels are 1, 2, 3 and so on");
    }
    if (entries.isEmpty()) {
      notes.add(
          name
              + " has no pairs"
              + (group == null ? "" : " of this group")
              + ", so every pair is a change.");
    }
    rows.noteGone(name, notes);
    columns.noteGone(name, notes);
    return awayFrom(pairs);
  }

  private List<Entry> entriesOf(@Nullable String group) {
    if (group == null) {
      return groups.values().stream().findFirst().orElse(List.of());
    }
    return groups.getOrDefault(
        group, groups.size() == 1 ? groups.getOrDefault(UNGROUPED, List.of()) : List.of());
  }

  private static Set<Pair> match(List<Entry> entries, Side rows, Side columns) {
    Set<Pair> pairs = new LinkedHashSet<>();
    for (Entry entry : entries) {
      if (entry.perhapsHeadings()
          && rows.find(entry.row()) < 0
          && columns.find(entry.column()) < 0
          && entries.size() > 1) {
        continue;
      }
      int row = rows.findOrNote(entry.row());
      int column = columns.findOrNote(entry.column());
      if (row >= 0) {
        pairs.add(new Pair(row, column));
      }
    }
    return pairs;
  }

  private static Direction awayFrom(Set<Pair> pairs) {
    return Direction.awayFrom(
        pairs.stream().mapToInt(Pair::row).toArray(),
        pairs.stream().mapToInt(Pair::column).toArray());
  }

  private InputException unfit(Entry example, Side rows, Side columns) {
    boolean swapped = rows.find(example.column()) >= 0 && columns.find(example.row()) >= 0;
    return InputException.in(
        name,
        "none of its pairs, such as %s with %s, is a row and a column of the problem%s"
            .formatted(
                quote(example.row().label()),
                quote(example.column().label()),
                swapped ? "; put the rows' labels first" : ""));
  }

  /** The rows or the columns of a problem, and the labels that were sought there in vain. */
  private static final class Side {
    private final String noun;
    private final LabelFinder finder;
    private final Set<String> gone = new LinkedHashSet<>();

    Side(Labels labels, String noun) {
      this.noun = noun;
      finder = new LabelFinder(labels, noun);
    }

    /** CSV guards a label such as =A1 by an apostrophe, with which another may really start. */
    int find(Name name) {
      int literal = finder.find(name.label());
      int bare = name.label().startsWith("'") ? finder.find(name.label().substring(1)) : -1;
      return Math.max(-1, literal < 0 || (bare >= 0 && bare == name.index()) ? bare : literal);
    }

    int findOrNote(Name name) {
      int index = find(name);
      if (index < 0) {
        gone.add(name.label());
      }
      return index;
    }

    void noteGone(String file, List<String> notes) {
      if (!gone.isEmpty()) {
        notes.add(
            "%s has %s that the problem no longer has: %s%s."
                .formatted(
                    file,
                    Problems.count(gone.size(), noun),
                    gone.stream()
                        .limit(MOST_NAMED)
                        .map(InputException::quote)
                        .collect(Collectors.joining(", ")),
                    gone.size() > MOST_NAMED ? " and more" : ""));
      }
    }
  }
}
