package dev.leeway.cli;

import dev.leeway.Method;
import dev.leeway.Options;
import dev.leeway.io.InputException;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.write.Format;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked for, checked as far as it can be before any file is read.
 *
 * @param inputs every file that may be read, which an output must not replace
 */
record Request(
    String file,
    List<Path> inputs,
    ReadOptions reading,
    @Nullable String groupBy,
    Conditions conditions,
    Question question,
    boolean radius,
    Options solving,
    Format format,
    boolean listUnassigned,
    @Nullable Path output) {

  private static final String STANDARD_INPUT = "-";

  /** More threads than this only cost memory, so a larger number is taken as this. */
  private static final int MOST_THREADS = 1024;

  Request {
    if (question instanceof Question.WhatIf && groupBy != null) {
      throw new InputException("whatif changes one problem, so it does not take --group-by");
    }
    if (conditions.then() != null
        && conditions.keep() != null
        && !(question instanceof Question.Sweep)) {
      throw new InputException(
          "--then and --keep each settle the ties; give one, or weigh the changes with sweep --keep");
    }
  }

  static Request of(Command command, Arguments arguments) {
    int cores = Runtime.getRuntime().availableProcessors();
    int threads = Math.min(arguments.count(Flag.THREADS, 1, cores), MOST_THREADS);
    Method method = arguments.choice(Flag.METHOD, Method.AUTO);
    String output = arguments.text(Flag.OUTPUT);
    return new Request(
        arguments.file(),
        inputsOf(arguments),
        arguments.readOptions(threads),
        arguments.text(Flag.GROUP_BY),
        Conditions.of(arguments),
        Question.of(command, arguments),
        arguments.isOn(Flag.RADIUS),
        Options.defaults().withThreads(threads).withMethod(method),
        arguments.choice(Flag.FORMAT, Format.TABLE),
        arguments.isOn(Flag.LIST_UNASSIGNED),
        output == null ? null : Path.of(output));
  }

  private static List<Path> inputsOf(Arguments arguments) {
    List<Path> inputs = new ArrayList<>(List.of(Path.of(arguments.file())));
    String reader = arguments.file().equals(STANDARD_INPUT) ? "FILE" : null;
    for (Flag flag : Flag.INPUTS) {
      String file = arguments.text(flag);
      if (STANDARD_INPUT.equals(file)) {
        if (reader != null) {
          throw new InputException(
              reader + " and " + flag.typed() + " cannot both be standard input");
        }
        reader = flag.typed();
      }
      if (file != null && (STANDARD_INPUT.equals(file) || Files.exists(Path.of(file)))) {
        inputs.add(Path.of(file));
      }
    }
    return List.copyOf(inputs);
  }

  boolean readsStandardInput() {
    return inputs.contains(Path.of(STANDARD_INPUT));
  }

  /** A file's name in results, without its folders. */
  static String nameOf(String file) {
    Path name = Path.of(file).getFileName();
    return file.equals(STANDARD_INPUT) ? "standard input" : name == null ? file : name.toString();
  }
}
