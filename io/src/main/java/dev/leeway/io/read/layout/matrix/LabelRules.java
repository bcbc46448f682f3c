package dev.leeway.io.read.layout.matrix;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.InputException;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.Role;
import dev.leeway.io.read.record.Vocabulary;
import java.util.ArrayList;
import java.util.List;

/** The rules that tell a block's labels from its costs. Until the last, no columns are chosen. */
public final class LabelRules {
  private static final int MOST_LABEL_COLUMNS = 4;

  private LabelRules() {}

  /** A short line may be cut off, or have lost a field anywhere, so it is never padded. */
  public static void requireFullRows(Layout layout) {
    Row model = layout.top();
    Row widest = model;
    for (Row row : layout.rows) {
      widest = row.last > widest.last ? row : widest;
    }
    int full = 0;
    for (Row row : layout.rows) {
      full += row.size > widest.last ? 1 : 0;
    }
    for (Row row : layout.rows) {
      if (row.size <= widest.last && !endsAtCorner(layout, row, widest.last)) {
        boolean oneTooLong = 2 * full <= layout.rows.size() && !widest.equals(model);
        throw oneTooLong
            ? ragged(layout, widest, widest.last + 1, model)
            : ragged(layout, row, row.size, widest);
      }
    }
  }

  /** Where a row of capacities meets a column of them, there is nothing to write. */
  private static boolean endsAtCorner(Layout layout, Row row, int last) {
    return row.size == last
        && Role.of(row.text(row.first)).isBound()
        && Role.of(layout.top().text(last)).isBound();
  }

  private static InputException ragged(Layout layout, Row row, int size, Row model) {
    int expected =
        Math.min(model.size, Math.max(model.last + 1, size > model.size ? model.size : 0));
    String advice =
        size < expected
            ? "every pair needs a field, which may be x to forbid it"
            : "a field that holds the separator needs quotes";
    int hidden = layout.origin.hidden().size();
    return layout.origin.fault(
        row.line,
        Math.min(size, expected),
        "this line has %s but line %s has %s; %s"
            .formatted(
                Problems.count(size + hidden, "field"), model.line, expected + hidden, advice));
  }

  public static void takeLabelsAtRight(Layout layout) {
    Strip last = Strip.down(layout.rows, layout.right);
    String heading = layout.heading(layout.right);
    if (layout.given == null
        && layout.headings != null
        && last.texts == last.size
        && last.words() > 1
        && (heading.isEmpty() || Vocabulary.isCorner(heading))
        && last.isDistinct()
        && Strip.down(layout.rows, layout.left).texts == 0
        && !layout.heading(layout.left).isEmpty()
        && !Vocabulary.isCorner(layout.heading(layout.left))) {
      layout.labelColumn = layout.right--;
      layout.notes.add("Took the row labels from the last column.");
      chooseColumns(layout, layout.left);
    }
  }

  public static void dropRemarks(Layout layout) {
    while (layout.right > layout.left + 1) {
      Strip cells = Strip.down(layout.rows, layout.right);
      String heading = layout.top().text(layout.right);
      boolean unheaded = layout.headings != null && heading.isEmpty() && cells.words() > 0;
      if (cells.numbers > 0 || !(Vocabulary.isCommentHeading(heading) || unheaded)) {
        return;
      }
      layout.notes.add(
          "Skipped the remarks in "
              + layout.origin.cell(layout.top().line, layout.right)
              + " and below.");
      layout.right--;
    }
  }

  /** As in textbooks: one word, such as "Worker", stands left of the labels. */
  public static void dropSideTitle(Layout layout) {
    int left = layout.left;
    Row top = layout.top();
    Strip side = Strip.down(layout.rows, left);
    boolean aboveNothing =
        top.isBlank(left + 1) && !top.isBlank(left + 2) && (top.isBlank(left) || top.isText(left));
    if ((layout.given != null && layout.given != LabelSides.BOTH)
        || !aboveNothing
        || side.texts == 0
        || side.blanks == 0
        || side.numbers > 0) {
      return;
    }
    List<Row> below = layout.rows.subList(layout.headings != null ? 0 : 1, layout.rows.size());
    Strip labels = Strip.down(below, left + 1);
    boolean numbered = top.isBlank(left) && labels.isIdentifiers();
    if (side.texts < below.size() && (labels.isNames() || numbered)) {
      layout.left++;
    }
  }

