package dev.bristlecone.bench;

import static dev.bristlecone.bench.contender.Library.AVL;
import static dev.bristlecone.bench.contender.Library.BIFURCAN;
import static dev.bristlecone.bench.contender.Library.HASH_MAP;
import static dev.bristlecone.bench.contender.Library.INT_MAP;
import static dev.bristlecone.bench.contender.Library.LONG_MAP;
import static dev.bristlecone.bench.contender.Library.MULTIMAP;
import static dev.bristlecone.bench.contender.Library.RED_BLACK;
import static dev.bristlecone.bench.contender.Library.SCALA;
import static dev.bristlecone.bench.contender.Library.VAVR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.bench.contender.Library;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What is made of a run's figures. */
class ResultsTest {
  private final Row get = row("LOOKUPS: get, 1M longs");
  private final Results results = new Results();

  ResultsTest() {
    Map.of(
            AVL, 25.0, RED_BLACK, 33.34, SCALA, 100.0, BIFURCAN, 110.0, VAVR, 300.0, INT_MAP, 20.0,
            LONG_MAP, 80.0, HASH_MAP, 1.0)
        .forEach((library, nanos) -> results.add(get, library, nanos));
  }

  @Test
  void peersAndTriesEachHaveARatioAndReferencesHaveNone() {
    assertTrue(
        Tables.full(results).contains("| 1M longs | 4.0 / 2.99 | 0.8 / 0.599 | 25.0 |"),
        Tables.full(results));
  }

  @Test
  void theBriefTablesNameTheBestPeerAndTheBestTrieAndHaveNoEmptyColumn() {
    Row put = row("MULTIMAP: put, 1 per key, 100k longs");
    results.add(put, MULTIMAP, 80);
    results.add(put, VAVR, 40);
    assertEquals(
        """

        ### Lookups

        In ns per get.

        | Work | Data | Ours | Best peer | Ratio | Best trie | Ratio to trie |
        |---|---|---|---|---|---|---|
        | get | 1M longs | 25.0 / 33.3 | Scala 100 | 4.0 / 2.99 | IntMap 20.0 | 0.8 / 0.599 |

        ### Multimaps

        In ns per operation, or bytes per pair.

        | Work | Data | Ours | Best peer | Ratio |
        |---|---|---|---|---|
        | put, 1 per key | 100k longs | 80.0 | Vavr 40.0 | 0.5 |
        """,
        Tables.brief(results));
  }

  @Test
  void aTargetIsMissedIfEitherBalancingFallsShort() {
    Results run = new Results();
    Row strictGet = withTargets(get, 3, 1);
    for (Library library : List.of(AVL, RED_BLACK, SCALA, INT_MAP)) {
      run.add(strictGet, library, results.figure(get, library));
    }
    run.add(withTargets(row("MEMORY: per entry, keys included, 1M longs"), 18, 0), AVL, 18.5);
    run.add(withTargets(row("MEMORY: per entry, put at random, 170k words"), 22, 0), AVL, 22);
    assertEquals(
        """
        LOOKUPS: get, 1M longs: 4.0 / 2.99, target 3
        LOOKUPS: get, 1M longs: 0.8 / 0.599 to tries, target 1
        MEMORY: per entry, keys included, 1M longs: 18.5 bytes, target 18
        """,
        Targets.missed(run));
  }

  @Test
  void theFinalRoundsGoToWhoeverMayLead() {
    assertEquals(get.libraries(), Entrants.of(get));
    assertEquals(
        List.of(AVL, RED_BLACK, SCALA, BIFURCAN, INT_MAP), Entrants.finalists(get, results));
  }

  @Test
  void aLibraryThatDroppedOutIsScaledToTheSpeedOfTheFinalRounds() {
    assertEquals(
        Map.of(AVL, 20.0, SCALA, 60.0, VAVR, 200.0),
        Meter.withDropouts(
            Map.of(AVL, 20.0, SCALA, 60.0), Map.of(AVL, 10.0, SCALA, 30.0, VAVR, 100.0)));
  }

  private static Row withTargets(Row row, double target, double longTarget) {
    return new Row(
        row.section(),
        row.label(),
        row.benchmark(),
        row.job(),
        row.keys(),
        row.size(),
        target,
        longTarget);
  }

  private static Row row(String id) {
    return Plan.rows().stream().filter(row -> row.id().equals(id)).findFirst().orElseThrow();
  }
}
