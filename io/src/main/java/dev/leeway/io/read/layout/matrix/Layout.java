package dev.leeway.io.read.layout.matrix;

import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Range;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which cells of a grid are a matrix's labels and which its costs. */
final class Layout {
  static final int NO_LABELS = -1;

  final Origin origin;
  final List<Row> rows;
  final List<Integer> columns = new ArrayList<>();
  @Nullable Row headings;
  int labelColumn = NO_LABELS;

  /** Whether it took a guess to tell labels from costs. */
  boolean guessed;

  Layout(Origin origin, List<Row> rows) {
    this.origin = origin;
    this.rows = new ArrayList<>(rows);
  }

  String rowLabel(int row) {
    return labelColumn == NO_LABELS ? "" : rows.get(row).text(labelColumn);
  }

  String heading(int column) {
    return headings == null ? "" : headings.text(column);
  }

  Range costRange() {
    return new Range(
        rows.get(0).line,
        columns.get(0),
        rows.get(rows.size() - 1).line,
        columns.get(columns.size() - 1));
  }

  /** The costs with their labels. */
  Range range() {
    Range costs = costRange();
    return new Range(
        headings == null ? costs.top() : headings.line,
        labelColumn == NO_LABELS ? costs.left() : Math.min(labelColumn, costs.left()),
        costs.bottom(),
        Math.max(labelColumn, costs.right()));
  }
}
