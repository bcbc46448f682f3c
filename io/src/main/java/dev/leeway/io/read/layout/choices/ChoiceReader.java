package dev.leeway.io.read.layout.choices;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Problem;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Labels;
import dev.leeway.io.Nouns;
import dev.leeway.io.Reading;
import dev.leeway.io.read.capacity.BoundedLines;
import dev.leeway.io.read.capacity.CapacityOption;
import dev.leeway.io.read.capacity.Unlisted;
import dev.leeway.io.read.layout.sheet.Finding;
import dev.leeway.io.read.layout.sheet.FormColumns;
import dev.leeway.io.read.layout.sheet.Job;
import dev.leeway.io.read.layout.sheet.ListLines;
import dev.leeway.io.read.layout.sheet.NameColumns;
import dev.leeway.io.read.layout.sheet.Profile;
import dev.leeway.io.read.layout.sheet.Respondents;
import dev.leeway.io.read.problem.PairList;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.HeadingWords;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Preview;
import dev.leeway.io.read.record.Role;
import dev.leeway.io.read.record.TextLine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads ranked choices, line by line. A choice costs its rank, and what is not listed is blank. */
final class ChoiceReader implements Finding.Listing {
  private static final int BYTES_PER_CHOICE = 80;
  private static final int LONGEST_NUMBER = 9;
  private static final Set<String> NO_CHOICE =
      HeadingWords.set(
          "- -- --- – — na n/a nan null none nopreference nochoice keine aucun ninguna");

  private final Preview sheet;
  private final Origin origin;
  private final TextLine start;
  private final boolean headed;
  private final List<Integer> columns;
  private final Job job;

  /** Each row's choices with their ranks, row by row; a column is an index into the names. */
  private final PairList chosen;

  private final Map<String, Integer> byKey = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<String> places = new ArrayList<>();
  private final Set<String> blanks = new TreeSet<>();
  private int repeats;

  ChoiceReader(Preview sheet, TextLine start, boolean headed, List<Integer> columns, Job job) {
    this.sheet = sheet;
    this.start = start;
    this.headed = headed;
    this.columns =
        columns.stream().filter(column -> !headed || !job.skips().has(start.text(column))).toList();
    this.job = job;
    origin = sheet.origin();
    chosen = new PairList(origin.name());
  }

  @Override
  public String description() {
    return "ranked choices";
  }

  @Override
  public LabelledProblem read() {
    if (columns.isEmpty()) {
      throw origin.fault("--skip leaves no column of choices");
    }
    ListLines lines = new ListLines(sheet, start, headed, columns, job);
    collect(lines);
    BoundedLines rows = job.capacities().rows().of(lines.finish(job.notes()), Unlisted.ADDED);
    addNotes();
    List<String> labels = columnLabels();
    Map<String, Integer> indexOf = new HashMap<>();
    labels.forEach(label -> indexOf.put(LabelFinder.looseKey(label), indexOf.size()));
    BoundedLines seats =
        job.capacities()
            .columns()
            .of(
                BoundedLines.plain(Labels.ofDistinct(labels)),
                Unlisted.ADDED,
                column -> placeOf(labels.get(column)));
    int[] columnOf =
        names.stream()
            .mapToInt(name -> indexOf.getOrDefault(LabelFinder.looseKey(name), 0))
            .toArray();
    RankCosts costs = new RankCosts(chosen, columnOf, rows.size(), seats.size());
    Problem problem = costs.toProblem(origin.name(), job);
    problem = job.options().hasUnassignedCost() ? problem : problem.withPartialPlans();
    Reading reading =
        Reading.of("ranked choices" + where(), new Nouns(lines.noun(), "", ""), problem);
    return job.finish(origin, problem, rows, seats, reading.withRanks(costs.ranks()));
  }

  private void collect(ListLines lines) {
    boolean runsOn = columns.size() == 1 && (!headed || columns.get(0) == start.last());
    ChoiceSplitter splitter =
        new ChoiceSplitter(columns, runsOn, ListLines.body(sheet, start, headed));
    List<Profile> identity =
        lines.unused().stream().filter(ChoiceReader::identifies).limit(1).toList();
    Respondents people = new Respondents(origin);
    while (lines.next()) {
      Fields fields = lines.fields();
      if (!runsOn) {
        lines.requireHeadings();
      }
      List<Integer> list = numbered(splitter.split(fields), fields);
      if (lines.hasNames() && lines.name().isEmpty()) {
        if (!list.isEmpty()) {
          throw origin.fault(
              fields.line(),
              "these choices have no name; add one, or give " + Advice.skipLine(fields.line()));
        }
      } else if (!lines.hasNames()
          || people.isFirst(lines.name(), NameColumns.of(fields, identity), fields.line(), list)) {
        for (int rank = 1; rank <= list.size(); rank++) {
          if (list.get(rank - 1) >= 0) {
            chosen.add(lines.size(), list.get(rank - 1), rank);
          }
        }
        lines.keep((long) BYTES_PER_CHOICE * list.size());
      }
    }
    people.settle(job.notes());
    if (chosen.size() == 0) {
      throw origin.fault("there are headings but no choices");
    }
  }

