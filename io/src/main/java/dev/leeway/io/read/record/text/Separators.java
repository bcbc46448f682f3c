package dev.leeway.io.read.record.text;

import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.Kind;
import java.util.ArrayList;
import java.util.List;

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
    return best;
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
