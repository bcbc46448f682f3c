package dev.leeway.io.read.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Expands gzip data, and fails where the JDK's stream would end early without a word: at a pause
 * between two members in a pipe, and at a later member whose header is cut off or damaged.
 */
final class GzipStream extends GZIPInputStream {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Compressed compressed;

  private GzipStream(Compressed compressed) throws IOException {
    super(compressed, BUFFER_BYTES);
    this.compressed = compressed;
  }

  static GzipStream over(InputStream compressed) throws IOException {
    return new GzipStream(new Compressed(compressed));
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    if (count < 0) {
      // A member ends with its expanded size, so whole data ends with that of the last member read.
      boolean unread = compressed.transferTo(OutputStream.nullOutputStream()) > 0;
      if (unread || compressed.lastFourBytes != (int) inf.getBytesWritten()) {
        throw new ZipException("other bytes follow its end");
      }
    }
    return count;
  }

  private static final class Compressed extends InputStream {
    private final InputStream bytes;
    private int lastFourBytes;

    Compressed(InputStream bytes) {
      this.bytes = bytes;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = bytes.read(into, offset, length);
      for (int i = Math.max(0, count - Integer.BYTES); i < count; i++) {
        lastFourBytes = lastFourBytes >>> 8 | into[offset + i] << 24;
      }
      return count;
    }

    /** Never 0, which the JDK's stream would take to mean that no further member comes. */
    @Override
    public int available() {
      return 1;
    }

    @Override
    public void close() throws IOException {
      bytes.close();
    }
  }
}
