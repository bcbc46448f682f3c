package dev.leeway;

import java.util.OptionalDouble;

/**
 * What it would change if one line's most were one higher or one lower, all rules unchanged.
 *
 * @param oneMore the change in the best total; empty if no plan would remain
 * @param oneLess the same; also empty if the most would fall below the least
 * @param unitsWithOneMore the change in the number of pairs, or of units with amounts
 * @param unitsWithOneLess the same
 */
public record PlaceValue(
    OptionalDouble oneMore, OptionalDouble oneLess, int unitsWithOneMore, int unitsWithOneLess) {}
