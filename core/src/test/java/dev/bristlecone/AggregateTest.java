package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class AggregateTest {
  private static final OrderedMap<Integer, Integer> MAP = Fixtures.range(Balancing.AVL, 1, 200);
  private static final Aggregate<Integer, Integer, Integer> SUMS =
      MAP.aggregate(0, (key, value) -> value, Math::addExact);

  @Test
  void anUpdateThatChangesNothingReturnsTheSameInstance() {
    List.of(SUMS.put(7, 7), SUMS.remove(0), SUMS.withMap(MAP))
        .forEach(same -> assertSame(SUMS, same));
    assertEquals("Aggregate[3 of {1=1, 2=2}]", SUMS.withMap(MAP.take(2)).toString());
  }

  @Test
  void badInputFailsAsOnTheMap() {
    for (Executable call :
        List.<Executable>of(
            () -> SUMS.between(null, 1),
            () -> SUMS.between(1, null),
            () -> SUMS.before(null),
            () -> SUMS.from(null),
            () -> SUMS.put(null, 1),
            () -> SUMS.remove(null),
            () -> SUMS.withMap(null),
            () -> SUMS.withMap(MAP.clear()).before(null),
            () -> SUMS.firstReaching(null),
            () -> SUMS.select(null),
            () -> MAP.clear().aggregate(0, null, Integer::sum),
            () -> MAP.clear().aggregate(0, (key, value) -> value, null))) {
      assertFails(NullPointerException.class, "must not be null", call);
    }
    assertFails(IllegalArgumentException.class, "reversed", () -> SUMS.between(2, 1));
    var counts = OrderedMap.<Object, Integer>of(1, 1).aggregate(0, (key, value) -> 1, Integer::sum);
    assertFails(ClassCastException.class, "cannot be compared", () -> counts.before("a"));
  }

  @Test
  void aFunctionThatThrowsChangesNothing() {
    assertThrows(NullPointerException.class, () -> SUMS.put(7, null));
    assertThrows(ArithmeticException.class, () -> SUMS.put(7, Integer.MAX_VALUE));
    assertEquals(List.of(20_100, 28), List.of(SUMS.total(), SUMS.before(8)));
    assertEquals(20_094, SUMS.put(7, 1).total());
  }

  @Test
  void summariesMayBeNull() {
    Aggregate<Integer, Integer, Integer> firstRound =
        MAP.aggregate(
            null,
            (key, value) -> key % 90 == 0 ? key : null,
            (earlier, later) -> earlier != null ? earlier : later);
    assertNull(firstRound.before(90));
    assertNull(firstRound.withMap(MAP.clear()).total());
    assertNull(firstRound.remove(90).remove(180).total());
    assertEquals(180, firstRound.from(91));
    assertEquals(Map.entry(90, 90), firstRound.firstReaching(first -> first != null));
    assertEquals(
        List.of(90, 180),
        firstRound.select(first -> first != null).parallel().map(Map.Entry::getKey).toList());
  }

  /** Added up in another grouping, the same doubles may fall just short of their total. */
  @Test
  void theTotalOfDoublesIsAlwaysReached() {
    Random random = new Random(9);
    for (int size = 1; size <= MAP.size(); size++) {
      var weights =
          MAP.take(size)
              .mapValues((key, value) -> 0.1 + random.nextDouble())
              .aggregate(0.0, (key, weight) -> weight, Double::sum);
      assertEquals(weights.map().lastEntry(), weights.firstReaching(sum -> sum >= weights.total()));
    }
  }

  @Test
  void noOlderVersionIsKeptAlive() {
    List<WeakReference<Object>> replaced = new ArrayList<>();
    var counts =
        MAP.mapValues((key, value) -> new Object()).aggregate(0, (key, value) -> 1, Integer::sum);
    for (int key = 1; key <= 100; key++) {
      replaced.add(new WeakReference<>(counts.map().get(key)));
      counts = key % 2 == 0 ? counts.remove(key) : counts.put(key, "new");
    }
    System.gc();
    replaced.forEach(value -> assertNull(value.get()));
    assertEquals(150, counts.total());
  }
}
