package dev.leeway.io.write.outline;

import dev.leeway.Plan;
import dev.leeway.Radius;
import dev.leeway.Solution;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Pair;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Transfer;
import dev.leeway.io.write.outline.Passage.Column;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Phrases;
import java.util.ArrayList;
import java.util.List;

/** The sections that show a plan, or how another plan differs from it. */
final class PlanSections {
  static final int MOVES_IN_A_SENTENCE = 6;

  /** The length of a ranking was asked for, so a long one is not cut back to a preview. */
  private static final int MOST_RANKED = 1000;

  private final Result.Optimal result;
  private final Solution solution;
  private final Draft draft;
  private final Phrases phrases;

  PlanSections(Result.Optimal result, Draft draft) {
    this.result = result;
    this.draft = draft;
    solution = result.solution();
    phrases = draft.phrases;
  }

  void plan(String heading) {
    draft.heading(heading);
    if (solution.pairs() == 0) {
      draft.say("The plan has no pairs.");
    } else {
      draft.table(draft.pairColumns(), Pair.allOf(solution), draft::pairLine, "pairs", toPlan());
    }
    draft.say(draft.findings.idle(draft.length.names()));
  }

  /** The CSV of other commands lists cells or several plans. */
  private String toPlan() {
    if (result instanceof Result.Solved || result instanceof Result.Changed) {
      return "-o plan.csv";
    }
    return "leeway solve with -o plan.csv";
  }

  void explanation(Result.Explained explained) {
    Cell cell = explained.cell();
    String amount = draft.problem.hasAmounts() ? ", with " + phrases.units(cell.amount()) : "";
    draft.heading(phrases.name(cell));
    draft.say(
        (cell.assigned() ? "This cell is in the plan" + amount : "This cell is not in the plan")
            + ". Its "
            + phrases.noun()
            + " is "
            + phrases.number(cell.cost())
            + " and its margin is "
            + phrases.margin(cell)
            + ".");
    draft.say(phrases.verdict(cell));
    Plan alternative = explained.explanation().alternative().orElse(null);
    if (alternative == null) {
      return;
    }
    List<Transfer> chain = Transfer.chainOf(explained.explanation());
    draft.heading(draft.chains.threshold(cell, chain));
    draft.say(
        phrases.sentence(draft.chains.tell(chain, MOVES_IN_A_SENTENCE))
            + ": "
            + draft.chains.change(cell, chain));
    List<Column> columns =
        List.of(
            draft.rowColumn(), Column.label("From"), Column.label("To"), Column.number("Change"));
    draft.table(columns, chain, this::moveLine, "moves", "-o moves.xlsx");
    draft.say(
        "At the present " + phrases.noun() + "s that plan totals " + total(alternative) + ".");
  }

  private List<String> moveLine(Transfer move) {
    return List.of(
        phrases.row(move.row()),
        phrases.column(move.from()),
        phrases.column(move.to()),
        draft.chains.change(move));
  }

  void ranking(Result.Ranked ranked) {
    List<Plan> plans = ranked.plans();
    draft.heading("Plans, best first");
    int shown = Math.min(plans.size(), MOST_RANKED);
    List<List<String>> lines = new ArrayList<>();
    for (Plan plan : plans.subList(0, shown)) {
      lines.add(
          List.of(
              Integer.toString(lines.size() + 1),
              total(plan),
              phrases.signed(Numbers.difference(plan.total(), solution.total())),
              difference(plan)));
    }
    List<Column> columns =
        List.of(
            Column.number("Rank"),
            Column.number("Total"),
            Column.number("Change"),
            Column.prose("How it differs from the best"));
    draft.passages.add(new Passage.Table(columns, lines));
    draft.sayIfCut(shown, plans.size(), "plans", "-o plans.csv");
    if (plans.size() < ranked.requested()) {
      draft.say("There are no other plans.");
    }
  }

  void radius() {
    Radius radius = result.radius();
    if (radius == null) {
      return;
    }
    draft.heading("Radius");
    draft.say(draft.findings.radius(radius));
    Plan rival = radius.rival().orElse(null);
    if (rival != null) {
      String which =
          radius.isLowerBound()
              ? "The nearest rival that was found"
              : "The rival plan that sets it";
      draft.say(which + " totals " + total(rival) + ": " + difference(rival) + ".");
    }
  }

  private String difference(Plan other) {
    return draft.chains.tell(Transfer.between(solution, other), MOVES_IN_A_SENTENCE);
  }

  private String total(Plan plan) {
    return phrases.number(plan.total());
  }
}
