package dev.leeway.io.read.layout.matrix;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.read.layout.sheet.Respondents;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.Ordinals;
import dev.leeway.io.read.record.Role;
import dev.leeway.io.read.record.Skips;
import dev.leeway.io.read.record.Vocabulary;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The rules about rows and columns that hold no costs, though their cells may be numbers. */
public final class LineRules {
  private static final int FEWEST_IN_A_SERIES = 5;
  private static final int TOWERING = 20;

  private LineRules() {}

  /** Drops what {@code --skip} names. A label that both a row and a column have drops both. */
  public static void dropSkipped(Layout layout) {
    Skips skips = layout.job.skips();
    for (Axis axis : layout.axes()) {
      for (int line = skips.hasLabels() && axis.isLabelled() ? axis.size() - 1 : -1;
          line >= 0;
          line--) {
        if (skips.has(axis.label(line))) {
          layout.notes.add("Skipped " + axis.name(line) + ".");
          axis.remove(line);
        }
      }
      if (axis.size() == 0) {
        throw layout.origin.fault("--skip leaves no " + axis.noun());
      }
    }
  }

  /** Drops columns of text under a heading such as Department or Comments. */
  public static void dropDescriptions(Layout layout) {
    Axis columns = layout.across;
    for (int line = columns.isLabelled() ? columns.size() - 1 : -1;
        line >= 0 && columns.size() > 1;
        line--) {
      int column = layout.columns.get(line);
      if (!layout.rows.get(0).isNumber(column)) {
        Strip cells = Strip.down(layout.rows, column);
        Role role = columns.role(line);
        boolean describes =
            Vocabulary.isDescription(columns.label(line))
                || role == Role.COMMENT
                || role == Role.EMAIL
                || role == Role.TIMESTAMP
                || role == Role.IDENTIFIER;
        if (describes && cells.numbers == 0 && cells.texts > 0) {
          layout.notes.add("Skipped " + columns.name(line) + ", which holds text.");
          columns.remove(line);
        }
      }
    }
  }

  public static void dropIdentifiers(Layout layout) {
    for (Axis axis : layout.axes()) {
      for (int line : axis.withRole(role -> role == Role.IDENTIFIER)) {
        if (axis.size() > 1 && axis.isAtEdge(line) && areIdentifiers(axis, line)) {
          layout.notes.add("Skipped " + axis.name(line) + " as identifiers.");
          axis.remove(line);
        } else if (!axis.ofRows && axis.numbers(line).length > 0) {
          layout.doubt(axis, line, "is named like identifiers");
        }
      }
    }
  }

  /** A label such as Age, Distance or Lat names a fact about each line, not a partner for it. */
  public static void checkAttributes(Layout layout) {
    if (layout.columns.stream().anyMatch(layout.rows.get(0)::isText)) {
      return; // That is an error with better advice.
    }
    for (Axis axis : layout.axes()) {
      List<Integer> lines =
          axis.withRole(
              role -> role == Role.ATTRIBUTE || role == Role.MEASURE || role == Role.LATITUDE);
      lines.removeIf(
          line -> (axis.ofRows && !axis.isAtEdge(line)) || axis.numbers(line).length == 0);
      Collections.reverse(lines);
      if (!lines.isEmpty() && !(axis.size() == 1 && axis.role(0) == Role.MEASURE)) {
        layout.doubt(axis, lines, "is named like a fact about each " + axis.other().noun());
      }
    }
    Axis rows = layout.down;
    if (rows.size() > 1
        && Ordinals.mentionsChoice(rows.label(0))
        && Ordinals.ofHeading(rows.label(0)) == 1
        && Ordinals.ofHeading(rows.label(1)) == 2
        && layout.job.options().labels() == null) {
      throw rows.fault(
          0,
          "this looks like ranked choices with a column for each person; transpose the sheet, or give --labels both for a matrix");
    }
  }

  /** A first or last line with numbers and no label, where the others have one. */
  public static void checkUnlabelled(Layout layout) {
    for (Axis axis : layout.axes()) {
      for (int line : axis.size() < 2 ? List.<Integer>of() : List.of(axis.size() - 1, 0)) {
        boolean alone =
            axis.isLabelled()
                && axis.label(line).isEmpty()
                && !axis.label(line == 0 ? 1 : line - 1).isEmpty();
        // A line of zeros is a dummy, and the first column beyond the headings has a message of its
        // own.
        boolean beyond = !axis.ofRows && layout.columns.get(line) > layout.top().last;
        if (alone && !beyond && Arrays.stream(axis.numbers(line)).anyMatch(value -> value != 0)) {
          layout.doubt(
              axis,
              line,
              "has no label, so it may hold totals, or capacities that need the label Capacity");
        }
      }
    }
  }

