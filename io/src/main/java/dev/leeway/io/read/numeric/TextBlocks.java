package dev.leeway.io.read.numeric;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.leeway.io.read.source.Source;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * A source's text in blocks, without a byte-order mark and with UTF-16 turned into UTF-8. The
 * formats here are ASCII outside their comments, so every other encoding passes as it is.
 */
final class TextBlocks {
  static final int BLOCK_BYTES = 1 << 16;

  private final Source source;
  private final @Nullable Charset wide;

  TextBlocks(Source source) {
    this.source = source;
    byte[] start = source.peek(3);
    int mark = start.length < 3 ? 0x2020 : (start[0] & 0xff) << 8 | (start[1] & 0xff);
    if (mark == 0xfffe || (mark & 0xff) == 0) {
      wide = UTF_16LE;
    } else if (mark == 0xfeff || mark >> 8 == 0) {
      wide = UTF_16BE;
    } else {
      wide = null;
    }
    if (mark == 0xfffe || mark == 0xfeff) {
      source.read(start, 2);
    } else if (mark == 0xefbb && start[2] == (byte) 0xbf) {
      source.read(start, 3);
    }
  }

  /** Puts the next text into a block of {@link #BLOCK_BYTES}; returns its length, 0 at the end. */
  int read(byte[] block) {
    if (wide == null) {
      return source.read(block, BLOCK_BYTES);
    }
    // Two bytes grow to three at most, so half a block always fits.
    int count = source.read(block, BLOCK_BYTES / 2);
    byte[] narrow = new String(block, 0, count, wide).getBytes(UTF_8);
    System.arraycopy(narrow, 0, block, 0, narrow.length);
    return narrow.length;
  }
}
