package dev.leeway.io.read.record;

import static dev.leeway.io.InputException.quote;

import java.util.List;
import java.util.StringJoiner;

/** Options for a message, written so that they can be pasted into a shell. */
public final class Advice {
  private static final int LONGEST_LABEL = 60;

  private Advice() {}

  /** The text as one word of a command. */
  public static String word(String text) {
    boolean plain =
        text.chars().allMatch(c -> Character.isLetterOrDigit(c) || ",._-:=/+@%".indexOf(c) >= 0);
    return plain && !text.isEmpty() ? text : quoted(text);
  }

  public static String quoted(String text) {
    if (!isPrintable(text)) {
      return quote(text);
    }
    boolean expands = text.chars().anyMatch(c -> "\"$`\\!".indexOf(c) >= 0);
    return expands ? "'" + text.replace("'", "'\\''") + "'" : '"' + text + '"';
  }

  /** Leaves out a column by its heading or, if that will not do, by its place. */
  public static String skipColumn(Origin origin, String heading, int field) {
    boolean named =
        !heading.isEmpty()
            && heading.length() <= LONGEST_LABEL
            && isPrintable(heading)
            && Character.isLetter(heading.charAt(0));
    return "--skip " + (named ? word(heading) : "column:" + Range.columnName(origin.inFile(field)));
  }

  public static String skipLine(long line) {
    return "--skip line:" + line;
  }

  /** Headings as one value; one that holds a comma is quoted as in CSV. */
  public static String headings(List<String> headings) {
    StringJoiner list = new StringJoiner(",");
    for (String heading : headings) {
      String flat = heading.replaceAll("\\s+", " ");
      list.add(flat.contains(",") ? '"' + flat.replace("\"", "\"\"") + '"' : flat);
    }
    return word(list.toString());
  }

  private static boolean isPrintable(String text) {
    return text.codePoints()
        .noneMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.FORMAT);
  }
}
