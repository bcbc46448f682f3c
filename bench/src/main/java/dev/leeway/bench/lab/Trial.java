package dev.leeway.bench.lab;

import dev.leeway.bench.instances.PointFamily;
import dev.leeway.bench.instances.SparseFamily;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Task;
import java.util.Map;
import java.util.Optional;

/** One thing to time. */
public record Trial(Setup setup, Task task, Instance instance) {
  /** These stall on some inputs, where another peer is the one to beat. */
  private static final Map<Task, Integer> SHORT_LIMITS =
      Map.of(Task.LAP, 6, Task.LEMON, 15, Task.POT, 15);

  private static final int PEER_LIMIT = 60;

  /** In the usual setup for the task. */
  public static Trial of(Task task, Instance instance) {
    return new Trial(
        Setup.MAIN.withLimit(SHORT_LIMITS.getOrDefault(task, PEER_LIMIT)), task, instance);
  }

  /** The form of the file that the Python worker needs; empty for a task that runs in Java. */
  Optional<String> form() {
    return Optional.ofNullable(
        switch (task) {
          case LEMON -> "network";
          case POT -> "transport";
          case LAP, PYTHON_SOLVE, PYTHON_MARGINS -> "table";
          case SCIPY ->
              instance.family() instanceof SparseFamily
                  ? "pairs"
                  : instance.family() instanceof PointFamily ? "points" : "table";
          default -> null;
        });
  }

  boolean isJavaPeer() {
    return task == Task.OR_TOOLS || task == Task.JGRAPHT;
  }

  @Override
  public String toString() {
    return task + " " + instance + (isJavaPeer() || form().isPresent() ? "" : " (" + setup + ")");
  }
}
