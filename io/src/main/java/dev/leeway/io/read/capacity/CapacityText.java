package dev.leeway.io.read.capacity;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Capacity;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.DecimalParser;
import dev.leeway.io.read.record.HeadingWords;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Origin;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A capacity as it is typed: 3 (at most 3), 2..4, 2.. or any. */
public final class CapacityText {
  /** Every whole number up to here is exact as a double. */
  private static final double LARGEST = 0x1p53;

  private static final Set<String> UNBOUNDED =
      HeadingWords.set("any unlimited inf +inf infinity ∞");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,15}) ?\\.\\. ?(\\d{1,15}|any|)");
  private static final Pattern NUMERIC = Pattern.compile("[-+\\d.,eE ]*\\d[-+\\d.,eE ]*");

  private CapacityText() {}

  /**
   * The capacity that the text spells, or null if it is no number and so may name a file.
   *
   * @throws InputException if it is negative, fractional or has a least above its most
   */
  public static @Nullable Capacity parse(String text) {
    String plain = LabelFinder.fold(text);
    if (UNBOUNDED.contains(plain)) {
      return Capacity.any();
    }
    Matcher range = RANGE.matcher(plain);
    if (range.matches()) {
      boolean open = range.group(2).isEmpty() || range.group(2).equals("any");
      return between(
          Long.parseLong(range.group(1)), open ? Long.MAX_VALUE : Long.parseLong(range.group(2)));
    }
    if (namesFile(text)) {
      return null;
    }
    double value = new DecimalParser().parse(plain);
    if (Double.isNaN(value)) {
      throw new InputException(quote(text) + " is no capacity; write it as 3, 2..4 or any");
    }
    return Capacity.atMost(whole(value, text));
  }

  /** Whether an option's value is not meant as a capacity, be it a valid one or not. */
  public static boolean namesFile(String text) {
    String plain = LabelFinder.fold(text);
    return !UNBOUNDED.contains(plain)
        && !RANGE.matcher(plain).matches()
        && !NUMERIC.matcher(plain).matches();
  }

  /**
   * The capacity in a cell that was parsed as {@code kind} and {@code value}; errors name no place.
   */
  public static Capacity ofCell(
      int kind, double value, String text, Origin origin, ReadOptions options) {
    if (kind == Kind.BLANK) {
      throw new InputException("the capacity is missing; write 0 for none, or any");
    }
    if (kind == Kind.FAULT) {
      throw new InputException(CellParser.cause(kind, text));
    }
    if (!Kind.isPlain(kind)) {
      Capacity typed = parse(text);
      if (typed == null) {
        throw new InputException(quote(text) + " is no capacity; write a whole number, or any");
      }
      return typed;
    }
    boolean thousands = Kind.isOpen(kind) && Kind.mark(kind) != decimalMark(text, origin, options);
    return Capacity.atMost(whole(thousands ? Math.rint(value * 1000) : value, text));
  }

  private static char decimalMark(String text, Origin origin, ReadOptions options) {
    Character given = options.decimalMark();
    if (given == null && origin.separator() != ',') {
      throw new InputException(
          quote(text)
              + " may have decimals or thousands; give --decimal-mark point or --decimal-mark comma");
    }
    return given == null ? '.' : given;
  }

  /** A capacity of so many at most, or of any number if the value is infinite. */
  static Capacity ofNumber(double value) {
    return value == Double.POSITIVE_INFINITY
        ? Capacity.any()
        : Capacity.atMost(whole(value, Double.toString(value)));
  }

  /** The capacity whose least is the most of {@code lower}. */
  public static Capacity join(Capacity lower, Capacity upper) {
    if (!lower.isBounded() || lower.least() > 0) {
      throw new InputException("the least must be one whole number");
    }
    return between(Math.max(lower.most(), upper.least()), upper.most());
  }

  private static Capacity between(long least, long most) {
    if (least > most) {
      throw new InputException("the least, " + least + ", is above the most, " + most);
    }
    return new Capacity(least, most);
  }

  private static long whole(double value, String text) {
    String fault =
        value < 0
            ? "is negative"
            : value != Math.rint(value)
                ? "is not a whole number"
                : value >= LARGEST ? "is too large to count exactly; write any for no bound" : "";
    if (!fault.isEmpty()) {
      throw new InputException("the capacity " + quote(text) + " " + fault);
    }
    return (long) value;
  }

  /** In words, as "at most 3". */
  static String describe(Capacity capacity) {
    if (!capacity.isBounded()) {
      return capacity.least() == 0 ? "any number" : "at least " + capacity.least();
    }
    if (capacity.least() == 0) {
      return "at most " + capacity.most();
    }
    return capacity.least() == capacity.most()
        ? "exactly " + capacity.most()
        : capacity.least() + " to " + capacity.most();
  }
}
