package dev.leeway.io.read.numeric;

import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Nouns;
import dev.leeway.io.Reading;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.source.Source;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Recognises and reads the formats of this package. */
public final class MatrixFormats {
  private static final int HEAD_BYTES = 1 << 16;

  private enum Format {
    NPY("a NumPy file"),
    MATRIX_MARKET("a Matrix Market file"),
    DIMACS("a DIMACS file"),
    OR_LIBRARY("an OR-Library file");

    private final String description;

    Format(String description) {
      this.description = description;
    }
  }

  private MatrixFormats() {}

  /** The problem in the source; empty, with nothing consumed, if it has none of these formats. */
  public static Optional<LabelledProblem> read(Source source, ReadOptions options) {
    Format format = detect(source, options);
    if (format == null) {
      return Optional.empty();
    }
    String unusable = unusableOption(format, options);
    if (unusable != null) {
      throw InputException.in(source.name(), unusable + " does not apply to " + format.description);
    }
    LabelledProblem read =
        switch (format) {
          case NPY -> new NpyReader(source, options).read();
          case MATRIX_MARKET -> new MatrixMarketReader(source, options).read();
          case DIMACS -> new DimacsReader(source, options).read();
          case OR_LIBRARY -> new OrLibraryReader(source, options).read();
        };
    Reading reading = Reading.of(format.description, Nouns.NONE, read.problem());
    return Optional.of(
        new LabelledProblem(read.problem(), read.rows(), read.columns(), read.notes(), reading));
  }

  /** The numbers of a NumPy file as they are, a vector as one column; empty for any other file. */
  public static Optional<double[][]> readArray(Source source, ReadOptions options) {
    boolean npy = NpyHeader.hasMagic(source) || source.extension().equals("npy");
    return npy ? Optional.of(new NpyReader(source, options, true).readArray()) : Optional.empty();
  }

  /** What the source is, such as "a NumPy file", if it has one of these formats. */
  public static Optional<String> describe(Source source, ReadOptions options) {
    Format format = detect(source, options);
    return format == null ? Optional.empty() : Optional.of(format.description);
  }

  private static @Nullable Format detect(Source source, ReadOptions options) {
    if (NpyHeader.hasMagic(source)) {
      return Format.NPY;
    }
    byte[] head = source.peek(HEAD_BYTES);
    boolean isWholeFile = head.length < HEAD_BYTES;
    Tokens first = fieldsOf(source, head);
    if (!first.nextLine() && isWholeFile) {
      return null;
    }
    if (MatrixMarketReader.isBanner(first.text())) {
      return Format.MATRIX_MARKET;
    }
    if (DimacsReader.recognises(fieldsOf(source, head), isWholeFile)) {
      return Format.DIMACS;
    }
    // A name that the content belies still picks the reader that can say what is wrong.
    return switch (source.extension()) {
      case "npy" -> Format.NPY;
      case "mtx" -> Format.MATRIX_MARKET;
      case "asn" -> Format.DIMACS;
      case "npz" ->
          throw InputException.in(
              source.name(), "an .npz archive is not read; write the one array with numpy.save");
      case "csv", "tsv" -> null;
      default ->
          unusableOption(Format.OR_LIBRARY, options) == null
                  && OrLibraryReader.recognises(
                      fieldsOf(source, head), isWholeFile, source, options)
              ? Format.OR_LIBRARY
              : null;
    };
  }

  private static Tokens fieldsOf(Source source, byte[] head) {
    return new Tokens(Source.of(source.name(), head));
  }

  /** An option for tables that was given and that the format could only ignore. */
  private static @Nullable String unusableOption(Format format, ReadOptions options) {
    if (options.sheet() != null) {
      return "--sheet";
    }
    if (options.range() != null) {
      return "--range";
    }
    if (options.choices() != null) {
      return "--choices";
    }
    if (!options.values().isEmpty()) {
      return "--value";
    }
    if (!options.skips().isEmpty()) {
      return "--skip";
    }
    if (options.separator() != null) {
      return "--separator";
    }
    if (options.decimalMark() != null && options.decimalMark() != '.') {
      return "--decimal-mark";
    }
    if (options.labels() != null && options.labels() != LabelSides.NONE) {
      return "--labels";
    }
    return options.pairs() != null && format != Format.OR_LIBRARY ? "--pairs" : null;
  }
}
