package dev.leeway.io.write;

import dev.leeway.Cells;
import dev.leeway.Problem;
import dev.leeway.io.result.Content;
import dev.leeway.io.result.Result;
import dev.leeway.io.write.data.CsvResults;
import dev.leeway.io.write.data.JsonResults;
import dev.leeway.io.write.data.NpyMargins;
import dev.leeway.io.write.report.Report;
import dev.leeway.io.write.report.page.HtmlReport;
import dev.leeway.io.write.report.workbook.WorkbookReport;
import dev.leeway.io.write.text.TerminalText;
import dev.leeway.io.write.wording.Conflicts;
import dev.leeway.io.write.wording.Findings;
import dev.leeway.io.write.wording.Phrases;
import dev.leeway.io.write.wording.Visible;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where results go: a stream, or a file that appears whole or not at all. Write one result, or one
 * for each group, then call {@link #finish}. Only {@link #prepare} may run on several threads.
 */
public final class Output implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int NAMES_IN_A_MESSAGE = 10;

  /** A larger group is streamed when its turn comes, so that its text is never held in memory. */
  private static final int MOST_PREPARED_CELLS = 10_000;

  private final String name;
  private final OutputStream out;
  private final @Nullable AtomicFile file;
  private final Format format;
  private final Content content;
  private final boolean onScreen;
  private @Nullable Report report;
  private boolean started;

  private Output(String name, OutputStream target, Format format, Content content) {
    this.name = name;
    this.format = format;
    this.content = content;
    out = new BufferedOutputStream(target, BUFFER_BYTES);
    file = target instanceof AtomicFile atomic ? atomic : null;
    onScreen = format == Format.CSV && file == null && Screen.isTerminal();
  }

  /** Writes to a stream, which stays open. {@code System.out} would hide a closed pipe. */
  public static Output toStream(OutputStream stream, Format format, Content content) {
    return new Output("the output", stream, format, content);
  }

  /**
   * Writes a file in the format of its extension. Nothing is created yet.
   *
   * @param inputs the files that must not be replaced; "-" is standard input
   */
  public static Output toFile(Path file, List<Path> inputs, Content content)
      throws OutputException {
    Format format = Format.ofFile(file);
    try {
      if (format == Format.NPY && (content.kind() != Content.Kind.ANALYZE || content.grouped())) {
        throw new IOException(
            ".npy holds the margins of one problem, so only analyze without --group-by writes it");
      }
      return new Output(file.toString(), AtomicFile.at(file, inputs), format, content);
    } catch (IOException failure) {
      throw cannotWrite(file.toString(), failure);
    }
  }

  /** Why a problem has no plan, safe to print on a terminal. */
  public static String describe(Result.Infeasible result) {
    return new Conflicts(result).describe(NAMES_IN_A_MESSAGE);
  }

  /** With choices, the sentences on who is left out and who got which; safe on a terminal. */
  public static List<String> leftOut(Result result) {
    return result instanceof Result.Optimal optimal
        ? new Findings(optimal, Phrases.forReading(optimal)).choices(NAMES_IN_A_MESSAGE)
        : List.of();
  }

  /** The text on one line, with its control codes spelled out. */
  public static String printable(String text) {
    return Visible.text(text);
  }

  /**
   * Refuses a result that the format cannot hold, before the work of computing it.
   *
   * @param cells the cells that will have intervals; null if none will, or only the small margins
   */
  public void checkFits(Problem problem, @Nullable Cells cells) throws OutputException {
    try {
      if (format == Format.NPY) {
        NpyMargins.checkFits(problem, cells == Cells.ALL);
      } else if (format == Format.XLSX && cells != null) {
        WorkbookReport.checkFits(problem, cells);
      }
    } catch (IOException failure) {
      throw failed(failure);
    }
  }

  /** The same for groups, which are built only for a format that has a limit. */
  public void checkFits(Stream<Problem> groups, @Nullable Cells cells) throws OutputException {
    try {
      if (format == Format.XLSX) {
        WorkbookReport.checkFits(groups.iterator(), cells == Cells.ALL);
      }
    } catch (IOException failure) {
      throw failed(failure);
    }
  }

  /** Writes the only result. CSV and npy have no form for a problem without a plan. */
  public void write(Result result) throws OutputException {
    if (result instanceof Result.Optimal || (format != Format.CSV && format != Format.NPY)) {
      write(new Prepared(null, result, null));
    }
  }

  /** Writes the next group's result. */
  public void write(String group, Result result) throws OutputException {
    write(new Prepared(group, result, null));
  }

  /** Writes a group's result that was prepared earlier. */
  public void write(Prepared prepared) throws OutputException {
    try {
      start(content.fittedTo(prepared.result));
      if (prepared.text != null) {
        prepared.text.writeTo(out);
      } else if (report != null) {
        report.add(prepared.group, prepared.result);
      } else {
        render(out, prepared.group, prepared.result);
      }
    } catch (IOException failure) {
      throw failed(failure);
    } catch (UncheckedIOException failure) {
      throw failed(failure.getCause());
    }
  }

  /** Does as much of the work of writing a group as can be done ahead, on any thread. */
  public Prepared prepare(String group, Result result) {
    boolean small =
        !(result instanceof Result.Optimal optimal)
            || optimal.solution().problem().allowedCells() <= MOST_PREPARED_CELLS;
    if (!small || format == Format.HTML || format == Format.XLSX) {
      return new Prepared(group, result, null);
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      render(text, group, result);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return new Prepared(group, result, text);
  }

  /** Passes on what has been written so far. */
  public void flush() throws OutputException {
    try {
      out.flush();
    } catch (IOException failure) {
      throw failed(failure);
    }
  }

  /** Completes the output. A file appears now, unless there was nothing to write. */
  public void finish() throws OutputException {
    try {
      if (content.grouped()) {
        start(content);
      }
      if (report != null) {
        report.finish();
      }
      out.flush();
      if (file != null && started) {
        file.commit();
      }
    } catch (IOException failure) {
      throw failed(failure);
    } catch (UncheckedIOException failure) {
      throw failed(failure.getCause());
    }
  }

  /** Removes every trace of a file that was not finished. */
  @Override
  public void close() {
    if (report != null) {
      report.close();
    }
    if (file != null) {
      file.close();
    }
  }

  private void start(Content fitted) throws IOException {
    if (started) {
      return;
    }
    started = true;
    if (format == Format.CSV) {
      CsvResults.writeHeading(out, fitted);
    } else if (format == Format.HTML) {
      report = HtmlReport.to(out);
    } else if (format == Format.XLSX) {
      report = WorkbookReport.to(out, content.grouped());
    }
  }

  private void render(OutputStream target, @Nullable String group, Result result)
      throws IOException {
    if (format == Format.TABLE) {
      target.write(TerminalText.of(group, result).getBytes(Screen.charset()));
    } else if (format == Format.JSON) {
      JsonResults.write(target, group, result);
    } else if (format == Format.CSV) {
      CsvResults.write(target, content.fittedTo(result), onScreen, group, result);
    } else if (group == null && result instanceof Result.Analyzed analysis) {
      NpyMargins.write(target, analysis);
    } else {
      throw new IllegalArgumentException("npy holds only the margins of one problem");
    }
  }

  private OutputException failed(@Nullable IOException failure) {
    if (file == null && failure != null && ClosedPipeException.isBehind(failure)) {
      return new ClosedPipeException(failure);
    }
    return cannotWrite(name, failure);
  }

  private static OutputException cannotWrite(String name, @Nullable IOException failure) {
    String reason = failure == null ? null : failure.getMessage();
    if (failure instanceof AccessDeniedException) {
      reason = "permission denied, or another program has it open";
    } else if (failure instanceof FileSystemException system) {
      // The full message would name the draft.
      reason = system.getReason();
    }
    return new OutputException(
        "cannot write " + name + (reason == null ? "" : ": " + reason), failure);
  }

  /** A group's result, ready to be written in its turn. */
  public static final class Prepared {
    private final @Nullable String group;
    private final Result result;
    private final @Nullable ByteArrayOutputStream text;

    private Prepared(@Nullable String group, Result result, @Nullable ByteArrayOutputStream text) {
      this.group = group;
      this.result = result;
      this.text = text;
    }
  }
}
