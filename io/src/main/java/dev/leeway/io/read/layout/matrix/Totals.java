package dev.leeway.io.read.layout.matrix;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.record.Role;
import dev.leeway.io.read.record.Vocabulary;

/** Takes totals and other summaries out of a layout, so that none becomes a row or a column. */
public final class Totals {
  private static final int FEWEST_TO_BE_SURE = 3;

  private final Layout layout;
  private final Axis axis;

  private Totals(Layout layout, Axis axis) {
    this.layout = layout;
    this.axis = axis;
  }

  /** Drops the lines that a label calls a total or a statistic. */
  public static void dropNamed(Layout layout) {
    layout.axes().forEach(axis -> new Totals(layout, axis).removeNamed());
  }

  /** Checks the last lines, unless the user marked out the table. */
  public static void checkUnnamed(Layout layout) {
    ReadOptions options = layout.job.options();
    if (options.range() == null && options.labels() == null) {
      layout.axes().forEach(axis -> new Totals(layout, axis).checkLast());
    }
  }

  private void removeNamed() {
    if (!axis.isLabelled()) {
      return;
    }
    int sectionStart = 0;
    for (int at = 0; at < axis.size() && axis.size() > 1; at++) {
      String label = axis.label(at);
      if (!label.isEmpty() && !Character.isDigit(label.charAt(0)) && isSummary(at, sectionStart)) {
        drop(at, quote(label));
        sectionStart = at--;
      }
    }
  }

  private boolean isSummary(int at, int sectionStart) {
    String label = axis.label(at);
    boolean atEnd = at >= axis.size() - 4;
    if (Vocabulary.mentionsTotal(label)) {
      if (isSum(at, 0, axis.size()) || isSum(at, sectionStart, at) || isSum(at, 0, at)) {
        return true;
      }
      if (Vocabulary.isTotal(label)) {
        requireAtEdge(at);
        return true;
      }
      layout.notes.add(
          "Kept the "
              + axis.noun()
              + " "
              + quote(label)
              + ", since it is not the sum of the others.");
      return false;
    }
    return atEnd && at > 1 && Vocabulary.isStatistic(label) && isStatistic(at);
  }

  /**
   * A total at the edge may be out of date; one amid the costs that adds nothing up is a puzzle.
   */
  private void requireAtEdge(int at) {
    String next = at > 0 && at + 1 < axis.size() ? axis.label(at + 1) : "total";
    if (!Vocabulary.mentionsTotal(next)
        && !Vocabulary.isStatistic(next)
        && !Role.of(next).isBound()) {
      throw axis.fault(
          at,
          "%s is not the sum of the others; give %s to leave it out, or --range %s %s to read it as costs"
              .formatted(axis.name(at), axis.skip(at), layout.range(), layout.sides().option()));
    }
  }

  /** A last line that adds up the others, though its label does not say so. */
  private void checkLast() {
    int last = axis.size() - 1;
    if (last < 2 || !isSum(last, 0, last)) {
      return;
    }
    String place = axis.ofRows ? layout.origin.line(layout.rows.get(last).line) : "the last column";
    if (axis.label(last).isEmpty() && !axis.label(0).isEmpty()) {
      drop(last, "without a label");
    } else if (axis.length() > 1 && last >= FEWEST_TO_BE_SURE && isAllPositive()) {
      throw layout.origin.fault(
          place
              + " is the sum of the other "
              + axis.noun()
              + "s; if it holds totals, leave it out with "
              + axis.skip(last)
              + " or a --range, and if costs, give "
              + layout.sides().option());
    } else if (axis.length() > 1) {
      layout.notes.add(
          "Read "
              + place
              + " as costs, though it is the sum of the others; "
              + axis.skip(last)
              + " leaves it out.");
    }
  }

  private void drop(int at, String name) {
    layout.notes.add("Skipped the " + axis.noun() + " " + name + " as a summary of the others.");
    axis.remove(at);
  }

  /** Whether a line is the sum of the other lines in a stretch, wherever it has a number. */
  private boolean isSum(int line, int from, int to) {
    boolean any = false;
    for (int place = 0; place < axis.length(); place++) {
      double sum = 0;
      double magnitude = 0;
      boolean whole = true;
      for (int other = from; other < to; other++) {
        double value = other == line ? Double.NaN : axis.value(other, place);
        if (!Double.isNaN(value)) {
          sum += value;
          magnitude += Math.abs(value);
          whole &= value == Math.rint(value);
        }
      }
      // Decimals may be shown rounded, so their total need not add up to the last digit.
      if (Math.abs(axis.value(line, place) - sum) > (whole ? 0 : magnitude / 1000)) {
        return false;
      }
      any |= sum != 0 && !Double.isNaN(axis.value(line, place));
    }
    return any;
  }

  /** Whether a line is the least, the greatest, the mean or the sum of those before it. */
  private boolean isStatistic(int line) {
    boolean least = true;
    boolean greatest = true;
    boolean mean = true;
    for (int place = 0; place < axis.length(); place++) {
      double min = Double.POSITIVE_INFINITY;
      double max = Double.NEGATIVE_INFINITY;
      double sum = 0;
      int count = 0;
      for (int other = 0; other < line; other++) {
        double value = axis.value(other, place);
        if (!Double.isNaN(value)) {
          min = Math.min(min, value);
          max = Math.max(max, value);
          sum += value;
          count++;
        }
      }
      double own = axis.value(line, place);
      least &= own == min;
      greatest &= own == max;
      mean &= Math.abs(own - sum / count) <= (own == Math.rint(own) ? 0.5 : 0.05);
    }
    // Max is also a name, so it counts only below another summary.
    boolean person = axis.label(line).equalsIgnoreCase("max") && !followsSummary();
    return !person && (least || greatest || mean || isSum(line, 0, line));
  }

  private boolean followsSummary() {
    return !layout.notes.isEmpty()
        && layout.notes.get(layout.notes.size() - 1).startsWith("Skipped the " + axis.noun());
  }

  private boolean isAllPositive() {
    for (int line = 0; line < axis.size(); line++) {
      if (axis.value(line, axis.length() - 1) <= 0) {
        return false;
      }
    }
    return true;
  }
}
