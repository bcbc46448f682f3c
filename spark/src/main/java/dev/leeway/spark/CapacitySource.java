package dev.leeway.spark;

import dev.leeway.Capacity;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the capacities of one side come from: each bound is a column of the input, or where none is
 * named, one number for all.
 */
record CapacitySource(
    long least, long most, @Nullable String leastColumn, @Nullable String mostColumn)
    implements Serializable {
  static final CapacitySource ONE = of(Capacity.atMost(1));

  static CapacitySource of(Capacity capacity) {
    return new CapacitySource(capacity.least(), capacity.most(), null, null);
  }

  static CapacitySource ofColumns(@Nullable String least, String most) {
    return new CapacitySource(0, Long.MAX_VALUE, least, Objects.requireNonNull(most));
  }

  /** As the job takes it: MOST or LEAST..MOST, each a number or a heading; or "any". */
  static CapacitySource parse(String option, String text) {
    String[] bounds = (text.contains("..") ? text : "0.." + text).split("\\.\\.", 2);
    try {
      Long least = boundOrNull(bounds[0]);
      Long most = boundOrNull(bounds[1]);
      if (least != null && most != null) {
        return of(LineCapacities.between(least, most));
      }
      return new CapacitySource(
          least == null ? 0 : least,
          most == null ? Long.MAX_VALUE : most,
          least == null ? bounds[0] : null,
          most == null ? bounds[1] : null);
    } catch (BadGroupException e) {
      throw new IllegalArgumentException(option + ": " + e.getMessage());
    }
  }

  private static @Nullable Long boundOrNull(String text) throws BadGroupException {
    boolean heading = !text.strip().matches("(?i)any|[-+.\\d]*");
    return heading ? null : LineCapacities.bound(text);
  }

  /** The columns that are read: that of the least, if any, and then that of the most. */
  List<String> columns() {
    return Stream.of(leastColumn, mostColumn).filter(Objects::nonNull).toList();
  }
}
