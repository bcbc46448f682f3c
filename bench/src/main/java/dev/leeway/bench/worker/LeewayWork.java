package dev.leeway.bench.worker;

import dev.leeway.Batch;
import dev.leeway.Cells;
import dev.leeway.Direction;
import dev.leeway.Method;
import dev.leeway.Options;
import dev.leeway.Outcome;
import dev.leeway.Problem;
import dev.leeway.Solution;
import dev.leeway.Stability;
import dev.leeway.bench.instances.DenseFamily;
import dev.leeway.bench.instances.Input;
import dev.leeway.bench.instances.SparseCosts;
import dev.leeway.bench.job.Answer;
import dev.leeway.bench.job.Source;
import dev.leeway.bench.job.Task;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is timed of Leeway. Every run starts from the caller's arrays, so copying counts. */
final class LeewayWork implements Workload {
  /** Takes in results that no answer carries, so that the compiler cannot drop their reading. */
  private static final LongAdder SINK = new LongAdder();

  private final Task task;
  private final List<Input> inputs;
  private final Source source;
  private final Options options;
  private final double[][] secondTable;
  private double within = Double.NaN;
  private long untimedNanoseconds;
  private double marginSum;
  private @Nullable Solution latest;

  LeewayWork(Task task, List<Input> inputs, Source source, Options options) {
    this.task = task;
    this.inputs = inputs;
    this.source = source;
    this.options = task == Task.MARGINS_BY_PAPER ? options.withMethod(Method.REOPTIMIZE) : options;
    boolean hasDirection = task == Task.TIE_BREAK || task == Task.SWEEP;
    secondTable = DenseFamily.UNIFORM.generate(hasDirection ? inputs.get(0).costs().rows() : 0, 1);
  }

  /** The solution that the latest run found. */
  Optional<Solution> latest() {
    return Optional.ofNullable(latest);
  }

  @Override
  public void prepare() {
    latest = null;
    untimedNanoseconds = 0;
    marginSum = Double.NaN;
  }

  @Override
  public long untimedNanoseconds() {
    return untimedNanoseconds;
  }

  @Override
  public Answer run() {
    if (task == Task.BATCH || task == Task.KEPT_BATCH) {
      return Answer.of(task == Task.BATCH ? batch() : keptBatch());
    }
    double total = 0;
    Solution solution = null;
    for (Input input : inputs) {
      solution = problem(input).solve(options);
      analyze(input, solution);
      total += solution.total();
    }
    latest = solution;
    return new Answer(total, 0, marginSum);
  }

  private Problem problem(Input input) {
    Problem problem = Problems.of(input, source, options);
    return switch (task) {
      case TIE_BREAK -> problem.withTieBreak(Direction.of(secondTable));
      case TIGHTEST_LIMIT -> problem.withTightestLimit(options);
      default -> problem;
    };
  }

  private void analyze(Input input, Solution solution) {
    switch (task) {
      case SOLVE, TIE_BREAK, TIGHTEST_LIMIT -> {}
      case ALL_INTERVALS -> readAll(input, solution.stability());
      case ASSIGNED_INTERVALS -> readAssigned(solution.stability(Cells.ASSIGNED));
      case WITHIN_1 -> readWithin(solution, 0.01);
      case WITHIN_5 -> readWithin(solution, 0.05);
      case RANK_10 -> consume(solution.ranking().limit(10).toList().get(9).total());
      case RANK_200 -> consume(solution.ranking().limit(200).toList().get(199).total());
      case RADIUS -> consume(solution.radius().value());
      case SWEEP -> consume(solution.sweep(Direction.of(secondTable), 0).get(0).to());
      case MARGINS_BY_PAPER, MARGINS_BY_DEFAULT -> marginSum = sumMargins(solution.stability());
      default -> throw new IllegalArgumentException(task + " is no task for Leeway's worker");
    }
  }

  private double batch() {
    List<Outcome<Double>> totals =
        Batch.map(inputs, LeewayWork::plain, best -> readTable(best.stability()), options);
    return totals.stream().mapToDouble(Outcome::get).sum();
  }

  /** With several threads the caller's part, copying in and reading out, is parallel too. */
  private double keptBatch() {
    List<Problem> problems = stream(inputs).map(LeewayWork::plain).toList();
    List<Outcome<Stability>> outcomes = Batch.analyze(problems, Cells.ALL, options);
    return stream(outcomes).mapToDouble(outcome -> readTable(outcome.get())).sum();
  }

  private static Problem plain(Input input) {
    return Problem.minimize(input.costs().table());
  }

  private void readWithin(Solution solution, double share) {
    if (Double.isNaN(within)) {
      long start = System.nanoTime();
      within = marginThatLists(share, solution);
      untimedNanoseconds = System.nanoTime() - start;
    }
    Stability stability = solution.stabilityWithin(within);
    for (int row = 0; row < solution.problem().rows(); row++) {
      for (int column : stability.columns(row)) {
        consume(stability.margin(row, column));
      }
    }
  }

  /** The least margin within which this share of the plan's pairs lie. */
  private static double marginThatLists(double share, Solution solution) {
    int[] rows = solution.pairRows();
    int[] columns = solution.pairColumns();
    int wanted = (int) Math.ceil(share * rows.length);
    for (double most = 1e-5 * solution.total() / rows.length; Double.isFinite(most); most *= 3) {
      Stability stability = solution.stabilityWithin(most);
      double[] margins =
          IntStream.range(0, rows.length)
              .filter(pair -> stability.covers(rows[pair], columns[pair]))
              .mapToDouble(pair -> stability.margin(rows[pair], columns[pair]))
              .sorted()
              .toArray();
      if (margins.length >= wanted) {
        return margins[wanted - 1];
      }
    }
    throw new IllegalStateException("too few pairs have a finite margin");
  }

  private static void readAll(Input input, Stability stability) {
    if (input.costs() instanceof SparseCosts sparse) {
      sparse.forEachPair((row, column, cost) -> consume(stability.margin(row, column)));
    } else {
      readTable(stability);
    }
  }

  private static void readAssigned(Stability stability) {
    Solution solution = stability.solution();
    for (int row = 0; row < solution.problem().rows(); row++) {
      if (solution.columnOf(row) >= 0) {
        consume(stability.margin(row, solution.columnOf(row)));
      }
    }
  }

  /** Reads every margin once, and returns the total. */
  private static double readTable(Stability stability) {
    Problem problem = stability.solution().problem();
    double[] margins = new double[problem.columns()];
    long bits = 0;
    for (int row = 0; row < problem.rows(); row++) {
      stability.copyMargins(row, margins);
      for (double margin : margins) {
        bits ^= Double.doubleToRawLongBits(margin);
      }
    }
    SINK.add(bits);
    return stability.solution().total();
  }

  /** The finite margins added up, for comparison with the baseline's. */
  private static double sumMargins(Stability stability) {
    Problem problem = stability.solution().problem();
    double[] margins = new double[problem.columns()];
    double sum = 0;
    for (int row = 0; row < problem.rows(); row++) {
      stability.copyMargins(row, margins);
      for (double margin : margins) {
        sum += Double.isFinite(margin) ? margin : 0;
      }
    }
    return sum;
  }

  private static void consume(double value) {
    SINK.add(Double.doubleToRawLongBits(value));
  }

  private <T> Stream<T> stream(List<T> items) {
    return options.threads() > 1 ? items.parallelStream() : items.stream();
  }
}
