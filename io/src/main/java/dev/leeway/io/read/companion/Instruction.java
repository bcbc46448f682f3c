package dev.leeway.io.read.companion;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A change that stands in the place of a new cost. It starts with a word, since any number there,
 * even +10 or 10%, is the new cost itself.
 *
 * @param argument what follows the word, without a percent sign
 */
record Instruction(Verb verb, String argument, boolean percent) {
  private static final Pattern FORM =
      Pattern.compile("(?is)(up|down|capacity|drop|add)(?![a-z])\\h*+(?:by\\h++)?+(.*)");

  private static final Pattern WITH_NUMBER =
      Pattern.compile("(?i)([,;|\\t]).*\\1[ \"]*+(up|down|capacity) (by )?\\W*\\d");

  enum Verb {
    UP,
    DOWN,
    CAPACITY,
    DROP,
    ADD
  }

  static @Nullable Instruction parse(String text) {
    Matcher words = FORM.matcher(text);
    if (!words.matches()) {
      return null;
    }
    Verb verb = Verb.valueOf(words.group(1).toUpperCase(Locale.ROOT));
    String rest = words.group(2);
    boolean percent = rest.endsWith("%") && (verb == Verb.UP || verb == Verb.DOWN);
    return new Instruction(verb, percent ? rest.substring(0, rest.length() - 1) : rest, percent);
  }

  /** Whether a line that is not yet split into fields has an instruction with a number. */
  static boolean standsIn(String line) {
    return WITH_NUMBER.matcher(line).find();
  }

  boolean shiftsCosts() {
    return verb == Verb.UP || verb == Verb.DOWN;
  }

  String word() {
    return verb.name().toLowerCase(Locale.ROOT);
  }
}
