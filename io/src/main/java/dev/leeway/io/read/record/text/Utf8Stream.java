package dev.leeway.io.read.record.text;

import dev.leeway.io.InputException;
import dev.leeway.io.read.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** A text in any encoding as UTF-8. Bytes that are not in that encoding are an error. */
final class Utf8Stream extends InputStream {
  private static final int BLOCK = 1 << 14;

  private final Source source;
  private final CharsetDecoder decoder;
  private final ByteBuffer raw = ByteBuffer.allocate(BLOCK);
  private final CharBuffer chars = CharBuffer.allocate(2 * BLOCK);
  private ByteBuffer encoded = ByteBuffer.allocate(0);
  private boolean ended;
  private long line = 1;

  private Utf8Stream(Source source, Charset charset) {
    this.source = source;
    this.decoder = charset.newDecoder();
  }

  static InputStream of(Source source, Charset charset) {
    return new Utf8Stream(source, charset);
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? encoded.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length > 0 && !hasMore()) {
      return -1;
    }
    int count = Math.min(length, encoded.remaining());
    encoded.get(into, offset, count);
    return count;
  }

  private boolean hasMore() throws IOException {
    while (!encoded.hasRemaining() && !ended) {
      int count = source.stream().readNBytes(raw.array(), raw.position(), raw.remaining());
      ended = count < raw.remaining();
      raw.position(raw.position() + count).flip();
      CoderResult result = decoder.decode(raw, chars.clear(), ended);
      raw.compact();
      chars.flip();
      for (int i = 0; i < chars.limit(); i++) {
        line += chars.get(i) == '\n' ? 1 : 0;
      }
      if (result.isError()) {
        throw InputException.at(
            source.name(),
            line,
            "this is not "
                + decoder.charset().name()
                + "; the file is cut short, or needs another --encoding");
      }
      encoded = StandardCharsets.UTF_8.encode(chars);
    }
    return encoded.hasRemaining();
  }
}
