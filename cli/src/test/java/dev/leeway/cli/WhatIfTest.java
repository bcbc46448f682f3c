package dev.leeway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes give what a solve of the edited table gives. A slash ends a line. */
class WhatIfTest {
  private Folder folder;

  @BeforeEach
  void writeTable(@TempDir Path path) {
    folder = new Folder(path);
    folder.write("in.csv", ",A,B,C\nP,0.1,5,x\nQ,4,7,9\nR,3,8,6\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          P,A,up 0.2                     | ,A,B,C/P,0.3,5,x/Q,4,7,9/R,3,8,6
          P,A,+10                        | ,A,B,C/P,10,5,x/Q,4,7,9/R,3,8,6
          P,,up 10%/P,*,Down by 1        | ,A,B,C/P,-0.89,4.5,x/Q,4,7,9/R,3,8,6
          ,B,down 50%                    | ,A,B,C/P,0.1,2.5,x/Q,4,3.5,9/R,3,4,6
          *,B,up 1/*,C,1                 | ,A,B,C/P,0.1,6,x/Q,4,8,1/R,3,9,1
          P,C,2/P,C,down 5               | ,A,B,C/P,0.1,5,-3/Q,4,7,9/R,3,8,6
          P,,drop                        | ,A,B,C/Q,4,7,9/R,3,8,6
          ,A,drop/Q,,drop                | ,B,C/P,5,x/R,8,6
          S,,add/S,*,1/S,A,x             | ,A,B,C/P,0.1,5,x/Q,4,7,9/R,3,8,6/S,x,1,1
          ,D,add/S,,add/S,D,1/Q,,drop    | ,A,B,C,D/P,0.1,5,x,x/R,3,8,6,x/S,x,x,x,1
          ,A,capacity 2                  | ,A,B,C/P,0.1,5,x/Q,4,7,9/R,3,8,6/Seats,2,1,1
          """)
  void theNewTotalIsThatOfTheEditedTable(String changes, String edited) {
    folder.write("c.csv", changes.replace('/', '\n'));
    folder.write("edited.csv", edited.replace('/', '\n'));
    for (String options :
        new String[] {"", " --maximize", " --unassigned-cost 5", " --limit 7.5 --partial"}) {
      assertThat(folder.total("whatif in.csv --changes c.csv" + options))
          .as(options)
          .isEqualTo(folder.total("solve edited.csv" + options));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          P,C,up 1             | line 1, column 3: row "P", column "C" is forbidden
          P,A,up               | needs an amount
          P,A,drop             | one row or one column
          P,,add               | already a row "P"
          P,,drop/P,A,1        | line 2, column 1: an earlier change drops
          *,*,up 1             | needs a row, a column or both
          ,A,capacity 1.5      | line 1, column 3
          P,,150               | write * there
          P,,upward            | line 1, column 3: "upward" is not a number, x, or a change
          """)
  void aBadChangeNamesItsPlace(String changes, String message) {
    folder.write("c.csv", changes.replace('/', '\n'));
    assertThat(folder.run("whatif in.csv --changes c.csv").withStatus(2).errors())
        .contains(message);
  }

  @Test
  void rulesAndTieBreaksFollowTheirLabels() {
    folder.write("c.csv", "P,,drop\nQ,*,1\nR,*,1\n");
    folder.write("second.csv", ",A,B,C\nP,0,0,0\nQ,5,1,9\nR,1,5,3\n");
    assertThat(folder.plan("whatif in.csv --changes c.csv --then second.csv"))
        .containsExactly("Q-B", "R-A");
    assertThat(folder.plan("whatif in.csv --changes c.csv --then second.csv --forbid R,A"))
        .containsExactly("Q-B", "R-C");
    assertThat(folder.plan("whatif in.csv --changes c.csv --then second.csv --require Q,C"))
        .containsExactly("Q-C", "R-A");
  }

  @Test
  void aConflictIsToldInTheNewLabels() {
    folder.write("c.csv", "P,,drop\nS,,add\n");
    assertThat(
            folder
                .run("whatif in.csv --changes c.csv --format json")
                .withStatus(3)
                .json()
                .at("/conflict/rows")
                .toString())
        .isEqualTo("[\"S\"]");
  }
}
