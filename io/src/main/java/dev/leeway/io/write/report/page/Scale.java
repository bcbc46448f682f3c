package dev.leeway.io.write.report.page;

import dev.leeway.io.write.wording.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/** Places the values from {@code low} to {@code high} between two coordinates of a drawing. */
record Scale(double low, double high, double start, double end) {
  private static final int[] ROUND_DIGITS = {1, 2, 5, 10};

  /** A scale with some room about the values, which may all be equal. */
  static Scale around(double low, double high, double start, double end) {
    double room = high > low ? high / 20 - low / 20 : Math.max(1, Math.abs(low) / 20);
    return new Scale(
        Math.max(-Double.MAX_VALUE, low - room),
        Math.min(Double.MAX_VALUE, high + room),
        start,
        end);
  }

  /** The least of 1, 2 or 5 times a power of ten that is at least the given positive size. */
  static double roundStep(double size) {
    long power = (long) Math.floor(Math.log10(Math.max(Double.MIN_NORMAL, size)));
    for (int digit : ROUND_DIGITS) {
      double step = Double.parseDouble(digit + "e" + power);
      if (step >= size) {
        return Math.min(Double.MAX_VALUE, step);
      }
    }
    return size;
  }

  long at(double value) {
    // Halves cannot overflow.
    return Math.round(start + (end - start) * ((value / 2 - low / 2) / (high / 2 - low / 2)));
  }

  /** At most about {@code most} round values, no closer than {@code finest}, with their places. */
  List<Map<String, Object>> ticks(int most, double finest, DoubleFunction<String> label) {
    double step = roundStep(Math.max(finest, high / most - low / most));
    List<Map<String, Object>> ticks = new ArrayList<>();
    long first = (long) Math.ceil(low / step);
    for (int tick = 0; tick <= most; tick++) {
      double value = Numbers.product(step, first + tick);
      if (value >= low && value <= high) {
        ticks.add(Map.of("at", at(value), "text", label.apply(value)));
      }
    }
    return ticks;
  }
}
