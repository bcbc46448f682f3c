package dev.leeway.io.read.layout.matrix;

import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Role;
import dev.leeway.io.read.record.Vocabulary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Divides a grid into blocks, first downwards and then sideways. In doubt a row stays in its block,
 * where a fault in it becomes an error, since a row that is left out could pass unnoticed.
 */
final class RegionFinder {
  /** Tables side by side within tables side by side are rare; this bounds the work. */
  private static final int DEEPEST = 3;

  private static final int MOST_PARTS = 50;

  private final List<Row> rows;

  /** Rows before this index are known to lead on to more data without a gap. */
  private int interiorEnd;

  private RegionFinder(List<Row> rows) {
    this.rows = rows;
  }

  static List<Region> find(List<Row> rows) {
    List<Region> blocks = new ArrayList<>();
    find(rows, 0, blocks);
    return blocks;
  }

  private static void find(List<Row> rows, int depth, List<Region> into) {
    for (Region block : new RegionFinder(rows).downwards()) {
      List<Integer> starts = depth < DEEPEST ? partStarts(block) : List.of();
      if (starts.size() < 2 || starts.size() > MOST_PARTS) {
        into.add(block);
        continue;
      }
      List<Row> all = new ArrayList<>(block.above);
      all.addAll(block.rows);
      for (int part = 0; part < starts.size(); part++) {
        int end = part + 1 < starts.size() ? starts.get(part + 1) : Integer.MAX_VALUE;
        find(crop(all, part == 0 ? 0 : starts.get(part), end - 1), depth + 1, into);
      }
    }
  }

  /** The rows that have cells between these columns, without their other cells. */
  static List<Row> crop(List<Row> rows, int left, int right) {
    List<Row> cropped = new ArrayList<>();
    boolean gap = false;
    for (Row row : rows) {
      Row part = row.crop(left, right, gap || row.afterGap);
      gap = part.filled == 0;
      if (!gap) {
        cropped.add(part);
      }
    }
    return cropped;
  }

  private List<Region> downwards() {
    List<Region> blocks = new ArrayList<>();
    int at = 0;
    while (at < rows.size()) {
      int start = at;
      while (at < rows.size() && !rows.get(at).isData()) {
        at++;
      }
      if (at < rows.size()) {
        Region block = new Region(new ArrayList<>(rows.subList(start, at)));
        do {
          block.add(rows.get(at++));
        } while (at < rows.size() && continues(block, at));
        blocks.add(block);
      }
    }
    return blocks;
  }

  private boolean continues(Region block, int at) {
    Row row = rows.get(at);
    if (!row.isData()) {
      return !row.afterGap && textContinues(block, at);
    }
    if (row.first < block.left
        && Vocabulary.isTotal(row.text(row.first))
        && row.isBlank(block.left)) {
      return false;
    }
    if (row.afterGap) {
      return continuesAfterGap(block, at);
    }
    if (block.onlyCaptions && row.last > block.right && !hasHeadings(block)) {
      Row caption = block.last();
      boolean isWorker =
          row.isText(caption.first)
              && caption.size > row.last
              && !Vocabulary.isNote(caption.text(caption.first));
      return isWorker;
    }
    return block.onlyCaptions || !(row.isCaption() && Vocabulary.isNote(row.text(row.first)));
  }

  private static boolean hasHeadings(Region block) {
    Row above = block.rowAbove();
    return above != null && above.filled > 1 && above.last > block.right;
  }

  /** Whether a row without numbers, right under a block, is one of its rows. */
  private boolean textContinues(Region block, int at) {
    Row row = rows.get(at);
    if (row.isComment() && !block.onlyCaptions && isInterior(at)) {
      return true;
    }
    if (row.filled > 1 && block.onlyCaptions && row.last > block.right) {
      return false;
    }
    if (row.filled > 1) {
      boolean note = Vocabulary.isNote(row.text(row.first)) || row.size <= block.right;
      return !note || (!block.onlyCaptions && isInterior(at));
    }
    if (isInterior(at)) {
      return !block.onlyCaptions || rows.get(interiorEnd).last <= block.right;
    }
    boolean headsNext = at + 1 < rows.size() && !rows.get(at + 1).afterGap;
    return !(block.onlyCaptions && headsNext) && isLabelAlone(block, row);
  }

  private boolean isInterior(int at) {
    if (at >= interiorEnd) {
      int next = at + 1;
      while (next < rows.size()
          && !rows.get(next).afterGap
          && (rows.get(next).filled == 1 || rows.get(next).isComment())) {
        if (rows.get(next).isData()) {
          break;
        }
        next++;
      }
      if (next == rows.size() || rows.get(next).afterGap || !rows.get(next).isData()) {
        return false;
      }
      interiorEnd = next;
    }
    return true;
  }

