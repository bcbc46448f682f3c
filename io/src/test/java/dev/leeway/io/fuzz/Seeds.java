package dev.leeway.io.fuzz;

import static dev.leeway.io.read.numeric.Samples.doubles;
import static dev.leeway.io.read.numeric.Samples.npy;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Sound inputs from which the fuzzer starts. */
final class Seeds {
  private static final String ROWS =
      "<row r='2'><c r='B2' t='s'><v>0</v></c><c r='C2' t='inlineStr'><is><t>b</t></is></c></row>"
          + "<row r='3'><c r='A3' t='str'><v>p</v></c><c r='B3'><v>1.5</v></c>"
          + "<c r='C3'><f>B3*2</f><v>3</v></c></row>"
          + "<row r='4'><c r='A4' t='str'><v>q</v></c><c r='B4' s='0'><v>4</v></c>"
          + "<c r='C4' t='n'><v>2e1</v></c></row>";
  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String NAMESPACES = " xmlns:r='" + RELATION + "'";
  private static final String LINK =
      "<Relationship Id='%s' Type='" + RELATION + "/%<s' Target='%s.xml'/>";

  private record Part(String name, String root, String inside) {}

  private static final List<Part> PARTS =
      List.of(
          new Part("xl/worksheets/sheet1.xml", "worksheet", "<sheetData>" + ROWS + "</sheetData>"),
          new Part("xl/sharedStrings.xml", "sst", "<si><t>a</t></si>"),
          new Part("xl/styles.xml", "styleSheet", "<cellXfs><xf numFmtId='2'/></cellXfs>"),
          new Part(
              "xl/workbook.xml",
              "workbook",
              "<sheets><sheet name='Costs' sheetId='1' r:id='worksheet'/></sheets>"),
          new Part(
              "xl/_rels/workbook.xml.rels",
              "Relationships",
              LINK.formatted("worksheet", "worksheets/sheet1")
                  + LINK.formatted("sharedStrings", "sharedStrings")
                  + LINK.formatted("styles", "styles")));

  private Seeds() {}

