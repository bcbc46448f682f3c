package dev.leeway.spark;

import static dev.leeway.spark.LocalSpark.line;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobTest {
  private static final String HEADINGS = "group,row,column,cost\n";

  @TempDir Path folder;
  private final StringWriter errors = new StringWriter();

  @BeforeAll
  static void startSpark() {
    LocalSpark.session();
  }

  @Test
  void csvIdsStayTextAndCostsStayDecimals() throws IOException {
    Path input =
        csv("\ufeffCity, Van ,stop,km\r\n007,=1+1,\"a \"\"b\"\"\",0.1\r\n007,-3,c,0.2\r\n");
    Path output = folder.resolve("out.csv");
    assertThat(run("solve", input, "-o", output, "--group-by=city", "--pairs=van,stop,km"))
        .isZero();
    assertThat(errors.toString()).isEmpty();
    assertThat(linesIn(output))
        .containsExactlyInAnyOrder(
            "group,status,message,total,exact,errorBound,row,column,cost",
            "007,optimal,,0.3,true,0.0,'=1+1,\"a \"\"b\"\"\",0.1",
            "007,optimal,,0.3,true,0.0,-3,c,0.2");
  }

  @Test
  void parquetKeepsTypesAndTakesTheOptions() {
    Path input = folder.resolve("in");
    Path output = folder.resolve("out");
    LocalSpark.table(
            "group long, row int, column short, cost float",
            line(9L, 1, (short) 1, 2f),
            line(9L, 1, (short) 2, 7f))
        .write()
        .parquet(input.toString());
    String options = "--maximize --cells assigned --method reoptimize --radius --unassigned-cost 6";
    List<Object> arguments = new ArrayList<>(List.of("analyze", input, "-o", output));
    arguments.addAll(List.of(options.split(" ")));
    assertThat(run(arguments.toArray())).isZero();
    assertThat(
            LocalSpark.session()
                .read()
                .parquet(output.toString())
                .select("group", "row", "column", "lower", "radius")
                .collectAsList())
        .containsExactly(line(9L, 1, (short) 2, 6.0, 1.0));
  }

  @Test
  void theExitStatusTellsOfFailedGroups() throws IOException {
    String infeasible = HEADINGS + "ok,a,x,1\ntight,a,x,NA\n";
    assertThat(run("solve", csv(infeasible), "-o", folder.resolve("a"))).isEqualTo(3);
    assertThat(run("solve", csv(infeasible), "-o", folder.resolve("b"), "--partial")).isZero();
    Path output = folder.resolve("c");
    assertThat(run("solve", csv(infeasible + "typo,a,x,11o0\n"), "-o", output, "--format=csv"))
        .isEqualTo(2);
    assertThat(errors.toString()).contains("bad input: 1, infeasible: 1");
    assertThat(linesIn(output)).contains("ok,optimal,,1.0,true,0.0,a,x,1.0");
  }

  @Test
  void noPairsGiveNoGroups() throws IOException {
    Path output = folder.resolve("out.csv");
    assertThat(run("solve", csv(HEADINGS), "-o", output)).isZero();
    assertThat(linesIn(output)).allMatch(line -> line.startsWith("group,status"));
  }

  @Test
  void aLineWithADecimalCommaIsRefusedEvenBesideUnusedColumns() throws IOException {
    Path input = csv("note," + HEADINGS + "n,g,a,x,1,5\n");
    Path output = folder.resolve("out");
    assertThat(run("solve", input, "-o", output)).isEqualTo(2);
    assertThat(errors.toString()).contains("in.csv", "n,g,a,x,1,5").doesNotContain("\tat ");
    assertThat(output).doesNotExist();
  }

  @Test
  void badUsageIsNamedAndNothingIsReplaced() throws IOException {
    Path input = csv(HEADINGS + "g,a,x,1\n");
    Path output = folder.resolve("out");
    assertThat(run("solve", input, "-o", input)).isEqualTo(2);
    assertThat(input).hasContent(HEADINGS + "g,a,x,1\n");
    assertThat(run("solve", folder.resolve("gone.csv"), "-o", output)).isEqualTo(2);
    assertThat(run("solve", input, "-o", output, "--input-format=parquet")).isEqualTo(2);
    assertThat(run("solve", input, "-o", output, "--pairs=a,b")).isEqualTo(2);
    assertThat(run("rank", input, "-o", output)).isEqualTo(2);
    assertThat(errors.toString())
        .contains("already exists", "gone.csv", "three headings")
        .doesNotContain("\tat ");
  }

  @Test
  void labelsThatAreNotUtf8StayApart() throws IOException {
    String text =
        HEADINGS + "g,Caf\351,A,1\ng,Caf\350,B,2\ng,\201,C,3\ng,\215,D,4\ng,\320\226,E,5\n";
    Path input = Files.write(folder.resolve("in.csv"), text.getBytes(StandardCharsets.ISO_8859_1));
    Path output = folder.resolve("out.csv");
    assertThat(run("solve", input, "-o", output)).isZero();
    assertThat(linesIn(output))
        .contains(
            "g,optimal,,15.0,true,0.0,Café,A,1.0",
            "g,optimal,,15.0,true,0.0,Cafè,B,2.0",
            "g,optimal,,15.0,true,0.0,Ж,E,5.0");
  }

  @Test
  void anUnusedColumnOfATypeThatSparkLacksIsPassedOver() throws Exception {
    Path input = Path.of(JobTest.class.getResource("timestamp.parquet").toURI());
    Path output = folder.resolve("out.csv");
    assertThat(run("solve", input, "-o", output)).as(errors.toString()).isZero();
    assertThat(linesIn(output)).anyMatch(line -> line.contains(",optimal,,1.0,"));
  }

  @Test
  void anOutputNamedGzIsCompressed() throws IOException {
    Path output = folder.resolve("out.csv.gz");
    assertThat(
            run(
                "solve",
                csv("group,row,column,Durée\ng,a,x,−1\n"),
                "-o",
                output,
                "--pairs=row,column,durée"))
        .isZero();
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(output, "part-*.csv.gz");
        InputStream part = new GZIPInputStream(Files.newInputStream(parts.iterator().next()))) {
      assertThat(part).asString(StandardCharsets.UTF_8).contains("g,optimal,,-1.0");
    }
  }

  private int run(Object... arguments) {
    return Job.commandLine(new PrintWriter(errors, true))
        .execute(List.of(arguments).stream().map(Object::toString).toArray(String[]::new));
  }

  private Path csv(String text) throws IOException {
    return Files.writeString(folder.resolve("in.csv"), text);
  }

  static List<String> linesIn(Path output) throws IOException {
    List<String> lines = new ArrayList<>();
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(output, "part-*.csv")) {
      for (Path part : parts) {
        lines.addAll(Files.readAllLines(part));
      }
    }
    return lines;
  }
}
