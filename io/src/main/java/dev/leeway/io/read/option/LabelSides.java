package dev.leeway.io.read.option;

import java.util.Locale;

/** Which of a matrix's rows and columns have labels. */
public enum LabelSides {
  BOTH,
  ROWS,
  COLUMNS,
  NONE;

  public static LabelSides of(boolean rows, boolean columns) {
    if (rows) {
      return columns ? BOTH : ROWS;
    }
    return columns ? COLUMNS : NONE;
  }

  /** Whether the first column names the rows. */
  public boolean rows() {
    return this == BOTH || this == ROWS;
  }

  /** Whether the first row names the columns. */
  public boolean columns() {
    return this == BOTH || this == COLUMNS;
  }

  /** The option that gives these labels. */
  public String option() {
    return "--labels " + name().toLowerCase(Locale.ROOT);
  }
}
