package dev.leeway.io.read.record;

import java.util.ArrayList;
import java.util.List;

/** A record that is kept for study, with the kind of each of its cells. */
public final class TextLine {
  private final Fields fields;
  private final int[] kinds;
  private final double[] values;
  private final int filled;
  private final int first;
  private final int last;

  /** Takes over a {@link Fields#snapshot}. */
  public TextLine(Fields fields, CellParser parser) {
    this.fields = fields;
    kinds = new int[fields.size()];
    values = new double[fields.size()];
    int count = 0;
    int from = -1;
    int to = -1;
    for (int i = 0; i < kinds.length; i++) {
      kinds[i] = parser.parse(fields, i);
      values[i] = parser.value();
      if (kinds[i] != Kind.BLANK) {
        count++;
        from = from < 0 ? i : from;
        to = i;
      }
    }
    filled = count;
    first = from;
    last = to;
  }

  public Fields fields() {
    return fields;
  }

  public long number() {
    return fields.line();
  }

  public int filled() {
    return filled;
  }

  /** The first column that is not blank. */
  public int first() {
    return first;
  }

  public int last() {
    return last;
  }

  public int kind(int column) {
    return column >= 0 && column < kinds.length ? kinds[column] : Kind.BLANK;
  }

  public double value(int column) {
    return values[column];
  }

  public String text(int column) {
    return isBlank(column) ? "" : fields.text(column);
  }

  public boolean isBlank(int column) {
    return kind(column) == Kind.BLANK;
  }

  public boolean isText(int column) {
    return kind(column) == Kind.TEXT;
  }

  public boolean isNumber(int column) {
    return Kind.isNumber(kind(column));
  }

  public int numbers() {
    int numbers = 0;
    for (int kind : kinds) {
      numbers += Kind.isNumber(kind) ? 1 : 0;
    }
    return numbers;
  }

  public Role role(int column) {
    return isText(column) ? Role.of(text(column)) : Role.NONE;
  }

  /** The columns whose text, as a heading, has this role. */
  public List<Integer> columnsWith(Role role) {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column <= last; column++) {
      if (role(column) == role) {
        columns.add(column);
      }
    }
    return columns;
  }

  /** The text of every cell up to the last that is not blank. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int column = 0; column <= last; column++) {
      texts.add(text(column));
    }
    return texts;
  }
}
