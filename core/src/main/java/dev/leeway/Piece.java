package dev.leeway;

/**
 * A range of t in which one plan is best at the costs c + t·d. Its total there is {@code
 * plan.total() + t * slope}.
 *
 * @param from where the range starts, perhaps at minus infinity
 * @param to where it ends, perhaps at infinity
 * @param plan the plan, with its total at t = 0
 * @param slope the plan's sum of the direction
 */
public record Piece(double from, double to, Plan plan, double slope) {}
