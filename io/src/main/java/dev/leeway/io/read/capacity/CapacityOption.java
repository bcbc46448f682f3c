package dev.leeway.io.read.capacity;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Capacity;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.Labels;
import dev.leeway.io.read.file.TableFile;
import dev.leeway.io.read.numeric.MatrixFormats;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Records;
import dev.leeway.io.read.record.Skips;
import dev.leeway.io.read.record.TextLine;
import dev.leeway.io.read.source.Limits;
import dev.leeway.io.read.source.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What {@code --row-capacity} or {@code --column-capacity} gives: nothing, one for all, or a file.
 */
public final class CapacityOption {
  private static final int BYTES_PER_LINE = 700;
  private static final int BYTES_PER_CELL = 40;

  private final String noun;
  private final ReadOptions options;
  private final Skips skips;
  private final List<String> notes;
  private final Map<Origin, List<TextLine>> sheets = new LinkedHashMap<>();
  private @Nullable Capacity forAll;

  /** By group, or under the empty name. A file is laid out once the problem's labels are known. */
  private Map<String, CapacityTable> tables = Map.of();

  private String source = "";
  private boolean byGroup;

  CapacityOption(
      String noun, @Nullable String given, ReadOptions options, Skips skips, List<String> notes) {
    this.noun = noun;
    this.options = options;
    this.skips = skips;
    this.notes = notes;
    try {
      forAll = given == null ? null : CapacityText.parse(given);
    } catch (InputException e) {
      throw new InputException("--" + noun + "-capacity: " + e.getMessage(), e);
    }
    if (given != null && forAll == null) {
      try (Source file = Source.open(given)) {
        source = file.name();
        MatrixFormats.readArray(file, options).ifPresentOrElse(this::load, () -> load(file));
      }
    }
  }

  private void load(Source file) {
    List<String> own = new ArrayList<>();
    // A column of bare numbers may look like an OR-Library file, which --labels rules out.
    ReadOptions asTable = options.forCompanion().withLabels(LabelSides.BOTH);
    try (TableFile table =
        TableFile.besideAs(file, asTable, "capacities are a table or a NumPy vector", own)) {
      table.forEachSheet(this::load);
    }
    own.forEach(note -> notes.add(source + ": " + note));
  }

  private void load(Records records) {
    List<TextLine> lines = new ArrayList<>();
    CellParser parser = new CellParser();
    long bytes = 0;
    while (records.next()) {
      Fields fields = records.fields();
      if (fields.filled() > 0) {
        Fields kept = fields.snapshot();
        lines.add(new TextLine(kept, parser));
        bytes += BYTES_PER_LINE + (long) BYTES_PER_CELL * kept.size() + kept.bytes().length;
        if (!Limits.fitsHeap(bytes)) {
          throw Limits.tooLarge(
              source, "a list of over " + Problems.count(lines.size(), "line"), 2 * bytes);
        }
      }
    }
    sheets.put(records.origin(), lines);
  }

  private void load(double[][] array) {
    boolean across = array.length == 1;
    if (!across && array[0].length > 1) {
      throw InputException.in(
          source, "capacities are a vector, but this array has rows and columns");
    }
    CapacityTable table = new CapacityTable(source, false, false);
    for (int i = 0; i < (across ? array[0].length : array.length); i++) {
      try {
        table.add(
            new CapacityTable.Entry(
                "", CapacityText.ofNumber(across ? array[0][i] : array[i][0]), ""));
      } catch (InputException e) {
        throw new InputException(source + ", entry " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    tables = Map.of("", table);
  }

  /** Lays out the file, if there is one, by the labels that it should hold. */
  private void settle(Labels labels, String groupHeading) {
    Set<String> wanted = new HashSet<>();
    for (int i = 0; !sheets.isEmpty() && i < labels.size(); i++) {
      wanted.add(LabelFinder.looseKey(labels.get(i)));
    }
    List<CapacitySheet> found = new ArrayList<>();
    sheets.forEach(
        (origin, lines) ->
            found.add(new CapacitySheet(origin, lines, wanted, groupHeading, options)));
    found.sort(Comparator.comparingLong(CapacitySheet::fit).reversed());
    sheets.clear();
    if (found.size() > 1 && found.get(0).fit() > 0 && found.get(0).fit() == found.get(1).fit()) {
      throw InputException.in(
          source,
          "the sheets %s and %s may both hold the capacities; save the right one as a file of its own"
              .formatted(
                  quote(String.valueOf(found.get(0).origin().sheet())),
                  quote(String.valueOf(found.get(1).origin().sheet()))));
    }
    if (!found.isEmpty()) {
      tables = found.get(0).read(notes);
      byGroup = found.get(0).hasGroups();
    }
  }

  /** How many capacities the file lists without labels; 0 for any other option. */
  public int positions(Labels labels) {
    settle(labels, "");
    CapacityTable table = tables.get("");
    return table == null ? 0 : table.positions();
  }

  /** The label as the file spells it. Call {@link #positions} first. */
  public String spelling(String label) {
    CapacityTable table = tables.get("");
    return table == null ? label : table.spelling(label);
  }

  /** These lines with the capacities that the option gives, or else with their own. */
  public BoundedLines of(BoundedLines own, Unlisted unlisted) {
    return of(own, unlisted, line -> "");
  }

  /** The same; {@code placeOf} tells where the input first names a line. */
  public BoundedLines of(BoundedLines own, Unlisted unlisted, IntFunction<String> placeOf) {
    settle(own.labels(), "");
    if (forAll == null && tables.isEmpty()) {
      if (own.own()) {
        notes.add(
            "Read " + own.source() + " as the capacities of the " + noun + "s, not as costs.");
      }
      return own;
    }
    if (own.own()) {
      notes.add(
          "Skipped the capacities under "
              + own.source()
              + ", since --"
              + noun
              + "-capacity is given.");
    }
    BoundedLines side = match(own.labels(), "", unlisted, placeOf);
    if (side.size() > own.size()) {
      notes.add(
          "Added %s that only %s names, such as %s."
              .formatted(
                  Problems.count(side.size() - own.size(), noun),
                  source,
                  quote(side.labels().get(own.size()))));
    }
    return side;
  }

  /** Prepares for {@link #ofGroup}, and tells whether the file speaks of supply or demand. */
  boolean settleGroups(Labels all, String heading) {
    settle(all, heading);
    if (tables.values().stream().anyMatch(table -> table.positions() > 0)) {
      throw InputException.in(source, "with --group-by, each capacity needs a label");
    }
    if (!tables.isEmpty() && !byGroup) {
      notes.add(
          "Each group takes from "
              + source
              + " the capacities of the "
              + noun
              + "s that it names.");
    }
    return tables.values().stream().anyMatch(CapacityTable::hasQuantities);
  }

  /** The lines of one group with their capacities. Any thread may call it. */
  public BoundedLines ofGroup(String group, Labels labels) {
    return byGroup
        ? match(labels, group, Unlisted.ADDED, line -> "")
        : match(labels, "", Unlisted.IGNORED, line -> "");
  }

  private BoundedLines match(
      Labels labels, String group, Unlisted unlisted, IntFunction<String> placeOf) {
    if (tables.isEmpty()) {
      return new BoundedLines(
          labels, forAll == null ? List.of() : List.of(forAll), "", false, false);
    }
    CapacityTable table = tables.get(group);
    if (table == null) {
      throw InputException.in(source, "there are no capacities for the group " + quote(group));
    }
    return table.match(labels, noun, unlisted, skips, placeOf);
  }
}
