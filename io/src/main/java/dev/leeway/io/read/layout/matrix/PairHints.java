package dev.leeway.io.read.layout.matrix;

import dev.leeway.io.InputException;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.Role;
import dev.leeway.io.read.record.Vocabulary;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Keeps a list of pairs from being solved as a matrix with three columns. */
public final class PairHints {
  private static final int MOST_STUDIED = 2000;
  private static final int FEWEST_TO_SUSPECT = 6;

  private PairHints() {}

  /** Refuses what is plainly a list, and adds a note to what may be one. */
  public static void refuseList(Layout layout) {
    int left = layout.left;
    int right = layout.right;
    if (layout.given != null || right - left < 2 || right - left > 4) {
      return;
    }
    List<Row> rows = layout.rows.subList(0, Math.min(layout.rows.size(), MOST_STUDIED));
    Strip first = Strip.down(rows, right - 2);
    Strip second = Strip.down(rows, right - 1);
    boolean firstNames = first.isNames() || first.isWhole();
    if (!firstNames || rows.size() < 2 || Strip.down(rows, right).numbers == 0) {
      return;
    }
    // Text between two columns of costs, as in "Name, Valve, Team, Pump", makes no pair.
    boolean amidCosts =
        right - left > 2
            && !first.isNames()
            && layout.headings != null
            && !Vocabulary.isCorner(layout.heading(right - 2))
            && Role.of(layout.heading(right - 2)) != Role.IDENTIFIER;
    boolean named = second.isNames() && second.numbers == 0 && !amidCosts;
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
      if (layout.headings != null && isInRuns(first)) {
        throw layout.origin.fault(
            layout.top().line,
            "this may be a list of pairs or a matrix; "
                + cure(layout, left, left + 1, right)
                + " for pairs, or --labels columns for a matrix");
      }
      layout.notes.add(
          "Read the table as a matrix. If it lists one pair a line, "
              + cure(layout, left, left + 1, right)
              + ".");
    }
  }

  /** Whether equal cells stand together, as when a list goes row by row. */
  private static boolean isInRuns(Strip cells) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < cells.size; i++) {
      if (!seen.add(cells.text(i)) && !cells.text(i).equals(cells.text(i - 1))) {
        return false;
      }
    }
    return true;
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
    return layout.origin.fault(
        layout.top().line,
        "this looks like a list of pairs, not a matrix; " + cure(layout, row, column, cost));
  }

  private static String cure(Layout layout, int row, int column, int cost) {
    if (layout.headings == null) {
      return "start it with the line row,column,cost";
    }
    List<String> names = List.of(layout.heading(row), layout.heading(column), layout.heading(cost));
    return names.contains("")
        ? "head its columns row, column and cost"
        : "give --pairs " + Advice.headings(names);
  }
}
