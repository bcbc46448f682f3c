package dev.leeway.io.write.wording;

import dev.leeway.Move;
import dev.leeway.Plan;
import dev.leeway.Problem;
import dev.leeway.Radius;
import dev.leeway.Solution;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Plans;
import dev.leeway.io.result.Result;
import dev.leeway.io.write.wording.Passage.Column;
import java.util.ArrayList;
import java.util.List;

/** The sections that show a plan, or how another plan differs from it. */
final class PlanSections {
  private static final int MOVES_IN_A_SENTENCE = 6;

  private final Result.Optimal result;
  private final Solution solution;
  private final Problem problem;
  private final Phrases phrases;
  private final Outline.Length length;
  private final List<Passage> passages;

  PlanSections(Result.Optimal result, Outline.Length length, List<Passage> passages) {
    this.result = result;
    this.length = length;
    this.passages = passages;
    solution = result.solution();
    problem = solution.problem();
    phrases = new Phrases(result);
  }

  void plan(String heading) {
    passages.add(new Passage.Heading(heading));
    int shown = length.shown(solution.pairs());
    List<List<String>> lines = new ArrayList<>();
    for (int row = 0; lines.size() < shown; row++) {
      int column = solution.columnOf(row);
      if (column >= 0) {
        lines.add(
            List.of(
                phrases.row(row),
                phrases.column(column),
                phrases.number(problem.cost(row, column))));
      }
    }
    if (lines.isEmpty()) {
      say("The plan has no pairs.");
    } else {
      Column cost = Column.number(phrases.nounHeading());
      passages.add(
          new Passage.Table(List.of(Column.label("Row"), Column.label("Column"), cost), lines));
    }
    // The CSV of an analysis lists cells, so the plan alone takes one more option.
    String options = result instanceof Result.Analyzed ? "--cells assigned -o" : "-o";
    sayIfCut(shown, solution.pairs(), "pairs", options + " plan.csv");
    for (String sentence : phrases.leftOut()) {
      say(sentence);
    }
  }

  void explanation(Result.Explained explained) {
    Cell cell = explained.cell();
    passages.add(new Passage.Heading(phrases.name(cell)));
    say(
        (cell.assigned() ? "This cell is in the plan" : "This cell is not in the plan")
            + ". Its "
            + phrases.noun()
            + " is "
            + phrases.number(cell.cost())
            + " and its margin is "
            + phrases.number(cell.margin())
            + ".");
    say(phrases.verdict(cell));
    Plan alternative = explained.explanation().alternative().orElse(null);
    if (alternative == null) {
      return;
    }
    List<Move> moves = explained.explanation().moves();
    passages.add(
        new Passage.Heading(
            (cell.isBoundedAbove() ? "Above " : "Below ") + phrases.number(cell.end())));
    say(
        Phrases.sentence(phrases.chain(moves, MOVES_IN_A_SENTENCE))
            + ": "
            + phrases.worsening(cell.margin()));
    moves(moves);
    say("At the present " + phrases.noun() + "s that plan totals " + total(alternative) + ".");
  }

  void changes(Result.Changed changed) {
    List<Move> moves = Plans.moves(changed.before(), solution, problem.rows());
    double change = Numbers.difference(solution.total(), changed.before().total());
    passages.add(new Passage.Heading("After the changes"));
    say(
        change == 0
            ? "The total stays " + total(solution) + "."
            : "The total goes from "
                + total(changed.before())
                + " to "
                + total(solution)
                + " ("
                + phrases.signed(change)
                + ").");
    if (moves.isEmpty()) {
      say("Nobody moves: the plan is still the best.");
      return;
    }
    say(Numbers.count(moves.size(), "row") + (moves.size() == 1 ? " moves." : " move."));
    int shown = length.shown(moves.size());
    List<List<String>> lines = new ArrayList<>();
    for (Move move : moves.subList(0, shown)) {
      lines.add(
          List.of(phrases.row(move.row()), phrases.column(move.from()), phrases.column(move.to())));
    }
    passages.add(
        new Passage.Table(
            List.of(Column.label("Row"), Column.label("From"), Column.label("To")), lines));
    sayIfCut(shown, moves.size(), "moves", "--format json");
  }

