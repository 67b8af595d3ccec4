package dev.bristlecone.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.bench.contender.Library;
import java.io.ByteArrayInputStream;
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
    assertEquals(12, Plan.headlines().size());
    Plan.headlines()
        .forEach(
            row ->
                assertTrue(
                    Chart.of(results).contains(">" + row.label() + ", " + row.data() + "<"),
                    row.id()));
  }
}
