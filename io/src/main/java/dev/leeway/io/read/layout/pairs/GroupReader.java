package dev.leeway.io.read.layout.pairs;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.Group;
import dev.leeway.io.Groups;
import dev.leeway.io.InputException;
import dev.leeway.io.Labels;
import dev.leeway.io.read.layout.sheet.Job;
import dev.leeway.io.read.record.Convention;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.Records;
import dev.leeway.io.read.source.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads a list of pairs, in any order, as one problem a group. A bad line spoils only its group.
 */
final class GroupReader {
  private final PairLines list;
  private final Job job;
  private final LabelTable names = new LabelTable();
  private final Map<Integer, String> faults = new HashMap<>();
  private int[] groupOf = new int[256];
  private double[] errors = new double[16];

  private GroupReader(PairLines list, Job job) {
    this.list = list;
    this.job = job;
  }

  /** Reads the records below the headings. */
  static Groups read(Records records, PairColumns at, Job job) {
    List<String> notes = job.notes();
    GroupReader reader =
        new GroupReader(new PairLines(records, at, job.options(), job.values(), job.skips()), job);
    while (reader.list.next()) {
      reader.add(records.fields());
    }
    if (reader.names.size() == 0) {
      throw records.origin().fault("there are headings but no pairs");
    }
    reader.settleNumbers(notes);
    reader.list.finish(notes);
    reader.list.noteLookalikes(notes);
    reader.names.noteLookalikes("groups", notes);
    Labels rows = Labels.ofDistinct(reader.list.rows.all());
    Labels columns = Labels.ofDistinct(reader.list.columns.all());
    at.headings().forEach(job.skips()::has);
    job.skips().requireFound(records.origin(), List.of(rows, columns));
    job.values().noteUnused(notes);
    job.capacities().settleGroups(rows, columns, at.headings().get(at.group()));
    return new Groups(reader.groups(rows, columns), List.copyOf(notes));
  }

  private void add(Fields fields) {
    int pair = list.pairs.size();
    double loss;
    try {
      loss = list.add();
    } catch (InputException bad) {
      fail(group(fields), bad);
      return;
    }
    if (loss < 0) {
      return;
    }
    int group = group(fields);
    if (fields.isBlank(list.at.group()) && !faults.containsKey(group)) {
      String heading = quote(list.at.headings().get(list.at.group()));
      fail(group, list.origin.fault(fields.line(), list.at.group(), "the pair has no " + heading));
    }
    if (pair == groupOf.length) {
      groupOf = Arrays.copyOf(groupOf, (int) Math.min(Limits.MAX_CELLS + 1, pair + pair / 2L));
    }
    groupOf[pair] = group;
    if (loss > errors[group]) {
      errors[group] = loss;
    }
  }

  private int group(Fields fields) {
    int group =
        fields.isBlank(list.at.group()) ? names.add("") : names.add(fields, list.at.group());
    if (group == errors.length) {
      errors = Arrays.copyOf(errors, 2 * group);
    }
    return group;
  }

  private void fail(int group, InputException fault) {
    faults.putIfAbsent(group, String.valueOf(fault.getMessage()));
  }

  /** Where decimal marks disagree, most numbers decide, and the groups of the others are bad. */
  private void settleNumbers(List<String> notes) {
    int points = 0;
    int commas = 0;
    for (int pair = 0; pair < list.pairs.size(); pair++) {
      char needed = Convention.needs(list.kind(pair));
      points += needed == '.' ? 1 : 0;
      commas += needed == ',' ? 1 : 0;
    }
    Character given = job.options().decimalMark();
    if (given == null && (points == 0 || commas == 0)) {
      list.convention.settle(null, notes);
      return;
    }
    list.convention.impose(given != null ? given : points >= commas ? '.' : ',', notes);
    for (int pair = 0; pair < list.pairs.size(); pair++) {
      if (list.convention.contradicts(list.kind(pair)) && !faults.containsKey(groupOf[pair])) {
        String cause = list.convention.contradiction();
        fail(groupOf[pair], list.origin.fault(list.lines.of(pair), list.at.cost(), cause));
      }
    }
  }

  /** Sorts the pairs by group, keeping their order within each. */
  private List<Group> groups(Labels rows, Labels columns) {
    int[] starts = new int[names.size() + 1];
    for (int pair = 0; pair < list.pairs.size(); pair++) {
      starts[groupOf[pair] + 1]++;
    }
    for (int group = 0; group < names.size(); group++) {
      starts[group + 1] += starts[group];
    }
    int[] next = starts.clone();
    int[] order = new int[list.pairs.size()];
    for (int pair = 0; pair < order.length; pair++) {
      order[next[groupOf[pair]]++] = pair;
    }
    PairGroup.Shared shared = new PairGroup.Shared(list, order, job, rows, columns);
    List<Group> groups = new ArrayList<>(names.size());
    for (int g = 0; g < names.size(); g++) {
      groups.add(
          new PairGroup(shared, names.get(g), starts[g], starts[g + 1], errors[g], faults.get(g)));
    }
    return groups;
  }
}
