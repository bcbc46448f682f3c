package dev.leeway.io.write.report.page;

import dev.leeway.io.write.wording.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Sorts margins into the shades of the heat map. Each shade gets about as many cells, so that a
 * filler such as 1e18 does not flatten the rest.
 */
final class Bands {
  static final char TIE = '0';
  static final char INFINITE = '6';
  static final char UNKNOWN = '7';
  private static final int SHADES = 5;
  private static final MathContext ROUND_LIMIT = new MathContext(2, RoundingMode.CEILING);

  private final double tie;
  private final double[] limits;

  /** Bands for the given margins; those up to {@code errorBound} count as ties. */
  Bands(double[] margins, double errorBound) {
    tie = Double.isFinite(errorBound) ? errorBound : 0;
    double[] sorted =
        Arrays.stream(margins).filter(m -> m > tie && Double.isFinite(m)).sorted().toArray();
    double[] found = new double[SHADES - 1];
    int count = 0;
    for (int shade = 1; shade < SHADES && sorted.length > 0; shade++) {
      double quantile = sorted[(int) ((sorted.length - 1L) * shade / SHADES)];
      double limit = BigDecimal.valueOf(quantile).round(ROUND_LIMIT).doubleValue();
      if (Double.isFinite(limit) && (count == 0 || limit > found[count - 1])) {
        found[count++] = limit;
      }
    }
    limits = Arrays.copyOf(found, count);
  }

  /** The margin's shade, from {@link #TIE} to {@link #INFINITE}; for NaN, {@link #UNKNOWN}. */
  char shade(double margin) {
    if (!Double.isFinite(margin)) {
      return Double.isNaN(margin) ? UNKNOWN : INFINITE;
    }
    if (margin <= tie) {
      return TIE;
    }
    int band = 0;
    while (band < limits.length && margin > limits[band]) {
      band++;
    }
    return shadeOfBand(band);
  }

  /** A margin of ordinary size, which sets the scale of bars and number lines. */
  double typical() {
    return limits.length == 0 ? 1 : limits[(limits.length - 1) / 2];
  }

  /** The legend's entries for the shades that occur in {@code used}. */
  List<Map<String, String>> legend(CharSequence used) {
    List<Map<String, String>> entries = new ArrayList<>();
    entries.add(entry(TIE, "tie"));
    for (int band = 0; band < limits.length; band++) {
      entries.add(entry(shadeOfBand(band), "up to " + Numbers.shortest(limits[band])));
    }
    double last = limits.length == 0 ? 0 : limits[limits.length - 1];
    entries.add(entry(shadeOfBand(limits.length), "over " + Numbers.shortest(last)));
    entries.add(entry(INFINITE, "infinite"));
    String shades = used.toString();
    entries.removeIf(entry -> !shades.contains(entry.getOrDefault("shade", "")));
    return entries;
  }

  private char shadeOfBand(int band) {
    return (char) (TIE + 1 + band * (SHADES - 1) / Math.max(1, limits.length));
  }

  static Map<String, String> entry(char shade, String text) {
    return Map.of("shade", String.valueOf(shade), "text", text);
  }
}
