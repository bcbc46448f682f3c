package dev.leeway.io.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.leeway.Metric;
import dev.leeway.Objective;
import dev.leeway.Problem;
import dev.leeway.io.Group;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Labels;
import dev.leeway.io.read.Inputs;
import dev.leeway.io.read.capacity.CapacityText;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.option.PairHeadings;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.record.DecimalParser;
import dev.leeway.io.read.source.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parsers to fuzz. Any input must be refused with a clean message, or read consistently. */
enum Target {
  NPY(input -> read("in.npy", input)),
  MATRIX_MARKET(input -> read("in.mtx", input)),
  DIMACS(input -> read("in.asn", input)),
  OR_LIBRARY(input -> read("in", input)),
  GZIP(input -> read("in.gz", input)),
  TABLE(input -> read("in.csv", input)),
  /** A table behind one byte that picks the options. */
  OPTIONS(Target::readWithOptions),
  PAIRS(input -> read("in.csv", input)),
  GROUPS(Target::readGroups),
  CHANGES(Companions::readChanges),
  SECOND_TABLE(Companions::readSecondTable),
  PLAN(Companions::readPlan),
  CHOICES(input -> read("in.csv", input)),
  /** A table with words for costs and lines to skip. */
  WORDS(Target::readWords),
  /** A capacity file beside a matrix, choices and groups. */
  CAPACITIES(Target::readCapacities),
  /** Points behind one byte that picks the metric. */
  POINTS(Target::readPoints),
  /** What is typed after --choices, --value, --skip and --coordinates, a line for each. */
  TYPED(Target::readTyped),
  /** The bytes of a whole workbook, which mostly tries the archive. */
  WORKBOOK(input -> read("in.xlsx", input)),
  /** The XML of a sheet and the other parts, put into a sound archive. */
  SHEET(input -> read("in.xlsx", Seeds.workbook(input))),
  RANGE(input -> read(Seeds.of(TABLE).get(0), options().withRange(new String(input, ISO_8859_1)))),
  /** Numbers, against the JDK's parser. */
  DECIMAL(Target::parseDecimal);

  private static final int MOST_CHECKED = 200;
  private static final Pattern PLAIN_DECIMAL =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  private static Path companion;

  private final Consumer<byte[]> parser;

  Target(Consumer<byte[]> parser) {
    this.parser = parser;
  }

  /** Whether the input was read. Throws if it shows a fault of the parser. */
  boolean check(byte[] input) {
    return accepts(() -> parser.accept(input));
  }

  private static boolean accepts(Runnable reading) {
    try {
      reading.run();
      return true;
    } catch (InputException refusal) {
      require(!(refusal.getCause() instanceof OutOfMemoryError), "a refusal before the heap fills");
      requireClean(refusal.getMessage());
      return false;
    }
  }

  private static ReadOptions options() {
    return ReadOptions.defaults().withThreads(1);
  }

  private static void read(String name, byte[] input) {
    requireConsistent(Inputs.read(Source.of(name, input), options()));
  }

  private static void read(byte[] input, ReadOptions options) {
    requireConsistent(Inputs.read(Source.of("in", input), options));
  }

  private static void readWithOptions(byte[] input) {
    int bits = input.length == 0 ? 0 : input[0] & 0xff;
    ReadOptions options =
        options()
            .withObjective(Objective.values()[bits & 1])
            .withDecimalMark((bits & 2) == 0 ? null : ',')
            .withSeparator((bits & 4) == 0 ? null : ' ')
            .withLabels((bits & 8) == 0 ? null : LabelSides.values()[bits >> 4 & 3])
            .withRange((bits & 64) == 0 ? null : "B2:C3")
            .withPairs((bits & 128) == 0 ? null : new PairHeadings("a", "b", "c"));
    read(Arrays.copyOfRange(input, Math.min(1, input.length), input.length), options);
  }

  private static void readWords(byte[] input) {
    ReadOptions options = options().withValues(List.of("yes=1", "no=x", "-1=x", "blank=9"));
    accepts(() -> read(input, options.withSkips(List.of("b", "column:D", "line:3"))));
    read(input, options);
  }

  private static void readCapacities(byte[] input) {
    ReadOptions options = options().withColumnCapacity(companion(input));
    byte[] groups = Seeds.of(GROUPS).get(0);
    accepts(
        () ->
            Inputs.readGroups(Source.of("in", groups), "g", options).groups().forEach(Group::read));
    accepts(() -> read("Name,Choice 1,Choice 2\np,1,2\nq,3,1\n".getBytes(ISO_8859_1), options));
    read(Seeds.of(TABLE).get(0), options);
  }

  private static void readPoints(byte[] input) {
    int choice = input.length == 0 ? 0 : (input[0] & 0xff) % (Metric.values().length + 1);
    byte[] points = Arrays.copyOfRange(input, Math.min(1, input.length), input.length);
    read(
        points,
        options()
            .withMetric(choice == 0 ? null : Metric.values()[choice - 1])
            .withTo(companion(points)));
  }

  private static void readTyped(byte[] input) {
    String[] typed = Arrays.copyOf(new String(input, ISO_8859_1).split("\n", -1), 4);
    byte[] table = "n,a,b\np,1,2\nq,2,3\n".getBytes(ISO_8859_1);
    ReadOptions options =
        options()
            .withValues(Stream.ofNullable(typed[1]).toList())
            .withSkips(Stream.ofNullable(typed[2]).toList());
    accepts(() -> CapacityText.parse(typed[0]));
    accepts(() -> read(table, options));
    accepts(() -> read(table, options.withCoordinates(typed[3]).withTo(companion(table))));
    read(table, options.withChoices(typed[0]));
  }

  /** The name of a file with these bytes, since options name their files. */
  private static String companion(byte[] bytes) {
    try {
      if (companion == null) {
        companion = Files.createTempFile("leeway-fuzz", ".csv");
        companion.toFile().deleteOnExit();
      }
      return Files.write(companion, bytes).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void readGroups(byte[] input) {
    for (Group group : Inputs.readGroups(Source.of("in", input), "g", options()).groups()) {
      accepts(() -> requireConsistent(group.read()));
    }
  }

  private static void parseDecimal(byte[] input) {
    String text = new String(input, 0, Math.min(input.length, 1000), ISO_8859_1);
    double expected = PLAIN_DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    require(Double.compare(new DecimalParser().parse(text), expected + 0.0) == 0, text);
  }

  private static void requireConsistent(LabelledProblem read) {
    Problem problem = read.problem();
    require(read.rows().size() == problem.rows(), "a label for each row");
    require(read.columns().size() == problem.columns(), "a label for each column");
    for (Labels labels : List.of(read.rows(), read.columns())) {
      int checked = Math.min(labels.size(), MOST_CHECKED);
      require(
          IntStream.range(0, checked).mapToObj(labels::get).distinct().count() == checked,
          "distinct labels");
    }
    for (int row = 0; row < Math.min(problem.rows(), MOST_CHECKED); row++) {
      for (int column : problem.allowedColumns(row)) {
        require(Double.isFinite(problem.cost(row, column)), "finite costs");
      }
    }
    read.notes().forEach(Target::requireClean);
    requireClean(read.reading().summary());
  }

  static void requireClean(String message) {
    require(message.chars().noneMatch(c -> c != '\n' && Character.isISOControl(c)), message);
  }

  static void require(boolean holds, String what) {
    if (!holds) {
      throw new AssertionError(what);
    }
  }
}
