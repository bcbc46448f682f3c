package dev.leeway.cli;

import dev.leeway.Progress;
import dev.leeway.io.write.Output;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Everything that goes to standard error: notes, errors and, on a terminal, progress. */
final class Messages implements Progress {
  static final long UNKNOWN_TOTAL = -1;

  /** Which of the standard streams are a terminal. */
  enum Terminal {
    NONE,
    ERRORS,
    BOTH;

    /** As the Unix launcher tells; without it, Java only knows whether it has a console. */
    @SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 claim a console in a pipe.
    static Terminal detect() {
      return switch (System.getProperty("leeway.terminal", "")) {
        case "none" -> NONE;
        case "errors" -> ERRORS;
        case "both" -> BOTH;
        default -> System.console() == null ? NONE : BOTH;
      };
    }
  }

  private final PrintStream errors;
  private final Terminal terminal;
  private final @Nullable ProgressLine progress;

  Messages(PrintStream errors, Terminal terminal) {
    this.errors = errors;
    this.terminal = terminal;
    this.progress = terminal == Terminal.NONE ? null : new ProgressLine(errors);
  }

  /** Messages that nobody sees. */
  static Messages none() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    return new Messages(new PrintStream(nowhere, false, StandardCharsets.UTF_8), Terminal.NONE);
  }

  void note(String text) {
    print("Note: " + Output.printable(text));
  }

  void error(String text) {
    print("leeway: " + String.join("\n", text.lines().map(Output::printable).toList()));
  }

  /** Prints text of the program's own, which needs no escaping. */
  void print(String text) {
    hideProgress();
    errors.println(text);
  }

  boolean reachesTerminal() {
    return terminal != Terminal.NONE;
  }

  /** Whether a progress bar and standard output would write over each other. */
  boolean sharesTerminal() {
    return terminal == Terminal.BOTH;
  }

  @Override
  public void report(String stage, long done, long total) {
    if (progress != null) {
      progress.show(stage, done, total);
    }
  }

  /** Takes the bar away until the next report. */
  void hideProgress() {
    if (progress != null) {
      progress.hide();
    }
  }
}
