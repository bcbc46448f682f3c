package dev.leeway.internal.model;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;

/**
 * A problem with its true costs, to be minimized. Its table is turned as the solvers like it: never
 * tall for an assignment, whose every row should find a column, and never wide for a flow, whose
 * searches run among the columns.
 */
public final class Model {
  private static final double[] NO_COSTS = {};

  private final AllowedCosts costs;
  private final Rules rules;
  private final double[] unassignedCosts;
  private final Constraints constraints;
  private final boolean flow;
  private final boolean transposed;

  private Model(
      AllowedCosts costs,
      Rules rules,
      double[] unassignedCosts,
      Constraints constraints,
      boolean asFlow) {
    this.costs = costs;
    this.rules = rules;
    this.unassignedCosts = unassignedCosts;
    this.constraints = constraints;
    flow = asFlow || constraints.hasCapacities() || constraints.required().size() > 0;
    transposed = flow ? userRows() < userColumns() : userRows() > userColumns();
  }

  /** Takes a table of any shape; transposed says whether its rows are the user's columns. */
  public static Model of(Table table, boolean transposed, Rules rules) {
    AllowedCosts costs = new AllowedCosts(Tables.inBestStorage(table), transposed);
    return new Model(costs, rules, NO_COSTS, Constraints.NONE, false);
  }

  /** The unassigned costs are one for each of the user's rows, or none at all. */
  public Model with(Rules newRules, double[] newUnassignedCosts) {
    return new Model(costs, newRules, newUnassignedCosts, constraints, false);
  }

  public Model with(Constraints newConstraints) {
    return new Model(costs, rules, unassignedCosts, newConstraints, false);
  }

  /** This model with other cells, given as {@link #table()} gives them. */
  public Model withTable(Table table) {
    return new Model(
        new AllowedCosts(table, transposed), rules, unassignedCosts, constraints, flow);
  }

  public Model withForbidden(int userRow, int userColumn) {
    return new Model(
        costs.without(userRow, userColumn), rules, unassignedCosts, constraints, false);
  }

  public Model withLimit(double most) {
    Rules limited = rules.withLimit(Math.min(most, rules.limit()));
    return new Model(costs.atMost(most), limited, unassignedCosts, constraints, false);
  }

  /** The same problem, to be formulated as a {@link FlowNetwork} even if it is one to one. */
  public Model asFlow() {
    return new Model(costs, rules, unassignedCosts, constraints, true);
  }

  /** Whether it is formulated as a {@link FlowNetwork}, and not an {@link AssignmentNetwork}. */
  public boolean isFlow() {
    return flow;
  }

  public Table table() {
    return costs.table(transposed);
  }

  /** The columns that one of the user's rows may take, ascending. */
  public int[] allowedColumns(int userRow) {
    if (!anyTable().isDense()) {
      return userTable().indices(userRow).clone();
    }
    if (!anyTable().hasForbidden()) {
      return ArrayTools.range(userColumns());
    }
    IntList allowed = new IntList();
    for (int column = 0; column < userColumns(); column++) {
      if (cost(userRow, column) < Table.FORBIDDEN) {
        allowed.add(column);
      }
    }
    return allowed.toArray();
  }

  /** The table with the user's rows as its rows. It may have to be made. */
  public Table userTable() {
    return costs.table(false);
  }

  /** The table whichever way round it is at hand, for what does not depend on that. */
  public Table anyTable() {
    return costs.table();
  }

  /** The cost of a cell that the user names. */
  public double cost(int userRow, int userColumn) {
    return costs.cost(userRow, userColumn);
  }

  /** Whether the table's rows are the user's columns. */
  public boolean transposed() {
    return transposed;
  }

  public Rules rules() {
    return rules;
  }

  public Constraints constraints() {
    return constraints;
  }

  public double[] unassignedCosts() {
    return unassignedCosts;
  }

  /** What each empty place of one of the user's rows costs. */
  public double unassignedCost(int userRow) {
    return unassignedCosts.length == 0 ? 0 : unassignedCosts[userRow];
  }

  /** The greatest magnitude of any cost. */
  public double largest() {
    return Math.max(anyTable().largest(), ArrayTools.largestFinite(unassignedCosts));
  }

  public int userRows() {
    return costs.userRows();
  }

  public int userColumns() {
    return costs.userColumns();
  }

  /** The table's row for a cell that the user names. */
  public int row(int userRow, int userColumn) {
    return transposed ? userColumn : userRow;
  }

  /** The table's column for a cell that the user names. */
  public int column(int userRow, int userColumn) {
    return transposed ? userRow : userColumn;
  }

  /** Pairs of the table as the user's, or the reverse. */
  public Pairs turn(Pairs pairs) {
    return transposed ? pairs.transposed() : pairs;
  }

  /** A number in the user's sense, and never negative zero. */
  public double toUser(double minimized) {
    return rules.sign() * minimized + 0.0;
  }
}
