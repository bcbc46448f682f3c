package dev.leeway.io.write.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.Capacity;
import dev.leeway.Cells;
import dev.leeway.Direction;
import dev.leeway.Metric;
import dev.leeway.Problem;
import dev.leeway.io.result.Along;
import dev.leeway.io.result.Examples;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Scenes;
import dev.leeway.io.result.Subject;
import dev.leeway.io.write.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;

class HtmlReportTest {
  private static Browser browser;

  @BeforeAll
  static void startBrowser(@TempDir Path folder) {
    browser = new Browser(folder);
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void thePageLoadedNothingAndRaisedNoError() {
    assertThat(browser.complaints()).isEmpty();
    assertThat(browser.number("performance.getEntriesByType('resource').length")).isZero();
  }

  @Test
  void leadsWithTheTotalAndTheMostFragileChoice() throws IOException {
    open(Examples.analyzed(Examples.withNote(Examples.paper(), "Read B2:H6.")));
    assertThat(browser.text("header"))
        .contains("Lowest total cost: 199", "only best plan", "Read B2:H6.");
    assertThat(browser.text("#plan tbody"))
        .isEqualTo(
            "1 6 57 at most 61 4 3 2 48 at most 52 4 4 4 42 at most 46 4 2 1 52 at most 76 24");
    assertThat(browser.count("#map td.assigned")).isEqualTo(4);
    assertThat(browser.text("#detail-name")).isEqualTo("Row 1 with column 6");
  }

  @Test
  void choosingACellShowsItsIntervalAndChain() throws IOException {
    open(Examples.analyzed(Examples.crews()));
    browser.find("#map tr:nth-child(3) td").click();
    assertThat(browser.text("#detail"))
        .containsSubsequence(
            "Not in the plan · margin 8",
            "East with Valve",
            "at least 4.",
            "Below 4 East takes Valve +2 so North moves to Pump +4 so South moves to Meter +2",
            "+8");
    assertThat(browser.text("#map [data-step='3']")).isEqualTo("8 cost 12");
    Rectangle holds = browser.find("#line-holds").getRect();
    assertThat(browser.find("#line-lower").getRect().x).isBetween(holds.x - 3, holds.x + 3);
    assertThat(browser.find("#line-cost").getRect().x)
        .isBetween(holds.x + 9, holds.x + holds.width);
  }

  @Test
  void theKeyboardReachesEveryPart() throws IOException {
    open(Examples.analyzed(Examples.crews()));
    browser.tabTo("#plan tbody");
    browser.press(Keys.END);
    assertThat(browser.text("#detail-name")).isEqualTo("East with Meter");
    browser.tabTo("#map tbody");
    browser.press(Keys.ARROW_RIGHT);
    assertThat(browser.text("#detail-name")).isEqualTo("North with Pump");
    browser.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_DOWN);
    assertThat(browser.text("#detail-name")).isEqualTo("South with Meter");
    assertThat(browser.find(":focus").getCssValue("outline-style")).isEqualTo("solid");
  }

  @ParameterizedTest
  @ValueSource(strings = {"light", "dark"})
  void shadesAreReadableAndOrderedByLightnessAlone(String scheme) throws IOException {
    open(Examples.analyzed(Examples.dense(8, 8)));
    browser.media("screen", scheme);
    double page = luminance(browser.find("body"), "background-color");
    assertThat(page > 0.5).isEqualTo(scheme.equals("light"));
    List<Double> strengths = new ArrayList<>();
    for (int shade = 1; shade <= 5; shade++) {
      WebElement cell = browser.find("#map td.s" + shade);
      double fill = luminance(cell, "background-color");
      assertThat(contrast(fill, luminance(cell, "color"))).isGreaterThan(4.5);
      strengths.add(contrast(fill, page));
    }
    assertThat(strengths).isSortedAccordingTo(Comparator.reverseOrder()).doesNotHaveDuplicates();
  }

  @Test
  void aPhoneNeverScrollsSidewaysAndATapRevealsTheDetails() throws IOException {
    open(Examples.analyzed(Examples.dense(30, 40)));
    browser.screen(360, 640, true);
    assertThat(browser.number("document.documentElement.scrollWidth")).isEqualTo(360);
    browser.find("#plan tbody tr:nth-child(2)").click();
    assertThat(browser.number("document.getElementById('line').getBoundingClientRect().top"))
        .isBetween(0.0, 600.0);
  }

