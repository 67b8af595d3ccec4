package dev.bristlecone.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the samples, a slash ends a line. */
class TablesIT extends Jar {
  private static String lines(String sample) {
    return sample == null ? "" : sample.replace('/', '\n') + "\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''          | 2,b,x/1,a,                               | 1,a,/2,b,x
          ''          | id,name,age/10,Ash,4/9,Fir,2/9,Elm,7     | id,name,age/9,Fir,2/9,Elm,7/10,Ash,4
          --strict    | ,a,b/1,x,y/0,z,w                         | ,a,b/0,z,w/1,x,y
          ''          | tree;m;n/Oak;1,5;"a"/Ash;2,5; b          | tree;m;n/Ash;2,5; b/Oak;1,5;"a"
          ''          | Trees, by age//k,a,b/z,1,2/,,/y,3,4      | Trees, by age//k,a,b/y,3,4/z,1,2/,,
          ''          | Report,2024,/id,a,b/2,x,y/1,z,w          | Report,2024,/id,a,b/1,z,w/2,x,y
          ''          | sep=:/Title::/k:a:b/z:1:2/y:3:4          | sep=:/Title::/k:a:b/y:3:4/z:1:2
          --no-header | z,1,2/y,3,4                              | y,3,4/z,1,2
          --no-header | z,1,2/sep=a,,                            | sep=,/sep=a,,/z,1,2
          --header    | 2024,2025,2026/2,a,b/1,c,d               | 2024,2025,2026/1,c,d/2,a,b
          --table     | name,city/zoe,Leeds/anna,Graz/anna       | name,city/anna,Graz/anna/zoe,Leeds
          """)
  void sortingInPlaceKeepsEveryCell(String options, String table, String sorted) throws Exception {
    write("f", lines(table));
    assertEquals(new Run(0, "", ""), run("sort f f " + options, ""));
    assertEquals(lines(sorted), read("f"));
  }

  @Test
  void rowsWithNoUsableKeyGoLastWithAWarning() throws Exception {
    Run run = run("sort -", lines("id,a,b/NA,p,q/10,r,s/,t,u/9,v,w"));
    assertEquals(lines("id,a,b/9,v,w/10,r,s/NA,p,q/,t,u"), run.out());
    assertTrue(run.errors().contains("line 2 and 1 more were put last: key NA"), run.errors());
  }

  @Test
  void aHeaderBelowNamesOfGroupsStaysOnTop() throws Exception {
    Run run = run("sort -", lines("Who,,Figures/name,city,age/zoe,Leeds,31/anna,Graz,28"));
    assertEquals(lines("Who,,Figures/name,city,age/anna,Graz,28/zoe,Leeds,31"), run.out());
    assertTrue(run.errors().contains("line 2 was taken as a header too"), run.errors());
    assertEquals(
        new Run(0, lines(",city,age/anna,Graz,28/zoe,Leeds,31"), ""),
        run("sort -", lines(",city,age/zoe,Leeds,31/anna,Graz,28")));
  }

  @Test
  void rowsOfDataAreNoTitle() throws Exception {
    assertEquals(
        lines("a,b/b,\"c, d\"/c,\"e, f\"/z,y"),
        run("sort -", lines("z, y/a, b/c, e, f/b, c, d")).out());
    assertTrue(
        run("sort -", lines("z,1,2,3/a,4,5,6//note,x,y/more,x,y")).errors().contains("--table"));
  }

  @Test
  void aFileKeepsItsMarkAndLineEnds() throws Exception {
    Files.writeString(folder.resolve("f"), "\uFEFFid\ta\tb\r\n2\té\t\r\n1\t\"x\ny\"\tz", UTF_16LE);
    String sorted = "id\ta\tb\r\n1\t\"x\ny\"\tz\r\n2\té\t\r\n";
    assertEquals(new Run(0, sorted, ""), run("sort f", ""));
    assertEquals(0, run("sort f f", "").status());
    assertEquals("\uFEFF" + sorted, read("f"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name,city/zoe,Leeds/anna,Graz | true
          Baum,Höhe/Eiche,30/Tanne,50   | true
          ort,land/Graz,Styria/Bern,Bern | true
          2,b,x/1,a/3,c,y               | true
          pear,green/apple,red/fig,blue | false
          name,5/the,9/of,7             | false
          2,Salt, Smoke/1,Kites         | false
          """)
  void whatMayBeATableGetsAWarning(String file, boolean warns) throws Exception {
    Run run = run("sort -", lines(file));
    assertEquals(List.of(0, warns), List.of(run.status(), run.errors().contains("--table")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,a,b                         | "1","a","b"                   |
          k,a,b/x,1,2/y,3,4/x,5,6       | k;a;b/y;3;4/x;5;6/x;1;2       |
          k,a,b/x,1,2/x,3,4/x,3,4       | k,a,b/x,3,4/x,1,/y,a->b,      | ~ x,1,2 -> 1,/- x,3,4/+ y,a->b,
          id,a,b/1,x,y                  | id,b,a/1,x,y                  | ~ id,a,b -> b,a
          1,a,b/2,a,b/,c,d              | 1,a,b/2,a,b/,c,e              | - ,c,d/+ ,c,e
          007,a,b                       | 7,a,b                         | - 007,a,b/+ 7,a,b
          1,"a,b",c                     | 1,a,"b,c"                     | ~ 1,"a,b",c -> a,"b,c"
          1,a,b/2,c,d                   | 1,a,b/2,c                     | ~ 2,c,d -> c
          """)
  void tablesAreComparedCellByCell(String older, String newer, String changes) throws Exception {
    write("old", lines(older));
    assertEquals(
        new Run(changes == null ? 0 : 1, lines(changes), ""), run("diff old -", lines(newer)));
  }

  @Test
  void aTablesHeaderIsNoKeyOfItsTree() throws Exception {
    assertTrue(
        run("stats -", lines("k,a,b/x,1,2/y,3,4/x,5,6")).out().startsWith("count: 2\nleast: x"));
  }

  @Test
  void aMillionRowsFitInTheSmallHeap() throws Exception {
    int count = 1_000_000;
    write(
        "f",
        IntStream.range(0, count).mapToObj(i -> i * 7 % count + ",tree,x\n").collect(joining()));
    assertEquals(new Run(0, "", ""), run("sort f f", ""));
    String sorted = IntStream.range(0, count).mapToObj(i -> i + ",tree,x\n").collect(joining());
    assertTrue(sorted.equals(read("f")), "The rows are not those of the input, in order");
  }
}