  /** A first or last column of different whole numbers that count up, or are long and all alike. */
  public static void checkSerialNumbers(Layout layout) {
    Axis axis = layout.across;
    for (int line :
        axis.isLabelled() && axis.size() > 1 && axis.length() > 1
            ? List.of(0, axis.size() - 1)
            : List.<Integer>of()) {
      if (areIdentifiers(axis, line)) {
        double[] numbers = axis.numbers(line);
        DoubleSummaryStatistics own = Arrays.stream(numbers).summaryStatistics();
        boolean counts =
            step(numbers) == 1 && Double.isNaN(step(axis.numbers(line == 0 ? 1 : line - 1)));
        boolean alike = own.getMax() < 1.2 * own.getMin();
        double others = counts || alike ? axis.others(line).getMax() : Double.NaN;
        boolean named = axis.role(line) == Role.PERHAPS_IDENTIFIER;
        boolean ranks =
            others <= numbers.length
                && Strip.down(layout.rows, layout.columns.get(line == 0 ? 1 : line - 1))
                    .isShuffledNumbering();
        boolean series =
            counts
                && !ranks
                && (named || numbers.length >= FEWEST_IN_A_SERIES || own.getMin() >= 100);
        if (series
            || (alike && own.getMin() >= 100 && own.getMin() > (named ? 1 : TOWERING) * others)) {
          layout.doubt(axis, line, "looks like serial numbers");
        }
      }
    }
  }

  /**
   * An unlabelled table whose first line counts 0, 1, 2, unlike all its others, as pandas writes
   * it.
   */
  public static void checkNumbering(Layout layout) {
    boolean headings = isNumbering(layout.down);
    boolean labels = isNumbering(layout.across);
    if ((headings || labels) && layout.given == null) {
      LabelSides sides = layout.sides();
      LabelSides other = LabelSides.of(labels || sides.rows(), headings || sides.columns());
      throw (headings ? layout.down : layout.across)
          .fault(
              0,
              "the first %s counts up, unlike the others, and may be labels; give %s if it is, or %s if it holds costs"
                  .formatted(headings ? "row" : "column", other.option(), sides.option()));
    }
  }

  /** Whether the first line of this axis may number the lines of the other. */
  private static boolean isNumbering(Axis axis) {
    if (axis.other().isLabelled() || axis.size() < 3 || axis.length() < 2) {
      return false;
    }
    double[] first = axis.numbers(0);
    if (first.length < axis.length() || first[0] < 0 || first[0] > 1 || step(first) != 1) {
      return false;
    }
    // Tables from a formula, such as i + j or |i - j|, start so too.
    boolean formula = first.length > 2 && !Double.isNaN(step(axis.numbers(1)));
    boolean symmetric = Arrays.equals(axis.numbers(1), axis.other().numbers(1));
    boolean squareWithout = axis.size() == axis.length() + 1;
    boolean longEnough =
        first.length >= (first[0] == 0 ? 3 : 4)
            || (squareWithout && first.length + (first[0] == 0 ? 1 : 0) > 2);
    if (formula || symmetric || !longEnough) {
      return false;
    }
    long unlike = 0;
    long cells = 0;
    for (int line = 1; line < axis.size(); line++) {
      for (double value : axis.numbers(line)) {
        unlike += value > first[first.length - 1] || value != Math.rint(value) ? 1 : 0;
        cells++;
      }
    }
    return 2 * unlike > cells || (first.length > 2 * FEWEST_IN_A_SERIES && squareWithout);
  }

  /** The difference between neighbours, if it is the same throughout; else NaN. */
  private static double step(double[] numbers) {
    for (int i = 2; i < numbers.length; i++) {
      if (numbers[i] - numbers[i - 1] != numbers[1] - numbers[0]) {
        return Double.NaN;
      }
    }
    return numbers.length < 2 ? Double.NaN : numbers[1] - numbers[0];
  }

  /**
   * Whether the line has different whole numbers, apart from where it crosses a total or the like.
   */
  private static boolean areIdentifiers(Axis axis, int line) {
    int from = 0;
    int to = axis.length();
    while (axis.other().isLabelled() && to > 1 && axis.other().isSpecial(to - 1)) {
      to--;
    }
    while (axis.other().isLabelled() && from < to - 1 && axis.other().isSpecial(from)) {
      from++;
    }
    double[] numbers =
        IntStream.range(from, to).mapToDouble(place -> axis.value(line, place)).toArray();
    return Arrays.stream(numbers).allMatch(value -> value >= 0 && value == Math.rint(value))
        && Arrays.stream(numbers).distinct().count() == numbers.length;
  }

  /** Cells beyond the last heading are what an unquoted separator in a number leaves. */
  static void requireHeadings(Layout layout) {
    int last = layout.columns.get(layout.columns.size() - 1);
    for (Row row :
        layout.headings != null && layout.headings.last < last ? layout.rows : List.<Row>of()) {
      if (!row.isBlank(last)) {
        throw layout.origin.fault(
            row.line,
            last,
            "%s has no heading in %s; add one, quote any field that holds the separator, or give %s"
                .formatted(
                    quote(row.text(last)),
                    layout.origin.line(layout.top().line),
                    Advice.skipColumn(layout.origin, "", last)));
      }
    }
  }

  /** In a form, a name stands once. An answer that only repeats is dropped. */
  public static void checkRespondents(Layout layout) {
    if (layout.isForm && layout.down.isLabelled()) {
      Respondents people = new Respondents(layout.origin);
      layout.rows.removeIf(
          row -> {
            String name = row.text(layout.labelColumn);
            return !name.isEmpty()
                && !people.isFirst(
                    name, "", row.line, layout.columns.stream().map(row::text).toList());
          });
      people.settle(layout.notes);
    }
  }
}
