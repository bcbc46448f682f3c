package dev.leeway.io.read.layout.sheet;

import dev.leeway.io.read.record.CellValues;
import dev.leeway.io.read.record.Preview;
import dev.leeway.io.read.record.Role;
import dev.leeway.io.read.record.TextLine;
import dev.leeway.io.read.record.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a form or a database adds to each line: when, by whom, and with what comment.
 */
public final class FormColumns {
  private static final Pattern TIME =
      Pattern.compile(
          "\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}(?:,?[ T]+\\d{1,2}[:.]\\d\\d([:.]\\d\\d)?.*)?");

  /** A date in digits or in words, or the seconds since 1970. */
  private static final Pattern DATED =
      Pattern.compile("\\d[-/.]\\d\\d?[-/.]\\d|\\p{L}{3}.{0,8} 20\\d\\d|^1\\d{9}|^1\\.\\d+E9$");

  private static final Pattern ADDRESS = Pattern.compile("[^@\\s]+@[^@\\s]+");
  private static final int WORDS_IN_PROSE = 4;

  private FormColumns() {}

  /** Hides those columns, but never the only one that could name the rows. */
  public static @Nullable Finding passOver(Preview sheet, Job job) {
    TextLine headings = sheet.headings();
    if (headings == null
        || job.options().isLiteral()
        || sheet.lacksCorner(headings)
        || headings.numbers() == headings.filled()) {
      return null;
    }
    List<Profile> columns = Profile.of(headings, sheet.below(headings));
    boolean timed = columns.stream().anyMatch(FormColumns::holdsTimes);
    if (!timed && columns.stream().noneMatch(FormColumns::holdsAddresses)) {
      return null;
    }
    List<Profile> candidates =
        columns.stream().filter(column -> !holdsCosts(column, job.values())).toList();
    List<Profile> names =
        NameColumns.among(candidates, headings.first() + Math.max(2, columns.size() / 2));
    List<Profile> passed = new ArrayList<>();
    for (Profile column : columns) {
      // Addresses in the first column are the labels.
      boolean leads = column.column() == headings.first() && holdsAddresses(column);
      if (!names.contains(column) && !leads && isExtra(column, job.values())) {
        passed.add(column);
      }
    }
    if (!names.isEmpty() && !passed.isEmpty()) {
      sheet.hide(
          passed.stream().map(Profile::column).toList(),
          "Passed over " + Profile.names(passed) + ", with times, addresses or remarks.");
      if (timed) {
        sheet.markAsForm();
      }
    }
    return null;
  }

  private static boolean holdsCosts(Profile column, CellValues values) {
    return column.holdsSpelledCosts(values)
        || (column.isNumeric()
            && column.role() == Role.NONE
            && !Vocabulary.isCorner(column.heading()));
  }

  private static boolean isExtra(Profile column, CellValues values) {
    if (holdsTimes(column) || holdsAddresses(column)) {
      return true;
    }
    Role role = column.role();
    if (column.texts().isEmpty()) {
      return role != Role.NONE
          || Vocabulary.isCorner(column.heading())
          || Vocabulary.isTotal(column.heading());
    }
    boolean prose =
        column.distinct() == column.texts().size()
            && column.mostly(
                text ->
                    text.split(" ", -1).length >= WORDS_IN_PROSE
                        && Double.isNaN(values.ofWord(text)));
    return !column.isNumeric() && (role == Role.COMMENT || role == Role.EMAIL || prose);
  }

  /** Dates under a heading such as Timestamp or, under any heading, times to the odd second. */
  static boolean holdsTimes(Profile column) {
    if (column.role() == Role.TIMESTAMP && column.mostly(text -> DATED.matcher(text).find())) {
      return true;
    }
    return column.isWords()
        && column.mostly(text -> TIME.matcher(text).matches())
        && column.texts().stream()
            .map(TIME::matcher)
            .anyMatch(
                time -> time.matches() && time.group(1) != null && !time.group(1).endsWith("00"));
  }

  public static boolean holdsAddresses(Profile column) {
    return column.isWords() && column.mostly(text -> ADDRESS.matcher(text).matches());
  }
}
