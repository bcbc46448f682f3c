package dev.leeway.io.read.layout.sheet;

import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the people who answered a form twice with different answers. */
public final class Respondents {
  private static final int MOST_LISTED = 30;

  private record Answer(long line, Object content) {}

  private final Origin origin;
  private final Map<String, Answer> latest = new HashMap<>();
  private final List<Long> earlier = new ArrayList<>();
  private final Set<String> twice = new LinkedHashSet<>();
  private final Set<String> repeated = new LinkedHashSet<>();
  private long firstConflict;

  public Respondents(Origin origin) {
    this.origin = origin;
  }

  /**
   * Whether this is the person's first answer.
   *
   * @param identity what tells apart two people of one name, such as an address; may be empty
   * @param content equal for equal answers
   */
  public boolean isFirst(String name, String identity, long line, Object content) {
    Answer before =
        latest.put(
            LabelFinder.looseKey(name) + "\n" + LabelFinder.fold(identity),
            new Answer(line, content));
    if (before != null) {
      boolean same = before.content.equals(content);
      (same ? repeated : twice).add(name);
      earlier.add(before.line);
      firstConflict = firstConflict == 0 && !same ? line : firstConflict;
    }
    return before == null;
  }

  /** Refuses answers that differ, and notes those that only repeat. */
  public void settle(List<String> notes) {
    if (!twice.isEmpty()) {
      throw origin.fault(
          firstConflict,
          "%s answered twice; rename one if they are two people or, to keep the later answers, give %s"
              .formatted(
                  names(twice),
                  earlier.stream()
                      .limit(MOST_LISTED)
                      .map(Advice::skipLine)
                      .collect(Collectors.joining(" "))));
    }
    if (!repeated.isEmpty()) {
      notes.add(names(repeated) + " gave the same answer twice, which counts once.");
    }
  }

  private static String names(Set<String> people) {
    String listed =
        people.stream()
            .limit(MOST_LISTED)
            .map(InputException::quote)
            .collect(Collectors.joining(", "));
    return listed
        + (people.size() > MOST_LISTED ? " and " + (people.size() - MOST_LISTED) + " more" : "");
  }
}
