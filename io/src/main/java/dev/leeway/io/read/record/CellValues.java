package dev.leeway.io.read.record;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.read.option.ReadOptions;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * The costs that are not written as numbers: ranks, durations, and whatever {@code --value} gives a
 * meaning. For one thread.
 */
public final class CellValues {
  private static final Pattern DURATION =
      Pattern.compile("(?:(\\d{1,6}):([0-5]\\d)|(\\d{1,6})):([0-5]\\d)(?:[.,](\\d{1,6}))?");
  private static final int MOST_REMEMBERED = 1000;

  private final Map<String, Double> words = new HashMap<>();
  private final Map<Double, Double> numbers = new HashMap<>();

  /** The options that no cell has matched yet, by their key in one of the maps. */
  private final Map<Object, String> unused = new LinkedHashMap<>();

  private final Map<String, Integer> ranks = new HashMap<>();
  private double error;
  private double value;

  public CellValues(ReadOptions options) {
    CellParser parser = new CellParser();
    for (String given : options.values()) {
      int equals = given.lastIndexOf('=');
      int kind = equals < 0 ? Kind.TEXT : parser.parse(given.substring(equals + 1).strip());
      boolean forbids =
          kind == Kind.MARK && new Marks(options.objective()).accept((int) parser.value());
      if (!Kind.isNumber(kind) && !forbids) {
        throw new InputException(
            "--value "
                + quote(given)
                + " needs the form TEXT=NUMBER, or TEXT=x to forbid the pair");
      }
      Double meant = forbids ? options.objective().forbidden() : parser.value();
      error = Math.max(error, kind >= Kind.ROUNDED ? parser.loss() : 0);
      String text = LabelFinder.fold(given.substring(0, equals));
      boolean isNumber = Kind.isNumber(parser.parse(text));
      Double number = parser.value() + 0.0;
      String word = text.equals("blank") ? "" : text;
      Double earlier = isNumber ? numbers.put(number, meant) : words.put(word, meant);
      if (earlier != null && !earlier.equals(meant)) {
        throw new InputException("--value gives " + quote(text) + " two meanings");
      }
      unused.put(isNumber ? number : word, given);
    }
  }

  public boolean hasWords() {
    return !words.isEmpty();
  }

  public boolean hasNumbers() {
    return !numbers.isEmpty();
  }

  /** What a word, a mark or the empty text stands for; NaN if it was given no meaning. */
  public double ofWord(String text) {
    String key = words.isEmpty() ? "" : LabelFinder.fold(text);
    Double meant = words.get(key);
    if (meant == null) {
      return Double.NaN;
    }
    unused.remove(key);
    return meant;
  }

  /** What a number stands for: itself, unless it was given another meaning. */
  public double ofNumber(double number) {
    Double key = number + 0.0;
    Double meant = numbers.get(key);
    if (meant == null) {
      return number;
    }
    unused.remove(key);
    return meant;
  }

  /** The {@link Kind} of a field that is no number, as a cost; {@link Kind#TEXT} if it is none. */
  public int parse(Fields fields, int field, String text) {
    if (field < fields.size()
        && fields.type(field) == Fields.Type.TIME
        && Double.isNaN(ofWord(text))) {
      value = fields.seconds(field);
      return value == Math.rint(value) ? Kind.CLOCK : Kind.LAP;
    }
    return parse(text);
  }

  /** The same for a text. */
  public int parse(String text) {
    value = ofWord(text);
    if (!Double.isNaN(value)) {
      return Kind.WORD;
    }
    return text.indexOf(':') > 0 ? parseDuration(text) : parseRank(text);
  }

  /** The numbers that words were given. */
  public DoubleStream ofWords() {
    return words.values().stream().mapToDouble(Double::doubleValue).filter(Double::isFinite);
  }

  /** The value of the last field that was parsed. */
  public double value() {
    return value;
  }

  private int parseDuration(String text) {
    Matcher parts = DURATION.matcher(text);
    if (!parts.matches()) {
      return Kind.TEXT;
    }
    long minutes =
        parts.group(3) != null
            ? Long.parseLong(parts.group(3))
            : 60 * Long.parseLong(parts.group(1)) + Long.parseLong(parts.group(2));
    long seconds = 60 * minutes + Long.parseLong(parts.group(4));
    String fraction = parts.group(5);
    value = fraction == null ? (double) seconds : Double.parseDouble(seconds + "." + fraction);
    return fraction == null ? Kind.CLOCK : Kind.LAP;
  }

  private int parseRank(String text) {
    Integer rank = ranks.get(text);
    if (rank == null) {
      rank = Ordinals.ofCell(text);
      if (ranks.size() < MOST_REMEMBERED) {
        ranks.put(text, rank);
      }
    }
    value = rank;
    return rank > 0 ? Kind.NEUTRAL : Kind.TEXT;
  }

  /** How far any number that was given was rounded. */
  public double error() {
    return error;
  }

  public void noteUnused(List<String> notes) {
    for (String given : unused.values()) {
      notes.add("No cell matches --value " + quote(given) + ".");
    }
  }
}
