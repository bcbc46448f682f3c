package dev.leeway.io.read.layout.matrix;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Problem;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Nouns;
import dev.leeway.io.Reading;
import dev.leeway.io.read.capacity.BoundedLines;
import dev.leeway.io.read.capacity.Unlisted;
import dev.leeway.io.read.layout.sheet.Job;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.Range;
import dev.leeway.io.read.source.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way from grids to a problem: find the one table, lay it out, read its costs. */
public final class Matrices {
  private static final int MOST_LISTED = 12;

  private record Candidate(Grid grid, Region block) {}

  private final Job job;
  private final List<MatrixRule> rules;

  public Matrices(Job job, List<MatrixRule> rules) {
    this.job = job;
    this.rules = rules;
  }

  /** Whether any of the grids holds more than titles, notes and single columns of numbers. */
  public static boolean holdMatrix(List<Grid> grids) {
    List<Candidate> found = candidates(grids);
    return !found.isEmpty() && !found.get(0).block.isMinor();
  }

  /** Where the tables are, one a line, each as the options that choose it. */
  public List<String> describeTables(List<Grid> grids) {
    List<String> lines = new ArrayList<>();
    for (Candidate candidate : candidates(grids)) {
      if (lines.size() < MOST_LISTED) {
        lines.add(describe(candidate));
      }
    }
    return lines;
  }

  /** Reads the one matrix that the grids hold. The grids are used up. */
  public LabelledProblem read(String source, List<Grid> grids) {
    String range = job.options().range();
    LabelSides given = job.options().labels();
    List<String> notes = job.notes();
    Grid grid;
    Layout layout;
    if (range != null) {
      grid = RangeLayout.chooseGrid(source, grids, Range.parse(range));
      notes.addAll(grid.sheet().notes());
      layout = inRange(grid, Range.parse(range), given, notes);
    } else {
      List<Candidate> found = candidates(grids);
      if (found.size() != 1) {
        throw found.isEmpty() ? noTable(source, grids) : several(source, describeTables(grids));
      }
      grid = found.get(0).grid;
      Region block = found.get(0).block;
      if (block.isMinor()) {
        Skipped.requireNoLargerTable(grid, block);
      }
      notes.addAll(grid.sheet().notes());
      layout = withLabels(grid, block, given, notes);
      Skipped.addNotes(grid, layout);
      block.rows.clear();
    }
    if (grids.size() > 1) {
      notes.add(0, "Read the sheet " + quote(String.valueOf(grid.origin().sheet())) + ".");
    }
    for (Grid spent : grids) {
      spent.rows.clear();
    }
    sortLines(layout);
    return toProblem(layout);
  }

  private Layout inRange(Grid grid, Range range, @Nullable LabelSides given, List<String> notes) {
    return RangeLayout.find(
        grid, range, given, (block, sides) -> withLabels(grid, block, sides, notes));
  }

  private Layout withLabels(
      Grid grid, Region block, @Nullable LabelSides given, List<String> notes) {
    Layout layout = new Layout(grid, block, given, job, notes);
    for (MatrixRule rule : rules) {
      if (rule.stage() == MatrixRule.Stage.LABELS && layout.columns.isEmpty()) {
        rule.action().accept(layout);
      }
    }
    return layout;
  }

  private void sortLines(Layout layout) {
    for (MatrixRule rule : rules) {
      if (rule.stage() == MatrixRule.Stage.GIVEN
          || (rule.stage() == MatrixRule.Stage.LINES && !layout.isLiteral())) {
        rule.action().accept(layout);
      }
    }
  }

  /** The refusal to choose among tables. */
  public static InputException several(String source, List<String> tables) {
    return InputException.in(
        source, "there are several tables; choose one with\n  " + String.join("\n  ", tables));
  }

  private LabelledProblem toProblem(Layout layout) {
    LineRules.requireHeadings(layout);
    Limits.requireTable(layout.origin.name(), layout.rows.size(), layout.columns.size());
    if (layout.guessed) {
      layout.notes.add(describeGuess(layout));
    }
    BoundedLines ownRows =
        OwnCapacities.of(layout, layout.down, MatrixLabels.of(layout, layout.down));
    BoundedLines ownColumns =
        OwnCapacities.of(layout, layout.across, MatrixLabels.of(layout, layout.across));
    Nouns nouns = MatrixLabels.nouns(layout);
    Costs costs = new Costs(layout);
    Problem problem = Problems.ofTable(costs.take(layout.notes), job.options());
    return job.finish(
        layout.origin,
        Problems.asDecimals(problem, costs.error()),
        job.capacities().rows().of(ownRows, Unlisted.REFUSED),
        job.capacities().columns().of(ownColumns, Unlisted.REFUSED),
        Reading.of("a matrix", nouns, problem));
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

  private String describe(Candidate candidate) {
    Region block = candidate.block;
    String sheet = candidate.grid.origin().sheet();
    String choice = sheet == null ? "--range " : "--sheet " + Advice.quoted(sheet) + " --range ";
    String title = "";
    for (Row row : block.above) {
      title = row.filled == 1 ? quote(row.text(row.first)) + ", " : title;
    }
    try {
      Layout layout = withLabels(candidate.grid, block, null, new ArrayList<>());
      String where = "  (" + title + "numbers in " + layout.costRange() + ")";
      return choice + optionsFor(candidate.grid, layout) + where;
    } catch (InputException unclear) {
      Range rows = block.range();
      Row headings = block.rowAbove();
      Range found =
          new Range(
              headings == null ? rows.top() : headings.line,
              rows.left(),
              rows.bottom(),
              rows.right());
      return choice + candidate.grid.origin().inFile(found);
    }
  }

  /** The range of a table, and its labels too if the range alone would be read in another way. */
  private String optionsFor(Grid grid, Layout layout) {
    boolean alone;
    try {
      alone =
          inRange(grid, layout.range(), null, new ArrayList<>())
              .costRange()
              .equals(layout.costRange());
    } catch (InputException unclear) {
      alone = false;
    }
    if (alone) {
      return layout.range().toString();
    }
    // With both options every cell is a cost, so the range must leave out the totals.
    sortLines(layout);
    return layout.range() + " " + layout.sides().option();
  }

  private static InputException noTable(String source, List<Grid> grids) {
    for (Grid grid : grids) {
      if (!grid.rows.isEmpty()) {
        Row widest = grid.rows.get(0);
        for (Row row : grid.rows) {
          widest = row.filled >= widest.filled ? row : widest;
        }
        int column = widest.last;
        while (column > widest.first && widest.isNumber(column)) {
          column--;
        }
        return Skipped.noTableAt(grid, widest, column);
      }
    }
    return InputException.in(source, "it is empty");
  }
}