  /** Whether a row's only cell is a label like the others, or a mistyped cost, and no note. */
  static boolean isLabelAlone(Region block, Row row) {
    String text = row.text(row.first);
    if (Vocabulary.isTypo(text) && row.first >= block.left && row.first <= block.right) {
      return true;
    }
    if (row.first != block.left || Vocabulary.isNote(text) || text.endsWith(".")) {
      return row.first > block.left && row.first <= block.right && text.indexOf(' ') < 0;
    }
    int longest = 0;
    int mostWords = 1;
    for (Row other : block.rows.subList(0, Math.min(block.rows.size(), 100))) {
      if (other.filled > 1 && other.isText(block.left)) {
        String label = other.text(block.left);
        longest = Math.max(longest, label.length());
        mostWords = Math.max(mostWords, label.split(" ", -1).length);
      }
    }
    return row.size > block.right
        && !Vocabulary.isCorner(text)
        && Character.isLetterOrDigit(text.codePointAt(0))
        && text.length() <= longest + 8
        && text.split(" ", -1).length <= mostWords;
  }

  private boolean continuesAfterGap(Region block, int at) {
    Region paragraph = new Region(List.of());
    int end = at;
    do {
      paragraph.add(rows.get(end++));
    } while (end < rows.size() && !rows.get(end).afterGap && rows.get(end).isData());
    Row row = rows.get(at);
    if (paragraph.left > block.right || paragraph.right < block.left) {
      return false;
    }
    if (paragraph.rows.size() > 1 && startsWithHeadings(block, paragraph)) {
      return false;
    }
    if (block.onlyCaptions != paragraph.onlyCaptions && !hasHeadings(block)) {
      boolean sparseRow = block.holes && row.size > block.right;
      return sparseRow && !Vocabulary.isNote(row.text(row.first));
    }
    boolean sameWidth = paragraph.right == block.right || block.holes || paragraph.holes;
    boolean underHeadings = block.rowAbove() != null || block.first().isBlank(block.left);
    return sameWidth || (underHeadings && !paragraph.onlyCaptions) || hasHeadings(block);
  }

  /** Whether the paragraph's first row of numbers heads a table of its own. */
  private static boolean startsWithHeadings(Region block, Region paragraph) {
    Row row = paragraph.first();
    if (row.isBlank(paragraph.left)) {
      boolean headed = block.first().isBlank(block.left) || block.rowAbove() != null;
      return paragraph.last().isText(paragraph.left) || (headed && !block.holes);
    }
    return row.isText(row.first) && row.text(row.first).equals(block.first().text(row.first));
  }

  /** The first column of each table, where empty columns set tables or remarks side by side. */
  private static List<Integer> partStarts(Region block) {
    BitSet used = new BitSet();
    Row headings = block.rowAbove();
    if (headings != null) {
      mark(headings, used);
    }
    for (Row row : block.rows) {
      mark(row, used);
    }
    List<Integer> starts = new ArrayList<>();
    int from = used.nextSetBit(0);
    if (used.nextClearBit(from) == used.length()) {
      return starts;
    }
    boolean valuesBefore = false;
    for (; from >= 0; from = used.nextSetBit(used.nextClearBit(from))) {
      boolean labelled =
          has(block, from, from + 1, true) || (valuesBefore && isNumberedBelowCorner(block, from));
      boolean values = has(block, from, used.nextClearBit(from), false);
      // A lone column of capacities belongs to the table, however far it is set apart.
      boolean capacities =
          headings != null
              && used.nextClearBit(from) == from + 1
              && Role.of(headings.text(from)).isMost();
      if (starts.isEmpty() || labelled || (valuesBefore && headings != null && !capacities)) {
        starts.add(from);
        valuesBefore = false;
      }
      valuesBefore |= values;
    }
    return starts;
  }

  private static boolean isNumberedBelowCorner(Region block, int column) {
    Strip below = Strip.down(block.rows.subList(1, block.rows.size()), column);
    return block.first().isBlank(column) && below.size > 1 && below.isNumbering();
  }

  private static void mark(Row row, BitSet used) {
    if (!row.hasHoles()) {
      used.set(row.first, row.last + 1);
      return;
    }
    for (int c = used.nextClearBit(row.first); c <= row.last; c = used.nextClearBit(c + 1)) {
      used.set(c, !row.isBlank(c));
    }
  }

  /** Whether the columns hold only words, or else whether they hold any value. */
  private static boolean has(Region block, int from, int to, boolean onlyWords) {
    boolean word = false;
    for (Row row : block.rows) {
      for (int column = from; column < to; column++) {
        if (row.isNumber(column) || row.kind(column) == Kind.FAULT) {
          return !onlyWords;
        }
        word = word || row.isWord(column);
      }
    }
    return onlyWords && word;
  }
}
