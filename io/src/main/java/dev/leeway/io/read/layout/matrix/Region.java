package dev.leeway.io.read.layout.matrix;

import dev.leeway.io.read.record.Range;
import dev.leeway.io.read.record.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows that belong together as one table, and the rows of text just above them. */
final class Region {
  final List<Row> above;
  final List<Row> rows = new ArrayList<>();
  int left = Integer.MAX_VALUE;
  int right = -1;

  /** Whether every row is a caption, such as the details above an export. */
  boolean onlyCaptions = true;

  /** Whether any row after the first has a blank cell before its last. */
  boolean holes;

  Region(List<Row> above) {
    this.above = above;
  }

  void add(Row row) {
    holes |= !rows.isEmpty() && row.hasHoles();
    rows.add(row);
    if (row.filled > 1 || !row.isText(row.first)) {
      left = Math.min(left, row.first);
      right = Math.max(right, row.last);
      onlyCaptions &= row.isCaption();
    }
  }

  Row first() {
    return rows.get(0);
  }

  Row last() {
    return rows.get(rows.size() - 1);
  }

  /** The nearest row above with more than one cell: the likeliest headings. */
  @Nullable Row rowAbove() {
    for (int i = above.size() - 1; i >= 0; i--) {
      if (above.get(i).filled > 1) {
        return above.get(i);
      }
    }
    return null;
  }

  /** Whether it is a line of totals, or has one column of values at most, as settings have. */
  boolean isMinor() {
    if (rows.size() == 1 && Vocabulary.isTotal(first().text(first().first))) {
      return true;
    }
    int valueColumn = -1;
    for (Row row : rows) {
      for (int column = row.first; column <= row.last; column++) {
        if (row.isText(column) ? row.amongTypos : !row.isBlank(column)) {
          if (valueColumn >= 0 && column != valueColumn) {
            return false;
          }
          valueColumn = column;
        }
      }
    }
    return true;
  }

  Range range() {
    return new Range(first().line, left, last().line, right);
  }
}