  @Test
  void printIsLightAndCutsNothingOff() throws IOException {
    open(Examples.analyzed(Examples.dense(30, 30)));
    browser.screen(700, 1000, false);
    browser.media("print", "dark");
    assertThat(luminance(browser.find("h1"), "color")).isLessThan(0.1);
    assertThat(browser.number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(700);
    assertThat(browser.find("#plan .scrolling").getCssValue("overflow-y")).isEqualTo("visible");
  }

  @Test
  void labelsStayText() throws IOException {
    for (Result result :
        List.of(Examples.ranked(Examples.awkward(), 3), Examples.analyzed(Examples.awkward()))) {
      open(result);
      assertThat(browser.count("#injected")).isZero();
      assertThat(browser.text("main"))
          .contains("</script><b id=injected>", "_x0041_ &amp; {{total}}", "\\u001B[31m");
    }
    browser.find("#map tbody td").click();
    assertThat(browser.text("#detail-name"))
        .isEqualTo("</script><b id=injected> with </script><b id=injected>");
  }

  @Test
  void aLargeMatrixStaysSmallAndSaysWhatIsLeftOut() throws IOException {
    assertThat(open(Examples.analyzed(Examples.dense(500, 500)))).isLessThan(1_000_000);
    assertThat(browser.count("#plan tbody tr")).isEqualTo(500);
    assertThat(browser.text(".omissions"))
        .contains("1,200 of 250,000 cells", "-o intervals.csv")
        .doesNotContain("chains");
    String first = browser.text("#detail-name");
    browser.find("canvas").click();
    assertThat(browser.text("#detail-name")).isNotEqualTo(first);
    assertThat(browser.count("#steps li")).isGreaterThan(1);
  }

  @Test
  void aLargeSparseProblemStaysSmallToo() throws IOException {
    assertThat(open(Examples.analyzed(Examples.sparse(40_000)))).isLessThan(1_000_000);
    assertThat(browser.text(".omissions"))
        .contains("1,000 most fragile of its 40,000 pairs", "chains of swaps for");
    assertThat(browser.count("#steps li")).isGreaterThan(1);
    browser.find("#plan .more").click();
    browser.find("#plan tbody button").click();
    browser.press(Keys.END);
    assertThat(browser.text("#steps-missing")).contains("leeway explain");
  }

  @Test
  void cellsWithoutAnIntervalOrAnEndAreShownAsSuch() throws IOException {
    open(Examples.analyzed(Examples.crews(), Cells.ASSIGNED));
    assertThat(browser.count("#map td.skipped")).isEqualTo(4);
    assertThat(browser.count("#map td.forbidden")).isEqualTo(2);
    open(Examples.analyzed(Examples.numbered(Problem.minimize(new int[][] {{7}}))));
    assertThat(browser.text("#detail")).contains("no plan can do without").doesNotContain("Above");
    open(Examples.analyzed(Examples.withUnassignedCost(Examples.crews(), 0)));
    assertThat(browser.text("main")).contains("The plan has no pairs.", "North comes in for Valve");
  }

  @Test
  void thePlanCanBeSearchedSortedAndUnfolded() throws IOException {
    open(Examples.analyzed(Examples.dense(200, 200)));
    assertThat(browser.count("#plan tbody tr:not(.folded)")).isEqualTo(25);
    browser.find("#plan .more").click();
    assertThat(browser.find("#plan .card").getRect().height).isGreaterThan(200 * 20);
    browser.find("#plan thead button").click();
    assertThat(browser.text("#plan tbody tr:nth-child(10) th")).isEqualTo("10");
    for (int click = 0; click < 2; click++) {
      browser.find("#plan thead th:nth-child(3) button").click();
    }
    assertThat(browser.numbers("#plan tbody td:nth-child(3)"))
        .hasSize(200)
        .isSortedAccordingTo(Comparator.reverseOrder());
    open(Examples.analyzed(Examples.crews()));
    browser.find("#plan input").sendKeys("pUMp");
    assertThat(browser.text("#plan tbody")).isEqualTo("South Pump 10 at most 17 7");
    browser.tabTo("#plan tbody");
    assertThat(browser.text("#detail-name")).isEqualTo("South with Pump");
  }

  @Test
  void theSavedPlanIsThatOfSolveWithEveryDigit() throws IOException {
    for (Subject subject : List.of(Examples.awkward(), Scenes.points(5))) {
      open(Examples.analyzed(subject));
      assertThat(browser.download(".save"))
          .isEqualTo("\uFEFF" + Examples.text(Format.CSV, Examples.solved(subject)));
    }
  }

  @Test
  void theMapShowsMarginsOrCostsAndSaysWhich() throws IOException {
    open(Examples.analyzed(Examples.crews()));
    assertThat(browser.text("#map-heading")).isEqualTo("Margins");
    browser.find("[value=costs]").click();
    assertThat(browser.text("#map-heading")).isEqualTo("Costs");
    assertThat(browser.text("#map tbody td:nth-child(3)")).isEqualTo("14 margin 7");
    assertThat(browser.text("#map .legend")).isEqualTo("10 12 13 14 in the plan forbidden");
  }

  @Test
  void aLargeMapFillsItsColumnAndHasAxes() throws IOException {
    open(Examples.analyzed(Examples.dense(200, 200)));
    Rectangle picture = browser.find("canvas").getRect();
    assertThat(picture.width).isGreaterThan(browser.find("#map").getRect().width * 85 / 100);
    assertThat(browser.text("#column-axis")).contains("100", "200");
    Rectangle tick = browser.find("#row-axis span:last-child").getRect();
    assertThat(browser.text("#row-axis span:last-child")).isEqualTo("200");
    assertThat(tick.y + tick.height / 2).isCloseTo(picture.y + picture.height, within(6));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 10, 20, 200})
  void badgesCoverNoDigits(int side) throws IOException {
    open(Examples.analyzed(Examples.dense(side, side)));
    assertThat(browser.count("#map [data-step]")).isPositive();
    String overlaps =
        """
        [...document.querySelectorAll('#map [data-step]')].filter((cell) => {
          const badge = getComputedStyle(cell, '::before');
          const [x, y, size] = [badge.left, badge.top, badge.width].map(parseFloat);
          const box = cell.getBoundingClientRect();
          const range = document.createRange();
          range.selectNode(cell.querySelector('.m').firstChild);
          const digits = range.getBoundingClientRect();
          return x < 0 || y < 0 || (box.left + x + size > digits.left && box.top + y + size > digits.top);
        }).length\
        """;
    assertThat(browser.number(overlaps)).isZero();
  }

