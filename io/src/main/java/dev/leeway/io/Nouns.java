package dev.leeway.io;

/**
 * The file's own headings for a row, a column and a cost, as they were written, such as "Student",
 * "Project" and "Minutes". Each is empty if the file has none.
 */
public record Nouns(String row, String column, String cost) {
  public static final Nouns NONE = new Nouns("", "", "");
}
