package dev.leeway.io.read.layout.matrix;

import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.record.Role;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The rules about numbers that only name their lines, though no label says so. */
public final class SerialNumbers {
  /** So many numbers hardly count up by chance. */
  private static final int FEWEST_IN_A_SERIES = 5;

  private static final int TOWERING = 20;

  private SerialNumbers() {}

  /** A first or last column of different whole numbers that count up, or are long and all alike. */
  public static void checkColumns(Layout layout) {
    Axis axis = layout.across;
    if (axis.size() < 2 || axis.length() < 2) {
      return;
    }
    boolean oneLabel =
        layout.down.isLabelled()
            && IntStream.range(0, axis.length()).mapToObj(layout::rowLabel).distinct().count() == 1;
    if (oneLabel && areIdentifiers(axis, 0) && layout.origin.separator() == ' ') {
      layout.doubt(axis, 0, "may be the end of the labels, which would then need quotes");
      return;
    }
    for (int line : List.of(0, axis.size() - 1)) {
      if (axis.isLabelled()
          && !axis.continuesSeries(line)
          && areIdentifiers(axis, line)
          && isSerial(axis, line)) {
        layout.doubt(axis, line, "looks like serial numbers");
      }
    }
  }

  private static boolean isSerial(Axis axis, int line) {
    double[] numbers = axis.numbers(line);
    DoubleSummaryStatistics own = Arrays.stream(numbers).summaryStatistics();
    boolean named = axis.role(line) == Role.PERHAPS_IDENTIFIER;
    if (step(numbers) == 1
        && (numbers.length >= (named ? 3 : FEWEST_IN_A_SERIES) || own.getMin() >= 100)) {
      return !isPatterned(axis, line, line == 0 ? 1 : line - 1) && !countsUp(axis.other(), 0);
    }
    if (own.getMin() < 100 || own.getMax() >= 1.2 * own.getMin()) {
      return false;
    }
    DoubleSummaryStatistics others = axis.others(line);
    return others.getCount() > 0 && own.getMin() > (named ? 2 : TOWERING) * others.getMax();
  }

  /**
   * An unlabelled table whose first line counts 0, 1, 2, unlike its others, as pandas writes it.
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
    if (axis.other().isLabelled()
        || axis.size() < 3
        || axis.length() < 2
        || !(axis.value(0, 0) == 0 || axis.value(0, 0) == 1)) {
      return false;
    }
    double[] first = axis.numbers(0);
    boolean squareWithout = axis.size() == axis.length() + 1;
    int fewest = (first[0] == 0 ? 3 : 4) - (squareWithout ? 1 : 0);
    if (first.length < Math.max(fewest, axis.length())
        || step(first) != 1
        || isPatterned(axis, 0, 1)) {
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
    return 2 * unlike > cells || (first.length > FEWEST_IN_A_SERIES && !countsUp(axis.other(), 0));
  }

  /**
   * Whether the next line shows that the table comes from a formula, such as i + j or |i - j|, or
   * is one of ranks. Such tables count up by nature.
   */
  private static boolean isPatterned(Axis axis, int line, int next) {
    double[] beside = axis.numbers(next);
    double[] sorted = beside.clone();
    Arrays.sort(sorted);
    boolean rises =
        beside.length > 3 && Arrays.equals(beside, sorted) && beside[0] < beside[beside.length - 1];
    return rises
        || (beside.length > 2 && !Double.isNaN(step(beside)))
        || Arrays.equals(sorted, axis.numbers(line))
        || (next < axis.length() && Arrays.equals(beside, axis.other().numbers(next)));
  }

  /** Whether a line counts up by one, where its cells are not forbidden. */
  private static boolean countsUp(Axis axis, int line) {
    return IntStream.range(0, axis.length())
            .mapToDouble(place -> axis.value(line, place) - place)
            .filter(offset -> !Double.isNaN(offset))
            .distinct()
            .count()
        == 1;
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
  static boolean areIdentifiers(Axis axis, int line) {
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
}
