package dev.leeway.io.write.text;

import static dev.leeway.io.result.Examples.X;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.Capacity;
import dev.leeway.Direction;
import dev.leeway.Metric;
import dev.leeway.Options;
import dev.leeway.Problem;
import dev.leeway.io.Nouns;
import dev.leeway.io.result.Along;
import dev.leeway.io.result.Examples;
import dev.leeway.io.result.Pair;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Rules;
import dev.leeway.io.result.Scenes;
import dev.leeway.io.result.Subject;
import dev.leeway.io.write.Output;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

/** What the text, and so the page, says of capacities, ties, rules, choices and sweeps. */
class FindingsTest {
  @Test
  void eachColumnShowsItsMembersAndWhatAPlaceIsWorth() {
    assertThat(text(Examples.analyzed(Scenes.seminars())))
        .containsSubsequence(
            "All 5 students have a place.",
            "Student ID Seminar Cost Ann Art 1",
            "Seminars and their places 2 of 3 seminars are full, and 1 of 6 places stays free, at Chem.",
            "Another place would help most at Art: the total would fall by 3.",
            "Art 2 2 -3 +7 Ann, Cy Bio 2 2 -1 +5 Bob, Di Chem 1 2 0 0 Ed");
    assertThat(text(Examples.solved(Scenes.seminars()))).contains("Art 2 2 Ann, Cy");
  }

  @Test
  void aPlaceThatChangesTheNumberOfPairsSaysSo() {
    Problem problem = Scenes.seminars().problem().withColumnCapacities(Scenes.mosts(2, 1, 1));
    assertThat(text(Examples.analyzed(Examples.with(Scenes.seminars(), problem))))
        .contains(
            "most at Art: the plan would have 1 pair more, and the total would rise by 1.",
            "Chem 1 1 +8 with 1 pair more -3 with 1 pair fewer Ed");
  }

  @Test
  void amountsHaveTwoEndsAndMoveInQuantities() {
    assertThat(text(Examples.analyzed(Scenes.freight())))
        .contains("Plant Market Amount Cost A Y 5 3", "B 5 10", "X (4), Y (1)", "* 4 to 8")
        .contains("Another unit would do best at X: the plan would have 1 unit more")
        .doesNotContain("drop out");
    assertThat(text(Examples.explained(Scenes.freight(), 1, 1)))
        .contains(
            "in the plan, with 1 unit.",
            "while this cost is from 4 to 8. Above 8",
            "B sends 1 less to Y",
            "C sends 1 more to Y");
    assertThat(text(Examples.explained(Scenes.freight(), 0, 0)))
        .contains("A shifts 4 from Y to X, so B shifts 4 from X to Y: +12", "A Y X -8 B X Y +20");
  }

  @Test
  void aConflictCountsTheNeedAndTheOffer() {
    Problem problem = Scenes.seminars().problem().withRowCapacity(Capacity.exactly(2));
    assertThat(text(Scenes.infeasible(Examples.with(Scenes.seminars(), problem))))
        .containsPattern(
            "\\d students \\(\\w+, .*\\) need (8|10) places, but 3 seminars \\(Art, Bio, Chem\\)"
                + " can offer only 6\\.")
        .contains("Change the capacities")
        .doesNotContain("--partial");
  }

  @Test
  void rulesThatContradictEachOtherAreNamed() {
    Pair northValve = new Pair(0, 0);
    assertThat(conflict(List.of(northValve), List.of(northValve)))
        .isEqualTo("North with Valve is required, but also forbidden by a rule.");
    assertThat(conflict(List.of(northValve, new Pair(1, 0)), List.of()))
        .contains("The rules require North with Valve, South with Valve.");
    assertThat(conflict(List.of(), List.of(northValve, new Pair(0, 1), new Pair(1, 2))))
        .isEqualTo(
            "1 row (North) has no allowed cell. The rules forbid North with Valve, North with Pump.");
    Subject limited = Examples.with(Examples.crews(), Examples.crews().problem().withLimit(9));
    assertThat(text(Scenes.infeasible(limited)))
        .contains("The limit forbids any cost above 9.", "Loosen the limit");
  }

  @Test
  void rulesLimitsAndTieBreaksAreStated() {
    assertThat(
            text(Examples.solved(Scenes.ruled(Scenes.tied(), List.of(new Pair(0, 2)), List.of()))))
        .contains("Required: Ann with Night.");
    Direction scores = Direction.of(new double[][] {{9, 2, 0}, {3, 9, 0}, {0, 0, 1.5}});
    Problem problem =
        Scenes.tied().problem().withTightestLimit(Options.defaults()).withTieBreak(scores);
    Along along = new Along(Along.Kind.TABLE, "scores.csv", scores);
    Rules rules = new Rules(List.of(), List.of(), true, along, OptionalLong.of(7));
    assertThat(text(Examples.analyzed(Scenes.with(Scenes.tied(), problem.withSeed(7), rules))))
        .contains(
            "Ties are settled by scores.csv, in which this plan totals 6.5.",
            "by lot, with the seed 7.",
            "No pair has a cost above 1, which is the tightest limit")
        .doesNotContain("order of the file");
  }

  @Test
  void tiesLeadAndAreNotCalledFragile() {
    assertThat(text(Examples.analyzed(Scenes.tied())))
        .startsWith(
            "Lowest total cost: 3 This is not the only best plan: 1 of its 3 pairs is in every")
        .contains(
            "Equally good Ann Early Late Bob Late Early Most fragile choices, ties aside",
            "Beyond that Cy Night 1 at most 9 8");
    assertThat(text(Examples.withRadius(Scenes.tied())))
        .contains("The radius is 0: another plan is just as good");
  }

