package dev.leeway.cli;

import dev.leeway.Metric;
import dev.leeway.Objective;
import dev.leeway.io.InputException;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.option.PairHeadings;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.record.DecimalParser;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The values of parsed options. A bad one is an {@link InputException} that names the option. */
final class Arguments {
  private final ParseResult parsed;

  Arguments(ParseResult parsed) {
    this.parsed = parsed;
  }

  String file() {
    return parsed.matchedPositional(0).originalStringValues().get(0);
  }

  boolean has(Flag flag) {
    return parsed.hasMatchedOption(flag.typed());
  }

  boolean isOn(Flag flag) {
    return parsed.matchedOptionValue(flag.typed(), false);
  }

  @Nullable String text(Flag flag) {
    OptionSpec option = parsed.matchedOption(flag.typed());
    return option == null ? null : option.originalStringValues().get(0);
  }

  /** The values of an option that may be repeated. */
  List<String> texts(Flag flag) {
    OptionSpec option = parsed.matchedOption(flag.typed());
    return option == null ? List.of() : option.originalStringValues();
  }

  /** The value of an option that is known to be there. */
  String required(Flag flag) {
    return Objects.requireNonNull(text(flag));
  }

  /** The constant that the option names, among those that the flag offers. */
  <E extends Enum<E>> E choice(Flag flag, E fallback) {
    String text = text(flag);
    if (text == null) {
      return fallback;
    }
    if (!flag.choices().contains(text.toLowerCase(Locale.ROOT))) {
      throw bad(flag, "one of " + String.join(", ", flag.choices()));
    }
    return Enum.valueOf(
        fallback.getDeclaringClass(), text.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  int count(Flag flag, int least, int fallback) {
    String text = text(flag);
    if (text == null) {
      return fallback;
    }
    double count = new DecimalParser().parse(text.strip());
    if (count < least || count != (int) count) {
      throw bad(flag, "a whole number from " + least + " to " + Integer.MAX_VALUE);
    }
    return (int) count;
  }

  OptionalLong whole(Flag flag) {
    String text = text(flag);
    try {
      return text == null ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(text.strip()));
    } catch (NumberFormatException notWhole) {
      throw bad(flag, "a whole number of up to 18 digits");
    }
  }

  OptionalDouble number(Flag flag) {
    String text = text(flag);
    if (text == null) {
      return OptionalDouble.empty();
    }
    double number = new DecimalParser().parse(text.strip());
    if (!Double.isFinite(number)) {
      throw bad(
          flag, "a finite number such as 250 or 0.5" + (flag == Flag.LIMIT ? ", or tightest" : ""));
    }
    return OptionalDouble.of(number);
  }

  /** How far {@link #number} is from what was typed, where a double lacks the digits. */
  double roundingOf(Flag flag) {
    DecimalParser parser = new DecimalParser();
    if (has(flag)) {
      parser.parse(required(flag).strip());
    }
    return parser.error();
  }

  ReadOptions readOptions(int threads) {
    return ReadOptions.defaults()
        .withObjective(isOn(Flag.MAXIMIZE) ? Objective.MAXIMIZE : Objective.MINIMIZE)
        .withThreads(threads)
        .withEncoding(encoding())
        .withSeparator(separator())
        .withDecimalMark(decimalMark())
        .withSheet(text(Flag.SHEET))
        .withRange(text(Flag.RANGE))
        .withLabels(has(Flag.LABELS) ? choice(Flag.LABELS, LabelSides.BOTH) : null)
        .withPairs(pairHeadings())
        .withChoices(text(Flag.CHOICES))
        .withValues(texts(Flag.VALUE))
        .withSkips(texts(Flag.SKIP))
        .withRowCapacity(text(Flag.ROW_CAPACITY))
        .withColumnCapacity(text(Flag.COLUMN_CAPACITY))
        .withAmounts(amounts())
        .withTo(text(Flag.TO))
        .withMetric(has(Flag.METRIC) ? choice(Flag.METRIC, Metric.EUCLIDEAN) : null)
        .withCoordinates(text(Flag.COORDINATES))
        .withUnassignedCost(has(Flag.UNASSIGNED_COST));
  }

  private @Nullable Boolean amounts() {
    boolean on = isOn(Flag.AMOUNTS);
    boolean off = isOn(Flag.NO_AMOUNTS);
    if (on && off) {
      throw new InputException("--amounts and --no-amounts exclude each other; give one");
    }
    return (on || off) ? on : null;
  }

  private @Nullable Charset encoding() {
    String name = text(Flag.ENCODING);
    try {
      return name == null ? null : Charset.forName(name.strip());
    } catch (IllegalArgumentException unknown) {
      throw bad(Flag.ENCODING, "an encoding such as UTF-8, UTF-16, windows-1252 or windows-1251");
    }
  }

  private @Nullable Character separator() {
    String text = text(Flag.SEPARATOR);
    if (text == null) {
      return null;
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default -> {
        if (text.length() != 1) {
          throw bad(Flag.SEPARATOR, "one character, tab or space");
        }
        yield text.charAt(0);
      }
    };
  }

  private @Nullable Character decimalMark() {
    String text = text(Flag.DECIMAL_MARK);
    if (text == null) {
      return null;
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "point", "." -> '.';
      case "comma", "," -> ',';
      default -> throw bad(Flag.DECIMAL_MARK, "point or comma");
    };
  }

  private @Nullable PairHeadings pairHeadings() {
    String text = text(Flag.PAIRS);
    if (text == null) {
      return null;
    }
    List<String> headings =
        parts(Flag.PAIRS, text, 3, "three headings, as in driver,order,minutes");
    return new PairHeadings(headings.get(0), headings.get(1), headings.get(2));
  }

  /** The names between the commas of an option's value, which must be so many. */
  static List<String> parts(Flag flag, String text, int count, String wanted) {
    // A comma between quotes belongs to its name: it has an odd number of quotes after it.
    List<String> parts =
        Stream.of(text.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1))
            .map(part -> unquoted(part.strip()))
            .toList();
    if (parts.size() != count || parts.stream().anyMatch(String::isBlank)) {
      throw bad(flag, text, wanted);
    }
    return parts;
  }

  private static String unquoted(String text) {
    boolean quoted = text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text;
  }

  private InputException bad(Flag flag, String wanted) {
    return bad(flag, required(flag), wanted);
  }

  private static InputException bad(Flag flag, String text, String wanted) {
    return new InputException(
        flag.typed() + " needs " + wanted + ", not " + InputException.quote(text));
  }
}
