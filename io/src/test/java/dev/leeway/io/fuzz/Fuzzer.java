package dev.leeway.io.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What Jazzer calls. The script {@code io/fuzz} starts it, once for each {@link Target}. */
public final class Fuzzer {
  private static Target target;

  private Fuzzer() {}

  /** Writes each target's seeds to a folder of its own under the given one, and prints its name. */
  public static void main(String[] arguments) throws IOException {
    for (Target each : Target.values()) {
      String name = each.name().toLowerCase(Locale.ROOT);
      Path corpus = Files.createDirectories(Path.of(arguments[0], name));
      List<byte[]> seeds = Seeds.of(each);
      for (int i = 0; i < seeds.size(); i++) {
        Files.write(corpus.resolve("seed-" + i), seeds.get(i));
      }
      System.out.println(name);
    }
  }

  public static void fuzzerInitialize(String[] arguments) {
    target = Target.valueOf(arguments[0].toUpperCase(Locale.ROOT));
    // On a busy machine, instrumenting the classes would use up the first input's time limit.
    Seeds.of(target).forEach(target::check);
  }

  public static void fuzzerTestOneInput(byte[] input) {
    target.check(input);
  }
}
