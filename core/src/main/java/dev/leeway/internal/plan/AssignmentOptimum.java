package dev.leeway.internal.plan;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/** The optimum of a one-to-one network. Its used cells and spare lines have no reduced cost. */
public final class AssignmentOptimum implements Optimum {
  private final Assignment state;
  private final Pairs pairs;
  private final long effort;
  private volatile @Nullable Shortlists lists;

  public AssignmentOptimum(Assignment state, @Nullable Shortlists lists, long effort) {
    this.state = state;
    pairs = Pairs.ofChoices(state.columnOf, state.rowOf.length);
    this.lists = lists;
    this.effort = effort;
  }

  /** The assignment, which callers must not change. */
  public Assignment state() {
    return state;
  }

  /** The work that solving took, in the solvers' own unit. */
  public long effort() {
    return effort;
  }

  @Override
  public AssignmentNetwork network() {
    return state.network;
  }

  @Override
  public Pairs pairs() {
    return pairs;
  }

  @Override
  public double rowPotential(int row) {
    return state.rowPotential(row);
  }

  @Override
  public double[] columnPotentials() {
    return state.potential;
  }

  @Override
  public double rowLevel() {
    return state.network.isPerfect() ? 0 : state.level;
  }

  @Override
  public double columnLevel() {
    return rowLevel();
  }

  @Override
  public Shortlists lists(Workers workers) {
    Shortlists known = lists;
    if (known == null || known.isBrief()) {
      known = Shortlists.scan(network().table(), state.potential, workers);
      lists = known;
    }
    return known;
  }

  @Override
  public @Nullable Shortlists listsAtHand() {
    return lists;
  }

  @Override
  public double magnitude() {
    return state.magnitude();
  }

  @Override
  public AssignmentOptimum withPairs(Pairs other) {
    Assignment imposed = state.copy();
    imposed.impose(other.toChoices(Assignment.OUT));
    return new AssignmentOptimum(imposed, lists, effort);
  }
}
