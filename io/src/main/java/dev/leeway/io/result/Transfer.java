package dev.leeway.io.result;

import dev.leeway.Explanation;
import dev.leeway.Move;
import dev.leeway.Plan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;

/** Units of a row that move from one column to another; -1 stands for no column. */
public record Transfer(int row, int from, int to, long amount) {

  /** The chain that leads to the plan beyond a cell's interval. */
  public static List<Transfer> chainOf(Explanation explanation) {
    List<Transfer> chain = new ArrayList<>();
    for (Move move : explanation.moves()) {
      chain.add(of(move, explanation.amount()));
    }
    return chain;
  }

  /** The way from one plan to another, each transfer followed by the one that it forces. */
  public static List<Transfer> between(Plan plan, Plan other) {
    return between(plan, other, transfer -> false);
  }

  /** The same, starting with the transfers that cause the others. */
  public static List<Transfer> between(Plan plan, Plan other, Predicate<Transfer> isCause) {
    List<Transfer> all = new ArrayList<>();
    plan.movesTo(other, (move, amount) -> all.add(of(move, amount)));
    all.sort(Comparator.comparing(isCause.negate()::test));
    Map<Integer, Queue<Transfer>> leaving = new HashMap<>();
    Set<Integer> entered = new HashSet<>();
    for (Transfer transfer : all) {
      leaving.computeIfAbsent(transfer.from, column -> new ArrayDeque<>()).add(transfer);
      entered.add(transfer.to);
    }
    List<Transfer> ordered = new ArrayList<>();
    for (Transfer transfer : all) {
      if (isCause.test(transfer) || transfer.from < 0 || !entered.contains(transfer.from)) {
        follow(transfer.from, leaving, ordered);
      }
    }
    for (Transfer transfer : all) {
      follow(transfer.from, leaving, ordered);
    }
    return ordered;
  }

  private static void follow(
      int start, Map<Integer, Queue<Transfer>> leaving, List<Transfer> ordered) {
    Queue<Transfer> waiting = leaving.get(start);
    while (waiting != null && !waiting.isEmpty()) {
      Transfer next = waiting.remove();
      ordered.add(next);
      waiting = next.to < 0 ? null : leaving.get(next.to);
    }
  }

  private static Transfer of(Move move, long amount) {
    return new Transfer(move.row(), move.from(), move.to(), amount);
  }
}
