package dev.bristlecone.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.bench.contender.Library;
import dev.bristlecone.bench.work.Keys;
import dev.bristlecone.bench.work.Lookups;
import java.io.ByteArrayInputStream;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

/** Shows that the benchmarks run and pass their own checks. It says nothing of speed. */
class PlanTest {
  @Test
  void everyRowRunsOnEveryLibraryAndIsReported() throws Exception {
    Meter meter = new Meter(false, 0, 1, 1);
    Results results = new Results();
    for (Row row : Plan.rows()) {
      for (Library library : row.libraries()) {
        double figure = meter.measure(row.withSize(200), library);
        assertTrue(figure > 0, row.id() + " on " + library);
        results.add(row, library, figure);
      }
    }
    String tables = Tables.of(results);
    Plan.rows()
        .forEach(
            row ->
                assertTrue(
                    tables.contains("| " + row.label() + " | " + row.data() + " |"), row.id()));
    byte[] chart = Chart.of(results).getBytes(UTF_8);
    assertEquals(
        "svg",
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(chart))
            .getDocumentElement()
            .getTagName());
  }

  @Test
  void aRowMissesItsTargetIfEitherBalancingFallsShortOfTheBestPeer() {
    Row row = new Row(Section.LOOKUPS, "get", Lookups.class, "present", Keys.LONGS, 1000, 2, 0);
    Results results = new Results();
    Map.of(
            Library.AVL,
            40.0,
            Library.RED_BLACK,
            50.01,
            Library.SCALA,
            100.0,
            Library.VAVR,
            300.0,
            Library.TREE_MAP,
            1.0)
        .forEach((library, nanos) -> results.add(row, library, nanos));
    assertTrue(Tables.of(results).contains("| 2.5 / 1.99 | 2 **missed** |"), Tables.of(results));
  }

  @Test
  void mapsForLongKeysHaveARatioOfTheirOwn() {
    Row row = new Row(Section.LOOKUPS, "get", Lookups.class, "present", Keys.LONGS, 1000, 2, 1);
    Results results = new Results();
    Library.ours().forEach(library -> results.add(row, library, 40));
    results.add(row, Library.SCALA, 100);
    results.add(row, Library.INT_MAP, 20);
    results.add(row, Library.LONG_MAP, 80);
    results.add(row, Library.HASH_MAP, 10);
    String table = Tables.of(results);
    assertTrue(table.contains("| 2.5 / 2.5 | 2 | 0.5 / 0.5, target 1 **missed** |"), table);
  }
}