  @Test
  void tiesComeLastWithWhatIsEquallyGood() throws IOException {
    open(Examples.analyzed(Scenes.tied()));
    assertThat(browser.text("header")).contains("1 of its 3 pairs is in every best plan");
    assertThat(browser.text("#plan tbody"))
        .isEqualTo(
            "Cy Night 1 at most 9 8 Ann Early 1 at most 1 tie Late Bob Late 1 at most 1 tie Early");
    assertThat(browser.text(".chart dl")).isEqualTo("Margin Pairs tie 2 8 1");
  }

  @Test
  void theChartCountsEveryPairOnce() throws IOException {
    open(Examples.analyzed(Scenes.points(80)));
    assertThat(browser.numbers(".chart dd:has(i)")).hasSizeBetween(3, 8);
    assertThat(browser.numbers(".chart dd:has(i)").stream().reduce(0.0, Double::sum)).isEqualTo(80);
  }

  @Test
  void capacitiesShowTheirMembersInTheFilesOwnWords() throws IOException {
    open(Examples.analyzed(Scenes.seminars()));
    assertThat(browser.text("main")).contains("help most at Art", "Art 2 2 -3 +7 Ann, Cy");
    assertThat(browser.text("#plan thead")).startsWith("Student ID Seminar Cost");
    assertThat(browser.find("tr:last-child .gauge i").getRect().width)
        .isCloseTo(browser.find(".gauge").getRect().width / 2, within(1));
  }

  @Test
  void aLongPageLinksToItsSections() throws IOException {
    Subject subject = Examples.dense(120, 60);
    open(
        Examples.analyzed(
            Examples.with(subject, subject.problem().withColumnCapacity(Capacity.atMost(2)))));
    assertThat(browser.text("nav")).startsWith("Columns and their places The plan Margins");
    browser.find("nav button:nth-child(2)").click();
    assertThat(
            browser.number("document.getElementById('plan-heading').getBoundingClientRect().top"))
        .isCloseTo(0, within(2.0));
  }

