package dev.leeway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules, ties and sweeps, on tables small enough to work out on paper. */
class RulesTest {
  private Folder folder;

  @BeforeEach
  void writeTables(@TempDir Path path) {
    folder = new Folder(path);
    folder.write("two.csv", ",A,B\nP,1,5\nQ,4,7\n");
    folder.write("tied.csv", ",A,B\nP,1,1\nQ,1,1\n");
    folder.write("days.csv", "day,row,column,cost\nMon,P,A,1\nMon,P,B,1\nTue,P,A,1\nTue,P,C,1\n");
  }

  @Test
  void rulesChooseAmongThePlans() {
    assertThat(folder.total("solve two.csv")).isEqualTo(8);
    for (String rule :
        List.of("--require p,b", "--forbid P,A --forbid Q,B", "--limit 6", "--limit tightest")) {
      assertThat(folder.plan("solve two.csv " + rule)).as(rule).containsExactly("P-B", "Q-A");
    }
    assertThat(
            folder.run("solve two.csv --limit tightest --format json").json().get("limit").asInt())
        .isEqualTo(5);
    assertThat(folder.run("solve two.csv --require P,A --require Q,A").withStatus(3).errors())
        .contains("P", "Q", "A");
  }

  @Test
  void aSecondTableIsMatchedByItsLabels() {
    folder.write("second.csv", ";b;a\nq;9;1\np;;9\n");
    Ran ran = folder.run("solve tied.csv --then second.csv --format json").withStatus(0);
    assertThat(ran.json().get("slope").asInt()).isEqualTo(1);
    assertThat(ran.errors()).contains("no number for 1 allowed cell").doesNotContain("forbidden");
    assertThat(folder.plan("solve tied.csv --maximize --then second.csv"))
        .containsExactly("P-A", "Q-B");
    folder.write("typo.csv", ",A,B\nP,1,2\nQq,3,4\n");
    assertThat(folder.run("solve tied.csv --then typo.csv").withStatus(2).errors())
        .contains("typo.csv", "did you mean \"Q\"");
    folder.write("short.csv", ",A,B\nP,1,2\n");
    assertThat(folder.run("solve tied.csv --then short.csv").withStatus(2).errors())
        .contains("\"Q\" is missing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve -o old.csv",
        "solve -o old.json",
        "analyze -o old.xlsx",
        "analyze -o old.csv",
        "analyze -o old.json",
        "rank -k 2 -o old.csv"
      })
  void ourOwnPlansAreKept(String writing) {
    String file = writing.substring(writing.indexOf("old."));
    folder.run(writing + " two.csv --maximize").withStatus(0);
    assertThat(folder.plan("solve tied.csv --keep " + file)).containsExactly("P-B", "Q-A");
    folder.run(writing + " two.csv").withStatus(0);
    assertThat(folder.plan("solve tied.csv --keep " + file)).containsExactly("P-A", "Q-B");
  }

  @Test
  void thePlansOfEveryReleaseAreKept() throws IOException {
    Path releases = Project.ROOT.resolve("releases");
    List<Path> plans;
    try (Stream<Path> files = Files.walk(releases)) {
      plans = files.filter(file -> file.getParent().endsWith("plans")).toList();
    }
    assertThat(plans).isNotEmpty();
    for (Path plan : plans) {
      String input = plan.getFileName().toString().replaceFirst("\\..*", ".csv");
      String groups = input.equals("blocked-day.csv") ? "--group-by=day" : "--threads=1";
      Ran ran =
          Ran.leeway(
              "solve",
              releases.resolve("inputs").resolve(input).toString(),
              groups,
              "--keep",
              plan.toString(),
              "--format=json");
      assertThat(ran.jsonLines().get(0).get("slope").asInt(-1)).as("%s", plan).isZero();
      assertThat(ran.errors()).doesNotContain("no longer");
    }
  }

