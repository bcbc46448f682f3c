package dev.leeway.io.read.layout.matrix;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.read.record.Vocabulary;
import java.util.List;

/** Takes totals and other summaries out of a layout, so that none becomes a row or a column. */
final class Totals {
  private static final int FEWEST_TO_BE_SURE = 3;

  private final Layout layout;
  private final boolean ofRows;
  private final List<String> notes;

  private Totals(Layout layout, boolean ofRows, List<String> notes) {
    this.layout = layout;
    this.ofRows = ofRows;
    this.notes = notes;
  }

  /** With {@code onlyNamed}, sums that no label calls a total are taken as costs. */
  static void remove(Layout layout, boolean onlyNamed, List<String> notes) {
    Totals rows = new Totals(layout, true, notes);
    Totals columns = new Totals(layout, false, notes);
    rows.removeNamed();
    columns.removeNamed();
    if (!onlyNamed) {
      rows.checkLast();
      columns.checkLast();
    }
  }

  private void removeNamed() {
    if (ofRows ? layout.labelColumn == Layout.NO_LABELS : layout.headings == null) {
      return;
    }
    int sectionStart = 0;
    for (int at = 0; at < size() && size() > 1; at++) {
      String label = label(at);
      if (!label.isEmpty() && !Character.isDigit(label.charAt(0)) && isSummary(at, sectionStart)) {
        drop(at, quote(label));
        sectionStart = at--;
      }
    }
  }

  private boolean isSummary(int at, int sectionStart) {
    String label = label(at);
    boolean atEnd = at >= size() - 4;
    if (Vocabulary.mentionsTotal(label)) {
      if (isSum(at, 0, size()) || isSum(at, sectionStart, at) || isSum(at, 0, at)) {
        return true;
      }
      if (Vocabulary.isTotal(label)) {
        requireAtEdge(at);
        return true;
      }
      notes.add(
          "Kept the " + noun() + " " + quote(label) + ", since it is not the sum of the others.");
      return false;
    }
    return atEnd
        && at > 1
        && ((Vocabulary.isStatistic(label) && isStatistic(at))
            || (Vocabulary.isAmount(label) && isAllOnes(at)));
  }

  /**
   * A total at the edge may be out of date; one amid the costs that adds nothing up is a puzzle.
   */
  private void requireAtEdge(int at) {
    String next = at > 0 && at + 1 < size() ? label(at + 1) : "total";
    if (!Vocabulary.mentionsTotal(next)
        && !Vocabulary.isStatistic(next)
        && !Vocabulary.isAmount(next)) {
      throw layout.origin.fault(
          "the %s %s is not the sum of the others; if it holds costs, give both --range and --labels"
              .formatted(noun(), quote(label(at))));
    }
  }

  /** A last line that adds up the others, though its label does not say so. */
  private void checkLast() {
    int last = size() - 1;
    if (last < 2 || !isSum(last, 0, last)) {
      return;
    }
    String place = ofRows ? layout.origin.line(layout.rows.get(last).line) : "the last column";
    if (label(last).isEmpty() && !label(0).isEmpty()) {
      drop(last, "without a label");
    } else if (length() > 1 && last >= FEWEST_TO_BE_SURE && isAllPositive()) {
      throw layout.origin.fault(
          place
              + " is the sum of the other "
              + noun()
              + "s; if it holds totals, leave it out with --range, and if costs, give --labels");
    } else if (length() > 1) {
      notes.add(
          "Read "
              + place
              + " as costs, though it is the sum of the others; --range leaves it out.");
    }
  }

  private void drop(int at, String name) {
    notes.add("Skipped the " + noun() + " " + name + " as a summary of the others.");
    if (ofRows) {
      layout.rows.remove(at);
    } else {
      layout.columns.remove(at);
    }
  }

  /** Whether a line is the sum of the other lines in a stretch, wherever it has a number. */
  private boolean isSum(int line, int from, int to) {
    boolean any = false;
    for (int place = 0; place < length(); place++) {
      double sum = 0;
      double magnitude = 0;
      boolean whole = true;
      for (int other = from; other < to; other++) {
        double value = other == line ? Double.NaN : value(other, place);
        if (!Double.isNaN(value)) {
          sum += value;
          magnitude += Math.abs(value);
          whole &= value == Math.rint(value);
        }
      }
      // Decimals may be shown rounded, so their total need not add up to the last digit.
      if (Math.abs(value(line, place) - sum) > (whole ? 0 : magnitude / 1000)) {
        return false;
      }
      any |= sum != 0 && !Double.isNaN(value(line, place));
    }
    return any;
  }

  /** Whether a line is the least, the greatest, the mean or the sum of those before it. */
  private boolean isStatistic(int line) {
    boolean least = true;
    boolean greatest = true;
    boolean mean = true;
    for (int place = 0; place < length(); place++) {
      double min = Double.POSITIVE_INFINITY;
      double max = Double.NEGATIVE_INFINITY;
      double sum = 0;
      int count = 0;
      for (int other = 0; other < line; other++) {
        double value = value(other, place);
        if (!Double.isNaN(value)) {
          min = Math.min(min, value);
          max = Math.max(max, value);
          sum += value;
          count++;
        }
      }
      double own = value(line, place);
      least &= own == min;
      greatest &= own == max;
      mean &= Math.abs(own - sum / count) <= (own == Math.rint(own) ? 0.5 : 0.05);
    }
    // Max is also a name, so it counts only below another summary.
    boolean person = label(line).equalsIgnoreCase("max") && !followsSummary();
    return !person && (least || greatest || mean || isSum(line, 0, line));
  }

  private boolean followsSummary() {
    return !notes.isEmpty() && notes.get(notes.size() - 1).startsWith("Skipped the " + noun());
  }

  private boolean isAllOnes(int line) {
    int ones = 0;
    int others = 0;
    for (int place = 0; place < length(); place++) {
      ones += value(line, place) == 1 ? 1 : 0;
      others += value(line, place) != 1 && place < length() - 1 ? 1 : 0;
    }
    return ones > 0 && others == 0;
  }

  private boolean isAllPositive() {
    for (int line = 0; line < size(); line++) {
      if (value(line, length() - 1) <= 0) {
        return false;
      }
    }
    return true;
  }

  private String noun() {
    return ofRows ? "row" : "column";
  }

  /** How many rows there are, or how many columns. */
  private int size() {
    return ofRows ? layout.rows.size() : layout.columns.size();
  }

  private int length() {
    return ofRows ? layout.columns.size() : layout.rows.size();
  }

  private String label(int line) {
    return ofRows ? layout.rowLabel(line) : layout.heading(layout.columns.get(line));
  }

  /** A cell's number, or NaN. */
  private double value(int line, int place) {
    Row row = layout.rows.get(ofRows ? line : place);
    int column = layout.columns.get(ofRows ? place : line);
    return row.isNumber(column) ? row.values[column] : Double.NaN;
  }
}
