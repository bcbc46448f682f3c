package dev.leeway.io.write.report.workbook;

import dev.leeway.PlaceValues;
import dev.leeway.Plan;
import dev.leeway.Radius;
import dev.leeway.io.result.Differences;
import dev.leeway.io.result.Fragility;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Side;
import dev.leeway.io.write.wording.Conflicts;
import dev.leeway.io.write.wording.Findings;
import dev.leeway.io.write.wording.Phrases;
import dev.leeway.io.write.wording.Places;
import dev.leeway.io.write.wording.Sweeps;
import dev.leeway.io.write.wording.Terms;
import dev.leeway.io.write.wording.WhatIfs;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** The first sheet: the findings on one problem, or a line for each group. */
final class Summary {
  static final int NAMES_IN_A_CELL = 100;
  private static final int NOTE_COLUMN = 6;

  private final Sheet sheet;

  Summary(Workbook book, boolean grouped) throws IOException {
    List<String> headings =
        grouped
            ? List.of("Group", "Status", "Total", "Pairs", "Only best plan", "Radius", "Note")
            : List.of("Summary", "");
    sheet = new Sheet(book, grouped ? "Groups" : "Summary", headings, 1, false);
  }

  void add(@Nullable String group, Result result) throws IOException {
    if (group != null) {
      group(sheet.line().text(group), result);
    } else if (result instanceof Result.Optimal optimal) {
      optimal(optimal);
    } else if (result instanceof Result.Infeasible infeasible) {
      Conflicts conflicts = new Conflicts(infeasible);
      Terms terms = new Terms(infeasible.subject(), Phrases.inFull(infeasible.subject()));
      fact("Input", infeasible.subject().name());
      fact("Status", "infeasible");
      fact("Cause", conflicts.describe(NAMES_IN_A_CELL));
      fact("What to do", conflicts.advice());
      fact("Problem", terms.understood());
      facts("Note", terms.notes());
    } else if (result instanceof Result.Failed failed) {
      fact("Status", "error");
      fact("Cause", failed.message());
    }
  }

  void fact(String name, String text) throws IOException {
    line(name).prose(text);
  }

  void finish() throws IOException {
    sheet.finish();
  }

  private void optimal(Result.Optimal result) throws IOException {
    Phrases phrases = Phrases.inFull(result);
    Findings findings = new Findings(result, phrases);
    Terms terms = new Terms(result.subject(), phrases);
    line(phrases.totalHeading()).inPlan(true).figure(result.solution().total());
    facts("Choices", findings.choices(NAMES_IN_A_CELL));
    facts("Pairs", findings.placed());
    facts("Pairs", findings.gradesInWords());
    answer(result, phrases, findings);
    facts("Ties", findings.tieBreaks());
    PlaceValues values = result instanceof Result.Analyzed analysis ? analysis.places() : null;
    for (Side side : Side.withPlaces(result.problem())) {
      Places places = new Places(result, phrases, side);
      fact(
          "Places",
          places.fullness(NAMES_IN_A_CELL)
              + (values == null ? "" : " " + places.advice(values, NAMES_IN_A_CELL)));
    }
    Radius radius = result.radius();
    if (radius != null) {
      line("Radius").figure(radius.value());
      fact("Note", findings.radius(radius));
    }
    fact("Input", result.subject().name());
    fact("Problem", terms.understood());
    facts("Conditions", terms.conditions());
    if (!result.isExact()) {
      line("Error bound").figure(result.errorBound());
    }
    facts("Note", findings.idle(NAMES_IN_A_CELL));
    facts("Note", terms.notes());
    if (result instanceof Result.Analyzed analysis) {
      fact("Intervals", phrases.meaningOfIntervals());
      facts("Intervals", findings.scope(analysis, analysis.coveredCells()));
      facts("Places", values == null ? List.of() : List.of(Places.MEANING_OF_VALUES));
    }
  }

  /** What the command found beyond the plan. */
  private void answer(Result.Optimal result, Phrases phrases, Findings findings)
      throws IOException {
    if (result instanceof Result.Analyzed analysis) {
      fact("Ties", findings.uniqueness(analysis, new Fragility(analysis)));
    } else if (result instanceof Result.Changed changed) {
      line("Previous total").figure(changed.before().total());
      WhatIfs words = new WhatIfs(changed, new Differences(changed), phrases);
      facts("Changes", words.lines(NAMES_IN_A_CELL));
    } else if (result instanceof Result.Swept swept) {
      Sweeps words = new Sweeps(swept, phrases);
      fact("Sweep", words.summary() + " " + words.meaning());
    } else if (result instanceof Result.Explained explained) {
      fact(phrases.name(explained.cell()), phrases.verdict(explained.cell()));
      Plan alternative = explained.explanation().alternative().orElse(null);
      if (alternative != null) {
        line("Alternative's total").figure(alternative.total());
      }
    }
  }

  private static void group(Sheet line, Result result) {
    if (result instanceof Result.Optimal optimal) {
      line.text("optimal").number(optimal.solution().total()).number(optimal.solution().pairs());
      if (optimal instanceof Result.Analyzed analysis) {
        line.answer(analysis.stability().isUnique());
      }
      Radius radius = optimal.radius();
      if (radius != null) {
        line.at(NOTE_COLUMN - 1).number(radius.value());
      }
      if (!optimal.isExact()) {
        String bound = Phrases.inFull(optimal).number(optimal.errorBound());
        line.at(NOTE_COLUMN).text("Error bound: " + bound);
      }
    } else if (result instanceof Result.Infeasible infeasible) {
      String cause = new Conflicts(infeasible).describe(NAMES_IN_A_CELL);
      line.text("infeasible").at(NOTE_COLUMN).prose(cause);
    } else if (result instanceof Result.Failed failed) {
      line.text("error").at(NOTE_COLUMN).prose(failed.message());
    }
  }

  private void facts(String name, List<String> texts) throws IOException {
    for (String text : texts) {
      fact(name, text);
    }
  }

  private Sheet line(String name) throws IOException {
    return sheet.line().heading(name);
  }
}
