package dev.leeway.io.read.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Ranks in words: the cell "2nd", and the headings "Choice 2", "Second preference" and "pref2". */
public final class Ordinals {
  private static final int MOST_DIGITS = 4;
  private static final int LONGEST_CELL = 30;
  private static final Pattern TOP = Pattern.compile("(?i)\\btop choice\\b");
  private static final Pattern TOP_FEW = Pattern.compile("(?i)\\btop \\d+");
  private static final Set<String> ENDINGS = HeadingWords.set("st nd rd th er ere re eme ieme º ª");
  private static final Set<String> CHOICES =
      HeadingWords.set(
          "choice choices preference preferences pref prefs wish wishes wahl wunsch wunsche"
              + " praferenz choix voeu vœu voeux vœux opcion preferencia eleccion opcao escolha scelta"
              + " preferenza keuze voorkeur wybor выбор 志愿 希望");
  private static final Set<String> PERHAPS_CHOICES =
      HeadingWords.set(
          "option options rank ranking ranked priority prio prioritat pick picks favourite favorite");
  private static final List<Set<String>> NAMES =
      Stream.of(
              "first erste erster erst premier premiere primera primeira prima eerste первыи",
              "second zweite zweiter zweit deuxieme seconde segunda seconda tweede второи",
              "third dritte dritter dritt troisieme tercera terceira terza derde третии",
              "fourth vierte vierter viert quatrieme cuarta quarta vierde",
              "fifth funfte funfter funft cinquieme quinta vijfde",
              "sixth sechste",
              "seventh",
              "eighth",
              "ninth",
              "tenth")
          .map(HeadingWords::set)
          .toList();

  private Ordinals() {}

  /** The rank that a cell such as "2nd", "Second" or "2nd choice" holds; 0 if it is none. */
  public static int ofCell(String text) {
    // Most texts are labels, and a number at the end, as in "Van 7", rules out all but "Choice 7".
    boolean numbered = !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
    if (text.length() > LONGEST_CELL || (numbered && !CHOICES.contains(leadingLetters(text)))) {
      return 0;
    }
    List<String> words = words(text);
    boolean named = words.removeIf(CHOICES::contains);
    if (words.size() == 2 && ENDINGS.contains(words.get(1))) {
      return number(words.get(0));
    }
    return words.size() != 1 ? 0 : Math.max(name(words.get(0)), named ? number(words.get(0)) : 0);
  }

  /** The rank that a heading mentions; 0 if none. Brackets at its end outweigh a long question. */
  public static int ofHeading(String heading) {
    int bracket = heading.lastIndexOf('[');
    List<String> words = words(bracket < 0 ? heading : heading.substring(bracket));
    int plain = 0;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (name(word) > 0) {
        return name(word);
      }
      if (number(word) > 0 && i + 1 < words.size() && ENDINGS.contains(words.get(i + 1))) {
        return number(word);
      }
      boolean besideChoice =
          i > 0 && (CHOICES.contains(words.get(i - 1)) || words.get(i - 1).equals("#"));
      if (besideChoice && number(word) > 0) {
        return number(word);
      }
      plain = number(word) > 0 ? number(word) : plain;
    }
    return plain;
  }

  /** As "Choice 0", where a program counts from there. */
  public static boolean isZeroth(String heading) {
    return mentionsChoice(heading) && words(heading).contains("0");
  }

  /** As "Choice" or "Your preferences". */
  public static boolean mentionsChoice(String heading) {
    return HeadingWords.anyIn(words(heading), CHOICES);
  }

  /** As "Option" or "Rank", which also head columns of costs. */
  public static boolean hintsAtChoice(String heading) {
    return HeadingWords.anyIn(words(heading), PERHAPS_CHOICES);
  }

  /** The words, with German compounds such as "Erstwunsch" taken apart. */
  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    // "Top choice" is the first, but "Top 3 choices" has no rank.
    String plain = TOP_FEW.matcher(TOP.matcher(text).replaceAll("first choice")).replaceAll("");
    for (String word : HeadingWords.of(plain)) {
      int cut = Math.max(word.lastIndexOf("wunsch"), word.lastIndexOf("wahl"));
      if (cut > 0 && name(word.substring(0, cut)) > 0) {
        words.add(word.substring(0, cut));
        words.add(word.substring(cut));
      } else {
        words.add(word);
      }
    }
    return words;
  }

  private static String leadingLetters(String text) {
    int end = 0;
    while (end < text.length() && Character.isLetter(text.charAt(end))) {
      end++;
    }
    return text.substring(0, end).toLowerCase(Locale.ROOT);
  }

  private static int name(String word) {
    for (int i = 0; i < NAMES.size(); i++) {
      if (NAMES.get(i).contains(word)) {
        return i + 1;
      }
    }
    return 0;
  }

  private static int number(String word) {
    return word.length() <= MOST_DIGITS && Character.isDigit(word.charAt(0))
        ? Integer.parseInt(word)
        : 0;
  }
}
