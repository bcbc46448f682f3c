package dev.leeway.io.read.layout.matrix;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out one block: its headings, its row labels, and the columns that hold no costs. */
final class LayoutFinder {
  private static final int MOST_LABEL_COLUMNS = 4;

  private final Origin origin;
  private final @Nullable LabelSides given;
  private final List<String> notes;
  private final Layout layout;
  private int left;
  private int right;

  private LayoutFinder(
      Origin origin, Region block, @Nullable LabelSides given, List<String> notes) {
    this.origin = origin;
    this.given = given;
    this.notes = notes;
    Row headings = Headings.find(block);
    layout = new Layout(origin, List.of());
    for (Row row : block.rows) {
      boolean remark = row.filled == 1 && row.isText(row.first);
      if (!remark || (!row.afterGap && RegionFinder.isLabelAlone(block, row))) {
        layout.rows.add(row);
      }
    }
    left = block.left;
    right = block.right;
    if (headings == null && layout.rows.size() > 1 && Headings.lacksCorner(block.first(), block)) {
      headings = layout.rows.remove(0).shifted();
    }
    if (headings != null && (given == null || given.columns()) && !hasNumberedHeadings(headings)) {
      layout.headings = headings;
      left = Math.min(left, headings.first);
      right = Math.max(right, headings.last);
    }
  }

  /** Lays out a block, guessing its labels unless they are given. */
  static Layout find(Origin origin, Region block, @Nullable LabelSides given, List<String> notes) {
    return new LayoutFinder(origin, block, given, notes).find();
  }

  /** Whether the text above is only a caption, since the first row is ", 1, 2, 3". */
  private boolean hasNumberedHeadings(Row text) {
    Row first = layout.rows.get(0);
    return layout.rows.size() > 1
        && first.isBlank(left)
        && !layout.rows.get(1).isBlank(left)
        && Strip.across(first, left + 1, right).isIncreasing()
        && Strip.across(text, left + 1, right).blanks > 0;
  }

  private Layout find() {
    requireFullRows();
    if (given == null && hasLabelsAtRight()) {
      layout.labelColumn = right--;
      notes.add("Took the row labels from the last column.");
      return withColumnsFrom(left);
    }
    dropRemarks();
    if ((given == null || given == LabelSides.BOTH) && hasSideTitle()) {
      left++;
    }
    PairHints.refuseList(layout, left, right, given != null, notes);
    int labelsEnd = endOfLabelColumns();
    LabelSides sides = given != null ? given : guess(labelsEnd);
    if (sides.columns() && layout.headings == null) {
      layout.headings = layout.rows.remove(0);
    }
    int firstCost = left;
    if (sides.rows()) {
      layout.labelColumn = chooseLabelColumn(labelsEnd);
      firstCost = labelsEnd + 1;
      dropUnits();
    }
    return withColumnsFrom(firstCost);
  }

  /** As in textbooks: one word, such as "Worker", stands left of the labels and above nothing. */
  private boolean hasSideTitle() {
    Row top = layout.headings != null ? layout.headings : layout.rows.get(0);
    Strip side = Strip.down(layout.rows, left);
    if (top.first != left + 2 || side.texts == 0 || side.blanks == 0 || side.numbers > 0) {
      return false;
    }
    List<Row> below = layout.rows.subList(layout.headings != null ? 0 : 1, layout.rows.size());
    Strip labels = Strip.down(below, left + 1);
    return side.texts < below.size() && (labels.isNames() || labels.isIdentifiers());
  }

  private boolean hasLabelsAtRight() {
    Strip last = Strip.down(layout.rows, right);
    String heading = layout.heading(right);
    return layout.headings != null
        && last.texts == last.size
        && last.words() > 1
        && (heading.isEmpty() || Vocabulary.isCorner(heading))
        && last.isDistinct()
        && Strip.down(layout.rows, left).texts == 0
        && !layout.heading(left).isEmpty()
        && !Vocabulary.isCorner(layout.heading(left));
  }

