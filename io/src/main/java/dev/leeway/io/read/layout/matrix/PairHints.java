package dev.leeway.io.read.layout.matrix;

import dev.leeway.io.InputException;
import dev.leeway.io.read.record.Vocabulary;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Keeps a list of pairs from being solved as a matrix with three columns. */
final class PairHints {
  private static final int MOST_STUDIED = 2000;
  private static final int FEWEST_TO_SUSPECT = 6;

  private PairHints() {}

  /** Refuses what is plainly a list, and adds a note to what may be one. */
  static void refuseList(
      Layout layout, int left, int right, boolean labelsGiven, List<String> notes) {
    if (labelsGiven || right - left < 2 || right - left > 4) {
      return;
    }
    List<Row> rows = layout.rows.subList(0, Math.min(layout.rows.size(), MOST_STUDIED));
    Strip first = Strip.down(rows, right - 2);
    Strip second = Strip.down(rows, right - 1);
    boolean firstNames = first.isNames() || first.isWhole();
    if (!firstNames || rows.size() < 2 || Strip.down(rows, right).numbers == 0) {
      return;
    }
    boolean named = second.isNames() && second.numbers == 0;
    boolean repeats = !first.isDistinct() || !second.isDistinct();
    boolean costHeading =
        Vocabulary.isCostHeading(layout.heading(right))
            && !Vocabulary.isCostHeading(layout.heading(right - 1))
            && !layout.heading(left).isEmpty();
    if (named || (second.isWhole() && repeats && costHeading)) {
      throw refusal(layout, right - 2, right - 1, right);
    }
    boolean suspect = right - left == 2 && rows.size() >= FEWEST_TO_SUSPECT && second.isWhole();
    if (suspect && areRepeatedPairs(first, second)) {
      notes.add(
          "Read the table as a matrix. If it lists one pair a line, "
              + cure(layout, left, left + 1, right)
              + ".");
    }
  }

  private static boolean areRepeatedPairs(Strip first, Strip second) {
    Set<String> firsts = new HashSet<>();
    Set<List<String>> pairs = new HashSet<>();
    for (int i = 0; i < first.size; i++) {
      firsts.add(first.text(i));
      pairs.add(List.of(first.text(i), second.text(i)));
    }
    return pairs.size() == first.size && 3 * firsts.size() <= 2 * first.size;
  }

  static InputException refusal(Layout layout, int row, int column, int cost) {
    Row top = layout.headings != null ? layout.headings : layout.rows.get(0);
    return layout.origin.fault(
        top.line,
        "this looks like a list of pairs, not a matrix; " + cure(layout, row, column, cost));
  }

  private static String cure(Layout layout, int row, int column, int cost) {
    if (layout.headings == null) {
      return "start it with the line row,column,cost";
    }
    String names = layout.heading(row) + "," + layout.heading(column) + "," + layout.heading(cost);
    boolean plain =
        names.chars().allMatch(c -> c == ',' || c == '_' || Character.isLetterOrDigit(c));
    return "give --pairs " + (plain ? names : InputException.quote(names));
  }
}
