package dev.leeway.io.write.outline;

import dev.leeway.Problem;
import dev.leeway.io.result.Pair;
import dev.leeway.io.result.Result;
import dev.leeway.io.write.outline.Passage.Column;
import dev.leeway.io.write.wording.Chains;
import dev.leeway.io.write.wording.Findings;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The passages of one result so far, and the means that all its sections share. */
final class Draft {
  final Problem problem;
  final Phrases phrases;
  final Chains chains;
  final Findings findings;
  final Outline.Length length;
  final List<Passage> passages = new ArrayList<>();

  Draft(Result.Optimal result, Phrases phrases, Outline.Length length) {
    this.phrases = phrases;
    this.length = length;
    problem = result.problem();
    chains = new Chains(problem, phrases);
    findings = new Findings(result, phrases);
  }

  void heading(String text) {
    passages.add(new Passage.Heading(text));
  }

  void say(String text) {
    passages.add(new Passage.Paragraph(text));
  }

  /** A paragraph for each. */
  void say(List<String> texts) {
    for (String text : texts) {
      say(text);
    }
  }

  /** A table with a line for every item. */
  <T> void table(List<Column> columns, List<T> items, Function<T, List<String>> line) {
    List<List<String>> lines = new ArrayList<>();
    for (T item : items) {
      lines.add(line.apply(item));
    }
    passages.add(new Passage.Table(columns, lines));
  }

  /**
   * A table that is cut to length.
   *
   * @param things what the items are
   * @param options what gives all of them
   */
  <T> void table(
      List<Column> columns,
      List<T> items,
      Function<T, List<String>> line,
      String things,
      String options) {
    int shown = length.shown(items.size());
    table(columns, items.subList(0, shown), line);
    sayIfCut(shown, items.size(), things, options);
  }

  void sayIfCut(int shown, int size, String things, String options) {
    if (shown < size) {
      String part = Numbers.count(shown) + " of " + Numbers.count(size) + " " + things;
      say("These are the first " + part + ". Use " + options + " for all of them.");
    }
  }

  Column rowColumn() {
    return Column.label(phrases.rows().heading());
  }

  /** The columns that describe a pair, and then some more. */
  List<Column> pairColumns(Column... more) {
    List<Column> columns = new ArrayList<>();
    columns.add(rowColumn());
    columns.add(Column.label(phrases.columns().heading()));
    if (phrases.hasChoices()) {
      columns.add(Column.number("Choice"));
    }
    if (problem.hasAmounts()) {
      columns.add(Column.number("Amount"));
    }
    columns.add(Column.number(phrases.costHeading()));
    columns.addAll(List.of(more));
    return columns;
  }

  /** The entries under {@link #pairColumns}. */
  List<String> pairLine(Pair pair, String... more) {
    List<String> line = new ArrayList<>();
    line.add(phrases.row(pair.row()));
    line.add(phrases.column(pair.column()));
    if (phrases.hasChoices()) {
      line.add(phrases.choice(pair.row(), pair.column()));
    }
    if (problem.hasAmounts()) {
      line.add(Numbers.count(pair.amount()));
    }
    line.add(phrases.number(problem.cost(pair.row(), pair.column())));
    line.addAll(List.of(more));
    return line;
  }
}
