package dev.leeway.io.read.layout.matrix;

import dev.leeway.io.read.layout.sheet.Job;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which cells of a grid are a matrix's labels, capacities and costs, as the rules decide it. */
public final class Layout {
  static final int NO_LABELS = -1;
  private static final int MOST_ADVISED = 20;

  final Origin origin;
  final Job job;
  final boolean isForm;
  final List<String> notes;

  /** The labels that the user or the range gave, so that they are not guessed. */
  final @Nullable LabelSides given;

  final List<Row> rows = new ArrayList<>();
  final List<Integer> columns = new ArrayList<>();
  final Axis down = new Axis(this, true);
  final Axis across = new Axis(this, false);
  @Nullable Row headings;
  int labelColumn = NO_LABELS;

  /** The outermost columns, labels included, until {@link #columns} are known. */
  int left;

  int right;

  /** Whether it took a guess to tell labels from costs. */
  boolean guessed;

  /** A layout that starts from the whole of a block, with the row of text above it as headings. */
  Layout(Grid grid, Region block, @Nullable LabelSides given, Job job, List<String> notes) {
    origin = grid.origin();
    isForm = grid.sheet().isForm();
    this.given = given;
    this.job = job;
    this.notes = notes;
    Row above = Headings.find(block);
    for (Row row : block.rows) {
      boolean remark = (row.filled == 1 && row.isText(row.first)) || row.isComment();
      if (!remark || (!row.afterGap && !row.isComment() && RegionFinder.isLabelAlone(block, row))) {
        rows.add(row);
      }
    }
    if (rows.isEmpty()) {
      throw origin.fault(block.first().line, "there is no table of numbers");
    }
    left = block.left;
    right = block.right;
    if (above == null && rows.size() > 1 && Headings.lacksCorner(block.first(), block)) {
      above = rows.remove(0).shifted();
    }
    if (above != null && (given == null || given.columns()) && !hasNumberedHeadings(above)) {
      headings = above;
      left = Math.min(left, above.first);
      right = Math.max(right, above.last);
    }
  }

  /** Whether the text above is only a caption, since the first row is ", 1, 2, 3". */
  private boolean hasNumberedHeadings(Row text) {
    Row first = rows.get(0);
    return rows.size() > 1
        && first.isBlank(left)
        && !rows.get(1).isBlank(left)
        && Strip.across(first, left + 1, right).isIncreasing()
        && Strip.across(text, left + 1, right).blanks > 0;
  }

  /** The headings, or else the first row. */
  Row top() {
    return headings != null ? headings : rows.get(0);
  }

  String rowLabel(int row) {
    return labelColumn == NO_LABELS ? "" : rows.get(row).text(labelColumn);
  }

  String heading(int column) {
    return headings == null ? "" : headings.text(column);
  }

  List<Axis> axes() {
    return List.of(down, across);
  }

  LabelSides sides() {
    return LabelSides.of(labelColumn != NO_LABELS, headings != null);
  }

  /** Whether the user gave the range and the labels, so that every other cell is a cost. */
  boolean isLiteral() {
    return job.options().isLiteral();
  }

  /**
   * Refuses a line that may hold no costs. A user who gave {@code --labels} has seen the table and
   * gets a note instead.
   */
  void doubt(Axis axis, int line, String evidence) {
    doubt(axis, List.of(line), evidence);
  }

  /** The same for several lines, of which the evidence tells of the first. */
  void doubt(Axis axis, List<Integer> lines, String evidence) {
    String name = axis.name(lines.get(0));
    String more =
        lines.size() > 1
            ? ", as " + (lines.size() == 2 ? "is 1" : "are " + (lines.size() - 1)) + " more"
            : "";
    String them = lines.size() > 1 ? "them" : "it";
    String skip =
        lines.stream().limit(MOST_ADVISED).map(axis::skip).collect(Collectors.joining(" "));
    if (job.options().labels() != null) {
      notes.add(
          "Read %s as costs, though it %s%s; %s leaves %s out."
              .formatted(name, evidence, more, skip, them));
      return;
    }
    String cure =
        lines.size() < axis.size()
            ? "give " + skip + " to leave " + them + " out, or "
            : "no other " + axis.noun() + " has costs; give ";
    throw axis.fault(
        lines.get(0),
        "%s %s%s; %s%s to read %s as costs"
            .formatted(name, evidence, more, cure, sides().option(), them));
  }

  /** The costs, as the file has them. */
  Range costRange() {
    return origin.inFile(
        new Range(
            rows.get(0).line,
            columns.get(0),
            rows.get(rows.size() - 1).line,
            columns.get(columns.size() - 1)));
  }

  /** The costs with their labels, as the file has them. */
  Range range() {
    Range costs = costRange();
    int labels = labelColumn == NO_LABELS ? costs.left() : origin.inFile(labelColumn);
    return new Range(
        headings == null ? costs.top() : headings.line,
        Math.min(labels, costs.left()),
        costs.bottom(),
        Math.max(labels, costs.right()));
  }
}
