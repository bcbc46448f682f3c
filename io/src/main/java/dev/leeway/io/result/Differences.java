package dev.leeway.io.result;

import dev.leeway.io.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a what-if changed. Lines may have come and gone, so they are matched by their labels. */
public final class Differences {
  private final Result.Changed changed;
  private final Matching rows;
  private final Matching columns;

  /**
   * Units of a row that move.
   *
   * @param row its index after the changes, or -1 if it was dropped
   * @param from a column's index before the changes, or -1
   * @param to a column's index after the changes, or -1
   */
  public record Shift(int row, String rowLabel, int from, int to, long amount) {}

  /** A line whose capacity changed, by its index before and after. */
  public record Resized(int before, int after) {}

  public Differences(Result.Changed changed) {
    this.changed = changed;
    rows = new Matching(changed, Side.ROWS);
    columns = new Matching(changed, Side.COLUMNS);
  }

  /** The lines that were dropped, by their index before. */
  public List<Integer> dropped(Side side) {
    return unmatched(matching(side).later);
  }

  /** The lines that were added, by their index after. */
  public List<Integer> added(Side side) {
    return unmatched(matching(side).earlier);
  }

  /** Whether the row of a {@link Shift} was added. */
  public boolean isAdded(int row) {
    return row >= 0 && rows.earlier[row] < 0;
  }

  /** Whether an index means the same line before and after. */
  public boolean keepsIndices() {
    return rows.isIdentity() && columns.isIdentity();
  }

  public List<Resized> resized(Side side) {
    List<Resized> resized = new ArrayList<>();
    int[] earlier = matching(side).earlier;
    for (int line = 0; line < earlier.length; line++) {
      if (earlier[line] >= 0
          && !side.capacity(changed.problem(), line)
              .equals(side.capacity(changed.before().problem(), earlier[line]))) {
        resized.add(new Resized(earlier[line], line));
      }
    }
    return resized;
  }

  /** One entry for each pair that moves, by row, and last those of the dropped rows. */
  public List<Shift> shifts() {
    List<Shift> shifts = new ArrayList<>();
    for (int row = 0; row < rows.earlier.length; row++) {
      addShifts(rows.earlier[row], row, shifts);
    }
    for (int row : dropped(Side.ROWS)) {
      addShifts(row, -1, shifts);
    }
    return shifts;
  }

  /** Hands what the row lost in some columns to those in which it gained, in order. */
  private void addShifts(int before, int after, List<Shift> shifts) {
    List<Pair> had = before < 0 ? List.of() : Side.ROWS.pairs(changed.before(), before);
    List<Pair> has = after < 0 ? List.of() : Side.ROWS.pairs(changed.after(), after);
    long[] lost = new long[had.size()];
    for (int at = 0; at < lost.length; at++) {
      int column = columns.later[had.get(at).column()];
      long kept = after < 0 || column < 0 ? 0 : changed.after().amount(after, column);
      lost[at] = Math.max(0, had.get(at).amount() - kept);
    }
    String label =
        after < 0 ? changed.earlier().rowLabel(before) : changed.subject().rowLabel(after);
    int source = 0;
    for (Pair pair : has) {
      int column = columns.earlier[pair.column()];
      long kept = before < 0 || column < 0 ? 0 : changed.before().amount(before, column);
      for (long gained = pair.amount() - kept; gained > 0; ) {
        while (source < lost.length && lost[source] == 0) {
          source++;
        }
        boolean fresh = source == lost.length;
        long amount = fresh ? gained : Math.min(gained, lost[source]);
        shifts.add(
            new Shift(after, label, fresh ? -1 : had.get(source).column(), pair.column(), amount));
        gained -= amount;
        if (!fresh) {
          lost[source] -= amount;
        }
      }
    }
    for (; source < lost.length; source++) {
      if (lost[source] > 0) {
        shifts.add(new Shift(after, label, had.get(source).column(), -1, lost[source]));
      }
    }
  }

  private Matching matching(Side side) {
    return side == Side.ROWS ? rows : columns;
  }

  private static List<Integer> unmatched(int[] partners) {
    List<Integer> lines = new ArrayList<>();
    for (int line = 0; line < partners.length; line++) {
      if (partners[line] < 0) {
        lines.add(line);
      }
    }
    return lines;
  }

  /** For each line of one problem, its index in the other or -1. */
  private static final class Matching {
    final int[] earlier;
    final int[] later;

    Matching(Result.Changed changed, Side side) {
      Labels before = side.labels(changed.earlier());
      Labels after = side.labels(changed.subject());
      Map<String, Integer> indices = new HashMap<>();
      for (int line = 0; line < before.size(); line++) {
        indices.put(before.get(line), line);
      }
      earlier = new int[after.size()];
      later = new int[before.size()];
      Arrays.fill(later, -1);
      for (int line = 0; line < earlier.length; line++) {
        earlier[line] = indices.getOrDefault(after.get(line), -1);
        if (earlier[line] >= 0) {
          later[earlier[line]] = line;
        }
      }
    }

    boolean isIdentity() {
      for (int line = 0; line < later.length; line++) {
        if (later[line] != line) {
          return false;
        }
      }
      return earlier.length == later.length;
    }
  }
}
