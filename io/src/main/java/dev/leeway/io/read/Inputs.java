package dev.leeway.io.read;

import dev.leeway.io.Groups;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.file.TableFile;
import dev.leeway.io.read.numeric.MatrixFormats;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.source.Limits;
import dev.leeway.io.read.source.Source;
import java.util.Optional;

/**
 * Reads any input that the command takes. A file's kind is told from its content, and {@code -} is
 * standard input. Every fault is an {@link InputException}.
 */
public final class Inputs {
  private Inputs() {}

  public static LabelledProblem read(String file, ReadOptions options) {
    try (Source source = Source.open(file)) {
      return read(source, options);
    }
  }

  /** Reads a matrix or a list of pairs. */
  public static LabelledProblem read(Source source, ReadOptions options) {
    try {
      Optional<LabelledProblem> known = MatrixFormats.read(source, options);
      if (known.isPresent()) {
        return known.get();
      }
      try (Tables tables = new Tables(source, options)) {
        return tables.readProblem();
      }
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory(source.name(), e);
    }
  }

  public static Groups readGroups(String file, String groupHeading, ReadOptions options) {
    try (Source source = Source.open(file)) {
      return readGroups(source, groupHeading, options);
    }
  }

  /** Reads a list of pairs as one problem for each value under a heading. */
  public static Groups readGroups(Source source, String groupHeading, ReadOptions options) {
    TableFile.requireTable(source, options, "--group-by needs a list of pairs with headings");
    try (Tables tables = new Tables(source, options)) {
      return tables.readGroups(groupHeading);
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory(source.name(), e);
    }
  }
}
