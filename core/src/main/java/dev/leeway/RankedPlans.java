package dev.leeway;

import dev.leeway.internal.alternative.Ranking;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.Workers;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A solution and then its rivals in order. It never splits, so no plan is found ahead of need. */
final class RankedPlans implements Spliterator<Plan> {
  private final Solution best;
  private final Workers workers;
  private @Nullable Ranking ranking;
  private boolean started;
  private double lastTotal;

  RankedPlans(Solution best, Workers workers) {
    this.best = best;
    this.workers = workers;
    lastTotal = best.problem().objective().sign() * best.total();
  }

  @Override
  public boolean tryAdvance(Consumer<? super Plan> action) {
    if (!started) {
      started = true;
      action.accept(best);
      return true;
    }
    Solved solved = best.solved();
    if (ranking == null) {
      ranking = new Ranking(solved.assignment(), workers);
    }
    int[] choices = ranking.next();
    if (choices != null) {
      Pairs pairs = Pairs.ofChoices(choices, solved.optimum().network().columns());
      // Plans that only rounding tells apart may come in either order; their totals never go back.
      lastTotal = Math.max(lastTotal, solved.formulation().total(pairs).value());
      action.accept(Plan.of(solved.formulation(), pairs, lastTotal));
    }
    return choices != null;
  }

  @Override
  public @Nullable Spliterator<Plan> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL;
  }
}
