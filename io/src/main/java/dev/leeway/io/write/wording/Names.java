package dev.leeway.io.write.wording;

import dev.leeway.io.Labels;
import dev.leeway.io.Nouns;
import dev.leeway.io.result.Side;
import dev.leeway.io.result.Subject;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** What the lines of one side are called: their labels, and the file's own word for them. */
public final class Names {
  /** Only words whose plural is known go into sentences; any other stays a heading. */
  private static final Set<String> KNOWN_NOUNS =
      Set.of(
          ("agent applicant candidate centre center client course crew customer depot doctor driver"
                  + " employee group guest hospital item job machine market member mentee mentor"
                  + " nurse option order paper participant patient person plant player position"
                  + " project pupil reviewer role room route school seminar session shift site slot"
                  + " store student supervisor supplier swimmer task teacher team technician topic"
                  + " truck tutor van vehicle volunteer warehouse worker workshop")
              .split(" ", -1));

  private static final List<String> SUFFIXES = List.of("", "s", "id", "name", "number", "code");

  private final Labels labels;
  private final String heading;
  private final String noun;

  public Names(Subject subject, Side side) {
    labels = side.labels(subject);
    Nouns nouns = subject.reading().nouns();
    String own = side == Side.ROWS ? nouns.row() : nouns.column();
    String plain = side == Side.ROWS ? "row" : "column";
    if (subject.reading().ranks() != null) {
      // The columns of a form hold its choices, so "column" would mislead.
      plain = side == Side.ROWS ? "person" : "option";
    }
    noun = nounIn(own.isEmpty() ? sharedWord(labels) : own, plain);
    heading = own.isEmpty() ? capitalized(noun) : Visible.text(own);
  }

  /** The heading above a list of the labels: "Crew". */
  public String heading() {
    return heading;
  }

  /** "crew". */
  public String noun() {
    return noun;
  }

  /** Whether the noun says more than "row" or "column". */
  boolean isKnown() {
    return KNOWN_NOUNS.contains(noun);
  }

  /** "crews". */
  public String plural() {
    return noun.equals("person") ? "people" : noun + "s";
  }

  /** "1 crew" or "4 crews". */
  public String count(long count) {
    return Numbers.count(count) + " " + (count == 1 ? noun : plural());
  }

  public String label(int line) {
    return Visible.text(labels.get(line));
  }

  /** A line's name within a sentence, where a bare number would be unclear. */
  public String inProse(int line) {
    return inProse(label(line));
  }

  String inProse(String label) {
    return isNumber(label) ? noun + " " + label : label;
  }

  /** The text with a capital if it starts with this side's noun, and never with a label. */
  String sentence(String text) {
    int after = noun.length() + 1;
    boolean ours =
        text.startsWith(noun + " ") && text.length() > after && isDigit(text.charAt(after));
    return ours ? capitalized(text) : text;
  }

  /** At most {@code limit} labels: "Ann, Bob and 3 more". */
  public String list(List<Integer> lines, int limit) {
    return list(lines, limit, this::label);
  }

  /** The names of at most {@code limit} items, and a count of the others. */
  public static <T> String list(List<T> items, int limit, Function<T, String> name) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < Math.min(limit, items.size()); at++) {
      text.append(at > 0 ? ", " : "").append(name.apply(items.get(at)));
    }
    if (items.size() > limit) {
      text.append(" and ").append(Numbers.count(items.size() - limit)).append(" more");
    }
    return text.toString();
  }

  /** One of our own words with a capital. */
  public static String capitalized(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  /** The word before the numbers of labels such as "Job 1" to "Job 200", or else nothing. */
  private static String sharedWord(Labels labels) {
    String first = labels.size() < 2 ? "" : labels.get(0);
    String word = first.substring(0, first.indexOf(' ') + 1);
    return !word.isEmpty() && labels.get(labels.size() - 1).startsWith(word) ? word : "";
  }

  private static String nounIn(String heading, String otherwise) {
    String word = heading.toLowerCase(Locale.ROOT).replace(" ", "").replace("_", "");
    for (String suffix : SUFFIXES) {
      if (word.endsWith(suffix)) {
        String stem = word.substring(0, word.length() - suffix.length());
        if (KNOWN_NOUNS.contains(stem)) {
          return stem;
        }
      }
    }
    return otherwise;
  }

  private static boolean isNumber(String label) {
    for (int at = 0; at < label.length(); at++) {
      if (!isDigit(label.charAt(at)) && (at == 0 || label.charAt(at) != '.')) {
        return false;
      }
    }
    return true;
  }

  private static boolean isDigit(char letter) {
    return letter >= '0' && letter <= '9';
  }
}