  /** An address or a student's number, but not the bare ID that a form gives each answer. */
  private static boolean identifies(Profile column) {
    return FormColumns.holdsAddresses(column)
        || (column.role() == Role.IDENTIFIER
            && !HeadingWords.anyIn(
                HeadingWords.of(column.heading()),
                Set.of("response", "respondent", "submission", "entry"))
            && column.heading().length() > 3);
  }

  /** The index of the name at each rank up to the last, with -1 for none and for a repeat. */
  private List<Integer> numbered(List<ChoiceSplitter.Choice> choices, Fields fields) {
    List<Integer> list = new ArrayList<>();
    Set<Integer> listed = new HashSet<>();
    for (ChoiceSplitter.Choice choice : choices) {
      int index = indexOf(choice, fields);
      boolean repeat = index >= 0 && !listed.add(index);
      repeats += repeat ? 1 : 0;
      list.add(repeat ? -1 : index);
    }
    while (!list.isEmpty() && list.get(list.size() - 1) < 0) {
      list.remove(list.size() - 1);
    }
    return List.copyOf(list);
  }

  private int indexOf(ChoiceSplitter.Choice choice, Fields fields) {
    String key = LabelFinder.looseKey(choice.name());
    Integer known = byKey.get(key);
    if (known != null) {
      return known;
    }
    if (key.isEmpty() || job.skips().has(choice.name())) {
      return -1;
    }
    if (NO_CHOICE.contains(key)) {
      blanks.add(choice.name());
      return -1;
    }
    if (new CellParser().parse(fields, choice.field()) == Kind.FAULT) {
      throw origin.fault(
          fields.line(), choice.field(), CellParser.cause(Kind.FAULT, choice.name()));
    }
    byKey.put(key, names.size());
    names.add(isNumber(key) ? key : choice.name().replaceAll("\\s+", " "));
    places.add(origin.name() + ", " + origin.cell(fields.line(), choice.field()));
    return names.size() - 1;
  }

  /**
   * Names in the order and spelling of their first mention or the capacity file; numbers by size.
   */
  private List<String> columnLabels() {
    CapacityOption capacities = job.capacities().columns();
    int positions = capacities.positions(Labels.ofDistinct(names));
    List<String> labels = new ArrayList<>(names.stream().map(capacities::spelling).toList());
    boolean numbers = names.stream().allMatch(ChoiceReader::isNumber);
    if (numbers) {
      labels.sort(Comparator.comparingInt(label -> Integer.parseInt(LabelFinder.looseKey(label))));
    }
    if (positions == 0) {
      return labels;
    }
    int first = names.contains("0") ? 0 : 1;
    List<String> all =
        IntStream.range(first, first + positions).mapToObj(Integer::toString).toList();
    if (!new HashSet<>(all).containsAll(labels) && !(numbers && labels.size() == positions)) {
      throw origin.fault(
          "the choices have no order for capacities by position; give each capacity its label");
    }
    return labels.size() == positions ? labels : all;
  }

  private String placeOf(String label) {
    Integer index = byKey.get(LabelFinder.looseKey(label));
    return index == null ? "" : places.get(index);
  }

  private static boolean isNumber(String text) {
    return !text.isEmpty()
        && text.length() <= LONGEST_NUMBER
        && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private void addNotes() {
    if (!blanks.isEmpty()) {
      job.notes()
          .add(
              "Read "
                  + blanks.stream()
                      .limit(5)
                      .map(InputException::quote)
                      .collect(Collectors.joining(", "))
                  + " as no choice.");
    }
    if (repeats > 0) {
      job.notes()
          .add(
              "Counted "
                  + Problems.count(repeats, "repeated choice")
                  + " only at the first place in the list.");
    }
  }

  private String where() {
    if (!headed) {
      return "";
    }
    String last = quote(start.text(columns.get(columns.size() - 1)));
    return " under "
        + (columns.size() == 1 ? last : quote(start.text(columns.get(0))) + " to " + last);
  }
}
