package dev.leeway.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes workbooks: with fastexcel, or from XML for cells that it cannot write. */
final class Workbooks {
  private Workbooks() {}

  static byte[] written(Consumer<Workbook> content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
      content.accept(workbook);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Writes lines of comma-separated cells, starting at the given cell, counted from 0. */
  static void put(Worksheet sheet, int top, int left, String... lines) {
    for (int row = 0; row < lines.length; row++) {
      String[] cells = lines[row].split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        if (cells[column].matches("[-0-9.]+")) {
          sheet.value(top + row, left + column, Double.valueOf(cells[column]));
        } else if (!cells[column].isEmpty()) {
          sheet.value(top + row, left + column, cells[column]);
        }
      }
    }
  }

  static byte[] withRows(String rows) {
    return withRows(rows, "");
  }

  /** The same, with XML for the settings of the workbook. */
  static byte[] withRows(String rows, String settings) {
    return zip(
        Map.of(
            "xl/workbook.xml",
            "<workbook xmlns:r='r'><sheets><sheet name='Costs' r:id='a'/></sheets>"
                + settings
                + "</workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Type='/worksheet' Target='s.xml'/></Relationships>",
            "xl/s.xml",
            "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
