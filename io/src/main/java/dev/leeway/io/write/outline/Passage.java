package dev.leeway.io.write.outline;

import java.util.List;

/** A piece of a result as a person reads it. All its text is free of control codes. */
public sealed interface Passage {

  /** The one line that a reader in a hurry needs. */
  record Headline(String text) implements Passage {}

  /** Starts a section. */
  record Heading(String text) implements Passage {}

  /** Running text. */
  record Paragraph(String text) implements Passage {}

  /** A remark at the end, which belongs to no section. */
  record Footnote(String text) implements Passage {}

  /** A table with one text for each column in each line. */
  record Table(List<Column> columns, List<List<String>> lines) implements Passage {}

  /** A table's column. */
  record Column(String heading, Style style) {
    static Column label(String heading) {
      return new Column(heading, Style.LABEL);
    }

    static Column number(String heading) {
      return new Column(heading, Style.NUMBER);
    }

    static Column prose(String heading) {
      return new Column(heading, Style.PROSE);
    }

    static Column bar() {
      return new Column("", Style.BAR);
    }
  }

  /** What a column holds. Prose comes last in its table. */
  enum Style {
    LABEL,
    NUMBER,
    /** A percentage to be drawn, which plain text leaves out. */
    BAR,
    PROSE
  }
}
