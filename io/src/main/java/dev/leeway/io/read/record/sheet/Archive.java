package dev.leeway.io.read.record.sheet;

import dev.leeway.io.InputException;
import dev.leeway.io.read.source.Limits;
import dev.leeway.io.read.source.Source;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The zip file of a workbook. No part may expand beyond the size or differ from the sum it states.
 */
final class Archive implements AutoCloseable {
  private final String source;
  private final ZipFile zip;
  private final @Nullable Path copy;
  private final Map<String, ZipEntry> parts = new HashMap<>();

  private Archive(String source, ZipFile zip, @Nullable Path copy) {
    this.source = source;
    this.zip = zip;
    this.copy = copy;
  }

  static Archive open(Source source) {
    Path copy = null;
    Archive archive = null;
    try {
      Path file = source.file().orElse(null);
      if (file == null) {
        // A zip file is read from its end, which a stream cannot do.
        copy = Files.createTempFile("leeway", ".xlsx");
        file = copy;
        save(source, copy);
      }
      Archive opened = new Archive(source.name(), new ZipFile(file.toFile()), copy);
      try {
        opened.listParts();
        archive = opened;
        return opened;
      } finally {
        if (archive == null) {
          opened.close();
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(source.name(), e);
    } finally {
      if (archive == null && copy != null) {
        copy.toFile().delete();
      }
    }
  }

  private static void save(Source source, Path copy) throws IOException {
    try (OutputStream out = Files.newOutputStream(copy)) {
      byte[] block = new byte[1 << 16];
      long total = 0;
      for (int count; (count = source.stream().read(block)) > 0; ) {
        total += count;
        requireWithinLimit(source.name(), total);
        out.write(block, 0, count);
      }
    }
  }

  private void listParts() {
    long total = 0;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      requireWithinLimit(source, entry.getSize());
      total += entry.getSize();
      requireWithinLimit(source, total);
      parts.put(key(entry.getName()), entry);
    }
  }

  private static void requireWithinLimit(String source, long bytes) {
    if (bytes < 0 || bytes > Limits.MAX_WORKBOOK_BYTES) {
      throw InputException.in(
          source,
          "the workbook expands beyond the limit of " + (Limits.MAX_WORKBOOK_BYTES >> 30) + " GB");
    }
  }

  static InputException damaged(String source, Exception cause) {
    String detail = String.valueOf(cause.getMessage()).replace('\n', ' ');
    return new InputException(
        source + ": the workbook is damaged or cut short, " + InputException.quote(detail), cause);
  }

  private static String key(String name) {
    String path = name.replace('\\', '/').toLowerCase(Locale.ROOT);
    return path.startsWith("/") ? path.substring(1) : path;
  }

  boolean has(String part) {
    return parts.containsKey(key(part));
  }

  Part read(String part) throws IOException {
    ZipEntry entry = parts.get(key(part));
    if (entry == null) {
      throw new ZipException("no part " + part);
    }
    return new Part(zip.getInputStream(entry), entry);
  }

  @Override
  public void close() {
    try {
      zip.close();
      if (copy != null) {
        Files.deleteIfExists(copy);
      }
    } catch (IOException e) {
      throw damaged(source, e);
    }
  }

  /** The bytes of one part. */
  static final class Part extends FilterInputStream {
    private final ZipEntry entry;
    private final CRC32 sum = new CRC32();
    private long count;

    private Part(InputStream in, ZipEntry entry) {
      super(in);
      this.entry = entry;
    }

    double shareRead() {
      return (double) count / entry.getSize();
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      if (read > 0) {
        count += read;
        sum.update(into, offset, read);
      }
      boolean complete = read < 0 || count >= entry.getSize();
      if (complete && (count != entry.getSize() || sum.getValue() != entry.getCrc())) {
        throw new ZipException("wrong size or checksum");
      }
      return read;
    }
  }
}
