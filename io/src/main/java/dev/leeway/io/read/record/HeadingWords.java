package dev.leeway.io.read.record;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The words of a heading, in lower case and without accents: "maxSeats2" is max, seats, 2. */
public final class HeadingWords {
  private static final int LONGEST = 300;

  private HeadingWords() {}

  public static List<String> of(String text) {
    String plain =
        Normalizer.normalize(
            text.substring(0, Math.min(text.length(), LONGEST)), Normalizer.Form.NFD);
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    char last = ' ';
    for (int i = 0; i <= plain.length(); i++) {
      char c = i < plain.length() ? plain.charAt(i) : ' ';
      if (Character.getType(c) == Character.NON_SPACING_MARK) {
        continue;
      }
      boolean inWord = Character.isLetterOrDigit(c) || c == '#';
      boolean starts =
          Character.isDigit(c) != Character.isDigit(last)
              || (Character.isUpperCase(c) && Character.isLowerCase(last));
      if ((!inWord || starts) && word.length() > 0) {
        words.add(word.toString().toLowerCase(Locale.ROOT));
        word.setLength(0);
      }
      if (inWord) {
        word.append(c);
      }
      last = c;
    }
    return words;
  }

  /** The words of a list that spaces separate. */
  public static Set<String> set(String words) {
    return Set.copyOf(List.of(words.split(" ")));
  }

  public static boolean anyIn(List<String> words, Set<String> known) {
    return !Collections.disjoint(known, words);
  }
}
