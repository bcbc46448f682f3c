package dev.leeway.io.read.layout.matrix;

import dev.leeway.io.InputException;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Lays out the table in a range that the user gave, with its labels or without them. */
final class RangeLayout {
  private final Grid grid;
  private final Range range;
  private final List<Row> inside = new ArrayList<>();
  private final List<Row> above = new ArrayList<>();

  private RangeLayout(Grid grid, Range inFile) {
    this.grid = grid;
    range = grid.origin().inFields(inFile);
    for (Row row : grid.rows) {
      if (row.line < range.top()) {
        above.add(row);
      } else if (row.line <= range.bottom() && crop(row).filled > 0) {
        inside.add(row);
      }
    }
  }

  /** The one sheet that has numbers in the range. */
  static Grid chooseGrid(String source, List<Grid> grids, Range range) {
    List<Grid> found = new ArrayList<>();
    List<String> choices = new ArrayList<>();
    for (Grid grid : grids) {
      RangeLayout part = new RangeLayout(grid, range);
      if (grids.size() == 1 || part.inside.stream().anyMatch(row -> part.crop(row).numbers > 0)) {
        found.add(grid);
        choices.add("--sheet " + Advice.quoted(String.valueOf(grid.origin().sheet())));
      }
    }
    if (found.size() != 1) {
      String cause =
          found.isEmpty()
              ? "no sheet has numbers in " + range
              : "several sheets have numbers in "
                  + range
                  + "; give "
                  + String.join(" or ", choices);
      throw InputException.in(source, cause);
    }
    return found.get(0);
  }

  /** {@code layOut} applies the rules about labels to a block, whose labels may be given. */
  static Layout find(
      Grid grid,
      Range range,
      @Nullable LabelSides given,
      BiFunction<Region, @Nullable LabelSides, Layout> layOut) {
    return new RangeLayout(grid, range).find(given, layOut);
  }

  private Layout find(
      @Nullable LabelSides given, BiFunction<Region, @Nullable LabelSides, Layout> layOut) {
    List<Row> cropped = RegionFinder.crop(inside, range.left(), range.right());
    int start = 0;
    while (start < cropped.size() && !cropped.get(start).isData()) {
      start++;
    }
    if (start == cropped.size()) {
      throw grid.origin().fault("there are no numbers in " + grid.origin().inFile(range));
    }
    Region block = new Region(new ArrayList<>(cropped.subList(0, start)));
    for (Row row : cropped.subList(start, cropped.size())) {
      block.add(row);
    }
    int labelColumn = labelColumn(block.rows);
    Row headings = headings(block, labelColumn);
    LabelSides sides = given;
    if (given == null && start == 0 && labelColumn >= 0 && headings != null) {
      sides = LabelSides.NONE;
    }
    if (labelColumn >= 0 || headings != null) {
      // The labels mark out the table, so blank cells at its edge are forbidden pairs.
      widen(block, headings, labelColumn);
    }
    Layout layout = layOut.apply(block, sides);
    if (given != LabelSides.NONE) {
      adoptLabels(layout, headings, labelColumn);
    }
    return layout;
  }

  private void widen(Region block, @Nullable Row headings, int labelColumn) {
    if (headings != null) {
      Row part = crop(headings);
      block.left = Math.min(block.left, part.first);
      block.right = Math.max(block.right, part.last);
    }
    for (Row row : grid.rows) {
      boolean within = row.line >= range.top() && row.line <= range.bottom();
      if (within && labelColumn >= 0 && row.isText(labelColumn) && crop(row).filled == 0) {
        int at = 0;
        while (at < block.rows.size() && block.rows.get(at).line < row.line) {
          at++;
        }
        block.rows.add(at, crop(row));
      }
    }
  }

  private void adoptLabels(Layout layout, @Nullable Row headings, int labelColumn) {
    if (layout.headings == null) {
      layout.headings = headings;
    }
    if (layout.labelColumn == Layout.NO_LABELS && labelColumn >= 0) {
      layout.labelColumn = labelColumn;
      int at = 0;
      for (Row row : grid.rows) {
        if (at < layout.rows.size() && layout.rows.get(at).line == row.line) {
          layout.rows.set(at++, row);
        }
      }
    }
  }

  /** The column left of the range, past any costs, that labels its rows; -1 if there is none. */
  private int labelColumn(List<Row> cropped) {
    List<Row> rows = inside.subList(inside.size() - cropped.size(), inside.size());
    if (Strip.down(rows, range.left()).isNames()) {
      return -1;
    }
    int column = range.left() - 1;
    while (column >= 0 && holdsCosts(Strip.down(rows, column))) {
      column--;
    }
    if (column >= 0 && Strip.down(rows, column).isNames()) {
      return column;
    }
    // The first column of the numbers is labels if it has a blank or a text corner above it.
    Strip first = Strip.down(rows, ++column);
    if (column >= range.left() || !first.isIdentifiers()) {
      return -1;
    }
    Row top = topOfTable();
    return top != null && !top.isNumber(column) && (top.isBlank(column) || first.isCounting())
        ? column
        : -1;
  }

  /** The row above the range, past any costs, that heads its columns. */
  private @Nullable Row headings(Region block, int labelColumn) {
    Row top = topOfTable();
    if (top == null || !block.above.isEmpty()) {
      return null;
    }
    Strip cells = Strip.across(top, block.left, block.right);
    int corner = labelColumn >= 0 ? labelColumn : block.left;
    if (labelColumn < 0 && Strip.down(block.rows, block.left).isNames()) {
      cells = Strip.across(top, block.left + 1, block.right);
    } else if (labelColumn < 0) {
      return cells.blanks == 0 && cells.isNames() ? top : null;
    }
    boolean numbered =
        cells.isIdentifiers()
            && (top.isBlank(corner) || (top.isText(corner) && cells.isCounting()));
    boolean named = cells.isNames() || cells.isLetters();
    return 2 * cells.blanks < cells.size && (named || numbered) ? top : null;
  }

  /** The nearest row of text above the range or, if a gap comes first, the last before the gap. */
  private @Nullable Row topOfTable() {
    Row top = null;
    Row below = inside.get(0);
    for (int i = above.size() - 1; i >= 0 && (top == null || !below.afterGap); i--) {
      Row part = crop(above.get(i));
      if (part.filled == 0 || (top != null && part.filled == 1 && range.left() < range.right())) {
        break;
      }
      top = above.get(i);
      below = top;
      if (part.words > 0 && (part.numbers == 0 || part.kind(part.last) == Kind.TEXT)) {
        break;
      }
    }
    return top;
  }

  private static boolean holdsCosts(Strip cells) {
    return cells.blanks < cells.size && !cells.isNames();
  }

  private Row crop(Row row) {
    return row.crop(range.left(), range.right(), row.afterGap);
  }
}
