package dev.leeway.io.write.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import dev.leeway.Cells;
import dev.leeway.Changes;
import dev.leeway.Problem;
import dev.leeway.io.result.Content;
import dev.leeway.io.result.Examples;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Scenes;
import dev.leeway.io.result.Subject;
import dev.leeway.io.write.Format;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvResultsTest {
  @Test
  void analyzeListsCellsWithEmptyFieldsForUnboundedEnds() throws IOException {
    assertThat(csv(Examples.analyzed(Examples.crews())))
        .isEqualTo(
            """
            row,column,rowLabel,columnLabel,cost,assigned,lower,upper,margin
            0,0,North,Valve,10,true,,17,7
            0,1,North,Pump,14,false,7,,7
            1,0,South,Valve,13,false,6,,7
            1,1,South,Pump,10,true,,17,7
            1,2,South,Meter,12,false,4,,8
            2,0,East,Valve,12,false,4,,8
            2,2,East,Meter,10,true,,18,8
            """);
    assertThat(csv(Examples.analyzed(Examples.crews(), Cells.ASSIGNED))).hasLineCount(4);
  }

  @Test
  void explainGivesItsCellAndWhatifTheNewPlan() throws IOException {
    assertThat(csv(Examples.explained(Examples.crews(), 2, 0)))
        .endsWith("margin\n2,0,East,Valve,12,false,4,,8\n");
    assertThat(csv(Examples.changed(Examples.crews(), new Changes().setCost(0, 1, 1))))
        .endsWith("cost\n0,1,North,Pump,1\n1,0,South,Valve,13\n2,2,East,Meter,10\n");
  }

  @Test
  void groupAndRankLeadAndFailedGroupsKeepTheirPlace() throws IOException {
    byte[] bytes = Examples.groups(Format.CSV, Examples.ranked(Examples.crews(), 2));
    assertThat(new String(bytes, UTF_8))
        .hasLineCount(15)
        .startsWith("group,rank,row,column,rowLabel,columnLabel,cost\na,1,0,0,North,Valve,10\n")
        .contains("a,2,2,2,East,Meter,10\nb,,,,,,\nc,,,,,,\nd,1,0,0,North,Valve,10\n");
  }

  @Test
  void anInfeasibleProblemHasNoLines() throws IOException {
    assertThat(csv(Examples.infeasible())).isEmpty();
  }

  @Test
  void aLargeSparseProblemListsOnlyItsPairs() throws IOException {
    assertThat(csv(Examples.analyzed(Examples.sparse(40_000))).lines().count()).isEqualTo(160_001);
  }

  @Test
  void labelsReadBackUnchangedUnlessTheyAreFormulas() throws IOException {
    List<String> expected = new ArrayList<>(Examples.AWKWARD_LABELS);
    expected.set(1, "'=1+1");
    String text = csv(Examples.solved(Examples.awkward()));
    assertThat(CsvReader.builder().ofNamedCsvRecord(text).stream().map(r -> r.getField("rowLabel")))
        .isEqualTo(expected);
  }

  @Test
  void labelsWithOtherSeparatorsAreQuoted() throws IOException {
    Subject subject =
        Examples.labelled(Problem.minimize(new int[][] {{1}}), List.of("a;=b"), List.of("c\td"));
    assertThat(csv(Examples.solved(subject))).endsWith("0,0,\"a;=b\",\"c\td\",1\n");
  }

  @Test
  void theAmountComesLast() throws IOException {
    assertThat(csv(Examples.solved(Scenes.freight())))
        .endsWith("cost,amount\n0,1,A,Y,3,5\n1,0,B,X,2,4\n1,1,B,Y,7,1\n");
    assertThat(csv(Examples.explained(Scenes.freight(), 1, 1)))
        .endsWith("margin,amount\n1,1,B,Y,7,true,4,8,1,1\n");
  }

  @Test
  void aSweepHasALineForEachPairOfEachPlan() throws IOException {
    Subject subject = Examples.numbered(Problem.minimize(new int[][] {{1, 4}}));
    assertThat(csv(Scenes.swept(subject, Scenes.earlierPlan(1))))
        .isEqualTo(
            """
            plan,from,to,total,slope,row,column,rowLabel,columnLabel,cost
            1,0,3,1,1,0,0,1,1,1
            2,3,,4,0,0,1,1,2,4
            """);
  }

  @Test
  void rowsThatAreLeftOutAreListedOnRequest() throws IOException {
    Subject subject = Examples.withPartialPlans(Examples.crowded());
    assertThat(csv(Examples.solved(subject))).doesNotContain("Bob");
    assertThat(withUnassigned(Examples.solved(subject)))
        .isEqualTo("0,0,Ann,Early,1\n1,,Bob,,\n2,1,Cy,Late,4\n");
    assertThat(withUnassigned(Examples.analyzed(subject, Cells.ASSIGNED)))
        .contains("\n1,,Bob,,,false,,,1\n");
  }

  private static String withUnassigned(Result result) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Content content = new Content(Examples.kind(result), false, false, true);
    CsvResults.write(out, content, false, null, result);
    return out.toString(UTF_8);
  }

  @Test
  void aScreenGetsNoControlCodes() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Content content = new Content(Content.Kind.SOLVE, true);
    CsvResults.write(out, content, true, "=g\u0007", Examples.solved(Examples.awkward()));
    assertThat(out.toString(UTF_8)).startsWith("'=g").doesNotContainPattern("[\\p{Cc}&&[^\\n]]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=A1", "+1", "-2+3", "-", "@SUM(A1)", "\t=1", "\r=1", "  =1", "＝1"})
  void formulasGetAnApostrophe(String label) {
    assertThat(CsvResults.defused(label)).isEqualTo("'" + label);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "-17", "a=b", "'quoted", "1-2"})
  void otherLabelsDoNot(String label) {
    assertThat(CsvResults.defused(label)).isEqualTo(label);
  }

  private static String csv(Result result) throws IOException {
    return Examples.text(Format.CSV, result);
  }
}
