package dev.leeway.io.read.record.sheet;

import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Range;
import dev.leeway.io.read.record.Records;
import dev.leeway.io.read.source.Limits;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** The rows of a worksheet. A formula gives its saved value, and is never computed. */
final class SheetRecords implements Records {
  private static final int MOST_COLUMNS = 16_384;
  private static final int LONGEST_NUMBER = 400;

  /** Excel stores 17 digits, such as 0.30000000000000004, but shows and means 15. */
  private static final MathContext MEANT_DIGITS = new MathContext(15);

  private static final String NO_VALUE =
      "its formula has no saved value; open the workbook in a spreadsheet program, recalculate it and save it";

  private final Origin origin;
  private final Archive.Part part;
  private final Xml xml;
  private final List<String> strings;
  private final Dates dates;
  private final Fields fields = new Fields();
  private final @Nullable MergedCells merged;

  /** Whether the workbook asks to be recalculated, so that a formula's 0 is only a placeholder. */
  private final boolean stale;

  private Fields current = fields;
  private long line;

  SheetRecords(
      Origin origin,
      Archive.Part part,
      List<String> strings,
      Dates dates,
      @Nullable MergedCells merged,
      boolean stale)
      throws IOException, XMLStreamException {
    this.origin = origin;
    this.part = part;
    this.xml = new Xml(part);
    this.strings = strings;
    this.dates = dates;
    this.merged = merged;
    this.stale = stale;
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public Fields fields() {
    return current;
  }

  @Override
  public double shareRead() {
    return part.shareRead();
  }

  @Override
  public boolean next() {
    try {
      while (xml.next()) {
        if (xml.is("row")) {
          readRow();
          current = merged == null ? fields : merged.fill(fields);
          return true;
        }
      }
      return false;
    } catch (XMLStreamException | NumberFormatException | ArithmeticException e) {
      throw Archive.damaged(origin.name(), e);
    }
  }

  private void readRow() throws XMLStreamException {
    String number = xml.attribute("r");
    long previous = line;
    line = number.isEmpty() ? line + 1 : Integer.parseInt(number);
    if (line <= previous) {
      throw new XMLStreamException("row " + line + " is out of order");
    }
    fields.start(line, line > previous + 1);
    while (xml.nextIn("row")) {
      if (xml.is("c")) {
        String reference = xml.attribute("r");
        int column = reference.isEmpty() ? fields.size() : Range.columnIndex(reference);
        if (column < fields.size() || column >= MOST_COLUMNS) {
          throw new XMLStreamException("cell " + reference + " is out of place");
        }
        while (fields.size() < column) {
          fields.add(0, 0);
        }
        readCell();
        if (fields.to(column) > Limits.MAX_LINE_BYTES) {
          throw origin.fault(
              line, "the row is beyond the limit of " + (Limits.MAX_LINE_BYTES >> 20) + " MB");
        }
      }
    }
  }

  private void readCell() throws XMLStreamException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = null;
    boolean formula = false;
    while (xml.nextIn("c")) {
      if (xml.is("v")) {
        value = xml.text();
      } else if (xml.is("is")) {
        value = xml.richText();
      } else {
        formula |= xml.is("f");
      }
    }
    boolean isText = type.equals("str") || type.equals("inlineStr") || type.equals("d");
    if (value == null || (value.isBlank() && !isText) || (formula && stale && value.equals("0"))) {
      fields.add(formula ? NO_VALUE : "", Fields.Type.FAULT);
      return;
    }
    switch (isText ? "str" : type) {
      case "str" -> fields.add(value, Fields.Type.WRITTEN);
      case "s" -> fields.add(sharedString(Integer.parseInt(value.strip())), Fields.Type.WRITTEN);
      case "b" -> fields.add(value.equals("0") ? "FALSE" : "TRUE", Fields.Type.WRITTEN);
      case "e" -> fields.add(value.startsWith("#") ? value : "#" + value, Fields.Type.FAULT);
      default -> addNumber(value.strip(), style);
    }
  }

  private String sharedString(int index) throws XMLStreamException {
    if (index < 0 || index >= strings.size()) {
      throw new XMLStreamException("no shared string " + index);
    }
    return strings.get(index);
  }

  private void addNumber(String stored, String style) {
    if (dates.isDate(style)) {
      double serial = Double.parseDouble(stored);
      double seconds = dates.seconds(style, serial);
      if (Double.isNaN(seconds)) {
        fields.add(dates.format(serial), Fields.Type.WRITTEN);
      } else {
        fields.addTime(dates.format(serial), seconds);
      }
    } else if (stored.length() > LONGEST_NUMBER
        || !Character.isDigit(stored.charAt(stored.length() - 1))) {
      fields.add(stored, Fields.Type.WRITTEN); // Programs write NaN and INF, which Excel does not.
    } else if (stored.length() <= MEANT_DIGITS.getPrecision() && !stored.endsWith(".0")) {
      fields.add(stored, Fields.Type.NUMBER);
    } else {
      BigDecimal meant = new BigDecimal(stored).round(MEANT_DIGITS).stripTrailingZeros();
      String text = Math.abs((long) meant.scale()) > 20 ? meant.toString() : meant.toPlainString();
      // The largest double, a common filler, would be rounded up out of range.
      fields.add(meant.scale() < -290 ? stored : text, Fields.Type.NUMBER);
    }
  }
}
