package dev.leeway.io.write.report.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.leeway.Cells;
import dev.leeway.Problem;
import dev.leeway.Radius;
import dev.leeway.Solution;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Smallest;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Phrases;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Fills the template of an analysis: the plan, the heat map, and the data behind each cell. */
final class AnalysisPage {
  private static final int MOST_PAIRS = 1000;
  private static final int LEADING_PAIRS = 15;
  private static final int LONGEST_OVERVIEW_SIDE = 600;
  private static final int MAP_DIGITS = 4;
  private static final int ROOMY_COLUMNS = 10;
  private static final int NEAR_CELLS_OF_A_ROW = 8;
  private static final char NO_MARGIN = 'x';
  private static final char IN_PLAN = 'p';

  private final Result.Analyzed analysis;
  private final Solution solution;
  private final Problem problem;
  private final Phrases phrases;
  private final CellDetails details;
  private final List<Cell> plan = new ArrayList<>();
  private final MapLayout layout;
  private final Bands bands;

  AnalysisPage(Result.Analyzed analysis) {
    this.analysis = analysis;
    solution = analysis.solution();
    problem = solution.problem();
    phrases = new Phrases(analysis);
    details = new CellDetails(analysis);
    int[] fragileRows = Smallest.fragileRows(analysis, MOST_PAIRS);
    for (int row : fragileRows) {
      plan.add(analysis.cell(row, solution.columnOf(row)));
    }
    // Numbered first, these cells are the last to lose their chains in a large problem.
    plan.stream().limit(LEADING_PAIRS).forEach(details::numberOf);
    layout = MapLayout.of(analysis, fragileRows);
    // The shades are spent near the plan; cells that are far from entering it all stay pale.
    Stream<Cell> near =
        layout.lines().stream()
            .flatMap(
                line ->
                    line.cells().stream()
                        .sorted(Comparator.comparingDouble(Cell::margin))
                        .limit(NEAR_CELLS_OF_A_ROW));
    double[] margins =
        Stream.concat(near, plan.stream()).distinct().mapToDouble(Cell::margin).toArray();
    bands = new Bands(margins, analysis.errorBound());
  }

  /** The values that report.mustache names. */
  Map<String, Object> model() throws IOException {
    Map<String, Object> model = new HashMap<>();
    model.put("totalHeading", phrases.totalHeading());
    model.put("total", phrases.number(solution.total()));
    model.put("uniqueness", phrases.uniqueness(analysis));
    model.put("facts", facts());
    model.put("noun", phrases.noun());
    model.put("nounHeading", phrases.nounHeading());
    model.put("hasCells", !layout.cells().isEmpty());
    model.put("whole", layout.whole());
    model.put("roomy", layout.whole() && problem.columns() <= ROOMY_COLUMNS);
    model.put("mapColumns", mapColumns());
    model.put("mapLines", layout.lines().stream().map(this::mapLine).toList());
    model.put("hasPlan", !plan.isEmpty());
    model.put("plan", planLines());
    model.put("leftOut", phrases.leftOut());
    String overview = overview();
    model.put("hasOverview", !overview.isEmpty());
    StringBuilder shades = new StringBuilder(overview);
    layout.cells().forEach(cell -> shades.append(bands.shade(cell.margin())));
    model.put("legend", bands.legend(shades));
    boolean gaps = problem.allowedCells() < (long) problem.rows() * problem.columns();
    model.put("anyForbidden", layout.whole() && gaps);
    model.put("omissions", omissions());
    model.put("hasOmissions", !omissions().isEmpty());
    model.put("reading", Phrases.reading(analysis.subject()));
    model.put("inexactness", phrases.inexactness());
    model.put("data", data(overview));
    return model;
  }

  private List<String> facts() {
    Radius radius = analysis.radius();
    return radius == null
        ? List.of(phrases.shape())
        : List.of(phrases.shape(), phrases.radius(radius));
  }

  private List<Map<String, Object>> planLines() {
    // A bar is full at the largest margin, unless that one would dwarf all others.
    double largest =
        plan.stream().mapToDouble(Cell::margin).filter(Double::isFinite).max().orElse(0);
    double full = Math.max(Double.MIN_VALUE, Math.min(largest, 10 * bands.typical()));
    List<Map<String, Object>> lines = new ArrayList<>();
    for (Cell cell : plan) {
      lines.add(
          Map.of(
              "number", details.numberOf(cell),
              "row", phrases.row(cell.row()),
              "column", phrases.column(cell.column()),
              "cost", phrases.number(cell.cost()),
              "interval", phrases.interval(cell),
              "margin", phrases.number(cell.margin()),
              "shade", bands.shade(cell.margin()),
              "percent", Math.round(100 * Math.min(1, cell.margin() / full))));
    }
    return lines;
  }

