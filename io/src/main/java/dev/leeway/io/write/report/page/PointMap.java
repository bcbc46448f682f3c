package dev.leeway.io.write.report.page;

import dev.leeway.Metric;
import dev.leeway.io.Points;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Pair;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Side;
import dev.leeway.io.write.wording.Names;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Phrases;
import dev.leeway.io.write.wording.Visible;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Draws a plan between points in two dimensions, at one scale in both, with north up. */
final class PointMap {
  // The plot within the view box of points.mustache.
  private static final int LEFT = 300;
  private static final int WIDTH = 3640;
  private static final int TOP = 110;
  private static final int LOWEST = 900;
  private static final int HIGHEST = 2500;

  private static final int MOST_LABELLED = 40;
  private static final int MOST_DOTS = 10_000;
  private static final int MOST_LINES = 100_000;
  private static final int FULL_CIRCLE = 360;

  /** Near a pole a degree of longitude has no width, and the map none either. */
  private static final double NARROWEST_DEGREE = 0.1;

  private final Result.Optimal result;
  private final Points points;
  private final Phrases phrases;
  private final boolean onEarth;
  private final double westernEdge;
  private final int height;
  private final Scale x;
  private final Scale y;

  PointMap(Result.Optimal result, Points points, Phrases phrases) {
    this.result = result;
    this.points = points;
    this.phrases = phrases;
    onEarth = points.metric() == Metric.GREAT_CIRCLE;
    westernEdge = onEarth ? westernEdge() : 0;
    DoubleSummaryStatistics east = all().mapToDouble(this::east).summaryStatistics();
    DoubleSummaryStatistics north = all().mapToDouble(this::north).summaryStatistics();
    double middleEast = east.getMin() / 2 + east.getMax() / 2;
    double middleNorth = north.getMin() / 2 + north.getMax() / 2;
    double shrink = onEarth ? Math.max(NARROWEST_DEGREE, Math.cos(Math.toRadians(middleNorth))) : 1;
    double halfWidth = (east.getMax() - middleEast) * shrink;
    double halfHeight = north.getMax() - middleNorth;
    height =
        (int)
            Math.max(
                LOWEST,
                Math.min(HIGHEST, WIDTH * halfHeight / Math.max(Double.MIN_NORMAL, halfWidth)));
    double halfUnit = 1.15 * Math.max(halfWidth / WIDTH, halfHeight / height);
    halfUnit = halfUnit > 0 ? halfUnit : 1.0 / WIDTH;
    double across = halfUnit * WIDTH / shrink;
    x = new Scale(middleEast - across, middleEast + across, LEFT, LEFT + WIDTH);
    y =
        new Scale(
            middleNorth - halfUnit * height, middleNorth + halfUnit * height, TOP + height, TOP);
  }

  /** Whether the points can be drawn. */
  static boolean fits(Points points) {
    return points.axes().size() == 2 && points.rows().length + points.columns().length > 0;
  }

  /**
   * The values that points.mustache names.
   *
   * @param fragile the pairs to mark
   * @param numbers the number by which the page knows each of them
   */
  Map<String, Object> model(List<Cell> fragile, ToIntFunction<Cell> numbers) {
    List<Pair> pairs = Pair.allOf(result.solution());
    int size = points.rows().length + points.columns().length;
    Map<String, Object> model = new HashMap<>();
    model.put("height", height);
    model.put("bottom", TOP + height);
    model.put("viewHeight", TOP + height + 2 * TOP);
    model.put("density", size <= 200 ? "few" : size <= MOST_DOTS ? "many" : "crowd");
    model.put("lines", lines(pairs.subList(0, Math.min(MOST_LINES, pairs.size()))));
    model.put("rowDots", dots(Side.ROWS));
    model.put("columnDots", dots(Side.COLUMNS));
    model.put("labels", size <= MOST_LABELLED ? labels() : List.of());
    model.put(
        "xTicks", x.ticks(8, 0, value -> Numbers.rounded(onEarth ? wrapped(value) : value, 10)));
    model.put("yTicks", y.ticks(Math.max(3, 8 * height / WIDTH), 0, Numbers::shortest));
    model.put("xTitle", Visible.text(points.axes().get(onEarth ? 1 : 0)));
    model.put("yTitle", Visible.text(points.axes().get(onEarth ? 0 : 1)));
    model.put("rowName", Names.capitalized(phrases.rows().plural()));
    model.put("columnName", Names.capitalized(phrases.columns().plural()));
    model.put("marks", fragile.stream().map(cell -> mark(cell, numbers.applyAsInt(cell))).toList());
    model.put("hasMarks", !fragile.isEmpty());
    List<String> limits = new ArrayList<>();
    if (Math.max(points.rows().length, points.columns().length) > MOST_DOTS) {
      limits.add("A side of over " + Numbers.count(MOST_DOTS) + " points has no dots.");
    }
    if (pairs.size() > MOST_LINES) {
      limits.add("Only the first " + Numbers.count(MOST_LINES) + " pairs are drawn.");
    }
    model.put("limits", limits);
    return model;
  }

