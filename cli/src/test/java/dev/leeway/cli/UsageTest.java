package dev.leeway.cli;

import static dev.leeway.cli.Ran.leeway;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class UsageTest {
  @TempDir Path folder;

  @Test
  void helpListsEveryCommand() {
    Ran ran = leeway("--help").withStatus(0);
    assertThat(ran.out()).contains("solve", "analyze", "explain", "whatif", "rank", "Examples:");
    assertThat(ran.errors()).isEmpty();
  }

  @Test
  void noArgumentsIsBadUsageWithTheHelp() {
    Ran ran = leeway().withStatus(2);
    assertThat(ran.errors()).contains("Usage: leeway COMMAND FILE");
    assertThat(ran.out()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void everyExampleInTheHelpRuns(Command command) {
    String help = leeway(command.word(), "--help").withStatus(0).out();
    String[] examples = help.substring(help.indexOf("Examples:")).split("  leeway ");
    assertThat(examples).hasSizeGreaterThan(1);
    for (String example : Arrays.copyOfRange(examples, 1, examples.length)) {
      assertThat(run(example.strip()).status()).as(example).isZero();
    }
  }

  @Test
  void theManualNamesEveryOption() throws IOException {
    String manual = Files.readString(Project.ROOT.resolve("docs/command.md"));
    assertThat(Flag.values()).allSatisfy(flag -> assertThat(manual).contains("`" + flag.typed()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          analyse crews.csv                             | did you mean analyze
          crews.csv                                     | is not a command
          solve                                         | FILE
          solve crews.csv changes.csv                   | unexpected argument
          solve crews.csv --maximise                    | did you mean --maximize
          solve crews.csv --format xml                  | --format needs one of table, json, csv
          solve crews.csv --format npy                  | --format needs one of
          solve crews.csv --threads 0                   | --threads needs a whole number
          solve crews.csv --threads 1.5                 | --threads needs a whole number
          solve crews.csv --threads many                | --threads needs a whole number
          solve crews.csv --unassigned-cost NaN         | needs a finite number
          solve crews.csv --unassigned-cost 1e999       | needs a finite number
          solve crews.csv --unassigned-cost 5 --partial | exclude each other
          solve crews.csv --pairs a,b                   | three headings
          solve crews.csv --pairs a,,c                  | three headings
          solve crews.csv --encoding klingon            | --encoding needs an encoding
          solve crews.csv --separator ;;                | one character
          solve crews.csv --decimal-mark ;              | point or comma
          solve crews.csv --labels top                  | both, rows, columns, none
          solve crews.csv -o plan.npy                   | analyze
          solve crews.csv -o plan.docx                  | xlsx
          solve absent.csv                              | absent.csv
          solve shifts.csv --group-by week              | week
          analyze crews.csv --cells some                | all, assigned
          explain crews.csv --row North                 | --column
          explain crews.csv --row Nort --column Valve   | North
          explain crews.csv --row South --column Boiler | forbidden
          whatif crews.csv                              | --changes
          whatif - --changes -                          | both be standard input
          whatif shifts.csv --group-by day --changes -  | does not take --group-by
          solve crews.csv --require North               | a row and a column
          solve crews.csv --forbid North,Vlave          | --forbid: there is no column "Vlave"
          solve crews.csv --limit low                   | or tightest
          solve crews.csv --limit tightest --unassigned-cost 5 | exclude each other
          solve crews.csv --then - --keep yesterday.csv | give one
          solve - --then -                              | both be standard input
          solve crews.csv --seed 1.5                    | --seed needs a whole number
          solve crews.csv --amounts --no-amounts        | exclude each other
          solve crews.csv --amounts --row-capacity any --column-capacity any | neither row "North"
          solve drivers.csv --to orders.csv --metric km | great-circle
          analyze crews.csv --within -1                 | 0 or more
          analyze crews.csv --within 1 --cells assigned | give one
          sweep crews.csv                               | exactly one of
          sweep crews.csv --row North --column Pump     | exactly one of
          rank freight.csv -k 2                         | amounts
          rank crews.csv                                | -k
          rank crews.csv -k -1                          | -k needs a whole number
          rank crews.csv -k 99999999999                 | -k needs a whole number
          """)
  void badUsageNamesItsCause(String line, String cause) {
    Ran ran = run(line).withStatus(2);
    assertThat(ran.errors()).contains("leeway: ", cause).doesNotContain("Exception");
    assertThat(ran.out()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void readingOptionsReachTheReader() throws IOException {
    Path file = folder.resolve("cyrillic.txt");
    Files.writeString(file, "!А!Б\nЮг!1,500!2\nСевер!4!8\n", Charset.forName("KOI8-R"));
    Ran ran =
        run(
            "solve cyrillic.txt --encoding koi8-r --separator ! --decimal-mark comma --labels both"
                + " --maximize --format json");
    assertThat(ran.withStatus(0).json().get("total").asDouble()).isEqualTo(9.5);
    assertThat(ran.json().findValuesAsText("rowLabel")).containsExactly("Юг", "Север");
  }

  @Test
  void aQuotedHeadingMayHoldAComma() throws IOException {
    Files.writeString(folder.resolve("pairs.txt"), "who,what,\"cost,EUR\"\na,b,7\n");
    Ran ran = run("solve pairs.txt --pairs who,what,\"cost,EUR\" --format json").withStatus(0);
    assertThat(ran.json().get("total").asInt()).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({"@home", "${HOME}", "-night", "solve"})
  void aLabelIsTakenAsTyped(String label) throws IOException {
    Files.writeString(folder.resolve("labels.txt"), ",A,B\n" + label + ",1,2\nday,4,3\n");
    Ran ran = run("explain labels.txt --row " + label + " --column A --format json").withStatus(0);
    assertThat(ran.json().at("/cell/rowLabel").asText()).isEqualTo(label);
  }

  @Test
  void controlCodesInArgumentsDoNotReachTheTerminal() {
    assertThat(run("solve crews.csv --\u001b[2J").withStatus(2).errors()).doesNotContain("\u001b");
    assertThat(leeway("solve", "no\u001b[2Jfile").withStatus(2).errors()).doesNotContain("\u001b");
  }

  /** Runs a line in which CSV files are examples, and other files lie in the scratch folder. */
  private Ran run(String line) {
    return leeway(Stream.of(line.split(" ")).map(this::locate).toArray(String[]::new));
  }

  private String locate(String word) {
    if (word.endsWith(".csv")) {
      return Project.example(word);
    }
    return word.matches("[a-z]+\\.[a-z]+") ? folder.resolve(word).toString() : word;
  }
}
