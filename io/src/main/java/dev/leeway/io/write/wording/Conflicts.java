package dev.leeway.io.write.wording;

import dev.leeway.InfeasibleException;
import dev.leeway.Problem;
import dev.leeway.Variant;
import dev.leeway.io.result.Pair;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Side;
import dev.leeway.io.result.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Says why a problem has no plan: who needs how many, what is on offer, and which rules clash. */
public final class Conflicts {
  private final Subject subject;
  private final Problem problem;
  private final InfeasibleException conflict;
  private final Phrases phrases;
  private final Side needy;

  public Conflicts(Result.Infeasible result) {
    subject = result.subject();
    problem = subject.problem();
    conflict = result.conflict();
    phrases = Phrases.inFull(subject);
    needy = conflict.rowsAreInNeed() ? Side.ROWS : Side.COLUMNS;
  }

  /** The cause, naming at most {@code limit} rows and as many columns. */
  public String describe(int limit) {
    for (Pair pair : required()) {
      if (!problem.isAllowed(pair.row(), pair.column())) {
        return phrases.sentence(phrases.pair(pair.row(), pair.column()))
            + " is required, but "
            + whyNotAllowed(pair)
            + ".";
      }
    }
    Terms terms = new Terms(subject, phrases);
    List<String> sentences = new ArrayList<>(List.of(shortage(limit)));
    terms.addPairs("The rules require ", required(), sentences);
    terms.addPairs("The rules forbid ", forbidden(), sentences);
    sentences.addAll(terms.limit());
    return String.join(" ", sentences);
  }

  /** What to do about it. */
  public String advice() {
    List<String> remedies = new ArrayList<>();
    if (!required().isEmpty() || !forbidden().isEmpty()) {
      remedies.add("drop one of these rules");
    }
    if (problem.limit().isPresent()) {
      remedies.add("loosen the limit");
    }
    if (problem.hasCapacities()) {
      remedies.add("change the capacities");
    }
    remedies.add("allow more cells");
    if (problem.variant() == Variant.ORDINARY && leastsFallShortOfTheOffer()) {
      remedies.add("use --partial for a plan with the most possible pairs");
      remedies.add("--unassigned-cost to let rows stay out at a price");
    }
    return Names.capitalized(String.join(", or ", remedies)) + ".";
  }

  /** The lines of one side that take part. */
  public List<Integer> lines(Side side) {
    return Arrays.stream(indices(side)).boxed().toList();
  }

  /** Whether the need and the offer can differ from the numbers of lines. */
  public boolean takesCounts() {
    return problem.hasCapacities() || !required().isEmpty();
  }

  /** The required cells that take part. */
  public List<Pair> required() {
    List<Pair> pairs = new ArrayList<>();
    for (int[] cell : conflict.requiredCells()) {
      pairs.add(new Pair(cell[0], cell[1]));
    }
    return pairs;
  }

  /** The cells that a rule keeps from the lines in need. */
  public List<Pair> forbidden() {
    int[] lines = indices(needy);
    List<Pair> required = required();
    List<Pair> pairs = new ArrayList<>();
    for (Pair pair : subject.rules().forbidden()) {
      if (required.contains(pair) || Arrays.binarySearch(lines, needy.of(pair)) >= 0) {
        pairs.add(pair);
      }
    }
    return pairs;
  }

  /** Otherwise no variant helps, since all of them keep the leasts and the required cells. */
  private boolean leastsFallShortOfTheOffer() {
    double least = 0;
    for (int line : indices(needy)) {
      least += (double) needy.capacity(problem, line).least();
    }
    return required().isEmpty() && least <= (double) conflict.offered();
  }

  private String whyNotAllowed(Pair pair) {
    if (subject.rules().forbidden().contains(pair)) {
      return "also forbidden by a rule";
    }
    return problem.limit().isPresent()
        ? "the table or the limit of "
            + phrases.number(problem.limit().getAsDouble())
            + " forbids it"
        : "the table forbids it";
  }

  private String shortage(int limit) {
    int many = indices(needy).length;
    int few = indices(needy.other()).length;
    String who = names(needy, limit);
    if (!takesCounts()) {
      return few == 0
          ? who + (many == 1 ? " has" : " have") + " no allowed cell."
          : who + " compete for only " + names(needy.other(), limit) + ".";
    }
    String need =
        who
            + (many == 1 ? " needs " : " need ")
            + Numbers.count(conflict.needed(), problem.hasAmounts() ? "unit" : "place");
    if (few == 0 && conflict.offered() == 0) {
      return need + ", but no allowed cell offers any.";
    }
    String source = few == 0 ? "the allowed cells" : names(needy.other(), limit);
    String offer = conflict.offered() == 0 ? "none" : "only " + Numbers.count(conflict.offered());
    return need + ", but " + source + " can offer " + offer + ".";
  }

  private String names(Side side, int limit) {
    List<Integer> lines = lines(side);
    Names names = phrases.names(side);
    return names.count(lines.size()) + " (" + names.list(lines, limit) + ")";
  }

  private int[] indices(Side side) {
    return side == Side.ROWS ? conflict.rows() : conflict.columns();
  }
}
