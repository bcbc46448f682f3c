package dev.leeway.io.read.layout.matrix;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.InputException;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Role;
import dev.leeway.io.read.record.Vocabulary;
import java.util.List;

/** Decides whether a table's first row and first column are labels or costs. */
final class LabelGuess {
  private final Origin origin;
  private final Row top;
  private final List<Row> rest;
  private final int left;
  private final int right;
  private final Strip across;
  private final Strip down;
  private final String corner;
  private boolean sure = true;

  /** A guess about a table whose first row, headings or not, is {@code top}. */
  LabelGuess(Origin origin, Row top, List<Row> rest, int left, int right) {
    this.origin = origin;
    this.top = top;
    this.rest = rest;
    this.left = left;
    this.right = right;
    across = Strip.across(top, left + 1, right);
    down = Strip.down(rest, left);
    corner = top.text(left);
  }

  /** Whether the last answer was plain to see, so that it needs no note. */
  boolean isSure() {
    return sure;
  }

  /** The labels of a table whose first row is known to be headings. */
  LabelSides underHeadings() {
    if (across.size == 0) {
      return LabelSides.COLUMNS;
    }
    if (corner.isEmpty() || down.isNames() || (down.texts > 0 && Vocabulary.isCorner(corner))) {
      return LabelSides.BOTH;
    }
    return LabelSides.of(areLabels(down, across, "column"), true);
  }

  LabelSides guess() {
    if (rest.isEmpty()) {
      sure = !top.isText(left);
      return LabelSides.of(top.isWord(left) && across.size > 0, false);
    }
    if (across.size == 0) {
      return LabelSides.NONE;
    }
    if (across.isNames() && across.numbers + across.marks == 0 && across.words() > 0) {
      return underHeadings();
    }
    boolean namesBelow = down.isNames() && !(top.isNumber(left) && down.texts == down.numbers + 1);
    if (namesBelow || (top.isWord(left) && down.numbers == 0 && down.blanks < down.size)) {
      sure = corner.isEmpty() || (down.words() > 0 && top.isText(left));
      boolean headed = corner.isEmpty() || (top.isText(left) && areLabels(across, down, "row"));
      return LabelSides.of(true, headed);
    }
    if (corner.isEmpty()) {
      return underBlankCorner();
    }
    boolean lettersAcross = Strip.across(top, left, right).isLetters();
    boolean lettersDown = down.isLetters() && top.kind(left) == Kind.MARK && down.lacks(corner);
    if (lettersAcross || lettersDown) {
      sure = false;
      return LabelSides.of(lettersDown, lettersAcross);
    }
    if (top.isWord(left) && (Vocabulary.isCorner(corner) || areIdentifiers())) {
      sure = corner.indexOf('\\') > 0;
      return LabelSides.BOTH;
    }
    sure =
        !(looksNumbered(Strip.across(top, left, right))
            || looksNumbered(across)
            || looksNumbered(down));
    return LabelSides.NONE;
  }

  private static boolean looksNumbered(Strip strip) {
    return strip.size > 2 && strip.isNumbering();
  }

  /** Numbers down and across that could be names, under a corner that is no known word. */
  private boolean areIdentifiers() {
    return (across.isNumbering() && down.isNumbering())
        || (across.isIdentifiers()
            && down.isIdentifiers()
            && across.isIncreasing()
            && down.isIncreasing());
  }

  /**
   * Whether the numbers on one side are labels, given that the other side has names. The corner
   * then either names these numbers or is the first of the other side's names.
   */
  private boolean areLabels(Strip numbers, Strip names, String side) {
    if (numbers.blanks == numbers.size) {
      return false;
    }
    boolean distinct = numbers.isDistinct();
    if (side.equals("column")
        && distinct
        && Role.of(corner) == Role.IDENTIFIER
        && !Vocabulary.isCorner(corner)) {
      sure = false;
      return true;
    }
    if (Vocabulary.isCorner(corner) && !resembles(corner, names)) {
      sure = numbers.isNumbering();
      boolean plausible = distinct || (numbers.isWhole() && side.equals("column"));
      boolean ordinary =
          numbers.numbers == numbers.size
              && !numbers.isIncreasing()
              && !numbers.isShuffledNumbering()
              && !towersOverCosts(numbers);
      if (plausible && ordinary && !Vocabulary.isIdentifier(corner)) {
        // "Driver" may as well be the first of the names.
        throw ambiguous(side);
      }
      return plausible;
    }
    if (resembles(corner, names)) {
      sure &= !numbers.isCounting() || numbers.size < 2;
      return false;
    }
    int fewest = numbers.isNumbering() && side.equals("row") ? 2 : 3;
    boolean counts = numbers.isCounting() && numbers.size >= fewest;
    if (counts
        && side.equals("row")
        && numbers.size > 2
        && numbers.isPermutationOf(Strip.across(rest.get(0), left + 1, right))) {
      // In a table of ranks, somebody may well have ranked in order.
      throw ambiguous("the first row may be labels or costs", LabelSides.ROWS);
    }
    if (counts && !otherLinesCount(side)) {
      sure = false;
      return true;
    }
    if (numbers.isLetters()) {
      sure = false;
      return true;
    }
    if (distinct && numbers.isWhole() && numbers.size > 1 && towersOverCosts(numbers)) {
      throw ambiguous(side);
    }
    sure &= !(distinct && numbers.isWhole() && numbers.isIncreasing()) && side.equals("column");
    return false;
  }

