package dev.leeway.io.write.wording;

import dev.leeway.Cells;
import dev.leeway.Problem;
import dev.leeway.Radius;
import dev.leeway.Solution;
import dev.leeway.Variant;
import dev.leeway.io.result.Along;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Choices;
import dev.leeway.io.result.Fragility;
import dev.leeway.io.result.Pair;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Rules;
import dev.leeway.io.result.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The sentences on a best plan as a whole: who is left out, its ties, its radius. */
public final class Findings {
  private static final List<String> ORDINALS = List.of("first", "second", "third");
  private static final int MOST_GRADES = 6;
  private static final int FEWEST_PAIRS_TO_TALLY = 12;

  private final Result.Optimal result;
  private final Solution solution;
  private final Problem problem;
  private final Phrases phrases;

  /** How many pairs, or rows, are of one kind. */
  public record Share(String label, long count) {}

  public Findings(Result.Optimal result, Phrases phrases) {
    this.result = result;
    this.phrases = phrases;
    solution = result.solution();
    problem = solution.problem();
  }

  /** With choices: who is left out, by at most {@code limit} names, and who got which choice. */
  public List<String> choices(int limit) {
    Choices choices = Choices.of(result);
    if (choices == null) {
      return List.of();
    }
    List<Integer> out = choices.leftOut();
    String leftOut =
        out.isEmpty()
            ? "Nobody is left out."
            : phrases.rows().count(out.size())
                + (out.size() == 1 ? " is left out: " : " are left out: ")
                + phrases.rows().list(out, limit)
                + ".";
    List<String> parts = new ArrayList<>();
    long later = 0;
    for (int rank = 0; rank < choices.byRank().size(); rank++) {
      long count = choices.byRank().get(rank);
      if (rank >= ORDINALS.size()) {
        later += count;
      } else {
        String which = rank == 0 ? " got their first choice" : " their " + ORDINALS.get(rank);
        parts.add(Numbers.count(count) + which);
      }
    }
    if (later > 0) {
      parts.add(Numbers.count(later) + " a later one");
    }
    if (choices.unlisted() > 0) {
      String verb = parts.isEmpty() ? " got" : "";
      parts.add(Numbers.count(choices.unlisted()) + verb + " a place that they had not listed");
    }
    return parts.isEmpty() ? List.of(leftOut) : List.of(leftOut, and(parts) + ".");
  }

  /** The pairs by choice, or by cost if the plan has a few grades; otherwise empty. */
  public List<Share> tally() {
    List<Share> shares = new ArrayList<>();
    Choices choices = Choices.of(result);
    if (choices == null) {
      for (Map.Entry<Double, Long> grade : grades().entrySet()) {
        shares.add(new Share(phrases.number(phrases.worsening(grade.getKey())), grade.getValue()));
      }
      return shares;
    }
    List<Long> byRank = choices.byRank();
    for (int rank = 0; rank < Math.min(MOST_GRADES, byRank.size()); rank++) {
      boolean rest = rank == MOST_GRADES - 1 && byRank.size() > MOST_GRADES;
      long count = 0;
      for (long some : byRank.subList(rank, rest ? byRank.size() : rank + 1)) {
        count += some;
      }
      shares.add(new Share(Numbers.ordinal(rank + 1) + (rest ? " or later" : ""), count));
    }
    if (choices.unlisted() > 0) {
      shares.add(new Share("unlisted", choices.unlisted()));
    }
    shares.add(new Share("left out", choices.leftOut().size()));
    return shares;
  }

  /** A sentence on how many pairs have which cost, if those are a few grades such as ratings. */
  public List<String> gradesInWords() {
    List<Share> shares = phrases.hasChoices() ? List.of() : tally();
    if (shares.isEmpty()) {
      return List.of();
    }
    if (shares.size() == 1) {
      return List.of("Every pair has a " + phrases.noun() + " of " + shares.get(0).label() + ".");
    }
    List<String> parts = new ArrayList<>();
    for (Share share : shares) {
      parts.add(share.label() + " for " + pairsOrRows(share.count()));
    }
    return List.of("The " + phrases.noun() + " is " + and(parts) + ".");
  }

  /** Where each row has one pair and the file says what rows are, people count those. */
  private String pairsOrRows(long count) {
    boolean byRow = phrases.rows().isKnown() && !Side.withPlaces(problem).contains(Side.ROWS);
    return byRow ? phrases.rows().count(count) : phrases.units(count);
  }

  /** Where rows compete for the columns' places, how many have one. */
  public List<String> placed() {
    if (phrases.hasChoices() || !Side.withPlaces(problem).equals(List.of(Side.COLUMNS))) {
      return List.of();
    }
    String all = phrases.rows().count(problem.rows());
    return List.of(
        solution.pairs() == problem.rows() && problem.rows() > 1
            ? "All " + all + " have a place."
            : Numbers.count(solution.pairs())
                + " of "
                + all
                + (solution.pairs() == 1 ? " has" : " have")
                + " a place.");
  }

  /** The units at each cost, the best first. */
  private Map<Double, Long> grades() {
    Map<Double, Long> grades = new TreeMap<>();
    if (solution.pairs() >= FEWEST_PAIRS_TO_TALLY) {
      for (Pair pair : Pair.allOf(solution)) {
        double badness = phrases.worsening(problem.cost(pair.row(), pair.column())) + 0.0;
        grades.put(badness, grades.getOrDefault(badness, 0L) + pair.amount());
        if (grades.size() > MOST_GRADES) {
          return Map.of();
        }
      }
    }
    return grades;
  }

