package dev.leeway.io.write.outline;

import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Fragility;
import dev.leeway.io.result.Result;
import dev.leeway.io.write.wording.Conflicts;
import dev.leeway.io.write.wording.Phrases;
import dev.leeway.io.write.wording.Sweeps;
import dev.leeway.io.write.wording.Terms;
import dev.leeway.io.write.wording.Visible;
import java.util.ArrayList;
import java.util.List;

/** A result as headings, paragraphs and tables, cut to a length that a person will read. */
public final class Outline {
  private final Result.Optimal result;
  private final Phrases phrases;
  private final Length length;

  /**
   * How much to show.
   *
   * @param whole the longest list that is shown in full
   * @param preview how much of a longer list is shown
   * @param names the most labels in a sentence
   */
  public record Length(int whole, int preview, int names) {
    public int shown(int size) {
      return size <= whole ? size : preview;
    }
  }

  /** An outline from which a page takes the parts that it does not draw itself. */
  public Outline(Result.Optimal result, Phrases phrases, Length length) {
    this.result = result;
    this.phrases = phrases;
    this.length = length;
  }

  /**
   * The passages that tell the result; the first is its headline.
   *
   * @param withNotes whether to say what the reader guessed or skipped
   */
  public static List<Passage> of(Result result, Length length, boolean withNotes) {
    if (result instanceof Result.Optimal optimal) {
      return new Outline(optimal, Phrases.forReading(optimal), length).whole(withNotes);
    }
    List<Passage> passages = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    if (result instanceof Result.Infeasible infeasible) {
      Conflicts conflicts = new Conflicts(infeasible);
      Terms terms = new Terms(infeasible.subject(), Phrases.inFull(infeasible.subject()));
      passages.add(new Passage.Headline("No plan exists: the problem is infeasible"));
      texts.addAll(
          List.of(conflicts.describe(length.names), conflicts.advice(), terms.understood()));
      texts.addAll(withNotes ? terms.notes() : List.of());
    } else if (result instanceof Result.Failed failed) {
      passages.add(new Passage.Headline("Not solved: the input has an error"));
      texts.add(Visible.text(failed.message()));
    }
    for (String text : texts) {
      passages.add(new Passage.Paragraph(text));
    }
    return passages;
  }

  /**
   * The sentences that come first: on choices, on ties, and on a sweep's finding.
   *
   * @param uniqueness what an analysis says of other best plans
   */
  public List<String> lead(List<String> uniqueness) {
    Draft draft = draft();
    List<String> sentences = new ArrayList<>(draft.findings.choices(length.names));
    sentences.addAll(draft.findings.placed());
    if (result instanceof Result.Swept swept) {
      sentences.add(new Sweeps(swept, phrases).summary());
    }
    sentences.addAll(uniqueness);
    sentences.addAll(draft.findings.tieBreaks());
    sentences.addAll(draft.findings.gradesInWords());
    return sentences;
  }

  /** What was understood, and which plans count. */
  public List<String> terms(boolean withNotes) {
    Terms terms = new Terms(result.subject(), phrases);
    List<String> sentences = new ArrayList<>(List.of(terms.understood()));
    List<String> conditions = terms.conditions();
    if (!conditions.isEmpty()) {
      sentences.add(String.join(" ", conditions));
    }
    sentences.addAll(withNotes ? terms.notes() : List.of());
    sentences.addAll(draft().findings.inexactness());
    return sentences;
  }

  /** The sections of every command but {@code analyze}. */
  public List<Passage> sections() {
    Draft draft = draft();
    PlanSections plans = new PlanSections(result, draft);
    if (result instanceof Result.Explained explained) {
      plans.explanation(explained);
    } else if (result instanceof Result.Ranked ranked) {
      plans.plan("Best plan");
      plans.ranking(ranked);
    } else if (result instanceof Result.Swept swept) {
      new SweepSection(swept, draft).add();
      plans.plan("Best plan at present");
    } else {
      if (result instanceof Result.Changed changed) {
        new ChangeSection(changed, draft).add();
      }
      plans.plan(result instanceof Result.Changed ? "New plan" : "Plan");
      new PlaceSections(result, draft).add();
    }
    plans.radius();
    return draft.passages;
  }

  /** The sections on capacities. */
  public List<Passage> places() {
    Draft draft = draft();
    new PlaceSections(result, draft).add();
    return draft.passages;
  }

  /** The sections on optional rows and on the radius. */
  public List<Passage> afterthoughts(Result.Analyzed analysis, Fragility fragility) {
    Draft draft = draft();
    new TieSections(analysis, fragility, draft).optionalRows();
    new PlanSections(result, draft).radius();
    return draft.passages;
  }

  /** Pairs with their intervals, and for each tie what is as good. */
  public Passage.Table margins(Result.Analyzed analysis, Fragility fragility, List<Cell> pairs) {
    return new TieSections(analysis, fragility, draft()).margins(pairs);
  }

  private List<Passage> whole(boolean withNotes) {
    Draft draft = draft();
    String total = phrases.number(result.solution().total());
    draft.passages.add(new Passage.Headline(phrases.totalHeading() + ": " + total));
    if (result instanceof Result.Analyzed analysis) {
      analysis(analysis, draft, withNotes);
    } else {
      draft.say(lead(List.of()));
      draft.say(terms(withNotes));
      draft.passages.addAll(sections());
    }
    List<String> rounding = phrases.rounding();
    if (!rounding.isEmpty()) {
      draft.passages.add(new Passage.Footnote(rounding.get(0)));
    }
    return draft.passages;
  }

  private void analysis(Result.Analyzed analysis, Draft draft, boolean withNotes) {
    Fragility fragility = new Fragility(analysis);
    draft.say(lead(List.of(draft.findings.uniqueness(analysis, fragility))));
    draft.say(terms(withNotes));
    PlanSections plans = new PlanSections(result, draft);
    plans.plan("Plan");
    new PlaceSections(result, draft).add();
    TieSections ties = new TieSections(analysis, fragility, draft);
    ties.ties();
    ties.fragileChoices();
    ties.optionalRows();
    new IntervalSection(analysis, draft).add();
    plans.radius();
  }

  private Draft draft() {
    return new Draft(result, phrases, length);
  }
}
