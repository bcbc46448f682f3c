package dev.leeway.io.read.capacity;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Capacity;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.Labels;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.Skips;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** The capacities of a file, by label or by position. Immutable once it is filled. */
final class CapacityTable {
  /** One line of the file; {@code place} is where its label stands. */
  record Entry(String label, Capacity capacity, String place) {}

  private static final int AMBIGUOUS = -1;

  private final String source;
  private final boolean labelled;
  private final boolean quantities;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();

  CapacityTable(String source, boolean labelled, boolean quantities) {
    this.source = source;
    this.labelled = labelled;
    this.quantities = quantities;
  }

  /** A label may be repeated with the same capacity, as in a list of pairs. */
  void add(Entry entry) {
    Integer earlier = labelled ? exact.putIfAbsent(entry.label, entries.size()) : null;
    if (earlier == null) {
      loose.merge(LabelFinder.looseKey(entry.label), entries.size(), (one, other) -> AMBIGUOUS);
      entries.add(entry);
    } else if (!entries.get(earlier).capacity.equals(entry.capacity)) {
      throw InputException.in(
          source + ", " + entry.place,
          quote(entry.label) + " has another capacity in " + entries.get(earlier).place);
    }
  }

  boolean hasQuantities() {
    return quantities;
  }

  /** How many capacities go by position; 0 if they have labels. */
  int positions() {
    return labelled ? 0 : entries.size();
  }

  /**
   * The capacities of these lines.
   *
   * @param placeOf where the input first names each line, if that is worth telling
   */
  BoundedLines match(
      Labels labels, String noun, Unlisted unlisted, Skips skips, IntFunction<String> placeOf) {
    if (!labelled) {
      return byPosition(labels, noun);
    }
    List<String> names = new ArrayList<>();
    List<Capacity> capacities = new ArrayList<>();
    BitSet used = new BitSet();
    for (int line = 0; line < labels.size(); line++) {
      String label = labels.get(line);
      int at =
          exact.getOrDefault(label, loose.getOrDefault(LabelFinder.looseKey(label), AMBIGUOUS));
      if (at < 0) {
        throw missing(labels, line, noun, placeOf.apply(line));
      }
      if (used.get(at)) {
        throw InputException.in(
            source + ", " + entries.get(at).place,
            "%s fits two %ss, one of them %s; spell each in one way"
                .formatted(quote(entries.get(at).label), noun, quote(label)));
      }
      used.set(at);
      names.add(label);
      capacities.add(entries.get(at).capacity);
    }
    for (int at = used.nextClearBit(0);
        unlisted != Unlisted.IGNORED && at < entries.size();
        at = used.nextClearBit(at + 1)) {
      Entry entry = entries.get(at);
      if (!skips.names(entry.label)) {
        boolean twice = loose.getOrDefault(LabelFinder.looseKey(entry.label), 0) == AMBIGUOUS;
        if (unlisted == Unlisted.REFUSED || twice) {
          throw InputException.in(
              source + ", " + entry.place,
              twice
                  ? quote(entry.label) + " stands twice, spelled in two ways"
                  : new LabelFinder(labels, noun).whyUnknown(entry.label));
        }
        names.add(entry.label);
        capacities.add(entry.capacity);
      }
    }
    return new BoundedLines(
        names.size() == labels.size() ? labels : Labels.ofDistinct(names),
        capacities,
        source,
        quantities,
        false);
  }

  /** The file's spelling of a label; the label itself if the file lacks it. */
  String spelling(String label) {
    int at = loose.getOrDefault(LabelFinder.looseKey(label), AMBIGUOUS);
    return at < 0 || !labelled ? label : entries.get(at).label;
  }

  private BoundedLines byPosition(Labels labels, String noun) {
    if (entries.size() != labels.size()) {
      throw InputException.in(
          source,
          "it has %s without labels, but the problem has %s"
              .formatted(
                  Problems.count(entries.size(), "number"), Problems.count(labels.size(), noun)));
    }
    return new BoundedLines(
        labels,
        entries.stream().map(Entry::capacity).toList(),
        source + ", by position",
        quantities,
        false);
  }

  /** The likeliest cause is a slip, so the suggestion comes from the entries that match no line. */
  private InputException missing(Labels labels, int line, String noun, String place) {
    Set<String> keys = new HashSet<>();
    for (int i = 0; place.isEmpty() && i < labels.size(); i++) {
      keys.add(LabelFinder.looseKey(labels.get(i)));
    }
    List<Entry> free =
        entries.stream()
            .filter(entry -> !keys.contains(LabelFinder.looseKey(entry.label)))
            .toList();
    String label = labels.get(line);
    Labels known = Labels.ofDistinct(free.stream().map(Entry::label).toList());
    if (!place.isEmpty()) {
      return InputException.in(
          place, "in " + source + " " + new LabelFinder(known, noun).whyUnknown(label));
    }
    String cause = "there is no capacity for the " + noun + " " + quote(label);
    if (free.isEmpty()) {
      return InputException.in(source, cause);
    }
    Entry nearest = free.get(new LabelFinder(known, noun).nearest(label));
    return InputException.in(
        source + ", " + nearest.place,
        cause + ", and " + new LabelFinder(labels, noun).whyUnknown(nearest.label));
  }
}
