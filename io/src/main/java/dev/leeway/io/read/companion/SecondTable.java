package dev.leeway.io.read.companion;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Direction;
import dev.leeway.Problem;
import dev.leeway.io.Group;
import dev.leeway.io.Groups;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Labels;
import dev.leeway.io.read.Inputs;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.source.Source;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table with the labels of the problem, in any order. Among groups, one for all or for each. */
public final class SecondTable implements Criterion {
  private static final Pattern LAYOUT_OPTION =
      Pattern.compile("--(skip|labels|range|sheet|separator|pairs|choices|to)\\b");

  private final String name;
  private final List<String> notes;
  private final List<String> skipped;
  private final @Nullable Indexed shared;
  private final Map<String, Group> groups = new HashMap<>();

  private SecondTable(
      String name, ReadOptions options, List<String> notes, @Nullable LabelledProblem shared) {
    this.name = name;
    skipped = options.skips().stream().map(LabelFinder::fold).toList();
    // Blank cells are noted later, as they are not forbidden here.
    this.notes =
        notes.stream()
            .filter(note -> !note.contains(" forbidden ("))
            .map(note -> name + ": " + withoutLayoutAdvice(note))
            .toList();
    this.shared = shared == null ? null : new Indexed(shared);
  }

  /**
   * Reads a matrix, or a list that has the input's headings for row and column.
   *
   * @param options those of the input
   * @param groupBy the heading of the input's groups, if it has any
   */
  public static SecondTable read(Source source, ReadOptions options, @Nullable String groupBy) {
    Supplier<Source> again = reopener(source);
    ReadOptions own =
        options.forCompanion().withAmounts(options.amounts()).withValues(words(options.values()));
    List<String> headings;
    try (Source first = again.get()) {
      headings = ListHeadings.find(first, options);
    }
    if (!headings.isEmpty()) {
      own = own.withPairs(ListHeadings.pairs(source.name(), headings, options, groupBy));
    }
    try {
      if (groupBy == null || !ListHeadings.has(headings, groupBy)) {
        LabelledProblem table = readOne(again, own);
        return new SecondTable(source.name(), options, table.notes(), table);
      }
      try (Source list = again.get()) {
        Groups read = Inputs.readGroups(list, groupBy, own);
        SecondTable table = new SecondTable(source.name(), options, read.notes(), null);
        read.groups().forEach(group -> table.groups.put(group.name(), group));
        return table;
      }
    } catch (InputException bad) {
      throw LAYOUT_OPTION.matcher(String.valueOf(bad.getMessage())).find()
          ? new InputException(
              bad.getMessage()
                  + "\nOptions for the layout reach only the first file: save this one with its labels and numbers alone.",
              bad)
          : bad;
    }
  }

  /** Where the reader asks which lines are labels, it may assume both: they are checked later. */
  private static LabelledProblem readOne(Supplier<Source> file, ReadOptions options) {
    try (Source source = file.get()) {
      return Inputs.read(source, options);
    } catch (InputException unsure) {
      if (!String.valueOf(unsure.getMessage()).contains("--labels both")) {
        throw unsure;
      }
      try (Source source = file.get()) {
        return Inputs.read(source, options.withLabels(LabelSides.BOTH));
      }
    }
  }

  private static String withoutLayoutAdvice(String note) {
    Matcher option = LAYOUT_OPTION.matcher(note);
    int end = option.find() ? note.lastIndexOf("; ", option.start()) : -1;
    return end < 0 ? note : note.substring(0, end) + ".";
  }

  private static Supplier<Source> reopener(Source source) {
    if (source.file().isPresent()) {
      return () -> Source.open(source.name());
    }
    byte[] bytes = source.readAll();
    return () -> Source.of(source.name(), bytes);
  }

