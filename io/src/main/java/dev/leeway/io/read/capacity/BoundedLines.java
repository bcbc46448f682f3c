package dev.leeway.io.read.capacity;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Capacity;
import dev.leeway.io.Labels;
import dev.leeway.io.read.record.Role;
import java.util.List;

/**
 * The rows or the columns of a problem, with their capacities.
 *
 * @param capacities none for the default, one for all lines alike, or else one for each line
 * @param source where they come from, as the end of "capacities from"; empty if one is for all
 * @param quantities whether their heading is Supply or Demand
 * @param own whether they stand in the input itself
 */
public record BoundedLines(
    Labels labels, List<Capacity> capacities, String source, boolean quantities, boolean own) {
  public static BoundedLines plain(Labels labels) {
    return new BoundedLines(labels, List.of(), "", false, false);
  }

  /** The capacities that the input itself has under a heading. */
  public static BoundedLines own(Labels labels, List<Capacity> capacities, String heading) {
    return new BoundedLines(
        labels, capacities, quote(heading), Role.of(heading) == Role.QUANTITY, true);
  }

  public int size() {
    return labels.size();
  }

  boolean isAboveOne() {
    return capacities.stream().anyMatch(capacity -> capacity.most() > 1);
  }
}
