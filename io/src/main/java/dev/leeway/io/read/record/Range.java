package dev.leeway.io.read.record;

import dev.leeway.io.InputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A rectangle of cells, ends included. Lines count from 1, columns from 0. */
public record Range(long top, int left, long bottom, int right) {
  private static final int LETTERS = 26;

  /** Reads B4:H9, also in lower case, with dollar signs or after a sheet's name. */
  public static Range parse(String text) {
    String corner = " *\\$?([A-Z]{1,4})\\$?([1-9][0-9]{0,9}) *";
    String cells = text.substring(text.lastIndexOf('!') + 1).toUpperCase(Locale.ROOT);
    Matcher match = Pattern.compile(corner + ":" + corner).matcher(cells);
    if (!match.matches()) {
      throw new InputException(
          "--range " + InputException.quote(text) + " is not a range of cells such as B4:H9");
    }
    int left = columnIndex(match.group(1));
    int right = columnIndex(match.group(3));
    long top = Long.parseLong(match.group(2));
    long bottom = Long.parseLong(match.group(4));
    return new Range(
        Math.min(top, bottom), Math.min(left, right), Math.max(top, bottom), Math.max(left, right));
  }

  /** The sheet that a range such as 'Week 12'!B4:H9 names, if any. */
  public static @Nullable String sheetOf(String text) {
    int end = text.lastIndexOf('!');
    if (end < 0) {
      return null;
    }
    String name = text.substring(0, end).strip();
    boolean quoted = name.length() > 1 && name.startsWith("'") && name.endsWith("'");
    return quoted ? name.substring(1, name.length() - 1).replace("''", "'") : name;
  }

  /** The column that the leading letters of a reference such as AB12 name; -1 if there are none. */
  public static int columnIndex(String reference) {
    int column = 0;
    for (int i = 0; i < Math.min(reference.length(), 5); i++) {
      int letter = (reference.charAt(i) | 0x20) - 'a';
      if (letter < 0 || letter >= LETTERS) {
        break;
      }
      column = column * LETTERS + letter + 1;
    }
    return column - 1;
  }

  public static String columnName(int column) {
    String last = String.valueOf((char) ('A' + column % LETTERS));
    return column < LETTERS ? last : columnName(column / LETTERS - 1) + last;
  }

  public boolean contains(Range other) {
    return top <= other.top && left <= other.left && bottom >= other.bottom && right >= other.right;
  }

  @Override
  public String toString() {
    return columnName(left) + top + ":" + columnName(right) + bottom;
  }
}
