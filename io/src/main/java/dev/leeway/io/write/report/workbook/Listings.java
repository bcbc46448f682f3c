package dev.leeway.io.write.report.workbook;

import dev.leeway.Capacity;
import dev.leeway.Piece;
import dev.leeway.PlaceValue;
import dev.leeway.PlaceValues;
import dev.leeway.Plan;
import dev.leeway.Problem;
import dev.leeway.io.Ranks;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Differences;
import dev.leeway.io.result.Fragility;
import dev.leeway.io.result.Pair;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Side;
import dev.leeway.io.result.Transfer;
import dev.leeway.io.write.wording.Phrases;
import dev.leeway.io.write.wording.Places;
import dev.leeway.io.write.wording.WhatIfs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fills the list sheets with one result. Scripts read their headings, so those are fixed. */
final class Listings {
  private static final List<String> ENDS = List.of("Lower end", "Upper end", "Margin");

  private final ListSheets sheets;
  private final Result.Optimal result;
  private final Problem problem;
  private final Phrases phrases;
  private final @Nullable Ranks ranks;

  Listings(ListSheets sheets, Result.Optimal result) {
    this.sheets = sheets;
    this.result = result;
    problem = result.problem();
    phrases = Phrases.inFull(result);
    ranks = result.subject().reading().ranks();
  }

  /** Adds the plan and whatever else the command found, except all cells' intervals. */
  void add() throws IOException {
    if (result instanceof Result.Analyzed analysis) {
      analysis(analysis);
      return;
    }
    plan("Plan", result.solution());
    places(null);
    if (result instanceof Result.Explained explained) {
      explanation(explained);
    } else if (result instanceof Result.Changed changed) {
      Differences differences = new Differences(changed);
      WhatIfs words = new WhatIfs(changed, differences, phrases);
      for (Differences.Shift shift : differences.shifts()) {
        move(words.shift(shift), shift.amount());
      }
    } else if (result instanceof Result.Ranked ranked) {
      int rank = 0;
      for (Plan plan : ranked.plans()) {
        numberedPlan(ListSheets.RANKING, "Rank", ++rank, plan);
      }
    } else if (result instanceof Result.Swept swept) {
      sweep(swept);
    }
  }

  void addIntervals(Result.Analyzed analysis) throws IOException {
    List<String> headings = cellHeadings();
    for (int row = 0; row < problem.rows(); row++) {
      for (int column : analysis.stability().columns(row)) {
        cell(sheets.line(ListSheets.INTERVALS, headings), analysis.cell(row, column));
      }
    }
  }

  private void analysis(Result.Analyzed analysis) throws IOException {
    Fragility fragility = new Fragility(analysis);
    List<String> headings = pairHeadings(List.of(), ENDS);
    for (Cell cell : fragility.plan()) {
      ends(pair(sheets.line("Plan", headings), cell.pair(), false), cell);
    }
    places(analysis.places());
    if (fragility.knowsAlternatives()) {
      for (int row : fragility.tiedRows()) {
        sheets
            .line("Ties", List.of("Row", "In this plan", "Equally good"))
            .text(phrases.row(row))
            .text(phrases.columnsOf(result.solution(), row, Summary.NAMES_IN_A_CELL))
            .text(phrases.equallyGood(fragility.equallyGood(row), Summary.NAMES_IN_A_CELL));
      }
    }
    for (Fragility.RowMargin row : Fragility.rowMargins(analysis)) {
      sheets
          .line("Row margins", List.of("Row", "In plan", "Margin"))
          .text(phrases.row(row.row()))
          .answer(row.assigned())
          .number(row.margin());
    }
  }

