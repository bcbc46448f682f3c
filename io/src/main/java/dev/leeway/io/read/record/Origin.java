package dev.leeway.io.read.record;

import dev.leeway.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Where records come from, and so how a place in them is named. Lines count from 1, columns from 0.
 *
 * @param sheet the sheet's name, or null for text
 * @param separator the character between the fields of a text; a space for aligned text
 */
public record Origin(String source, @Nullable String sheet, char separator) {
  public static Origin ofText(String source, char separator) {
    return new Origin(source, null, separator);
  }

  public static Origin ofSheet(String source, String sheet) {
    return new Origin(source, sheet, '\0');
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
        ? line(line) + ", column " + (column + 1)
        : "cell " + Range.columnName(column) + line;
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
