package dev.leeway.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.option.LabelSides;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Saves random tables in random mixtures of the forms that people use, and reads them back. */
class SavedFormsTest {
  private static final List<String> CREWS =
      List.of("North crew", "Zoë", "Lee, Ann", "Van 7", "O'Neil", "Bay \"B\"", "East");
  private static final List<String> JOBS =
      List.of("Pump", "Job 2", "Café", "Meter; old", "Boiler", "Two\nlines", "X");
  private static final List<String> PATTERNS =
      List.of(
          "0.##", "0.00", "#,##0.00", "¤#,##0.00;(¤#,##0.00)", "#,##0.00 ¤", "0%", "0.000000E0");
  private static final List<Locale> LOCALES =
      List.of(Locale.US, Locale.UK, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("ru-RU"));

  private final Random random = new Random(3);

  @Test
  void everyMixtureGivesTheCleanTableOrNamesTheOptionThatSettlesIt() throws IOException {
    int rounds = Integer.getInteger("rounds", 3000);
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      LabelSides sides =
          random.nextBoolean() ? LabelSides.BOTH : pick(List.of(LabelSides.values()));
      int width = 2 + random.nextInt(6);
      List<List<String>> cells = new ArrayList<>();
      String expected = fill(cells, sides, 2 + random.nextInt(6), width);
      String text = save(surround(cells));
      try {
        LabelledProblem read = Readings.read(encode(text), Readings.DEFAULTS);
        assertThat(Readings.show(read)).as(text).isEqualTo(expected);
      } catch (InputException e) {
        assertThat(e).as(text).hasMessageContaining("--");
        refused++;
      }
    }
    assertThat(refused).isLessThan(rounds / 100);
  }

  /** Fills in the cells as they are shown, and returns what reading them must give. */
  private String fill(List<List<String>> cells, LabelSides sides, int height, int width) {
    DecimalFormat format =
        new DecimalFormat(pick(PATTERNS), new DecimalFormatSymbols(pick(LOCALES)));
    List<String> names = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      names.add(sides.columns() ? JOBS.get(column) : Integer.toString(column + 1));
    }
    StringBuilder expected = new StringBuilder(String.join(" | ", names));
    if (sides.columns()) {
      cells.add(line(sides, pick(List.of("", "Crew", "Plumber")), names));
    }
    BigDecimal[] sums = Collections.nCopies(width, BigDecimal.ZERO).toArray(new BigDecimal[0]);
    for (int row = 0; row < height; row++) {
      String label = sides.rows() ? CREWS.get(row) : Integer.toString(row + 1);
      expected.append('\n').append(label).append(':');
      List<String> costs = new ArrayList<>();
      for (int column = 0; column < width; column++) {
        BigDecimal cost = BigDecimal.valueOf(random.nextInt(300_000) - 30_000, 2);
        boolean forbidden = row != column && random.nextInt(8) == 0;
        boolean mayBeBlank = sides == LabelSides.BOTH;
        costs.add(
            forbidden
                ? pick(List.of("x", "NA", "-", mayBeBlank ? "" : "inf"))
                : format.format(cost));
        expected.append(' ').append(forbidden ? "x" : Readings.show(cost.doubleValue()));
        sums[column] = sums[column].add(forbidden ? BigDecimal.ZERO : cost);
      }
      cells.add(line(sides, label, costs));
    }
    if (sides.rows() && random.nextInt(3) == 0) {
      cells.add(line(sides, "Total", List.of(sums).stream().map(format::format).toList()));
    }
    return expected.toString();
  }

  private static List<String> line(LabelSides sides, String label, List<String> cells) {
    List<String> line = new ArrayList<>(sides.rows() ? List.of(label) : List.of());
    line.addAll(cells);
    return line;
  }

  private List<List<String>> surround(List<List<String>> table) {
    List<List<String>> lines = new ArrayList<>(table);
    if (random.nextInt(4) == 0) {
      lines.add(1 + random.nextInt(lines.size()), List.of(""));
    }
    if (random.nextBoolean()) {
      lines.addAll(
          0,
          pick(
              List.of(
                  List.of(List.of("Repair plan, week 12")),
                  List.of(List.of("Repair plan"), List.of("")),
                  List.of(
                      List.of("Exported:", "2024-03-01"), List.of("Week", "12"), List.of("")))));
    }
    if (random.nextBoolean()) {
      lines.addAll(
          pick(
              List.of(
                  List.of(List.of(""), List.of("All prices are net; see page 2.")),
                  List.of(List.of("Source: payroll")),
                  List.of(List.of(""), List.of("")))));
    }
    int width = table.get(0).size() + random.nextInt(2);
    int indent = random.nextInt(4) == 0 ? 1 : 0;
    if (random.nextBoolean()) {
      return lines;
    }
    List<List<String>> padded = new ArrayList<>();
    for (List<String> line : lines) {
      List<String> full = new ArrayList<>(Collections.nCopies(indent, ""));
      full.addAll(line);
      full.addAll(Collections.nCopies(width - line.size(), ""));
      padded.add(full);
    }
    return padded;
  }

  private String save(List<List<String>> lines) throws IOException {
    StringWriter text = new StringWriter();
    CsvWriter.CsvWriterBuilder builder =
        CsvWriter.builder()
            .fieldSeparator(pick(List.of(',', ';', '\t', '|')))
            .lineDelimiter(pick(List.of(LineDelimiter.LF, LineDelimiter.CRLF, LineDelimiter.CR)));
    if (random.nextInt(4) == 0) {
      builder.quoteStrategy(QuoteStrategies.ALWAYS);
    }
    try (CsvWriter writer = builder.build(text)) {
      lines.forEach(writer::writeRecord);
    }
    return text.toString();
  }

  private byte[] encode(String text) {
    Charset charset =
        Charset.forName(pick(List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")));
    String marked = random.nextBoolean() ? "\ufeff" + text : text;
    return charset.newEncoder().canEncode(marked)
        ? marked.getBytes(charset)
        : marked.getBytes(Charset.forName("UTF-8"));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
