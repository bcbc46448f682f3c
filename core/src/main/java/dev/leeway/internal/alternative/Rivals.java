package dev.leeway.internal.alternative;

import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.support.Workers;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The plans after the best, in order. They come from {@link CycleSets} for as long as that suits,
 * and then from {@link Ranking}, which starts over and so must pass those already given.
 */
final class Rivals {
  private final Optimum optimum;
  private final Workers workers;
  private final List<Pairs> given = new ArrayList<>();
  private final Set<IntBuffer> toPass = new HashSet<>();
  private @Nullable CycleSets cycles;
  private @Nullable Ranking ranking;

  Rivals(Optimum optimum, Workers workers) {
    this.optimum = optimum;
    this.workers = workers;
    cycles = CycleSets.suits(optimum.network()) ? new CycleSets(optimum) : null;
  }

  /** The next plan, or null when all have been given. */
  @Nullable Pairs next() {
    if (cycles != null) {
      Pairs plan = cycles.next();
      if (plan != null) {
        given.add(plan);
      }
      if (plan != null || !cycles.hasMore()) {
        return plan;
      }
      cycles = null;
      given.forEach(earlier -> toPass.add(keyOf(earlier)));
      given.clear();
    }
    if (ranking == null) {
      ranking = new Ranking(optimum, workers);
    }
    Pairs plan = ranking.next();
    while (plan != null && !toPass.isEmpty() && toPass.remove(keyOf(plan))) {
      plan = ranking.next();
    }
    return plan;
  }

  private static IntBuffer keyOf(Pairs plan) {
    return IntBuffer.wrap(plan.toChoices(AssignmentNetwork.OUT));
  }
}
