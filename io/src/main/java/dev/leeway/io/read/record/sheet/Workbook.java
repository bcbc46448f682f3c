package dev.leeway.io.read.record.sheet;

import dev.leeway.io.InputException;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Records;
import dev.leeway.io.read.source.Limits;
import dev.leeway.io.read.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/**
 * An xlsx workbook, read as a stream of XML. The fastexcel reader is not used because it gives the
 * same cell for a formula whose value is "", a forbidden pair, and one with no value, an error.
 */
public final class Workbook implements AutoCloseable {
  private static final int BYTES_PER_STRING = 56;

  /** A worksheet, and the part that holds its cells. */
  public record Sheet(String name, boolean hidden, String part) {}

  private record Link(String type, String part) {}

  private final String source;
  private final Archive archive;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private Dates dates = new Dates(false);
  private boolean stale;

  private Workbook(String source, Archive archive) {
    this.source = source;
    this.archive = archive;
  }

  /** Opens a zip file, and says how to convert it if it is another kind of spreadsheet. */
  public static Workbook open(Source source) {
    Workbook workbook = new Workbook(source.name(), Archive.open(source));
    boolean opened = false;
    try {
      workbook.readContents();
      opened = true;
      return workbook;
    } catch (IOException | XMLStreamException | NumberFormatException e) {
      throw Archive.damaged(source.name(), e);
    } finally {
      if (!opened) {
        workbook.close();
      }
    }
  }

  /** The refusal of a spreadsheet that is not xlsx, such as "an OpenDocument spreadsheet". */
  public static InputException convertFirst(String source, String what) {
    return InputException.in(
        source,
        "this is "
            + what
            + "; save it as .xlsx or .csv, or convert it with: soffice --headless --convert-to xlsx FILE");
  }

  private void readContents() throws IOException, XMLStreamException {
    String main = "xl/workbook.xml";
    for (Link link : links("").values()) {
      main = link.type.endsWith("/officeDocument") ? link.part : main;
    }
    if (archive.has("content.xml")) {
      throw convertFirst(source, "an OpenDocument (.ods) file");
    }
    if (archive.has("Index/Document.iwa")) {
      throw InputException.in(source, "this is an Apple Numbers file; export it as .xlsx or .csv");
    }
    if (archive.has("word/document.xml")) {
      throw InputException.in(source, "this is a Word document; copy its table into a spreadsheet");
    }
    if (main.endsWith(".bin")) {
      throw convertFirst(source, "a binary (.xlsb) workbook");
    }
    Map<String, Link> links = links(main);
    if (archive.has(main)) {
      readSheets(new Xml(archive.read(main)), links);
    }
    if (sheets.isEmpty()) {
      throw InputException.in(source, "this zip file holds no worksheet; unpack the table first");
    }
    for (Link link : links.values()) {
      if (link.type.endsWith("/sharedStrings") && archive.has(link.part)) {
        readStrings(archive.read(link.part));
      } else if (link.type.endsWith("/styles") && archive.has(link.part)) {
        dates.readStyles(new Xml(archive.read(link.part)));
      }
    }
  }

  /** What a part refers to, by the identifier of each reference. */
  private Map<String, Link> links(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> links = new HashMap<>();
    Xml xml = archive.has(list) ? new Xml(archive.read(list)) : null;
    while (xml != null && xml.next()) {
      String target = xml.attribute("Target");
      String path = target.startsWith("/") ? target.substring(1) : resolve(folder, target);
      links.put(xml.attribute("Id"), new Link(xml.attribute("Type"), path));
    }
    return links;
  }

  private static String resolve(String folder, String target) {
    List<String> names = new ArrayList<>();
    for (String name : (folder + target).split("/", -1)) {
      if (name.equals("..") && !names.isEmpty()) {
        names.remove(names.size() - 1);
      } else if (!name.equals(".")) {
        names.add(name);
      }
    }
    return String.join("/", names);
  }

  private void readSheets(Xml xml, Map<String, Link> links) throws XMLStreamException {
    while (xml.next()) {
      Link link = xml.is("sheet") ? links.get(xml.attribute("id")) : null;
      if (link != null && link.type.endsWith("/worksheet")) {
        boolean hidden = xml.attribute("state").endsWith("idden");
        sheets.add(new Sheet(xml.attribute("name"), hidden, link.part));
      } else if (xml.is("workbookPr") && xml.flag("date1904")) {
        dates = new Dates(true);
      } else if (xml.is("calcPr")) {
        stale = xml.flag("fullCalcOnLoad");
      }
    }
  }

  private void readStrings(Archive.Part part) throws IOException, XMLStreamException {
    Xml xml = new Xml(part);
    long bytes = 0;
    while (xml.next()) {
      if (xml.is("si")) {
        String text = xml.richText();
        strings.add(text);
        bytes += BYTES_PER_STRING + 2L * text.length();
        if (!Limits.fitsHeap(2 * bytes)) {
          throw Limits.tooLarge(
              source, "the workbook's text", (long) (2 * bytes / part.shareRead()));
        }
      }
    }
  }

  /** The worksheets, in the order of their tabs. */
  public List<Sheet> sheets() {
    return List.copyOf(sheets);
  }

  public Records records(Sheet sheet) {
    try {
      MergedCells merged =
          MergedCells.mayBeIn(archive.read(sheet.part))
              ? new MergedCells(new Xml(archive.read(sheet.part)))
              : null;
      Archive.Part part = archive.read(sheet.part);
      return new SheetRecords(
          Origin.ofSheet(source, sheet.name), part, strings, dates, merged, stale);
    } catch (IOException | XMLStreamException e) {
      throw Archive.damaged(source, e);
    }
  }

  @Override
  public void close() {
    archive.close();
  }
}
