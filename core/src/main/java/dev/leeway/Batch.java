package dev.leeway;

import dev.leeway.internal.support.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Solves many problems at once, each on one thread. The outcomes are in the order of the problems,
 * and an infeasible one loses none of the others. Progress is reported in problems.
 */
public final class Batch {
  private static final int LONGEST_CHUNK = 64;
  private static final int CHUNKS_PER_THREAD = 16;

  private Batch() {}

  /**
   * {@return the best plan of each problem}
   *
   * @param problems the problems
   * @param options how to do the work
   */
  public static List<Outcome<Solution>> solve(List<Problem> problems, Options options) {
    return map(problems, problem -> problem, best -> best, options);
  }

  /**
   * {@return the intervals of each problem, which lead to its plan too}
   *
   * @param problems the problems
   * @param cells the cells whose intervals are wanted
   * @param options how to do the work
   */
  public static List<Outcome<Stability>> analyze(
      List<Problem> problems, Cells cells, Options options) {
    return map(problems, problem -> problem, best -> best.stability(cells), options);
  }

  /**
   * {@return what a function makes of each input's best plan} Only that is kept, so a long batch
   * needs little memory and is much quicker for it. Both functions run on several threads at once,
   * and an exception from either ends the batch.
   *
   * @param <I> the kind of input
   * @param <T> the kind of result
   * @param inputs the inputs
   * @param toProblem states the problem of an input
   * @param toResult takes what is wanted from a solution; it must not return null
   * @param options how to do the work
   */
  public static <I, T> List<Outcome<T>> map(
      List<I> inputs,
      Function<? super I, Problem> toProblem,
      Function<? super Solution, ? extends T> toResult,
      Options options) {
    List<I> given = List.copyOf(inputs);
    int count = given.size();
    List<Outcome<T>> outcomes =
        new ArrayList<>(Collections.nCopies(count, new Outcome<T>(null, null)));
    Options each = count == 1 ? options : options.alone();
    int chunk = Math.max(1, Math.min(LONGEST_CHUNK, count / CHUNKS_PER_THREAD / options.threads()));
    Workers workers = options.workers();
    workers.forChunks(
        count,
        chunk,
        (worker, from, to) -> {
          if (worker == 0 && count > chunk) {
            workers.report(Workers.SOLVING, from, count);
          }
          for (int index = from; index < to; index++) {
            outcomes.set(index, outcome(toProblem.apply(given.get(index)), toResult, each));
          }
        });
    return Collections.unmodifiableList(outcomes);
  }

  private static <T> Outcome<T> outcome(
      Problem problem, Function<? super Solution, ? extends T> toResult, Options options) {
    Solution best;
    try {
      best = problem.solve(options);
    } catch (InfeasibleException infeasible) {
      return new Outcome<>(null, infeasible);
    }
    return new Outcome<>(
        Objects.requireNonNull(toResult.apply(best), "toResult returned null"), null);
  }
}