  @Test
  void labelsThatHaveGoneAreNoted() {
    folder.write("old.csv", "Crew,Job\nP,B\nR,A\n");
    Ran ran = folder.run("solve tied.csv --keep old.csv --format json").withStatus(0);
    assertThat(ran.json().get("slope").asInt()).isEqualTo(1);
    assertThat(ran.errors())
        .contains("1 row that the problem no longer has: \"R\"")
        .doesNotContain("Crew");
    folder.write("swapped.csv", "A,P\nB,Q\n");
    assertThat(folder.run("solve tied.csv --keep swapped.csv").withStatus(2).errors())
        .contains("rows' labels first");
    assertThat(folder.run("solve tied.csv --keep old.csv -o old.csv").withStatus(2).errors())
        .contains("old.csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Van 1,2\n",
        "Plan, March\n\nVan;Stop;Minutes\nVan 1;2;1,5\n",
        "Row,Column,Row Label,Column Label\n0,1,Van 1,2\n"
      })
  void aPlanIsReadAsPeopleSaveIt(String plan) {
    folder.write("vans.csv", "row,column,cost\nVan 1,1,5\nVan 1,2,5\n");
    folder.write("old.csv", plan);
    assertThat(folder.plan("solve vans.csv --keep old.csv")).containsExactly("Van 1-2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "row,column,cost\n0,1,5\n1,2,5\n",
        "row,column,rowLabel\n1,1,2\n",
        "1,2,2\n2,1,1\n"
      })
  void indicesAndCostsDoNotPassForLabels(String plan) {
    folder.write("bare.csv", "5,5\n5,5\n");
    folder.write("old.csv", plan);
    assertThat(folder.run("solve bare.csv --keep old.csv").withStatus(2).errors())
        .contains("old.csv");
  }

  @Test
  void aSeedGivesEitherPlanAndRepeatsIt() {
    List<List<String>> drawn =
        IntStream.range(0, 16)
            .mapToObj(seed -> folder.plan("solve tied.csv --seed " + seed))
            .toList();
    assertThat(drawn.stream().distinct()).hasSize(2);
    assertThat(folder.plan("solve tied.csv --seed 7")).isEqualTo(drawn.get(7));
  }

  @Test
  void aSweepFindsWhereThePlansCross() {
    // With Q's costs scaled, the totals are 8 + 7t and 9 + 4t.
    JsonNode plans =
        folder.run("sweep two.csv --row Q --format json").withStatus(0).json().get("plans");
    assertThat(plans.valueStream().map(plan -> plan.get("slope").asInt())).containsExactly(7, 4);
    assertThat(plans.get(0).get("from").asDouble()).isEqualTo(-1);
    assertThat(plans.get(0).get("to").asDouble()).isEqualTo(1.0 / 3);
    assertThat(folder.run("sweep two.csv --along two.csv -k 0 --format json").json().get("plans"))
        .hasSize(1);
    folder.write("old.csv", "P,B\nQ,A\n");
    plans =
        folder.run("sweep two.csv --keep old.csv --format json").withStatus(0).json().get("plans");
    assertThat(plans.valueStream().map(plan -> plan.get("total").asInt())).containsExactly(8, 9);
    assertThat(plans.get(1).get("from").asDouble()).isEqualTo(0.5);
  }

  @Test
  void amongGroupsARuleHoldsWhereItsLabelsAre() {
    assertThat(columnsOfDays("--forbid P,A --require P,C")).containsExactly("B", "C");
    assertThat(folder.run("solve days.csv --group-by day --forbid P,D").withStatus(2).errors())
        .contains("no group has");
  }

  @Test
  void groupsShareASecondTableOrHaveTheirOwn() {
    folder.write("all.csv", ",A,B,C\nP,2,1,3\n");
    assertThat(columnsOfDays("--then all.csv")).containsExactly("B", "A");
    folder.write("each.csv", "day,row,column,km\nMon,P,A,1\nMon,P,B,2\nTue,P,A,2\nTue,P,C,1\n");
    assertThat(columnsOfDays("--then each.csv")).containsExactly("A", "C");
    folder.write("seats.csv", "Job,Seats\nA,0\nB,1\nC,1\n");
    assertThat(columnsOfDays("--column-capacity seats.csv")).containsExactly("B", "C");
  }

  @Test
  void withinListsOnlyTheNearRivals() {
    JsonNode all = folder.run("analyze crews.csv --format json").json().get("cells");
    JsonNode near =
        folder.run("analyze crews.csv --within 25 --format json").withStatus(0).json().get("cells");
    assertThat(near)
        .isNotEmpty()
        .containsExactlyElementsOf(
            all.valueStream().filter(cell -> cell.get("margin").asDouble(99) <= 25).toList());
  }

  @Test
  void theCsvPlanListsWhoIsLeftOutAndIsStillAPlan() throws IOException {
    folder.run("solve two.csv --unassigned-cost 3 --list-unassigned -o plan.csv").withStatus(0);
    assertThat(Files.readAllLines(folder.path().resolve("plan.csv")))
        .hasSize(3)
        .anyMatch(line -> line.startsWith("1,,Q,"));
    assertThat(folder.plan("solve tied.csv --keep plan.csv")).containsExactly("P-A", "Q-B");
  }

  private List<String> columnsOfDays(String options) {
    return folder
        .run("solve days.csv --group-by day --format json " + options)
        .withStatus(0)
        .jsonLines()
        .stream()
        .map(day -> day.at("/assignment/0/columnLabel").asText())
        .toList();
  }
}
