package dev.leeway.io.read.record;

import dev.leeway.io.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where records come from, and so how a place in them is named. Lines count from 1, columns from 0.
 *
 * @param sheet the sheet's name, or null for text
 * @param separator the character between the fields of a text; a space for aligned text
 * @param hidden the columns of the file, in rising order, that were taken out of the records
 */
public record Origin(String source, @Nullable String sheet, char separator, List<Integer> hidden) {
  public static Origin ofText(String source, char separator) {
    return new Origin(source, null, separator, List.of());
  }

  public static Origin ofSheet(String source, String sheet) {
    return new Origin(source, sheet, '\0', List.of());
  }

  /** The column of the file that a field comes from. */
  public int inFile(int field) {
    int column = field;
    for (int gone : hidden) {
      column += gone <= column ? 1 : 0;
    }
    return column;
  }

  /** A range of fields as the file has it. */
  public Range inFile(Range fields) {
    return new Range(fields.top(), inFile(fields.left()), fields.bottom(), inFile(fields.right()));
  }

  /** The fields that a range of the file covers. */
  public Range inFields(Range range) {
    int left = range.left();
    int right = range.right();
    for (int gone : hidden) {
      left -= gone < range.left() ? 1 : 0;
      right -= gone <= range.right() ? 1 : 0;
    }
    return new Range(range.top(), left, range.bottom(), right);
  }

  /** The file, and the sheet if there is one. */
  public String name() {
    return sheet == null ? source : source + ", sheet " + InputException.quote(sheet);
  }

  public String line(long line) {
    return (sheet == null ? "line " : "row ") + line;
  }

  public String cell(long line, int column) {
    return sheet == null
        ? line(line) + ", column " + (inFile(column) + 1)
        : "cell " + Range.columnName(inFile(column)) + line;
  }

  public InputException fault(String cause) {
    return InputException.in(name(), cause);
  }

  public InputException fault(long line, String cause) {
    return InputException.in(name() + ", " + line(line), cause);
  }

  public InputException fault(long line, int column, String cause) {
    return InputException.in(name() + ", " + cell(line, column), cause);
  }
}
