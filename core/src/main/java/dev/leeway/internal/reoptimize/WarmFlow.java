package dev.leeway.internal.reoptimize;

import dev.leeway.internal.model.Conflict;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.Formulation;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.solve.flow.FlowSolver;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * For a problem with capacities or required cells. A change may move the filled side, the cut of
 * every most and the working numbers, so each formulates the problem anew, in one pass over a
 * stored table. The solver then starts from the last plan and its potentials.
 */
final class WarmFlow implements WarmSolver {
  private final EditedProblem problem;
  private final Solved last;
  private final Workers workers;
  private final Pairs plan;
  private final BitSet changedRows = new BitSet();
  private final BitSet changedColumns = new BitSet();

  /** The problem must be the solved one, with no edits yet. */
  WarmFlow(EditedProblem problem, Solved last, Workers workers) {
    this.problem = problem;
    this.last = last;
    this.workers = workers;
    plan = last.model().turn(last.formulation().toUser(last.optimum().pairs()));
  }

  @Override
  public void setCell(int row, int column, double old, double cost) {
    changedRows.set(row);
  }

  @Override
  public void setLine(boolean isRow, int slot, double[] old, double[] costs) {
    (isRow ? changedRows : changedColumns).set(slot);
  }

  @Override
  public void open(boolean isRow, int slot, double unassignedCost) {}

  @Override
  public void close(boolean isRow, int slot) {}

  @Override
  public void setCapacity(long least, long most) {}

  @Override
  public boolean repair() {
    return false;
  }

  @Override
  public @Nullable Solved solve(Model model) {
    if (!model.isFlow()) {
      return WarmAssignment.solveNear(model, problem.toUser(plan), workers);
    }
    if (Conflict.ofRequired(model) != null) {
      return null;
    }
    Formulation now = Formulation.of(model, workers);
    Pairs pairs = model.turn(problem.toUser(last.optimum().pairs()));
    if (!now.encoding().agreesWith(last.formulation().encoding())) {
      return solveNear(now, pairs, workers);
    }
    Optimum before = last.optimum();
    Pairs shape = before.pairs();
    double[] ofRows = gather(problem.rows, shape.rows(), before::rowPotential);
    double[] ofColumns =
        gather(problem.columns, shape.columns(), slot -> before.columnPotentials()[slot]);
    int[] rows = indices(problem.rows, changedRows);
    int[] columns = indices(problem.columns, changedColumns);
    FlowNetwork network = (FlowNetwork) now.network();
    double rowLevel = before.rowLevel();
    double columnLevel = before.columnLevel();
    if (model.transposed() == problem.transposed) {
      Flow start = new Flow(network, pairs, ofRows, ofColumns, rowLevel, columnLevel, null);
      return solved(now, FlowSolver.resolve(network, start, rows, columns, workers));
    }
    Flow turned = new Flow(network, pairs, ofColumns, ofRows, -columnLevel, -rowLevel, null);
    return solved(now, FlowSolver.resolve(network, turned, columns, rows, workers));
  }

  /** Solves a flow with no potentials to start from, and keeps to some pairs where it can. */
  static @Nullable Solved solveNear(Formulation now, Pairs pairs, Workers workers) {
    FlowNetwork network = (FlowNetwork) now.network();
    Flow fresh = FlowSolver.solve(network, workers);
    if (fresh == null) {
      return null;
    }
    int[] rows = ArrayTools.range(network.rows());
    return solved(
        now, FlowSolver.resolve(network, fresh.withPairs(pairs), rows, new int[0], workers));
  }

  private static @Nullable Solved solved(Formulation formulation, @Nullable Flow flow) {
    return flow == null ? null : new Solved(formulation, flow);
  }

  private static double[] gather(Slots lines, int known, IntToDoubleFunction potential) {
    return IntStream.of(lines.inUse())
        .mapToDouble(slot -> slot < known ? potential.applyAsDouble(slot) : 0)
        .toArray();
  }

  private static int[] indices(Slots lines, BitSet slots) {
    return slots.stream().map(lines::index).filter(index -> index >= 0).toArray();
  }

  @Override
  public void rollBack() {
    changedRows.clear();
    changedColumns.clear();
  }

  @Override
  public double total() {
    return last.total().value();
  }

  @Override
  public int[] partners(boolean isRow, int slot) {
    return (isRow ? plan : plan.transposed()).columnsOf(slot);
  }

  @Override
  public long amount(int row, int column) {
    return plan.amount(row, column);
  }

  @Override
  public Pairs plan() {
    return plan;
  }

  @Override
  public Solved snapshot() {
    return last;
  }

  @Override
  public long searches() {
    return 0;
  }
}
