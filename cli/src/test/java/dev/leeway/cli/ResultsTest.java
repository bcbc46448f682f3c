package dev.leeway.cli;

import static dev.leeway.cli.Ran.leeway;
import static dev.leeway.cli.Ran.parse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fields and statuses that scripts rely on. */
class ResultsTest {
  private static final String CREWS = Project.example("crews.csv");
  private static final String INFEASIBLE = ",A,B,C\nP,1,x,x\nQ,2,x,x\nR,3,4,5\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"auto", "reoptimize"})
  void thePapersExampleGivesItsCorrectedEnds(String method) {
    JsonNode json = json("analyze", Project.shared("paper/example.csv") + "", "--method", method);
    assertThat(json.get("cells"))
        .map(cell -> cell.get(cell.get("assigned").asBoolean() ? "upper" : "lower").asInt())
        .containsExactly(
            33, 46, 57, 39, 57, 61, 76, 41, 52, 36, 52, 50, 32, 52, 55, 41, 55, 55, 32, 45, 56, 46,
            56, 56);
    assertHas(
        json,
        """
        {"status": "optimal", "objective": "minimize", "rows": 4, "columns": 6, "total": 199,
         "exact": true, "errorBound": 0, "unique": true}\
        """);
    assertThat(json.at("/assignment/0"))
        .isEqualTo(
            parse(
                """
                {"row": 0, "column": 5, "rowLabel": "1", "columnLabel": "6", "cost": 57}\
                """));
    assertThat(json.at("/cells/5"))
        .isEqualTo(
            parse(
                """
                {"row": 0, "column": 5, "rowLabel": "1", "columnLabel": "6", "cost": 57,
                 "assigned": true, "lower": null, "upper": 61, "margin": 4}\
                """));
  }

