package dev.leeway.io.read.option;

/** The three headings of a list of pairs. */
public record PairHeadings(String row, String column, String cost) {
  /** The headings that are recognised without an option. */
  public static final PairHeadings STANDARD = new PairHeadings("row", "column", "cost");
}
