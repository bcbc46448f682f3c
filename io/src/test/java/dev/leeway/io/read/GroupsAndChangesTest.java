package dev.leeway.io.read;

import static dev.leeway.io.read.Readings.DEFAULTS;
import static dev.leeway.io.read.Readings.show;
import static dev.leeway.io.read.Readings.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.io.Group;
import dev.leeway.io.InputException;
import dev.leeway.io.read.companion.CellChanges;
import dev.leeway.io.read.companion.CellChanges.Cell;
import dev.leeway.io.read.companion.ChangeReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GroupsAndChangesTest {
  private static final String HEADINGS = "Day,row,column,cost\n";

  private static List<Group> groups(String lines) {
    return Inputs.readGroups(source(HEADINGS + lines), "day", DEFAULTS).groups();
  }

  private static CellChanges changes(String text) {
    return ChangeReader.read(
        source(text), Readings.read(",Pump,Valve\nNorth,1,2\nEast,3,4"), DEFAULTS);
  }

  @Test
  void aGroupOfShuffledLinesIsTheListOfItsOwnLines() {
    List<String> lines = new ArrayList<>();
    Random random = new Random(4);
    for (int cell = 0; cell < 40 * 15 * 15; cell++) {
      if (random.nextInt(3) == 0) {
        lines.add(
            "d" + cell / 225 + ",r" + cell / 15 % 15 + ",c" + cell % 15 + "," + random.nextInt(99));
      }
    }
    Collections.shuffle(lines, random);
    List<Group> groups = groups(String.join("\n", lines));
    assertThat(groups)
        .extracting(Group::name)
        .containsExactlyElementsOf(
            lines.stream().map(line -> line.split(",")[0]).distinct().toList());
    for (Group group : groups) {
      List<String> own =
          lines.stream().filter(line -> line.startsWith(group.name() + ",")).toList();
      assertThat(group.pairs()).isEqualTo(own.size());
      assertThat(show(group.read()))
          .isEqualTo(show(Readings.read(HEADINGS + String.join("\n", own))));
    }
  }

  @Test
  void aBadGroupIsReportedInItsPlaceAndSparesTheOthers() {
    List<Group> groups =
        groups(
            """
            typo,a,x,1o
            good,a,x,1.5
            twice,a,x,1
            short,a
            twice,a,x,2
            comma,a,x,"2,5"
            ,a,x,3
            good,b,y,2.5
            typo,b,y,1
            """);
    assertThat(groups)
        .extracting(Group::name)
        .containsExactly("typo", "good", "twice", "short", "comma", "");
    assertThat(show(groups.get(1).read())).isEqualTo("x | y\na: 1.5 x\nb: x 2.5");
    assertThatThrownBy(groups.get(0)::read).hasMessageContaining("line 2, column 4: \"1o\"");
    assertThatThrownBy(groups.get(2)::read)
        .hasMessageContainingAll("line 6", "another cost in line 4");
    assertThatThrownBy(groups.get(3)::read).hasMessageContaining("line 5, column 3");
    assertThatThrownBy(groups.get(4)::read).hasMessageContainingAll("line 7", "decimal point");
    assertThatThrownBy(groups.get(5)::read).hasMessageContaining("line 8, column 1");
  }

  @Test
  void anUnknownGroupHeadingGetsASuggestion() {
    assertThatThrownBy(() -> Inputs.readGroups(source(HEADINGS + "1,a,x,1"), "dya", DEFAULTS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("did you mean \"Day\"?");
  }

  @Test
  void changesNeedNoHeadingsAndMatchLabelsLoosely() {
    for (String headings : List.of("", "row;column;cost\n", "Plan B\nCrew;Job;New cost\n")) {
      assertThat(changes(headings + " north ;VALVE;2,5\nEast;Pump;x").cells())
          .containsExactly(new Cell(0, 1, 2.5), new Cell(1, 0, Double.POSITIVE_INFINITY));
    }
  }

  @Test
  void theLastChangeToACellCounts() {
    CellChanges changes = changes("cost,row,column\n5,North,Pump\n6,north,Pump");
    assertThat(changes.cells()).containsExactly(new Cell(0, 0, 6));
    assertThat(changes.notes()).singleElement().asString().contains("replaced 1 change");
  }

  @Test
  void aBadChangeNamesItsPlace() {
    assertThatThrownBy(() -> changes("North,Pump,1\nEast,Vlave,2"))
        .hasMessage(
            "costs, line 2, column 2: there is no column \"Vlave\"; did you mean \"Valve\"?");
    assertThatThrownBy(() -> changes("North,Pump,abc\nEast,Valve,2"))
        .hasMessageContaining("line 1, column 3");
    assertThatThrownBy(() -> changes("North,Pump\nEast,Valve,2"))
        .hasMessageContaining("line 1, column 3");
  }

  @Test
  void changesReportTheDigitsThatTheyLost() {
    assertThat(changes("North,Pump,0.1").costError()).isZero();
    assertThat(changes("North,Pump,9007199254740993").costError()).isGreaterThanOrEqualTo(1);
  }
}
