package dev.leeway.io.write.report.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import dev.leeway.Cells;
import dev.leeway.Changes;
import dev.leeway.Problem;
import dev.leeway.io.result.Content;
import dev.leeway.io.result.Examples;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Scenes;
import dev.leeway.io.write.Format;
import dev.leeway.io.write.Output;
import dev.leeway.io.write.report.Programs;
import dev.leeway.io.write.report.Report;
import dev.leeway.io.write.wording.Visible;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookReportTest {
  @TempDir Path folder;

  @Test
  void anAnalysisHasThePlanAndThreeMatricesOfRealNumbers() throws IOException {
    Map<String, List<String>> sheets =
        sheets(Examples.analyzed(Examples.withNote(Examples.crews(), "Read B2:E5.")));
    assertThat(sheets.keySet())
        .containsExactly("Summary", "Plan", "Lower ends", "Upper ends", "Margins");
    assertThat(sheets.get("Summary")).contains("'Lowest total cost|30", "'Note|'Read B2:E5.");
    assertThat(sheets.get("Plan")).endsWith("'East|'Meter|10|'-∞|18|8");
    assertThat(sheets.get("Lower ends")).endsWith("'South|6|'-∞|4", "'East|4||'-∞");
    assertThat(sheets.get("Upper ends")).endsWith("'South|'∞|17|'∞", "'East|'∞||18");
    assertThat(sheets.get("Margins")).endsWith("'North|7|7", "'South|7|7|8", "'East|8||8");
  }

  @Test
  void labelsAreFrozenAndThePlanIsHighlighted() throws IOException {
    Path file = save(Examples.analyzed(Examples.crews()));
    try (ZipFile zip = new ZipFile(file.toFile())) {
      byte[] margins = zip.getInputStream(zip.getEntry("xl/worksheets/sheet5.xml")).readAllBytes();
      String xml = new String(margins, UTF_8);
      assertThat(xml).contains("xSplit=\"1\" ySplit=\"1\"", "state=\"frozen\"");
      Pattern styled = Pattern.compile("<c r=\"([B-D][2-4])\" s=");
      assertThat(styled.matcher(xml).results().map(match -> match.group(1)))
          .containsExactly("B2", "C3", "D4");
    }
  }

  @Test
  void aLargeSparseProblemIsAList() throws IOException {
    Map<String, List<String>> sheets = sheets(Examples.analyzed(Examples.sparse(4000)));
    assertThat(sheets.keySet()).containsExactly("Summary", "Plan", "Intervals");
    assertThat(sheets.get("Plan")).hasSize(4001);
    assertThat(sheets.get("Intervals"))
        .hasSize(16_001)
        .filteredOn(line -> line.endsWith("'yes"))
        .hasSize(4000);
  }

  @Test
  void aMatrixThatIsStreamedArrivesWhole() throws IOException {
    Result.Analyzed analysis = Examples.analyzed(Examples.dense(250, 250));
    List<String> margins = sheets(analysis).get("Margins");
    assertThat(margins).hasSize(251).allMatch(line -> line.split("\\|", -1).length == 251);
    assertThat(margins.get(250)).endsWith("|" + (long) analysis.stability().margin(249, 249));
  }

  @Test
  void tooManyIntervalsAreRefused() throws IOException {
    Problem problem = Problem.minimize(2001, 2000, new double[2001 * 2000]);
    WorkbookReport.checkFits(problem, Cells.ASSIGNED);
    assertThatThrownBy(() -> WorkbookReport.checkFits(problem, Cells.ALL))
        .hasMessageContainingAll("4,002,000 intervals", "--cells assigned");
  }

  @Test
  void theOtherCommandsHaveTheirSheets() throws IOException {
    String swap = "'North|'Valve|'Pump";
    Map<String, List<String>> explained = sheets(Examples.explained(Examples.crews(), 0, 1));
    assertThat(explained.get("Cell")).endsWith("'North|'Pump|14|7|'∞|7|'no");
    assertThat(explained.get("Moves")).contains(swap);
    assertThat(explained.get("Alternative")).contains("'South|'Valve|13");
    Changes cheaper = new Changes().setCost(0, 1, 1);
    assertThat(sheets(Examples.changed(Examples.crews(), cheaper)).get("Moves")).contains(swap);
    assertThat(sheets(Examples.ranked(Examples.crews(), 3)).get("Ranking"))
        .endsWith("3|38|'East|'Valve|12");
    assertThat(sheets(Examples.infeasible()).get("Summary")).contains("'Status|'infeasible");
  }

  @Test
  void capacitiesAndAmountsHaveTheirColumns() throws IOException {
    Map<String, List<String>> seminars = sheets(Examples.analyzed(Scenes.seminars()));
    assertThat(seminars.get("Column places")).contains("'Art|2|0|2|-3|7|0|0|'Ann, Cy");
    assertThat(seminars.get("Summary")).anyMatch(line -> line.contains("help most at Art"));
    assertThat(sheets(Examples.analyzed(Scenes.freight())).get("Plan"))
        .startsWith("'Row|'Column|'Cost|'Amount|'Lower end|'Upper end|'Margin")
        .contains("'B|'Y|7|1|4|8|1");
  }

  @Test
  void tiesChoicesSweepsAndSmallMarginsHaveTheirSheets() throws IOException {
    assertThat(sheets(Examples.analyzed(Scenes.tied())).get("Ties"))
        .endsWith("'Ann|'Early|'Late", "'Bob|'Late|'Early");
    assertThat(sheets(Examples.solved(Scenes.choices())).get("Summary"))
        .contains("'Choices|'1 person is left out: Cy.");
    assertThat(sheets(Examples.analyzed(Examples.withUnassignedCost(Examples.crowded(), 10))))
        .hasEntrySatisfying("Row margins", lines -> assertThat(lines).contains("'Bob|'no|1"));
    Map<String, List<String>> swept =
        sheets(Scenes.swept(Examples.crews(), Scenes.earlierPlan(1, 0, 2)));
    assertThat(swept.get("Sweep")).endsWith("1|0|3.5|30|2", "2|3.5|'∞|37|0");
    assertThat(swept.get("Plans")).hasSize(7);
    Map<String, List<String>> near = sheets(Scenes.within(Examples.crews(), 7));
    assertThat(near.get("Intervals")).hasSize(5);
    assertThat(near.get("Plan")).endsWith("'East|'Meter|10");
  }

  @Test
  void oversizedGroupsAreRefusedBeforeTheyAreSolved() throws IOException {
    Problem group = Examples.dense(100, 100).problem();
    Content content = new Content(Content.Kind.ANALYZE, true);
    try (Output output = Output.toFile(folder.resolve("groups.xlsx"), List.of(), content)) {
      output.checkFits(Collections.nCopies(104, group).stream(), Cells.ALL);
      output.checkFits(Collections.nCopies(105, group).stream(), Cells.ASSIGNED);
      assertThatThrownBy(() -> output.checkFits(Stream.generate(() -> group), Cells.ALL))
          .hasMessageContainingAll("groups.xlsx", "too many intervals", "--cells assigned");
      assertThatThrownBy(() -> output.checkFits(Stream.generate(() -> group), null))
          .hasMessageContaining("too many pairs");
    }
  }

  @Test
  void aLongSentenceGetsARowHighEnough() throws IOException {
    Result result = Examples.solved(Examples.withNote(Examples.crews(), "word ".repeat(50)));
    try (ZipFile zip = new ZipFile(save(result).toFile())) {
      byte[] summary = zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes();
      assertThat(new String(summary, UTF_8)).contains("ht=\"75");
    }
  }

  /** Without it, pandas and openpyxl warn on every read. */
  @Test
  void theWorkbookNamesItsDefaultStyle() throws IOException {
    try (ZipFile zip = new ZipFile(save(Examples.solved(Examples.crews())).toFile())) {
      assertThat(
              new String(zip.getInputStream(zip.getEntry("xl/styles.xml")).readAllBytes(), UTF_8))
          .containsPattern("</cellXfs><cellStyles count=\"1\"><cellStyle name=\"Normal\"");
    }
  }

  @Test
  void groupsShareTheSheets() throws IOException {
    Map<String, List<String>> sheets =
        sheets(Examples.groups(Format.XLSX, Examples.analyzed(Examples.crews())));
    assertThat(sheets.get("Groups"))
        .endsWith(
            "'a|'optimal|30|3|'yes",
            "'b|'infeasible|||||'2 rows (Ann, Bob) compete for only 1 column (Early).",
            "'c|'error|||||'line 9: \"1o\" is not a number",
            "'d|'optimal|30|3|'yes");
    assertThat(sheets.get("Intervals")).hasSize(15).endsWith("'d|'East|'Meter|10|'-∞|18|8|'yes");
  }

  @Test
  void aFirstGroupWithoutPairsDoesNotUpsetTheStreaming() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Report report = WorkbookReport.to(out, true);
    report.add("idle", Examples.analyzed(Examples.withUnassignedCost(Examples.crews(), 0)));
    report.add("busy", Examples.analyzed(Examples.dense(100, 100)));
    report.finish();
    Map<String, List<String>> sheets = sheets(out.toByteArray());
    assertThat(sheets.get("Plan")).hasSize(101);
    assertThat(sheets.get("Intervals")).hasSize(10_008);
  }

  @Test
  void libreOfficeReadsLabelsAsTextAndMarginsAsNumbers() throws IOException, InterruptedException {
    String office = Programs.find("soffice", "libreoffice").toString();
    Result.Analyzed analysis = Examples.analyzed(Examples.awkward());
    // The filter's options ask for UTF-8, quotes around all text, and the fifth sheet.
    String filter = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,true,true,false,false,false,5";
    String profile = "-env:UserInstallation=" + folder.resolve("profile").toUri();
    Process converter =
        new ProcessBuilder(
                office, profile, "--headless", "--convert-to", filter, save(analysis).toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      assertThat(converter.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      converter.descendants().forEach(ProcessHandle::destroy);
      converter.destroy();
    }
    String csv = Files.readString(folder.resolve("report-Margins.csv"));
    assertThat(CsvReader.builder().ofCsvRecord(csv).stream().skip(1).map(line -> line.getField(0)))
        .isEqualTo(Examples.AWKWARD_LABELS.stream().map(Visible::text).toList());
    assertThat(csv).contains("\"=1+1\"," + (long) analysis.stability().margin(1, 0) + ",");
  }

  private Path save(Result result) throws IOException {
    return Files.write(folder.resolve("report.xlsx"), Examples.bytes(Format.XLSX, result));
  }

  private static Map<String, List<String>> sheets(Result result) throws IOException {
    return sheets(Examples.bytes(Format.XLSX, result));
  }

  /** Each sheet's lines, with bars between cells and an apostrophe before text. */
  private static Map<String, List<String>> sheets(byte[] file) throws IOException {
    Map<String, List<String>> sheets = new LinkedHashMap<>();
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(file))) {
      for (var sheet : book.getSheets().toList()) {
        List<String> lines = new ArrayList<>();
        for (Row row : sheet.read()) {
          lines.add(row.stream().map(WorkbookReportTest::show).collect(Collectors.joining("|")));
        }
        sheets.put(sheet.getName(), lines);
      }
    }
    return sheets;
  }

  private static String show(Cell cell) {
    if (cell == null) {
      return "";
    }
    return cell.getType() == CellType.NUMBER
        ? cell.asNumber().stripTrailingZeros().toPlainString()
        : "'" + cell.asString();
  }
}
