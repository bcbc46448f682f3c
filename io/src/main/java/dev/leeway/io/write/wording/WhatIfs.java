package dev.leeway.io.write.wording;

import dev.leeway.io.result.Differences;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Side;
import java.util.ArrayList;
import java.util.List;

/** A what-if in words. */
public final class WhatIfs {
  private final Result.Changed changed;
  private final Differences differences;
  private final Phrases phrases;
  private final Phrases earlier;

  public WhatIfs(Result.Changed changed, Differences differences, Phrases phrases) {
    this.changed = changed;
    this.differences = differences;
    this.phrases = phrases;
    earlier = Phrases.inFull(changed.earlier());
  }

  /** The lines that were dropped, added or given another capacity, by at most so many names. */
  public List<String> lines(int limit) {
    List<String> sentences = new ArrayList<>();
    for (Side side : Side.values()) {
      addLines("Dropped ", earlier.names(side), differences.dropped(side), limit, sentences);
      addLines("Added ", phrases.names(side), differences.added(side), limit, sentences);
      List<Differences.Resized> resized = differences.resized(side);
      if (!resized.isEmpty()) {
        sentences.add(
            "New capacity: " + Names.list(resized, limit, line -> resizing(side, line)) + ".");
      }
    }
    return sentences;
  }

  private static void addLines(
      String verb, Names names, List<Integer> lines, int limit, List<String> sentences) {
    if (!lines.isEmpty()) {
      sentences.add(verb + names.count(lines.size()) + ": " + names.list(lines, limit) + ".");
    }
  }

  private String resizing(Side side, Differences.Resized line) {
    return phrases.names(side).inProse(line.after())
        + " from "
        + Phrases.capacity(side.capacity(changed.before().problem(), line.before()))
        + " to "
        + Phrases.capacity(side.capacity(changed.problem(), line.after()));
  }

  /** What happens to the total, and to the number of pairs if that changes too. */
  public String total() {
    double before = changed.before().total();
    double after = changed.after().total();
    double change = Numbers.difference(after, before);
    String total =
        change == 0
            ? "The total stays " + phrases.number(after)
            : "The total goes from "
                + phrases.number(before)
                + " to "
                + phrases.number(after)
                + " ("
                + phrases.signed(change)
                + ")";
    long units = changed.after().units() - changed.before().units();
    return units == 0 ? total + "." : total + ", with " + phrases.moreOrFewer(units) + ".";
  }

  /** Who moves, from where and to where. */
  public List<String> shift(Differences.Shift shift) {
    return List.of(
        Visible.text(shift.rowLabel()),
        differences.isAdded(shift.row()) ? "(new)" : earlier.column(shift.from()),
        shift.row() < 0 ? "(dropped)" : phrases.column(shift.to()));
  }
}
