package dev.leeway.io.read.record.text;

import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the separator: the one that sets most numbers apart and leaves none stuck together. */
final class Separators {
  /** In the order that settles a tie: a comma may be a decimal mark, the others may not. */
  private static final String CANDIDATES = "\t;|, ";

  private static final int MOST_LINES = 60;
  private static final int MOST_FIELDS = 400;
  private static final int LONGEST_LINE = 400;
  private static final int CLEAN_LINE_WEIGHT = 4;

  private Separators() {}

  /** The separator that Excel's first line {@code sep=;} names, or 0 if it is no such line. */
  static char declared(String firstLine) {
    String line = firstLine.replace("\"", "");
    if (line.length() < 5 || !line.regionMatches(true, 0, "sep=", 0, 4)) {
      return 0;
    }
    char separator = line.charAt(4);
    boolean alone = line.substring(5).replace(separator, ' ').isBlank();
    return alone && !Character.isLetterOrDigit(separator) ? separator : 0;
  }

  static char guess(List<String> preview, String extension) {
    List<String> lines = preview.subList(0, Math.min(preview.size(), MOST_LINES));
    List<Character> present = new ArrayList<>();
    for (int i = 0; i < CANDIDATES.length(); i++) {
      char candidate = CANDIDATES.charAt(i);
      if (linesWith(lines, candidate) > 0) {
        present.add(candidate);
      }
    }
    if (present.size() == 1 && present.get(0) != ' ') {
      return present.get(0);
    }
    char best = ',';
    double most = 0;
    for (char candidate : present) {
      // Spaces also stand inside labels and titles, so they need a clear lead.
      double weight = candidate != ' ' ? 1 : extension.equals("csv") ? 0.3 : 0.5;
      double score = weight * score(lines, candidate);
      if (score == 0 && candidate != ' ') {
        // With no number to go by, the commonest one gives the clearest error.
        score = linesWith(lines, candidate) / 1000.0;
      }
      if (score > most) {
        most = score;
        best = candidate;
      }
    }
    for (char candidate : present) {
      if (candidate != ' ' && candidate != best && outranks(lines, candidate, best, most)) {
        most = best == ' ' ? score(lines, candidate) : most;
        best = candidate;
      }
    }
    return best;
  }

  /**
   * In a table of words, the few numbers mislead: "Choice 1" is no two fields, nor "3,1,2" three.
   * There the separator is the one that gives the headings and the lines the same number of fields.
   */
  private static boolean outranks(List<String> lines, char candidate, char best, double score) {
    List<String> even = evenLines(lines, candidate);
    if (even.size() < 2 || 2 * even.size() <= lines.size() - 3) {
      return false;
    }
    if (best == ' ') {
      long inWords = even.stream().filter(line -> standsBesideWord(line, candidate)).count();
      return 2 * inWords > even.size()
          && 2 * even.stream().filter(Separators::endsInTwoCosts).count() < even.size();
    }
    boolean ownHeadings = even.get(0).indexOf(best) < 0;
    boolean separates =
        candidate != ',' || (standsBesideWord(even.get(1), ',') && !even.get(1).contains(", "));
    return even.size() > evenLines(lines, best).size() && (score < 1 || (ownHeadings && separates));
  }

  /** The most lines that the separator splits into the same number of fields. */
  private static List<String> evenLines(List<String> lines, char separator) {
    Map<Integer, List<String>> byCount = new HashMap<>();
    List<String> most = List.of();
    for (String line : lines) {
      int count = 0;
      boolean quoted = false;
      for (int at = 0; at < line.length(); at++) {
        quoted ^= line.charAt(at) == '"';
        count += line.charAt(at) == separator && !quoted ? 1 : 0;
      }
      if (count > 0) {
        List<String> alike = byCount.computeIfAbsent(count, unused -> new ArrayList<>());
        alike.add(line);
        most = alike.size() > most.size() ? alike : most;
      }
    }
    return most;
  }

  /** Whether the separator stands anywhere but between two digits, as a decimal comma would. */
  private static boolean standsBesideWord(String line, char separator) {
    for (int at = line.indexOf(separator, 1);
        at > 0 && at + 1 < line.length();
        at = line.indexOf(separator, at + 1)) {
      if (!Character.isDigit(line.charAt(at - 1)) || !Character.isDigit(line.charAt(at + 1))) {
        return true;
      }
    }
    return false;
  }

  private static boolean endsInTwoCosts(String line) {
    List<String> fields = split(line, ' ');
    CellParser parser = new CellParser();
    for (String field : fields.subList(Math.max(0, fields.size() - 2), fields.size())) {
      if (parser.parse(field) == Kind.TEXT) {
        return false;
      }
    }
    return true;
  }

  private static int linesWith(List<String> lines, char separator) {
    int count = 0;
    for (String line : lines) {
      count += line.indexOf(separator) >= 0 ? 1 : 0;
    }
    return count;
  }

  private static int score(List<String> lines, char separator) {
    CellParser parser = new CellParser();
    int score = 0;
    int seen = 0;
    for (int i = 0; i < lines.size() && seen < MOST_FIELDS; i++) {
      List<String> fields = split(lines.get(i), separator);
      int numbers = 0;
      boolean clean = true;
      for (String field : fields) {
        int kind = parser.parse(field.replace("\"", "").strip());
        boolean isCost = Kind.isNumber(kind) || kind == Kind.MARK;
        numbers += isCost ? 1 : 0;
        clean &= field.indexOf('"') >= 0 || !holdsSeveral(field.strip(), isCost, separator);
      }
      seen += numbers;
      score += fields.size() < 2 ? 0 : numbers * (clean ? CLEAN_LINE_WEIGHT : 1);
    }
    return score;
  }

  /** A rough split of the start of a line, good enough to compare separators. */
  private static List<String> split(String line, char separator) {
    List<String> fields = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    int end = Math.min(line.length(), LONGEST_LINE);
    for (int at = 0; at <= end; at++) {
      if (at == line.length() || (line.charAt(at) == separator && !quoted)) {
        if (separator != ' ' || at > start) {
          fields.add(line.substring(start, at));
        }
        start = at + 1;
      } else if (line.charAt(at) == '"') {
        quoted = !quoted;
      }
    }
    return fields;
  }

  /** Whether another separator seems to stand in the field, just before a number. */
  private static boolean holdsSeveral(String field, boolean isCost, char separator) {
    if (isCost && separator != ',') {
      return false;
    }
    for (int at = 1; at + 1 < field.length(); at++) {
      char before = field.charAt(at - 1);
      char c = field.charAt(at);
      boolean separates =
          c == ' ' ? before == ' ' || Character.isDigit(before) : CANDIDATES.indexOf(c) >= 0;
      if (separates && Character.isDigit(field.charAt(at + 1))) {
        return true;
      }
    }
    return false;
  }
}
