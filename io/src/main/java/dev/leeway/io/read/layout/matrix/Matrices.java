package dev.leeway.io.read.layout.matrix;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Problem;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Labels;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Range;
import dev.leeway.io.read.source.Limits;
import java.util.ArrayList;
import java.util.List;

/** The way from grids to a problem: find the one table, lay it out, read its costs. */
public final class Matrices {
  private static final int MOST_LISTED = 12;

  private record Candidate(Grid grid, Region block) {}

  private Matrices() {}

  /** Whether any of the grids holds more than titles, notes and single columns of numbers. */
  public static boolean holdMatrix(List<Grid> grids) {
    List<Candidate> found = candidates(grids);
    return !found.isEmpty() && !found.get(0).block.isMinor();
  }

  /** Where the tables are, one a line, each as the options that choose it. */
  public static List<String> describeTables(List<Grid> grids) {
    List<String> lines = new ArrayList<>();
    for (Candidate candidate : candidates(grids)) {
      if (lines.size() < MOST_LISTED) {
        lines.add(describe(candidate));
      }
    }
    return lines;
  }

  /** Reads the one matrix that the grids hold. The grids are used up. */
  public static LabelledProblem read(
      String source, List<Grid> grids, ReadOptions options, List<String> notes) {
    String range = options.range();
    Grid grid;
    Layout layout;
    if (range != null) {
      grid = RangeLayout.chooseGrid(source, grids, Range.parse(range));
      layout = RangeLayout.find(grid, Range.parse(range), options.labels(), notes);
    } else {
      List<Candidate> found = candidates(grids);
      if (found.size() != 1) {
        throw found.isEmpty() ? noTable(source, grids) : several(source, describeTables(grids));
      }
      grid = found.get(0).grid;
      if (found.get(0).block.isMinor()) {
        Skipped.requireNoLargerTable(grid, found.get(0).block);
      }
      layout = LayoutFinder.find(grid.origin(), found.get(0).block, options.labels(), notes);
      Skipped.addNotes(grid, layout, notes);
      found.get(0).block.rows.clear();
    }
    if (grids.size() > 1) {
      notes.add(0, "Read the sheet " + quote(String.valueOf(grid.origin().sheet())) + ".");
    }
    for (Grid spent : grids) {
      spent.rows.clear();
    }
    return toProblem(layout, grid.parser(), options, notes);
  }

  /** The refusal to choose among tables. */
  public static InputException several(String source, List<String> tables) {
    return InputException.in(
        source, "there are several tables; choose one with\n  " + String.join("\n  ", tables));
  }

  private static LabelledProblem toProblem(
      Layout layout, CellParser parser, ReadOptions options, List<String> notes) {
    Costs costs = new Costs(layout, parser, options);
    costs.settleNumbers(notes);
    boolean literal = options.range() != null && options.labels() != null;
    if (!literal) {
      Totals.remove(layout, options.range() != null || options.labels() != null, notes);
    }
    requireHeadings(layout);
    Limits.requireTable(layout.origin.name(), layout.rows.size(), layout.columns.size());
    if (layout.guessed) {
      notes.add(describeGuess(layout));
    }
    Labels rows = labels(layout, true, notes);
    Labels columns = labels(layout, false, notes);
    Problem problem = Problems.ofTable(costs.take(notes), options);
    return new LabelledProblem(Problems.asDecimals(problem, costs.error()), rows, columns, notes);
  }

  /** Cells beyond the last heading are what an unquoted separator in a number leaves. */
  private static void requireHeadings(Layout layout) {
    int last = layout.columns.get(layout.columns.size() - 1);
    for (int i = 0;
        layout.headings != null && layout.headings.last < last && i < layout.rows.size();
        i++) {
      Row row = layout.rows.get(i);
      if (!row.isBlank(last)) {
        throw layout.origin.fault(
            row.line,
            last,
            "%s has no heading in %s; add one, check --separator, or choose the table with --range"
                .formatted(quote(row.text(last)), layout.origin.line(layout.headings.line)));
      }
    }
  }

