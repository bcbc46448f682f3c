package dev.leeway.internal.model;

/**
 * How a table of costs is to be read.
 *
 * @param sign the factor between the user's numbers and costs to minimize
 * @param commonUnassignedCost the unassigned cost that a new row gets, or NaN if rows have their
 *     own
 * @param decimal whether each cost stands for the shortest decimal that rounds to it
 * @param costError how far any cost was rounded before it came here
 */
public record Rules(
    double sign, Coverage variant, double commonUnassignedCost, boolean decimal, double costError) {
  public static Rules plain(double sign) {
    return new Rules(sign, Coverage.FULL, Double.NaN, false, 0);
  }

  public Rules withVariant(Coverage newVariant, double unassignedCost) {
    return new Rules(sign, newVariant, unassignedCost, decimal, costError);
  }

  public Rules withDecimal() {
    return new Rules(sign, variant, commonUnassignedCost, true, costError);
  }

  public Rules withCostError(double error) {
    return new Rules(sign, variant, commonUnassignedCost, decimal, error);
  }
}
