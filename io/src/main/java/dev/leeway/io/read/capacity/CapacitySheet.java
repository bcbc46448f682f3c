package dev.leeway.io.read.capacity;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Capacity;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Role;
import dev.leeway.io.read.record.TextLine;
import dev.leeway.io.read.record.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of a capacity file, and which of its columns hold the labels, the leasts and the mosts.
 */
final class CapacitySheet {
  private static final int NONE = -1;
  private static final int MOST_LINES_ABOVE = 100;
  private static final int MOST_COLUMNS = 200;

  private final Origin origin;
  private final ReadOptions options;
  private final Set<String> wanted;

  /** Whether the file runs across, so that each line here is one of its columns. */
  private final boolean across;

  private final List<TextLine> written;
  private List<TextLine> body;
  private @Nullable TextLine headings;
  private int label = NONE;
  private int group = NONE;
  private int matches;

  /** {@code wanted} holds the {@link LabelFinder#looseKey} of each label of the problem. */
  CapacitySheet(
      Origin origin,
      List<TextLine> lines,
      Set<String> wanted,
      String groupHeading,
      ReadOptions options) {
    this.origin = origin;
    this.options = options;
    this.wanted = wanted;
    written = withoutNotes(lines);
    across = runsAcross();
    body = across ? transposed() : written;
    findHeadings();
    for (int column = 0; !groupHeading.isEmpty() && column < width(); column++) {
      group =
          LabelFinder.fold(heading(column)).equals(LabelFinder.fold(groupHeading)) ? column : group;
    }
    findLabels();
  }

  /** Beside lines of several cells, a lone text is a title or a note, unless it is a label. */
  private List<TextLine> withoutNotes(List<TextLine> lines) {
    List<TextLine> kept = new ArrayList<>();
    for (TextLine line : lines) {
      String start = line.text(line.first());
      boolean words = line.numbers() == 0 && !isCapacity(line, line.last());
      boolean note =
          (line.filled() == 1 && words && line.role(line.first()) == Role.NONE)
              || Vocabulary.isTotal(start)
              || (Vocabulary.isNote(start) && !isHeadings(line));
      if (!note || isWanted(line, line.first())) {
        kept.add(line);
      }
    }
    return kept;
  }

  private boolean runsAcross() {
    if (written.isEmpty() || written.size() > 3) {
      return false;
    }
    TextLine top = written.get(0);
    int inTop = 0;
    for (int column = 0; column <= top.last(); column++) {
      inTop += isWanted(top, column) ? 1 : 0;
    }
    if (written.size() == 1) {
      return top.filled() > 1
          && top.numbers() >= top.filled() - 1
          && wanted.size() > 1
          && !(top.isText(top.first()) && isWanted(top, top.first()));
    }
    long inFirst = written.stream().filter(line -> isWanted(line, line.first())).count();
    return inTop > 1 && inTop > inFirst && 2 * inTop > top.filled() && !isHeadings(top);
  }

  private List<TextLine> transposed() {
    List<TextLine> columns = new ArrayList<>();
    CellParser parser = new CellParser();
    int last = written.stream().mapToInt(TextLine::last).max().orElse(0);
    for (int column = 0; column <= last; column++) {
      Fields fields = new Fields();
      fields.start(column, false);
      for (TextLine line : written) {
        if (line.isBlank(column)) {
          fields.add(0, 0);
        } else {
          fields.add(line.fields(), column);
        }
      }
      TextLine turned = new TextLine(fields, parser);
      if (turned.filled() > 0 && !Vocabulary.isTotal(turned.text(0))) {
        columns.add(turned);
      }
    }
    return columns;
  }

  private void findHeadings() {
    int at = -1;
    // A title may mention seats too, so the last such line above the numbers counts.
    for (int i = 0;
        i < Math.min(body.size(), MOST_LINES_ABOVE) && (at < 0 || isOtherText(body.get(i)));
        i++) {
      at = isHeadings(body.get(i)) ? i : at;
    }
    if (at < 0) {
      // Headings in unknown words have no number and name no line; pandas heads a series with 0.
      while (at + 2 < body.size() && isOtherText(body.get(at + 1))) {
        at++;
      }
    }
    if (at >= 0) {
      headings = body.get(at);
      body = body.subList(at + 1, body.size());
      boolean units =
          !body.isEmpty() && body.get(0).first() > headings.first() && isOtherText(body.get(0));
      body = body.subList(units ? 1 : 0, body.size());
    }
  }

  private boolean isHeadings(TextLine line) {
    for (int column = 0;
        line.numbers() == 0 && column <= Math.min(line.last(), MOST_COLUMNS);
        column++) {
      if (line.role(column).isBound() && !isWanted(line, column)) {
        return true;
      }
    }
    return false;
  }

  private boolean isOtherText(TextLine line) {
    boolean series =
        line.first() == 1
            && line.filled() == 1
            && line.text(1).equals("0")
            && body.size() > 1
            && body.get(1).first() == 0;
    return series
        || (line.numbers() == 0 && !isWanted(line, line.first()) && !isCapacity(line, line.last()));
  }

