package dev.leeway.io.write.wording;

import dev.leeway.Problem;
import dev.leeway.Variant;
import dev.leeway.io.result.Pair;
import dev.leeway.io.result.Rules;
import dev.leeway.io.result.Subject;
import java.util.ArrayList;
import java.util.List;

/** Says what was solved: how the file was read, and which plans count. */
public final class Terms {
  private static final int PAIRS_IN_A_SENTENCE = 10;

  private final Subject subject;
  private final Problem problem;
  private final Phrases phrases;

  public Terms(Subject subject, Phrases phrases) {
    this.subject = subject;
    this.phrases = phrases;
    problem = subject.problem();
  }

  /** What the file was understood to be. */
  public String understood() {
    return Visible.text(subject.reading().summary());
  }

  /** What the reader guessed or skipped. */
  public List<String> notes() {
    List<String> sentences = new ArrayList<>();
    for (String note : subject.notes()) {
      sentences.add(Visible.text(note));
    }
    return sentences;
  }

  /** The allowed cells, the variant and the rules, as far as they are not the plain ones. */
  public List<String> conditions() {
    List<String> sentences = new ArrayList<>();
    long cells = (long) problem.rows() * problem.columns();
    long allowed = problem.allowedCells();
    if (allowed < cells && !phrases.hasChoices()) {
      sentences.add(
          Numbers.count(allowed)
              + " of "
              + Numbers.count(cells, "cell")
              + (allowed == 1 ? " is allowed." : " are allowed."));
    }
    if (problem.variant() == Variant.PARTIAL) {
      sentences.add("Only plans with the most possible pairs count.");
    } else if (problem.variant() == Variant.UNASSIGNED_COST && problem.rows() > 0) {
      String noun = phrases.rows().noun();
      boolean single = !problem.hasAmounts() && problem.rowCapacity(0).most() <= 1;
      sentences.add(
          (single ? "Each " + noun + " left out" : "Each empty place of any " + noun)
              + " adds "
              + phrases.number(problem.unassignedCost(0))
              + " to the total.");
    }
    Rules rules = subject.rules();
    addPairs("Required: ", rules.required(), sentences);
    addPairs("Forbidden: ", rules.forbidden(), sentences);
    sentences.addAll(limit());
    return sentences;
  }

  /** A sentence on the limit, if there is one. */
  List<String> limit() {
    if (problem.limit().isEmpty() || Double.isInfinite(problem.limit().getAsDouble())) {
      return List.of();
    }
    String limit = phrases.number(problem.limit().getAsDouble());
    String worse = phrases.noun() + (phrases.worsening(1) > 0 ? " above " : " below ") + limit;
    return List.of(
        subject.rules().tightest()
            ? "No pair has a " + worse + ", which is the tightest limit that can be kept."
            : "The limit forbids any " + worse + ".");
  }

  void addPairs(String lead, List<Pair> pairs, List<String> sentences) {
    if (!pairs.isEmpty()) {
      sentences.add(
          lead
              + Names.list(
                  pairs, PAIRS_IN_A_SENTENCE, pair -> phrases.pair(pair.row(), pair.column()))
              + ".");
    }
  }
}
