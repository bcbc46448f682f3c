package dev.leeway.io.read.layout.sheet;

import dev.leeway.Objective;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.CellValues;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Preview;
import dev.leeway.io.read.record.Range;
import dev.leeway.io.read.record.Role;
import dev.leeway.io.read.record.TextLine;
import dev.leeway.io.read.record.Vocabulary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a table of words, be they ratings or choices under unknown headings, from being searched
 * for numbers.
 */
public final class WordTables {
  private static final int LONGEST_WORD = 120;
  private static final int FEW_WORDS = 5;

  private final TextLine headings;
  private final boolean headless;
  private final List<TextLine> body;
  private final CellValues values;

  /** Each word by its folded form, and the columns in which it stands. */
  private final Map<String, String> spellings = new LinkedHashMap<>();

  private final Map<String, BitSet> columnsOf = new HashMap<>();

  private WordTables(TextLine headings, boolean headless, List<TextLine> body, CellValues values) {
    this.headless = headless;
    this.headings = headings;
    this.body = body;
    this.values = values;
  }

  public static @Nullable Finding refuse(Preview sheet, Job job) {
    TextLine headings = sheet.headings();
    if (headings == null) {
      return null;
    }
    List<TextLine> body = new ArrayList<>(sheet.below(headings));
    body.removeIf(line -> line.filled() < 2);
    if (body.stream().allMatch(line -> line.numbers() + 1 >= line.filled())) {
      return null;
    }
    boolean headless = lacksHeadings(headings, body);
    if (headless) {
      body.add(0, headings);
    }
    String cause =
        new WordTables(headings, headless, body, job.values()).cause(job.options().objective());
    return cause == null
        ? null
        : new Finding.Refusal(sheet.origin().fault(headings.number(), cause));
  }

  /**
   * Whether the first line is one of the list, as the words that it shares with the others show.
   */
  public static boolean lacksHeadings(TextLine first, List<TextLine> below) {
    if (Vocabulary.isCorner(first.text(first.first())) || first.role(first.first()) != Role.NONE) {
      return false;
    }
    Set<String> later = new HashSet<>();
    for (TextLine line : below) {
      line.texts().stream().skip(line.first() + 1L).map(LabelFinder::looseKey).forEach(later::add);
    }
    later.remove("");
    boolean sameStart = !below.isEmpty() && below.get(0).first() == first.first();
    return sameStart
        && first.texts().stream()
            .skip(first.first() + 1L)
            .map(LabelFinder::looseKey)
            .anyMatch(later::contains);
  }

  private @Nullable String cause(Objective objective) {
    int numbers = collectWords();
    List<Integer> columns = sharingColumns();
    Set<String> words = new LinkedHashSet<>();
    int cells = 0;
    int repeating = 0;
    for (TextLine line : body) {
      List<String> own =
          columns.stream()
              .map(column -> word(line, column))
              .filter(word -> !word.isEmpty())
              .toList();
      cells += own.size();
      repeating += new HashSet<>(own).size() < own.size() ? 1 : 0;
      own.forEach(word -> words.add(spellings.get(word)));
    }
    if (columns.size() < 2 || cells <= numbers) {
      return null;
    }
    // Beside Y and N, M is Maybe and no mark of a forbidden pair.
    if (spellings.containsKey("y")
        && body.stream()
            .anyMatch(line -> line.texts().stream().skip(1).anyMatch("M"::equalsIgnoreCase))) {
      words.add("M");
    }
    boolean few = words.size() <= Ratings.MOST_WORDS;
    String asRatings =
        few
            ? "give each its number, or x to forbid the pair, as in "
                + Ratings.advice(words, objective, values)
            : "";
    boolean known = 2 * words.stream().filter(Ratings::isKnown).count() >= words.size();
    if (few && (known || values.hasWords() || 2 * repeating >= body.size())) {
      return "this looks like a matrix of words, not of numbers; " + asRatings;
    }
    return "this looks like ranked choices, not a matrix; give --choices "
        + choices(columns)
        + (words.size() <= FEW_WORDS ? "; or, if the words are ratings, " + asRatings : "");
  }

  /** Returns how many of the cells after the labels are numbers. */
  private int collectWords() {
    int numbers = 0;
    int label = body.stream().mapToInt(TextLine::first).min().orElse(0);
    for (TextLine line : body) {
      for (int column = label + 1; column <= line.last(); column++) {
        String word = word(line, column);
        numbers += line.isNumber(column) ? 1 : 0;
        if (!word.isEmpty()) {
          spellings.putIfAbsent(word, line.text(column));
          columnsOf.computeIfAbsent(word, unused -> new BitSet()).set(column);
        }
      }
    }
    return numbers;
  }

  /** The columns with words that are ratings, or that other columns have too. */
  private List<Integer> sharingColumns() {
    BitSet sharing = new BitSet();
    columnsOf.forEach(
        (word, columns) -> {
          if (columns.cardinality() > 1 || Ratings.isKnown(word)) {
            sharing.or(columns);
          }
        });
    return sharing.stream()
        .filter(column -> headings.role(column) != Role.COMMENT)
        .boxed()
        .toList();
  }

  /** The folded text of a cell that is neither a cost nor a mistyped one; else empty. */
  private String word(TextLine line, int column) {
    if (!line.isText(column)) {
      return "";
    }
    String text = line.text(column);
    boolean isWord =
        text.length() <= LONGEST_WORD
            && !Vocabulary.isTypo(text)
            && !text.matches("[<>=≤≥]+")
            && values.parse(line.fields(), column, text) == Kind.TEXT;
    return isWord ? LabelFinder.fold(text) : "";
  }

  /** The run of those columns, with any beside it that are headed alike but for a number. */
  private String choices(List<Integer> columns) {
    int from = columns.get(0);
    int to = columns.get(columns.size() - 1);
    while (from > 1 && continuesRun(from - 1, from)) {
      from--;
    }
    while (to < headings.last() && continuesRun(to + 1, to)) {
      to++;
    }

    if (headless || headings.isBlank(from) || headings.isBlank(to)) {
      return "column:" + Range.columnName(from) + "..column:" + Range.columnName(to);
    }
    return Advice.headings(List.of(headings.text(from) + ".." + headings.text(to)));
  }

  private boolean continuesRun(int one, int other) {
    if (headless) {
      return headings.isText(one);
    }
    return !headings.isBlank(one)
        && headings
            .text(one)
            .replaceAll("\\d+", "0")
            .equals(headings.text(other).replaceAll("\\d+", "0"));
  }
}
