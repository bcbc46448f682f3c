package dev.leeway.io.read.option;

import dev.leeway.Metric;
import dev.leeway.Objective;
import dev.leeway.io.InputException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to read an input. Whatever is null is worked out from the file. Immutable. */
public final class ReadOptions {
  private Objective objective = Objective.MINIMIZE;
  private int threads = Runtime.getRuntime().availableProcessors();
  private @Nullable Charset encoding;
  private @Nullable Character separator;
  private @Nullable Character decimalMark;
  private @Nullable String sheet;
  private @Nullable String range;
  private @Nullable LabelSides labels;
  private @Nullable PairHeadings pairs;
  private @Nullable String choices;
  private List<String> values = List.of();
  private List<String> skips = List.of();
  private @Nullable String rowCapacity;
  private @Nullable String columnCapacity;
  private @Nullable Boolean amounts;
  private @Nullable String to;
  private @Nullable Metric metric;
  private @Nullable String coordinates;
  private boolean unassignedCost;

  private ReadOptions() {}

  /** Minimizing, on all cores, with everything else worked out from the file. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  /** Whether both the range and the labels are given, so that no line's role is guessed. */
  public boolean isLiteral() {
    return range != null && labels != null;
  }

  /** For a file that accompanies the input: only the sense, threads, encoding and decimal mark. */
  public ReadOptions forCompanion() {
    return defaults()
        .withObjective(objective)
        .withThreads(threads)
        .withEncoding(encoding)
        .withDecimalMark(decimalMark);
  }

  public Objective objective() {
    return objective;
  }

  /** Whether the numbers are costs or gains. */
  public ReadOptions withObjective(Objective objective) {
    return with(copy -> copy.objective = objective);
  }

  public int threads() {
    return threads;
  }

  /** How many threads may read and copy. */
  public ReadOptions withThreads(int threads) {
    return with(copy -> copy.threads = threads);
  }

  public @Nullable Charset encoding() {
    return encoding;
  }

  /** The encoding of a text file. */
  public ReadOptions withEncoding(@Nullable Charset encoding) {
    return with(copy -> copy.encoding = encoding);
  }

  public @Nullable Character separator() {
    return separator;
  }

  /** The character between fields; a space stands for aligned text. */
  public ReadOptions withSeparator(@Nullable Character separator) {
    if (separator != null && ("\"\r\n".indexOf(separator) >= 0 || Character.isDigit(separator))) {
      throw new InputException("the separator cannot be a quote, a digit or a line end");
    }
    return with(copy -> copy.separator = separator);
  }

  public @Nullable Character decimalMark() {
    return decimalMark;
  }

  /** The decimal mark, a point or a comma. */
  public ReadOptions withDecimalMark(@Nullable Character decimalMark) {
    if (decimalMark != null && decimalMark != '.' && decimalMark != ',') {
      throw new InputException("the decimal mark must be a point or a comma");
    }
    return with(copy -> copy.decimalMark = decimalMark);
  }

  public @Nullable String sheet() {
    return sheet;
  }

  /** The sheet of a workbook that holds the table. */
  public ReadOptions withSheet(@Nullable String sheet) {
    return with(copy -> copy.sheet = sheet);
  }

  public @Nullable String range() {
    return range;
  }

  /** Where the table is, such as B4:H9, with or without its labels. */
  public ReadOptions withRange(@Nullable String range) {
    return with(copy -> copy.range = range);
  }

  public @Nullable LabelSides labels() {
    return labels;
  }

  /** Which labels a matrix has. */
  public ReadOptions withLabels(@Nullable LabelSides labels) {
    return with(copy -> copy.labels = labels);
  }

  public @Nullable PairHeadings pairs() {
    return pairs;
  }

  /** The headings of a list of pairs. */
  public ReadOptions withPairs(@Nullable PairHeadings pairs) {
    return with(copy -> copy.pairs = pairs);
  }

  public @Nullable String choices() {
    return choices;
  }

  /** The headings of ranked choices: {@code A,B,C}, or a run {@code A..C}. */
  public ReadOptions withChoices(@Nullable String choices) {
    return with(copy -> copy.choices = choices);
  }

  public List<String> values() {
    return values;
  }

  /** What cost cells stand for, each as {@code TEXT=NUMBER}. */
  public ReadOptions withValues(List<String> values) {
    return with(copy -> copy.values = List.copyOf(values));
  }

  public List<String> skips() {
    return skips;
  }

  /** What to leave out, each a label, {@code column:B} or {@code line:5}. */
  public ReadOptions withSkips(List<String> skips) {
    return with(copy -> copy.skips = List.copyOf(skips));
  }

  public @Nullable String rowCapacity() {
    return rowCapacity;
  }

  /** The capacity of the rows: {@code 3}, {@code 2..4}, {@code any} or a file. */
  public ReadOptions withRowCapacity(@Nullable String rowCapacity) {
    return with(copy -> copy.rowCapacity = rowCapacity);
  }

  public @Nullable String columnCapacity() {
    return columnCapacity;
  }

  /** The capacity of the columns, written as that of the rows. */
  public ReadOptions withColumnCapacity(@Nullable String columnCapacity) {
    return with(copy -> copy.columnCapacity = columnCapacity);
  }

  public @Nullable Boolean amounts() {
    return amounts;
  }

  /** Whether a cell may be used many times. */
  public ReadOptions withAmounts(@Nullable Boolean amounts) {
    return with(copy -> copy.amounts = amounts);
  }

  public @Nullable String to() {
    return to;
  }

  /** The file of the points that are the columns; those of the input are then the rows. */
  public ReadOptions withTo(@Nullable String to) {
    return with(copy -> copy.to = to);
  }

  public @Nullable Metric metric() {
    return metric;
  }

  /** The distance between points. */
  public ReadOptions withMetric(@Nullable Metric metric) {
    return with(copy -> copy.metric = metric);
  }

  public @Nullable String coordinates() {
    return coordinates;
  }

  /** The headings of the coordinates of points, written as those of choices. */
  public ReadOptions withCoordinates(@Nullable String coordinates) {
    return with(copy -> copy.coordinates = coordinates);
  }

  public boolean hasUnassignedCost() {
    return unassignedCost;
  }

  /** Whether the caller sets an unassigned cost; if not, choices take partial plans. */
  public ReadOptions withUnassignedCost(boolean unassignedCost) {
    return with(copy -> copy.unassignedCost = unassignedCost);
  }

  private ReadOptions with(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions();
    copy.objective = objective;
    copy.threads = threads;
    copy.encoding = encoding;
    copy.separator = separator;
    copy.decimalMark = decimalMark;
    copy.sheet = sheet;
    copy.range = range;
    copy.labels = labels;
    copy.pairs = pairs;
    copy.choices = choices;
    copy.values = values;
    copy.skips = skips;
    copy.rowCapacity = rowCapacity;
    copy.columnCapacity = columnCapacity;
    copy.amounts = amounts;
    copy.to = to;
    copy.metric = metric;
    copy.coordinates = coordinates;
    copy.unassignedCost = unassignedCost;
    change.accept(copy);
    return copy;
  }
}
