package dev.leeway.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.leeway.Capacity;
import dev.leeway.Problem;
import dev.leeway.Variant;
import dev.leeway.io.LabelledProblem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One case of the lists in this package's resources: its files, its options and what they give. */
record SheetCase(String title, String options, Map<String, String> files, List<String> expected) {
  static final String INPUT = "in.csv";

  static List<SheetCase> in(String list) throws IOException {
    try (InputStream in = SheetCase.class.getResourceAsStream(list + ".txt")) {
      List<String> cases = List.of(new String(in.readAllBytes(), UTF_8).split("\n=== "));
      return cases.stream().skip(1).map(SheetCase::parse).toList();
    }
  }

  static SheetCase parse(String text) {
    String title = text.substring(0, text.indexOf('\n'));
    int split = text.lastIndexOf("\n---\n");
    Map<String, String> files = new LinkedHashMap<>();
    for (String file : (INPUT + text.substring(title.length(), split)).split("\n@@ ", -1)) {
      int start = file.indexOf('\n');
      files.put(file.substring(0, start), file.substring(start + 1).replace("<TAB>", "\t") + "\n");
    }
    int options = title.indexOf(" --");
    return new SheetCase(
        title,
        options < 0 ? "" : title.substring(options),
        files,
        text.substring(split + 5).lines().toList());
  }

  boolean isRefused() {
    return expected.get(0).startsWith("error: ");
  }

  /** The expected lines that start so, without that start. */
  List<String> after(String prefix) {
    return expected.stream()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(prefix.length()))
        .toList();
  }

  /** Writes the files, each in the form that {@code save} gives it, and reads them. */
  LabelledProblem read(Path folder, Function<String, byte[]> save, String moreOptions)
      throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.write(folder.resolve(file.getKey()), save.apply(file.getValue()));
    }
    return Inputs.read(
        folder.resolve(INPUT).toString(),
        TypedOptions.parse(Readings.DEFAULTS, options + " " + moreOptions, folder));
  }

  /** The table, and then whatever capacities and variant it has. */
  static String show(LabelledProblem read) {
    Problem problem = read.problem();
    StringBuilder text = new StringBuilder(Readings.show(read));
    text.append(show("rows", problem.rows(), problem::rowCapacity));
    text.append(show("columns", problem.columns(), problem::columnCapacity));
    text.append(problem.hasAmounts() ? "\nwith amounts" : "");
    return text.append(problem.variant() == Variant.PARTIAL ? "\npartial" : "").toString();
  }

  private static String show(String side, int size, IntFunction<Capacity> capacityOf) {
    List<Capacity> all = IntStream.range(0, size).mapToObj(capacityOf).toList();
    if (all.stream().allMatch(Capacity.atMost(1)::equals)) {
      return "";
    }
    StringBuilder text = new StringBuilder("\n" + side + " take");
    for (Capacity one : all) {
      text.append(' ')
          .append(one.least() > 0 ? one.least() + ".." : "")
          .append(one.isBounded() ? Long.toString(one.most()) : "any");
    }
    return text.toString();
  }
}
