package dev.leeway.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.Objective;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.option.PairHeadings;
import dev.leeway.io.read.option.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the small files listed in this package's resources against what each must give. */
class TableCasesTest {
  @TestFactory
  List<DynamicTest> eachFileIsReadOrRefusedAsStated() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String list : List.of("separators", "numbers", "labels", "surroundings", "pairs")) {
      try (InputStream in = getClass().getResourceAsStream(list + ".txt")) {
        List<String> cases = List.of(new String(in.readAllBytes(), UTF_8).split("\n=== "));
        for (String text : cases.subList(1, cases.size())) {
          String title = text.substring(0, text.indexOf('\n'));
          int split = text.lastIndexOf("\n---\n");
          String file = text.substring(title.length() + 1, split).replace("<TAB>", "\t");
          List<String> expected = text.substring(split + 5).lines().toList();
          tests.add(
              DynamicTest.dynamicTest(
                  list + ": " + title, () -> check(file, options(title), expected)));
        }
      }
    }
    return tests;
  }

  private static void check(String file, ReadOptions options, List<String> expected) {
    if (expected.get(0).startsWith("error: ")) {
      assertThatThrownBy(() -> Inputs.read(Readings.source(file), options))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(after("error: ", expected).toArray(new String[0]));
      return;
    }
    LabelledProblem read = Inputs.read(Readings.source(file), options);
    List<String> table = new ArrayList<>(expected);
    table.removeIf(line -> line.startsWith("note: ") || line.equals("no notes"));
    assertThat(Readings.show(read)).isEqualTo(String.join("\n", table));
    for (String note : after("note: ", expected)) {
      assertThat(String.join("\n", read.notes())).contains(note);
    }
    if (expected.contains("no notes")) {
      assertThat(read.notes()).isEmpty();
    }
  }

  private static List<String> after(String prefix, List<String> lines) {
    return lines.stream()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(prefix.length()))
        .toList();
  }

  private static ReadOptions options(String title) {
    ReadOptions options = Readings.DEFAULTS;
    List<String> parts = List.of(title.split(" --"));
    for (String part : parts.subList(1, parts.size())) {
      String value = part.substring(part.indexOf('=') + 1);
      String[] names = value.split(",");
      options =
          switch (part.substring(0, part.indexOf('='))) {
            case "maximize" -> options.withObjective(Objective.MAXIMIZE);
            case "separator" -> options.withSeparator(value.charAt(0));
            case "decimal-mark" -> options.withDecimalMark(value.charAt(0));
            case "range" -> options.withRange(value);
            case "labels" -> options.withLabels(LabelSides.valueOf(value.toUpperCase(Locale.ROOT)));
            case "pairs" -> options.withPairs(new PairHeadings(names[0], names[1], names[2]));
            default -> throw new IllegalArgumentException(part);
          };
    }
    return options;
  }
}
