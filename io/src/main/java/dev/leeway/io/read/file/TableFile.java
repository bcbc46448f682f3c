package dev.leeway.io.read.file;

import static dev.leeway.io.InputException.quote;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.leeway.io.InputException;
import dev.leeway.io.Labels;
import dev.leeway.io.read.numeric.MatrixFormats;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.record.Range;
import dev.leeway.io.read.record.Records;
import dev.leeway.io.read.record.sheet.Workbook;
import dev.leeway.io.read.record.text.TextRecords;
import dev.leeway.io.read.source.Source;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A text or a workbook, as the records of each of its sheets. A text counts as one sheet. */
public final class TableFile implements AutoCloseable {
  private final Source source;
  private final ReadOptions options;
  private final List<String> notes;
  private final @Nullable Workbook workbook;

  /** Opens the source, which stays the caller's to close. */
  public TableFile(Source source, ReadOptions options, List<String> notes) {
    this.source = source;
    this.options = options;
    this.notes = notes;
    String start = new String(source.peek(16), ISO_8859_1);
    if (start.startsWith("\320\317\021\340")) {
      throw Workbook.convertFirst(source.name(), "an old (.xls) or a password-protected workbook");
    }
    boolean zip = start.startsWith("PK\3\4") || start.startsWith("PK\5\6");
    if (!zip && sheetName() != null) {
      throw InputException.in(
          source.name(), "this is text, which has no sheets; leave out --sheet");
    }
    boolean named = List.of("xls", "xlsx", "ods", "fods").contains(source.extension());
    if (!zip && named && start.indexOf('<') >= 0) {
      throw Workbook.convertFirst(source.name(), "a spreadsheet in XML or HTML");
    }
    if (!zip) {
      ForeignFiles.refuse(source);
    }
    workbook = zip ? Workbook.open(source) : null;
  }

  /**
   * Opens a file that accompanies the input, such as changes or capacities.
   *
   * @param options those of the input; its sheet, range and separator do not apply here
   * @param need what the file must be, for the refusal of a format such as Matrix Market
   */
  public static TableFile beside(
      Source source, ReadOptions options, String need, List<String> notes) {
    return besideAs(source, options.forCompanion(), need, notes);
  }

  /** As {@link #beside}, with options that all apply to this file. */
  public static TableFile besideAs(
      Source source, ReadOptions own, String need, List<String> notes) {
    requireTable(source, own, need);
    boolean utf8 = own.encoding() != null && TextRecords.seemsUtf8(source);
    return new TableFile(source, utf8 ? own.withEncoding(null) : own, notes);
  }

  /** Refuses the formats of numerical software, which have no records. */
  public static void requireTable(Source source, ReadOptions options, String need) {
    Optional<String> format = MatrixFormats.describe(source, options);
    if (format.isPresent()) {
      throw InputException.in(source.name(), "this is " + format.get() + ", but " + need);
    }
  }

  public boolean isWorkbook() {
    return workbook != null;
  }

  /** Hands over the sheet that was asked for, or else each that is not hidden. */
  public void forEachSheet(Consumer<Records> reader) {
    if (workbook == null) {
      reader.accept(new TextRecords(source, options, notes));
    } else {
      for (Workbook.Sheet sheet : chosenSheets(workbook)) {
        reader.accept(workbook.records(sheet));
      }
    }
  }

  /** The first sheet; if there are others, a note says that {@code content} was read from it. */
  public Records firstSheet(String content) {
    if (workbook == null) {
      return new TextRecords(source, options, notes);
    }
    List<Workbook.Sheet> sheets = chosenSheets(workbook);
    if (sheets.size() > 1) {
      notes.add("Read the " + content + " from the sheet " + quote(sheets.get(0).name()) + ".");
    }
    return workbook.records(sheets.get(0));
  }

  /** The sheet whose name is {@code content}, in any letter case, or else {@link #firstSheet}. */
  public Records sheetOf(String content) {
    if (workbook != null) {
      for (Workbook.Sheet sheet : workbook.sheets()) {
        if (sheet.name().equalsIgnoreCase(content)) {
          return workbook.records(sheet);
        }
      }
    }
    return firstSheet(content);
  }

  /** The sheet that was asked for, or else all that are not hidden. */
  private List<Workbook.Sheet> chosenSheets(Workbook book) {
    List<Workbook.Sheet> all = book.sheets();
    String name = sheetName();
    if (name == null) {
      List<Workbook.Sheet> shown = all.stream().filter(sheet -> !sheet.hidden()).toList();
      return shown.isEmpty() ? all : shown;
    }
    try {
      Labels names = Labels.ofDistinct(all.stream().map(Workbook.Sheet::name).toList());
      return List.of(all.get(names.indexOf(name, "sheet")));
    } catch (InputException e) {
      List<String> names = all.stream().limit(20).map(sheet -> quote(sheet.name())).toList();
      throw new InputException(
          source.name() + ": " + e.getMessage() + " The sheets are " + String.join(", ", names), e);
    }
  }

  private @Nullable String sheetName() {
    String given = options.range();
    return options.sheet() != null || given == null ? options.sheet() : Range.sheetOf(given);
  }

  @Override
  public void close() {
    if (workbook != null) {
      workbook.close();
    }
  }
}
