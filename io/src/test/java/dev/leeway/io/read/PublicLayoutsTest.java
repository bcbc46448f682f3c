package dev.leeway.io.read;

import static dev.leeway.io.read.SolvedTablesTest.shared;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.leeway.Variant;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Nouns;
import dev.leeway.io.Ranks;
import dev.leeway.io.read.option.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Small files after the layouts of public ones, and two public data sets, against known totals. */
class PublicLayoutsTest {
  private static LabelledProblem read(Path file, String options) {
    return Inputs.read(
        file.toString(), TypedOptions.parse(Readings.DEFAULTS, options, file.getParent()));
  }

  @TestFactory
  Stream<DynamicTest> eachLayoutGivesItsTotalOrIsRefused() throws IOException {
    Path list = shared("data/layouts/cases.tsv");
    return Files.readAllLines(list).stream()
        .skip(1)
        .filter(line -> !line.contains("--limit"))
        .map(line -> line.split("\t", -1))
        .map(
            fields ->
                DynamicTest.dynamicTest(
                    fields[0] + " " + fields[1],
                    () -> check(list.resolveSibling(fields[0]), fields[1], fields[2])));
  }

  private static void check(Path file, String options, String expected) {
    if (expected.startsWith("refuse ")) {
      assertThatThrownBy(() -> read(file, options))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(expected.substring(7));
    } else {
      assertThat(read(file, options).problem().solve().total())
          .isCloseTo(Double.parseDouble(expected), withinPercentage(1e-9));
    }
  }

  @Test
  void ratingsTakeTheirSeatsFromASecondFile() {
    LabelledProblem read =
        read(
            shared("data/placements/student_preference.csv"),
            "--maximize --column-capacity project_capacity.csv");
    assertThat(read.reading().nouns()).isEqualTo(new Nouns("StudentID", "ProjectID", ""));
    assertThat(read.problem().solve().total()).isEqualTo(1087.5);
  }

  @Test
  void choicesUnderNumbersAreReadWithTheAdvisedOption() {
    Path students = shared("data/choices/students.csv");
    assertThatThrownBy(() -> read(students, "")).hasMessageContaining("give --choices 0..24");
    ReadOptions options =
        TypedOptions.parse(
            Readings.DEFAULTS,
            "--choices 0..24 --column-capacity projects.csv",
            students.getParent());
    LabelledProblem read = Inputs.read(students.toString(), options.withUnassignedCost(true));
    assertThat(read.problem().variant()).isEqualTo(Variant.ORDINARY);
    assertThat(read.problem().withUnassignedCost(30).solve().total()).isEqualTo(206);
    assertThat(read.rows().get(0)).isEqualTo("190000");
    Ranks ranks = read.reading().ranks();
    assertThat(ranks.of(0, read.columns().indexOf("G2", "column"))).isEqualTo(1);
    assertThat(ranks.of(0, read.columns().indexOf("Y2", "column"))).isEqualTo(13);
    assertThat(ranks.of(0, read.columns().indexOf("Q0", "column"))).isZero();
  }
}
