package dev.leeway.io.write.wording;

import dev.leeway.io.result.Result;
import java.util.ArrayList;
import java.util.List;

/** A result as headings, paragraphs and tables, cut to a length that a person will read. */
public final class Outline {
  private Outline() {}

  /**
   * How much to show.
   *
   * @param whole the longest list that is shown in full
   * @param preview how much of a longer list is shown
   */
  public record Length(int whole, int preview) {
    int shown(int size) {
      return size <= whole ? size : preview;
    }
  }

  /**
   * The passages that tell the result; the first is its headline.
   *
   * @param withReading whether to say how the input was read
   */
  public static List<Passage> of(Result result, Length length, boolean withReading) {
    List<Passage> passages = new ArrayList<>();
    if (result instanceof Result.Optimal optimal) {
      Phrases phrases = new Phrases(optimal);
      String total = phrases.number(optimal.solution().total());
      passages.add(new Passage.Headline(phrases.totalHeading() + ": " + total));
      passages.add(new Passage.Paragraph(phrases.shape()));
      addParagraphs(withReading ? Phrases.reading(optimal.subject()) : List.of(), passages);
      addParagraphs(phrases.inexactness(), passages);
      addSections(optimal, length, passages);
    } else if (result instanceof Result.Infeasible infeasible) {
      passages.add(new Passage.Headline("No plan exists: the problem is infeasible"));
      passages.add(new Passage.Paragraph(Conflicts.describe(infeasible, length.preview())));
      passages.add(new Passage.Paragraph(Conflicts.ADVICE));
      addParagraphs(withReading ? Phrases.reading(infeasible.subject()) : List.of(), passages);
    } else if (result instanceof Result.Failed failed) {
      passages.add(new Passage.Headline("Not solved: the input has an error"));
      passages.add(new Passage.Paragraph(Visible.text(failed.message())));
    }
    return passages;
  }

  private static void addSections(Result.Optimal result, Length length, List<Passage> passages) {
    PlanSections plans = new PlanSections(result, length, passages);
    if (result instanceof Result.Analyzed analysis) {
      plans.plan("Plan");
      passages.add(new Passage.Paragraph(new Phrases(result).uniqueness(analysis)));
      new IntervalSections(analysis, length, passages).add();
    } else if (result instanceof Result.Explained explained) {
      plans.explanation(explained);
    } else if (result instanceof Result.Changed changed) {
      plans.changes(changed);
      plans.plan("New plan");
    } else if (result instanceof Result.Ranked ranked) {
      plans.plan("Best plan");
      plans.ranking(ranked);
    } else {
      plans.plan("Plan");
    }
    plans.radius();
  }

  private static void addParagraphs(List<String> texts, List<Passage> passages) {
    for (String text : texts) {
      passages.add(new Passage.Paragraph(text));
    }
  }
}
