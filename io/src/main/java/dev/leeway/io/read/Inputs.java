package dev.leeway.io.read;

import dev.leeway.io.Groups;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.capacity.BoundedLines;
import dev.leeway.io.read.capacity.CapacityText;
import dev.leeway.io.read.capacity.Unlisted;
import dev.leeway.io.read.file.TableFile;
import dev.leeway.io.read.layout.Tables;
import dev.leeway.io.read.layout.points.PointReader;
import dev.leeway.io.read.layout.sheet.Job;
import dev.leeway.io.read.numeric.MatrixFormats;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.source.Limits;
import dev.leeway.io.read.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  /** Reads a matrix, pairs, choices or points, with the capacities that it or the options give. */
  public static LabelledProblem read(Source source, ReadOptions options) {
    requireOneLayout(options, false);
    try {
      Job job = Job.of(options, null);
      String to = options.to();
      if (to != null) {
        try (Source columns = Source.open(to)) {
          return PointReader.read(source, columns, job);
        }
      }
      Optional<LabelledProblem> known = MatrixFormats.read(source, options);
      if (known.isPresent()) {
        return withCapacities(source, known.get(), job);
      }
      try (Tables tables = new Tables(source, job)) {
        return tables.readProblem();
      }
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory(source.name(), e);
    }
  }

  private static LabelledProblem withCapacities(Source source, LabelledProblem read, Job job) {
    job.notes().addAll(read.notes());
    BoundedLines rows =
        job.capacities().rows().of(BoundedLines.plain(read.rows()), Unlisted.REFUSED);
    BoundedLines columns =
        job.capacities().columns().of(BoundedLines.plain(read.columns()), Unlisted.REFUSED);
    return job.capacities()
        .join(source.name(), read.problem(), rows, columns, read.reading(), job.notes());
  }

  /** The further files that reading with these options opens. */
  public static List<String> companionFiles(ReadOptions options) {
    List<String> files = new ArrayList<>();
    for (String given : Arrays.asList(options.rowCapacity(), options.columnCapacity())) {
      if (given != null && CapacityText.namesFile(given)) {
        files.add(given);
      }
    }
    Optional.ofNullable(options.to()).ifPresent(files::add);
    return files;
  }

  private static void requireOneLayout(ReadOptions options, boolean grouped) {
    List<String> layouts = new ArrayList<>();
    if (options.pairs() != null || grouped) {
      layouts.add(grouped ? "--group-by is for a list of pairs" : "--pairs is for a list of pairs");
    }
    if (options.choices() != null) {
      layouts.add("--choices is for ranked choices");
    }
    if (options.to() != null) {
      layouts.add("--to is for points");
    } else if (options.metric() != null || options.coordinates() != null) {
      throw new InputException(
          (options.metric() != null ? "--metric" : "--coordinates")
              + " is for points; name the second list of them with --to");
    }
    if (layouts.size() > 1) {
      throw new InputException(String.join(" and ", layouts) + "; give only one of them");
    }
  }

  public static Groups readGroups(String file, String groupHeading, ReadOptions options) {
    try (Source source = Source.open(file)) {
      return readGroups(source, groupHeading, options);
    }
  }

  /** Reads a list of pairs as one problem for each value under a heading. */
  public static Groups readGroups(Source source, String groupHeading, ReadOptions options) {
    requireOneLayout(options, true);
    TableFile.requireTable(source, options, "--group-by needs a list of pairs with headings");
    try (Tables tables = new Tables(source, Job.of(options, groupHeading))) {
      return tables.readGroups();
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory(source.name(), e);
    }
  }
}
