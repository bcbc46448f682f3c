package dev.leeway.io.write.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.Cells;
import dev.leeway.Changes;
import dev.leeway.Problem;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.result.Examples;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Subject;
import dev.leeway.io.write.Format;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class TerminalTextTest {
  @Test
  void analyzeGoesFromTheTotalToTheIntervals() {
    assertThat(text(Examples.analyzed(Examples.crews())))
        .isEqualTo(
            """
            Lowest total cost: 30
            This is the only best plan: the next best is worse by 7.
            Read a matrix: 3 rows and 3 columns.
            7 of 9 cells are allowed.

            Plan
              Row    Column  Cost
              North  Valve     10
              South  Pump      10
              East   Meter     10

            Most fragile choices
              Row    Column  Cost      May be  Margin  Beyond that
              North  Valve     10  at most 17       7  North takes Pump, so South moves to Valve
              South  Pump      10  at most 17       7  South takes Valve, so North moves to Pump
              East   Meter     10  at most 18       8  East takes Valve, so North moves to Pump, so South moves
                                                       to Meter

            Intervals
            The plan stays best while one cost moves within its interval and no other moves.
            * marks the plan, and x a forbidden cell.

                       Valve     Pump    Meter
              North  * <= 17     >= 7        x
              South     >= 6  * <= 17     >= 4
              East      >= 4        x  * <= 18
            """);
  }

  @Test
  void thePapersEndsAppearInTheGrid() {
    assertThat(squeezed(Examples.analyzed(Examples.paper())))
        .contains(
            "Unused columns: 3, 5.",
            "1 >= 33 >= 46 >= 57 >= 39 >= 57 * <= 61 2 * <= 76 >= 41 >= 52 >= 36 >= 52 >= 50",
            "3 >= 32 * <= 52 >= 55 >= 41 >= 55 >= 55 4 >= 32 >= 45 >= 56 * <= 46 >= 56 >= 56");
  }

  @Test
  void explainTellsTheChainOfSwaps() {
    assertThat(squeezed(Examples.explained(Examples.crews(), 0, 1)))
        .contains(
            "North with Pump This cell is not in the plan. Its cost is 14 and its margin is 7.",
            "stays best while this cost is at least 7.",
            "Below 7 North takes Pump, so South moves to Valve: +7",
            "North Valve Pump +4 South Pump Valve +3",
            "totals 37.");
  }

  @Test
  void maximizingSpeaksOfGainsAndNumberedLabelsGetTheirNoun() {
    Subject gains = Examples.numbered(Problem.maximize(new int[][] {{9, 1}, {2, 8}}));
    assertThat(squeezed(Examples.explained(gains, 0, 0)))
        .contains(
            "Highest total gain: 17",
            "this gain is at least -5.",
            "Row 1 takes column 2, so row 2 moves to column 1: -14");
  }

  @Test
  void rowsComeInAndDropOut() {
    Subject partial = Examples.withPartialPlans(Examples.crowded());
    assertThat(squeezed(Examples.explained(partial, 1, 0)))
        .contains("most possible pairs", "Bob comes in for Early, so Ann is left out: +1");
    Subject optional = Examples.withUnassignedCost(Examples.crowded(), 10);
    assertThat(squeezed(Examples.explained(optional, 1, 0)))
        .contains("adds 10 to the total", "Bob (left out) Early -8 Ann Early (left out) +9");
    assertThat(text(Examples.solved(optional))).contains("Rows left out: Bob.");
  }

  @Test
  void whatifSaysWhoMoves() {
    assertThat(squeezed(Examples.changed(Examples.crews(), new Changes().setCost(0, 1, 1))))
        .contains("from 30 to 24 (-6). 2 rows move. Row From To North Valve Pump South Pump Valve");
    assertThat(text(Examples.changed(Examples.crews(), new Changes().setCost(0, 1, 99))))
        .contains("The total stays 30.", "Nobody moves");
  }

  @Test
  void rankAndRadiusDescribeTheOtherPlans() {
    assertThat(squeezed(Examples.ranked(Examples.crews(), 9)))
        .contains(
            "2 37 +7 North takes Pump, so South moves to Valve",
            "3 38 +8 North takes Pump, so South moves to Meter, so East moves to Valve",
            "There are no other plans.");
    assertThat(squeezed(Examples.withRadius(Examples.crews())))
        .contains("The radius is 1.33333:", "sets it totals 38");
  }

  @Test
  void tiesAndInexactArithmeticAreDeclared() {
    assertThat(text(Examples.analyzed(Examples.numbered(Problem.minimize(new int[2][2])))))
        .contains("This is not the only best plan");
    double[][] costs = {{Math.PI, 9}, {9, Math.E / 1e5}};
    assertThat(text(Examples.solved(Examples.numbered(Problem.minimize(costs)))))
        .contains("Lowest total cost: 3.14162\n", "Not exact: the error bound is about");
  }

  @Test
  void aLargeProblemIsSummarized() {
    String text = text(Examples.analyzed(Examples.sparse(20_000)));
    assertThat(text.lines().count()).isLessThan(60);
    assertThat(text.replaceAll("\\s+", " "))
        .contains("first 10 of 20,000 pairs", "80,000 intervals", "-o intervals.csv");
  }

  @Test
  void aWideGridGoesOnInPanelsAndAssignedCellsAreListed() {
    String wide = text(Examples.analyzed(Examples.dense(3, 30)));
    assertThat(wide.lines()).allMatch(line -> line.length() <= 100);
    assertThat(wide.split("[<>]= ", -1)).hasSize(91);
    assertThat(squeezed(Examples.analyzed(Examples.crews(), Cells.ASSIGNED)))
        .endsWith("South Pump 10 at most 17 7 yes East Meter 10 at most 18 8 yes ");
  }

  @Test
  void wideAndCombiningCharactersKeepTheColumns() {
    Problem problem = Examples.crews().input().problem();
    List<String> rows = List.of("東京都", "Jose\u0301", "🚚");
    assertThat(text(Examples.solved(Examples.labelled(problem, rows, List.of("a", "b", "c")))))
        .contains("  東京都  a         10\n  Jose\u0301    b         10\n  🚚      c         10\n");
  }

  @Test
  void numbersLineUpAtTheirDecimalPoints() {
    Problem problem = Problem.minimize(new double[][] {{0.25, 99}, {99, 12}});
    assertThat(text(Examples.solved(Examples.numbered(problem))))
        .endsWith("  1    1        0.25\n  2    2       12\n");
  }

  @Test
  void controlCodesAreSpelledOut() {
    Subject subject = Examples.awkward();
    assertThat(TerminalText.of("Skipped \u0007\u202e.", Examples.analyzed(subject)))
        .doesNotContainPattern("[\\p{Cc}\\p{Cf}&&[^\\n]]")
        .contains("\\u001B[31mred\\u009B", "a,\"b\"\\nc", "Skipped \\u0007\\u202E.");
  }

  @Test
  void theTextSaysWhatWasUnderstoodAndLeavesTheNotesToStandardError() {
    Subject subject = Examples.withNote(Examples.crews(), "Read B2:E5.");
    assertThat(text(Examples.solved(subject)))
        .containsOnlyOnce(subject.reading().summary())
        .doesNotContain("Read B2:E5.");
  }

  @Test
  void theCountOfForbiddenCellsIsNotRepeated() {
    for (int count : new int[] {1, 2000}) {
      Subject subject = Examples.withNote(Examples.crews(), Problems.forbiddenNote(count, "x"));
      assertThat(text(Examples.solved(subject))).doesNotContain("forbidden");
    }
  }

  @Test
  void failedGroupsKeepTheirPlace() throws IOException {
    assertThat(new String(Examples.groups(Format.TABLE, Examples.solved(Examples.crews())), UTF_8))
        .containsSubsequence(
            "== Group a ==\nLowest total cost: 30",
            "== Group b ==\nNo plan exists",
            "2 rows (Ann, Bob) compete for only 1 column (Early).",
            "== Group c ==\nNot solved",
            "\"1o\" is not a number",
            "== Group d ==\nLowest total cost: 30");
  }

  private static String text(Result result) {
    return TerminalText.of(null, result);
  }

  private static String squeezed(Result result) {
    return text(result).replaceAll("\\s+", " ");
  }
}