  void ranking(Result.Ranked ranked) {
    List<Plan> plans = ranked.plans();
    passages.add(new Passage.Heading("Plans, best first"));
    // The length was asked for, so a longer list is not cut back to a preview.
    int shown = Math.min(plans.size(), 10 * length.whole());
    List<List<String>> lines = new ArrayList<>();
    for (Plan plan : plans.subList(0, shown)) {
      List<Move> moves = inChains(plan);
      lines.add(
          List.of(
              Integer.toString(lines.size() + 1),
              total(plan),
              phrases.signed(Numbers.difference(plan.total(), solution.total())),
              moves.isEmpty() ? "" : phrases.chain(moves, MOVES_IN_A_SENTENCE)));
    }
    List<Column> columns =
        List.of(
            Column.number("Rank"),
            Column.number("Total"),
            Column.number("Change"),
            Column.prose("How it differs from the best"));
    passages.add(new Passage.Table(columns, lines));
    sayIfCut(shown, plans.size(), "plans", "-o plans.csv");
    if (plans.size() < ranked.requested()) {
      say("There are no other plans.");
    }
  }

  void radius() {
    Radius radius = result.radius();
    if (radius == null) {
      return;
    }
    passages.add(new Passage.Heading("Radius"));
    say(phrases.radius(radius));
    Plan rival = radius.rival().orElse(null);
    if (rival != null) {
      say(
          "The rival plan that sets it totals "
              + total(rival)
              + ": "
              + phrases.chain(inChains(rival), MOVES_IN_A_SENTENCE)
              + ".");
    }
  }

  /** The moves from the best plan to another, each followed by the move that it forces. */
  private List<Move> inChains(Plan other) {
    List<Move> moves = Plans.moves(solution, other, problem.rows());
    List<Move> ordered = new ArrayList<>();
    boolean[] told = new boolean[problem.rows()];
    for (Move move : moves) {
      if (move.from() < 0 || other.rowOf(move.from()) < 0) {
        follow(move.row(), other, told, ordered);
      }
    }
    for (Move move : moves) {
      follow(move.row(), other, told, ordered);
    }
    return ordered;
  }

  private void follow(int start, Plan other, boolean[] told, List<Move> ordered) {
    for (int row = start; row >= 0 && !told[row]; ) {
      told[row] = true;
      int to = other.columnOf(row);
      ordered.add(new Move(row, solution.columnOf(row), to));
      row = to < 0 ? -1 : solution.rowOf(to);
    }
  }

  private void moves(List<Move> moves) {
    int shown = length.shown(moves.size());
    List<List<String>> lines = new ArrayList<>();
    for (Move move : moves.subList(0, shown)) {
      lines.add(
          List.of(
              phrases.row(move.row()),
              phrases.column(move.from()),
              phrases.column(move.to()),
              phrases.signed(phrases.change(move))));
    }
    List<Column> columns =
        List.of(
            Column.label("Row"), Column.label("From"), Column.label("To"), Column.number("Change"));
    passages.add(new Passage.Table(columns, lines));
    sayIfCut(shown, moves.size(), "moves", "--format json");
  }

  private String total(Plan plan) {
    return phrases.number(plan.total());
  }

  private void sayIfCut(int shown, int size, String things, String options) {
    if (shown < size) {
      say(
          "These are the first "
              + Numbers.count(shown)
              + " of "
              + Numbers.count(size)
              + " "
              + things
              + ". Use "
              + options
              + " for all of them.");
    }
  }

  private void say(String text) {
    passages.add(new Passage.Paragraph(text));
  }
}
