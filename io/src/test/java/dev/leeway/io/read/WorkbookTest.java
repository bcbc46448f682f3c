package dev.leeway.io.read;

import static dev.leeway.io.read.Readings.DEFAULTS;
import static dev.leeway.io.read.Readings.read;
import static dev.leeway.io.read.Readings.show;
import static dev.leeway.io.read.Workbooks.put;
import static dev.leeway.io.read.Workbooks.written;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private static final String[] TABLE = {",Pump,Valve", "North,1.125,2", "East,3,4"};
  private static final String SHOWN = "Pump | Valve\nNorth: 1.125 2\nEast: 3 4";

  /** A 2 x 2 table with the given XML for its cell B2. */
  private static byte[] withCell(String cell) {
    return Workbooks.withRows(
        "<row><c><v>5</v></c><c><v>7</v></c></row><row><c><v>9</v></c>" + cell + "</row>");
  }

  @Test
  void findsTheTablePastNotesSettingsAndHiddenSheets() {
    byte[] book =
        written(
            workbook -> {
              put(workbook.newWorksheet("About"), 0, 0, "Read me", "Version,3", "Week,12");
              Worksheet old = workbook.newWorksheet("Old");
              put(old, 0, 0, "7,8", "9,6");
              old.setVisibilityState(VisibilityState.HIDDEN);
              put(workbook.newWorksheet("Costs"), 3, 2, TABLE);
            });
    LabelledProblem read = read(book, DEFAULTS);
    assertThat(show(read)).isEqualTo(SHOWN);
    assertThat(read.notes()).containsExactly("Read the sheet \"Costs\".");
    assertThat(show(read(book, DEFAULTS.withRange("D5:E6")))).isEqualTo(SHOWN);
    assertThat(show(read(book, DEFAULTS.withSheet(" old")))).isEqualTo("1 | 2\n1: 7 8\n2: 9 6");
    assertThatThrownBy(() -> read(book, DEFAULTS.withSheet("Cots")))
        .hasMessageContaining("did you mean \"Costs\"?");
  }

  @Test
  void listsSeveralTablesAndTakesTheOneThatIsChosen() {
    byte[] book =
        written(
            workbook -> {
              put(workbook.newWorksheet("Week 1"), 0, 0, TABLE);
              put(workbook.newWorksheet("Week 2"), 0, 0, ",A,B", "Ann,5,6", "Bob,7,9");
              put(workbook.newWorksheet("List"), 2, 1, "Row,Column,Cost", "1,x,5", "2,y,6");
            });
    assertThatThrownBy(() -> read(book, DEFAULTS))
        .hasMessageContainingAll(
            "--sheet \"Week 1\" --range A1:C3",
            "--sheet \"Week 2\" --range A1:C3",
            "--sheet \"List\"");
    assertThatThrownBy(() -> read(book, DEFAULTS.withRange("B2:C3")))
        .hasMessageContaining("several sheets");
    assertThat(show(read(book, DEFAULTS.withRange("'Week 1'!B2:C3")))).isEqualTo(SHOWN);
    assertThat(show(read(book, DEFAULTS.withSheet("list")))).isEqualTo("x | y\n1: 5 x\n2: x 6");
  }

  @Test
  void aDateIsALabelAndNeverACost() {
    byte[] book =
        written(
            workbook -> {
              Worksheet sheet = workbook.newWorksheet("Costs");
              put(sheet, 0, 0, "Crew", "North,1,2", "East,3,4", "West,5");
              for (int[] cell : new int[][] {{0, 1}, {0, 2}, {3, 2}}) {
                sheet.value(cell[0], cell[1], LocalDate.of(2024, 5, cell[1]));
                sheet.style(cell[0], cell[1]).format("dd.mm.yy").set();
              }
              sheet.style(1, 1).format("#,##0 \"days\";[Red]0").set();
            });
    assertThat(show(read(book, DEFAULTS.withRange("A1:C3"))))
        .isEqualTo("2024-05-01 | 2024-05-02\nNorth: 1 2\nEast: 3 4");
    assertThatThrownBy(() -> read(book, DEFAULTS))
        .hasMessageContaining("cell C4: \"2024-05-02\" is not a number");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<c><f>0.1+0.2</f><v>0.30000000000000004</v></c> | 0.3",
        "<c><v>1.1000000000000001E-2</v></c> | 0.011",
        "<c t='str'><f>IF(A1,B1)</f><v></v></c> | x",
        "<c t='str'><f>IF(A1,B1)</f><v>NA</v></c> | x",
        "<c s='1'/> | x",
        "<c t='inlineStr'><is><r><t>1</t></r><r><t>2,5</t></r><rPh><t>9</t></rPh></is></c> | 12.5",
        "<c t='inlineStr'><is><t>8_x000D_</t></is></c> | 8"
      })
  void readsWhatTheCellShows(String cell, String cost) {
    assertThat(show(read(withCell(cell), DEFAULTS))).isEqualTo("1 | 2\n1: 5 7\n2: 9 " + cost);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<c t='e'><f>NA()</f><v>#N/A</v></c> | cell B2: it holds the spreadsheet error",
        "<c><f>A1</f><v></v></c> | cell B2: its formula has no saved value",
        "<c t='str'><f>A1</f></c> | cell B2: its formula has no saved value",
        "<c t='b'><v>1</v></c> | is not a number",
        "<c t='s'><v>7</v></c> | damaged",
        "<c r='A2'><v>7</v></c> | damaged",
        "<c><v>&outside;</v></c> | damaged"
      })
  void refusesACellWithoutAValue(String cell, String message) {
    assertThatThrownBy(() -> read(withCell(cell), DEFAULTS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void noDamagedByteAndNoCutChangesTheTableUnnoticed() {
    byte[] book = written(workbook -> put(workbook.newWorksheet("Costs"), 0, 0, TABLE));
    int refused = 0;
    for (int at = 4; at < book.length; at += 13) {
      byte[] cut = Arrays.copyOf(book, at);
      assertThatThrownBy(() -> read(cut, DEFAULTS)).hasMessageContaining("damaged or cut short");
      byte[] changed = book.clone();
      changed[at] ^= 0x10;
      try {
        assertThat(show(read(changed, DEFAULTS))).isEqualTo(SHOWN);
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void saysHowToConvertOtherSpreadsheets() {
    byte[] xls = "\320\317\021\340\241\261\032\341".getBytes(ISO_8859_1);
    assertThatThrownBy(() -> read(xls, DEFAULTS))
        .hasMessageContainingAll(".xls", "save it as .xlsx");
    byte[] ods = Workbooks.zip(Map.of("content.xml", "<a/>"));
    assertThatThrownBy(() -> read(ods, DEFAULTS))
        .hasMessageContainingAll(".ods", "save it as .xlsx");
  }

  private static byte[] merged(List<String> lines, int[]... ranges) {
    return written(
        workbook -> {
          Worksheet sheet = workbook.newWorksheet("Costs");
          put(sheet, 0, 0, lines.toArray(new String[0]));
          for (int[] range : ranges) {
            sheet.range(range[0], range[1], range[2], range[3]).merge();
          }
        });
  }

  @Test
  void aMergedCostFillsItsCellsButATitleDoesNot() {
    byte[] book =
        merged(
            List.of(
                "2024",
                "Repair plan",
                "Crew,Jobs",
                ",1,2,3",
                "North,5,,Closed",
                "East,,,",
                "West,7,Closed"),
            new int[] {0, 0, 0, 3},
            new int[] {1, 0, 1, 3},
            new int[] {2, 0, 3, 0},
            new int[] {2, 1, 2, 3},
            new int[] {4, 1, 5, 2},
            new int[] {6, 2, 6, 3});
    assertThat(show(read(book, DEFAULTS.withValues(List.of("closed=99")))))
        .isEqualTo("1 | 2 | 3\nNorth: 5 5 99\nEast: 5 5 x\nWest: 7 99 99");
  }

  @Test
  void mergesThatOnlyMakeRoomAddNoLines() {
    byte[] tall =
        merged(
            List.of(",A,B", "Ann,1,2", "", "Bob,4,3"),
            new int[] {1, 0, 2, 0},
            new int[] {1, 1, 2, 1},
            new int[] {1, 2, 2, 2});
    assertThat(show(read(tall, DEFAULTS))).isEqualTo("A | B\nAnn: 1 2\nBob: 4 3");
    byte[] wide =
        merged(
            List.of(",A,B", "Ann,1,2", "Bob,4,3"),
            new int[] {0, 2, 0, 3},
            new int[] {1, 2, 1, 3},
            new int[] {2, 2, 2, 3});
    assertThat(show(read(wide, DEFAULTS))).isEqualTo("A | B\nAnn: 1 2\nBob: 4 3");
  }

  @Test
  void aMergedLabelServesAllItsPairs() {
    byte[] book =
        merged(List.of("row,column,cost", "a,p,1", ",q,2", "b,p,3"), new int[] {1, 0, 2, 0});
    assertThat(show(read(book, DEFAULTS))).isEqualTo("p | q\na: 1 2\nb: 3 x");
  }

  @Test
  void aFormulasZeroIsNoValueOnlyIfTheWorkbookAsksToBeRecalculated() {
    String rows =
        "<row><c><v>5</v></c><c><v>0</v></c></row><row><c><v>9</v></c><c><f>A1-5</f><v>0</v></c></row>";
    assertThat(show(read(Workbooks.withRows(rows), DEFAULTS))).isEqualTo("1 | 2\n1: 5 0\n2: 9 0");
    assertThatThrownBy(
            () -> read(Workbooks.withRows(rows, "<calcPr fullCalcOnLoad='1'/>"), DEFAULTS))
        .hasMessageContaining("cell B2: its formula has no saved value");
  }

  @Test
  void trueAndFalseNeedValues() {
    byte[] book =
        written(
            workbook -> {
              Worksheet sheet = workbook.newWorksheet("Costs");
              put(sheet, 0, 0, ",Mon,Tue", "Ann", "Bob");
              for (int cell = 0; cell < 4; cell++) {
                sheet.value(1 + cell / 2, 1 + cell % 2, cell != 1);
              }
            });
    assertThatThrownBy(() -> read(book, DEFAULTS))
        .hasMessageContaining("--value TRUE=1 --value FALSE=x");
    assertThat(show(read(book, DEFAULTS.withValues(List.of("TRUE=1", "FALSE=x")))))
        .isEqualTo("Mon | Tue\nAnn: 1 x\nBob: 1 1");
  }

  @Test
  void timesAreSecondsAmongCostsAndClockTimesAmongLabels() {
    byte[] book =
        written(
            workbook -> {
              Worksheet sheet = workbook.newWorksheet("Costs");
              put(sheet, 0, 0, ",0.375,0.5", "Ann,1.25,0.0625", "Bob,0.0007094907407407407,0.25");
              sheet.range(0, 1, 0, 2).style().format("h:mm").set();
              sheet.range(1, 1, 2, 2).style().format("[h]:mm:ss.00").set();
            });
    assertThat(show(read(book, DEFAULTS)))
        .isEqualTo("09:00 | 12:00\nAnn: 108000 5400\nBob: 61.3 21600");
  }

  @Test
  void oneWorkbookMayHoldTheChoicesAndTheSeats(@TempDir Path folder) throws IOException {
    byte[] book =
        written(
            workbook -> {
              put(
                  workbook.newWorksheet("Answers"),
                  0,
                  0,
                  "Name,Choice 1,Choice 2",
                  "Ash,Clay,Film",
                  "Birch,Film,Clay");
              put(workbook.newWorksheet("Seats"), 0, 0, "Workshop,Min,Max", "Clay,0,2", "Film,1,3");
            });
    String file = Files.write(folder.resolve("all.xlsx"), book).toString();
    assertThat(SheetCase.show(Inputs.read(file, DEFAULTS.withColumnCapacity(file))))
        .isEqualTo("Clay | Film\nAsh: 1 2\nBirch: 2 1\ncolumns take 2 1..3\npartial");
  }

  @Test
  void oneWorkbookMayHoldBothListsOfPoints(@TempDir Path folder) throws IOException {
    byte[] book =
        written(
            workbook -> {
              put(workbook.newWorksheet("Vans"), 0, 0, "Van,X,Y", "North,0,0");
              put(workbook.newWorksheet("Shops"), 1, 1, "Shop,X,Y", "A,3,4", "B,0,2");
            });
    String file = Files.write(folder.resolve("all.xlsx"), book).toString();
    assertThatThrownBy(() -> Inputs.read(file, DEFAULTS.withTo(file)))
        .hasMessageContaining("--sheet \"Vans\" or --sheet \"Shops\"");
    assertThat(show(Inputs.read(file, DEFAULTS.withTo(file).withSheet("Vans"))))
        .isEqualTo("A | B\nNorth: 5 2");
  }

  @ParameterizedTest
  @CsvSource({
    "'PAR1\025\004', Parquet",
    "MATLAB 5.0 MAT-file, MATLAB",
    "'\211HDF\r\n', HDF5",
    "%PDF-1.7, PDF",
    "'{\"a\": 1}', JSON"
  })
  void namesOtherKnownFiles(String start, String name) {
    assertThatThrownBy(() -> read((start + "\0\1").getBytes(ISO_8859_1), DEFAULTS))
        .hasMessageContaining(name);
  }
}
