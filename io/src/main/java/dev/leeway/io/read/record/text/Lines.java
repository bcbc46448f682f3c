package dev.leeway.io.read.record.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.leeway.io.InputException;
import dev.leeway.io.read.source.Limits;
import dev.leeway.io.read.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text as UTF-8 bytes, whatever its encoding and line ends. An unmarked text counts
 * as ASCII until the first other byte, and what follows that byte decides its encoding.
 */
final class Lines {
  private static final int BLOCK = 1 << 17;
  private static final int PREVIEW_LINES = 200;

  private final String source;
  private final InputStream in;
  private final long size;
  private final List<String> notes;
  private final boolean declaredUtf8;
  private boolean decided;
  private @Nullable Charset codePage;

  private byte[] buffer = new byte[BLOCK];
  private int position;
  private int limit;
  private long dropped;
  private boolean ended;

  private byte[] line = buffer;
  private int from;
  private int to;
  private long number;
  private boolean unusual;

  /** A byte-order mark outranks {@code given}. A guessed code page is reported in the notes. */
  Lines(Source input, @Nullable Charset given, List<String> notes) {
    this.source = input.name();
    this.notes = notes;
    Charset marked = Encodings.marked(input.peek(Encodings.MARK_SAMPLE), given == null);
    Charset charset = marked != null ? marked : given;
    declaredUtf8 = UTF_8.equals(charset);
    decided = charset != null;
    boolean asItIs = charset == null || declaredUtf8;
    in = charset == null || declaredUtf8 ? input.stream() : Utf8Stream.of(input, charset);
    size = asItIs ? input.size().orElse(-1) : -1;
    fill();
    if (limit >= 3 && Arrays.equals(buffer, 0, 3, Encodings.UTF_8_MARK, 0, 3)) {
      position = 3;
    }
  }

  /** The first lines, roughly decoded, to find the layout from. Call it before {@link #next}. */
  List<String> preview() {
    String text = new String(buffer, position, limit - position, UTF_8);
    if (!decided
        && text.indexOf('\ufffd') >= 0
        && !Encodings.isMostlyUtf8(buffer, position, limit)) {
      Charset guess = Encodings.guessCodePage(buffer, position, limit);
      text = new String(buffer, position, limit - position, guess);
    }
    text = text.replace('\r', '\n');
    List<String> lines = new ArrayList<>();
    for (int start = 0; start < text.length() && lines.size() < PREVIEW_LINES; ) {
      int lineEnd = text.indexOf('\n', start);
      boolean cut = lineEnd < 0 && !ended;
      lineEnd = lineEnd < 0 ? text.length() : lineEnd;
      if (lineEnd > start && (!cut || lines.size() < 10)) {
        lines.add(text.substring(start, lineEnd));
      }
      start = lineEnd + 1;
    }
    return lines;
  }

  boolean next() {
    number++;
    unusual = false;
    int end = scan(position);
    // Two more bytes must be in sight to tell how the line ends.
    while (end + 2 >= limit && !ended) {
      int scanned = end - position;
      requireShort(scanned);
      fill();
      end = scan(position + scanned);
    }
    if (position == limit) {
      return false;
    }
    requireShort(end - position);
    line = buffer;
    from = position;
    to = end;
    if (unusual) {
      decode();
    }
    position = afterLineEnd(end);
    return true;
  }

  /** The next line end, or the limit. One signed comparison lets ordinary bytes pass. */
  private int scan(int start) {
    byte[] bytes = buffer;
    int end = limit;
    for (int at = start; at < end; at++) {
      int c = bytes[at];
      if (c <= '\r') {
        if (c == '\n' || c == '\r') {
          return at;
        }
        unusual |= c <= 0;
      }
    }
    return end;
  }

  /** Takes LF, CR, CR LF and the CR CR LF that Python writes on Windows as one line end. */
  private int afterLineEnd(int end) {
    if (end + 1 < limit && buffer[end] == '\r') {
      if (buffer[end + 1] == '\n') {
        return end + 2;
      }
      if (end + 2 < limit && buffer[end + 1] == '\r' && buffer[end + 2] == '\n') {
        return end + 3;
      }
    }
    return Math.min(end + 1, limit);
  }

  private void requireShort(int length) {
    if (length > Limits.MAX_LINE_BYTES) {
      throw InputException.at(
          source,
          number,
          "the line is beyond the limit of " + (Limits.MAX_LINE_BYTES >> 20) + " MB");
    }
  }

  private void fill() {
    int kept = limit - position;
    byte[] target = buffer;
    if (kept > buffer.length / 2) {
      target = new byte[Math.min(2 * buffer.length, Limits.MAX_LINE_BYTES + BLOCK)];
    }
    System.arraycopy(buffer, position, target, 0, kept);
    buffer = target;
    dropped += position;
    position = 0;
    try {
      limit = kept + in.readNBytes(buffer, kept, buffer.length - kept);
    } catch (IOException e) {
      throw new InputException(source + ": " + e.getMessage(), e);
    }
    ended = limit < buffer.length;
  }

  private void decode() {
    if (Encodings.isBinary(buffer, from, to)) {
      throw InputException.at(
          source, number, "this is binary data, not a table; if it is text, give its --encoding");
    }
    if (codePage == null && Encodings.isAscii(buffer, from, to)) {
      return;
    }
    if (!decided && !Encodings.isMostlyUtf8(buffer, from, limit)) {
      codePage = Encodings.guessCodePage(buffer, from, limit);
      notes.add(
          "The file is not UTF-8 and was read as "
              + codePage.name()
              + "; if labels look wrong, give its --encoding.");
    }
    decided = true;
    if (codePage == null) {
      if (!Encodings.isUtf8(buffer, from, to)) {
        String claim = declaredUtf8 ? "this is not UTF-8" : "this is not UTF-8, as other lines are";
        throw InputException.at(source, number, claim + "; save the file again or give --encoding");
      }
      return;
    }
    try {
      line = Encodings.decode(codePage, buffer, from, to).getBytes(UTF_8);
    } catch (CharacterCodingException e) {
      throw InputException.at(
          source, number, "this is neither UTF-8 nor " + codePage.name() + "; give --encoding");
    }
    from = 0;
    to = line.length;
  }

  byte[] bytes() {
    return line;
  }

  int from() {
    return from;
  }

  int to() {
    return to;
  }

  String text() {
    return new String(line, from, to - from, UTF_8);
  }

  long number() {
    return number;
  }

  double shareRead() {
    return size <= 0 ? Double.NaN : (double) (dropped + position) / size;
  }
}
