package dev.leeway.internal.plan;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.model.Network;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A best plan of a network, with the potentials that prove it. It no longer changes, and so may be
 * shared between threads.
 *
 * <p>Its residual graph has a node for each line and a spare node for each side, which are one node
 * where the number of units is free. Every cycle is a way to another plan, and no arc's reduced
 * weight is negative:
 *
 * <ul>
 *   <li>row to column where the cell can be used more, weighing its cost less both potentials, and
 *       back at minus that where it is used;
 *   <li>the rows' spare to a row that can take one more, weighing its {@link #rowGain}, and back at
 *       minus that where it can take one fewer;
 *   <li>a column that can take one more to the columns' spare, weighing its {@link #columnGain},
 *       and back at minus that where it can take one fewer.
 * </ul>
 */
public sealed interface Optimum permits AssignmentOptimum, Flow {
  Network network();

  Pairs pairs();

  double rowPotential(int row);

  /** Callers must not change it. */
  double[] columnPotentials();

  /** The potential of the rows' spare node. */
  double rowLevel();

  /** That of the columns' spare node: the same where the number of units is free. */
  double columnLevel();

  /** Shortlists that are true for these potentials, which callers must not change. */
  Shortlists lists(Workers workers);

  /** The same, or null if they would have to be made. */
  @Nullable Shortlists listsAtHand();

  /** A bound on every used cost, and on the sum of any row's and any column's potential. */
  double magnitude();

  /** The same potentials with another plan that they prove. */
  Optimum withPairs(Pairs other);

  default double rowGain(int row) {
    return rowPotential(row) + rowLevel() - network().rowSlackCost(row);
  }

  default double columnGain(int column) {
    return columnPotentials()[column] - columnLevel() - network().columnSlackCost(column);
  }
}
