package dev.leeway.internal.reoptimize;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.model.Coverage;
import dev.leeway.internal.model.Formulation;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.number.Accuracy;
import dev.leeway.internal.number.Encoding;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * For a one-to-one problem. It passes edits on in working numbers for as long as the encoding and
 * the potentials of the last full solve can carry them. After that it is stale.
 */
final class WarmAssignment implements WarmSolver {
  /** Potentials may stray this many times the plan's costs before precision is restored. */
  private static final double MOST_WEAR = 4096;

  /** No number that a search compares is above this many times the costs and potentials in use. */
  private static final double TERMS_IN_A_SUM = 4;

  private static final int SEARCHES_PER_ROW = 64;

  private final EditedProblem problem;
  private final Formulation origin;
  private final Encoding encoding;
  private final Workers workers;
  private final DynamicHungarian hungarian;
  private EncodingWatch watch;
  private Incumbent incumbent;
  private boolean stale;
  private boolean reshaped;
  private boolean tall;
  private boolean whole;
  private double peakWeight;

  /** Whether a rollback was cut short, so that only a full solve can follow. */
  private boolean lost;

  WarmAssignment(EditedProblem problem, Solved solved, Workers workers) {
    this.problem = problem;
    this.workers = workers;
    origin = solved.formulation();
    encoding = origin.encoding();
    hungarian = new DynamicHungarian(solved.assignment());
    watch = new EncodingWatch(origin.model(), encoding);
    incumbent = new Incumbent(hungarian.state(), encoding);
    whole = origin.network().isWhole();
    peakWeight = incumbent.weight();
  }

  @Override
  public void setCell(int row, int column, double old, double cost) {
    double working = encode(old, cost);
    stale |= origin.split() && (old == Table.FORBIDDEN) != (cost == Table.FORBIDDEN);
    boolean dropped =
        origin.split() && !stale && hungarian.state().network.cost(row, column) == Table.FORBIDDEN;
    if (!stale && !dropped) {
      hungarian.setCell(row, column, working);
    }
  }

  @Override
  public void setLine(boolean isRow, int slot, double[] old, double[] costs) {
    stale |= origin.split();
    double[] working = new double[costs.length];
    for (int at = 0; at < working.length && !stale; at++) {
      working[at] = encode(old[at], costs[at]);
    }
    if (!stale) {
      hungarian.setLine(isRow, slot, working);
    }
  }

  @Override
  public void open(boolean isRow, int slot, double unassignedCost) {
    double absence = isRow == tall ? 0 : Table.FORBIDDEN;
    if (origin.model().rules().variant() == Coverage.OPTIONAL_ROWS) {
      absence = isRow == problem.transposed ? 0 : encode(0, unassignedCost);
    }
    // Stand-ins for fillers are far enough apart only for paths of about the length there was.
    int pairs = Math.min(problem.rows.size(), problem.columns.size());
    stale |= encoding.hasFillers() && pairs > 2 * origin.network().rows() + 1;
    reshape(isRow, slot, absence);
  }

  @Override
  public void close(boolean isRow, int slot) {
    watch.replaced(problem.unassignedCost(isRow, slot), 0);
    reshape(isRow, slot, 0);
  }

  private void reshape(boolean isRow, int slot, double absenceCost) {
    reshaped = true;
    stale |= origin.split();
    watch.reshaped();
    if (!stale) {
      hungarian.grow(problem.rows.capacity(), problem.columns.capacity());
      hungarian.setAbsenceCost(isRow, slot, absenceCost);
    }
  }

  @Override
  public void setCapacity(long least, long most) {
    stale |= least != 0 || most != 1;
  }

  private double encode(double old, double cost) {
    stale |= !encoding.accepts(cost);
    watch.replaced(old, cost);
    double working = encoding.encode(cost);
    whole &= stale || working == Math.rint(working);
    return working;
  }

  @Override
  public boolean repair() {
    if (stale || hungarian.hasManyFree() || !seatAll() || isWorn() || readsCostsAnew()) {
      stale = true;
      return false;
    }
    Assignment state = hungarian.state();
    if (reshaped) {
      incumbent = new Incumbent(state, encoding);
    } else if (!hungarian.moved.isEmpty()) {
      if (incumbent.isAsGoodAs(state, hungarian.moved)) {
        hungarian.restore(incumbent.columnOf);
      }
      incumbent.update(state, hungarian.moved);
    }
    hungarian.keepEdits();
    reshaped = false;
    peakWeight = Math.max(peakWeight, incumbent.weight());
    return true;
  }

  private boolean seatAll() {
    boolean optional = origin.model().rules().variant() == Coverage.OPTIONAL_ROWS;
    if (!optional && tall != problem.rows.size() > problem.columns.size()) {
      tall = !tall;
      hungarian.turn(tall, problem.rows.inUse(), problem.columns.inUse());
    }
    return hungarian.repair();
  }

  /** Whether the searches may have met numbers too large to add up as whole ones. */
  private boolean isBeyondExact() {
    return TERMS_IN_A_SUM * hungarian.span() >= Accuracy.EXACT_LIMIT;
  }

