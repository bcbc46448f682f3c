package dev.leeway.bench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ReportTest {
  @Test
  void aTableAlignsFiguresRightAndTextLeft() {
    Table table = new Table("family", "time");
    table.add("a|b", "2.1 ms");
    table.add("uniform", Format.seconds(Double.NaN));
    assertThat(table)
        .hasToString(
            """
            | family  |   time |
            | ------- | -----: |
            | a\\|b    | 2.1 ms |
            | uniform |      – |""");
  }

  @ParameterizedTest
  @CsvSource({"4.83e-6, 4.8 µs", "0.000999, 1.0 ms", "0.047, 47 ms", "0.999, 1.0 s", "123, 120 s"})
  void timesHaveTwoDigitsAndAUnit(double seconds, String text) {
    assertThat(Format.seconds(seconds)).isEqualTo(text);
  }

  @Test
  void aNarrowLossDoesNotPrintAsADraw() {
    assertThat(Format.ratio(1.021)).isEqualTo("1.02");
  }

  @Test
  void replacingABlockLeavesTheRestOfThePage() {
    String before = "text\n" + block("a", "old a") + "more\n" + block("ab", "old ab");
    assertThat(Blocks.replace(before, "a", "$1 \\"))
        .isEqualTo("text\n" + block("a", "$1 \\") + "more\n" + block("ab", "old ab"));
    assertThatThrownBy(() -> Blocks.replace(before, "c", "new"))
        .hasMessageContaining("<!-- benchmark:c -->");
  }

  @Test
  void aHeadlineReplacesOnlyItsOwnRow() {
    String page = block("headline", "| a | old |\n| a b | old |");
    page = Blocks.replaceRow(page, "headline", List.of("c", "added"));
    page = Blocks.replaceRow(page, "headline", List.of("a", "new"));
    assertThat(page).isEqualTo(block("headline", "| a | new |\n| a b | old |\n| c | added |"));
  }

  @Test
  void theChartIsLogarithmicAndLeavesOutMissingFigures() throws Exception {
    double none = Double.NaN;
    String svg =
        Chart.draw(
            List.of(
                new Chart.Row("a < b", 0.01, none, none),
                new Chart.Row("b", 0.1, 0.2, none),
                new Chart.Row("failed", none, none, none),
                new Chart.Row("c", 1, 2, 3)));
    Document chart =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    NodeList dots = chart.getElementsByTagName("circle");
    assertThat(dots.getLength()).as("the legend's and three rows'").isEqualTo(4);
    assertThat(x(dots, 2)).isGreaterThan(x(dots, 1));
    assertThat(x(dots, 2) * 2 - x(dots, 1) - x(dots, 3)).isBetween(-2, 2);
  }

  private static int x(NodeList dots, int index) {
    return Integer.parseInt(((Element) dots.item(index)).getAttribute("cx"));
  }

  private static String block(String name, String content) {
    return "<!-- benchmark:" + name + " -->\n" + content + "\n<!-- /benchmark:" + name + " -->\n";
  }
}
