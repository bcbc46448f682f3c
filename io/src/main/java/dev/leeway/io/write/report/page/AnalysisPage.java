package dev.leeway.io.write.report.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.leeway.Cells;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Fragility;
import dev.leeway.io.result.Result;
import dev.leeway.io.write.outline.Outline;
import dev.leeway.io.write.outline.Passage;
import dev.leeway.io.write.wording.Findings;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Phrases;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Fills the template of an analysis: the plan, the heat map, and the data behind each cell. */
final class AnalysisPage {
  private static final int LEADING_PAIRS = 15;

  private final Result.Analyzed analysis;
  private final Fragility fragility;
  private final Phrases phrases;
  private final Outline outline;
  private final CellDetails details;
  private final List<Cell> plan;
  private final HeatMap map;

  AnalysisPage(Result.Analyzed analysis, Fragility fragility, Phrases phrases) {
    this.analysis = analysis;
    this.fragility = fragility;
    this.phrases = phrases;
    outline = new Outline(analysis, phrases, ResultPage.LENGTH);
    details = new CellDetails(analysis, phrases);
    plan = fragility.plan().subList(0, ResultPage.LENGTH.shown(analysis.solution().pairs()));
    // Numbered first, these cells are the last to lose their chains in a large problem.
    plan.stream().limit(LEADING_PAIRS).forEach(details::numberOf);
    map = new HeatMap(analysis, plan, phrases);
  }

  /** The number by which the page knows a cell. */
  int numberOf(Cell cell) {
    return details.numberOf(cell);
  }

  /** The values that analysis.mustache names. */
  Map<String, Object> model() throws IOException {
    Findings findings = new Findings(analysis, phrases);
    boolean tied = !fragility.ties().isEmpty();
    Map<String, Object> model = new HashMap<>();
    model.put("noun", phrases.noun());
    model.put("places", Map.of("blocks", Blocks.of(outline.places())));
    model.put("map", map.model(details));
    model.put("hasPlan", !plan.isEmpty());
    model.put("tiesLast", tied && !fragility.firm().isEmpty());
    model.put("ties", tied ? List.of(findings.meaningOfTies(analysis)) : List.of());
    addPlan(model);
    model.put("idle", findings.idle(ResultPage.LENGTH.names()));
    model.put("after", Map.of("blocks", Blocks.of(outline.afterthoughts(analysis, fragility))));
    List<String> omissions = omissions(findings);
    model.put("omissions", omissions);
    model.put("hasOmissions", !omissions.isEmpty());
    model.put("data", data());
    return model;
  }

  private void addPlan(Map<String, Object> model) {
    Passage.Table table = outline.margins(analysis, fragility, plan);
    List<Passage.Column> columns = table.columns();
    int prose = columns.get(columns.size() - 1).style() == Passage.Style.PROSE ? 1 : 0;
    int bar = columns.size() - prose;
    // A bar is full at the largest margin, unless that one would dwarf all others.
    double largest =
        plan.stream().mapToDouble(Cell::margin).filter(Double::isFinite).max().orElse(0);
    double full = Math.max(Double.MIN_VALUE, Math.min(largest, 10 * map.bands().typical()));
    List<Map<String, Object>> lines = new ArrayList<>();
    for (int at = 0; at < plan.size(); at++) {
      Cell cell = plan.get(at);
      List<Map<String, Object>> entries = Blocks.entries(columns, table.lines().get(at));
      lines.add(
          Map.of(
              "number", details.numberOf(cell),
              "row", phrases.row(cell.row()),
              "entries", entries.subList(1, bar),
              "shade", map.bands().shade(cell.margin()),
              "percent",
                  cell.isCovered() ? Math.round(100 * Math.min(1, cell.margin() / full)) : 100,
              "last", entries.subList(bar, entries.size())));
    }
    model.put("planHeadings", Blocks.headings(columns.subList(0, bar)));
    model.put("lastHeading", Blocks.headings(columns.subList(bar, columns.size())));
    model.put("plan", lines);
  }

  private List<String> omissions(Findings findings) {
    long covered = analysis.coveredCells();
    List<String> omissions = new ArrayList<>(findings.scope(analysis, covered));
    if (plan.size() < analysis.solution().pairs()) {
      omissions.add(
          "The plan lists only the "
              + Numbers.count(plan.size())
              + " most fragile of its "
              + Numbers.count(analysis.solution().pairs(), "pair")
              + ". For all of them, run leeway solve with -o plan.csv.");
    }
    if (analysis.stability().cells() != Cells.ALL) {
      omissions.add("Only the plan's own cells were analyzed; --cells all covers the others.");
    }
    if (details.intervals() < covered) {
      omissions.add(
          "This page has the intervals of "
              + Numbers.count(details.intervals())
              + " of "
              + Numbers.count(covered, "cell")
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

  private String data() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeNumberField("typicalMargin", map.bands().typical());
      map.write(json);
      details.write(json);
      json.writeEndObject();
    }
    // Without a "<" no label can end the script element that holds the data.
    return text.toString().replace("<", "\\u003c");
  }
}