  /** Whether a fresh solve could be exact where this is not, or rounding could have built up. */
  private boolean isWorn() {
    if (isBeyondExact()) {
      if (ArrayTools.largestFinite(hungarian.state().held) < Accuracy.EXACT_LIMIT) {
        return true;
      }
    } else if (whole) {
      return false;
    }
    double wear = hungarian.drift() + peakWeight;
    return wear > MOST_WEAR * incumbent.weightAfter(hungarian.state(), hungarian.moved)
        || hungarian.searches() > SEARCHES_PER_ROW * (problem.rows.size() + 16L);
  }

  /** Whether a fresh solve would have other working numbers, where those could be better. */
  private boolean readsCostsAnew() {
    if (!watch.isInDoubt() && !isBeyondExact()) {
      return false;
    }
    Model model = problem.toModel();
    watch = new EncodingWatch(model, encoding);
    return !Formulation.encodingOf(model).agreesWith(encoding);
  }

  @Override
  public @Nullable Solved solve(Model model) {
    Pairs plan = problem.toUser(plan());
    return model.isFlow()
        ? WarmFlow.solveNear(Formulation.of(model, workers), model.turn(plan), workers)
        : solveNear(model, plan, workers);
  }

  /**
   * Solves a one-to-one problem, and keeps a plan of the user's if it is admissible and no worse.
   */
  static @Nullable Solved solveNear(Model model, Pairs ofUser, Workers workers) {
    Solved solved = Solved.solve(model, workers);
    if (solved == null) {
      return null;
    }
    Pairs pairs = model.turn(ofUser);
    AssignmentNetwork network = solved.formulation().assignment();
    int[] choices = pairs.toChoices(AssignmentNetwork.OUT);
    for (int row = 0; row < choices.length; row++) {
      if (pairs.unitsOf(row) > 1 || network.cost(row, choices[row]) == Table.FORBIDDEN) {
        return solved;
      }
    }
    for (int column = 0; column < network.columns(); column++) {
      long used = pairs.transposed().unitsOf(column);
      if (used > 1 || used < network.columnLeast(column)) {
        return solved;
      }
    }
    boolean asGood =
        solved.formulation().total(pairs).exact().compareTo(solved.total().exact()) <= 0;
    return asGood ? solved.withPairs(pairs) : solved;
  }

  /** The edits are undone as edits are made, and the potentials then prove the old plan again. */
  @Override
  public void rollBack() {
    reshaped = false;
    stale = true;
    if (lost) {
      return;
    }
    lost = true;
    hungarian.undoEdits();
    hungarian.grow(problem.rows.capacity(), problem.columns.capacity());
    if (Thread.currentThread().isInterrupted() || !seatAll()) {
      return;
    }
    Assignment state = hungarian.state();
    hungarian.restore(incumbent.columnOf);
    hungarian.keepEdits();
    if (incumbent.columnOf.length < state.columnOf.length
        || incumbent.rowOf.length < state.rowOf.length) {
      incumbent = new Incumbent(state, encoding);
    }
    watch.doubt();
    lost = false;
    stale = false;
  }

  @Override
  public double total() {
    return incumbent.total();
  }

  @Override
  public int[] partners(boolean isRow, int slot) {
    int partner = (isRow ? incumbent.columnOf : incumbent.rowOf)[slot];
    return partner < 0 ? new int[0] : new int[] {partner};
  }

  @Override
  public long amount(int row, int column) {
    return incumbent.columnOf[row] == column ? 1 : 0;
  }

  @Override
  public Pairs plan() {
    return Pairs.ofChoices(incumbent.columnOf, incumbent.rowOf.length);
  }

  @Override
  public Solved snapshot() {
    Formulation current = Formulation.of(problem.toModel(), workers);
    return fits(current)
        ? new Solved(current, optimumFor(current))
        : Solved.withPlan(current, problem.toUser(plan()), workers);
  }

  private boolean fits(Formulation current) {
    return !stale
        && !current.split()
        && !origin.split()
        && current.model().transposed() == problem.transposed
        && current.encoding().agreesWith(encoding)
        && !encoding.hasFillers()
        && !isBeyondExact()
        && current.network().isWhole() == whole;
  }

  private AssignmentOptimum optimumFor(Formulation current) {
    Assignment bySlot = hungarian.state();
    Assignment state = new Assignment(current.assignment());
    state.level = bySlot.level;
    for (int column = 0; column < state.potential.length; column++) {
      state.potential[column] = bySlot.potential[problem.columns.slot(column)];
    }
    for (int row = 0; row < state.columnOf.length; row++) {
      int slot = problem.rows.slot(row);
      int choice = bySlot.columnOf[slot];
      state.assign(row, choice < 0 ? choice : problem.columns.index(choice), bySlot.held[slot]);
    }
    return new AssignmentOptimum(state, null, 0);
  }

  @Override
  public long searches() {
    return hungarian.searches();
  }
}
