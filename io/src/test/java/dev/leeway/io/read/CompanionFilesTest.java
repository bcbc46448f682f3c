package dev.leeway.io.read;

import static dev.leeway.io.read.Readings.DEFAULTS;
import static dev.leeway.io.read.numeric.Samples.doubles;
import static dev.leeway.io.read.numeric.Samples.npy;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.io.Group;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.option.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Capacities and points in NumPy files, and capacities beside groups and the numeric formats. */
class CompanionFilesTest {
  private static final String GROUPS =
      "day,row,column,cost\nMon,a,p,1\nMon,b,p,2\nTue,a,q,3\nWed,a,r,4\n";

  @TempDir Path folder;

  private String file(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes).toString();
  }

  private List<Group> groups(String capacities) throws IOException {
    ReadOptions options =
        DEFAULTS
            .withColumnCapacity(file("seats.csv", capacities.getBytes(UTF_8)))
            .withRowCapacity("2");
    return Inputs.readGroups(Readings.source(GROUPS), "day", options).groups();
  }

  @Test
  void eachGroupTakesTheCapacitiesOfItsOwnLines() throws IOException {
    List<Group> groups = groups("q,3\np,2\ns,9\n");
    assertThat(SheetCase.show(groups.get(0).read()))
        .isEqualTo("p\na: 1\nb: 2\nrows take 2 2\ncolumns take 2");
    assertThat(SheetCase.show(groups.get(1).read()))
        .isEqualTo("q\na: 3\nrows take 2\ncolumns take 3");
    assertThatThrownBy(groups.get(2)::read)
        .hasMessageContaining("no capacity for the column \"r\"");
  }

  @Test
  void aCapacityFileMayHaveTheColumnOfTheGroups() throws IOException {
    List<Group> groups = groups("Day,Room,Seats\nMon,p,2\nTue,q,4\nTue,p,5\n");
    assertThat(SheetCase.show(groups.get(0).read())).endsWith("columns take 2");
    assertThat(SheetCase.show(groups.get(1).read()))
        .isEqualTo("q | p\na: 3 x\nrows take 2\ncolumns take 4 5");
    assertThatThrownBy(groups.get(2)::read)
        .hasMessageContaining("no capacities for the group \"Wed\"");
    assertThatThrownBy(() -> groups("2\n3\n4\n")).hasMessageContaining("needs a label");
  }

  @Test
  void aVectorGivesCapacitiesByPosition() throws IOException {
    String costs = file("costs.npy", npy("<f8", false, "1, 3", doubles(4, 5, 6)));
    String seats =
        file("seats.npy", npy("<f8", false, "3,", doubles(2, Double.POSITIVE_INFINITY, 0)));
    LabelledProblem read = Inputs.read(costs, DEFAULTS.withColumnCapacity(seats));
    assertThat(SheetCase.show(read)).endsWith("columns take 2 any 0");
    assertThat(read.reading().summary())
        .startsWith("Read a NumPy file: 1 row and 3 columns; column capacities from");
    assertThat(Inputs.companionFiles(DEFAULTS.withColumnCapacity(seats).withRowCapacity("2..4")))
        .containsExactly(seats);
    for (double bad : new double[] {-1, 0.5, Double.NaN, 1e17}) {
      String file = file("bad.npy", npy("<f8", false, "3,", doubles(2, bad, 0)));
      assertThatThrownBy(() -> Inputs.read(costs, DEFAULTS.withColumnCapacity(file)))
          .hasMessageContaining("bad.npy, entry 2: the capacity");
    }
  }

  @Test
  void theRowsOfAnArrayArePoints() throws IOException {
    String from = file("from.npy", npy("<f8", true, "2, 2", doubles(0, 3, 0, 0)));
    String to = file("to.txt", "3 4\n".getBytes(UTF_8));
    LabelledProblem read = Inputs.read(from, DEFAULTS.withTo(to));
    assertThat(Readings.show(read)).isEqualTo("1\n1: 5\n2: 4");
    assertThat(read.reading().points().rows()).isDeepEqualTo(new double[][] {{0, 0}, {3, 0}});
    String gap = file("gap.npy", npy("<f8", false, "2, 2", doubles(0, 3, Double.NaN, 0)));
    assertThatThrownBy(() -> Inputs.read(from, DEFAULTS.withTo(gap)))
        .hasMessageContaining("gap.npy, row 2, column 1: the coordinate is missing");
  }
}
