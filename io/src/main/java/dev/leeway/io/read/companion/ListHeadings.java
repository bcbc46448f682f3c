package dev.leeway.io.read.companion;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.read.file.TableFile;
import dev.leeway.io.read.numeric.MatrixFormats;
import dev.leeway.io.read.option.PairHeadings;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.Records;
import dev.leeway.io.read.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The headings of a list that accompanies the input, and names rows and columns as that does. */
final class ListHeadings {
  private static final int LINES_SEARCHED = 50;

  private ListHeadings() {}

  /** The line that has the headings of row and column; empty if the file is no such list. */
  static List<String> find(Source source, ReadOptions options) {
    ReadOptions own = options.forCompanion();
    if (MatrixFormats.describe(source, own).isPresent()) {
      return List.of();
    }
    try (TableFile file = TableFile.beside(source, own, "", new ArrayList<>())) {
      Records records = file.firstSheet("table");
      for (int line = 0; line < LINES_SEARCHED && records.next(); line++) {
        List<String> headings = texts(records.fields());
        if (names(headings, options) != null) {
          return headings;
        }
      }
    }
    return List.of();
  }

  /** The input's headings or else the standard ones, if these have their row and column. */
  static @Nullable PairHeadings names(List<String> headings, ReadOptions options) {
    for (PairHeadings names :
        List.of(
            Objects.requireNonNullElse(options.pairs(), PairHeadings.STANDARD),
            PairHeadings.STANDARD)) {
      if (has(headings, names.row()) && has(headings, names.column())) {
        return names;
      }
    }
    return null;
  }

  /** The numbers stand under the only other heading, or else under that of the input's costs. */
  static PairHeadings pairs(
      String file, List<String> headings, ReadOptions options, @Nullable String groupBy) {
    PairHeadings names = Objects.requireNonNull(names(headings, options));
    List<String> known = List.of("", names.row(), names.column(), groupBy == null ? "" : groupBy);
    List<String> others = headings.stream().filter(heading -> !has(known, heading)).toList();
    if (others.size() == 1) {
      return new PairHeadings(names.row(), names.column(), others.get(0));
    }
    if (!has(others, names.cost())) {
      throw InputException.in(
          file,
          "beside %s and %s this list needs one column of numbers, or one headed %s"
              .formatted(quote(names.row()), quote(names.column()), quote(names.cost())));
    }
    return names;
  }

  static List<String> texts(Fields fields) {
    return IntStream.range(0, fields.size()).mapToObj(fields::text).toList();
  }

  static boolean has(List<String> headings, String name) {
    return indexOf(headings, name) >= 0;
  }

  static int indexOf(List<String> headings, String name) {
    return headings.stream().map(LabelFinder::fold).toList().indexOf(LabelFinder.fold(name));
  }
}
