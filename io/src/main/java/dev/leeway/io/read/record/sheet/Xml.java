package dev.leeway.io.read.record.sheet;

import dev.leeway.io.read.source.Limits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A cursor over one XML part, which never follows a DTD or an external entity. */
final class Xml {
  private final XMLStreamReader reader;

  Xml(InputStream part) throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Decoding here keeps the JDK's parser from printing its own complaint about a bad byte.
    reader = factory.createXMLStreamReader(decode(part));
  }

  /** A part is UTF-8 or, with a byte-order mark, UTF-16. */
  private static Reader decode(InputStream part) throws IOException {
    InputStream bytes = new BufferedInputStream(part, 1 << 16);
    bytes.mark(1);
    int first = bytes.read();
    if (first == 0xef) {
      bytes.skipNBytes(2);
    } else {
      bytes.reset();
    }
    return new InputStreamReader(
        bytes, (first >= 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).newDecoder());
  }

  /** Moves to the next element inside the open {@code parent}; false at the parent's end. */
  boolean nextIn(String parent) throws XMLStreamException {
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
        return false;
      }
    }
    return false;
  }

  /** Moves to the next element; false at the end of the part. */
  boolean next() throws XMLStreamException {
    return nextIn("");
  }

  boolean is(String name) {
    return reader.getLocalName().equals(name);
  }

  /** An attribute in any namespace; empty if it is absent. */
  String attribute(String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (reader.getAttributeLocalName(i).equals(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean flag(String name) {
    return attribute(name).equals("1") || attribute(name).equals("true");
  }

  /** The text of the current element. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    while (reader.next() != XMLStreamConstants.END_ELEMENT) {
      if (reader.isCharacters()) {
        append(text, reader.getText());
      }
    }
    return text.toString();
  }

  /** The runs of a rich string, joined, without phonetic guides. */
  String richText() throws XMLStreamException {
    String element = reader.getLocalName();
    StringBuilder text = new StringBuilder();
    while (nextIn(element)) {
      if (is("t")) {
        append(text, text());
      } else if (is("rPh")) {
        skip("rPh");
      }
    }
    return unescape(text.toString());
  }

  private void skip(String element) throws XMLStreamException {
    boolean inside = true;
    while (inside) {
      inside = nextIn(element);
    }
  }

  private static void append(StringBuilder text, String more) throws XMLStreamException {
    if (text.append(more).length() > Limits.MAX_LINE_BYTES) {
      throw new XMLStreamException(
          "a cell is beyond the limit of " + (Limits.MAX_LINE_BYTES >> 20) + " MB");
    }
  }

  /** Workbooks write characters that XML forbids as _x000D_. */
  private static String unescape(String text) {
    int at = text.indexOf("_x");
    if (at < 0) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    int done = 0;
    for (; at >= 0 && at + 7 <= text.length(); at = text.indexOf("_x", Math.max(done, at + 1))) {
      String hex = text.substring(at + 2, at + 6);
      if (text.charAt(at + 6) == '_' && hex.chars().allMatch(HexFormat::isHexDigit)) {
        plain.append(text, done, at).append((char) Integer.parseInt(hex, 16));
        done = at + 7;
      }
    }
    return plain.append(text, done, text.length()).toString();
  }
}
