package dev.leeway.bench.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** An SVG dot chart of times as shares of SciPy's, on a logarithmic axis. */
public final class Chart {
  /** One line of the chart; a missing share is NaN. */
  public record Row(String label, double solve, double allIntervals, double peer) {}

  private static final int WIDTH = 760;
  private static final int LEFT = 180;
  private static final int RIGHT = WIDTH - 30;
  private static final int TOP = 84;
  private static final int ROW_HEIGHT = 26;

  // The chart paints its own background, so it is readable even on a page of the other scheme.
  private static final String STYLE =
      """
      <style>
      text { font: 13px system-ui, sans-serif; fill: #1f2328 }
      .title { font-size: 15px; font-weight: 600 }
      .page { fill: #ffffff } .grid { stroke: #d8dee4 } .scipy { stroke: #1f2328 }
      .solve { fill: #0072b2 } .intervals { fill: #d55e00 }
      .peer { fill: none; stroke: #59636e; stroke-width: 1.5 }
      @media (prefers-color-scheme: dark) {
        text { fill: #e6edf3 }
        .page { fill: #0d1117 } .grid { stroke: #30363d } .scipy { stroke: #e6edf3 }
        .solve { fill: #56b4e9 } .intervals { fill: #e69f00 } .peer { stroke: #9198a1 }
      }
      </style>
      """;

  private final StringBuilder svg = new StringBuilder();
  private final int leastPower;
  private final int greatestPower;

  private Chart(List<Row> rows) {
    var powers =
        rows.stream()
            .flatMapToDouble(row -> DoubleStream.of(row.solve, row.allIntervals, row.peer))
            .map(Math::log10)
            .filter(Double::isFinite)
            .summaryStatistics();
    leastPower = (int) Math.floor(Math.min(-1, powers.getMin()));
    greatestPower = (int) Math.ceil(Math.max(1, powers.getMax()));
  }

  public static String draw(List<Row> rows) {
    Chart chart = new Chart(rows);
    int bottom = TOP + ROW_HEIGHT * rows.size();
    chart.open(bottom + 34);
    chart.axis(bottom);
    for (int i = 0; i < rows.size(); i++) {
      chart.row(rows.get(i), TOP + ROW_HEIGHT * i + ROW_HEIGHT / 2);
    }
    return chart.svg + "</svg>\n";
  }

  private void open(int height) {
    String title = "Time as a share of SciPy's solve (further left is faster)";
    svg.append(
        String.format(
            Locale.ROOT,
            "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d'"
                + " viewBox='0 0 %1$d %2$d' role='img'>\n<title>%3$s</title>\n%4$s"
                + "<rect class='page' width='%1$d' height='%2$d' rx='6'/>\n"
                + "<text class='title' x='16' y='26'>%3$s</text>\n",
            WIDTH,
            height,
            title,
            STYLE));
    circle(22, 48);
    text(34, 52, "start", "Leeway: solve");
    diamond(162, 48);
    text(174, 52, "start", "Leeway: solve and all intervals");
    square(412, 48);
    text(424, 52, "start", "Fastest peer: solve");
  }

  private void axis(int bottom) {
    for (int power = leastPower; power <= greatestPower; power++) {
      double share = Math.pow(10, power);
      line(power == 0 ? "scipy" : "grid", x(share), TOP, x(share), bottom);
      text(x(share), bottom + 20, "middle", Format.target(share));
    }
    text(x(1), TOP - 6, "middle", "SciPy");
  }

  private void row(Row row, int y) {
    text(LEFT - 14, y + 4, "end", row.label);
    line("grid", LEFT, y, RIGHT, y);
    if (row.peer > 0) {
      square(x(row.peer), y);
    }
    if (row.allIntervals > 0) {
      diamond(x(row.allIntervals), y);
    }
    if (row.solve > 0) {
      circle(x(row.solve), y);
    }
  }

  private int x(double share) {
    double fraction = (Math.log10(share) - leastPower) / (greatestPower - leastPower);
    return (int) Math.round(LEFT + fraction * (RIGHT - LEFT));
  }

  private void circle(int x, int y) {
    svg.append("<circle class='solve' cx='" + x + "' cy='" + y + "' r='5'/>\n");
  }

  private void diamond(int x, int y) {
    svg.append("<path class='intervals' d='M" + x + " " + (y - 7) + "l7 7-7 7-7-7z'/>\n");
  }

  private void square(int x, int y) {
    svg.append("<path class='peer' d='M" + (x - 5) + " " + (y - 5) + "h10v10h-10z'/>\n");
  }

  private void line(String style, int x1, int y1, int x2, int y2) {
    svg.append("<path class='" + style + "' d='M" + x1 + " " + y1 + "L" + x2 + " " + y2 + "'/>\n");
  }

  private void text(int x, int y, String anchor, String text) {
    svg.append("<text x='" + x + "' y='" + y + "' text-anchor='" + anchor + "'>");
    svg.append(text.replace("&", "&amp;").replace("<", "&lt;")).append("</text>\n");
  }
}
