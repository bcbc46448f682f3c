package dev.leeway.internal.alternative;

import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.Workers;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The best plan and then its rivals in order. It never splits, so none is found ahead of need. */
public final class RankedPlans<P> implements Spliterator<P> {
  private final P best;
  private final Solved solved;
  private final Maker<P> maker;
  private final Workers workers;
  private @Nullable Rivals rivals;
  private boolean started;
  private double lastTotal;

  /** Makes the caller's plan from one of the network and its total. */
  public interface Maker<P> {
    P make(Pairs pairs, double total);
  }

  /** Throws {@link IllegalStateException} for a problem with amounts. */
  public RankedPlans(P best, Solved solved, Maker<P> maker, Workers workers) {
    if (solved.optimum().network().hasAmounts()) {
      throw new IllegalStateException(
          "plans with amounts cannot be ranked, since the next best differ by single units;"
              + " explain a cell to see the plan that would take over");
    }
    this.best = best;
    this.solved = solved;
    this.maker = maker;
    this.workers = workers;
    lastTotal = solved.total().value();
  }

  @Override
  public boolean tryAdvance(Consumer<? super P> action) {
    if (!started) {
      started = true;
      action.accept(best);
      return true;
    }
    if (rivals == null) {
      rivals = new Rivals(solved.optimum(), workers);
    }
    Pairs pairs = rivals.next();
    if (pairs != null) {
      // Plans that only rounding tells apart may come in either order; their totals never go back.
      lastTotal = Math.max(lastTotal, solved.formulation().total(pairs).value());
      action.accept(maker.make(pairs, lastTotal));
    }
    return pairs != null;
  }

  @Override
  public @Nullable Spliterator<P> trySplit() {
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
