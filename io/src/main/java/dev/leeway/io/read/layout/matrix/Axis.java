package dev.leeway.io.read.layout.matrix;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Range;
import dev.leeway.io.read.record.Role;
import dev.leeway.io.read.record.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows or the columns of a layout, so that a rule about lines is written once for both. */
final class Axis {
  private static final int NEAR_AN_END = 500;

  /** A line that was taken out as capacities: a column if {@code row} is null. */
  record Bound(@Nullable Row row, int column, String label) {}

  private final Layout layout;
  final boolean ofRows;

  /** The lines of this axis that bound the lines of the other. */
  @Nullable Bound most;

  @Nullable Bound least;

  Axis(Layout layout, boolean ofRows) {
    this.layout = layout;
    this.ofRows = ofRows;
  }

  Axis other() {
    return ofRows ? layout.across : layout.down;
  }

  String noun() {
    return ofRows ? "row" : "column";
  }

  boolean isLabelled() {
    return ofRows ? layout.labelColumn != Layout.NO_LABELS : layout.headings != null;
  }

  /** How many lines there are. */
  int size() {
    return ofRows ? layout.rows.size() : layout.columns.size();
  }

  /** How many cells a line has. */
  int length() {
    return other().size();
  }

  String label(int line) {
    return ofRows ? layout.rowLabel(line) : layout.heading(layout.columns.get(line));
  }

  Role role(int line) {
    return Role.of(label(line));
  }

  Row row(int line, int place) {
    return layout.rows.get(ofRows ? line : place);
  }

  int column(int line, int place) {
    return layout.columns.get(ofRows ? place : line);
  }

  /** A cell's number, or NaN if it has none or only the one that {@code --value} gave it. */
  double value(int line, int place) {
    Row row = row(line, place);
    int column = column(line, place);
    return row.isNumber(column) && row.kind(column) != Kind.WORD ? row.values[column] : Double.NaN;
  }

  /** The numbers of a line, without its other cells. */
  double[] numbers(int line) {
    return IntStream.range(0, length())
        .mapToDouble(place -> value(line, place))
        .filter(value -> !Double.isNaN(value))
        .toArray();
  }

  /** The least and greatest magnitude among the numbers of all other lines. */
  DoubleSummaryStatistics others(int line) {
    DoubleSummaryStatistics others = new DoubleSummaryStatistics();
    for (int other = 0; other < size(); other++) {
      for (int place = 0; other != line && place < length(); place++) {
        double value = value(other, place);
        if (!Double.isNaN(value)) {
          others.accept(Math.abs(value));
        }
      }
    }
    return others;
  }

  /** Whether only lines such as totals and capacities stand between this one and an end. */
  boolean isAtEdge(int line) {
    int before = line - 1;
    while (before >= 0 && isSpecial(before)) {
      before--;
    }
    int after = line + 1;
    while (after < size() && isSpecial(after)) {
      after++;
    }
    return before < 0 || after == size();
  }

  /** Whether the label is that of a total, a capacity or the like, or is missing. */
  boolean isSpecial(int line) {
    String label = label(line);
    return label.isEmpty()
        || role(line) != Role.NONE
        || Vocabulary.mentionsTotal(label)
        || Vocabulary.isStatistic(label)
        || Vocabulary.isDescription(label);
  }

  /** Whether the label is its neighbour's but for a number, as "Job 3" beside "Job 2". */
  boolean continuesSeries(int line) {
    String stem = label(line).replaceAll("\\d+", "0");
    return size() > 1
        && stem.contains("0")
        && stem.equals(label(line == 0 ? 1 : line - 1).replaceAll("\\d+", "0"));
  }

  /** Whether all the line's numbers lie below those of the other lines, or all above. */
  boolean standsApart(int line) {
    DoubleSummaryStatistics own = Arrays.stream(numbers(line)).summaryStatistics();
    DoubleSummaryStatistics others = others(line);
    return own.getMax() < others.getMin() || own.getMin() > others.getMax();
  }

  /** The lines whose label has a role, last first, so that each can be removed in turn. */
  List<Integer> withRole(Predicate<Role> test) {
    List<Integer> lines = new ArrayList<>();
    for (int line = isLabelled() ? size() - 1 : -1; line >= 0; line--) {
      // Among many rows, only those near the ends can be anything but rows.
      boolean near = !ofRows || line < NEAR_AN_END || line >= size() - NEAR_AN_END;
      if (near && test.test(role(line))) {
        lines.add(line);
      }
    }
    return lines;
  }

  void remove(int line) {
    if (ofRows) {
      layout.rows.remove(line);
    } else {
      layout.columns.remove(line);
    }
  }

  /** Removes a line that holds capacities. */
  Bound take(int line) {
    Bound bound =
        new Bound(
            ofRows ? layout.rows.get(line) : null,
            ofRows ? 0 : layout.columns.get(line),
            label(line));
    remove(line);
    return bound;
  }

  /** As "the column "Age"" or "the row in line 5". */
  String name(int line) {
    if (!label(line).isEmpty()) {
      return "the " + noun() + " " + quote(label(line));
    }
    return ofRows
        ? "the row in " + layout.origin.line(layout.rows.get(line).line)
        : "column " + Range.columnName(layout.origin.inFile(layout.columns.get(line)));
  }

  /** The option that leaves the line out and no other. */
  String skip(int line) {
    if (ofRows) {
      return Advice.skipLine(layout.rows.get(line).line);
    }
    String key = LabelFinder.fold(label(line));
    long alike =
        layout.axes().stream()
            .flatMap(axis -> IntStream.range(0, axis.size()).mapToObj(axis::label))
            .filter(label -> LabelFinder.fold(label).equals(key))
            .count();
    return Advice.skipColumn(
        layout.origin, alike == 1 ? label(line) : "", layout.columns.get(line));
  }

  InputException fault(int line, String cause) {
    return ofRows
        ? layout.origin.fault(layout.rows.get(line).line, cause)
        : layout.origin.fault(layout.top().line, layout.columns.get(line), cause);
  }
}
