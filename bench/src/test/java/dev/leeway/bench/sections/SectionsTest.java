package dev.leeway.bench.sections;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.bench.instances.DenseFamily;
import dev.leeway.bench.job.Answer;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.job.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SectionsTest {
  private static Measurement run(double seconds, double total) {
    return Measurement.medianOf(List.of(seconds), Answer.of(total));
  }

  @Test
  void aTotalThatIsOffByOneIsAFaultHoweverFastItCame() {
    Verdict verdict = new Verdict("row").check(run(1, 2e9), run(0.1, 2e9 + 1)).atMost("t", 0.1, 1);
    assertThat(verdict.isFaulty()).isTrue();
    assertThat(verdict).hasToString("wrong result");
  }

  @Test
  void aMissedTargetIsNamedButIsNoFault() {
    Verdict verdict =
        new Verdict("row")
            .check(run(1, 5), run(2, 5))
            .atMost("solve", 2, 1)
            .atLeast("gain", 2, 1.7);
    assertThat(verdict.isFaulty()).isFalse();
    assertThat(verdict).hasToString("missed: solve");
  }

  @Test
  void nothingIsMetWithoutThePeer() {
    Measurement peer = Measurement.failed("over 60 s");
    Measurement leeway = run(1, 5);
    assertThat(new Verdict("row").check(peer, leeway).atMost("solve", leeway.over(peer), 1))
        .hasToString("not checked against a peer that failed (over 60 s); solve not measured");
  }

  @Test
  void theProseNamesEveryLoss() {
    Map<Task, Measurement> peers = Map.of(Task.SCIPY, run(1, 5));
    List<Race> races =
        List.of(
            new Race(Instance.of(DenseFamily.TIES, 10), peers, run(0.11, 5), run(0.22, 5)),
            new Race(Instance.of(DenseFamily.WIDE, 10), peers, run(0.9, 5), run(1.1, 5)),
            new Race(Instance.of(DenseFamily.LINE, 10), peers, run(1.2, 5), run(2.5, 5)));
    assertThat(Race.losses(races))
        .contains("Leeway's on line,", "intervals on wide and line.")
        .doesNotContain("ties");
    assertThat(PaperSection.conclusion(List.of("25"), List.of("50", "100")))
        .endsWith("holds at n = 25; it does not hold at n = 50 and 100.");
  }

  @Test
  void theDocsHaveABlockForEverySection() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("leeway.root"), "docs/performance.md"));
    for (Section section : Section.ALL) {
      assertThat(page).containsOnlyOnce("<!-- benchmark:" + section.name() + " -->");
      assertThat(page).containsOnlyOnce("<!-- /benchmark:" + section.name() + " -->");
    }
  }

  @Test
  void aPeerWithTheWrongTotalIsNotTheFastest() {
    Map<Task, Measurement> peers = new LinkedHashMap<>();
    peers.put(Task.SCIPY, run(3, 5));
    peers.put(Task.LAP, run(1, 6));
    peers.put(Task.OR_TOOLS, run(2, 5));
    peers.put(Task.POT, Measurement.failed("over 15 s"));
    Race race = new Race(Instance.of(DenseFamily.LINE, 10), peers, run(1, 5), run(1, 5));
    assertThat(race.peerTimes()).isEqualTo("OR-Tools 2.0 s, SciPy 3.0 s");
    assertThat(race.cell(Task.LAP)).isEqualTo("wrong total");
    assertThat(race.cell(Task.POT)).isEqualTo("over 15 s");
  }
}
