package dev.leeway.io.read.record;

import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.Labels;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What {@code --skip} leaves out, and whether the input has it. For one thread. */
public final class Skips {
  private static final Pattern COLUMN =
      Pattern.compile("column: ?(?:([a-z]{1,3})|([1-9]\\d{0,6}))");
  private static final Pattern LINE = Pattern.compile("(?:line|row): ?([1-9]\\d{0,17})");

  private static final int MOST_REMEMBERED = 10_000;

  private final BitSet columns = new BitSet();
  private final Set<Long> lines = new TreeSet<>();
  private final Map<String, String> labels = new LinkedHashMap<>();
  private final Set<String> found = new HashSet<>();

  /** Texts in what was skipped by place, among which are its labels. */
  private final Set<String> passed = new HashSet<>();

  public Skips(List<String> given) {
    for (String text : given) {
      String folded = LabelFinder.fold(text);
      int column = columnAt(text);
      Matcher line = LINE.matcher(folded);
      if (column >= 0) {
        columns.set(column);
      } else if (line.matches()) {
        lines.add(Long.valueOf(line.group(1)));
      } else {
        labels.put(folded, text);
      }
    }
  }

  /** The column, from 0, that {@code column:B} or {@code column:2} names; else -1. */
  public static int columnAt(String text) {
    Matcher place = COLUMN.matcher(LabelFinder.fold(text));
    if (!place.matches()) {
      return -1;
    }
    return place.group(1) != null
        ? Range.columnIndex(place.group(1))
        : Integer.parseInt(place.group(2)) - 1;
  }

  BitSet columns() {
    return (BitSet) columns.clone();
  }

  boolean hasLine(Fields fields) {
    boolean skipped = !lines.isEmpty() && lines.contains(fields.line());
    if (skipped) {
      found.add("\nline " + fields.line());
      for (int field = 0; field < fields.size(); field++) {
        remember(fields.text(field));
      }
    }
    return skipped;
  }

  /** Records which of the columns a line has a cell in. */
  void see(Fields fields) {
    for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1)) {
      if (column < fields.size()) {
        found.add("\ncolumn " + column);
        remember(fields.text(column));
      }
    }
  }

  private void remember(String text) {
    if (passed.size() < MOST_REMEMBERED) {
      passed.add(LabelFinder.fold(text));
    }
  }

  public boolean hasLabels() {
    return !labels.isEmpty();
  }

  /** Whether the line with this label is left out. The label then counts as found. */
  public boolean has(String label) {
    if (labels.isEmpty()) {
      return false;
    }
    String key = LabelFinder.fold(label);
    if (labels.containsKey(key)) {
      found.add(key);
    }
    return labels.containsKey(key);
  }

  /** Whether a label in another file than the input is that of a line that was left out. */
  public boolean names(String label) {
    String key = LabelFinder.fold(label);
    return labels.containsKey(key) || passed.contains(key);
  }

  /** Refuses what matched nothing, suggesting the nearest of the labels that remain. */
  public void requireFound(Origin origin, List<Labels> remaining) {
    for (Map.Entry<String, String> label : labels.entrySet()) {
      if (!found.contains(label.getKey())) {
        throw unknown(origin, label.getValue(), remaining);
      }
    }
    for (long line : lines) {
      if (!found.contains("\nline " + line)) {
        throw origin.fault("there is nothing to skip in " + origin.line(line));
      }
    }
    for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1)) {
      if (!found.contains("\ncolumn " + column)) {
        throw origin.fault("there is nothing to skip in column " + Range.columnName(column));
      }
    }
  }

  private static InputException unknown(Origin origin, String label, List<Labels> remaining) {
    List<String> names = new ArrayList<>();
    for (Labels side : remaining) {
      for (int i = 0; !side.isNumbered() && i < side.size(); i++) {
        names.add(side.get(i));
      }
    }
    String cause = new LabelFinder(Labels.ofDistinct(names), "row or column").whyUnknown(label);
    return origin.fault(
        "nothing to skip: "
            + cause
            + (names.isEmpty() ? "; without labels, name a place, as in line:5 or column:B" : ""));
  }
}
