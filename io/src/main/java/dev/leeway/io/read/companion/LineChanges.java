package dev.leeway.io.read.companion;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Capacity;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.Labels;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What changes do to the rows, or to the columns. Until all are made, a dropped line keeps its
 * index, and added lines follow the problem's own.
 */
public final class LineChanges {
  private static final String EVERY = "*";

  private final Labels labels;
  private final String noun;
  private final LabelFinder finder;
  private final List<String> added = new ArrayList<>();
  private final Map<String, Integer> addedByName = new HashMap<>();
  private final BitSet dropped = new BitSet();
  private final Map<Integer, Capacity> capacities = new TreeMap<>();

  LineChanges(Labels labels, String noun) {
    this.labels = labels;
    this.noun = noun;
    finder = new LabelFinder(labels, noun);
  }

  /** The labels after the changes. Numbered lines keep their numbers. */
  public Labels labels() {
    if (added.isEmpty() && dropped.isEmpty()) {
      return labels;
    }
    return Labels.ofDistinct(IntStream.of(kept()).mapToObj(this::label).toList());
  }

  /** The index that a line has after the changes; -1 if it is dropped. */
  public int indexAfter(int line) {
    return dropped.get(line) ? -1 : line - dropped.get(0, line).cardinality();
  }

  /** The lines that remain, in order. */
  int[] kept() {
    return IntStream.range(0, size()).filter(line -> !dropped.get(line)).toArray();
  }

  int size() {
    return labels.size() + added.size();
  }

  int addedCount() {
    return added.size();
  }

  boolean isAdded(int line) {
    return line >= labels.size();
  }

  int[] droppedFromLast() {
    int[] lines = dropped.stream().toArray();
    return IntStream.range(0, lines.length).map(at -> lines[lines.length - 1 - at]).toArray();
  }

  Map<Integer, Capacity> capacities() {
    return capacities;
  }

  String label(int line) {
    return isAdded(line) ? added.get(line - labels.size()) : labels.get(line);
  }

  /** Whether the text stands for all lines, as a star does unless it is the label of one. */
  boolean meansEvery(String text) {
    return text.isEmpty() || (text.equals(EVERY) && !has(text));
  }

  boolean has(String label) {
    return addedByName.containsKey(LabelFinder.fold(label)) || finder.contains(label);
  }

  int indexOf(String label) {
    Integer known = added.isEmpty() ? null : addedByName.get(LabelFinder.fold(label));
    int line = known != null ? known : finder.indexOf(label);
    if (dropped.get(line)) {
      throw new InputException("an earlier change drops the " + noun + " " + quote(label));
    }
    return line;
  }

  void add(String label) {
    if (has(label)) {
      throw new InputException("there is already a " + noun + " " + quote(label));
    }
    addedByName.put(LabelFinder.fold(label), size());
    added.add(label);
  }

  void drop(int line) {
    dropped.set(line);
  }
}