  /** The labels are the column that names most of the problem's lines. */
  private void findLabels() {
    int used = 0;
    for (int column = 0; column < width(); column++) {
      used += count(column, line -> true) > 0 ? 1 : 0;
    }
    for (int column = 0; used > 1 && column < width(); column++) {
      Set<String> found = new HashSet<>();
      for (TextLine line : body) {
        if (isWanted(line, column)) {
          found.add(LabelFinder.looseKey(line.text(column)));
        }
      }
      boolean eligible =
          column != group && !Role.of(heading(column)).isBound() && count(column, line -> true) > 0;
      if (eligible && (label == NONE || found.size() > matches)) {
        label = column;
        matches = found.size();
      }
    }
  }

  /** How well the sheet fits, to choose among those of a workbook. */
  long fit() {
    boolean headed = headings != null && isHeadings(headings);
    return body.isEmpty() ? -1 : matches + (headed ? 1L << Integer.SIZE : 0);
  }

  Origin origin() {
    return origin;
  }

  boolean hasGroups() {
    return group != NONE;
  }

  /** The table of each group, or one table under the empty name. */
  Map<String, CapacityTable> read(List<String> notes) {
    if (body.isEmpty()) {
      throw origin.fault("there are no capacities");
    }
    int least = only(role -> role == Role.LEAST || role == Role.MIN);
    int most = only(role -> role.isMost() || role == Role.MAX);
    most = most != NONE ? most : only(role -> role == Role.PERHAPS_CAPACITY);
    if (most == NONE && least == NONE) {
      List<Integer> numeric = numericColumns();
      most = numeric.get(numeric.size() - 1);
      least = numeric.size() == 2 ? numeric.get(0) : NONE;
      if (least != NONE) {
        notes.add(
            "Read the two columns of numbers in " + origin.name() + " as the least and the most.");
      }
    }
    Map<String, CapacityTable> tables = new HashMap<>();
    boolean quantities = Role.of(heading(most)) == Role.QUANTITY;
    for (TextLine line : body) {
      if (label != NONE && line.isBlank(label)) {
        throw fault(line, label, "the capacity has no label");
      }
      if (headings != null && line.last() > headings.last() && origin.sheet() == null) {
        throw fault(
            line,
            line.last(),
            "this field has no heading; a field that holds the separator needs quotes");
      }
      String place = place(line, label == NONE ? line.first() : label);
      tables
          .computeIfAbsent(
              line.text(group), name -> new CapacityTable(origin.name(), label != NONE, quantities))
          .add(new CapacityTable.Entry(line.text(label), capacity(line, least, most), place));
    }
    return tables;
  }

  private Capacity capacity(TextLine line, int least, int most) {
    Capacity upper = most == NONE ? Capacity.any() : cell(line, most);
    if (least == NONE) {
      return upper;
    }
    Capacity lower = cell(line, least);
    try {
      return CapacityText.join(lower, upper);
    } catch (InputException e) {
      throw fault(line, least, String.valueOf(e.getMessage()));
    }
  }

  private Capacity cell(TextLine line, int column) {
    try {
      double value = line.isBlank(column) ? 0 : line.value(column);
      return CapacityText.ofCell(line.kind(column), value, line.text(column), origin, options);
    } catch (InputException e) {
      throw fault(line, column, String.valueOf(e.getMessage()));
    }
  }

  /** The one column whose heading has such a role, if there is one. */
  private int only(Predicate<Role> test) {
    int found = NONE;
    for (int column = 0; headings != null && column < width(); column++) {
      if (test.test(headings.role(column))) {
        if (found != NONE) {
          throw fault(
              headings,
              column,
              "both %s and %s may head the capacities; rename one of them"
                  .formatted(quote(heading(found)), quote(heading(column))));
        }
        found = column;
      }
    }
    return found;
  }

  private List<Integer> numericColumns() {
    List<Integer> numeric = new ArrayList<>();
    int other = NONE;
    for (int column = 0; column < width(); column++) {
      int at = column;
      if (column != label
          && column != group
          && Role.of(heading(column)) == Role.NONE
          && count(column, line -> true) > 0) {
        other = column;
        if (count(column, line -> isCapacity(line, at)) > 0) {
          numeric.add(column);
        }
      }
    }
    if (numeric.isEmpty() && other != NONE) {
      numeric.add(other); // Its first cell gives the error.
    }
    // Under unknown headings, two numbers may as well be a room and its seats.
    if (numeric.isEmpty() || numeric.size() > (headings == null ? 2 : 1)) {
      throw origin.fault(
          "it is not clear which column holds the capacities; head it Capacity, or two of them Min and Max");
    }
    return numeric;
  }

  private int count(int column, Predicate<TextLine> test) {
    return (int) body.stream().filter(line -> !line.isBlank(column) && test.test(line)).count();
  }

  private int width() {
    int last = headings == null ? -1 : headings.last();
    for (TextLine line : body.subList(0, Math.min(body.size(), MOST_LINES_ABOVE))) {
      last = Math.max(last, line.last());
    }
    return Math.min(last + 1, MOST_COLUMNS);
  }

  private String heading(int column) {
    return headings == null ? "" : headings.text(column);
  }

  private boolean isWanted(TextLine line, int column) {
    return !line.isBlank(column) && wanted.contains(LabelFinder.looseKey(line.text(column)));
  }

  private static boolean isCapacity(TextLine line, int column) {
    return line.isNumber(column) || !CapacityText.namesFile(line.text(column));
  }

  private String place(TextLine line, int column) {
    return across
        ? origin.cell(written.get(column).number(), (int) line.number())
        : origin.cell(line.number(), column);
  }

  private InputException fault(TextLine line, int column, String cause) {
    return InputException.in(origin.name() + ", " + place(line, column), cause);
  }
}
