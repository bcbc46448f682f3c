package dev.leeway.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Sheets as people have them, against answers from HiGHS or worked out for each layout. */
class KnownSheetsTest {
  private static final String PLACEMENTS =
      " student_preference.csv --maximize --column-capacity project_capacity.csv";

  @TestFactory
  Stream<DynamicTest> everyLayoutGivesItsTotalOrItsRefusal() throws IOException {
    List<String> cases = Files.readAllLines(Project.shared("data/layouts/cases.tsv"));
    assertThat(cases).hasSizeGreaterThan(1);
    return cases.stream().skip(1).map(line -> dynamicTest(line, () -> check(line.split("\t", -1))));
  }

  private static void check(String[] fields) {
    Folder layouts = new Folder(Project.shared("data/layouts"));
    String line = "solve " + fields[0] + " " + fields[1];
    if (fields[2].startsWith("refuse ")) {
      assertThat(layouts.run(line).withStatus(2).errors()).contains(fields[2].substring(7));
    } else {
      assertThat(layouts.total(line))
          .isCloseTo(Double.parseDouble(fields[2]), withinPercentage(1e-9));
    }
  }

  @Test
  void studentsGetTheirProjectsAndEveryMargin() {
    JsonNode json =
        new Folder(Project.shared("data/placements"))
            .run("analyze" + PLACEMENTS + " --format json")
            .withStatus(0)
            .json();
    assertThat(json.get("total").asDouble()).isEqualTo(1087.5);
    assertThat(margins(json, true).filter(margin -> margin > 0).count()).isEqualTo(145);
    assertThat(margins(json, true).sum()).isEqualTo(72.5);
    assertThat(margins(json, false).sum()).isEqualTo(50319);
    assertThat(json.get("columnCapacities")).hasSize(57);
  }

  @Test
  void theDirectorsScoresSettleTheTies() {
    JsonNode json =
        new Folder(Project.shared("data/placements"))
            .run("solve" + PLACEMENTS + " --then project_preference.csv --format json")
            .withStatus(0)
            .json();
    assertThat(json.get("total").asDouble()).isEqualTo(1087.5);
    assertThat(json.get("slope").asDouble()).isCloseTo(809.6615, withinPercentage(1e-9));
  }

  @Test
  void rankedChoicesFillTheSeats() {
    String line =
        "solve students.csv --choices 0..24 --column-capacity projects.csv --unassigned-cost 30";
    assertThat(new Folder(Project.shared("data/choices")).total(line)).isEqualTo(206);
  }

  private static DoubleStream margins(JsonNode json, boolean assigned) {
    return json.get("cells")
        .valueStream()
        .filter(cell -> cell.get("assigned").asBoolean() == assigned)
        .mapToDouble(cell -> cell.get("margin").asDouble(0));
  }
}