  @Test
  void solveHasNoCells() {
    assertThat(json("solve", CREWS).fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder(
            "status",
            "objective",
            "rows",
            "columns",
            "understood",
            "total",
            "exact",
            "errorBound",
            "assignment");
  }

  @Test
  void onlyAssignedCellsOnRequest() {
    assertThat(json("analyze", CREWS).get("cells")).hasSize(15);
    assertThat(json("analyze", CREWS, "--cells", "assigned").findValuesAsText("margin"))
        .containsExactly("40", "40", "5", "5");
  }

  @Test
  void radiusIsTheGapOverTheCellsThatDiffer() {
    assertHas(json("solve", CREWS, "--radius"), "{\"radius\": 1.25}");
  }

  @Test
  void explainGivesTheCellAndThePlanBeyondIt() {
    JsonNode json = json("explain", CREWS, "--row", " north", "--column", "VALVE");
    assertHas(json.get("cell"), "{\"lower\": 80, \"upper\": null, \"margin\": 40}");
    assertHas(json.get("alternative"), "{\"total\": 595}");
    assertThat(json.at("/alternative/assignment").findValuesAsText("columnLabel"))
        .containsExactly("Valve", "Pump", "Meter", "Boiler");
  }

  @Test
  void explainWithoutAnotherPlanHasNoAlternative() throws IOException {
    String file = write("1,x\nx,2\n");
    JsonNode json = json("explain", file, "--labels", "none", "--row", "1", "--column", "1");
    assertHas(json, "{\"alternative\": null}");
  }

  @Test
  void whatIfSaysWhoMoves() {
    assertHas(
        json("whatif", CREWS, "--changes", Project.example("changes.csv")),
        """
        {"previousTotal": 555, "total": 570, "changed": [
          {"row": 2, "rowLabel": "East", "from": 2, "to": 3},
          {"row": 3, "rowLabel": "West", "from": 3, "to": 2}]}\
        """);
  }

  @Test
  void changesThatLeaveNoPlanAreInfeasible() throws IOException {
    String changes = write("row,column,cost\nSouth,Valve,x\nSouth,Pump,x\nSouth,Meter,x\n");
    Ran ran = leeway("whatif", CREWS, "--changes", changes, "--format", "json").withStatus(3);
    assertHas(ran.json().get("conflict"), "{\"rows\": [\"South\"], \"columns\": []}");
  }

  @Test
  void rankEndsWithTheLastPlan() {
    List<Double> totals =
        json("rank", CREWS, "-k", "100").get("plans").findValues("total").stream()
            .map(JsonNode::asDouble)
            .toList();
    assertThat(totals).hasSize(18).isSorted().startsWith(555.0, 560.0, 595.0, 600.0);
    assertThat(json("rank", CREWS, "-k", "2").get("plans")).hasSize(2);
  }

  @Test
  void infeasibleNamesTheConflict() throws IOException {
    Ran ran = leeway("analyze", write(INFEASIBLE), "--format", "json").withStatus(3);
    assertHas(ran.json(), "{\"status\": \"infeasible\"}");
    assertThat(ran.json().get("conflict"))
        .isIn(
            parse("{\"rows\": [\"P\", \"Q\"], \"columns\": [\"A\"]}"),
            parse("{\"rows\": [\"R\"], \"columns\": [\"B\", \"C\"]}"));
  }

  @Test
  void variantsLeaveRowsOut() throws IOException {
    String file = write(INFEASIBLE);
    JsonNode partial = json("solve", file, "--partial");
    assertHas(partial, "{\"total\": 5}");
    assertThat(partial.findValuesAsText("rowLabel")).containsExactly("P", "R");
    assertHas(json("solve", file, "--unassigned-cost", "2.1"), "{\"total\": 5.2, \"exact\": true}");
    assertHas(json("solve", file, "--unassigned-cost", "-1"), "{\"assignment\": []}");
  }

  @Test
  void digitsLostFromAnOptionOrAChangeAreNotCalledExact() throws IOException {
    String digits = "0.10000000000000000001";
    assertHas(json("solve", CREWS, "--unassigned-cost", digits), "{\"exact\": false}");
    String changes = write("row,column,cost\nNorth,Pump," + digits + "\n");
    assertHas(json("whatif", CREWS, "--changes", changes), "{\"exact\": false}");
  }

  @Test
  void theDimacsSampleHasItsKnownAnswers() {
    String file = Project.shared("data/sparse/glpk_sample.asn").toString();
    leeway("solve", file).withStatus(3);
    assertThat(json("solve", file, "--partial").get("assignment")).hasSize(7);
    assertHas(json("solve", file, "--maximize", "--unassigned-cost", "0"), "{\"total\": 180}");
  }

  @Test
  void csvHasTheFieldsOfJson() {
    assertThat(leeway("analyze", CREWS, "--format", "csv").out().lines())
        .startsWith("row,column,rowLabel,columnLabel,cost,assigned,lower,upper,margin")
        .contains("0,1,North,Pump,150,true,,190,40");
    assertThat(leeway("rank", CREWS, "-k", "1", "--format", "csv").out().lines())
        .startsWith("rank,row,column,rowLabel,columnLabel,cost", "1,0,1,North,Pump,150");
  }

  @Test
  void aNoteCountsForbiddenCells() {
    assertThat(leeway("solve", CREWS, "--format", "json").errors()).contains("1 cell is forbidden");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "npy", "xlsx", "html"})
  void aFileIsWrittenInsteadOfStandardOutput(String extension) {
    Path file = folder.resolve("report." + extension);
    assertThat(leeway("analyze", CREWS, "-o", file.toString()).withStatus(0).out()).isEmpty();
    assertThat(file).isNotEmptyFile();
  }

  @Test
  void anOutputNeverReplacesAnInput() throws IOException {
    String text = "row,column,cost\nNorth,Pump,1\n";
    String file = write(text);
    leeway("solve", file, "-o", file).withStatus(2);
    leeway("whatif", CREWS, "--changes", file, "-o", file).withStatus(2);
    assertThat(Path.of(file)).hasContent(text);
  }

  @Test
  void badInputLeavesAnEarlierOutputAsItWas() throws IOException {
    Path output = Files.writeString(folder.resolve("plan.json"), "earlier");
    Ran ran = leeway("solve", write(",A,B\nP,1,2\nQ,11o0,4\n"), "-o", output.toString());
    assertThat(ran.withStatus(2).errors()).contains("input.csv", "line 3", "column 2", "11o0");
    assertThat(output).hasContent("earlier");
  }

  private String write(String text) throws IOException {
    return Files.writeString(folder.resolve("input.csv"), text).toString();
  }

  private static JsonNode json(String... args) {
    Stream<String> all = Stream.concat(Stream.of(args), Stream.of("--format", "json"));
    return leeway(all.toArray(String[]::new)).withStatus(0).json();
  }

  private static void assertHas(JsonNode actual, String fields) {
    assertThat(actual.properties()).containsAll(parse(fields).properties());
  }
}
