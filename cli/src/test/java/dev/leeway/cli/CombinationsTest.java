package dev.leeway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every command takes the options together, and all agree on the best total. */
class CombinationsTest {
  private static final int TRIALS = Integer.getInteger("leeway.trials", 40);
  private static final List<List<String>> OPTIONS =
      List.of(
          List.of("--maximize"),
          List.of("--partial", "--unassigned-cost 4"),
          List.of("--row-capacity 2", "--row-capacity 1..2"),
          List.of("--column-capacity 2", "--column-capacity any", "--column-capacity most.csv"),
          List.of("--amounts"),
          List.of("--require P,A", "--require Q,B --require R,C"),
          List.of("--forbid Q,A"),
          List.of("--limit 3", "--limit tightest"),
          List.of("--then second.csv", "--keep old.csv"),
          List.of("--seed 5"),
          List.of("--radius"),
          List.of("--method reoptimize"));
  private static final List<String> COMMANDS =
      List.of(
          "analyze",
          "analyze --within 1",
          "analyze --cells assigned",
          "explain --row P --column B",
          "rank -k 3",
          "whatif --changes none.csv",
          "sweep --row Q",
          "sweep --along second.csv");
  private static final List<String> OUTPUTS =
      List.of("", "--format csv --list-unassigned", "-o out.html", "-o out.xlsx");

  @Test
  void everyCommandAgreesWithSolve(@TempDir Path path) {
    Folder folder = new Folder(path);
    folder.write("most.csv", "Job,Min,Max\nA,0,2\nB,1,3\nC,0,1\n");
    folder.write("old.csv", "P,B\nQ,C\nS,A\n");
    folder.write("none.csv", "P,,up 1\nP,,down 1\nT,,add\nT,,drop\n");
    Random random = new Random(1);
    int solved = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      String table = table(random);
      folder.write("in.csv", table);
      folder.write("second.csv", table(random));
      String options = " in.csv " + options(random);
      Ran plan = folder.run("solve" + options + " --format json");
      assertThat(plan.status()).as(options + table + plan.errors()).isIn(0, 2, 3);
      solved += plan.status() == 0 ? 1 : 0;
      for (String command : COMMANDS) {
        String line = command + options;
        Ran ran = folder.run(line + " --format json");
        if (ran.errors()
            .matches("(?s).*(is forbidden or beyond|rank does not|sweep needs exactly).*")) {
          continue;
        }
        String context = line + "\n" + table + ran.errors();
        assertThat(ran.status()).as(context).isEqualTo(plan.status());
        if (plan.status() == 0) {
          JsonNode best = plan.json();
          assertThat(ran.json().get("total")).as(context).isEqualTo(best.get("total"));
          assertThat(ran.json().get("slope")).as(context).isEqualTo(best.get("slope"));
        }
        Ran other = folder.run(line + " " + OUTPUTS.get(trial % OUTPUTS.size()));
        assertThat(other.status()).as(context + other.errors()).isEqualTo(plan.status());
      }
    }
    assertThat(solved).isGreaterThan(TRIALS / 2);
  }

  private static String options(Random random) {
    List<String> chosen = new ArrayList<>();
    for (List<String> kind : OPTIONS) {
      if (random.nextInt(3) == 0) {
        chosen.add(kind.get(random.nextInt(kind.size())));
      }
    }
    return String.join(" ", chosen);
  }

  private static String table(Random random) {
    StringBuilder text = new StringBuilder(",A,B,C\n");
    for (String row : List.of("P", "Q", "R", "S")) {
      text.append(row);
      random.ints(3, 1, 5).forEach(cost -> text.append(',').append(cost));
      text.append('\n');
    }
    return text.toString();
  }
}
