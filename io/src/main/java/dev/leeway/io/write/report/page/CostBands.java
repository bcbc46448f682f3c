package dev.leeway.io.write.report.page;

import dev.leeway.io.write.wording.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Sorts costs into shades, the best darkest: one for each of a few grades, or else by fifths. */
final class CostBands {
  private static final int SHADES = 5;

  private final Phrases phrases;
  private final boolean graded;

  /** The worst cost of each shade, negated when maximizing. */
  private final double[] limits;

  /** Bands for all the costs that will be shown. */
  CostBands(double[] costs, Phrases phrases) {
    this.phrases = phrases;
    double[] sorted =
        Arrays.stream(costs).map(cost -> phrases.worsening(cost) + 0.0).sorted().toArray();
    double[] grades = Arrays.stream(sorted).distinct().limit(SHADES + 1).toArray();
    graded = grades.length <= SHADES;
    limits =
        graded
            ? grades
            : IntStream.rangeClosed(1, SHADES)
                .mapToDouble(shade -> sorted[(int) ((sorted.length - 1L) * shade / SHADES)])
                .distinct()
                .toArray();
  }

  /** From '1' to '5'. */
  char shade(double cost) {
    int band = 0;
    while (band < limits.length - 1 && phrases.worsening(cost) > limits[band]) {
      band++;
    }
    return shadeOfBand(band);
  }

  List<Map<String, String>> legend() {
    List<Map<String, String>> entries = new ArrayList<>();
    String lead = graded ? "" : phrases.worsening(1) > 0 ? "up to " : "down to ";
    for (int band = 0; band < limits.length; band++) {
      String limit = phrases.number(phrases.worsening(limits[band]));
      entries.add(Bands.entry(shadeOfBand(band), lead + limit));
    }
    return entries;
  }

  private char shadeOfBand(int band) {
    return (char) ('1' + band * (SHADES - 1) / Math.max(1, limits.length - 1));
  }
}