  private static String describeGuess(Layout layout) {
    boolean rows = layout.labelColumn != Layout.NO_LABELS;
    boolean columns = layout.headings != null;
    String labels =
        rows == columns
            ? (rows ? "labels in the first row and the first column" : "no labels")
            : "labels in the first " + (rows ? "column" : "row") + " only";
    return "Read "
        + Problems.count(layout.rows.size(), "row")
        + " and "
        + Problems.count(layout.columns.size(), "column")
        + " of costs, with "
        + labels
        + "; if that is wrong, give --labels.";
  }

  private static Labels labels(Layout layout, boolean ofRows, List<String> notes) {
    int size = ofRows ? layout.rows.size() : layout.columns.size();
    if (ofRows ? layout.labelColumn == Layout.NO_LABELS : layout.headings == null) {
      return Labels.numbered(size);
    }
    String noun = ofRows ? "row" : "column";
    List<String> names = new ArrayList<>(size);
    int unnamed = 0;
    for (int i = 0; i < size; i++) {
      Row row = ofRows || layout.headings == null ? layout.rows.get(i) : layout.headings;
      int column = ofRows ? layout.labelColumn : layout.columns.get(i);
      String name = row.text(column);
      if (row.kind(column) == Kind.FAULT && layout.origin.sheet() != null) {
        throw layout.origin.fault(row.line, column, CellParser.cause(Kind.FAULT, name));
      }
      unnamed += name.isEmpty() ? 1 : 0;
      names.add(name.isEmpty() ? Integer.toString(i + 1) : name);
    }
    if (unnamed > 0) {
      notes.add("Named " + Problems.count(unnamed, noun) + " without a label by number.");
    }
    Labels labels = Labels.of(names);
    for (int i = 0; i < size; i++) {
      if (!labels.get(i).equals(names.get(i))) {
        notes.add("Kept repeated " + noun + " labels apart, as in " + quote(labels.get(i)) + ".");
        break;
      }
    }
    return labels;
  }

  /** The blocks that could be the table: all the proper ones, or else all the minor ones. */
  private static List<Candidate> candidates(List<Grid> grids) {
    List<Candidate> proper = new ArrayList<>();
    List<Candidate> columns = new ArrayList<>();
    List<Candidate> captions = new ArrayList<>();
    for (Grid grid : grids) {
      for (Region block : RegionFinder.find(grid.rows)) {
        List<Candidate> rank =
            !block.isMinor() ? proper : block.rows.size() > 1 ? columns : captions;
        rank.add(new Candidate(grid, block));
      }
    }
    return !proper.isEmpty() ? proper : !columns.isEmpty() ? columns : captions;
  }

  private static String describe(Candidate candidate) {
    Region block = candidate.block;
    String sheet = candidate.grid.origin().sheet();
    String choice = sheet == null ? "--range " : "--sheet " + quote(sheet) + " --range ";
    String title = "";
    for (Row row : block.above) {
      title = row.filled == 1 ? quote(row.text(row.first)) + ", " : title;
    }
    try {
      Layout layout = LayoutFinder.find(candidate.grid.origin(), block, null, new ArrayList<>());
      return choice + layout.range() + "  (" + title + "numbers in " + layout.costRange() + ")";
    } catch (InputException unclear) {
      Range rows = block.range();
      Row headings = block.rowAbove();
      return choice
          + new Range(
              headings == null ? rows.top() : headings.line,
              rows.left(),
              rows.bottom(),
              rows.right());
    }
  }

  private static InputException noTable(String source, List<Grid> grids) {
    for (Grid grid : grids) {
      if (!grid.rows.isEmpty()) {
        Row widest = grid.rows.get(0);
        for (Row row : grid.rows) {
          widest = row.filled >= widest.filled ? row : widest;
        }
        return Skipped.noTableAt(grid.origin(), widest, widest.last);
      }
    }
    return InputException.in(source, "it is empty");
  }
}
