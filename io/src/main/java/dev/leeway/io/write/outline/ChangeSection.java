package dev.leeway.io.write.outline;

import dev.leeway.io.result.Differences;
import dev.leeway.io.result.Result;
import dev.leeway.io.write.outline.Passage.Column;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Phrases;
import dev.leeway.io.write.wording.WhatIfs;
import java.util.ArrayList;
import java.util.List;

/** The section of a what-if: which lines changed, what that does to the total, and who moves. */
final class ChangeSection {
  private final Differences differences;
  private final WhatIfs words;
  private final Draft draft;

  ChangeSection(Result.Changed changed, Draft draft) {
    this.draft = draft;
    differences = new Differences(changed);
    words = new WhatIfs(changed, differences, draft.phrases);
  }

  void add() {
    draft.heading("After the changes");
    draft.say(words.lines(draft.length.names()));
    draft.say(words.total());
    List<Differences.Shift> shifts = differences.shifts();
    if (shifts.isEmpty()) {
      draft.say("Nobody moves: the plan is still the best.");
      return;
    }
    Phrases phrases = draft.phrases;
    long rows = shifts.stream().map(Differences.Shift::rowLabel).distinct().count();
    draft.say(phrases.rows().count(rows) + (rows == 1 ? " moves." : " move."));
    List<Column> columns =
        new ArrayList<>(List.of(draft.rowColumn(), Column.label("From"), Column.label("To")));
    if (draft.problem.hasAmounts()) {
      columns.add(Column.number("Amount"));
    }
    draft.table(columns, shifts, this::line, "moves", "--format json");
  }

  private List<String> line(Differences.Shift shift) {
    List<String> line = new ArrayList<>(words.shift(shift));
    if (draft.problem.hasAmounts()) {
      line.add(Numbers.count(shift.amount()));
    }
    return line;
  }
}
