package dev.leeway.io.read.record.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.leeway.io.InputException;
import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Range;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/**
 * Repeats the value of a merged range in its other cells. Merges that only lay out the page are
 * left alone: a title, and rows or columns in which no cell has a value of its own.
 */
final class MergedCells {
  private static final byte[] TAG = "mergeCell".getBytes(UTF_8);
  private static final int MOST_RANGES = 1 << 20;

  /** A range, and the record that holds its first cell. */
  private record Open(Range range, Fields first) {}

  private final Map<Long, List<Range>> byTop = new HashMap<>();
  private final BitSet columnsWithValues = new BitSet();
  private final Map<Integer, Open> openIn = new HashMap<>();
  private final Fields filled = new Fields();
  private final CellParser parser = new CellParser();

  /** Whether the part may list merged cells: a search of its bytes is far quicker than parsing. */
  static boolean mayBeIn(InputStream part) throws IOException {
    byte[] block = new byte[1 << 16];
    int matched = 0;
    for (int count; (count = part.read(block)) > 0; ) {
      for (int at = 0; at < count; at++) {
        // UTF-16 has a zero between the letters.
        if (block[at] != 0) {
          matched = block[at] == TAG[matched] ? matched + 1 : block[at] == TAG[0] ? 1 : 0;
          if (matched == TAG.length) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Reads a whole sheet, since its merged ranges are listed after its cells. */
  MergedCells(Xml xml) throws XMLStreamException {
    int column = -1;
    int count = 0;
    while (xml.next()) {
      if (xml.is("row")) {
        column = -1;
      } else if (xml.is("c")) {
        String reference = xml.attribute("r");
        column = reference.isEmpty() ? column + 1 : Range.columnIndex(reference);
      } else if ((xml.is("v") || xml.is("is")) && column >= 0) {
        columnsWithValues.set(column);
      } else if (xml.is("mergeCell") && xml.attribute("ref").contains(":")) {
        if (++count > MOST_RANGES) {
          throw new XMLStreamException("too many merged ranges");
        }
        Range range = parse(xml.attribute("ref"));
        byTop.computeIfAbsent(range.top(), top -> new ArrayList<>()).add(range);
      }
    }
  }

  private static Range parse(String reference) throws XMLStreamException {
    try {
      return Range.parse(reference);
    } catch (InputException e) {
      throw new XMLStreamException("no range " + reference, e);
    }
  }

  /** The record with the merged values filled in. Records must come in order. */
  Fields fill(Fields own) {
    open(own);
    openIn.values().removeIf(open -> open.range.bottom() < own.line());
    if (openIn.isEmpty() || own.filled() == 0) {
      return own;
    }
    filled.start(own.line(), own.isAfterGap());
    int size = Math.max(own.size(), Collections.max(openIn.keySet()) + 1);
    for (int column = 0; column < size; column++) {
      Open open = openIn.get(column);
      if (open != null && (column > open.range.left() || own.line() > open.range.top())) {
        filled.addCopy(open.first, open.range.left());
      } else if (column < own.size()) {
        filled.add(own, column);
      } else {
        filled.add(0, 0);
      }
    }
    return filled;
  }

  private void open(Fields own) {
    List<Range> ranges = byTop.remove(own.line());
    if (ranges == null) {
      return;
    }
    Fields first = own.snapshot();
    int leading = 0;
    while (leading < own.size() && own.isBlank(leading)) {
      leading++;
    }
    boolean alone = own.filled() == 1;
    for (Range range : ranges) {
      int left = range.left();
      if (!own.isBlank(left)) {
        boolean title = left == leading && (alone || parser.parse(own, left) == Kind.TEXT);
        int right = title ? left : range.right();
        for (int c = left; c >= 0 && c <= right; c = columnsWithValues.nextSetBit(c + 1)) {
          openIn.put(c, new Open(range, first));
        }
      }
    }
  }
}
