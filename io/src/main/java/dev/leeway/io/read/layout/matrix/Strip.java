package dev.leeway.io.read.layout.matrix;

import dev.leeway.io.read.record.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Part of a row or of a column that may be labels, and what speaks for or against that. */
final class Strip {
  private final List<Row> rows;
  private final int column;
  private final boolean across;
  final int size;
  int blanks;
  int marks;
  int texts;
  int numbers;

  private Strip(List<Row> rows, int column, int size, boolean across) {
    this.rows = rows;
    this.column = column;
    this.size = size;
    this.across = across;
    for (int i = 0; i < size; i++) {
      switch (row(i).kind(column(i))) {
        case Kind.BLANK -> blanks++;
        case Kind.MARK -> marks++;
        case Kind.TEXT -> texts++;
        default -> numbers++;
      }
    }
  }

  static Strip across(Row row, int from, int to) {
    return new Strip(List.of(row), from, Math.max(0, to - from + 1), true);
  }

  static Strip down(List<Row> rows, int column) {
    return new Strip(rows, column, rows.size(), false);
  }

  private Row row(int i) {
    return rows.get(across ? 0 : i);
  }

  private int column(int i) {
    return across ? column + i : column;
  }

  String text(int i) {
    return row(i).text(column(i));
  }

  double value(int i) {
    return row(i).isNumber(column(i)) ? row(i).values[column(i)] : 0;
  }

  /** Cells of text that do not look like mistyped numbers, counted up to two. */
  int words() {
    int words = 0;
    for (int i = 0; i < size && words < Math.min(2, texts); i++) {
      words += row(i).isWord(column(i)) ? 1 : 0;
    }
    return words;
  }

  /** Whether the cells are names. A stray text among numbers is a typo, not a name. */
  boolean isNames() {
    return texts > numbers && (words() > 0 || (numbers == 0 && texts > 1));
  }

  boolean isDistinct() {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < size; i++) {
      if (text(i).isEmpty() || !seen.add(text(i))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the cells are different marks that could be names, as X and M. */
  boolean isLetters() {
    for (int i = 0; i < size && marks == size; i++) {
      if (!Character.isUpperCase(text(i).charAt(0))) {
        return false;
      }
    }
    return marks == size && size > 0 && isDistinct();
  }

  /** How many cells at the start are numbers; a last one may be blank, or text such as "Total". */
  private int leadingNumbers() {
    boolean lastIsOther =
        size > 2
            && (row(size - 1).isWord(column(size - 1))
                || (size > 3 && row(size - 1).isBlank(column(size - 1))));
    int count = lastIsOther ? size - 1 : size;
    for (int i = 0; i < count; i++) {
      if (!row(i).isNumber(column(i)) || row(i).kind(column(i)) == Kind.WORD) {
        return 0;
      }
    }
    return count;
  }

  boolean isIncreasing() {
    int count = leadingNumbers();
    for (int i = 1; i < count; i++) {
      if (value(i) <= value(i - 1)) {
        return false;
      }
    }
    return count > 0;
  }

  /** Whether the cells are whole numbers, none negative. */
  boolean isWhole() {
    int count = leadingNumbers();
    for (int i = 0; i < count; i++) {
      if (value(i) < 0 || value(i) != Math.rint(value(i))) {
        return false;
      }
    }
    return count > 0;
  }

  /** Whether the cells count up by one. */
  boolean isCounting() {
    int count = leadingNumbers();
    return isIncreasing() && isWhole() && value(count - 1) - value(0) == count - 1;
  }

  /** Whether the cells are 1, 2, 3 or 0, 1, 2 and so on. */
  boolean isNumbering() {
    return isCounting() && value(0) <= 1;
  }

  /** Whether the cells are 1, 2, 3 and so on in any order. */
  boolean isShuffledNumbering() {
    for (int i = 0; i < size; i++) {
      if (value(i) > size) {
        return false;
      }
    }
    return isIdentifiers();
  }

  /** Whether the two hold the same different numbers, as two people's ranks do. */
  boolean isPermutationOf(Strip other) {
    return size == other.size
        && isIdentifiers()
        && other.isIdentifiers()
        && values().equals(other.values());
  }

  private Set<Double> values() {
    return IntStream.range(0, leadingNumbers()).mapToObj(this::value).collect(Collectors.toSet());
  }

  boolean lacks(String text) {
    for (int i = 0; i < size; i++) {
      if (text(i).equalsIgnoreCase(text)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the cells could be numbers that identify something. */
  boolean isIdentifiers() {
    return isWhole() && isDistinct();
  }
}
