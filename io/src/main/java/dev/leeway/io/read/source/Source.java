package dev.leeway.io.read.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.leeway.io.InputException;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of one input, read once. Gzip is recognised by content and expanded. Every failure,
 * also one in {@link #stream()}, is an {@link InputException} that names the input.
 */
public final class Source implements AutoCloseable {
  private static final String GZIP_MAGIC = "\037\213";
  private static final int MAGIC_BYTES = 10;
  private static final int CHUNK_BYTES = 1 << 16;

  private final String name;
  private final ExpandedStream stream;
  private final @Nullable Path file;

  private Source(String name, ExpandedStream stream, @Nullable Path file) {
    this.name = name;
    this.stream = stream;
    this.file = file;
  }

  /** Opens a file as the user named it; {@code -} is standard input. */
  public static Source open(String file) {
    if (file.isEmpty()) {
      throw new InputException("the file name is empty");
    }
    try {
      return file.equals("-") ? of("standard input", System.in) : open(Path.of(file));
    } catch (InvalidPathException e) {
      throw new InputException(InputException.quote(file) + " is not a valid file name", e);
    }
  }

  /** Opens a file, which may be a named pipe. */
  public static Source open(Path path) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw InputException.in(name, "it is a folder, not a file");
    }
    if (Files.notExists(path)) {
      throw InputException.in(name, "no such file");
    }
    if (!Files.isReadable(path)) {
      throw InputException.in(name, "no permission to read it");
    }
    try {
      Path file = Files.isRegularFile(path) ? path : null;
      return of(name, new FileInputStream(path.toFile()), file, Limits.MAX_GZIP_BYTES);
    } catch (IOException e) {
      throw ExpandedStream.failure(name, e);
    }
  }

  /** Reads a stream such as standard input, and closes it on {@link #close()}. */
  public static Source of(String name, InputStream bytes) {
    return of(name, bytes, null, Limits.MAX_GZIP_BYTES);
  }

  /** Reads bytes that are already in memory. */
  public static Source of(String name, byte[] bytes) {
    return of(name, new ByteArrayInputStream(bytes));
  }

  static Source of(String name, InputStream bytes, @Nullable Path file, long limit) {
    ExpandedStream raw = new ExpandedStream(name, bytes, limit);
    try {
      String magic = new String(raw.peek(MAGIC_BYTES), ISO_8859_1);
      refuseOtherCompression(name, magic);
      if (!magic.startsWith(GZIP_MAGIC)) {
        return new Source(name, raw, file);
      }
      ExpandedStream expanded = new ExpandedStream(name, GzipStream.over(raw), limit);
      if (new String(expanded.peek(GZIP_MAGIC.length()), ISO_8859_1).equals(GZIP_MAGIC)) {
        throw InputException.in(name, "it is gzipped twice; expand it once with 'gzip -d'");
      }
      return new Source(name, expanded, null);
    } catch (IOException e) {
      raw.close();
      throw ExpandedStream.failure(name, e);
    } catch (InputException e) {
      raw.close();
      throw e;
    }
  }

  private static void refuseOtherCompression(String name, String magic) {
    String tool;
    if (magic.startsWith("BZh") && magic.endsWith("1AY&SY")) {
      tool = "bzip2";
    } else if (magic.startsWith("\3757zXZ\0")) {
      tool = "xz";
    } else if (magic.startsWith("(\265/\375")) {
      tool = "zstd";
    } else {
      return;
    }
    throw InputException.in(
        name, "it is compressed with " + tool + "; expand it with '" + tool + " -d', or use gzip");
  }

  /** What messages call this input. */
  public String name() {
    return name;
  }

  /** The name's extension in lower case, not counting {@code .gz}; empty if there is none. */
  public String extension() {
    String lower = name.toLowerCase(Locale.ROOT);
    String plain = lower.endsWith(".gz") ? lower.substring(0, lower.length() - 3) : lower;
    int dot = plain.lastIndexOf('.');
    int folderEnd = Math.max(plain.lastIndexOf('/'), plain.lastIndexOf('\\'));
    return dot > folderEnd ? plain.substring(dot + 1) : "";
  }

  /** The next {@code count} bytes, or all that are left, without consuming them. */
  public byte[] peek(int count) {
    return stream.peek(count);
  }

  /** The bytes not yet read. Unbuffered, so read it in blocks. */
  public InputStream stream() {
    return stream;
  }

  /** Reads {@code count} bytes into the start of the array; returns fewer only at the end. */
  public int read(byte[] into, int count) {
    try {
      return stream.readNBytes(into, 0, count);
    } catch (IOException e) {
      throw ExpandedStream.failure(name, e);
    }
  }

  /** The bytes not yet read, refused as soon as they would take a third of the heap. */
  public byte[] readAll() {
    long limit = Math.min(Runtime.getRuntime().maxMemory() / 3, Integer.MAX_VALUE - CHUNK_BYTES);
    List<byte[]> chunks = new ArrayList<>();
    long total = 0;
    for (int count = CHUNK_BYTES; count == CHUNK_BYTES; ) {
      byte[] chunk = new byte[CHUNK_BYTES];
      count = read(chunk, CHUNK_BYTES);
      chunks.add(chunk);
      total += count;
      if (total > limit) {
        throw InputException.in(
            name,
            "it holds more than "
                + (limit >> 20)
                + " MiB, too much to keep in this heap; raise -Xmx in JAVA_OPTS");
      }
    }
    byte[] all = new byte[(int) total];
    for (int i = 0; i < chunks.size(); i++) {
      int start = i * CHUNK_BYTES;
      System.arraycopy(chunks.get(i), 0, all, start, Math.min(CHUNK_BYTES, all.length - start));
    }
    return all;
  }

  /** The file, if it is regular and not gzipped, so that it can be opened again as it is. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** The number of bytes, known only where there is a {@link #file()}. */
  public OptionalLong size() {
    return file == null ? OptionalLong.empty() : OptionalLong.of(file.toFile().length());
  }

  @Override
  public void close() {
    stream.close();
  }
}
