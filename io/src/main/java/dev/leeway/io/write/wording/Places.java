package dev.leeway.io.write.wording;

import dev.leeway.Capacity;
import dev.leeway.PlaceValue;
import dev.leeway.PlaceValues;
import dev.leeway.Problem;
import dev.leeway.Solution;
import dev.leeway.Variant;
import dev.leeway.io.result.Pair;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/** The capacities of one side in words: how full its lines are, and what a place is worth. */
public final class Places {
  public static final String MEANING_OF_VALUES =
      "One more and One fewer give the change in the best total if a single place is added or taken"
          + " away.";

  private final Solution solution;
  private final Problem problem;
  private final Phrases phrases;
  private final Side side;
  private final Names names;

  public Places(Result.Optimal result, Phrases phrases, Side side) {
    this.phrases = phrases;
    this.side = side;
    solution = result.solution();
    problem = solution.problem();
    names = phrases.names(side);
  }

  /** How many lines are full, and at most {@code limit} of those where places stay free. */
  public String fullness(int limit) {
    List<Integer> open = new ArrayList<>();
    long places = 0;
    for (int line = 0; line < side.size(problem); line++) {
      Capacity capacity = side.capacity(problem, line);
      if (side.used(solution, line) < capacity.most()) {
        open.add(line);
      }
      places += Math.min(capacity.most(), Long.MAX_VALUE - places);
    }
    int full = side.size(problem) - open.size();
    String lines =
        Numbers.count(full)
            + " of "
            + names.count(side.size(problem))
            + (full == 1 ? " is full" : " are full");
    if (places == Long.MAX_VALUE || open.isEmpty()) {
      return lines + ".";
    }
    long free = places - solution.units();
    return lines
        + ", and "
        + Numbers.count(free)
        + " of "
        + Numbers.count(places, "place")
        + (free == 1 ? " stays free, at " : " stay free, at ")
        + some(open, limit)
        + ".";
  }

  private String some(List<Integer> lines, int limit) {
    return lines.size() == 1
        ? names.inProse(lines.get(0))
        : names.count(lines.size()) + " (" + names.list(lines, limit) + ")";
  }

  /** At most {@code limit} of a line's partners, with their amounts if there are any. */
  public String members(int line, int limit) {
    return Names.list(side.pairs(solution, line), limit, this::member);
  }

  private String member(Pair pair) {
    String label = phrases.names(side.other()).label(side.other().of(pair));
    return problem.hasAmounts() ? label + " (" + Numbers.count(pair.amount()) + ")" : label;
  }

  /** The change in the total with one more place. */
  public String oneMore(PlaceValue value) {
    return change(value.oneMore(), value.unitsWithOneMore());
  }

  /** The change in the total with one place fewer. */
  public String oneLess(PlaceValue value) {
    return change(value.oneLess(), value.unitsWithOneLess());
  }

  private String change(OptionalDouble total, int units) {
    if (total.isEmpty()) {
      return "no plan";
    }
    String change = phrases.signed(total.getAsDouble());
    return units == 0 ? change : change + " with " + phrases.moreOrFewer(units);
  }

  /** Where another place would help most, by at most {@code limit} names, and by how much. */
  public String advice(PlaceValues values, int limit) {
    List<Integer> helpful = new ArrayList<>();
    for (int line = 0; line < side.size(problem); line++) {
      PlaceValue value = side.value(values, line);
      if (value.oneMore().isPresent() && (addedUnits(value) > 0 || worsening(value) < 0)) {
        helpful.add(line);
      }
    }
    if (helpful.isEmpty()) {
      return "No single extra place at any " + names.noun() + " would improve the total.";
    }
    Comparator<Integer> bestFirst =
        Comparator.<Integer>comparingInt(line -> -addedUnits(side.value(values, line)))
            .thenComparingDouble(line -> worsening(side.value(values, line)));
    helpful.sort(bestFirst);
    List<Integer> best = new ArrayList<>(helpful);
    best.removeIf(line -> bestFirst.compare(line, helpful.get(0)) > 0);
    PlaceValue value = side.value(values, best.get(0));
    // More demand is no help, though it has a best place.
    boolean costly = problem.hasAmounts() && worsening(value) > 0;
    return (costly ? "Another unit would do best at " : "Another place would help most at ")
        + (best.size() == 1 ? "" : "any of ")
        + some(best, limit)
        + ": "
        + effect(value)
        + ".";
  }

  private String effect(PlaceValue value) {
    double change = value.oneMore().orElse(0);
    String total =
        change == 0
            ? "the total would stay the same"
            : "the total would "
                + (change > 0 ? "rise" : "fall")
                + " by "
                + phrases.number(Math.abs(change));
    int units = value.unitsWithOneMore();
    return units == 0
        ? total
        : "the plan would have " + phrases.moreOrFewer(units) + ", and " + total;
  }

  /** A further pair is a gain in itself, unless staying out has a price that the total counts. */
  private int addedUnits(PlaceValue value) {
    return problem.variant() == Variant.UNASSIGNED_COST ? 0 : value.unitsWithOneMore();
  }

  private double worsening(PlaceValue value) {
    return phrases.worsening(value.oneMore().orElse(0)) + 0.0;
  }
}
