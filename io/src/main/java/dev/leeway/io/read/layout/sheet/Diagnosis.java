package dev.leeway.io.read.layout.sheet;

import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.Preview;
import dev.leeway.io.read.record.TextLine;
import dev.leeway.io.read.record.Vocabulary;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What to try with a sheet in which no rule found anything to read. */
public final class Diagnosis {
  private static final String SEPARATORS = ",;\t|:~^!#/";

  private Diagnosis() {}

  /** The end of a message, from its semicolon on; empty if there is nothing to suggest. */
  public static String advice(Preview sheet) {
    TextLine headings = sheet.headings();
    String separator = separator(sheet);
    if (headings == null || !separator.isEmpty()) {
      return separator;
    }
    List<TextLine> body = sheet.below(headings);
    List<Profile> columns =
        Profile.of(headings, body).stream().filter(column -> !column.texts().isEmpty()).toList();
    if (columns.size() < 2 || headings.numbers() > 0) {
      return "";
    }
    List<Profile> later = columns.subList(1, columns.size());
    List<Profile> numeric = later.stream().filter(Profile::isNumeric).toList();
    Profile first = columns.get(0);
    if (numeric.size() <= 1 && later.size() > 1 && first.distinct() < first.texts().size()) {
      Profile cost = numeric.isEmpty() ? later.get(later.size() - 1) : numeric.get(0);
      List<Profile> keys =
          OtherLists.keys(columns).stream().filter(key -> !key.equals(cost)).toList();
      String pairs = OtherLists.pairAdvice(body, keys, cost);
      if (pairs != null) {
        return "; " + pairs;
      }
    }
    List<Profile> names = NameColumns.among(columns, columns.size());
    List<Profile> words =
        later.stream().filter(column -> column.isWords() && !names.contains(column)).toList();
    if (words.isEmpty() || words.stream().anyMatch(column -> column.mostly(Vocabulary::isTypo))) {
      return "";
    }
    if (!numeric.isEmpty()) {
      return "; if this is a matrix with columns of text, give "
          + words.stream()
              .map(column -> Advice.skipColumn(sheet.origin(), column.heading(), column.column()))
              .collect(Collectors.joining(" "));
    }
    List<String> choices =
        words.stream().map(Profile::heading).filter(heading -> !heading.isEmpty()).toList();
    return choices.isEmpty()
        ? ""
        : "; if these are ranked choices, give --choices " + Advice.headings(choices);
  }

  /** A character that sets numbers apart within the last field of most lines. */
  private static String separator(Preview sheet) {
    for (int i = 0; sheet.origin().sheet() == null && i < SEPARATORS.length(); i++) {
      String candidate = SEPARATORS.substring(i, i + 1);
      Pattern numbers = Pattern.compile(Pattern.quote(candidate) + " ?-?\\d");
      long lines =
          sheet.lines().stream()
              .filter(
                  line ->
                      line.filled() <= 2
                          && !line.isNumber(line.last())
                          && numbers.matcher(line.text(line.last())).find())
              .count();
      if (candidate.charAt(0) != sheet.origin().separator() && 2 * lines >= sheet.lines().size()) {
        return "; check --separator " + (candidate.equals("\t") ? "tab" : Advice.word(candidate));
      }
    }
    return "";
  }
}
