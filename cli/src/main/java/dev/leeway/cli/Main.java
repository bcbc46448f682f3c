package dev.leeway.cli;

import dev.leeway.Options;
import dev.leeway.io.write.OutputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** The entry point of the {@code leeway} command. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) throws IOException {
    String examples = System.getProperty("leeway.rehearse");
    if (examples != null) {
      Rehearsal.perform(examples);
      return;
    }
    // System.out would hide a closed pipe or a full disk.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    PrintStream errors =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    Messages messages = new Messages(errors, Messages.Terminal.detect());
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) -> System.exit(Faults.report(fault, messages).code()));
    if (messages.reachesTerminal()) {
      // After Ctrl-C, the prompt should not land on the progress bar.
      Runtime.getRuntime().addShutdownHook(new Thread(messages::hideProgress));
    }
    Launch.loadVectorModuleLater();
    System.exit(run(args, out, messages).code());
  }

  static ExitStatus run(String[] args, OutputStream out, Messages messages) {
    try {
      return dispatch(args, out, messages);
    } catch (OutputException | RuntimeException | Error fault) {
      return Faults.report(fault, messages);
    } finally {
      messages.hideProgress();
    }
  }

  private static ExitStatus dispatch(String[] args, OutputStream out, Messages messages)
      throws OutputException {
    Command command = args.length == 0 ? null : Command.named(args[0]);
    CommandLine parser = command == null ? Grammar.whole() : Grammar.of(command);
    ParseResult parsed =
        parser.parseArgs(Arrays.copyOfRange(args, command == null ? 0 : 1, args.length));
    if (parsed.isUsageHelpRequested()) {
      CommandLine topic = parsed.asCommandLineList().get(parsed.hasSubcommand() ? 1 : 0);
      return print(Grammar.helpOf(topic), out);
    }
    if (parsed.isVersionHelpRequested()) {
      return print(version(), out);
    }
    if (command == null) {
      messages.print(Grammar.helpOf(parser).stripTrailing());
      return ExitStatus.BAD_INPUT;
    }
    Arguments arguments = new Arguments(parsed);
    Request request = Request.of(command, arguments);
    if (command != Command.ANALYZE && arguments.has(Flag.WITHIN)) {
      messages.note("--within has no effect here: only analyze lists margins.");
    }
    Launch.requireStandardInput(request.inputs());
    return Run.execute(command, request, out, messages);
  }

  private static String version() {
    Launch.loadVectorModule();
    return String.format(
        "leeway %s%nJava %s%nkernels: %s%n",
        Main.class.getPackage().getImplementationVersion(),
        Runtime.version(),
        Options.describeKernels());
  }

  private static ExitStatus print(String text, OutputStream out) {
    new PrintStream(out, true, StandardCharsets.UTF_8).print(text);
    return ExitStatus.SOLVED;
  }
}
