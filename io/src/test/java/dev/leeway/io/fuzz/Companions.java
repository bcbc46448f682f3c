package dev.leeway.io.fuzz;

import static dev.leeway.io.fuzz.Target.require;

import dev.leeway.Problem;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Labels;
import dev.leeway.io.read.companion.CellChanges;
import dev.leeway.io.read.companion.ChangeReader;
import dev.leeway.io.read.companion.Criterion;
import dev.leeway.io.read.companion.EarlierPlan;
import dev.leeway.io.read.companion.SecondTable;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.source.Source;
import java.util.ArrayList;
import java.util.List;

/** The files that accompany a problem. What is read from them, the library must accept. */
final class Companions {
  private static final ReadOptions OPTIONS = ReadOptions.defaults().withThreads(1);
  private static final LabelledProblem INPUT =
      new LabelledProblem(
          Problem.minimize(new int[][] {{1, 2, 3}, {-4, 5, 0}}),
          Labels.of(List.of("Ann", "Bo")),
          Labels.numbered(3),
          List.of());

  private Companions() {}

  static void readChanges(byte[] input) {
    CellChanges changes = ChangeReader.read(Source.of("in", input), INPUT, OPTIONS);
    require(
        changes.cells().stream().allMatch(cell -> cell.cost() > Double.NEGATIVE_INFINITY),
        "no cost");
    Problem changed = changes.applyTo(INPUT.problem());
    require(changed.rows() == changes.rows().labels().size(), "a label for each row");
    require(changed.columns() == changes.columns().labels().size(), "a label for each column");
    changes.notes().forEach(Target::requireClean);
  }

  static void readSecondTable(byte[] input) {
    settleTies(SecondTable.read(Source.of("in", input), OPTIONS, null));
  }

  static void readPlan(byte[] input) {
    settleTies(EarlierPlan.read(Source.of("in", input), OPTIONS, null));
  }

  private static void settleTies(Criterion criterion) {
    List<String> notes = new ArrayList<>(criterion.notes());
    Problem problem = INPUT.problem().withTieBreak(criterion.over(INPUT, null, notes));
    require(problem.solve().total() == -2, "the best total");
    notes.forEach(Target::requireClean);
  }
}
