package dev.leeway.spark;

import dev.leeway.Capacity;
import java.math.BigDecimal;
import java.util.Arrays;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the capacities of a group's rows, or of its columns. A bound may be repeated on all the
 * pairs of its line, or be null on all but one.
 */
final class LineCapacities {
  private static final long MISSING = -1;
  private static final long CONTRADICTORY = -2;
  private static final int LONGEST_TEXT = 64;

  private final String noun;
  private final CapacitySource source;
  private final int firstField;
  private final int fields;

  /** For each line in the order of meeting, the value of each of the source's columns. */
  private long[] bounds = new long[0];

  LineCapacities(String noun, CapacitySource source, int firstField) {
    this.noun = noun;
    this.source = source;
    this.firstField = firstField;
    this.fields = source.columns().size();
  }

  void add(int line, Object id, Row pair) throws BadGroupException {
    int known = bounds.length;
    if ((line + 1) * fields > known) {
      bounds = Arrays.copyOf(bounds, 2 * (line + 1) * fields);
      Arrays.fill(bounds, known, bounds.length, MISSING);
    }
    for (int field = 0; field < fields; field++) {
      Object value = pair.get(firstField + field);
      if (value != null) {
        try {
          long bound = bound(value);
          int at = line * fields + field;
          bounds[at] = bounds[at] == MISSING || bounds[at] == bound ? bound : CONTRADICTORY;
        } catch (BadGroupException e) {
          throw fault(id, e);
        }
      }
    }
  }

  /** The capacities by rank, or null if they are all the default. */
  Capacity @Nullable [] byRank(Ids ids, int[] ranks) throws BadGroupException {
    if (source.equals(CapacitySource.ONE)) {
      return null;
    }
    int[] lines = new int[ranks.length];
    for (int line = 0; line < ranks.length; line++) {
      lines[ranks[line]] = line;
    }
    Capacity[] capacities = new Capacity[ranks.length];
    for (int rank = 0; rank < ranks.length; rank++) {
      int at = lines[rank] * fields;
      try {
        capacities[rank] =
            between(
                read(source.leastColumn(), at, source.least()),
                read(source.mostColumn(), at + fields - 1, source.most()));
      } catch (BadGroupException e) {
        throw fault(ids.get(rank), e);
      }
    }
    return capacities;
  }

  private long read(@Nullable String column, int at, long otherwise) throws BadGroupException {
    if (column == null) {
      return otherwise;
    }
    if (bounds[at] < 0) {
      String fault = bounds[at] == MISSING ? " is missing" : " has different values";
      throw new BadGroupException("its " + Ids.quote(column) + fault);
    }
    return bounds[at];
  }

  private BadGroupException fault(Object id, BadGroupException cause) {
    return new BadGroupException(noun + " " + Ids.quote(id) + ": " + cause.getMessage());
  }

  static Capacity between(long least, long most) throws BadGroupException {
    if (least == Long.MAX_VALUE) {
      throw new BadGroupException("the least must be a number");
    }
    if (least > most) {
      throw new BadGroupException("the least, " + least + ", is above the most, " + most);
    }
    return Capacity.between(least, most);
  }

  /** A whole number from 0, or {@link Long#MAX_VALUE} for "any". */
  static long bound(Object value) throws BadGroupException {
    String text = value.toString().strip();
    if (text.equalsIgnoreCase("any") || text.equals("Infinity")) {
      return Long.MAX_VALUE;
    }
    try {
      long bound = text.length() > LONGEST_TEXT ? -1 : new BigDecimal(text).longValueExact();
      if (bound >= 0) {
        return bound;
      }
    } catch (NumberFormatException | ArithmeticException notWhole) {
      // Refused below, as a negative number is.
    }
    throw new BadGroupException(Ids.quote(text) + " is no capacity: give a whole number or any");
  }
}
