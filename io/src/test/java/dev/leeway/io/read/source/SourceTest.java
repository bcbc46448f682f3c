package dev.leeway.io.read.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.io.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
  private static final byte[] FIRST = "1,2\n".getBytes(ISO_8859_1);
  private static final byte[] SECOND = "3,4\n".getBytes(ISO_8859_1);

  @TempDir Path folder;

  @Test
  void peekingConsumesNothing() {
    byte[] bytes = new byte[200_000];
    new Random(1).nextBytes(bytes);
    Source source = Source.of("in", trickle(bytes));
    assertThat(source.peek(3)).isEqualTo(Arrays.copyOf(bytes, 3));
    assertThat(source.peek(70_000)).isEqualTo(Arrays.copyOf(bytes, 70_000));
    assertThat(source.readAll()).isEqualTo(bytes);
    assertThat(source.peek(1)).isEmpty();
  }

  @Test
  void gzipIsKnownByContentAndNotByName() throws IOException {
    Path packed = Files.write(folder.resolve("packed.csv"), gzip(FIRST));
    Path plain = Files.write(folder.resolve("plain.csv.gz"), FIRST);
    try (Source expanded = Source.open(packed);
        Source direct = Source.open(plain)) {
      assertThat(expanded.readAll()).isEqualTo(FIRST);
      assertThat(expanded.file()).isEmpty();
      assertThat(expanded.size()).isEmpty();
      assertThat(direct.readAll()).isEqualTo(FIRST);
      assertThat(direct.file()).contains(plain);
      assertThat(direct.size()).hasValue(FIRST.length);
    }
  }

  @Test
  void readsEveryGzipMemberFromASlowPipe() throws IOException {
    assertThat(Source.of("in", trickle(gzip(FIRST, SECOND))).readAll())
        .asString(ISO_8859_1)
        .isEqualTo("1,2\n3,4\n");
  }

  @Test
  void refusesGzipCutAnywhereInsideAMember() throws IOException {
    byte[] whole = gzip(FIRST, SECOND);
    for (int length = 2; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      if (length != gzip(FIRST).length) {
        assertThatThrownBy(() -> Source.of("in.gz", cut).readAll(), "cut at %d", length)
            .isInstanceOf(InputException.class)
            .hasMessageContainingAll("in.gz", "gzip data");
      }
    }
  }

  @Test
  void refusesGzipWithAWrongChecksum() throws IOException {
    byte[] damaged = gzip(FIRST);
    damaged[damaged.length - 6] ^= 1;
    assertThatThrownBy(() -> Source.of("in", damaged).readAll()).hasMessageContaining("damaged");
  }

  @Test
  void refusesGzipInsideGzip() {
    assertThatThrownBy(() -> Source.of("in", gzip(gzip(FIRST)))).hasMessageContaining("twice");
  }

  @Test
  void limitsTheExpandedSize() throws IOException {
    InputStream atLimit = new ByteArrayInputStream(gzip(new byte[1 << 20]));
    InputStream beyond = new ByteArrayInputStream(gzip(new byte[(1 << 20) + 1]));
    assertThat(Source.of("in", atLimit, null, 1 << 20).readAll()).hasSize(1 << 20);
    assertThatThrownBy(() -> Source.of("in", beyond, null, 1 << 20).readAll())
        .hasMessageContaining("more than 1 MiB");
  }

  @Test
  void saysWhyAFileCannotBeOpened() {
    assertThatThrownBy(() -> Source.open(folder.resolve("gone.csv")))
        .hasMessageContainingAll("gone.csv", "no such file");
    assertThatThrownBy(() -> Source.open(folder)).hasMessageContaining("folder");
  }

  @Test
  void namesOtherCompressors() {
    assertThatThrownBy(() -> Source.of("in", "BZh91AY&SY..".getBytes(ISO_8859_1)))
        .hasMessageContaining("bzip2 -d");
    assertThatThrownBy(() -> Source.of("in", new byte[] {(byte) 0xfd, '7', 'z', 'X', 'Z', 0}))
        .hasMessageContaining("xz -d");
    assertThatThrownBy(() -> Source.of("in", new byte[] {0x28, (byte) 0xb5, 0x2f, (byte) 0xfd}))
        .hasMessageContaining("zstd -d");
  }

  @ParameterizedTest
  @CsvSource({"a.CSV,csv", "a.tsv.GZ,tsv", "a.gz,''", "v1.2/costs,''", "standard input,''"})
  void extensionLeavesOutGz(String name, String extension) {
    assertThat(Source.of(name, FIRST).extension()).isEqualTo(extension);
  }

  private static byte[] gzip(byte[]... members) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (byte[] member : members) {
      try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
        out.write(member);
      }
    }
    return packed.toByteArray();
  }

  /** Like a pipe whose writer is slow: one byte at a time, and never any waiting. */
  private static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(1, length));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }
}
