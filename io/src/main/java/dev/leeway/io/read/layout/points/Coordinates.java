package dev.leeway.io.read.layout.points;

import dev.leeway.io.read.layout.sheet.Job;
import dev.leeway.io.read.layout.sheet.ListLines;
import dev.leeway.io.read.layout.sheet.Profile;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.HeadingList;
import dev.leeway.io.read.record.HeadingWords;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Preview;
import dev.leeway.io.read.record.Role;
import dev.leeway.io.read.record.Skips;
import dev.leeway.io.read.record.TextLine;
import dev.leeway.io.read.record.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a list of points that hold its coordinates.
 *
 * @param start the line of headings or, if it is not {@code headed}, the first point
 * @param columns in order; latitude comes before longitude
 * @param named whether an option or known headings picked them
 */
record Coordinates(TextLine start, boolean headed, List<Integer> columns, boolean named) {
  private static final Set<String> AROUND_AXES =
      HeadingWords.set("coord coordinate coordinates pos position location m km mm px");
  private static final List<Set<String>> AXES =
      List.of(HeadingWords.set("x easting"), HeadingWords.set("y northing"), HeadingWords.set("z"));

  /** The coordinates of the sheet, or null if it has no numbers that could be any. */
  static @Nullable Coordinates find(
      Preview sheet, @Nullable HeadingList given, boolean isInput, Job job) {
    for (TextLine line : given == null ? List.<TextLine>of() : sheet.lines()) {
      List<Integer> columns = Objects.requireNonNull(given).in(sheet.origin(), line);
      if (!columns.isEmpty() && (!given.isByPlace() || line.last() >= Collections.max(columns))) {
        boolean swapped =
            columns.size() == 2
                && line.role(columns.get(0)) == Role.LONGITUDE
                && line.role(columns.get(1)) == Role.LATITUDE;
        boolean headed = !given.isByPlace() || !line.isNumber(columns.get(0));
        return new Coordinates(
            line, headed, swapped ? List.of(columns.get(1), columns.get(0)) : columns, true);
      }
    }
    for (TextLine line : sheet.lines()) {
      List<Integer> columns =
          line.numbers() > 0 ? List.of() : knownIn(sheet.origin(), line, job.skips());
      if (!columns.isEmpty()) {
        return new Coordinates(line, true, columns, true);
      }
    }
    return given == null ? numbersAlone(sheet, isInput, job) : null;
  }

  private static List<Integer> knownIn(Origin origin, TextLine line, Skips skips) {
    List<Integer> latitudes = line.columnsWith(Role.LATITUDE);
    List<Integer> longitudes = line.columnsWith(Role.LONGITUDE);
    List<List<Integer>> axes = new ArrayList<>(List.of(latitudes, longitudes));
    if (latitudes.isEmpty() || longitudes.isEmpty()) {
      axes.clear();
      AXES.forEach(axis -> axes.add(columnsOf(line, axis)));
    }
    axes.forEach(axis -> axis.removeIf(column -> skips.has(line.text(column))));
    if (axes.get(0).isEmpty() || axes.get(1).isEmpty()) {
      return List.of();
    }
    List<Integer> columns =
        axes.stream().filter(axis -> !axis.isEmpty()).map(axis -> axis.get(0)).toList();
    if (axes.stream().anyMatch(axis -> axis.size() > 1)) {
      throw origin.fault(
          line.number(),
          "there are several sets of coordinates; name one, as in --coordinates "
              + Advice.headings(columns.stream().map(line::text).toList()));
    }
    return columns;
  }

  private static List<Integer> columnsOf(TextLine line, Set<String> axis) {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column <= line.last(); column++) {
      List<String> words = HeadingWords.of(line.text(column));
      words.removeAll(AROUND_AXES);
      if (words.size() == 1 && axis.contains(words.get(0))) {
        columns.add(column);
      }
    }
    return columns;
  }

  private static @Nullable Coordinates numbersAlone(Preview sheet, boolean isInput, Job job) {
    TextLine widest = sheet.headings();
    // A shorter line of numbers above is a bad point, not a title.
    TextLine top =
        sheet.lines().stream()
            .filter(line -> line.equals(widest) || line.numbers() > (widest == null ? 0 : 1))
            .findFirst()
            .orElse(null);
    if (top == null) {
      return null;
    }
    LabelSides given = job.options().labels();
    LabelSides labels = isInput ? given : null;
    boolean headed = labels != null ? labels.columns() : isHeadings(sheet, top, given);
    List<Profile> numeric =
        new ArrayList<>(Profile.of(headed ? top : null, ListLines.body(sheet, top, headed)));
    numeric.removeIf(column -> column.texts().isEmpty());
    if (!numeric.isEmpty()
        && (labels != null ? labels.rows() : headed && isCorner(numeric.get(0).heading()))) {
      numeric.remove(0);
    }
    numeric.removeIf(
        column ->
            !column.isNumeric()
                || column.role() == Role.IDENTIFIER
                || column.role().isMost()
                || column.role() == Role.MAX
                || column.role() == Role.MIN
                || column.role() == Role.LEAST
                || job.skips().has(column.heading()));
    if (numeric.isEmpty()) {
      return null;
    }
    List<String> stems =
        numeric.stream().map(column -> column.heading().replaceAll("\\d+", "")).distinct().toList();
    if (stems.size() > 1 && numeric.size() > 2) {
      throw sheet
          .origin()
          .fault(
              top.number(),
              "it is not clear which columns are coordinates; name them, as in --coordinates "
                  + Advice.headings(numeric.stream().map(Profile::heading).toList()));
    }
    return new Coordinates(top, headed, numeric.stream().map(Profile::column).toList(), false);
  }

  private static boolean isCorner(String heading) {
    return heading.isEmpty()
        || Vocabulary.isCorner(heading)
        || Role.of(heading) == Role.PERHAPS_IDENTIFIER;
  }

  /** Words, or the 0, 1, 2 with which pandas heads the columns of an array. */
  private static boolean isHeadings(Preview sheet, TextLine top, @Nullable LabelSides given) {
    if (top.numbers() == 0) {
      return true;
    }
    List<String> cells = top.texts().subList(top.first(), top.last() + 1);
    boolean counts =
        cells.size() > 1
            && cells.equals(IntStream.range(0, cells.size()).mapToObj(Integer::toString).toList());
    List<TextLine> below = sheet.below(top);
    if (!counts || below.isEmpty()) {
      return false;
    }
    if (below.get(0).first() < top.first()) {
      return true;
    }
    if (given != null) {
      return given.columns();
    }
    if (cells.size() > 2
        || Profile.of(null, below).stream()
            .anyMatch(column -> column.isNumeric() && !column.isWhole())) {
      throw sheet
          .origin()
          .fault(
              top.number(),
              "this line may be headings or a point; give --labels columns for headings, or --labels none");
    }
    return false;
  }

  boolean isGeographic() {
    return headed
        && columns.size() == 2
        && start.role(columns.get(0)) == Role.LATITUDE
        && start.role(columns.get(1)) == Role.LONGITUDE;
  }

  /** The headings, or else the numbers from 1. */
  List<String> axes() {
    return IntStream.range(0, columns.size())
        .mapToObj(i -> headed ? start.text(columns.get(i)) : Integer.toString(i + 1))
        .toList();
  }
}
