package dev.leeway.io.read.record;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides once, from all the costs of a file, whether its decimal mark is a point or a comma. */
public final class Convention {
  private static final int KINDS = 256;
  private static final int FORM = 0xf;

  private record Example(String text, long line, int column, int kind) {}

  private final Origin origin;
  private final @Nullable Example[] examples = new Example[KINDS];
  private char mark = '.';

  public Convention(Origin origin) {
    this.origin = origin;
  }

  /** Whether no cost of this kind has been shown yet. One of each is all the evidence needed. */
  public boolean isNew(int kind) {
    return examples[kind] == null;
  }

  public void show(int kind, String text, long line, int column) {
    examples[kind] = new Example(text, line, column, kind);
  }

  /**
   * Fixes the decimal mark, adding a note if that took a guess.
   *
   * @param given the user's choice, if any
   * @throws InputException if the costs contradict each other or leave the mark open
   */
  public void settle(@Nullable Character given, List<String> notes) {
    requireOneCurrency();
    settleDurations(notes);
    Example point = first(Kind.POINT);
    Example comma = first(Kind.COMMA);
    if (given != null) {
      mark = given;
      Example other = mark == '.' ? comma : point;
      if (other != null) {
        throw fault(other, " is not a number with a decimal " + name(mark));
      }
    } else if (point != null && comma != null) {
      boolean pointFirst = earlier(point, comma).equals(point);
      Example one = pointFirst ? point : comma;
      throw fault(
          pointFirst ? comma : point,
          " needs a decimal %s, but %s in %s needs a decimal %s; write all numbers one way"
              .formatted(
                  name(pointFirst ? ',' : '.'),
                  quote(one.text),
                  origin.cell(one.line, one.column),
                  name(pointFirst ? '.' : ',')));
    } else if (point != null || comma != null) {
      mark = point != null ? '.' : ',';
      noteThousands(notes);
    } else {
      guess(notes);
    }
  }

  /** Fixes the mark for a caller that deals with the costs that {@link #contradicts} it. */
  public void impose(char chosen, List<String> notes) {
    requireOneCurrency();
    settleDurations(notes);
    mark = chosen;
    noteThousands(notes);
  }

  /** The mark that a number of this kind needs, or 0 if it can be read with either. */
  public static char needs(int kind) {
    int form = Kind.form(kind);
    return form == Kind.POINT || form == Kind.COMMA ? Kind.mark(kind) : 0;
  }

  public boolean contradicts(int kind) {
    return needs(kind) != 0 && needs(kind) != mark;
  }

  /** The cause to report for a number that {@link #contradicts} the mark. */
  public String contradiction() {
    return "this is not a number with a decimal " + name(mark) + ", as the others are";
  }

  /** Whether {@link #value} changes any cost that was shown. */
  public boolean changesValues() {
    return open(mark == '.' ? ',' : '.') != null;
  }

  /** The value of a parsed number under the settled mark. */
  public double value(int kind, double parsed) {
    if (!Kind.isOpen(kind) || Kind.mark(kind) == mark) {
      return parsed;
    }
    // At most six digits were written, so rounding recovers them exactly.
    return (kind & Kind.PERCENT) == 0 ? Math.rint(parsed * 1e3) : Math.rint(parsed * 1e5) / 100;
  }

  private void guess(List<String> notes) {
    Example point = open('.');
    Example comma = open(',');
    Example example = point == null ? comma : comma == null ? point : earlier(point, comma);
    if (example == null) {
      return;
    }
    char written = Kind.mark(example.kind);
    if (comma == null && origin.separator() == ',') {
      return;
    }
    mark = point != null && comma != null ? 0 : likelyMark(written);
    if (mark == 0) {
      throw fault(
          example,
          (" has a %s that may mark decimals or thousands, and no other number shows which;"
                  + " give --decimal-mark point or --decimal-mark comma")
              .formatted(name(written)));
    }
    notes.add(
        "Read the %s in numbers such as %s as %s; --decimal-mark %s reads it the other way."
            .formatted(
                name(written),
                quote(example.text),
                mark == written ? "the decimal mark" : "a thousands separator",
                name(mark == '.' ? ',' : '.')));
  }

