package dev.leeway.io.write.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.leeway.Problem;
import dev.leeway.Solution;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Transfer;
import dev.leeway.io.write.wording.Chains;
import dev.leeway.io.write.wording.Phrases;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the page shows when a cell is chosen, for each cell that can be chosen. */
final class CellDetails {
  private static final int MOST_STEPS = 30;

  /** A chain takes one search, which may visit every allowed cell; this many visits are spent. */
  private static final long SEARCH_BUDGET = 500_000_000;

  /** A search's work for each row or column, counted in cells. */
  private static final int WORK_PER_LINE = 150;

  private static final int FEWEST_CHAINS = 30;

  private final Solution solution;
  private final Phrases phrases;
  private final Chains words;
  private final List<Cell> cells = new ArrayList<>();
  private final Map<Long, Integer> numbers = new HashMap<>();

  /** Chains share most of their steps, so each text is stored once and named by its place. */
  private final Map<String, Integer> texts = new LinkedHashMap<>();

  CellDetails(Result.Optimal result, Phrases phrases) {
    solution = result.solution();
    this.phrases = phrases;
    words = new Chains(result.problem(), phrases);
  }

  /** The number by which the page knows the cell. The first cells added get their chains. */
  int numberOf(Cell cell) {
    return numbers.computeIfAbsent(
        key(cell.row(), cell.column()),
        unseen -> {
          cells.add(cell);
          return cells.size() - 1;
        });
  }

  /** How many cells get their chain of swaps. */
  int chains() {
    Problem problem = solution.problem();
    long work =
        problem.allowedCells() + WORK_PER_LINE * ((long) problem.rows() + problem.columns() + 1);
    return (int) Math.min(cells.size(), Math.max(FEWEST_CHAINS, SEARCH_BUDGET / work));
  }

  int size() {
    return cells.size();
  }

  /** How many of the cells have an interval. */
  long intervals() {
    return cells.stream().filter(Cell::isCovered).count();
  }

  /** Writes the fields "cells" and "texts", which cells.js reads. */
  void write(JsonGenerator json) throws IOException {
    json.writeStringField("noun", phrases.noun());
    json.writeArrayFieldStart("cells");
    int chains = chains();
    for (int number = 0; number < cells.size(); number++) {
      write(json, cells.get(number), number < chains);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("texts");
    for (String text : texts.keySet()) {
      json.writeString(text);
    }
    json.writeEndArray();
  }

  private void write(JsonGenerator json, Cell cell, boolean withChain) throws IOException {
    boolean bounded = Double.isFinite(cell.margin());
    List<Transfer> chain =
        bounded && withChain
            ? Transfer.chainOf(solution.explain(cell.row(), cell.column()))
            : List.of();
    json.writeStartArray();
    json.writeNumber(cell.row());
    json.writeNumber(cell.column());
    text(json, status(cell));
    text(json, phrases.name(cell));
    text(json, phrases.verdict(cell));
    text(json, phrases.number(cell.cost()));
    text(json, Double.isFinite(cell.lower()) ? phrases.number(cell.lower()) : "");
    text(json, Double.isFinite(cell.upper()) ? phrases.number(cell.upper()) : "");
    text(json, phrases.margin(cell));
    text(json, bounded ? words.threshold(cell, chain) : "");
    text(json, bounded ? words.change(cell, chain) : "");
    if (!chain.isEmpty()) {
      json.writeNumber(Math.max(0, chain.size() - MOST_STEPS));
      for (int step = 0; step < Math.min(MOST_STEPS, chain.size()); step++) {
        Transfer move = chain.get(step);
        text(json, phrases.sentence(words.step(chain, step)));
        text(json, words.change(move));
        json.writeNumber(numbers.getOrDefault(key(move.row(), move.to()), -1));
      }
    }
    json.writeEndArray();
  }

  private String status(Cell cell) {
    if (!cell.assigned()) {
      return "Not in the plan";
    }
    return "In the plan"
        + (solution.problem().hasAmounts() ? ", " + phrases.units(cell.amount()) : "");
  }

  private static long key(int row, int column) {
    return (long) row << Integer.SIZE | Integer.toUnsignedLong(column);
  }

  private void text(JsonGenerator json, String text) throws IOException {
    json.writeNumber(texts.computeIfAbsent(text, unseen -> texts.size()));
  }
}