  private void places(@Nullable PlaceValues values) throws IOException {
    for (Side side : Side.withPlaces(problem)) {
      String noun = side == Side.ROWS ? "Row" : "Column";
      List<String> headings = new ArrayList<>(List.of(noun, "Used", "Least", "Most"));
      if (values != null) {
        String units = problem.hasAmounts() ? "Units" : "Pairs";
        headings.addAll(
            List.of("One more", "One fewer", units + " with one more", units + " with one fewer"));
      }
      headings.add("Members");
      Places words = new Places(result, phrases, side);
      for (int index = 0; index < side.size(problem); index++) {
        Capacity capacity = side.capacity(problem, index);
        Sheet line = sheets.line(noun + " places", headings).text(phrases.names(side).label(index));
        line.number((double) side.used(result.solution(), index)).number((double) capacity.least());
        line.number(capacity.isBounded() ? (double) capacity.most() : Double.POSITIVE_INFINITY);
        if (values != null) {
          PlaceValue value = side.value(values, index);
          line.number(value.oneMore().orElse(Double.NaN));
          line.number(value.oneLess().orElse(Double.NaN));
          line.number(value.oneMore().isPresent() ? value.unitsWithOneMore() : Double.NaN);
          line.number(value.oneLess().isPresent() ? value.unitsWithOneLess() : Double.NaN);
        }
        line.indented().text(words.members(index, Summary.NAMES_IN_A_CELL));
      }
    }
  }

  private void explanation(Result.Explained explained) throws IOException {
    cell(sheets.line("Cell", cellHeadings()), explained.cell());
    for (Transfer move : Transfer.chainOf(explained.explanation())) {
      move(
          List.of(phrases.row(move.row()), phrases.column(move.from()), phrases.column(move.to())),
          move.amount());
    }
    Plan alternative = explained.explanation().alternative().orElse(null);
    if (alternative != null) {
      plan("Alternative", alternative);
    }
  }

  private void sweep(Result.Swept swept) throws IOException {
    int number = 0;
    for (Piece piece : swept.pieces()) {
      sheets
          .line("Sweep", List.of("Plan", "From", "To", "Total", "Slope"))
          .number(++number)
          .number(piece.from())
          .number(piece.to())
          .number(piece.plan().total())
          .number(piece.slope());
      numberedPlan(ListSheets.SWEPT_PLANS, "Plan", number, piece.plan());
    }
  }

  private void plan(String name, Plan plan) throws IOException {
    List<String> headings = pairHeadings(List.of(), List.of());
    for (Pair pair : Pair.allOf(plan)) {
      pair(sheets.line(name, headings), pair, false);
    }
  }

  /** One of several plans, with the pairs of the best one highlighted. */
  private void numberedPlan(String name, String counter, int number, Plan plan) throws IOException {
    List<String> headings = pairHeadings(List.of(counter, "Total"), List.of());
    for (Pair pair : Pair.allOf(plan)) {
      Sheet line = sheets.line(name, headings).number(number).number(plan.total());
      pair(line, pair, result.solution().amount(pair.row(), pair.column()) > 0);
    }
  }

  private void move(List<String> labels, long amount) throws IOException {
    List<String> headings = List.of("Row", "From", "To", "Amount");
    Sheet line = sheets.line("Moves", headings.subList(0, problem.hasAmounts() ? 4 : 3));
    labels.forEach(line::text);
    if (problem.hasAmounts()) {
      line.number((double) amount);
    }
  }

  private List<String> cellHeadings() {
    List<String> headings = pairHeadings(List.of(), ENDS);
    headings.add("In plan");
    return headings;
  }

  private void cell(Sheet line, Cell cell) {
    ends(pair(line, cell.pair(), cell.assigned()), cell);
    line.inPlan(cell.assigned()).answer(cell.assigned());
  }

  private static void ends(Sheet line, Cell cell) {
    line.number(cell.lower()).number(cell.upper()).number(cell.margin());
  }

  private List<String> pairHeadings(List<String> before, List<String> after) {
    List<String> headings = new ArrayList<>(before);
    headings.addAll(List.of("Row", "Column", phrases.worsening(1) > 0 ? "Cost" : "Gain"));
    if (ranks != null) {
      headings.add("Choice");
    }
    if (problem.hasAmounts()) {
      headings.add("Amount");
    }
    headings.addAll(after);
    return headings;
  }

  private Sheet pair(Sheet line, Pair pair, boolean highlighted) {
    line.text(result.subject().rowLabel(pair.row()));
    line.text(result.subject().columnLabel(pair.column()));
    line.inPlan(highlighted).number(problem.cost(pair.row(), pair.column()));
    if (ranks != null) {
      int rank = ranks.of(pair.row(), pair.column());
      line.number(rank == 0 ? Double.NaN : rank);
    }
    return problem.hasAmounts() ? line.number((double) pair.amount()) : line;
  }
}