  @Test
  void optionalRowsHaveMarginsOfTheirOwn() {
    assertThat(text(Examples.analyzed(Examples.withUnassignedCost(Examples.crowded(), 10))))
        .contains("Ann Early drop out 1 Bob (left out) come in 1 Cy Late drop out 6");
  }

  @Test
  void choicesLeadWithWhoIsLeftOut() {
    String lead = "1 person is left out: Cy. 1 got their first choice and 1 their second.";
    assertThat(text(Examples.solved(Scenes.choices())))
        .startsWith("Lowest total cost: 3 " + lead)
        .contains("Person Option Choice Cost Ann Art 1st 1 Bob Bio 2nd 2");
    assertThat(String.join(" ", Output.leftOut(Examples.solved(Scenes.choices())))).isEqualTo(lead);
    assertThat(Output.leftOut(Examples.solved(Scenes.tied()))).isEmpty();
  }

  @Test
  void ratingsAreCounted() {
    double[][] ratings = new double[12][12];
    for (int row = 0; row < ratings.length; row++) {
      ratings[row][row] = row < 9 ? 1 : 0.5;
    }
    assertThat(text(Examples.solved(Examples.numbered(Problem.maximize(ratings)))))
        .contains("The gain is 1 for 9 pairs and 0.5 for 3 pairs.");
  }

  @Test
  void aSweepOfALineReadsAsPercentages() {
    // North's 25 and 20 against the other plan's lead of 0.6 in South: they meet at t = 0.12.
    Problem problem = Problem.minimize(new double[][] {{25, 20}, {15.6, 10}}).withDecimalCosts();
    Subject subject = Scenes.named(problem, Nouns.NONE, "North South", "Valve Pump");
    assertThat(text(Scenes.sweptRow(subject, 0)))
        .contains(
            "The plan holds while North's costs rise by up to 12% or fall to 0.",
            "-100% +12% 35 25 (the present plan)",
            "+12% any 35.6 20 North takes Pump, so South moves to Valve");
  }

  @Test
  void aSweepFromATieNamesBothSides() {
    Direction direction = Direction.of(new double[][] {{1, 0, 0}, {0, 0, 0}, {0, 0, 0}});
    assertThat(
            text(Scenes.swept(Scenes.tied(), new Along(Along.Kind.TABLE, "fuel.csv", direction))))
        .contains("this one holds for t up to 0, and another holds for t from 0 upwards.");
  }

  @Test
  void aSweepFromAnEarlierPlanCountsMovesAndSavings() {
    double[][] costs = {{0, 20, X, X}, {20, 0, X, X}, {X, X, 0, 10}, {X, X, 5, 0}};
    Subject subject = Examples.numbered(Problem.minimize(costs));
    assertThat(text(Scenes.swept(subject, Scenes.earlierPlan(1, 0, 3, 2))))
        .contains(
            "With no moves the total is 55. 2 moves save 40; 4 moves save 55.",
            "2 15 40 7.5 to 20 row 1 takes column 1");
  }

  @Test
  void whatifNamesTheLinesThatCameWentOrGrew() {
    assertThat(text(Scenes.withOtherLines()))
        .contains(
            "Dropped 1 row: North. Added 1 row: West. Dropped 1 column: Valve.",
            "from 30 to 13 (-17). 3 rows move.",
            "South Pump Boiler West (new) Pump North Valve (dropped)");
    Problem larger = Scenes.seminars().problem().withColumnCapacities(Scenes.mosts(3, 2, 2));
    assertThat(text(Scenes.changed(Scenes.seminars(), Examples.with(Scenes.seminars(), larger))))
        .contains("New capacity: Art from 2 to 3.", "2 students move.", "Bob Bio Art Ed Chem Bio");
  }

  @Test
  void withinListsOnlyTheSmallMargins() {
    assertThat(text(Scenes.within(Examples.crews(), 7)))
        .contains("4 cells have a margin of at most 7; all others have more.")
        .doesNotContain("at most 18");
    assertThat(text(Scenes.within(Examples.crews(), 1)))
        .contains("the next best is worse by over 1.", "No cell has a margin of at most 1.");
  }

  @Test
  void distancesAreRoundedAndTheTextSaysSo() {
    // A degree of the equator is 6371.0088 * pi / 180 = 111.195 km.
    Subject subject =
        Scenes.points(new double[][] {{0, 0}}, new double[][] {{0, 1}}, Metric.GREAT_CIRCLE);
    assertThat(text(Examples.solved(subject)))
        .contains("Lowest total distance in km: 111.2 ", "Long decimals are rounded here");
    assertThat(text(Examples.solved(Examples.crews()))).doesNotContain("rounded");
  }

  @Test
  void onlyKnownWordsGetAPlural() {
    Problem problem = Problem.minimize(new int[][] {{1}, {2}});
    for (String[] words : new String[][] {{"crew_name", "Crews"}, {"Schüler", "Rows"}}) {
      Subject subject = Scenes.named(problem, new Nouns(words[0], "", "Minutes"), "A B", "X");
      assertThat(text(Examples.solved(subject)))
          .as(Arrays.toString(words))
          .contains(words[0] + " Column Minutes", words[1] + " left out: B.");
    }
  }

  private static String conflict(List<Pair> required, List<Pair> forbidden) {
    return Output.describe(Scenes.infeasible(Scenes.ruled(Examples.crews(), required, forbidden)));
  }

  private static String text(Result result) {
    return TerminalText.of(null, result).replaceAll("\\s+", " ");
  }
}
