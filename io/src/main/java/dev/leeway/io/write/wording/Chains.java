package dev.leeway.io.write.wording;

import dev.leeway.Problem;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Transfer;
import java.util.List;

/** Tells how one plan turns into another: "North takes Valve, so South moves to Pump". */
public final class Chains {
  private final Problem problem;
  private final Phrases phrases;

  public Chains(Problem problem, Phrases phrases) {
    this.problem = problem;
    this.phrases = phrases;
  }

  /** The chain in at most {@code limit} clauses. */
  public String tell(List<Transfer> chain, int limit) {
    StringBuilder text = new StringBuilder();
    int shown = chain.size() <= limit ? chain.size() : limit - 1;
    for (int step = 0; step < shown; step++) {
      text.append(step > 0 ? ", " : "").append(step(chain, step));
    }
    if (shown < chain.size()) {
      text.append(", and ").append(Numbers.count(chain.size() - shown)).append(" more moves");
    }
    return text.toString();
  }

  /** One link of a chain, joined to the one before: "so South moves to Pump". */
  public String step(List<Transfer> chain, int step) {
    Transfer move = chain.get(step);
    String link = "";
    if (step > 0) {
      boolean displaced = move.from() >= 0 && move.from() == chain.get(step - 1).to();
      link = displaced ? "so " : "and ";
    }
    return link + phrases.rows().inProse(move.row()) + " " + action(move, step == 0);
  }

  private String action(Transfer move, boolean first) {
    String from = move.from() < 0 ? "" : phrases.columns().inProse(move.from());
    String to = move.to() < 0 ? "" : phrases.columns().inProse(move.to());
    if (problem.hasAmounts()) {
      String amount = Numbers.count(move.amount());
      if (move.to() < 0) {
        return "sends " + amount + " less to " + from;
      }
      return move.from() < 0
          ? "sends " + amount + " more to " + to
          : "shifts " + amount + " from " + from + " to " + to;
    }
    boolean single = problem.rowCapacity(move.row()).most() <= 1;
    if (move.to() < 0) {
      return single ? "is left out" : "gives up " + from;
    }
    if (move.from() < 0) {
      return (single ? "comes in for " : "takes on ") + to;
    }
    return !single ? "takes " + to + " in place of " + from : (first ? "takes " : "moves to ") + to;
  }

  /** What one link adds to the total. */
  public String change(Transfer move) {
    double each = Numbers.difference(share(move.row(), move.to()), share(move.row(), move.from()));
    return phrases.signed(Numbers.product(each, move.amount()));
  }

  /** What the chain beyond a cell's interval adds to the total. */
  public String change(Cell cell, List<Transfer> chain) {
    long amount = chain.isEmpty() ? 1 : chain.get(0).amount();
    return phrases.signed(phrases.worsening(Numbers.product(cell.margin(), amount)));
  }

  /** Whether the chain takes over above the cell's interval, and not below it. */
  public boolean isAbove(Cell cell, List<Transfer> chain) {
    if (!cell.hasTwoEnds()) {
      return Double.isFinite(cell.upper());
    }
    for (Transfer move : chain) {
      if (move.row() == cell.row()
          && (move.from() == cell.column() || move.to() == cell.column())) {
        // A plan that uses the cell less takes over when its cost gets worse.
        return (move.from() == cell.column()) == (phrases.worsening(1) > 0);
      }
    }
    return cell.upper() - cell.cost() <= cell.cost() - cell.lower();
  }

  /** Where the chain takes over: "Above 190". */
  public String threshold(Cell cell, List<Transfer> chain) {
    return isAbove(cell, chain)
        ? "Above " + phrases.number(cell.upper())
        : "Below " + phrases.number(cell.lower());
  }

  private double share(int row, int column) {
    return column < 0 ? problem.unassignedCost(row) : problem.cost(row, column);
  }
}
