package dev.leeway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the release archive holds. */
class ReleaseIT {
  private static final String NAME = "leeway-" + System.getProperty("leeway.version");

  @TempDir static Path folder;

  @BeforeAll
  static void unpack() throws Exception {
    Path archive = Project.ROOT.resolve("cli/target/" + NAME + ".tar.gz");
    Ran.shell(folder, "tar xzf '" + archive + "' && mv " + NAME + " release").withStatus(0);
  }

  @Test
  void runsWhereNoCacheCanBeWritten() throws Exception {
    String command = "release/bin/leeway solve release/examples/shifts.csv --group-by day";
    Ran ran = Ran.shell(folder, "XDG_CACHE_HOME=/dev/null " + command).withStatus(0);
    assertThat(ran.out()).contains("Monday");
    assertThat(ran.errors()).isEmpty();
  }

  @Test
  void saysWhenJavaIsMissing() throws Exception {
    Ran ran = Ran.shell(folder, "JAVA_HOME=absent release/bin/leeway --version").withStatus(1);
    assertThat(ran.errors()).contains("Java 17 or later");
  }

  @Test
  void theNoticesNameEveryLibrary() throws Exception {
    List<String> libraries;
    try (Stream<Path> files = Files.list(folder.resolve("release/lib"))) {
      libraries =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".jar") && !name.startsWith("leeway-"))
              .map(name -> "`" + name.replaceFirst("-\\d.*", "") + "`")
              .toList();
    }
    assertThat(folder.resolve("release/THIRD-PARTY.md")).content().contains(libraries);
    assertThat(folder.resolve("release/LICENSE")).content().contains("Apache License");
  }

  @Test
  void theWindowsLauncherNamesTheJarAndHasWindowsLineEnds() {
    assertThat(folder.resolve("release/bin/leeway.cmd"))
        .content()
        .contains("\\lib\\leeway-cli.jar")
        .doesNotContainPattern("[^\r]\n");
    assertThat(folder.resolve("release/lib/leeway-cli.jar")).exists();
  }

  @Test
  void bashCompletesCommandsOptionsAndValues() throws Exception {
    assertThat(complete("leeway ana")).containsExactly("analyze");
    assertThat(complete("leeway analyze --max")).containsExactly("--maximize");
    assertThat(complete("leeway analyze --format j")).containsExactly("json");
    assertThat(complete("leeway sweep --metric g")).containsExactly("great-circle");
  }

  private static List<String> complete(String line) throws Exception {
    Files.writeString(
        folder.resolve("complete"),
        """
        . release/completion/leeway.bash
        COMP_LINE=$1 COMP_WORDS=($1)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_leeway
        printf '%s\\n' "${COMPREPLY[@]}"
        """);
    return Ran.shell(folder, "bash complete '" + line + "'").out().lines().toList();
  }
}