  private Map<String, Object> mark(Cell cell, int number) {
    double[] from = points.rows()[cell.row()];
    double[] to = points.columns()[cell.column()];
    return Map.of(
        "number",
        number,
        "path",
        lines(List.of(cell.pair())),
        "x",
        (across(from) + across(to)) / 2,
        "y",
        (down(from) + down(to)) / 2,
        "title",
        phrases.name(cell) + ": margin " + phrases.margin(cell));
  }

  private String lines(List<Pair> pairs) {
    StringBuilder path = new StringBuilder();
    for (Pair pair : pairs) {
      double[] from = points.rows()[pair.row()];
      double[] to = points.columns()[pair.column()];
      moveTo(from, path).append('l').append(across(to) - across(from));
      path.append(' ').append(down(to) - down(from));
    }
    return path.toString();
  }

  /** Strokes of no length, which their caps turn into discs or squares. */
  private String dots(Side side) {
    StringBuilder path = new StringBuilder();
    if (of(side).length <= MOST_DOTS) {
      for (double[] point : of(side)) {
        moveTo(point, path).append("h0");
      }
    }
    return path.toString();
  }

  private List<Map<String, Object>> labels() {
    List<Map<String, Object>> labels = new ArrayList<>();
    for (Side side : Side.values()) {
      for (int line = 0; line < of(side).length; line++) {
        double[] point = of(side)[line];
        // A label stands on the far side from the point's partner, clear of their line.
        List<Pair> pairs = side.pairs(result.solution(), line);
        double[] partner =
            pairs.isEmpty() ? point : of(side.other())[side.other().of(pairs.get(0))];
        long rise = down(partner) - down(point);
        boolean above = rise > 0 || (rise == 0 && side == Side.ROWS);
        labels.add(
            Map.of(
                "x", across(point),
                "y", down(point) + (above ? -40 : 75),
                "text", phrases.names(side).label(line)));
      }
    }
    return labels;
  }

  /** The longitude after the widest gap, so that points about the date line stay together. */
  private double westernEdge() {
    double[] longitudes = all().mapToDouble(point -> wrapped(point[1])).toArray();
    Arrays.sort(longitudes);
    double edge = longitudes[0];
    double widest = edge + FULL_CIRCLE - longitudes[longitudes.length - 1];
    for (int at = 1; at < longitudes.length; at++) {
      if (longitudes[at] - longitudes[at - 1] > widest) {
        widest = longitudes[at] - longitudes[at - 1];
        edge = longitudes[at];
      }
    }
    return edge;
  }

  private static double wrapped(double longitude) {
    return Math.IEEEremainder(longitude, FULL_CIRCLE);
  }

  private double east(double[] point) {
    if (!onEarth) {
      return point[0];
    }
    double longitude = wrapped(point[1]);
    return longitude < westernEdge ? longitude + FULL_CIRCLE : longitude;
  }

  private double north(double[] point) {
    return point[onEarth ? 0 : 1];
  }

  private long across(double[] point) {
    return x.at(east(point));
  }

  private long down(double[] point) {
    return y.at(north(point));
  }

  private StringBuilder moveTo(double[] point, StringBuilder path) {
    return path.append('M').append(across(point)).append(' ').append(down(point));
  }

  private double[][] of(Side side) {
    return side == Side.ROWS ? points.rows() : points.columns();
  }

  private Stream<double[]> all() {
    return Stream.concat(Arrays.stream(points.rows()), Arrays.stream(points.columns()));
  }
}
