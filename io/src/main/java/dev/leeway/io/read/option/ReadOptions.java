package dev.leeway.io.read.option;

import dev.leeway.Objective;
import dev.leeway.io.InputException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** How to read an input. Whatever is null is worked out from the file. */
public record ReadOptions(
    Objective objective,
    int threads,
    @Nullable Charset encoding,
    @Nullable Character separator,
    @Nullable Character decimalMark,
    @Nullable String sheet,
    @Nullable String range,
    @Nullable LabelSides labels,
    @Nullable PairHeadings pairs) {

  public ReadOptions {
    if (decimalMark != null && decimalMark != '.' && decimalMark != ',') {
      throw new InputException("the decimal mark must be a point or a comma");
    }
    if (separator != null && ("\"\r\n".indexOf(separator) >= 0 || Character.isDigit(separator))) {
      throw new InputException("the separator cannot be a quote, a digit or a line end");
    }
  }

  /** Minimizing, on all cores, with everything else worked out from the file. */
  public static ReadOptions defaults() {
    int cores = Runtime.getRuntime().availableProcessors();
    return new ReadOptions(Objective.MINIMIZE, cores, null, null, null, null, null, null, null);
  }

  /** Whether the numbers are costs or gains. */
  public ReadOptions withObjective(Objective objective) {
    return new ReadOptions(
        objective, threads, encoding, separator, decimalMark, sheet, range, labels, pairs);
  }

  /** How many threads may read and copy. */
  public ReadOptions withThreads(int threads) {
    return new ReadOptions(
        objective, threads, encoding, separator, decimalMark, sheet, range, labels, pairs);
  }

  /** The encoding of a text file. */
  public ReadOptions withEncoding(@Nullable Charset encoding) {
    return new ReadOptions(
        objective, threads, encoding, separator, decimalMark, sheet, range, labels, pairs);
  }

  /** The character between fields; a space stands for aligned text. */
  public ReadOptions withSeparator(@Nullable Character separator) {
    return new ReadOptions(
        objective, threads, encoding, separator, decimalMark, sheet, range, labels, pairs);
  }

  /** The decimal mark, a point or a comma. */
  public ReadOptions withDecimalMark(@Nullable Character decimalMark) {
    return new ReadOptions(
        objective, threads, encoding, separator, decimalMark, sheet, range, labels, pairs);
  }

  /** The sheet of a workbook that holds the table. */
  public ReadOptions withSheet(@Nullable String sheet) {
    return new ReadOptions(
        objective, threads, encoding, separator, decimalMark, sheet, range, labels, pairs);
  }

  /** Where the table is, such as B4:H9, with or without its labels. */
  public ReadOptions withRange(@Nullable String range) {
    return new ReadOptions(
        objective, threads, encoding, separator, decimalMark, sheet, range, labels, pairs);
  }

  /** Which labels a matrix has. */
  public ReadOptions withLabels(@Nullable LabelSides labels) {
    return new ReadOptions(
        objective, threads, encoding, separator, decimalMark, sheet, range, labels, pairs);
  }

  /** The headings of a list of pairs. */
  public ReadOptions withPairs(@Nullable PairHeadings pairs) {
    return new ReadOptions(
        objective, threads, encoding, separator, decimalMark, sheet, range, labels, pairs);
  }
}
