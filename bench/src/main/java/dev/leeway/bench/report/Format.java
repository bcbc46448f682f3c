package dev.leeway.bench.report;

import dev.leeway.bench.job.Measurement;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Figures as the tables print them. A missing figure, NaN, is a dash. */
public final class Format {
  private static final String MISSING = "–";

  private Format() {}

  /** A measurement's time, or why it has none. */
  public static String time(Measurement measured) {
    return measured.hasFailed() ? measured.note() : seconds(measured.seconds());
  }

  public static String bytes(double bytes) {
    return bytes < 1000 ? ratio(bytes) + " bytes" : ratio(bytes / 1000) + " kB";
  }

  /** A time to two digits, in the unit that suits it. */
  public static String seconds(double seconds) {
    if (!Double.isFinite(seconds)) {
      return MISSING;
    }
    if (seconds >= 0.995) {
      return ratio(seconds) + " s";
    }
    return seconds >= 0.995e-3 ? ratio(seconds * 1e3) + " ms" : ratio(seconds * 1e6) + " µs";
  }

  /** Two digits, or three close to 1, where the side that it falls on matters. */
  public static String ratio(double ratio) {
    if (!Double.isFinite(ratio)) {
      return MISSING;
    }
    int digits = ratio > 1 && ratio < 1.05 ? 3 : 2;
    BigDecimal rounded = BigDecimal.valueOf(ratio).round(new MathContext(digits));
    return ratio >= 1000 ? count(rounded.longValue()) : rounded.toPlainString();
  }

  /** A target as it was set, with no trailing zeros. */
  public static String target(double target) {
    return Double.isNaN(target)
        ? MISSING
        : BigDecimal.valueOf(target).stripTrailingZeros().toPlainString();
  }

  /** The least and the greatest of some ratios, leaving out the missing ones. */
  public static String range(List<Double> ratios) {
    List<Double> sorted = ratios.stream().filter(Double::isFinite).sorted().toList();
    if (sorted.isEmpty()) {
      return MISSING;
    }
    String least = ratio(sorted.get(0));
    String greatest = ratio(sorted.get(sorted.size() - 1));
    return least.equals(greatest) ? least : least + " to " + greatest;
  }

  public static String count(long count) {
    return String.format(Locale.ROOT, count < 10_000 ? "%d" : "%,d", count);
  }

  public static String shape(int rows, int columns) {
    return rows == columns ? count(rows) + "²" : count(rows) + "×" + count(columns);
  }

  /** Items as a sentence lists them: "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