  /** The rows and the columns that are in no pair, unless the choices have told of them. */
  public List<String> idle(int limit) {
    List<String> sentences = new ArrayList<>();
    List<Integer> rows = Side.ROWS.idle(problem, solution);
    if (!rows.isEmpty() && !phrases.hasChoices()) {
      String lead = Names.capitalized(phrases.rows().plural()) + " left out: ";
      sentences.add(lead + phrases.rows().list(rows, limit) + ".");
    }
    List<Integer> columns = Side.COLUMNS.idle(problem, solution);
    if (!columns.isEmpty()) {
      String lead = "Unused " + phrases.columns().plural() + ": ";
      sentences.add(lead + phrases.columns().list(columns, limit) + ".");
    }
    return sentences;
  }

  /** What chose among the best plans, if anything was asked to. */
  public List<String> tieBreaks() {
    List<String> sentences = new ArrayList<>();
    Rules rules = result.subject().rules();
    Along along = rules.tieBreak();
    if (along != null) {
      double slope = solution.slope(along.direction());
      String name = Visible.text(along.name());
      sentences.add(
          along.kind() == Along.Kind.PLAN
              ? "Of the best plans, this one is nearest to "
                  + name
                  + ": "
                  + Numbers.count(Math.round(Math.abs(slope)), "change")
                  + "."
              : "Ties are settled by "
                  + name
                  + ", in which this plan totals "
                  + phrases.number(slope)
                  + ".");
    }
    if (rules.seed().isPresent()) {
      String which = along == null ? "Ties" : "The remaining ties";
      sentences.add(which + " are settled by lot, with the seed " + rules.seed().getAsLong() + ".");
    }
    return sentences;
  }

  /** Whether the plan is the only best one, and otherwise how much of it is in all of them. */
  public String uniqueness(Result.Analyzed analysis, Fragility fragility) {
    List<Cell> firm = fragility.firm();
    if (!analysis.stability().isUnique()) {
      return ties(firm.size(), fragility.ties().size());
    }
    // Where rows may stay out, the next plan can differ by a new pair alone.
    if (firm.isEmpty() || problem.variant() == Variant.UNASSIGNED_COST) {
      return "This is the only best plan.";
    }
    return Double.isInfinite(firm.get(0).margin())
        ? "This is the only possible plan."
        : "This is the only best plan: the next best is worse by "
            + phrases.margin(firm.get(0))
            + ".";
  }

  private String ties(int firm, int ties) {
    String lead =
        result.isExact()
            ? "This is not the only best plan"
            : "This may not be the only best plan, within the error bound";
    if (ties == 0) {
      return lead + ": every best plan has its pairs, but another adds more for the same total.";
    }
    String every =
        problem.hasAmounts() ? " the same amount in every best plan" : " in every best plan";
    String verb = problem.hasAmounts() ? (firm > 1 ? " have" : " has") : firm > 1 ? " are" : " is";
    return lead
        + ": "
        + (firm == 0 ? "none" : Numbers.count(firm))
        + " of its "
        + Numbers.count(firm + ties, "pair")
        + verb
        + every
        + (firm == 0 ? "." : ", and the rest can change without a change in the total.");
  }

  /** What an equally good column is, and how to choose among ties. */
  public String meaningOfTies(Result.Analyzed analysis) {
    String meaning =
        analysis.stability().cells() == Cells.ALL
            ? "An equally good "
                + phrases.columns().noun()
                + " is one that the "
                + phrases.rows().noun()
                + " has in another best plan, where others may move too."
            : "--cells all finds the equally good " + phrases.columns().plural() + ".";
    Rules rules = result.subject().rules();
    return rules.tieBreak() != null || rules.seed().isPresent()
        ? meaning
        : meaning
            + " The order of the file chose among the best plans; --then, --keep or --seed choose"
            + " by a second table, by an earlier plan or by lot.";
  }

  /** What the margin of an optional row is. */
  public String meaningOfRowMargins() {
    return "The margin is how much worse the total would be if the "
        + phrases.rows().noun()
        + " dropped out, or came in.";
  }

  /** A sentence on which cells have intervals, if only those with small margins do. */
  public List<String> scope(Result.Analyzed analysis, long covered) {
    if (analysis.stability().within().isEmpty()) {
      return List.of();
    }
    String most =
        " a margin of at most " + phrases.number(analysis.stability().within().getAsDouble());
    return List.of(
        covered == 0
            ? "No cell has" + most + "."
            : Numbers.count(covered, "cell")
                + (covered == 1 ? " has" : " have")
                + most
                + "; all others have more.");
  }

  /** What the radius means. */
  public String radius(Radius radius) {
    if (Double.isInfinite(radius.value())) {
      return "The radius is infinite: there is no other plan.";
    }
    if (radius.value() == 0 && !radius.isLowerBound()) {
      return "The radius is 0: another plan is just as good, so the smallest change in a "
          + phrases.noun()
          + " can put that one ahead.";
    }
    return "The radius is "
        + (radius.isLowerBound() ? "at least " : "")
        + phrases.number(radius.value())
        + ": the plan stays best if every "
        + phrases.noun()
        + " moves by up to that much, all at once.";
  }

  /** A warning if the result is not exact, and otherwise nothing. */
  public List<String> inexactness() {
    if (result.isExact()) {
      return List.of();
    }
    double bound = result.errorBound();
    String size = Double.isInfinite(bound) ? "infinite" : "about " + Numbers.rounded(bound, 2);
    return List.of("Not exact: the error bound is " + size + ".");
  }

  /** "a, b and c". */
  static String and(List<String> parts) {
    int last = parts.size() - 1;
    return last == 0
        ? parts.get(0)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }
}
