package dev.leeway.io.read.numeric;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.leeway.io.InputException;
import dev.leeway.io.SmallHeap;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.source.Source;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Absurd headers and endless inputs, in a Java with 256 MB of heap. */
class SmallHeapTest {
  private static final String COORDINATE = "%%MatrixMarket matrix coordinate real general\n";
  private static final String ARRAY = "%%MatrixMarket matrix array real general\n";

  /** An input of a start and an endlessly repeated rest, and what its refusal must say. */
  private record Case(byte[] start, String repeated, String refusal) {
    Case(String start, String repeated, String refusal) {
      this(start.getBytes(UTF_8), repeated, refusal);
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case(npy("3000000000, 3000000000"), "\0", "beyond the limit"),
          new Case(npy("4294967296, 4294967296"), "\0", "beyond the limit"),
          new Case(npy("20000, 20000"), "\0", "MB of memory"),
          new Case(npy("99999999, 0"), "", "MB of memory"),
          new Case(npy("3000, 3000"), "", "truncated"),
          new Case(npy("3700, 3700"), "\0", "more data follows"),
          new Case(new byte[] {-109, 'N', 'U', 'M', 'P', 'Y', 2, 0, -1, -1, -1, -1}, " ", "limit"),
          new Case("2000000000\n", "1 2 3 4\n", "beyond the limit"),
          new Case("30000\n", "1 2 3 4\n", "MB of memory"),
          new Case("30000\n", "1 2 3\n", "MB of memory"),
          new Case("30000\n", "1 2 3\n\n", "MB of memory"),
          new Case("3000\n", "1 2 ", "more costs"),
          new Case("2\n1 2\n3 ", "4", "not a number"),
          new Case(COORDINATE + "5 5 999999999999\n", "1 1 1\n", "beyond the limit"),
          new Case(COORDINATE + "90000000 90000000 1\n1 1 1\n", "", "MB of memory"),
          new Case(COORDINATE + "9000 9000 50000000\n", "1 1 1\n", "MB of memory"),
          new Case(COORDINATE + "5 5 5\n", "1 1 1\n", "more entries"),
          new Case(COORDINATE, "% a comment\n", "blanks and comments"),
          new Case(ARRAY + "999999999999 999999999999\n", "1\n", "beyond the limit"),
          new Case(ARRAY + "3000 3000\n1\n", "", "truncated"),
          new Case("p asn 4000000000 1\n", "", "beyond the limit"),
          new Case("p asn 50000000 1\n", "", "MB of memory"),
          new Case("p asn 4 1\n", "n 1\n", "second"));

  @Test
  void excessIsRefusedWithoutRunningOutOfMemory(@TempDir Path folder) throws Exception {
    SmallHeap.assertPrints(getClass(), CASES.stream().map(Case::refusal).toList(), folder);
  }

  public static void main(String[] arguments) {
    for (Case excess : CASES) {
      InputStream start = new ByteArrayInputStream(excess.start());
      try (Source source = Source.of("in", new SequenceInputStream(start, endless(excess)))) {
        System.out.println(MatrixFormats.read(source, ReadOptions.defaults()).isPresent());
      } catch (InputException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  private static InputStream endless(Case excess) {
    return new ByteArrayInputStream(excess.repeated().repeat(10_000).getBytes(UTF_8)) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        if (available() == 0) {
          reset();
        }
        return super.read(into, offset, length);
      }
    };
  }

  private static byte[] npy(String shape) {
    return Samples.npy("<f8", true, shape, new byte[0]);
  }
}
