package dev.leeway.internal.rule;

import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.Workers;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the best plans: by a direction, and then by lot. Each stage solves again on what
 * the last one's potentials leave free, so the first potentials prove the final plan.
 */
public final class TieBreak {
  /** Lots are whole numbers of this many bits: rarely equal, and exact in any sum. */
  private static final int LOT_BITS = 30;

  private TieBreak() {}

  /** The solved problem with the plan that the slopes and the seed prefer, if they are given. */
  public static Solved settle(
      Solved solved, @Nullable Slopes slopes, OptionalLong seed, Workers workers) {
    if (slopes == null && seed.isEmpty()) {
      return solved;
    }
    Optimum stage = solved.optimum();
    Pairs.Builder plan = new Pairs.Builder(stage.network().rows(), stage.network().columns());
    if (slopes != null) {
      stage = next(stage, slopes::at, solved.model().rules().decimal(), plan, workers);
    }
    if (seed.isPresent()) {
      long key = mix(seed.getAsLong());
      stage = next(stage, (row, column) -> lot(key, row, column), false, plan, workers);
    }
    stage.pairs().forEach(plan::add);
    return solved.withPairs(plan.build());
  }

  private static Optimum next(
      Optimum stage, Slopes.Cells costs, boolean decimal, Pairs.Builder fixed, Workers workers) {
    OptimalFace face = new OptimalFace(stage, workers);
    face.fixedPairs().forEach(fixed::add);
    Optimum next = Solved.optimumOf(face.network(costs, decimal), workers);
    return Objects.requireNonNull(next, "the plan that was found is on the face");
  }

  /**
   * Every cell draws its own, so rows that are alike can be exchanged with no change in chances.
   */
  private static double lot(long key, int row, int column) {
    long drawn = mix(key + mix(((long) row << Integer.SIZE) | column));
    return (double) ((drawn >> (Long.SIZE - LOT_BITS)) | 1);
  }

  /** Spreads every bit over all others, with the multipliers of SplitMix64. */
  private static long mix(long value) {
    long bits = value + 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
