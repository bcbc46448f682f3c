package dev.leeway.io.write.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.leeway.Cells;
import dev.leeway.Problem;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Side;
import dev.leeway.io.write.wording.Names;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Phrases;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The map of margins or costs: a table of cells, and for a large matrix a picture of them all. */
final class HeatMap {
  private static final int LONGEST_PICTURE_SIDE = 2000;
  private static final int MOST_PICTURE_CELLS = 360_000;
  private static final int MARGIN_SHADES = Bands.UNKNOWN - Bands.TIE + 1;
  private static final int DIGITS = 4;
  private static final int ROOMY_COLUMNS = 10;
  private static final int NEAR_CELLS_OF_A_ROW = 8;

  private final Result.Analyzed analysis;
  private final Problem problem;
  private final Phrases phrases;
  private final MapLayout layout;
  private final boolean pictured;
  private final Bands bands;
  private final CostBands costBands;

  /** A letter for each cell of the picture, by row, that holds both of its shades. */
  private final StringBuilder letters = new StringBuilder();

  /** The shade of each margin that is shown. */
  private final StringBuilder shades = new StringBuilder();

  HeatMap(Result.Analyzed analysis, List<Cell> plan, Phrases phrases) {
    this.analysis = analysis;
    this.phrases = phrases;
    problem = analysis.problem();
    layout = MapLayout.of(analysis, plan);
    pictured =
        !layout.whole()
            && analysis.stability().cells() == Cells.ALL
            && Math.max(problem.rows(), problem.columns()) <= LONGEST_PICTURE_SIDE
            && problem.rows() * problem.columns() <= MOST_PICTURE_CELLS;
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
    costBands = new CostBands(shownCosts(), phrases);
    layout.cells().forEach(cell -> shades.append(bands.shade(cell.margin())));
    if (pictured) {
      spellPicture();
    }
  }

  Bands bands() {
    return bands;
  }

  /** The values that map.mustache names. */
  Map<String, Object> model(CellDetails details) {
    Map<String, Object> model = new HashMap<>();
    model.put("shown", pictured || !layout.cells().isEmpty());
    model.put("whole", layout.whole());
    model.put("hasTable", !layout.cells().isEmpty());
    model.put("roomy", layout.whole() && problem.columns() <= ROOMY_COLUMNS);
    model.put("pictured", pictured);
    model.put("nouns", Names.capitalized(phrases.noun()) + "s");
    model.put("rowNouns", phrases.rows().plural());
    model.put("rowHeading", phrases.rows().heading());
    model.put("columnHeading", phrases.columns().heading());
    model.put("columns", columnHeadings());
    model.put("lines", layout.lines().stream().map(line -> line(line, details)).toList());
    model.put("legend", bands.legend(shades));
    model.put("costLegend", costBands.legend());
    boolean near = analysis.stability().within().isPresent();
    model.put("uncovered", near ? List.of(phrases.uncovered()) : List.of());
    boolean gaps = problem.allowedCells() < (long) problem.rows() * problem.columns();
    model.put("anyForbidden", layout.whole() && gaps);
    return model;
  }

  /** Writes the field "picture", which picture.js reads, if there is one. */
  void write(JsonGenerator json) throws IOException {
    if (!pictured) {
      return;
    }
    json.writeObjectFieldStart("picture");
    json.writeStringField("letters", letters.toString());
    for (Side side : Side.values()) {
      json.writeArrayFieldStart(side == Side.ROWS ? "rows" : "columns");
      for (int line = 0; line < side.size(problem); line++) {
        json.writeString(phrases.names(side).label(line));
      }
      json.writeEndArray();
    }
    json.writeArrayFieldStart("plan");
    int[] rows = analysis.solution().pairRows();
    int[] columns = analysis.solution().pairColumns();
    for (int pair = 0; pair < rows.length; pair++) {
      json.writeNumber(rows[pair] * problem.columns() + columns[pair]);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private double[] shownCosts() {
    if (!pictured) {
      return layout.cells().stream().mapToDouble(Cell::cost).toArray();
    }
    DoubleStream.Builder costs = DoubleStream.builder();
    for (int row = 0; row < problem.rows(); row++) {
      for (int column : problem.allowedColumns(row)) {
        costs.add(problem.cost(row, column));
      }
    }
    return costs.build().toArray();
  }

  private void spellPicture() {
    double[] margins = new double[problem.columns()];
    for (int row = 0; row < problem.rows(); row++) {
      analysis.stability().copyMargins(row, margins);
      for (int column = 0; column < margins.length; column++) {
        char margin = bands.shade(margins[column]);
        shades.append(margin);
        char cost =
            problem.isAllowed(row, column) ? costBands.shade(problem.cost(row, column)) : '0';
        letters.append((char) ('A' + (cost - '0') * MARGIN_SHADES + margin - Bands.TIE));
      }
    }
  }

  private List<String> columnHeadings() {
    List<String> headings = new ArrayList<>();
    if (layout.whole()) {
      for (int column = 0; column < problem.columns() && problem.rows() > 0; column++) {
        headings.add(phrases.column(column));
      }
    } else {
      int width = layout.lines().stream().mapToInt(line -> line.cells().size()).max().orElse(0);
      for (int place = 0; place < width; place++) {
        headings.add(place == 0 ? "Plan" : place == 1 ? "Closest" : Numbers.ordinal(place));
      }
    }
    return headings;
  }

  private Map<String, Object> line(MapLayout.Line line, CellDetails details) {
    List<Map<String, Object>> places = new ArrayList<>();
    for (Cell cell : line.cells()) {
      if (layout.whole()) {
        addGaps(line.row(), cell.column(), places);
      }
      places.add(Map.of("cell", cell(cell, details.numberOf(cell))));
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

  private Map<String, Object> cell(Cell cell, int number) {
    String cost = Numbers.rounded(cell.cost(), DIGITS);
    String margin =
        Double.isFinite(cell.margin())
            ? Numbers.rounded(cell.margin(), DIGITS)
            : cell.isCovered() ? "∞" : phrases.uncovered();
    String column = phrases.columns().inProse(cell.column());
    return Map.of(
        "number",
        number,
        "shade",
        bands.shade(cell.margin()),
        "costShade",
        costBands.shade(cell.cost()),
        "assigned",
        cell.assigned(),
        "margin",
        margin,
        "cost",
        cost,
        "caption",
        layout.whole() ? phrases.noun() + " " + cost : column,
        "costCaption",
        layout.whole() ? "margin " + margin : column);
  }
}