  /** A word means the same in both tables; a number or a blank that was reweighed does not. */
  private static List<String> words(List<String> values) {
    return values.stream()
        .filter(value -> !value.matches("(?is)\\s*(blank|[-+.,\\d]+)\\s*=.*"))
        .toList();
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public Direction over(LabelledProblem input, @Nullable String group, List<String> notes) {
    Indexed table = shared != null ? shared : ofGroup(group);
    // One table for many groups has the labels of them all.
    boolean mayHaveMore = group != null && shared != null;
    int[] rows = match(table.read.rows(), table.rows, input.rows(), "row", mayHaveMore);
    int[] columns =
        match(table.read.columns(), table.columns, input.columns(), "column", mayHaveMore);
    if (table.read.rows().isNumbered() != input.rows().isNumbered()
        || table.read.columns().isNumbered() != input.columns().isNumbered()) {
      notes.add(name + " lacks labels, so its lines were taken in the problem's order.");
    }
    long blank = blankCells(input.problem(), table.read.problem(), rows, columns);
    if (blank > 0) {
      notes.add(
          name + " has no number for " + Problems.count(blank, "allowed cell") + "; 0 is taken.");
    }
    return direction(table.read.problem(), rows, columns);
  }

  @Override
  public Direction overChanged(LabelledProblem input, CellChanges changes) {
    Indexed table = Objects.requireNonNull(shared);
    return direction(
        table.read.problem(),
        after(match(table.read.rows(), table.rows, input.rows(), "row", false), changes.rows()),
        after(
            match(table.read.columns(), table.columns, input.columns(), "column", false),
            changes.columns()));
  }

  private static int[] after(int[] places, LineChanges changes) {
    return IntStream.of(changes.kept())
        .map(line -> changes.isAdded(line) ? -1 : places[line])
        .toArray();
  }

  private Indexed ofGroup(@Nullable String group) {
    Group own = groups.get(group);
    if (own == null) {
      throw InputException.in(name, "it has no lines of this group");
    }
    return new Indexed(own.read());
  }

  /** For each line of the problem, its place in the table. */
  private int[] match(
      Labels given, LabelFinder finder, Labels wanted, String noun, boolean mayHaveMore) {
    if (given.isNumbered() && given.size() == wanted.size()) {
      return IntStream.range(0, wanted.size()).toArray();
    }
    if (given.isNumbered() && !mayHaveMore) {
      throw InputException.in(
          name,
          "it has %s without labels, but the problem has %d"
              .formatted(Problems.count(given.size(), noun), wanted.size()));
    }
    int[] places = new int[wanted.size()];
    BitSet used = new BitSet();
    synchronized (finder) {
      Arrays.setAll(places, line -> finder.find(wanted.get(line)));
    }
    IntStream.of(places).filter(place -> place >= 0).forEach(used::set);
    for (int line = 0; line < given.size() && !mayHaveMore; line++) {
      if (!used.get(line) && !skipped.contains(LabelFinder.fold(given.get(line)))) {
        throw unknown(given.get(line), wanted, noun);
      }
    }
    for (int line = 0; line < places.length; line++) {
      if (places[line] < 0) {
        throw InputException.in(
            name, "the problem's " + noun + " " + quote(wanted.get(line)) + " is missing");
      }
    }
    return places;
  }

  private InputException unknown(String label, Labels wanted, String noun) {
    try {
      String twin = wanted.get(wanted.indexOf(label, noun));
      return InputException.in(name, "more than one " + noun + " could be " + quote(twin));
    } catch (InputException absent) {
      return InputException.in(name, "in the problem " + absent.getMessage());
    }
  }

  private static long blankCells(Problem problem, Problem table, int[] rows, int[] columns) {
    if (table.allowedCells() == (long) table.rows() * table.columns()) {
      return 0;
    }
    long blank = 0;
    for (int row = 0; row < rows.length; row++) {
      for (int column : problem.allowedColumns(row)) {
        blank += table.isAllowed(rows[row], columns[column]) ? 0 : 1;
      }
    }
    return blank;
  }

  private static Direction direction(Problem table, int[] rows, int[] columns) {
    return Direction.of(
        (row, column) -> {
          double number =
              rows[row] < 0 || columns[column] < 0 ? 0 : table.cost(rows[row], columns[column]);
          return Double.isFinite(number) ? number : 0;
        });
  }

  private record Indexed(LabelledProblem read, LabelFinder rows, LabelFinder columns) {
    Indexed(LabelledProblem read) {
      this(read, new LabelFinder(read.rows(), "row"), new LabelFinder(read.columns(), "column"));
    }
  }
}
