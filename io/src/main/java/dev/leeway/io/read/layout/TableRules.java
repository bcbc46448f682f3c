package dev.leeway.io.read.layout;

import static dev.leeway.io.read.layout.matrix.MatrixRule.Stage.GIVEN;
import static dev.leeway.io.read.layout.matrix.MatrixRule.Stage.LABELS;
import static dev.leeway.io.read.layout.matrix.MatrixRule.Stage.LINES;

import dev.leeway.io.read.layout.choices.ChoiceColumns;
import dev.leeway.io.read.layout.matrix.Costs;
import dev.leeway.io.read.layout.matrix.LabelRules;
import dev.leeway.io.read.layout.matrix.Layout;
import dev.leeway.io.read.layout.matrix.LineRules;
import dev.leeway.io.read.layout.matrix.MatrixRule;
import dev.leeway.io.read.layout.matrix.OwnCapacities;
import dev.leeway.io.read.layout.matrix.PairHints;
import dev.leeway.io.read.layout.matrix.SerialNumbers;
import dev.leeway.io.read.layout.matrix.Totals;
import dev.leeway.io.read.layout.pairs.PairListing;
import dev.leeway.io.read.layout.sheet.Finding;
import dev.leeway.io.read.layout.sheet.FormColumns;
import dev.leeway.io.read.layout.sheet.Job;
import dev.leeway.io.read.layout.sheet.OtherLists;
import dev.leeway.io.read.layout.sheet.SkippedColumns;
import dev.leeway.io.read.layout.sheet.WordTables;
import dev.leeway.io.read.record.Preview;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Every guess about a table, in the order in which it is made. Beside each stand its evidence and
 * what the user is told. A new layout or a new kind of line is one more entry.
 */
final class TableRules {
  /** A guess from a sheet's first lines; null lets the next rule try. */
  interface SheetRule {
    @Nullable Finding examine(Preview sheet, Job job);
  }

  private final List<SheetRule> ofSheet = new ArrayList<>();
  private final List<MatrixRule> ofMatrix = new ArrayList<>();

  TableRules() {
    // The headings row, column and cost, or those of --pairs: a list of pairs.
    sheet(PairListing::find);
    // Headings such as "Choice 1" above names, or --choices: ranked choices. Above numbers that
    // may be costs: refused, with --choices or --labels.
    sheet(ChoiceColumns::find);
    // A heading that --skip names: the column is taken out, with a note.
    sheet(SkippedColumns::hide);
    // Headings of latitude and longitude: refused, with --to.
    sheet(OtherLists::refusePoints);
    // Two columns of names, and numbers only under headings such as Cost: refused, with --pairs.
    sheet(OtherLists::refusePairs);

    // A column of timestamps or addresses: it is taken out with the comments, with a note.
    sheet(FormColumns::passOver);
    // More words than numbers, shared among columns: refused, with --value or --choices.
    sheet(WordTables::refuse);
    // Numbers only under headings such as Seats: refused, with --column-capacity.
    sheet(OtherLists::refuseCapacities);

    // What remains is a matrix, whose block RegionFinder finds among titles and notes.
    // A line with too few or too many fields: an error.
    matrix(LABELS, LabelRules::requireFullRows);
    // Different names in the last column, and none in the first: the labels, with a note.
    matrix(LABELS, LabelRules::takeLabelsAtRight);
    // Text in last columns with no heading, or one such as Notes: skipped, with a note.
    matrix(LABELS, LabelRules::dropRemarks);
    // A word or two left of the labels: a title.
    matrix(LABELS, LabelRules::dropSideTitle);
    // Three to five columns, whose first ones repeat or are both names: refused, with --pairs.
    matrix(LABELS, PairHints::refuseList);
    // Text, a blank or known corner, or numbers that count: labels. In doubt refused, with
    // --labels.
    matrix(LABELS, LabelRules::takeLabels);

    // A label that --skip names: skipped, with a note.
    matrix(GIVEN, LineRules::dropSkipped);
    // Text under a heading such as Department: skipped, with a note.
    matrix(LINES, LineRules::dropDescriptions);
    // A label such as Seats or Supply: capacities, with a note. Amid the costs refused, with
    // --skip.
    matrix(LINES, OwnCapacities::takeNamed);
    // A label such as ID on different whole numbers: skipped, with a note; else refused.
    matrix(LINES, LineRules::dropIdentifiers);
    // The decimal mark and the durations are settled, so that sums can be checked.
    matrix(GIVEN, Costs::settleNumbers);
    // A label such as Total, or Average on those values: skipped, with a note.
    matrix(LINES, Totals::dropNamed);
    // Min with Max, or Output beside Demand: capacities. Alone refused, with --skip.
    matrix(LINES, OwnCapacities::takeLikely);
    // A label such as Age or Distance: refused, with --skip.
    matrix(LINES, LineRules::checkAttributes);
    // One column of 1st, 2nd and 3rd beside plain numbers: refused, with --skip.
    matrix(LINES, LineRules::checkStrayRanks);
    // A last line that is the sum of the others: skipped if it has no label, else refused.
    matrix(LINES, Totals::checkUnnamed);
    // Numbers at an edge without a label: refused, with --skip.
    matrix(LINES, LineRules::checkUnlabelled);
    // A last row and column that balance, under unknown labels: refused.
    matrix(LINES, OwnCapacities::checkUnnamed);
    // A column at an edge that counts up, or has long numbers all alike: refused, with --skip.
    matrix(LINES, SerialNumbers::checkColumns);
    // An unlabelled first line of 0, 1, 2 above other kinds of number: refused, with --labels.
    matrix(LINES, SerialNumbers::checkNumbering);
    // A name twice in a form: refused, with --skip, unless the answers are the same.
    matrix(LINES, LineRules::checkRespondents);
  }

  private void sheet(SheetRule rule) {
    ofSheet.add(rule);
  }

  private void matrix(MatrixRule.Stage stage, Consumer<Layout> action) {
    ofMatrix.add(new MatrixRule(stage, action));
  }

  /** What the sheet is, or null if it may hold a matrix. */
  @Nullable Finding examine(Preview sheet, Job job) {
    for (SheetRule rule : ofSheet) {
      Finding finding = rule.examine(sheet, job);
      if (finding != null) {
        return finding;
      }
    }
    return null;
  }

  List<MatrixRule> ofMatrix() {
    return ofMatrix;
  }
}
