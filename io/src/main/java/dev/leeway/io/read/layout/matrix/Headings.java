package dev.leeway.io.read.layout.matrix;

import dev.leeway.io.read.record.Vocabulary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks a block's row of headings from the titles and other text above it. */
final class Headings {
  private Headings() {}

  /**
   * The row of text that heads the block's columns, moved right if it leaves out the corner. A row
   * of text between it and the numbers that seems meant as costs is put back into the block.
   */
  static @Nullable Row find(Region block) {
    List<Row> above = block.above;
    int at = above.size() - 1;
    Row wider = block.rowAbove();
    if (wider != null && fits(wider, block, false)) {
      at = above.lastIndexOf(wider);
    }
    if (at < 0) {
      return null;
    }
    boolean adjacent = at == above.size() - 1 && !block.first().afterGap;
    Row nearest = above.get(at);
    if (!fits(nearest, block, adjacent)) {
      if (adjacent
          && block.left == block.right
          && nearest.filled == 1
          && nearest.isTypo(block.left)) {
        block.rows.add(0, above.remove(at));
      }
      return null;
    }
    int firstInside = at + 1;
    if (at > 0 && !nearest.afterGap && headsBetter(above.get(at - 1), nearest, block)) {
      String corner = nearest.text(block.left);
      firstInside = corner.isEmpty() || corner.equals(nearest.text(block.right)) ? at + 1 : at;
      nearest = above.get(at - 1);
    }
    for (int i = above.size() - 1; i >= firstInside; i--) {
      Row row = above.get(i);
      if (row.filled > 1 || RegionFinder.isLabelAlone(block, row)) {
        block.rows.add(0, above.remove(i));
      }
    }
    return lacksCorner(nearest, block) ? nearest.shifted() : nearest;
  }

  private static boolean fits(Row row, Region block, boolean adjacent) {
    if (block.left == block.right) {
      return adjacent && row.filled == 1 && row.isWord(block.left) && !isProse(row);
    }
    int columns = block.right - block.left;
    Strip cells = Strip.across(row, block.left + 1, block.right);
    int covered = columns - cells.blanks;
    if (row.filled == 1) {
      return columns == 1 && covered == 1;
    }
    if (lacksCorner(row, block)) {
      return !isProse(row);
    }
    // A caption such as "Data:" may stand left of a blank corner.
    boolean captioned =
        adjacent && covered > 1 && covered == columns - 1 && row.isBlank(block.left + 1);
    if ((isProse(row) && !captioned) || !adjacent) {
      return (covered == columns || headsAllValues(row, block))
          && (row.last == block.right || !isProse(row));
    }
    return covered == columns || (covered > 1 && 2 * covered >= columns);
  }

  /** Whether the only columns without a heading are empty ones between those that have one. */
  private static boolean headsAllValues(Row row, Region block) {
    for (int column = block.left + 1; column <= block.right; column++) {
      if (row.isBlank(column) && Strip.down(block.rows, column).blanks < block.rows.size()) {
        return false;
      }
    }
    return true;
  }

  private static boolean isProse(Row row) {
    return Vocabulary.isNote(row.text(row.first));
  }

  /** As R and many people write it: one field fewer than the rows, which start with labels. */
  static boolean lacksCorner(Row row, Region block) {
    if (row.size != block.right || row.first != block.left || row.last != block.right - 1) {
      return false;
    }
    List<Row> rows = block.rows;
    Strip labels =
        Strip.down(rows.subList(row.equals(block.first()) ? 1 : 0, rows.size()), block.left);
    boolean numbered = row.words > 0 && labels.size > 1 && labels.isNumbering();
    return !Vocabulary.isCorner(row.text(row.first)) && (labels.isNames() || numbered);
  }

  /** Whether the upper row has the names, and the lower one units or mistyped costs. */
  private static boolean headsBetter(Row upper, Row lower, Region block) {
    Strip names = Strip.across(upper, block.left + 1, block.right);
    Strip others = Strip.across(lower, block.left + 1, block.right);
    String corner = lower.text(block.left);
    boolean labelled =
        !corner.isEmpty() && !Vocabulary.isCorner(corner) && upper.last == block.right;
    boolean poor = labelled || !others.isDistinct() || others.words() == 0;
    return poor && names.size > 1 && names.isDistinct() && !isProse(upper);
  }
}
