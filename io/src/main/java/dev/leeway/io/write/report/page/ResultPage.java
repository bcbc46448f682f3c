package dev.leeway.io.write.report.page;

import dev.leeway.io.Points;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Content;
import dev.leeway.io.result.Fragility;
import dev.leeway.io.result.Result;
import dev.leeway.io.write.data.CsvResults;
import dev.leeway.io.write.outline.Outline;
import dev.leeway.io.write.wording.Findings;
import dev.leeway.io.write.wording.Names;
import dev.leeway.io.write.wording.Phrases;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** The page of one best plan: its findings and figures, above the parts that its command adds. */
final class ResultPage {
  static final Outline.Length LENGTH = new Outline.Length(5000, 1000, 200);

  /** The map marks a quarter of the pairs as fragile, but no more than this. */
  private static final int MOST_MARKED = 15;

  private final Result.Optimal result;
  private final Phrases phrases;
  private final Findings findings;
  private final Map<String, Object> model = new HashMap<>();
  private final List<Map<String, Object>> charts = new ArrayList<>();

  ResultPage(Result.Optimal result) {
    this.result = result;
    phrases = Phrases.forReading(result);
    findings = new Findings(result, phrases);
  }

  /** The values that result.mustache names. */
  Map<String, Object> model() throws IOException {
    Outline outline = new Outline(result, phrases, LENGTH);
    List<Findings.Share> tally = findings.tally();
    if (tally.size() > 1) {
      String by = phrases.hasChoices() ? "choice" : phrases.noun();
      charts.add(Bars.chart("The plan by " + by, Names.capitalized(by), counted(), tally));
    }
    if (result instanceof Result.Analyzed analysis) {
      Fragility fragility = new Fragility(analysis);
      model.put("lead", outline.lead(List.of(findings.uniqueness(analysis, fragility))));
      addAnalysis(analysis, fragility);
    } else {
      model.put("lead", outline.lead(List.of()));
      model.put("sections", Map.of("blocks", Blocks.of(outline.sections())));
      addPointMap(List.of(), cell -> -1);
    }
    if (result instanceof Result.Swept swept) {
      model.put("curve", new SweepCurve(swept, phrases).model());
    }
    if (result.solution().pairs() <= LENGTH.whole()) {
      model.put("csv", List.of(planAsCsv()));
    }
    model.put("totalHeading", phrases.totalHeading());
    model.put("total", phrases.number(result.solution().total()));
    model.put("terms", outline.terms(true));
    model.put("charts", charts);
    model.put("rounding", phrases.rounding());
    return model;
  }

  private String counted() {
    if (result.problem().hasAmounts()) {
      return "Units";
    }
    return phrases.hasChoices() ? Names.capitalized(phrases.rows().plural()) : "Pairs";
  }

  private void addAnalysis(Result.Analyzed analysis, Fragility fragility) throws IOException {
    if (result.solution().pairs() > 0) {
      charts.add(
          Bars.chart(
              "How the margins are spread", "Margin", "Pairs", Bars.spread(fragility, phrases)));
    }
    AnalysisPage page = new AnalysisPage(analysis, fragility, phrases);
    List<Cell> fragile = new ArrayList<>(fragility.ties());
    fragile.addAll(fragility.firm());
    int marked = Math.min(MOST_MARKED, (fragile.size() + 3) / 4);
    // A swap has two pairs with one margin, and marking only one would mislead.
    while (marked > 0
        && marked < Math.min(fragile.size(), 2 * MOST_MARKED)
        && fragility.isTie(fragile.get(marked).margin() - fragile.get(marked - 1).margin())) {
      marked++;
    }
    addPointMap(
        fragile.stream().limit(marked).filter(cell -> Double.isFinite(cell.margin())).toList(),
        page::numberOf);
    model.put("analysis", page.model());
  }

  private void addPointMap(List<Cell> fragile, ToIntFunction<Cell> numbers) {
    Points points = result.subject().reading().points();
    if (points != null && PointMap.fits(points)) {
      model.put("points", new PointMap(result, points, phrases).model(fragile, numbers));
    }
  }

  /** What {@code solve} would write with the rows that are left out, marked as UTF-8 for Excel. */
  private String planAsCsv() throws IOException {
    Result plan = new Result.Solved(result.subject(), result.solution(), null);
    Content content = new Content(Content.Kind.SOLVE, false, false, true).fittedTo(plan);
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    csv.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
    CsvResults.writeHeading(csv, content);
    CsvResults.write(csv, content, false, null, plan);
    return Base64.getEncoder().encodeToString(csv.toByteArray());
  }
}