  private List<String> mapColumns() {
    List<String> headings = new ArrayList<>();
    if (layout.whole()) {
      for (int column = 0; column < problem.columns() && problem.rows() > 0; column++) {
        headings.add(phrases.column(column));
      }
    } else {
      int width = layout.lines().stream().mapToInt(line -> line.cells().size()).max().orElse(0);
      for (int place = 0; place < width; place++) {
        headings.add(place == 0 ? "Plan" : place == 1 ? "Closest" : place + ordinalEnding(place));
      }
    }
    return headings;
  }

  private static String ordinalEnding(int place) {
    return place == 2 ? "nd" : place == 3 ? "rd" : "th";
  }

  private Map<String, Object> mapLine(MapLayout.Line line) {
    List<Map<String, Object>> places = new ArrayList<>();
    for (Cell cell : line.cells()) {
      if (layout.whole()) {
        addGaps(line.row(), cell.column(), places);
      }
      places.add(Map.of("cell", mapCell(cell)));
    }
    if (layout.whole()) {
      addGaps(line.row(), problem.columns(), places);
    }
    return Map.of("label", phrases.row(line.row()), "places", places);
  }

  private void addGaps(int row, int untilColumn, List<Map<String, Object>> places) {
    while (places.size() < untilColumn) {
      places.add(Map.of(problem.isAllowed(row, places.size()) ? "skipped" : "forbidden", true));
    }
  }

  private Map<String, Object> mapCell(Cell cell) {
    String cost = phrases.noun() + " " + Numbers.rounded(cell.cost(), MAP_DIGITS);
    boolean infinite = Double.isInfinite(cell.margin());
    return Map.of(
        "number", details.numberOf(cell),
        "shade", bands.shade(cell.margin()),
        "assigned", cell.assigned(),
        "margin", infinite ? "∞" : Numbers.rounded(cell.margin(), MAP_DIGITS),
        "caption", layout.whole() ? cost : phrases.columnInProse(cell.column()));
  }

  /** One letter for each cell of a matrix that is too large for the map but fits a picture. */
  private String overview() {
    if (layout.whole()
        || analysis.stability().cells() != Cells.ALL
        || Math.max(problem.rows(), problem.columns()) > LONGEST_OVERVIEW_SIDE) {
      return "";
    }
    StringBuilder letters = new StringBuilder();
    double[] margins = new double[problem.columns()];
    for (int row = 0; row < problem.rows(); row++) {
      analysis.stability().copyMargins(row, margins);
      for (int column = 0; column < margins.length; column++) {
        char shade = Double.isNaN(margins[column]) ? NO_MARGIN : bands.shade(margins[column]);
        letters.append(solution.columnOf(row) == column ? IN_PLAN : shade);
      }
    }
    return letters.toString();
  }

  private List<String> omissions() {
    List<String> omissions = new ArrayList<>();
    if (plan.size() < solution.pairs()) {
      omissions.add(
          "The plan lists only the "
              + Numbers.count(plan.size())
              + " most fragile of its "
              + Numbers.count(solution.pairs(), "pair")
              + ".");
    }
    if (analysis.stability().cells() != Cells.ALL) {
      omissions.add("Only the plan's own cells were analyzed; --cells all covers the others.");
    }
    if (details.size() < analysis.coveredCells()) {
      omissions.add(
          "This page has the intervals of "
              + Numbers.count(details.size())
              + " of "
              + Numbers.count(analysis.coveredCells(), "cell")
              + ". For all of them, run leeway analyze with -o intervals.csv.");
    }
    if (details.chains() < details.size()) {
      omissions.add(
          "It has the chains of swaps for "
              + Numbers.count(details.chains(), "cell")
              + ", the most fragile rows first. For any other cell, run leeway explain.");
    }
    return omissions;
  }

  private String data(String overview) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeNumberField("typicalMargin", bands.typical());
      json.writeNumberField("rows", problem.rows());
      json.writeNumberField("columns", problem.columns());
      json.writeStringField("overview", overview);
      details.write(json);
      json.writeEndObject();
    }
    // Without a "<" no label can end the script element that holds the data.
    return text.toString().replace("<", "\\u003c");
  }
}