  /** In "Ann,1,2,3" above "Bob,4,5,6" the first row is no more special than the second. */
  private boolean otherLinesCount(String side) {
    Strip next =
        side.equals("row")
            ? Strip.across(rest.get(0), left + 1, right)
            : Strip.down(rest, left + 1);
    return next.isCounting();
  }

  /** Whether the corner is built like the names beside it, as W1 beside W2 or A beside B. */
  private static boolean resembles(String corner, Strip names) {
    String name = names.text(0);
    if (corner.length() == 1 || name.isEmpty()) {
      return name.length() == 1 && Character.isLetter(corner.charAt(0));
    }
    String[] ours = withoutDigits(corner).split(" ", -1);
    String[] theirs = withoutDigits(name).split(" ", -1);
    boolean sameStart = ours[0].equals(theirs[0]);
    boolean sameEnd = ours[ours.length - 1].equals(theirs[theirs.length - 1]);
    return ours.length == theirs.length && (sameStart || sameEnd);
  }

  private static String withoutDigits(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.isDigit(chars[i]) ? '0' : chars[i];
    }
    return new String(chars);
  }

  /** As years or staff numbers do: alike, and each far above every other number. */
  private boolean towersOverCosts(Strip numbers) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int i = 0; i < numbers.numbers; i++) {
      least = Math.min(least, numbers.value(i));
      most = Math.max(most, numbers.value(i));
    }
    for (Row row : rest) {
      for (int column = left + 1; column <= right; column++) {
        if (row.isNumber(column) && 2 * row.values[column] >= least) {
          return false;
        }
      }
    }
    return least >= 100;
  }

  /** Numbers all round: the blank is the corner of the labels, or one forbidden cell. */
  private LabelSides underBlankCorner() {
    if (across.blanks == 0 && across.numbers == 0 && across.isDistinct()) {
      sure = across.isLetters() && down.isLetters();
      if (across.texts > 0 || across.isLetters()) {
        return LabelSides.BOTH;
      }
    }
    sure = false;
    if (across.blanks + down.blanks > 0 || across.marks + down.marks > 0) {
      return LabelSides.NONE;
    }
    boolean numbered = across.isNumbering() && down.isNumbering();
    if (hasBlankDiagonal()) {
      boolean counting =
          across.isCounting() && down.isCounting() && across.value(0) == down.value(0);
      if (counting && across.size == 2) {
        throw ambiguous(
            "the blank corner may start the labels or a blank diagonal", LabelSides.NONE);
      }
      return counting && across.size > 2 ? LabelSides.BOTH : LabelSides.NONE;
    }
    if (across.texts + down.texts > 0 && !(across.isIncreasing() && down.isIncreasing())) {
      return across.words() + down.words() > 0 && across.isDistinct()
          ? LabelSides.BOTH
          : LabelSides.NONE;
    }
    if (numbered || (across.isIncreasing() && down.isIncreasing())) {
      sure = numbered && across.size + down.size > 3;
      return LabelSides.BOTH;
    }
    if (across.isIdentifiers()
        && down.isIdentifiers()
        && towersOverCosts(across)
        && towersOverCosts(down)) {
      return LabelSides.BOTH;
    }
    if (!across.isWhole() || !down.isWhole()) {
      return LabelSides.NONE;
    }
    throw ambiguous(
        "the blank corner may start the labels or be a forbidden cell", LabelSides.NONE);
  }

  private boolean hasBlankDiagonal() {
    for (int i = 0; i < Math.min(rest.size(), across.size); i++) {
      if (rest.get(i).kind(left + 1 + i) != Kind.BLANK) {
        return false;
      }
    }
    return true;
  }

  private InputException ambiguous(String side) {
    return ambiguous(
        "the first " + side + " may be labels or costs",
        side.equals("row") ? LabelSides.ROWS : LabelSides.COLUMNS);
  }

  private InputException ambiguous(String cause, LabelSides ifCosts) {
    String start = corner.isEmpty() ? "" : "after " + quote(corner) + ", ";
    return origin.fault(
        top.line,
        left,
        start
            + cause
            + "; say which with --labels both for labels, or "
            + ifCosts.option()
            + " for costs");
  }
}
