package dev.leeway.io.read.layout.matrix;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.read.layout.sheet.Ratings;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.CellValues;
import dev.leeway.io.read.record.Convention;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Marks;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the cost cells of a layout: one convention for all, and an error for any that is none. */
public final class Costs {
  private final Layout layout;
  private final ReadOptions options;
  private final CellParser parser = new CellParser();
  private final CellValues values;
  private final Marks marks;
  private double error;

  Costs(Layout layout) {
    this.layout = layout;
    options = layout.job.options();
    values = layout.job.values();
    error = values.error();
    marks = new Marks(options.objective());
  }

  /** Settles the decimal mark, totals included, and corrects the numbers that depend on it. */
  public static void settleNumbers(Layout layout) {
    Convention convention = new Convention(layout.origin);
    int[] columns = columns(layout);
    int shownForms = 0;
    for (Row row : layout.rows) {
      if (row.spelled.length > 0) {
        // Where labels could stand, a rank such as 1st is more likely one of them.
        boolean mayHead = layout.headings == null && row.equals(layout.rows.get(0));
        for (int column : columns) {
          boolean mayLabel =
              mayHead || (column == columns[0] && layout.labelColumn == Layout.NO_LABELS);
          if (!mayLabel || !row.isRank(column) || layout.given != null) {
            row.adoptSpelled(column);
          }
        }
        row.summarize();
      }
      boolean nothingNew = (row.plainForms & ~shownForms) == 0;
      show(row, columns, nothingNew ? row.plainFrom : row.kinds.length, convention);
      boolean allShown = columns[0] <= row.plainFrom && columns[columns.length - 1] >= row.last;
      shownForms |= allShown ? row.plainForms : 0;
    }
    convention.settle(layout.job.options().decimalMark(), layout.notes);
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
    int[] columns = columns(layout);
    double[][] costs = new double[layout.rows.size()][];
    List<Row> rows = layout.rows;
    Row spent = new Row(0, 0, false, 0);
    requireSomeCost(columns);
    int empty = 0;
    for (int i = 0; i < costs.length; i++) {
      Row row = rows.get(i);
      costs[i] = take(row, columns, i == 0);
      rows.set(i, spent);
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
    if (allNumbers
        && !values.hasNumbers()
        && to - from == columns.length
        && row.first <= from
        && row.last >= to - 1) {
      if (!hasFault(row.kinds, from, Math.min(to, row.plainFrom))) {
        return from == 0 && to == row.values.length
            ? row.values
            : Arrays.copyOfRange(row.values, from, to);
      }
    }
    double[] costs = new double[columns.length];
    for (int i = 0; i < costs.length; i++) {
      int kind = row.kind(columns[i]);
      double written =
          Kind.isNumber(kind) ? row.values[columns[i]] : ofMark(row, columns[i], isFirst);
      costs[i] =
          Kind.isNumber(kind) && kind != Kind.WORD && values.hasNumbers()
              ? values.ofNumber(written)
              : written;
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

  /** A table of crosses and blanks says who can, not who cannot. */
  private void requireSomeCost(int[] columns) {
    String cross = "";
    boolean blanks = false;
    for (Row row : layout.rows) {
      for (int column : columns) {
        if (row.kind(column) > Kind.MARK || values.hasWords()) {
          return;
        }
        blanks |= row.isBlank(column);
        cross = row.text(column).equalsIgnoreCase("x") ? row.text(column) : cross;
      }
    }
    if (blanks && !cross.isEmpty()) {
      throw layout.origin.fault(
          "this is a matrix of crosses and blanks, and both forbid a pair; give --value x=1 if a cross allows it, or --value blank=1 if a blank does");
    }
  }

  private double ofMark(Row row, int column, boolean isFirst) {
    int kind = row.kind(column);
    if (kind == Kind.TEXT || kind == Kind.FAULT) {
      throw notANumber(row, column, isFirst);
    }
    double meant = values.hasWords() ? values.ofWord(row.text(column)) : Double.NaN;
    if (!Double.isNaN(meant)) {
      return meant;
    }
    int mark = kind == Kind.BLANK ? Marks.BLANK : (int) row.values[column];
    if (!marks.accept(mark)) {
      throw layout.origin.fault(row.line, column, marks.refusal(mark));
    }
    return options.objective().forbidden();
  }

  private InputException notANumber(Row row, int column, boolean isFirst) {
    String cause = CellParser.cause(row.kind(column), row.text(column));
    return layout.origin.fault(
        row.line,
        column,
        isWord(row, column) || row.isRank(column) ? cause + advice(row, column, isFirst) : cause);
  }

  /** Among words, a text such as "3 - Bad" is no mistyped number. */
  private boolean isWord(Row row, int column) {
    return values.hasWords() ? row.isText(column) : row.isWord(column);
  }

  /** What a word among the costs may be: a label, part of a column of text, or a rating. */
  private String advice(Row row, int column, boolean isFirst) {
    boolean heads = isFirst && layout.headings == null && row.words > 1;
    boolean names = column == layout.columns.get(0) && layout.labelColumn == Layout.NO_LABELS;
    LabelSides sides = layout.sides();
    LabelSides more = LabelSides.of(sides.rows() || names, sides.columns() || heads);
    if (more != sides) {
      return "; if it is a label, give " + more.option();
    }
    Map<String, String> words = new LinkedHashMap<>();
    for (Row later : layout.rows) {
      for (int i = 0;
          later.words > 0 && i < layout.columns.size() && words.size() < Ratings.MOST_WORDS;
          i++) {
        if (isWord(later, layout.columns.get(i))) {
          words.putIfAbsent(
              LabelFinder.fold(later.text(layout.columns.get(i))),
              later.text(layout.columns.get(i)));
        }
      }
    }
    String asValues =
        "say what the words stand for, as in "
            + (values.hasWords()
                ? Ratings.advice(words.values(), options.objective(), values)
                : Ratings.forbid(words.values()));
    if (isFirst && Strip.down(layout.rows, column).numbers == 0 && layout.columns.size() > 1) {
      return "; if its column holds no costs, give "
          + layout.across.skip(layout.columns.indexOf(column))
          + "; or "
          + asValues;
    }
    return "; or " + asValues;
  }

  /** How far any cost was rounded. */
  double error() {
    return error;
  }

  private static int[] columns(Layout layout) {
    int[] columns = new int[layout.columns.size()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = layout.columns.get(i);
    }
    return columns;
  }
}
