package dev.leeway.io;

import static dev.leeway.io.InputException.quote;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds typed labels: exactly, or else in any letter case and with stray spaces. One thread. */
public final class LabelFinder {
  private static final int AMBIGUOUS = -1;
  private static final int LONGEST_COMPARED = 64;
  private static final int MOST_LISTED = 8;

  private final Labels labels;
  private final String noun;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> folded = new HashMap<>();

  /** A finder whose messages call each label a {@code noun}, such as "row". */
  public LabelFinder(Labels labels, String noun) {
    this.labels = labels;
    this.noun = noun;
    for (int i = 0; !labels.isNumbered() && i < labels.size(); i++) {
      exact.put(labels.get(i), i);
    }
  }

  /** The index of the label, or an {@link InputException} that suggests the nearest one. */
  public int indexOf(String typed) {
    int index = find(typed);
    if (index >= 0) {
      return index;
    }
    if (labels.isNumbered()) {
      throw new InputException(
          "there is no %s %s; the %ss have no labels and are numbered 1 to %s"
              .formatted(noun, quote(typed), noun, labels.size()));
    }
    throw index == AMBIGUOUS ? ambiguous(typed) : new InputException(whyUnknown(typed));
  }

  /** The index of the label; negative if it is unknown or ambiguous. */
  public int find(String typed) {
    if (labels.isNumbered()) {
      return numberedIndex(typed);
    }
    Integer index = exact.get(typed);
    if (index == null) {
      index = exact.get(typed.strip());
    }
    return index == null ? foldedIndex(fold(typed)) : index;
  }

  /** Whether {@link #indexOf} would find the label. */
  public boolean contains(String typed) {
    return find(typed) >= 0;
  }

  /** The form in which two spellings of one name are equal: lower case, single inner spaces. */
  public static String fold(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    boolean ascii = true;
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        gap = plain.length() > 0;
      } else {
        plain.append(gap ? " " : "").append(c);
        gap = false;
        ascii &= c < 0x80;
      }
    }
    String joined = ascii ? plain.toString() : Normalizer.normalize(plain, Normalizer.Form.NFC);
    return joined.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  /** As {@link #fold}, but with no spaces at all, and with the 7.0 of a data frame as 7. */
  public static String looseKey(String text) {
    String key = fold(text).replace(" ", "");
    boolean whole =
        key.endsWith(".0") && key.chars().filter(c -> !Character.isDigit(c)).count() == 1;
    return whole ? key.substring(0, key.length() - 2) : key;
  }

  private int foldedIndex(String key) {
    if (folded.isEmpty()) {
      for (int i = 0; i < labels.size(); i++) {
        String name = fold(labels.get(i));
        folded.put(name, folded.containsKey(name) ? AMBIGUOUS : i);
      }
    }
    return folded.getOrDefault(key, Integer.MIN_VALUE);
  }

  private int numberedIndex(String typed) {
    String digits = fold(typed);
    long number = 0;
    for (int i = 0; i < digits.length() && number >= 0 && number <= labels.size(); i++) {
      int digit = digits.charAt(i) - '0';
      number = digit < 0 || digit > 9 ? -1 : number * 10 + digit;
    }
    return number < 1 || number > labels.size() ? Integer.MIN_VALUE : (int) number - 1;
  }

  private InputException ambiguous(String typed) {
    String key = fold(typed);
    List<String> matches = new ArrayList<>();
    for (int i = 0; i < labels.size() && matches.size() < MOST_LISTED; i++) {
      if (fold(labels.get(i)).equals(key)) {
        matches.add(quote(labels.get(i)));
      }
    }
    return new InputException(
        "the %s %s could be %s; write it exactly"
            .formatted(noun, quote(typed), String.join(" or ", matches)));
  }

  /** Says that there is no such label, and suggests the nearest. */
  public String whyUnknown(String typed) {
    int nearest = nearest(typed);
    String advice = "";
    if (nearest >= 0) {
      String key = fold(typed);
      String label = quote(labels.get(nearest));
      boolean close = distance(key, nearest) <= Math.max(1, key.length() / 2);
      advice = close ? "; did you mean " + label + "?" : "; the nearest is " + label + ".";
    }
    return "there is no " + noun + " " + quote(typed) + advice;
  }

  /** The index of the label that is spelled most like this one; -1 if there are no labels. */
  public int nearest(String typed) {
    String key = fold(typed);
    int nearest = -1;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < labels.size(); i++) {
      int distance = distance(key, i);
      if (distance < least) {
        least = distance;
        nearest = i;
      }
    }
    return nearest;
  }

  private int distance(String key, int label) {
    String name = fold(labels.get(label));
    return key.length() > 2 && name.contains(key) ? 1 : editDistance(key, name);
  }

  /** Insertions, deletions, replacements and swaps of neighbours that turn one into the other. */
  private static int editDistance(String a, String b) {
    int width = Math.min(b.length(), LONGEST_COMPARED);
    int[] beforeLast = new int[width + 1];
    int[] last = new int[width + 1];
    int[] now = new int[width + 1];
    for (int j = 0; j <= width; j++) {
      last[j] = j;
    }
    for (int i = 1; i <= Math.min(a.length(), LONGEST_COMPARED); i++) {
      now[0] = i;
      for (int j = 1; j <= width; j++) {
        int replace = last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        now[j] = Math.min(replace, Math.min(last[j], now[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          now[j] = Math.min(now[j], beforeLast[j - 2] + 1);
        }
      }
      int[] spare = beforeLast;
      beforeLast = last;
      last = now;
      now = spare;
    }
    return last[width];
  }
}
