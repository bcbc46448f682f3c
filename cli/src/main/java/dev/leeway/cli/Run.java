package dev.leeway.cli;

import dev.leeway.io.Groups;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.Inputs;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.result.Content;
import dev.leeway.io.result.Result;
import dev.leeway.io.write.Format;
import dev.leeway.io.write.Output;
import dev.leeway.io.write.OutputException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** One request, from its input to its output. */
final class Run {
  private final Request request;
  private final Messages messages;
  private final Output output;

  private Run(Request request, Messages messages, Output output) {
    this.request = request;
    this.messages = messages;
    this.output = output;
  }

  /** Opens the output first, so that a bad {@code -o} is refused before any long work. */
  static ExitStatus execute(Command command, Request request, OutputStream out, Messages messages)
      throws OutputException {
    String groupBy = request.groupBy();
    Path file = request.output();
    Content content = new Content(Content.Kind.valueOf(command.name()), groupBy != null);
    try (Output output =
        file == null
            ? Output.toStream(out, request.format(), content)
            : Output.toFile(file, request.inputs(), content)) {
      if (file != null && request.format() != Format.TABLE) {
        noteIdleFormat(request.format(), file, messages);
      }
      if (!request.readsStandardInput()) {
        messages.report("reading", 0, Messages.UNKNOWN_TOTAL);
      }
      Run run = new Run(request, messages, output);
      ExitStatus status = groupBy == null ? run.one() : run.many(groupBy);
      output.finish();
      return status;
    }
  }

  private static void noteIdleFormat(Format asked, Path file, Messages messages)
      throws OutputException {
    if (Format.ofFile(file) != asked) {
      messages.note("--format has no effect here: the extension of -o decides.");
    }
  }

  private ExitStatus one() throws OutputException {
    LabelledProblem input = Inputs.read(request.file(), request.reading());
    input.notes().forEach(messages::note);
    output.checkFits(
        input.problem(),
        request.question() instanceof Request.Analyze analyze ? analyze.cells() : null);
    messages.report("solving", 0, Messages.UNKNOWN_TOTAL);
    int threads = request.solving().threads();
    Result result = new Answers(request, threads, messages).answer(input);
    ExitStatus status = judge("", result);
    reportWriting("writing", 0, Messages.UNKNOWN_TOTAL);
    output.write(result);
    return status;
  }

  private ExitStatus many(String heading) throws OutputException {
    Groups input = Inputs.readGroups(request.file(), heading, request.reading());
    input.notes().forEach(messages::note);
    ExitStatus status = ExitStatus.SOLVED;
    int total = input.groups().size();
    int done = 0;
    int failed = 0;
    reportWriting("groups", done, total);
    try (GroupSolver solver = new GroupSolver(request, input.groups(), output)) {
      while (solver.hasNext()) {
        List<GroupSolver.Solved> chunk = solver.next();
        for (GroupSolver.Solved group : chunk) {
          ExitStatus own = judge(group.name(), group.result());
          status = status.worse(own);
          failed += own == ExitStatus.SOLVED ? 0 : 1;
          output.write(group.text());
        }
        output.flush();
        done += chunk.size();
        reportWriting("groups", done, total);
      }
    }
    if (failed > 0) {
      messages.error("no plan for " + failed + " of " + Problems.count(total, "group"));
    }
    return status;
  }

  /** The status of a result. A failure is also told, unless the terminal table shows it. */
  private ExitStatus judge(String group, Result result) {
    if (result instanceof Result.Infeasible infeasible) {
      tell(group, Output.describe(infeasible));
      return ExitStatus.INFEASIBLE;
    }
    if (result instanceof Result.Failed failed) {
      tell(group, failed.message());
      return ExitStatus.BAD_INPUT;
    }
    return ExitStatus.SOLVED;
  }

  private void tell(String group, String failure) {
    boolean seenAnyway =
        messages.sharesTerminal() && request.output() == null && request.format() == Format.TABLE;
    if (!seenAnyway) {
      boolean grouped = request.groupBy() != null;
      messages.error(grouped ? "group " + InputException.quote(group) + ": " + failure : failure);
    }
  }

  /** Progress while results are written, unless they go to the bar's own terminal. */
  private void reportWriting(String stage, long done, long total) {
    if (request.output() == null && messages.sharesTerminal()) {
      messages.hideProgress();
    } else {
      messages.report(stage, done, total);
    }
  }
}
