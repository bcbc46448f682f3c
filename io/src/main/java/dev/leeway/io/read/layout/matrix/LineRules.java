package dev.leeway.io.read.layout.matrix;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.read.layout.sheet.Respondents;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.Ordinals;
import dev.leeway.io.read.record.Role;
import dev.leeway.io.read.record.Skips;
import dev.leeway.io.read.record.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** The rules about rows and columns that hold no costs, though their cells may be numbers. */
public final class LineRules {

  private LineRules() {}

  /** Drops what {@code --skip} names. A label that both a row and a column have drops both. */
  public static void dropSkipped(Layout layout) {
    Skips skips = layout.job.skips();
    for (Axis axis : layout.axes()) {
      for (int line = skips.hasLabels() && axis.isLabelled() ? axis.size() - 1 : -1;
          line >= 0;
          line--) {
        if (skips.has(axis.label(line))) {
          layout.notes.add("Skipped " + axis.name(line) + ".");
          axis.remove(line);
        }
      }
      if (axis.size() == 0) {
        throw layout.origin.fault("--skip leaves no " + axis.noun());
      }
    }
  }

  /** Drops columns of text under a heading such as Department or Comments. */
  public static void dropDescriptions(Layout layout) {
    Axis columns = layout.across;
    for (int line = columns.isLabelled() ? columns.size() - 1 : -1;
        line >= 0 && columns.size() > 1;
        line--) {
      int column = layout.columns.get(line);
      if (!layout.rows.get(0).isNumber(column) && describes(columns.label(line))) {
        Strip cells = Strip.down(layout.rows, column);
        if (cells.numbers == 0 && cells.texts > 0) {
          layout.notes.add("Skipped " + columns.name(line) + ", which holds text.");
          columns.remove(line);
        }
      }
    }
  }

  private static boolean describes(String heading) {
    return Vocabulary.isDescription(heading)
        || Set.of(Role.COMMENT, Role.EMAIL, Role.TIMESTAMP, Role.IDENTIFIER)
            .contains(Role.of(heading));
  }

  public static void dropIdentifiers(Layout layout) {
    for (Axis axis : layout.axes()) {
      for (int line : axis.withRole(role -> role == Role.IDENTIFIER)) {
        if (axis.size() > 1 && axis.isAtEdge(line) && SerialNumbers.areIdentifiers(axis, line)) {
          layout.notes.add("Skipped " + axis.name(line) + " as identifiers.");
          axis.remove(line);
        } else if (!axis.ofRows && axis.numbers(line).length > 0) {
          layout.doubt(axis, line, "is named like identifiers");
        }
      }
    }
  }

  /** A label such as Age, Distance or Lat names a fact about each line, not a partner for it. */
  public static void checkAttributes(Layout layout) {
    if (layout.columns.stream().anyMatch(layout.rows.get(0)::isText)) {
      return; // That is an error with better advice.
    }
    for (Axis axis : layout.axes()) {
      List<Integer> lines =
          axis.withRole(
              role -> role == Role.ATTRIBUTE || role == Role.MEASURE || role == Role.LATITUDE);
      lines.removeIf(
          line -> (axis.ofRows && !axis.isAtEdge(line)) || axis.numbers(line).length == 0);
      Collections.reverse(lines);
      // Price is also a surname, whose numbers are like everybody's.
      boolean person =
          lines.size() == 1
              && axis.size() > 2
              && axis.label(lines.get(0)).equalsIgnoreCase("price")
              && !axis.standsApart(lines.get(0));
      if (!lines.isEmpty() && !person && !(axis.size() == 1 && axis.role(0) == Role.MEASURE)) {
        layout.doubt(axis, lines, "is named like a fact about each " + axis.other().noun());
      }
    }
    Axis rows = layout.down;
    if (rows.size() > 1
        && Ordinals.mentionsChoice(rows.label(0))
        && Ordinals.ofHeading(rows.label(0)) == 1
        && Ordinals.ofHeading(rows.label(1)) == 2
        && layout.job.options().labels() == null) {
      throw rows.fault(
          0,
          "this looks like ranked choices with a column for each person; transpose the sheet, or give --labels both for a matrix");
    }
  }

  /** Ranks in one column alone tell of a place, a floor or a grade. */
  public static void checkStrayRanks(Layout layout) {
    List<Integer> ranked = new ArrayList<>();
    for (int line = 0;
        layout.rows.get(0).spelled.length > 0 && line < layout.columns.size();
        line++) {
      int column = layout.columns.get(line);
      if (layout.rows.stream().anyMatch(row -> row.isRank(column))) {
        ranked.add(line);
      }
    }
    if (ranked.size() == 1 && layout.across.others(ranked.get(0)).getCount() > 0) {
      layout.doubt(layout.across, ranked, "is the only one with ranks such as 1st");
    }
  }

  /** A first or last line with numbers and no label, where the others have one. */
  public static void checkUnlabelled(Layout layout) {
    for (Axis axis : layout.axes()) {
      for (int line : axis.size() < 2 ? List.<Integer>of() : List.of(axis.size() - 1, 0)) {
        boolean alone =
            axis.isLabelled()
                && axis.label(line).isEmpty()
                && !axis.label(line == 0 ? 1 : line - 1).isEmpty();
        // A line of zeros is a dummy, and the first column beyond the headings has a message of its
        // own.
        boolean beyond = !axis.ofRows && layout.columns.get(line) > layout.top().last;
        if (alone && !beyond && Arrays.stream(axis.numbers(line)).anyMatch(value -> value != 0)) {
          layout.doubt(
              axis,
              line,
              "has no label, so it may hold totals, or capacities that need the label Capacity");
        }
      }
    }
  }

  /** Cells beyond the last heading are what an unquoted separator in a number leaves. */
  static void requireHeadings(Layout layout) {
    int last = layout.columns.get(layout.columns.size() - 1);
    for (Row row :
        layout.headings != null && layout.headings.last < last ? layout.rows : List.<Row>of()) {
      if (!row.isBlank(last)) {
        throw layout.origin.fault(
            row.line,
            last,
            "%s has no heading in %s; add one, quote any field that holds the separator, or give %s"
                .formatted(
                    quote(row.text(last)),
                    layout.origin.line(layout.top().line),
                    Advice.skipColumn(layout.origin, "", last)));
      }
    }
  }

  /** In a form, a name stands once. An answer that only repeats is dropped. */
  public static void checkRespondents(Layout layout) {
    if (layout.isForm && layout.down.isLabelled()) {
      Respondents people = new Respondents(layout.origin);
      layout.rows.removeIf(
          row -> {
            String name = row.text(layout.labelColumn);
            return !name.isEmpty()
                && !people.isFirst(
                    name, "", row.line, layout.columns.stream().map(row::text).toList());
          });
      people.settle(layout.notes);
    }
  }
}
