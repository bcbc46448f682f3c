package dev.leeway.io.write.data;

import static dev.leeway.io.result.Examples.X;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.leeway.Cells;
import dev.leeway.Changes;
import dev.leeway.Problem;
import dev.leeway.io.result.Examples;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Subject;
import dev.leeway.io.write.Format;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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

  private static String json(Result result) throws IOException {
    return Examples.text(Format.JSON, result).replace('"', '\'');
  }
}
