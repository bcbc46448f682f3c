package dev.leeway.io.read.record;

import static dev.leeway.io.InputException.quote;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.Labels;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Columns as an option names them: {@code A,B,C}, a run {@code A..C}, or {@code column:B}. */
public final class HeadingList {
  private final String option;
  private final String given;
  private final List<String> items;

  public HeadingList(String option, String given) {
    this.option = option;
    this.given = given;
    List<String> parts = new ArrayList<>();
    try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(given)) {
      reader.forEach(record -> parts.addAll(record.getFields()));
    } catch (IOException | CsvParseException e) {
      throw new InputException(option + " " + quote(given) + " has a stray quote", e);
    }
    if (parts.isEmpty() || parts.stream().anyMatch(String::isBlank)) {
      throw new InputException(option + " needs headings, such as A,B,C or A..C");
    }
    items = parts;
  }

  /** Whether all columns are named by place, so that the file has no headings. */
  public boolean isByPlace() {
    return ends().stream().allMatch(name -> Skips.columnAt(name) >= 0);
  }

  /** The columns in the order given; empty unless this line has all the headings. */
  public List<Integer> in(Origin origin, TextLine line) {
    List<String> headings = line.texts().stream().map(LabelFinder::fold).toList();
    int whole = headings.indexOf(LabelFinder.fold(given));
    if (whole >= 0) {
      return List.of(whole);
    }
    Set<Integer> columns = new LinkedHashSet<>();
    for (String item : items) {
      int dots = headings.contains(LabelFinder.fold(item)) ? -1 : item.indexOf("..");
      int from = find(origin, headings, dots < 0 ? item : item.substring(0, dots), false);
      int to = find(origin, headings, dots < 0 ? item : item.substring(dots + 2), true);
      if (from < 0 || to < 0) {
        return List.of();
      }
      int step = from <= to ? 1 : -1;
      for (int column = from; column != to + step; column += step) {
        if (!columns.add(column)) {
          throw origin.fault(line.number(), column, option + " names this column twice");
        }
      }
    }
    return List.copyOf(columns);
  }

  private static int find(Origin origin, List<String> headings, String name, boolean last) {
    int place = Skips.columnAt(name);
    if (place >= 0) {
      return origin.inFields(new Range(1, place, 1, place)).left();
    }
    String key = LabelFinder.fold(name);
    return key.isEmpty() ? -1 : last ? headings.lastIndexOf(key) : headings.indexOf(key);
  }

  /** The error for a sheet without these headings, which suggests the nearest. */
  public InputException failure(Preview sheet) {
    TextLine line = sheet.headings();
    if (line == null) {
      return sheet.origin().fault("there is no line with the headings that " + option + " names");
    }
    List<String> headings = new ArrayList<>(line.texts());
    headings.removeIf(String::isEmpty);
    LabelFinder finder = new LabelFinder(Labels.ofDistinct(headings), "heading");
    String missing =
        ends().stream().filter(name -> !finder.contains(name)).findFirst().orElse(given);
    List<String> shown = headings.stream().limit(12).map(InputException::quote).toList();
    return sheet
        .origin()
        .fault(
            line.number(),
            "%s The headings are %s; %s names some of them"
                .formatted(finder.whyUnknown(missing), String.join(", ", shown), option));
  }

  private List<String> ends() {
    return items.stream().flatMap(item -> Stream.of(item.split("\\.\\.", 2))).toList();
  }
}
