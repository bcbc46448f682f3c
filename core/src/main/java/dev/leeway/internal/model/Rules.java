package dev.leeway.internal.model;

import dev.leeway.internal.cost.Table;

/**
 * How a table of costs is to be read, now and after changes.
 *
 * @param sign the factor between the user's numbers and costs to minimize
 * @param commonUnassignedCost the unassigned cost that a new row gets, or NaN if rows have their
 *     own
 * @param decimal whether each cost stands for the shortest decimal that rounds to it
 * @param costError how far any cost was rounded before it came here
 * @param limit the cost above which a cell is forbidden; infinite if there is none
 */
public record Rules(
    double sign,
    Coverage variant,
    double commonUnassignedCost,
    boolean decimal,
    double costError,
    double limit) {
  public static Rules plain(double sign) {
    return new Rules(sign, Coverage.FULL, Double.NaN, false, 0, Table.FORBIDDEN);
  }

  public Rules withVariant(Coverage newVariant, double unassignedCost) {
    if (variant != Coverage.FULL && variant != newVariant) {
      throw new IllegalStateException("an unassigned cost and partial plans exclude each other");
    }
    return new Rules(sign, newVariant, unassignedCost, decimal, costError, limit);
  }

  public Rules withDecimal() {
    return new Rules(sign, variant, commonUnassignedCost, true, costError, limit);
  }

  /** For costs that were worked out, and so stand for nothing but themselves. */
  public Rules withBinary() {
    return new Rules(sign, variant, commonUnassignedCost, false, costError, limit);
  }

  public Rules withCostError(double error) {
    if (!Double.isFinite(error) || error < 0) {
      throw new IllegalArgumentException(
          "a cost error must be finite and not negative, not " + error);
    }
    return new Rules(
        sign, variant, commonUnassignedCost, decimal, Math.max(error, costError), limit);
  }

  Rules withLimit(double most) {
    return new Rules(sign, variant, commonUnassignedCost, decimal, costError, most);
  }
}
