package dev.leeway.bench.lab;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The hardware and software of this run. */
public final class Machine {
  private Machine() {}

  /** One sentence, with the versions as the workers report them. */
  public static String describe(Lab lab) {
    long bytes =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return String.format(
        Locale.ROOT,
        "Measured on %s: %s, %d cores, %d GiB, %s; %s; %s, OR-Tools %s, JGraphT %s.",
        LocalDate.now(ZoneOffset.UTC),
        processor(),
        Setup.CORES,
        Math.round(bytes / (double) (1 << 30)),
        System.getProperty("os.name"),
        lab.describe(Setup.Jvm.VECTOR),
        lab.describePython(),
        jarVersion("ortools-java"),
        jarVersion("jgrapht-core"));
  }

  private static String processor() {
    try {
      return find("model name\\s*: (.+)", Files.readString(Path.of("/proc/cpuinfo")));
    } catch (IOException e) {
      return System.getProperty("os.arch");
    }
  }

  private static String jarVersion(String artifact) {
    return find(artifact + "-([0-9.]+)\\.jar", System.getProperty("java.class.path"));
  }

  private static String find(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    return matcher.find() ? matcher.group(1).strip() : "unknown";
  }
}
