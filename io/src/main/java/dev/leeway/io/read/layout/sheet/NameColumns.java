package dev.leeway.io.read.layout.sheet;

import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.HeadingWords;
import dev.leeway.io.read.record.Role;
import dev.leeway.io.read.record.Vocabulary;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Picks the column that names each line of a list, among its times, addresses and other facts. */
public final class NameColumns {
  private static final Set<String> NAMES =
      HeadingWords.set("name names nom nombre nome naam namn navn имя фио 姓名 氏名");
  private static final Set<String> GIVEN =
      HeadingWords.set("first given firstname forename vorname prenom voornaam");
  private static final Set<String> FAMILY =
      HeadingWords.set(
          "last family lastname surname nachname apellido apellidos achternaam cognome фамилия");
  private static final Set<String> OTHERS =
      HeadingWords.set(
          "supervisor teacher tutor advisor parent guardian partner friend manager school class project recipient");

  private NameColumns() {}

  /**
   * The column of names, or the two of given and family names; empty if there is none.
   *
   * @param firstValue the first column of choices or coordinates, before which names usually stand
   */
  public static List<Profile> among(List<Profile> columns, int firstValue) {
    Profile best = null;
    int most = 0;
    for (Profile column : columns) {
      int score = score(column, firstValue);
      if (score > most) {
        best = column;
        most = score;
      }
    }
    Profile family = withWord(columns, FAMILY, null);
    Profile given = family == null ? null : withWord(columns, GIVEN, family);
    given = given != null || family == null ? given : withWord(columns, NAMES, family);
    if (family != null && given != null) {
      return List.of(given, family);
    }
    Profile onlyGiven = withWord(columns, GIVEN, null);
    Profile other = onlyGiven == null ? null : withWord(columns, NAMES, onlyGiven);
    if (onlyGiven != null && other != null) {
      return List.of(onlyGiven, other);
    }
    return best == null ? List.of() : List.of(best);
  }

  /** The name that a record has in these columns. */
  public static String of(Fields fields, List<Profile> columns) {
    StringJoiner name = new StringJoiner(" ");
    for (Profile column : columns) {
      if (!fields.isBlank(column.column())) {
        name.add(fields.text(column.column()));
      }
    }
    return name.toString();
  }

  private static @Nullable Profile withWord(
      List<Profile> columns, Set<String> known, @Nullable Profile except) {
    for (Profile column : columns) {
      List<String> words = HeadingWords.of(column.heading());
      boolean aboutName = words.size() == 1 || HeadingWords.anyIn(words, NAMES);
      if (!column.equals(except)
          && column.isWords()
          && aboutName
          && HeadingWords.anyIn(words, known)
          && !HeadingWords.anyIn(words, OTHERS)) {
        return column;
      }
    }
    return null;
  }

  private static int score(Profile column, int firstValue) {
    int filled = column.texts().size();
    if (!column.isMostlyFilled()
        || 2 * column.distinct() < filled
        || FormColumns.holdsTimes(column)) {
      return 0;
    }
    List<String> words = HeadingWords.of(column.heading());
    boolean before = column.column() < firstValue;
    int score;
    if (HeadingWords.anyIn(words, OTHERS) && column.column() > 0) {
      score = 1;
    } else if (HeadingWords.anyIn(words, NAMES)) {
      score = 14;
    } else if (column.role() == Role.IDENTIFIER || column.role() == Role.PERHAPS_IDENTIFIER) {
      score = words.size() > 1 || column.isWords() ? 7 : 2;
    } else if (Vocabulary.isCorner(column.heading())) {
      score = 9;
    } else if (FormColumns.holdsAddresses(column)) {
      score = 6;
    } else if (column.role() == Role.ATTRIBUTE
        && before
        && (column.isWords() || column.column() == 0)) {
      score = 3;
    } else if (column.role() != Role.NONE && column.role() != Role.PERHAPS_CAPACITY) {
      score = 0;
    } else if (column.isNumeric()) {
      score = column.column() == 0 && column.isWhole() ? 2 : 0;
    } else {
      score = before ? 8 : 1;
    }
    // A few may have answered twice, but a column with many repeats names groups.
    return 5 * column.distinct() < 4 * filled ? (score + 1) / 2 : score;
  }
}
