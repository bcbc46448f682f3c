package dev.leeway.io.read.record;

import dev.leeway.Objective;
import dev.leeway.io.read.problem.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The ways to write "forbidden", and a count of those that a table uses. */
public final class Marks {
  /** The index that stands for a blank cell. */
  public static final int BLANK = 0;

  private static final List<String> SPELLINGS =
      List.of(
          "",
          "NA",
          "N/A",
          "NaN",
          "-",
          "–",
          "—",
          "−",
          "x",
          "X",
          "×",
          "M",
          "inf",
          "infinity",
          "∞",
          "+inf",
          "+infinity",
          "+∞",
          "-inf",
          "-infinity",
          "-∞");
  private static final int FIRST_INFINITE = SPELLINGS.indexOf("inf");
  private static final int FIRST_NEGATIVE = SPELLINGS.indexOf("-inf");
  private static final int LONGEST = "-infinity".length();

  private final Objective objective;
  private final long[] counts = new long[SPELLINGS.size()];

  public Marks(Objective objective) {
    this.objective = objective;
  }

  /** The index of the mark that the text spells in any letter case, or -1. */
  public static int indexOf(String text) {
    if (text.length() > LONGEST) {
      return -1;
    }
    String plain = text.length() > 1 ? text.replace('−', '-') : text;
    int index = SPELLINGS.indexOf(plain);
    for (int i = 0; index < 0 && i < SPELLINGS.size(); i++) {
      index = SPELLINGS.get(i).equalsIgnoreCase(plain) ? i : -1;
    }
    return index;
  }

  public static String spelling(int mark) {
    return SPELLINGS.get(mark);
  }

  /** Counts a mark. False if it is the infinity that would be better than every number. */
  public boolean accept(int mark) {
    if (mark >= FIRST_INFINITE && (mark >= FIRST_NEGATIVE) != (objective == Objective.MAXIMIZE)) {
      return false;
    }
    counts[mark]++;
    return true;
  }

  /** Why a mark was not accepted. */
  public String refusal(int mark) {
    String sense = objective == Objective.MAXIMIZE ? "maximizing" : "minimizing";
    return String.format(
        Locale.ROOT,
        "%s would beat every number when %s; to forbid the pair, write x or leave the cell blank",
        spelling(mark),
        sense);
  }

  /** Adds the note that counts the forbidden cells, if there are any. */
  public void addNote(List<String> notes) {
    long total = 0;
    List<String> used = new ArrayList<>();
    for (int mark = 0; mark < counts.length; mark++) {
      if (counts[mark] > 0) {
        total += counts[mark];
        used.add(mark == BLANK ? "blank" : spelling(mark));
      }
    }
    if (total > 0) {
      notes.add(Problems.forbiddenNote(total, String.join(", ", used)));
    }
  }
}