  /**
   * Decides whether the first row and the first columns are labels, and so where the costs start.
   */
  public static void takeLabels(Layout layout) {
    int labelsEnd = endOfLabelColumns(layout);
    LabelSides sides = layout.given != null ? layout.given : guess(layout, labelsEnd);
    if (sides.columns() && layout.headings == null) {
      layout.headings = layout.rows.remove(0);
    }
    if (sides.rows() && !layout.rows.isEmpty()) {
      layout.labelColumn = chooseLabelColumn(layout, labelsEnd);
      dropUnits(layout);
    }
    chooseColumns(layout, sides.rows() ? labelsEnd + 1 : layout.left);
  }

  private static LabelSides guess(Layout layout, int corner) {
    List<Row> rest = layout.rows.subList(layout.headings != null ? 0 : 1, layout.rows.size());
    LabelGuess guess = new LabelGuess(layout.origin, layout.top(), rest, corner, layout.right);
    LabelSides sides = layout.headings != null ? guess.underHeadings() : guess.guess();
    layout.guessed = !guess.isSure();
    return sides;
  }

  /** The last of the columns that describe a row, as in "No., Name, Team"; often the first. */
  private static int endOfLabelColumns(Layout layout) {
    List<Row> rows = layout.rows;
    int left = layout.left;
    if (rows.size() < 2 || (layout.given != null && !layout.given.rows())) {
      return left;
    }
    int end = left;
    Strip before = Strip.down(rows, left);
    String corner = layout.heading(left);
    boolean describes =
        before.isNames()
            || before.isCounting()
            || Vocabulary.isCorner(corner)
            || Role.of(corner) == Role.IDENTIFIER;
    for (int column = left + 1;
        describes && column < Math.min(layout.right, left + MOST_LABEL_COLUMNS);
        column++) {
      Strip cells = Strip.down(rows, column);
      describes = cells.numbers == 0 && cells.words() > 1 && cells.texts > cells.marks;
      // With no heading to say what it is, a column of words must be whole.
      describes &= layout.headings != null || cells.texts == cells.size;
      end = describes ? column : end;
    }
    return end;
  }

  /** Of several such columns, the first whose names all differ. */
  private static int chooseLabelColumn(Layout layout, int labelsEnd) {
    if (labelsEnd == layout.left) {
      return layout.left;
    }
    int chosen = Layout.NO_LABELS;
    List<String> skipped = new ArrayList<>();
    for (int column = layout.left; column <= labelsEnd; column++) {
      Strip cells = Strip.down(layout.rows, column);
      String heading = layout.heading(column);
      if (chosen == Layout.NO_LABELS && cells.isNames() && cells.isDistinct()) {
        chosen = column;
      } else if (chosen != Layout.NO_LABELS
          && !cells.isDistinct()
          && !Vocabulary.isDescription(heading)) {
        throw layout.origin.fault(
            layout.rows.get(0).line,
            column,
            quote(cells.text(0))
                + " is not a number; if its column holds no costs, give "
                + Advice.skipColumn(layout.origin, heading, column));
      } else {
        skipped.add(name(layout, column));
      }
    }
    if (chosen == Layout.NO_LABELS) {
      throw PairHints.refusal(layout, labelsEnd - 1, labelsEnd, labelsEnd + 1);
    }
    layout.notes.add(
        "Took the row labels from the column %s and skipped %s, without costs."
            .formatted(name(layout, chosen), String.join(" and ", skipped)));
    return chosen;
  }

  private static String name(Layout layout, int column) {
    String heading = layout.heading(column);
    return heading.isEmpty() ? Integer.toString(layout.origin.inFile(column) + 1) : quote(heading);
  }

  /** Drops a first row with neither a label nor a number, such as ", -, m, km". */
  private static void dropUnits(Layout layout) {
    List<Row> rows = layout.rows;
    if (layout.headings != null
        && rows.size() > 1
        && rows.get(0).first > layout.labelColumn
        && rows.get(0).numbers == 0
        && rows.get(0).laterTypos() == 0
        && !rows.get(1).isBlank(layout.labelColumn)) {
      rows.remove(0);
    }
  }

  private static void chooseColumns(Layout layout, int firstCost) {
    for (int column = firstCost; column <= layout.right; column++) {
      if (layout.headings == null
          || !layout.heading(column).isEmpty()
          || Strip.down(layout.rows, column).blanks < layout.rows.size()) {
        layout.columns.add(column);
      }
    }
    if (layout.rows.isEmpty() || layout.columns.isEmpty()) {
      throw layout.origin.fault(
          "the table has labels but no costs"
              + (layout.given == null ? "" : "; if its numbers are all costs, give --labels none"));
    }
  }
}