  @Test
  void anIntervalWithTwoEndsHasTheCostBetweenThem() throws IOException {
    open(Examples.analyzed(Scenes.freight()));
    browser.find("#map tr:nth-child(2) td:nth-child(3)").click();
    assertThat(browser.text("#detail")).contains("In the plan, 1 unit", "from 4 to 8", "Above 8");
    assertThat(browser.find("#line-cost").getRect().x)
        .isStrictlyBetween(
            browser.find("#line-lower").getRect().x, browser.find("#line-upper").getRect().x);
  }

  @Test
  void pairsBeyondWithinSayWhatIsKnown() throws IOException {
    open(Scenes.within(Examples.crews(), 7));
    browser.find("#plan tbody tr:last-child").click();
    assertThat(browser.text("#detail")).contains("margin over 7", "moves by up to 7");
    assertThat(browser.count("#map td.skipped")).isEqualTo(2);
  }

  @Test
  void aSweepIsACurveThatBendsWhereThePlanChanges() throws IOException {
    Direction direction = Direction.of(new double[][] {{1, 0, 0}, {0, 0, 0}, {0, 0, 0}});
    open(Scenes.swept(Examples.crews(), new Along(Along.Kind.TABLE, "fuel.csv", direction)));
    assertThat(browser.find("#curve circle").getDomProperty("textContent")).isEqualTo("At 7: 37");
    Rectangle bend = browser.find("#curve circle").getRect();
    Rectangle holds = browser.find("#curve .holds").getRect();
    assertThat(bend.x + bend.width / 2).isCloseTo(holds.x + holds.width, within(2));
    assertThat(browser.find("#curve .now").getRect().x).isBetween(holds.x, bend.x);
    open(Scenes.swept(Examples.crews(), Scenes.earlierPlan(1, 0, 2)));
    assertThat(browser.text("header")).contains("2 moves save 7");
    assertThat(browser.count("#curve circle")).isEqualTo(2);
  }

  @Test
  void pointsAreDrawnWithTheFragilePairsMarked() throws IOException {
    double[][] from = {{0, 0}, {0, 1}, {50, 0}, {100, 30}};
    double[][] to = {{4, 0}, {4, 1}, {50, 3}, {97, 30}};
    open(Examples.analyzed(Scenes.points(from, to, Metric.EUCLIDEAN)));
    assertThat(browser.count("#points g.fragile")).isEqualTo(2);
    Rectangle all = browser.find("#points .pairs").getRect();
    assertThat((double) all.width / all.height).isCloseTo(100.0 / 30, within(0.1));
    browser.find("#points g.fragile:last-of-type circle").click();
    assertThat(browser.text("#detail")).contains("Row 2 with column 2", "margin 0.2462");
  }

  @Test
  void pointsAboutTheDateLineStayTogether() throws IOException {
    double[][] from = {{0, 179}, {10, 179}};
    double[][] to = {{0, -179}, {10, -179}};
    open(Examples.solved(Scenes.points(from, to, Metric.GREAT_CIRCLE)));
    Rectangle all = browser.find("#points .pairs").getRect();
    assertThat((double) all.width / all.height).isCloseTo(0.2, within(0.02));
  }

  @Test
  void groupsAndConflictsHavePagesToo() throws IOException {
    browser.open(Examples.groups(Format.HTML, Examples.analyzed(Examples.crews())));
    browser.find("summary").click();
    assertThat(browser.text("main"))
        .containsSubsequence(
            "2 of 4 groups solved",
            "a Lowest total cost: 30",
            "North takes Pump",
            "b No plan exists",
            "(Ann, Bob)",
            "c Not solved",
            "d Lowest total cost: 30");
  }

  /** Opens the result's page and returns its size in bytes. */
  private static int open(Result result) throws IOException {
    byte[] page = Examples.bytes(Format.HTML, result);
    browser.open(page);
    return page.length;
  }

  /** Relative luminance as the Web Content Accessibility Guidelines define it. */
  private static double luminance(WebElement element, String property) {
    String[] rgb = element.getCssValue(property).split("\\D+", -1);
    return 0.2126 * linear(rgb[1]) + 0.7152 * linear(rgb[2]) + 0.0722 * linear(rgb[3]);
  }

  private static double linear(String channel) {
    double value = Integer.parseInt(channel) / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }

  private static double contrast(double one, double other) {
    return (Math.max(one, other) + 0.05) / (Math.min(one, other) + 0.05);
  }
}
