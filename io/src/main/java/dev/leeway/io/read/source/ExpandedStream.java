package dev.leeway.io.read.source;

import dev.leeway.io.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.ZipException;

/** A stream that can be looked into, has a size limit, and fails with messages for users. */
final class ExpandedStream extends InputStream {
  private final String name;
  private final InputStream bytes;
  private final long limit;
  private byte[] ahead = {};
  private int aheadPosition;
  private long taken;
  private boolean ended;

  ExpandedStream(String name, InputStream bytes, long limit) {
    this.name = name;
    this.bytes = bytes;
    this.limit = limit;
  }

  /** The next bytes, which stay unread; fewer than asked for only at the end. */
  byte[] peek(int count) {
    int filled = ahead.length - aheadPosition;
    if (filled < count && !ended) {
      byte[] longer = Arrays.copyOfRange(ahead, aheadPosition, aheadPosition + count);
      while (filled < count && !ended) {
        filled += Math.max(0, take(longer, filled, count - filled));
      }
      ahead = Arrays.copyOf(longer, filled);
      aheadPosition = 0;
    }
    return Arrays.copyOfRange(ahead, aheadPosition, aheadPosition + Math.min(count, filled));
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    int count = Math.min(length, ahead.length - aheadPosition);
    if (count == 0 && length > 0) {
      return take(into, offset, length);
    }
    System.arraycopy(ahead, aheadPosition, into, offset, count);
    aheadPosition += count;
    return count;
  }

  private int take(byte[] into, int offset, int length) {
    if (ended) {
      return -1;
    }
    int count;
    try {
      count = bytes.read(into, offset, length);
    } catch (IOException e) {
      throw failure(name, e);
    }
    ended = count < 0;
    taken += Math.max(0, count);
    if (taken > limit) {
      throw InputException.in(
          name, "it holds more than " + (limit >> 20) + " MiB, the limit for an expanded input");
    }
    return count;
  }

  @Override
  public void close() {
    try {
      bytes.close();
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  static InputException failure(String name, IOException cause) {
    if (cause instanceof EOFException) {
      return InputException.in(name, "the gzip data ends early; the file is truncated");
    }
    String problem = cause instanceof ZipException ? "the gzip data is damaged" : "cannot be read";
    return InputException.in(name, problem + " (" + cause.getMessage() + ")");
  }
}
