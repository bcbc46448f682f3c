package dev.leeway.io.write.data;

import static dev.leeway.io.result.Examples.X;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.leeway.Capacity;
import dev.leeway.Cells;
import dev.leeway.Changes;
import dev.leeway.Direction;
import dev.leeway.Metric;
import dev.leeway.Problem;
import dev.leeway.io.result.Along;
import dev.leeway.io.result.Examples;
import dev.leeway.io.result.Pair;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Rules;
import dev.leeway.io.result.Scenes;
import dev.leeway.io.result.Subject;
import dev.leeway.io.write.Format;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class JsonResultsTest {
  private static final Subject ONE_ROW =
      Examples.numbered(Problem.minimize(new double[][] {{0.1, X, 0.3}}).withDecimalCosts());
  private static final String HEAD =
      "{'status':'optimal','objective':'minimize','rows':1,'columns':3,"
          + "'understood':'Read a matrix: 1 row and 3 columns.','total':0.1,'exact':true,'errorBound':0,";
  private static final String FIRST =
      "'row':0,'column':0,'rowLabel':'1','columnLabel':'1','cost':0.1";
  private static final String THIRD =
      "'row':0,'column':2,'rowLabel':'1','columnLabel':'3','cost':0.3";
  private static final String PLAN = "'assignment':[{" + FIRST + "}]";
  private static final String OTHER_PLAN = "{'total':0.3,'assignment':[{" + THIRD + "}]}";
  private static final String FIRST_CELL =
      "{" + FIRST + ",'assigned':true,'lower':null,'upper':0.3,'margin':0.2}";
  private static final String THIRD_CELL =
      "{" + THIRD + ",'assigned':false,'lower':0.1,'upper':null,'margin':0.2}";

  @Test
  void solveHasNoCellsAndNoUnique() throws IOException {
    assertThat(json(Examples.solved(ONE_ROW))).isEqualTo(HEAD + PLAN + "}\n");
  }

  @Test
  void analyzeListsTheAllowedCells() throws IOException {
    String start = HEAD + "'unique':true," + PLAN + ",'cells':[" + FIRST_CELL;
    assertThat(json(Examples.analyzed(ONE_ROW))).isEqualTo(start + "," + THIRD_CELL + "]}\n");
    assertThat(json(Examples.analyzed(ONE_ROW, Cells.ASSIGNED))).isEqualTo(start + "]}\n");
  }

  @Test
  void explainHasTheCellAndTheAlternative() throws IOException {
    assertThat(json(Examples.explained(ONE_ROW, 0, 2)))
        .isEqualTo(HEAD + PLAN + ",'cell':" + THIRD_CELL + ",'alternative':" + OTHER_PLAN + "}\n");
  }

  @Test
  void whatIsInfiniteIsNull() throws IOException {
    Subject single = Examples.numbered(Problem.maximize(new int[][] {{7}}));
    assertThat(json(Examples.explained(single, 0, 0)))
        .contains("'objective':'maximize'")
        .endsWith("'lower':null,'upper':null,'margin':null},'alternative':null}\n");
    assertThat(json(Examples.withRadius(single))).contains("'radius':null");
    assertThat(json(Examples.withRadius(ONE_ROW))).contains("'radius':0.1,");
  }

  @Test
  void rankListsThePlans() throws IOException {
    assertThat(json(Examples.ranked(ONE_ROW, 5)))
        .isEqualTo(HEAD + PLAN + ",'plans':[{'total':0.1," + PLAN + "}," + OTHER_PLAN + "]}\n");
  }

  @Test
  void whatifSaysWhoMoves() throws IOException {
    Changes dearer = new Changes().setCost(0, 0, 0.5);
    assertThat(json(Examples.changed(ONE_ROW, dearer)))
        .contains("'total':0.3,", THIRD)
        .endsWith("'previousTotal':0.1,'changed':[{'row':0,'rowLabel':'1','from':0,'to':2}]}\n");
    assertThat(json(Examples.changed(Examples.withUnassignedCost(ONE_ROW, 0.2), dearer)))
        .contains("'total':0.2,", "'assignment':[]", "'from':0,'to':null");
  }

  @Test
  void groupsTakeALineEachAndFailuresKeepTheirPlace() throws IOException {
    String lines = new String(Examples.groups(Format.JSON, Examples.solved(ONE_ROW)), UTF_8);
    assertThat(lines.replace('"', '\'').lines())
        .containsExactly(
            "{'group':'a'," + HEAD.substring(1) + PLAN + "}",
            "{'group':'b','status':'infeasible','objective':'minimize','rows':3,'columns':3,"
                + "'understood':'Read a matrix: 3 rows and 3 columns.',"
                + "'conflict':{'rows':['Ann','Bob'],'columns':['Early']}}",
            "{'group':'c','status':'error','message':'line 9: \\'1o\\' is not a number'}",
            "{'group':'d'," + HEAD.substring(1) + PLAN + "}");
  }

  @Test
  void labelsReadBackUnchangedWithNoRawControlCode() throws IOException {
    String text = Examples.text(Format.JSON, Examples.solved(Examples.awkward()));
    assertThat(text.strip()).doesNotContainPattern("\\p{Cc}").contains("東京");
    List<String> labels = new ArrayList<>();
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      while (parser.nextToken() != null) {
        if ("rowLabel".equals(parser.currentName())) {
          labels.add(parser.nextTextValue());
        }
      }
    }
    assertThat(labels).isEqualTo(Examples.AWKWARD_LABELS);
  }

  @Test
  void capacitiesComeWithTheValuesOfTheirPlaces() throws IOException {
    assertThat(json(Examples.analyzed(Scenes.seminars())))
        .contains(
            "'rowCapacities':[{'label':'Ann','least':0,'most':1,'used':1,",
            "'columnCapacities':[{'label':'Art','least':0,'most':2,'used':2,'oneMore':-3,"
                + "'oneLess':7},")
        .doesNotContain("amount");
    Problem open =
        ONE_ROW.problem().withRowCapacity(Capacity.exactly(1)).withColumnCapacity(Capacity.any());
    assertThat(json(Examples.analyzed(Examples.with(ONE_ROW, open))))
        .contains("'least':1,'most':1,'used':1,'oneMore':0.3,'oneLess':null", "'most':null");
  }

  @Test
  void amountsAreInPairsCellsAndMoves() throws IOException {
    assertThat(json(Examples.analyzed(Scenes.freight())))
        .contains(
            "'columnLabel':'Y','cost':3,'amount':5}",
            "'cost':7,'assigned':true,'lower':4,'upper':8,'margin':1,'amount':1}");
    Problem less = Scenes.freight().problem().withColumnCapacities(Scenes.mosts(1, 6));
    assertThat(json(Scenes.changed(Scenes.freight(), Examples.with(Scenes.freight(), less))))
        .contains("'changed':[{'row':1,'rowLabel':'B','from':0,'to':null,'amount':3}]");
  }

  @Test
  void aConflictHasItsCountsAndRules() throws IOException {
    Problem needy =
        Problem.minimize(new int[3][1])
            .withRowCapacity(Capacity.exactly(1))
            .withColumnCapacity(Capacity.atMost(2));
    assertThat(json(Scenes.infeasible(Examples.numbered(needy))))
        .contains("'needed':3,'offered':2");
    List<Pair> first = List.of(new Pair(0, 0));
    String cell = "[{'row':0,'column':0,'rowLabel':'1','columnLabel':'1'}]";
    assertThat(json(Scenes.infeasible(Scenes.ruled(ONE_ROW, first, first))))
        .contains("'required':" + cell + ",'forbidden':" + cell);
  }

  @Test
  void limitSlopeAndWithinAreGiven() throws IOException {
    Along along = new Along(Along.Kind.TABLE, "d.csv", Direction.of(new double[][] {{4, 0, 5}}));
    Rules rules = new Rules(List.of(), List.of(), false, along, OptionalLong.empty());
    assertThat(json(Examples.solved(Scenes.with(ONE_ROW, ONE_ROW.problem().withLimit(0.2), rules))))
        .contains("'limit':0.2,", "'slope':4,");
    assertThat(json(Scenes.within(ONE_ROW, 0.1))).contains("'within':0.1,", "'cells':[]");
  }

  @Test
  void aSweepListsItsPiecesByRisingT() throws IOException {
    Along along = new Along(Along.Kind.TABLE, "d.csv", Direction.of(new double[][] {{1, 0, 0}}));
    assertThat(json(Scenes.swept(ONE_ROW, along)))
        .endsWith(
            "'plans':[{'from':null,'to':0.2,'total':0.1,'slope':1,"
                + PLAN
                + "},{'from':0.2,'to':null,'total':0.3,'slope':0,'assignment':[{"
                + THIRD
                + "}]}]}\n");
  }

  @Test
  void movesCarryLabelsOnceIndicesShift() throws IOException {
    assertThat(json(Scenes.withOtherLines()))
        .contains(
            "{'row':0,'rowLabel':'South','from':1,'to':2,'fromLabel':'Pump','toLabel':'Boiler'}",
            "{'row':null,'rowLabel':'North','from':0,'to':null,'fromLabel':'Valve','toLabel':null}");
  }

  @Test
  void choicesAndOptionalRowsHaveTheirFields() throws IOException {
    assertThat(json(Examples.solved(Scenes.choices())))
        .contains("'choices':{'byRank':[1,1],'unlisted':0,'leftOut':['Cy']}");
    assertThat(json(Examples.analyzed(Examples.withUnassignedCost(ONE_ROW, 0.5))))
        .endsWith("'rowMargins':[{'row':0,'rowLabel':'1','assigned':true,'margin':0.4}]}\n");
  }

  @Test
  void distancesKeepEveryDigit() throws IOException {
    Subject subject =
        Scenes.points(new double[][] {{0, 0}}, new double[][] {{1, 1}}, Metric.EUCLIDEAN);
    assertThat(json(Examples.solved(subject))).contains("'cost':" + Math.sqrt(2));
  }

  private static String json(Result result) throws IOException {
    return Examples.text(Format.JSON, result).replace('"', '\'');
  }
}
