package dev.leeway.io.write.report.page;

import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Fragility;
import dev.leeway.io.write.wording.Findings.Share;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Small bar charts of counts. */
final class Bars {
  private static final int MOST_BINS = 6;

  /** The bins reach this share of the margins, so that a few huge ones do not flatten the rest. */
  private static final double BINNED_SHARE = 0.95;

  private Bars() {}

  /** The values that a chart of result.mustache names. */
  static Map<String, Object> chart(
      String title, String labelled, String counted, List<Share> shares) {
    long most = Math.max(1, shares.stream().mapToLong(Share::count).max().orElse(0));
    List<Map<String, Object>> bars = new ArrayList<>();
    for (Share share : shares) {
      bars.add(
          Map.of(
              "label", share.label(),
              "count", Numbers.count(share.count()),
              "percent", (long) Math.ceil(100.0 * share.count() / most)));
    }
    return Map.of("title", title, "labelled", labelled, "counted", counted, "bars", bars);
  }

  /** How many of the plan's pairs have which margin. */
  static List<Share> spread(Fragility fragility, Phrases phrases) {
    List<Share> shares = new ArrayList<>();
    addIfAny("tie", fragility.ties().size(), shares);
    double[] margins = fragility.firm().stream().mapToDouble(Cell::margin).toArray();
    double[] finite = Arrays.stream(margins).filter(Double::isFinite).toArray();
    double[] distinct = Arrays.stream(finite).distinct().limit(MOST_BINS + 1).toArray();
    if (distinct.length <= MOST_BINS) {
      for (double margin : distinct) {
        addIfAny(phrases.number(margin), count(finite, Math.nextDown(margin), margin), shares);
      }
    } else {
      double reach = finite[(int) ((finite.length - 1) * BINNED_SHARE)];
      double width = Scale.roundStep(reach / MOST_BINS);
      double from = 0;
      for (int bin = 1; from < reach; bin++) {
        double to = Numbers.product(width, bin);
        String label = bin == 1 ? "up" : Numbers.shortest(from);
        shares.add(new Share(label + " to " + Numbers.shortest(to), count(finite, from, to)));
        from = to;
      }
      addIfAny("over " + Numbers.shortest(from), count(finite, from, Double.MAX_VALUE), shares);
    }
    addIfAny("infinite", Arrays.stream(margins).filter(Double::isInfinite).count(), shares);
    long uncovered = Arrays.stream(margins).filter(Double::isNaN).count();
    if (uncovered > 0) {
      shares.add(new Share(phrases.uncovered(), uncovered));
    }
    return shares;
  }

  private static long count(double[] margins, double above, double most) {
    return Arrays.stream(margins).filter(margin -> margin > above && margin <= most).count();
  }

  private static void addIfAny(String label, long count, List<Share> shares) {
    if (count > 0) {
      shares.add(new Share(label, count));
    }
  }
}
