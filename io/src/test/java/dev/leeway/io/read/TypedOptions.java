package dev.leeway.io.read;

import dev.leeway.Metric;
import dev.leeway.Objective;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.option.PairHeadings;
import dev.leeway.io.read.option.ReadOptions;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Options as they are typed into a shell, and as messages advise them. */
final class TypedOptions {
  private static final String WORD = "(?:\"[^\"]*\"|'[^']*'|\\\\'|[^\\s\"';()])+";
  private static final String OPTION =
      "--(?:(?:no-)?amounts|(?:skip|value|labels|pairs|choices|range|sheet|separator|decimal-mark|coordinates|metric) "
          + WORD
          + ")";
  private static final Pattern ADVICE =
      Pattern.compile("(?:give|with|as in|or|check|\\n ) (" + OPTION + "(?: " + OPTION + ")*)");

  private TypedOptions() {}

  /** Each run of options that a message offers. */
  static List<String> advisedIn(String message) {
    return ADVICE
        .matcher(message)
        .results()
        .map(found -> found.group(1).replaceAll("(?<=\\w),$", ""))
        .toList();
  }

  /** The options with these added; a value that names a file in the folder becomes its path. */
  static ReadOptions parse(ReadOptions start, String typed, Path folder) {
    ReadOptions options = start;
    Iterator<String> words =
        Pattern.compile(WORD)
            .matcher(typed)
            .results()
            .map(word -> unquote(word.group()))
            .iterator();
    while (words.hasNext()) {
      String name = words.next();
      options =
          switch (name) {
            case "--maximize" -> options.withObjective(Objective.MAXIMIZE);
            case "--amounts", "--no-amounts" -> options.withAmounts(name.equals("--amounts"));
            default -> with(options, name, words.next(), folder);
          };
    }
    return options;
  }

  private static ReadOptions with(ReadOptions options, String name, String value, Path folder) {
    String constant = value.toUpperCase(Locale.ROOT).replace('-', '_');
    String file = value.matches("\\w+\\.[a-z]+") ? folder.resolve(value).toString() : value;
    String[] parts = value.split(",", -1);
    return switch (name) {
      case "--skip" -> options.withSkips(plus(options.skips(), value));
      case "--value" -> options.withValues(plus(options.values(), value));
      case "--labels" -> options.withLabels(LabelSides.valueOf(constant));
      case "--pairs" -> options.withPairs(new PairHeadings(parts[0], parts[1], parts[2]));
      case "--choices" -> options.withChoices(value);
      case "--range" -> options.withRange(value);
      case "--sheet" -> options.withSheet(value);
      case "--separator" -> options.withSeparator(value.equals("tab") ? '\t' : value.charAt(0));
      case "--decimal-mark" -> options.withDecimalMark(value.equals("point") ? '.' : ',');
      case "--row-capacity" -> options.withRowCapacity(file);
      case "--column-capacity" -> options.withColumnCapacity(file);
      case "--to" -> options.withTo(file);
      case "--metric" -> options.withMetric(Metric.valueOf(constant));
      case "--coordinates" -> options.withCoordinates(value);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static List<String> plus(List<String> list, String more) {
    return Stream.concat(list.stream(), Stream.of(more)).toList();
  }

  private static String unquote(String word) {
    return word.replaceAll("\"([^\"]*)\"|'([^']*)'|\\\\(')", "$1$2$3");
  }
}
