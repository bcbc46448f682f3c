package dev.leeway.io.read.layout.sheet;

import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.HeadingWords;
import dev.leeway.io.read.record.Preview;
import dev.leeway.io.read.record.Role;
import dev.leeway.io.read.record.TextLine;
import dev.leeway.io.read.record.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists whose numbers would pass for a matrix: of pairs, of points, or of capacities. */
public final class OtherLists {
  private static final int MOST_KEYS = 12;
  private static final Set<String> SETTINGS =
      HeadingWords.set("day date week period round shift scenario frame batch class zone");

  private OtherLists() {}

  public static @Nullable Finding refusePoints(Preview sheet, Job job) {
    for (TextLine line : job.options().isLiteral() ? List.<TextLine>of() : sheet.lines()) {
      List<Integer> latitudes = line.numbers() > 0 ? List.of() : line.columnsWith(Role.LATITUDE);
      if (!latitudes.isEmpty() && !line.columnsWith(Role.LONGITUDE).isEmpty()) {
        return refusal(
            sheet,
            line,
            "this is a list of points, with latitudes and longitudes, not a matrix; name the file of the points to match them with, as in --to FILE");
      }
    }
    return null;
  }

  /** Two columns of names, and only numbers whose headings are such as Cost or Distance. */
  public static @Nullable Finding refusePairs(Preview sheet, Job job) {
    TextLine headings = sheet.headings();
    if (headings == null || headings.numbers() > 0 || job.options().labels() != null) {
      return null;
    }
    List<Profile> columns = Profile.of(headings, sheet.below(headings));
    if (columns.stream()
            .skip(2)
            .filter(column -> column.role() == Role.NONE && column.holdsSpelledCosts(job.values()))
            .count()
        > 1) {
      return null;
    }
    List<Profile> keys = keys(columns);
    Profile cost = null;
    for (Profile column : columns) {
      if (column.isNumeric() && !keys.contains(column)) {
        if (column.role() == Role.NONE) {
          return null;
        }
        cost = cost == null && column.role() == Role.MEASURE ? column : cost;
      }
    }
    String advice = cost == null ? null : pairAdvice(sheet.below(headings), keys, cost);
    return advice == null ? null : refusal(sheet, headings, advice);
  }

  /** Labels, and no numbers but capacities. */
  public static @Nullable Finding refuseCapacities(Preview sheet, Job job) {
    TextLine headings = sheet.headings();
    if (headings == null || headings.numbers() > 0 || job.options().labels() != null) {
      return null;
    }
    List<Profile> numeric = new ArrayList<>(Profile.of(headings, sheet.below(headings)));
    numeric.removeIf(
        column ->
            !(column.isNumeric() || column.holdsSpelledCosts(job.values()))
                || column.column() == headings.first()
                || column.role() == Role.IDENTIFIER);
    boolean sure =
        numeric.stream().anyMatch(column -> column.role().isMost()) || numeric.size() == 2;
    if (!sure || !numeric.stream().allMatch(column -> column.role().isBound())) {
      return null;
    }
    return refusal(
        sheet,
        headings,
        "this is a list of capacities, with no costs; name it after --column-capacity or --row-capacity, beside the file of costs or choices");
  }

  /** The columns that could name a row or a column. */
  static List<Profile> keys(List<Profile> columns) {
    return columns.stream()
        .filter(
            column ->
                !column.heading().isEmpty()
                    && column.role() != Role.COMMENT
                    && !FormColumns.holdsTimes(column))
        .filter(
            column ->
                column.isWords()
                    ? column.role() != Role.MEASURE
                    : column.isWhole()
                        && column.role() != Role.MEASURE
                        && (column.role() == Role.IDENTIFIER
                            || Vocabulary.isCorner(column.heading())))
        .limit(MOST_KEYS)
        .toList();
  }

  /** Names the two keys that tell most lines apart, if there are two. */
  static @Nullable String pairAdvice(List<TextLine> body, List<Profile> keys, Profile cost) {
    List<Profile> best = List.of();
    long most = 0;
    for (int i = 0; i < keys.size(); i++) {
      for (Profile second : keys.subList(i + 1, keys.size())) {
        Profile first = keys.get(i);
        long pairs =
            body.stream()
                .map(line -> line.text(first.column()) + "\n" + line.text(second.column()))
                .distinct()
                .count();
        long score = pairs * (weight(first) + weight(second));
        if (score > most) {
          most = score;
          best = List.of(first, second, cost);
        }
      }
    }
    return best.isEmpty() || body.size() < 2
        ? null
        : "this looks like a list of pairs, not a matrix; give --pairs "
            + Advice.headings(best.stream().map(Profile::heading).toList());
  }

  /** The number of a record, or a day or a region, is seldom one side of the pair. */
  private static int weight(Profile key) {
    List<String> words = HeadingWords.of(key.heading());
    boolean serial = key.role() == Role.IDENTIFIER && words.size() == 1;
    boolean describes =
        Vocabulary.isDescription(key.heading()) && !Vocabulary.isCorner(key.heading());
    return serial || describes || HeadingWords.anyIn(words, SETTINGS) ? 1 : 100;
  }

  private static Finding refusal(Preview sheet, TextLine line, String cause) {
    return new Finding.Refusal(sheet.origin().fault(line.number(), cause));
  }
}
