package dev.leeway.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Sheets as people have them: what each gives, that it gives the same however it is saved, and that
 * advice helps.
 */
class SheetCasesTest {
  private static final List<String> LISTS =
      List.of("choices", "words", "lines", "capacities", "points");
  private static final Function<String, byte[]> AS_WRITTEN = text -> text.getBytes(UTF_8);
  private static final int MOST_STEPS = 4;

  private static final Map<String, Function<String, byte[]>> FORMS =
      Map.of(
          "tabs", text -> joined(text, "\t", false).getBytes(UTF_8),
          "semicolons", text -> joined(text, ";", false).getBytes(UTF_8),
          "quotes", text -> joined(text, ",", true).getBytes(UTF_8),
          "UTF-16", text -> text.getBytes(Charset.forName("UTF-16")),
          "Windows", text -> ("\ufeff" + text.replace("\n", "\r\n")).getBytes(UTF_8),
          "empty rows", text -> text.replace("\n", "\n\n").getBytes(UTF_8),
          "a title", text -> ("Plan for the spring\n\n" + text).getBytes(UTF_8),
          "capitals", text -> text.toUpperCase(Locale.ROOT).getBytes(UTF_8),
          "a workbook", SheetCasesTest::workbook);

  @TempDir Path folder;

  private interface Check {
    void run(SheetCase sheet) throws IOException;
  }

  private static List<DynamicNode> each(Predicate<SheetCase> wanted, Check check)
      throws IOException {
    List<DynamicNode> tests = new ArrayList<>();
    for (String list : LISTS) {
      for (SheetCase sheet : SheetCase.in(list)) {
        if (wanted.test(sheet)) {
          tests.add(DynamicTest.dynamicTest(list + ": " + sheet.title(), () -> check.run(sheet)));
        }
      }
    }
    return tests;
  }

  @TestFactory
  List<DynamicNode> eachIsReadAsStated() throws IOException {
    return each(
        sheet -> !sheet.isRefused(),
        sheet -> {
          LabelledProblem read = sheet.read(folder, AS_WRITTEN, "");
          assertThat(SheetCase.show(read)).isEqualTo(table(sheet));
          assertThat(read.notes()).map(this::withoutFolder).isEqualTo(sheet.after("note: "));
        });
  }

  @TestFactory
  List<DynamicNode> eachIsRefusedAsStated() throws IOException {
    return each(
        SheetCase::isRefused,
        sheet ->
            assertThat(refusal(sheet, "")).isEqualTo(String.join("\n", sheet.after("error: "))));
  }

  @TestFactory
  List<DynamicNode> eachGivesTheSameInEverySavedForm() throws IOException {
    return each(
        sheet -> !sheet.isRefused() && isPlainCsv(sheet),
        sheet -> {
          for (Map.Entry<String, Function<String, byte[]>> form : FORMS.entrySet()) {
            // Only a text can leave out the corner.
            if (!form.getKey().equals("a workbook") || !sheet.title().contains("R's")) {
              String shown;
              try {
                shown = SheetCase.show(sheet.read(folder, form.getValue(), ""));
              } catch (InputException e) {
                shown = e.getMessage();
              }
              assertThat(shown.replace(".0:", ":"))
                  .as(form.getKey())
                  .isEqualToIgnoringCase(table(sheet).replace(".0:", ":"));
            }
          }
        });
  }

  @TestFactory
  List<DynamicNode> adviceNeverGoesInACircle() throws IOException {
    return each(
        sheet ->
            sheet.isRefused()
                && !TypedOptions.advisedIn(String.join("\n", sheet.after("error: "))).isEmpty(),
        sheet -> follow(sheet, "", List.of()));
  }

  @Test
  void adviceOnTheOlderTablesWorksToo() throws IOException {
    int advised = 0;
    for (String list : List.of("separators", "numbers", "labels", "surroundings", "pairs")) {
      for (SheetCase sheet : SheetCase.in(list)) {
        if (sheet.isRefused() && sheet.options().isEmpty()) {
          advised += follow(sheet, "", List.of());
        }
      }
    }
    assertThat(advised).isGreaterThan(20);
  }

  /**
   * Follows every piece of advice to a problem or to a message without advice; counts the steps.
   */
  private int follow(SheetCase sheet, String added, List<String> seen) throws IOException {
    String message = refusal(sheet, added);
    assertThat(seen)
        .as(sheet.title() + added)
        .doesNotContain(message)
        .hasSizeLessThanOrEqualTo(MOST_STEPS);
    int steps = 0;
    for (String advice : TypedOptions.advisedIn(message)) {
      steps +=
          1
              + follow(
                  sheet,
                  added + " " + advice,
                  Stream.concat(seen.stream(), Stream.of(message)).toList());
    }
    return steps;
  }

  /** The message; empty if the files are read. */
  private String refusal(SheetCase sheet, String added) throws IOException {
    try {
      sheet.read(folder, AS_WRITTEN, added);
      return "";
    } catch (InputException e) {
      return withoutFolder(e.getMessage());
    }
  }

  private String withoutFolder(String text) {
    return text.replace(folder + folder.getFileSystem().getSeparator(), "");
  }

  private static String table(SheetCase sheet) {
    return sheet.expected().stream()
        .filter(line -> !line.startsWith("note: "))
        .collect(Collectors.joining("\n"));
  }

  private static boolean isPlainCsv(SheetCase sheet) {
    return !sheet.options().matches(".*(line:|--range).*")
        && sheet.files().values().stream()
            .noneMatch(text -> text.lines().findFirst().orElseThrow().matches(".*;.*|[\\d ]+ \\d"));
  }

  private static List<List<String>> cells(String text) {
    return CsvReader.builder()
        .skipEmptyLines(false)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .ofCsvRecord(text)
        .stream()
        .map(record -> record.getFields())
        .toList();
  }

  private static String joined(String text, String separator, boolean quoteAll) {
    StringBuilder joined = new StringBuilder();
    for (List<String> line : cells(text)) {
      StringJoiner fields = new StringJoiner(separator, "", "\n");
      for (String cell : line) {
        boolean quoted = quoteAll || cell.contains(separator) || cell.contains("\"");
        String plain = cell.replaceAll("^(\\d),(\\d{3})$", "$1$2");
        fields.add(quoted ? '"' + plain.replace("\"", "\"\"") + '"' : plain);
      }
      joined.append(fields);
    }
    return joined.toString();
  }

  private static byte[] workbook(String text) {
    List<List<String>> lines = cells(text);
    return Workbooks.written(
        book -> {
          var sheet = book.newWorksheet("Sheet1");
          for (int row = 0; row < lines.size(); row++) {
            for (int column = 0; column < lines.get(row).size(); column++) {
              String cell = lines.get(row).get(column).replaceAll("^(\\d),(\\d{3})$", "$1$2");
              if (cell.matches("-?[\\d]+(\\.\\d+)?")) {
                sheet.value(row, column, Double.valueOf(cell));
              } else if (!cell.isEmpty()) {
                sheet.value(row, column, cell);
              }
            }
          }
        });
  }
}