  static List<byte[]> of(Target target) {
    return switch (target) {
      case NPY ->
          List.of(
              npy("<f8", false, "2, 2", doubles(1, Double.NaN, 3, 4)),
              npy(">u8", true, "1, 2", doubles(1, 2)),
              npy("<f2", true, "2, 2", doubles(1)));
      case MATRIX_MARKET ->
          texts(
              "%%MatrixMarket matrix coordinate real general\n% c\n2 3 2\n1 1 1.5\n2 3 -2e3\n",
              "%%MatrixMarket matrix coordinate pattern symmetric\n2 2 2\n1 1\n2 1\n",
              "%%MatrixMarket matrix array integer skew-symmetric\n3 3\n1\n2\n3\n");
      case DIMACS -> texts("c a\np asn 4 3\nn 1\nn 3\na 1 2 5\na 3 4 6\na 3 2 7\n");
      case OR_LIBRARY -> texts("2\n5 6 7\n8\n", "4\n1 1 5\n2 3 6\n", "3\n1 1 5\n1 1 6\n2 2 x\n");
      case GZIP -> List.of(gzip("1,2\n3,4\n"));
      case TABLE -> tables();
      case OPTIONS -> texts("\0,a,b\np,1,2\n", "\16p 1,5 2\nq 3 4\n", "@,a,b\np,1,2\nq,3,4\n");
      case PAIRS -> texts("row,column,cost\na,x,1\nb,y,NA\n", "Cost;Row;Column\n1,5;a;\"x y\"\n");
      case GROUPS -> texts("g,row,column,cost\n1,a,x,1\n2,a,x,2\n1,b,y,3.5\n");
      case CHANGES ->
          texts(
              "row,column,cost\nAnn,1,5\nbo,3,x\n",
              "Ann,,up 10%\n*,2,down 1.5\nCy,,add\nCy,*,4\n,3,drop\n,1,capacity 1..2\n");
      case SECOND_TABLE ->
          texts(",1,2,3\nbo,1,x,3\nAnn,4,5.5,6\n", "row,column,km\nAnn,1,2\nBo,2,3\nBo,3,1\n");
      case PLAN ->
          texts(
              "Who;Job\nAnn;2\nCy;1\n",
              "group,row,column,rowLabel,columnLabel,assigned\n'=g,0,1,Ann,2,true\n",
              "{\"group\":\"g\",\"cells\":[{}],\"assignment\":[{\"rowLabel\":\"Bo\",\"columnLabel\":\"3\"}]}");
      case CHOICES ->
          texts(
              "Timestamp,Email,Name,Slots,1st choice,Choice 2\n2024-03-04 16:36:05,a@b,p,2,a,b\n2024-03-04 16:36:07,c@d,q,1,b,N/A\n",
              "First name;Last name;Preferences\np;q;['a', 'b']\nr;s;b;c\n",
              "ID,pref1,pref2\n7,1,2.0\n8,2,3\n7,1,2\n");
      case WORDS ->
          texts(
              "Timestamp,Name,b,Q [a],Q [c],Notes\n2024-03-04 16:36:05,p,-1,Yes,no,\n2024-03-04 16:36:09,q,1,,2nd,hi\n",
              "Crew,ID,a,b,Min,Max\np,7,1:01.30,59.8,0,2\nq,9,2:30:00,0:45,1,1\nTotal,,,,,\n",
              ",a,b,Supply\np,1,2,20\nq,3,4,30\nDemand,15,35\n");
      case CAPACITIES ->
          List.of(
              "Seats\n\nRoom,Name,Min,Max\n1,a,0,\"1,200\"\n2,b,1,any\n".getBytes(UTF_8),
              "b,a\n1..2,3\n".getBytes(UTF_8),
              "g,Room,Seats\n1,a,2\n1,b,3\n".getBytes(UTF_8),
              "2\n3\n".getBytes(UTF_8),
              npy("<f8", false, "2,", doubles(1, 2)));
      case POINTS ->
          texts(
              "\0Name,Lat,Lon,Seats\np,48.1° N,11.5,1\nq,-3,170,1\n",
              "\1id;x;y;z\n1;1,5;2;3\n",
              "\4,0,1\n0,1.5,2\n",
              "\0001 2\n3 4\n");
      case TYPED ->
          texts("a..b\n2=x\nq\nb,a", "column:B,\"b\"\nblank=1.5\nline:2\ncolumn:B..column:C");
      case WORKBOOK -> List.of(workbook(PARTS.get(0).inside().getBytes(UTF_8)));
      case SHEET ->
          texts(
              PARTS.get(0).inside(),
              PARTS.get(0).inside() + "<mergeCell ref='B3:C4'/>",
              String.join("\f", PARTS.stream().map(Part::inside).toList()));
      case RANGE -> texts("B2:C3", "$A$1:$C$3");
      case DECIMAL -> texts("-12.5e3", "0.30000000000000004", "9007199254740993", "1e-320");
    };
  }

  private static List<byte[]> tables() {
    List<byte[]> tables =
        new ArrayList<>(
            texts(
                ",a,b\np,1,2\nq,3,\n",
                "sep=;\r\nCosts\r\n\r\n;a;b\r\np;1.234,5 €;(2,0)\r\n\"q \"\"r\"\"\";5%;−1\r\n",
                "         Big job   Small job\nAnn Lee     1          2\nBo          3          x\n",
                "\t1\t2\tTotal\np\t1\t2\t3\nq\t3\t4\t7\nTotal\t4\t6\t10\n\nSource: none\n",
                "1|2e0|inf\n\"1,000.5\"|$ -|4\n"));
    tables.add(",é,b\np,1,2\n".getBytes(UTF_16));
    tables.add(";Работа;Склад\nИван;1;2\nМария;3;4\n".getBytes(Charset.forName("windows-1251")));
    return tables;
  }

  private static List<byte[]> texts(String... texts) {
    return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
  }

  private static byte[] gzip(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A workbook around XML for the insides of its parts, which form feeds separate. */
  static byte[] workbook(byte[] insides) {
    String[] xml = new String(insides, ISO_8859_1).split("\f", -1);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(0);
      for (int i = 0; i < PARTS.size(); i++) {
        Part part = PARTS.get(i);
        out.putNextEntry(new ZipEntry(part.name()));
        String inside = i < xml.length ? xml[i] : part.inside();
        out.write(("<" + part.root() + NAMESPACES + ">" + inside).getBytes(ISO_8859_1));
        out.write(("</" + part.root() + ">").getBytes(ISO_8859_1));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
