package dev.leeway.io.read.layout.sheet;

import dev.leeway.Objective;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.CellValues;
import dev.leeway.io.read.record.HeadingWords;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The words that people rate with, and the {@code --value} options that would give them numbers.
 */
public final class Ratings {
  /** More different words than this are names, not ratings. */
  public static final int MOST_WORDS = 12;

  private static final int UNKNOWN = 1;
  private static final int REFUSED = 4;

  /** From the best to the one that forbids. */
  private static final List<Set<String>> GRADES =
      Stream.of(
              "preferred prefer eager ideal love excellent best high expert",
              "yes y true available ok okay good willing like ja oui si sí sim да ✓ ✔ ✅ medium",
              "maybe perhaps ifneedbe ifneeded ifnecessary inapinch neutral fair vielleicht peut-être quizás",
              "low poor dislike reluctant rathernot prefernot",
              "no n false conflict unavailable notavailable never cannot can't busy notwilling nein non não нет ✗ ✘ ❌")
          .map(HeadingWords::set)
          .toList();

  private Ratings() {}

  static boolean isKnown(String word) {
    return gradeOf(word) >= 0;
  }

  /** One option for each word, with known words in their order from best to worst. */
  public static String advice(Collection<String> words, Objective objective, CellValues given) {
    List<String> sorted = new ArrayList<>(words);
    sorted.sort(
        Comparator.comparingInt(word -> isKnown(word) ? 2 * gradeOf(word) : 2 * UNKNOWN + 1));
    long allowed = sorted.stream().filter(word -> gradeOf(word) != REFUSED).count();
    // They come after the words that already have a number.
    long worstCost = (long) given.ofWords().max().orElse(0);
    long worstGain = (long) given.ofWords().min().orElse(allowed + 1.0);
    StringJoiner options = new StringJoiner(" ");
    for (int i = 0; i < sorted.size(); i++) {
      long number = objective == Objective.MAXIMIZE ? worstGain - 1 - i : worstCost + 1 + i;
      options.add(option(sorted.get(i), i < allowed ? Long.toString(number) : "x"));
    }
    return options.toString();
  }

  /** One option for each word, which forbids it: among numbers, no other can be guessed. */
  public static String forbid(Collection<String> words) {
    return words.stream().map(word -> option(word, "x")).collect(Collectors.joining(" "));
  }

  private static String option(String word, String number) {
    return "--value " + Advice.word(word.replaceAll("\\s+", " ") + "=" + number);
  }

  private static int gradeOf(String word) {
    String key = LabelFinder.looseKey(word);
    for (int grade = 0; grade < GRADES.size(); grade++) {
      if (GRADES.get(grade).contains(key)) {
        return grade;
      }
    }
    return -1;
  }
}
