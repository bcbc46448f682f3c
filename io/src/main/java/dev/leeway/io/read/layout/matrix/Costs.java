package dev.leeway.io.read.layout.matrix;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.InputException;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.Convention;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Marks;
import java.util.Arrays;
import java.util.List;

/** Reads the cost cells of a layout: one convention for all, and an error for any that is none. */
final class Costs {
  private final Layout layout;
  private final ReadOptions options;
  private final CellParser parser;
  private final Marks marks;
  private double error;

  Costs(Layout layout, CellParser parser, ReadOptions options) {
    this.layout = layout;
    this.parser = parser;
    this.options = options;
    marks = new Marks(options.objective());
  }

  /** Settles the decimal mark, totals included, and corrects the numbers that depend on it. */
  void settleNumbers(List<String> notes) {
    Convention convention = new Convention(layout.origin);
    int[] columns = columns();
    int shownForms = 0;
    for (Row row : layout.rows) {
      boolean nothingNew = (row.plainForms & ~shownForms) == 0;
      show(row, columns, nothingNew ? row.plainFrom : row.kinds.length, convention);
      boolean allShown = columns[0] <= row.plainFrom && columns[columns.length - 1] >= row.last;
      shownForms |= allShown ? row.plainForms : 0;
    }
    convention.settle(options.decimalMark(), notes);
    for (int i = 0; convention.changesValues() && i < layout.rows.size(); i++) {
      Row row = layout.rows.get(i);
      for (int column : columns) {
        if (row.isNumber(column)) {
          row.values[column] = convention.value(row.kind(column), row.values[column]);
        }
      }
    }
  }

  private static void show(Row row, int[] columns, int end, Convention convention) {
    for (int i = 0; i < columns.length && columns[i] < end; i++) {
      int column = columns[i];
      if (convention.isNew(row.kind(column))) {
        convention.show(row.kind(column), row.text(column), row.line, column);
      }
    }
  }

  /** The matrix. The layout's rows are given up one by one, so that only one copy is held. */
  double[][] take(List<String> notes) {
    int[] columns = columns();
    double[][] costs = new double[layout.rows.size()][];
    List<Row> rows = layout.rows;
    Row spent = new Row(0, 0, false, 0);
    int empty = 0;
    for (int i = 0; i < costs.length; i++) {
      Row row = rows.set(i, spent);
      costs[i] = take(row, columns, i == 0);
      if (row.filled == 1 && row.first == layout.labelColumn && empty++ == 0) {
        notes.add(
            "%s in %s has no costs and was read as a row that can take no column."
                .formatted(quote(row.text(row.first)), layout.origin.line(row.line)));
      }
    }
    marks.addNote(notes);
    return costs;
  }

  private double[] take(Row row, int[] columns, boolean isFirst) {
    int from = columns[0];
    int to = columns[columns.length - 1] + 1;
    error = Math.max(error, row.loss);
    for (int i = 0; i < columns.length && columns[i] < row.texts.length; i++) {
      if ((row.kind(columns[i]) & Kind.ROUNDED) != 0 && row.hasText(columns[i])) {
        parser.parse(row.text(columns[i]));
        error = Math.max(error, parser.loss());
      }
    }
    int labelCells = row.isText(layout.labelColumn) ? 1 : 0;
    boolean allNumbers = row.numbers == row.last + 1 - row.first - labelCells;
    if (allNumbers && to - from == columns.length && row.first <= from && row.last >= to - 1) {
      if (!hasFault(row.kinds, from, Math.min(to, row.plainFrom))) {
        return from == 0 && to == row.values.length
            ? row.values
            : Arrays.copyOfRange(row.values, from, to);
      }
    }
    double[] costs = new double[columns.length];
    for (int i = 0; i < costs.length; i++) {
      int kind = row.kind(columns[i]);
      costs[i] = Kind.isNumber(kind) ? row.values[columns[i]] : forbidden(row, columns[i], isFirst);
    }
    return costs;
  }

  private static boolean hasFault(byte[] kinds, int from, int to) {
    for (int column = from; column < to; column++) {
      if (kinds[column] == Kind.FAULT) {
        return true;
      }
    }
    return false;
  }

  private double forbidden(Row row, int column, boolean isFirst) {
    int kind = row.kind(column);
    if (kind == Kind.TEXT || kind == Kind.FAULT) {
      throw notANumber(row, column, isFirst);
    }
    int mark = kind == Kind.BLANK ? Marks.BLANK : (int) row.values[column];
    if (!marks.accept(mark)) {
      throw layout.origin.fault(row.line, column, marks.refusal(mark));
    }
    return options.objective().forbidden();
  }

  private InputException notANumber(Row row, int column, boolean isFirst) {
    boolean atEdge =
        (isFirst && layout.headings == null)
            || (column == layout.columns.get(0) && layout.labelColumn == Layout.NO_LABELS);
    String hint = atEdge && row.isText(column) ? "; if it is a label, give --labels" : "";
    return layout.origin.fault(
        row.line, column, CellParser.cause(row.kind(column), row.text(column)) + hint);
  }

  /** How far any cost was rounded. */
  double error() {
    return error;
  }

  private int[] columns() {
    int[] columns = new int[layout.columns.size()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = layout.columns.get(i);
    }
    return columns;
  }
}
