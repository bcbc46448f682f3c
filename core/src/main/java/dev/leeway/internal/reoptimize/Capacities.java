package dev.leeway.internal.reoptimize;

import dev.leeway.internal.model.Bounds;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The capacities of one side's lines, by slots: those that were given, under those set since. */
final class Capacities {
  /** What a new line gets. */
  final Bounds usual;

  private final Bounds given;
  private final int givenLines;
  private final Map<Integer, Bounds> changed = new HashMap<>();

  Capacities(Bounds given, int lines, Bounds usual) {
    this.given = given;
    givenLines = lines;
    this.usual = usual;
  }

  long least(int slot) {
    return of(slot).least(slot);
  }

  long most(int slot) {
    return of(slot).most(slot);
  }

  private Bounds of(int slot) {
    Bounds set = changed.isEmpty() ? null : changed.get(slot);
    return set != null ? set : slot < givenLines ? given : usual;
  }

  void set(int slot, long least, long most) {
    if (least != least(slot) || most != most(slot)) {
      changed.put(slot, Bounds.forAll(least, most));
    }
  }

  Bounds toBounds(int[] slots) {
    long[] least = Arrays.stream(slots).mapToLong(this::least).toArray();
    long[] most = Arrays.stream(slots).mapToLong(this::most).toArray();
    boolean common =
        Arrays.stream(least).allMatch(count -> count == usual.least(0))
            && Arrays.stream(most).allMatch(count -> count == usual.most(0));
    return common ? usual : Bounds.forEach(least, most);
  }
}
