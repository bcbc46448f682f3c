package dev.leeway.cli;

import dev.leeway.Cells;
import dev.leeway.Method;
import dev.leeway.Options;
import dev.leeway.io.InputException;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.write.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What the user asked for, checked as far as it can be before any file is read. */
record Request(
    String file,
    ReadOptions reading,
    @Nullable String groupBy,
    OptionalDouble unassignedCost,
    double unassignedCostError,
    boolean partial,
    Question question,
    boolean radius,
    Options solving,
    Format format,
    @Nullable Path output) {

  private static final String STANDARD_INPUT = "-";

  /** More threads than this only cost memory, so a larger number is taken as this. */
  private static final int MOST_THREADS = 1024;

  /** A command with the options that are its own. */
  sealed interface Question {}

  record Solve() implements Question {}

  record Analyze(Cells cells) implements Question {}

  record Explain(String row, String column) implements Question {}

  record WhatIf(String changes) implements Question {}

  record Rank(int plans) implements Question {}

  Request {
    if (partial && unassignedCost.isPresent()) {
      throw new InputException("--partial and --unassigned-cost exclude each other; give one");
    }
    if (question instanceof WhatIf whatIf) {
      if (groupBy != null) {
        throw new InputException("whatif changes one problem, so it does not take --group-by");
      }
      if (whatIf.changes().equals(STANDARD_INPUT) && file.equals(STANDARD_INPUT)) {
        throw new InputException("FILE and --changes cannot both be standard input");
      }
    }
  }

  static Request of(Command command, Arguments arguments) {
    int cores = Runtime.getRuntime().availableProcessors();
    int threads = Math.min(arguments.count(Flag.THREADS, cores), MOST_THREADS);
    Method method = arguments.choice(Flag.METHOD, Method.AUTO);
    String output = arguments.text(Flag.OUTPUT);
    return new Request(
        arguments.file(),
        arguments.readOptions(threads),
        arguments.text(Flag.GROUP_BY),
        arguments.number(Flag.UNASSIGNED_COST),
        arguments.roundingOf(Flag.UNASSIGNED_COST),
        arguments.isOn(Flag.PARTIAL),
        questionOf(command, arguments),
        arguments.isOn(Flag.RADIUS),
        Options.defaults().withThreads(threads).withMethod(method),
        arguments.choice(Flag.FORMAT, Format.TABLE),
        output == null ? null : Path.of(output));
  }

  boolean readsStandardInput() {
    return file.equals(STANDARD_INPUT);
  }

  /** The input's name in results, without its folders. */
  String name() {
    Path name = Path.of(file).getFileName();
    return readsStandardInput() ? "standard input" : name == null ? file : name.toString();
  }

  /** The files that an output must not replace. */
  List<Path> inputs() {
    List<Path> inputs = new ArrayList<>();
    inputs.add(Path.of(file));
    if (question instanceof WhatIf whatIf) {
      inputs.add(Path.of(whatIf.changes()));
    }
    return inputs;
  }

  private static Question questionOf(Command command, Arguments arguments) {
    Cells cells = arguments.choice(Flag.CELLS, Cells.ALL);
    return switch (command) {
      case SOLVE -> new Solve();
      case ANALYZE -> new Analyze(cells);
      case EXPLAIN -> new Explain(arguments.required(Flag.ROW), arguments.required(Flag.COLUMN));
      case WHATIF -> new WhatIf(arguments.required(Flag.CHANGES));
      case RANK -> new Rank(arguments.count(Flag.PLANS, 1));
    };
  }
}
