package dev.leeway.io.read.layout.sheet;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.read.record.CellValues;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Role;
import dev.leeway.io.read.record.TextLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What one column holds in the first lines below its heading. */
public final class Profile {
  private final int column;
  private final String heading;
  private final Role role;
  private final List<String> texts = new ArrayList<>();
  private final int lines;
  private int numbers;
  private int wholes;
  private int words;

  private Profile(@Nullable TextLine headings, List<TextLine> body, int column) {
    this.column = column;
    heading = headings == null ? "" : headings.text(column);
    role = Role.of(heading);
    lines = body.size();
    for (TextLine line : body) {
      if (!line.isBlank(column)) {
        texts.add(line.text(column));
        numbers += line.isNumber(column) ? 1 : 0;
        wholes +=
            line.isNumber(column) && line.value(column) == Math.rint(line.value(column)) ? 1 : 0;
        words += line.isText(column) ? 1 : 0;
      }
    }
  }

  /** A profile for each column, from the first. Lines of one cell are taken for notes. */
  public static List<Profile> of(@Nullable TextLine headings, List<TextLine> below) {
    boolean narrow = below.stream().allMatch(line -> line.filled() == 1);
    List<TextLine> body = below.stream().filter(line -> narrow || line.filled() > 1).toList();
    int last = headings == null ? -1 : headings.last();
    for (TextLine line : body) {
      last = Math.max(last, line.last());
    }
    List<Profile> profiles = new ArrayList<>();
    for (int column = 0; column <= last; column++) {
      profiles.add(new Profile(headings, body, column));
    }
    return profiles;
  }

  public int column() {
    return column;
  }

  public String heading() {
    return heading;
  }

  public Role role() {
    return role;
  }

  /** The cells that are not blank. */
  public List<String> texts() {
    return Collections.unmodifiableList(texts);
  }

  public int numbers() {
    return numbers;
  }

  public boolean isNumeric() {
    return numbers > 0 && numbers >= words;
  }

  public boolean isWhole() {
    return wholes > 0 && wholes == texts.size();
  }

  public boolean isWords() {
    return words > numbers;
  }

  /** Whether its cells are ratings, ranks, durations or words that {@code --value} names. */
  boolean holdsSpelledCosts(CellValues values) {
    return isWords() && mostly(text -> values.parse(text) != Kind.TEXT || Ratings.isKnown(text));
  }

  boolean isMostlyFilled() {
    return !texts.isEmpty() && 2 * texts.size() >= lines;
  }

  int distinct() {
    return new HashSet<>(texts).size();
  }

  /** Whether at least four in five of the cells pass the test. */
  public boolean mostly(Predicate<String> test) {
    return !texts.isEmpty() && 5 * texts.stream().filter(test).count() >= 4L * texts.size();
  }

  /** As a message names it. */
  public String name() {
    return heading.isEmpty() ? Integer.toString(column + 1) : quote(heading);
  }

  /** As "the column A" or "the columns A, B". */
  public static String names(List<Profile> columns) {
    String listed = columns.stream().limit(12).map(Profile::name).collect(Collectors.joining(", "));
    return (columns.size() == 1 ? "the column " : "the columns ")
        + listed
        + (columns.size() > 12 ? " and more" : "");
  }
}
