package dev.leeway.io.read.layout.matrix;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.Labels;
import dev.leeway.io.Nouns;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.HeadingWords;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of a layout's rows and columns, and the file's own words for them. */
final class MatrixLabels {
  private static final Pattern QUESTION = Pattern.compile("(.*)\\[(.+)]", Pattern.DOTALL);
  private static final Set<String> NO_NOUNS =
      HeadingWords.set("name names label id no nr # index row rows unnamed from cost costs data");

  private MatrixLabels() {}

  static Labels of(Layout layout, Axis axis) {
    if (!axis.isLabelled()) {
      return Labels.numbered(axis.size());
    }
    List<String> names = new ArrayList<>(axis.size());
    int unnamed = 0;
    for (int i = 0; i < axis.size(); i++) {
      Row row = axis.ofRows ? layout.rows.get(i) : layout.top();
      int column = axis.ofRows ? layout.labelColumn : layout.columns.get(i);
      String name = row.text(column);
      if (row.kind(column) == Kind.FAULT && layout.origin.sheet() != null) {
        throw layout.origin.fault(row.line, column, CellParser.cause(Kind.FAULT, name));
      }
      unnamed += name.isEmpty() ? 1 : 0;
      names.add(name.isEmpty() ? Integer.toString(i + 1) : name);
    }
    if (unnamed > 0) {
      layout.notes.add(
          "Named " + Problems.count(unnamed, axis.noun()) + " without a label by number.");
    }
    if (layout.isForm && !axis.ofRows) {
      names = withoutQuestion(names);
    }
    Labels labels = Labels.of(names);
    for (int i = 0; i < names.size(); i++) {
      if (!labels.get(i).equals(names.get(i))) {
        layout.notes.add(
            "Kept repeated " + axis.noun() + " labels apart, as in " + quote(labels.get(i)) + ".");
        break;
      }
    }
    return labels;
  }

  /** A form heads each column of a grid with the whole question: "Rank these [Clay]". */
  private static List<String> withoutQuestion(List<String> headings) {
    List<Matcher> parts = headings.stream().map(QUESTION::matcher).toList();
    boolean oneQuestion =
        parts.stream().allMatch(Matcher::matches)
            && parts.stream().map(part -> part.group(1)).distinct().count() == 1;
    return oneQuestion ? parts.stream().map(part -> part.group(2).strip()).toList() : headings;
  }

  /** What the corner calls the rows and, as in "Crew \ Job", the columns. */
  static Nouns nouns(Layout layout) {
    String corner =
        layout.labelColumn == Layout.NO_LABELS ? "" : layout.heading(layout.labelColumn);
    String[] halves = corner.split("\\s*[\\\\/]\\s*", -1);
    return halves.length > 2
        ? Nouns.NONE
        : new Nouns(noun(halves[0]), halves.length == 2 ? noun(halves[1]) : "", "");
  }

  private static String noun(String text) {
    List<String> words = HeadingWords.of(text);
    boolean says =
        !NO_NOUNS.containsAll(words) && !text.contains(":") && Role.of(text) != Role.MEASURE;
    return says ? text : "";
  }
}
