package dev.leeway.io.read.layout.pairs;

import dev.leeway.DuplicatePairException;
import dev.leeway.Problem;
import dev.leeway.io.Group;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Labels;
import dev.leeway.io.Reading;
import dev.leeway.io.read.capacity.BoundedLines;
import dev.leeway.io.read.capacity.Capacities;
import dev.leeway.io.read.layout.sheet.Job;
import dev.leeway.io.read.problem.PairList;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.source.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One group: a stretch of the list's pairs, which becomes a problem only when it is asked for. */
final class PairGroup implements Group {
  /** What all groups read and none changes. */
  static final class Shared {
    private final PairLines list;
    private final int[] order;
    private final Job job;
    private final Labels rows;
    private final Labels columns;

    Shared(PairLines list, int[] order, Job job, Labels rows, Labels columns) {
      this.list = list;
      this.order = order;
      this.job = job;
      this.rows = rows;
      this.columns = columns;
    }
  }

  private final Shared shared;
  private final String name;
  private final int from;
  private final int to;
  private final double error;
  private final @Nullable String fault;

  PairGroup(Shared shared, String name, int from, int to, double error, @Nullable String fault) {
    this.shared = shared;
    this.name = name;
    this.from = from;
    this.to = to;
    this.error = error;
    this.fault = fault;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int pairs() {
    return to - from;
  }

  @Override
  public LabelledProblem read() {
    if (fault != null) {
      throw new InputException(fault);
    }
    PairList all = shared.list.pairs;
    int[] rowOf = new int[pairs()];
    int[] columnOf = new int[pairs()];
    for (int i = 0; i < rowOf.length; i++) {
      rowOf[i] = all.row(shared.order[from + i]);
      columnOf[i] = all.column(shared.order[from + i]);
    }
    Capacities capacities = shared.job.capacities();
    BoundedLines rows = capacities.rows().ofGroup(name, renumber(rowOf, shared.rows));
    BoundedLines columns = capacities.columns().ofGroup(name, renumber(columnOf, shared.columns));
    Limits.requirePairs(shared.list.origin.name(), rows.size(), columns.size(), pairs());
    Problem.Builder builder =
        Problem.builder(shared.job.options().objective(), rows.size(), columns.size());
    try {
      for (int i = 0; i < rowOf.length; i++) {
        builder.allow(rowOf[i], columnOf[i], all.cost(shared.order[from + i]));
      }
      Problem problem =
          Problems.asDecimals(builder.build(), Math.max(error, shared.job.values().error()));
      Reading reading = Reading.of(PairListing.DESCRIPTION, shared.list.at.nouns(), problem);
      return capacities.join(shared.list.origin.name(), problem, rows, columns, reading, List.of());
    } catch (DuplicatePairException e) {
      int first = -1;
      for (int i = 0; ; i++) {
        if (rowOf[i] == e.row() && columnOf[i] == e.column()) {
          int pair = shared.order[from + i];
          if (first >= 0 && all.cost(pair) != all.cost(first)) {
            throw shared.list.duplicate(first, pair);
          }
          first = first < 0 ? pair : first;
        }
      }
    }
  }

  /** Replaces the list's label numbers by the group's own, in order of first appearance. */
  private static Labels renumber(int[] numbers, Labels allLabels) {
    int capacity = 4 * Integer.highestOneBit(Math.min(numbers.length, allLabels.size()));
    int shift = Integer.numberOfLeadingZeros(capacity) + 1;
    int[] keys = new int[capacity];
    int[] own = new int[capacity];
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < numbers.length; i++) {
      int key = numbers[i] + 1;
      int slot = (key * 0x9e3779b9) >>> shift;
      while (keys[slot] != 0 && keys[slot] != key) {
        slot = (slot + 1) & (capacity - 1);
      }
      if (keys[slot] == 0) {
        keys[slot] = key;
        own[slot] = labels.size();
        labels.add(allLabels.get(numbers[i]));
      }
      numbers[i] = own[slot];
    }
    return Labels.ofDistinct(labels);
  }
}
