package dev.leeway.cli;

import dev.leeway.Cells;
import dev.leeway.io.Group;
import dev.leeway.io.Groups;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Reading;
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
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One request, from its input to its output. */
final class Run {
  private static final int MOST_GROUP_NOTES = 10;

  private final Request request;
  private final Messages messages;
  private final Output output;
  private final Format format;
  private long groupNotes;

  private Run(Request request, Messages messages, Output output, Format format) {
    this.format = format;
    this.request = request;
    this.messages = messages;
    this.output = output;
  }

  /** Opens the output first, so that a bad {@code -o} is refused before any long work. */
  static ExitStatus execute(Command command, Request request, OutputStream out, Messages messages)
      throws OutputException {
    String groupBy = request.groupBy();
    Path file = request.output();
    Content content =
        new Content(
            Content.Kind.valueOf(command.name()),
            groupBy != null,
            Boolean.TRUE.equals(request.reading().amounts()),
            request.listUnassigned());
    try (Output output =
        file == null
            ? Output.toStream(out, request.format(), content)
            : Output.toFile(file, request.inputs(), content)) {
      Run run =
          new Run(request, messages, output, file == null ? request.format() : Format.ofFile(file));
      run.noteIdleOptions();
      if (!request.readsStandardInput()) {
        messages.report("reading", 0, Messages.UNKNOWN_TOTAL);
      }
      ExitStatus status = groupBy == null ? run.one() : run.many(groupBy);
      output.finish();
      return status;
    }
  }

  private void noteIdleOptions() {
    if (request.output() != null
        && request.format() != Format.TABLE
        && request.format() != format) {
      messages.note("--format has no effect here: the extension of -o decides.");
    }
    if (request.listUnassigned() && format != Format.CSV) {
      messages.note("--list-unassigned has no effect here: it is for CSV.");
    }
  }

  private ExitStatus one() throws OutputException {
    LabelledProblem read = Inputs.read(request.file(), request.reading());
    sayWhatWasRead(read);
    read.notes().forEach(messages::note);
    Poser poser = new Poser(request, messages);
    Poser.Posed posed = poser.pose(read, null);
    LabelledProblem input = posed.subject().input();
    input.notes().stream().skip(read.notes().size()).forEach(messages::note);
    output.checkFits(input.problem(), listedCells());
    messages.report("solving", 0, Messages.UNKNOWN_TOTAL);
    Result result =
        new Answers(request, poser, request.solving().threads(), messages).answer(posed);
    ExitStatus status = judge("", result);
    if (format == Format.CSV) {
      Output.leftOut(result).forEach(messages::note);
    }
    reportWriting("writing", 0, Messages.UNKNOWN_TOTAL);
    output.write(result);
    return status;
  }

  /** Only CSV and npy have no place for this. A script that gives plain costs hears nothing. */
  private void sayWhatWasRead(LabelledProblem read) {
    Reading reading = read.reading();
    boolean plain =
        reading.ranks() == null && reading.points() == null && !read.problem().hasCapacities();
    if ((format == Format.CSV || format == Format.NPY) && (!plain || messages.reachesTerminal())) {
      messages.note(reading.summary());
    }
  }

  /** The cells that will have intervals; null if none will, or only the work will tell. */
  private @Nullable Cells listedCells() {
    return request.question() instanceof Question.Analyze analyze
            && analyze.within().isEmpty()
            && !request.conditions().tightest()
        ? analyze.cells()
        : null;
  }

  private ExitStatus many(String heading) throws OutputException {
    Groups input = Inputs.readGroups(request.file(), heading, request.reading());
    input.notes().forEach(messages::note);
    Poser poser = new Poser(request, messages);
    requireRulesToApply(input);
    output.checkFits(
        sound(input, group -> poser.pose(group.read(), group.name()).subject().input().problem()),
        listedCells());
    ExitStatus status = ExitStatus.SOLVED;
    int total = input.groups().size();
    int done = 0;
    int failed = 0;
    reportWriting("groups", done, total);
    try (GroupSolver solver = new GroupSolver(request, poser, input.groups(), output)) {
      while (solver.hasNext()) {
        List<GroupSolver.Solved> chunk = solver.next();
        for (GroupSolver.Solved group : chunk) {
          group.notes().forEach(note -> noteOfGroup(group.name(), note));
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
    if (groupNotes > MOST_GROUP_NOTES) {
      messages.note(
          "Left out " + Problems.count(groupNotes - MOST_GROUP_NOTES, "more note") + " on groups.");
    }
    if (failed > 0) {
      messages.error("no plan for " + failed + " of " + Problems.count(total, "group"));
    }
    return status;
  }

  /** A rule whose cell is in no group is a slip of the pen. */
  private void requireRulesToApply(Groups input) {
    for (Conditions.NamedCell cell : request.conditions().cells()) {
      if (sound(input, Group::read).noneMatch(cell::isIn)) {
        throw new InputException(
            "%s: no group has both the row %s and the column %s"
                .formatted(
                    cell.rule().typed(),
                    InputException.quote(cell.row()),
                    InputException.quote(cell.column())));
      }
    }
  }

  /** Something of each group, made on demand. Bad groups are left out, and told in their turn. */
  private static <T> Stream<T> sound(Groups input, Function<Group, T> maker) {
    return input.groups().stream()
        .flatMap(
            group -> {
              try {
                return Stream.of(maker.apply(group));
              } catch (InputException bad) {
                return Stream.empty();
              }
            });
  }

  private void noteOfGroup(String group, String note) {
    if (++groupNotes <= MOST_GROUP_NOTES) {
      messages.note("In group " + InputException.quote(group) + ", " + note);
    }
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
