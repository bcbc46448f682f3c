package dev.leeway.cli;

import dev.leeway.io.Group;
import dev.leeway.io.InputException;
import dev.leeway.io.result.Result;
import dev.leeway.io.write.Output;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Solves groups on several threads and hands them over in order, a chunk at a time. It works only a
 * few chunks ahead of its caller, so results do not pile up behind a slow reader.
 */
final class GroupSolver implements AutoCloseable {
  /** Enough work to hide the hand-over between threads, and little enough to write soon. */
  private static final int PAIRS_PER_CHUNK = 20_000;

  private static final int GROUPS_PER_CHUNK = 256;
  private static final int CHUNKS_AHEAD_PER_THREAD = 2;

  record Solved(String name, Result result, List<String> notes, Output.Prepared text) {}

  private final List<Group> groups;
  private final Output output;
  private final Poser poser;
  private final int workers;
  private final Answers answers;
  private final ExecutorService pool;
  private final Queue<CompletableFuture<List<Solved>>> pending = new ArrayDeque<>();
  private int submitted;

  GroupSolver(Request request, Poser poser, List<Group> groups, Output output) {
    int threads = request.solving().threads();
    this.groups = groups;
    this.output = output;
    this.poser = poser;
    this.workers = Math.max(1, Math.min(threads, groups.size()));
    // With fewer groups than threads, the spare threads work inside each group.
    this.answers = new Answers(request, poser, threads / workers, Messages.none());
    this.pool = Executors.newFixedThreadPool(workers);
  }

  boolean hasNext() {
    return submitted < groups.size() || !pending.isEmpty();
  }

  /** Waits for the next chunk. */
  List<Solved> next() {
    if (workers == 1) {
      return solve(takeChunk());
    }
    while (submitted < groups.size() && pending.size() < workers * CHUNKS_AHEAD_PER_THREAD) {
      List<Group> chunk = takeChunk();
      pending.add(CompletableFuture.supplyAsync(() -> solve(chunk), pool));
    }
    return pending.remove().join();
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }

  private List<Group> takeChunk() {
    int first = submitted;
    int end = first + Math.min(GROUPS_PER_CHUNK, groups.size() - first);
    for (long pairs = 0; submitted < end && pairs < PAIRS_PER_CHUNK; submitted++) {
      pairs += groups.get(submitted).pairs();
    }
    return groups.subList(first, submitted);
  }

  private List<Solved> solve(List<Group> chunk) {
    List<Solved> solved = new ArrayList<>(chunk.size());
    for (Group group : chunk) {
      List<String> notes = new ArrayList<>();
      Result result = solve(group, notes);
      solved.add(new Solved(group.name(), result, notes, output.prepare(group.name(), result)));
    }
    return solved;
  }

  private Result solve(Group group, List<String> notes) {
    try {
      Poser.Posed posed = poser.pose(group.read(), group.name());
      notes.addAll(posed.subject().input().notes());
      return answers.answer(posed);
    } catch (InputException bad) {
      return new Result.Failed(String.valueOf(bad.getMessage()));
    }
  }
}