  /** The decimal mark of a file whose marked numbers all look like 1.234 or 1,234; 0 if unsure. */
  private char likelyMark(char written) {
    char other = written == '.' ? ',' : '.';
    boolean ungrouped = first(Kind.LARGE_WHOLE) != null;
    boolean besideWholes = first(Kind.SMALL_WHOLE) != null && !ungrouped;
    boolean keptZero = first(written == '.' ? Kind.OPEN_POINT_ZERO : Kind.OPEN_COMMA_ZERO) != null;
    boolean money = first(Kind.MONEY, Kind.MONEY) != null;
    if (written == ',' && origin.separator() == ',') {
      return ungrouped && !keptZero && !money ? 0 : other;
    }
    if (besideWholes) {
      return keptZero && (money || (written == ',' && origin.separator() != ';')) ? other : 0;
    }
    // Spreadsheets separate fields by semicolons where the comma marks decimals.
    boolean usual = (written == ',') == (origin.separator() == ';');
    return usual && !money ? written : 0;
  }

  /** One stray "1,5" can turn every 1.250 into 1250, so that reading is always reported. */
  private void noteThousands(List<String> notes) {
    Example open = open(mark == '.' ? ',' : '.');
    Example proof = first(mark == '.' ? Kind.POINT : Kind.COMMA);
    if (open != null && proof != null) {
      notes.add(
          "Read the %s in %s as a thousands separator, since %s in %s needs a decimal %s."
              .formatted(
                  name(Kind.mark(open.kind)),
                  quote(open.text),
                  quote(proof.text),
                  origin.cell(proof.line, proof.column),
                  name(mark)));
    }
  }

  /** Beside 2:30, a plain 3 could be hours, minutes or seconds, and the 2:30 a time of day. */
  private void settleDurations(List<String> notes) {
    Example clock = first(Kind.CLOCK);
    boolean laps = first(Kind.LAP) != null;
    for (int form = Kind.SMALL_WHOLE; clock != null && !laps && form < Kind.WORD; form++) {
      Example plain = first(form);
      if (plain != null) {
        throw fault(
            clock,
            " is a time, but %s in %s is a plain number; write all costs one way or, if the times are no costs, give %s"
                .formatted(
                    quote(plain.text),
                    origin.cell(plain.line, plain.column),
                    Advice.skipColumn(origin, "", clock.column)));
      }
    }
    if (clock != null) {
      notes.add(
          "Read durations as seconds. A text such as 2:30 is minutes and seconds; for hours, write 2:30:00.");
    } else if (laps) {
      notes.add("Read durations as seconds.");
    }
  }

  private void requireOneCurrency() {
    Example money = first(Kind.MONEY, Kind.MONEY);
    Example other = first(Kind.OTHER_MONEY, Kind.OTHER_MONEY);
    if (money != null && other != null) {
      throw fault(
          other,
          " is in another currency than %s in %s"
              .formatted(quote(money.text), origin.cell(money.line, money.column)));
    }
  }

  private @Nullable Example open(char written) {
    Example plain = first(written == '.' ? Kind.OPEN_POINT : Kind.OPEN_COMMA);
    Example zero = first(written == '.' ? Kind.OPEN_POINT_ZERO : Kind.OPEN_COMMA_ZERO);
    return plain == null ? zero : zero == null ? plain : earlier(plain, zero);
  }

  private @Nullable Example first(int form) {
    return first(FORM, form);
  }

  private @Nullable Example first(int mask, int bits) {
    Example first = null;
    for (Example example : examples) {
      if (example != null && (example.kind & mask) == bits) {
        first = first == null ? example : earlier(first, example);
      }
    }
    return first;
  }

  private static Example earlier(Example a, Example b) {
    return a.line < b.line || (a.line == b.line && a.column <= b.column) ? a : b;
  }

  private InputException fault(Example example, String cause) {
    return origin.fault(example.line, example.column, quote(example.text) + cause);
  }

  private static String name(char mark) {
    return mark == '.' ? "point" : "comma";
  }
}