  /** Drops a first row with neither a label nor a number, such as ", -, m, km". */
  private void dropUnits() {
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

  private Layout withColumnsFrom(int firstCost) {
    for (int column = firstCost; column <= right; column++) {
      if (layout.headings == null || !layout.heading(column).isEmpty() || !isEmpty(column)) {
        layout.columns.add(column);
      }
    }
    if (layout.rows.isEmpty() || layout.columns.isEmpty()) {
      throw origin.fault("the table has labels but no costs; check --labels and --separator");
    }
    return layout;
  }

  private LabelSides guess(int corner) {
    List<Row> rows = layout.rows;
    Row headings = layout.headings;
    LabelGuess guess =
        headings != null
            ? new LabelGuess(origin, headings, rows, corner, right)
            : new LabelGuess(origin, rows.get(0), rows.subList(1, rows.size()), corner, right);
    LabelSides sides = headings != null ? guess.underHeadings() : guess.guess();
    layout.guessed = !guess.isSure();
    return sides;
  }

  /** A short line may be cut off, or have lost a field anywhere, so it is never padded. */
  private void requireFullRows() {
    Row widest = layout.headings != null ? layout.headings : layout.rows.get(0);
    Row model = widest;
    for (Row row : layout.rows) {
      widest = row.last > widest.last ? row : widest;
    }
    int full = 0;
    for (Row row : layout.rows) {
      full += row.size > widest.last ? 1 : 0;
    }
    for (Row row : layout.rows) {
      if (row.size <= widest.last) {
        boolean oneTooLong = 2 * full <= layout.rows.size() && !widest.equals(model);
        throw oneTooLong ? ragged(widest, widest.last + 1, model) : ragged(row, row.size, widest);
      }
    }
  }

  private RuntimeException ragged(Row row, int size, Row model) {
    int expected =
        Math.min(model.size, Math.max(model.last + 1, size > model.size ? model.size : 0));
    String advice =
        size < expected
            ? "every pair needs a field, which may be x to forbid it"
            : "a field that holds the separator needs quotes";
    return origin.fault(
        row.line,
        Math.min(size, expected),
        "this line has %s but line %s has %s; %s"
            .formatted(Problems.count(size, "field"), model.line, expected, advice));
  }

  /** Drops columns of remarks at the right end. */
  private void dropRemarks() {
    while (right > left + 1) {
      Strip cells = Strip.down(layout.rows, right);
      Row headings = layout.headings != null ? layout.headings : layout.rows.get(0);
      String heading = headings.text(right);
      boolean named = Vocabulary.isCommentHeading(heading);
      boolean unheaded = layout.headings != null && heading.isEmpty() && cells.words() > 0;
      if (cells.numbers > 0 || !(named || unheaded)) {
        return;
      }
      notes.add("Skipped the remarks in " + origin.cell(headings.line, right) + " and below.");
      right--;
    }
  }

  /** The last of the columns that describe a row, as in "No., Name, Team"; often the first. */
  private int endOfLabelColumns() {
    List<Row> rows = layout.rows;
    if (layout.headings == null || rows.size() < 2 || (given != null && !given.rows())) {
      return left;
    }
    int end = left;
    Strip before = Strip.down(rows, left);
    boolean describes =
        before.isNames() || before.isCounting() || Vocabulary.isCorner(layout.heading(left));
    for (int column = left + 1;
        describes && column < Math.min(right, left + MOST_LABEL_COLUMNS);
        column++) {
      Strip cells = Strip.down(rows, column);
      describes = cells.numbers == 0 && cells.words() > 1 && cells.texts > cells.marks;
      end = describes ? column : end;
    }
    return end;
  }

  /** Of several such columns, the first whose names all differ. */
  private int chooseLabelColumn(int labelsEnd) {
    if (labelsEnd == left) {
      return left;
    }
    int chosen = Layout.NO_LABELS;
    List<String> skipped = new ArrayList<>();
    for (int column = left; column <= labelsEnd; column++) {
      Strip cells = Strip.down(layout.rows, column);
      if (chosen == Layout.NO_LABELS && cells.isNames() && cells.isDistinct()) {
        chosen = column;
      } else if (chosen != Layout.NO_LABELS
          && !cells.isDistinct()
          && !Vocabulary.isDescription(layout.heading(column))) {
        throw origin.fault(
            layout.rows.get(0).line,
            column,
            quote(cells.text(0))
                + " is not a number; if its column holds no costs, leave it out with --range");
      } else {
        skipped.add(name(column));
      }
    }
    if (chosen == Layout.NO_LABELS) {
      throw PairHints.refusal(layout, labelsEnd - 1, labelsEnd, labelsEnd + 1);
    }
    notes.add(
        "Took the row labels from the column %s and skipped %s, without costs."
            .formatted(name(chosen), String.join(" and ", skipped)));
    return chosen;
  }

  private String name(int column) {
    String heading = layout.heading(column);
    return heading.isEmpty() ? Integer.toString(column + 1) : quote(heading);
  }

  private boolean isEmpty(int column) {
    for (Row row : layout.rows) {
      if (!row.isBlank(column)) {
        return false;
      }
    }
    return true;
  }
}
