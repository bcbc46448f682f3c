package dev.leeway.internal.solve;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.TreeOrder;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.solve.auction.EpsilonScaling;
import dev.leeway.internal.solve.path.Effort;
import dev.leeway.internal.solve.path.JonkerVolgenant;
import dev.leeway.internal.solve.path.SuccessiveShortestPaths;
import dev.leeway.internal.solve.path.SuccessiveShortestPaths.Result;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how a one-to-one problem is solved, by its size and by counts of the work done so far.
 *
 * <ol>
 *   <li>A small dense table goes to {@link JonkerVolgenant}, since lists would cost more to make
 *       than they save.
 *   <li>Any other starts with {@link SuccessiveShortestPaths} over shortlists. Where rows seldom
 *       want the same columns the paths are short, and most problems end there.
 *   <li>Paths that run past their budget show that the potentials have far to move. If the lines
 *       have an order that the best plan keeps, {@link MongeStart} finds them at once.
 *   <li>If many lines are equal, {@link MergedLines} solves for the distinct ones.
 *   <li>Otherwise {@link EpsilonScaling} moves the potentials in coarse steps first, from those of
 *       a {@link SampledStart}. Many points are first put in {@link TreeOrder}, since its bids
 *       would wait for memory.
 * </ol>
 */
public final class Solver {
  private static final long MOST_SMALL_CELLS = 256 * 256;

  private final AssignmentNetwork network;
  private final Workers workers;

  private Solver(AssignmentNetwork network, Workers workers) {
    this.network = network;
    this.workers = workers;
  }

  /** The optimum, or null if there is no plan. */
  public static @Nullable AssignmentOptimum solve(AssignmentNetwork network, Workers workers) {
    AssignmentOptimum optimum = solve(network, workers, true);
    return optimum != null && isSwamped(optimum.state()) ? solve(network, workers, false) : optimum;
  }

  private static @Nullable AssignmentOptimum solve(
      AssignmentNetwork network, Workers workers, boolean shortcuts) {
    long cells = (long) network.rows() * network.columns();
    if (cells <= MOST_SMALL_CELLS
        && network.table().isDense()
        && network.table().isStored()
        && !network.hasRequiredColumns()) {
      Assignment state = new Assignment(network);
      return new JonkerVolgenant(state).solve(shortcuts)
          ? new AssignmentOptimum(state, null, 0)
          : null;
    }
    workers.report(Workers.SOLVING, 0, network.rows());
    AssignmentOptimum optimum = new Solver(network, workers).run(shortcuts, true);
    workers.report(Workers.SOLVING, network.rows(), network.rows());
    return optimum;
  }

  /** Whether shortcuts left potentials so far above the plan's costs that they cost precision. */
  private static boolean isSwamped(Assignment state) {
    double magnitude = state.magnitude();
    double held = ArrayTools.largestFinite(state.held);
    if (magnitude > 0x1p50 && magnitude > 2 * held) {
      return true;
    }
    return magnitude > 256 * (state.held.length + 1.0) * held
        && magnitude > 256 * ArrayTools.largestFinite(state.network.unusedCost())
        && !state.network.isWhole();
  }

  private @Nullable AssignmentOptimum run(boolean shortcuts, boolean mayRenumber) {
    Assignment state = new Assignment(network);
    Shortlists lists = Shortlists.scan(network.table(), state.potential, workers);
    SuccessiveShortestPaths search = new SuccessiveShortestPaths(state, lists, workers);
    long budget = shortcuts ? firstBudget() : Long.MAX_VALUE;
    Result result = search.run(budget, shortcuts ? budget / 5 * 3 : budget);
    if (result == Result.UNFINISHED) {
      Assignment ordered = MongeStart.attempt(network, workers);
      if (ordered != null) {
        return complete(ordered);
      }
      MergedLines merged = MergedLines.of(network);
      if (merged != null) {
        return merged.solve(workers);
      }
      TreeOrder order = mayRenumber ? TreeOrder.of(network.table()) : null;
      if (order != null) {
        Solver renumbered = new Solver(RenumberedPoints.into(order, network), workers);
        AssignmentOptimum found = renumbered.run(shortcuts, false);
        return found == null ? null : RenumberedPoints.back(order, found, network);
      }
      Assignment start = new Assignment(network);
      SampledStart.estimate(start, workers);
      return new EpsilonScaling(search, start, workers).solve();
    }
    return result == Result.OPTIMAL ? new AssignmentOptimum(state, lists, search.spent()) : null;
  }

  private @Nullable AssignmentOptimum complete(Assignment state) {
    if (Arrays.stream(state.columnOf).noneMatch(choice -> choice == Assignment.FREE)) {
      return new AssignmentOptimum(state, null, 0);
    }
    Shortlists lists = Shortlists.scan(network.table(), state.potential, workers);
    SuccessiveShortestPaths search = new SuccessiveShortestPaths(state, lists, workers);
    return search.run(Long.MAX_VALUE, Long.MAX_VALUE) == Result.OPTIMAL
        ? new AssignmentOptimum(state, lists, search.spent())
        : null;
  }

  private long firstBudget() {
    Effort effort = new Effort(network.table());
    long rows = network.rows();
    if (!network.table().isDense()) {
      return effort.ofExpansions(2 * rows + 10_000);
    }
    long budget = effort.ofRescans(rows) + effort.ofExpansions(60 * rows);
    return network.table().isDearToRead() ? budget / 4 : budget;
  }
}
