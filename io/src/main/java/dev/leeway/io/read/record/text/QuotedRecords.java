package dev.leeway.io.read.record.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.leeway.io.InputException;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.source.Limits;
import java.io.Reader;
import java.util.Iterator;

/**
 * Splits the record that starts on the current line with FastCSV. The parser is fed one line at a
 * time, so it asks for another only while it is inside quotes.
 */
final class QuotedRecords {
  private final Lines lines;
  private final Origin origin;
  private final Iterator<Fields> parser;
  private Fields fields = new Fields();
  private String pending = "";
  private int fed;
  private long recordLength;

  QuotedRecords(Lines lines, Origin origin) {
    this.lines = lines;
    this.origin = origin;
    parser =
        CsvReader.builder()
            .fieldSeparator(origin.separator())
            .commentCharacter(origin.separator() == '#' ? '!' : '#')
            .trimWhitespacesAroundQuotes(true)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .maxBufferSize(2 * Limits.MAX_LINE_BYTES)
            .build(new Collector(), new Feed())
            .iterator();
  }

  void read(Fields into) {
    fields = into;
    recordLength = 0;
    offerLine();
    try {
      parser.next();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InputException cause) {
        throw cause;
      }
      throw lines.number() > fields.line()
          ? unclosed()
          : fault("text follows a closing quote; inside quotes, write a quote twice");
    }
  }

  private void offerLine() {
    pending = lines.text() + "\n";
    fed = 0;
    recordLength += pending.length();
  }

  private InputException unclosed() {
    return fault("the quote that opens this field is never closed");
  }

  private InputException fault(String cause) {
    return origin.fault(fields.line(), fields.size(), cause);
  }

  private final class Feed extends Reader {
    @Override
    public int read(char[] into, int offset, int length) {
      if (fed == pending.length()) {
        if (recordLength > Limits.MAX_LINE_BYTES || !lines.next()) {
          throw unclosed();
        }
        offerLine();
      }
      int count = Math.min(length, pending.length() - fed);
      pending.getChars(fed, fed + count, into, offset);
      fed += count;
      return count;
    }

    @Override
    public void close() {}
  }

  private final class Collector extends AbstractBaseCsvCallbackHandler<Fields> {
    @Override
    protected void handleField(int index, char[] text, int offset, int length, boolean quoted) {
      fields.add(new String(text, offset, length), Fields.Type.WRITTEN);
    }

    @Override
    protected Fields buildRecord() {
      return fields;
    }
  }
}
