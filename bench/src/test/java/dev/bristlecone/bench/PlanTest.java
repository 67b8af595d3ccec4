package dev.bristlecone.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.bench.contender.Library;
import dev.bristlecone.bench.turns.Trial;
import dev.bristlecone.bench.work.Workload;
import java.io.ByteArrayInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.TimeValue;

/** Shows that the benchmarks run and pass their own checks. It says nothing of speed. */
class PlanTest {
  /** Runs the trial in this JVM, since a fork for each would take too long. */
  private static double runOnce(Trial trial) throws RunnerException {
    if (trial.countsBytes()) {
      return trial.countBytes();
    }
    Options briefly = trial.jmhOptions(1).measurementTime(TimeValue.milliseconds(1)).build();
    return new Runner(briefly).runSingle().getPrimaryResult().getScore();
  }

  @Test
  void everyRowRunsOnEveryLibraryAndIsReported() throws Exception {
    Workload.checkAfterNextIteration();
    Results results = new Results();
    for (Row row : Plan.rows()) {
      for (Library library : row.libraries()) {
        double figure = runOnce(row.withSize(200).sideOf(library).trial());
        assertTrue(figure > 0, row.id() + " on " + library);
        results.add(row, library, figure);
      }
    }
    String tables = Tables.full(results);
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
