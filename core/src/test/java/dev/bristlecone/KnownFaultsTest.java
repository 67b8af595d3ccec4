package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertFails;
import static dev.bristlecone.Fixtures.empty;
import static dev.bristlecone.Fixtures.listOf;
import static dev.bristlecone.Fixtures.range;
import static dev.bristlecone.Fixtures.set;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Faults that users of other sorted maps have met. */
@ParameterizedClass
@EnumSource(Balancing.class)
class KnownFaultsTest {
  @Parameter Balancing balancing;

  @Test
  void slicingKeepsBalance() {
    OrderedSet<Integer> sliced = range(balancing, 10, 20).keySet().tailSet(13);
    OrderedSet<Integer> grown = sliced.add(5).add(25);
    Stream.of(sliced, grown, grown.tailSet(19)).forEach(step -> step.shape().checkInvariants());
    assertEquals(List.of(19, 20, 25), listOf(grown.tailSet(19)));
  }

  @Test
  void setOperationsChain() {
    assertEquals(
        "[3, 4, 6, 7]",
        range(balancing, 1, 9)
            .keySet()
            .subtract(set(balancing, 2, 5, 8))
            .subtract(set(balancing, 1, 9))
            .toString());
  }

  @Test
  void aBuilderDamagesNeitherItsSourceNorItsResults() {
    OrderedMap<Integer, Integer> source = range(balancing, 1, 100);
    OrderedMap.Builder<Integer, Integer> builder =
        source.toBuilder().putAll(range(balancing, 101, 200));
    OrderedMap<Integer, Integer> first = builder.build();
    assertEquals(200, builder.put(201, 0).put(200, 0).put(1, 0).remove(50).build().size());
    assertEquals(range(balancing, 1, 100), source);
    assertEquals(range(balancing, 1, 200), first);
  }

  @Test
  void boundsAreTheJdks() {
    assertEquals("[4]", set(balancing, 2, 4, 6).subSet(4, true, 4, true).toString());
    assertEquals("[]", set(balancing, 2, 4, 6).subSet(4, false, 4, false).toString());
    assertEquals("[4, 6]", set(balancing, 2, 4, 6).subSet(3, true, 9, true).toString());
    assertEquals("[10]", set(balancing, 10, 30).subSet(10, 20).toString());
  }

  @Test
  void aViewKeepsItsBounds() {
    OrderedMap<Integer, String> map =
        Fixtures.<Integer, String>empty(balancing).put(1, "a").put(2, "b").put(3, "c");
    assertEquals(List.of("b"), map.asMap().subMap(2, 3).values());
    assertNull(map.asMap().subMap(2, 3).get(3));
    assertFails(
        IllegalArgumentException.class, "outside", () -> map.asMap().subMap(2, 3).tailMap(1));
  }

  @Test
  void settingsPassToEveryDerivedMap() {
    OrderedMap<Integer, Integer> map =
        Fixtures.<Integer, Integer>empty(balancing, Comparator.reverseOrder())
            .withDefaultValue(-1)
            .put(7, 7);
    OrderedMap<Integer, Integer> other = OrderedMap.of(7, 0).withDefaultValue(-2);
    for (OrderedMap<Integer, Integer> emptied :
        List.of(
            map.remove(7),
            map.removeAll(List.of(7)),
            map.retainAll(List.of()),
            map.clear(),
            map.filter((k, v) -> false),
            map.take(0),
            map.drop(1),
            map.subtract(other),
            map.intersect(other.clear()),
            map.split(7).lower(),
            map.partition((k, v) -> true).rest(),
            map.toBuilder().remove(7).build(),
            map.clear().merge(other).remove(7),
            map.clear().concat(other).remove(7),
            map.patch(map.diff(other.clear())))) {
      assertEquals("{2=0, 1=0}", emptied.put(1, 0).put(2, 0).toString());
      assertEquals(-1, emptied.get(3));
      assertEquals(balancing, emptied.balancing());
    }
  }

  @Test
  void theReceiversOrderWins() {
    OrderedSet<Integer> descending =
        OrderedSet.<Integer>avl(Comparator.reverseOrder()).add(3).add(2);
    assertEquals("[1, 2, 3, 4]", set(balancing, 1, 4).union(descending).toString());
  }

  @Test
  void theFirstKeyStaysByEveryRoute() {
    OrderedMap<String, Integer> none = empty(balancing, String.CASE_INSENSITIVE_ORDER);
    OrderedMap<String, Integer> cat = none.put("Cat", 1);
    for (OrderedMap<String, Integer> result :
        List.of(
            cat.put("CAT", 2),
            cat.putAll(Map.of("CAT", 2)),
            cat.merge(none.put("CAT", 2)),
            cat.merge(OrderedMap.of("CAT", 2)),
            cat.merge(OrderedMap.of("CAT", 2, "cat", -1), (k, a, b) -> a + b),
            cat.toBuilder().put("CAT", 2).build(),
            none.toBuilder().put("Cat", 1).put("CAT", 2).build(),
            Stream.of("CAT").collect(cat.collector(k -> k, k -> 2)))) {
      assertEquals("{Cat=2}", result.toString());
    }
  }

  @Test
  void equalityIsSymmetric() {
    OrderedMap<String, Integer> blind =
        Fixtures.<String, Integer>empty(balancing, String.CASE_INSENSITIVE_ORDER).put("k", 1);
    for (Object other :
        List.of(
            OrderedMap.of("K", 1), OrderedMap.of(1, 1), Map.of("k", 1), SplayMap.copyOf(blind))) {
      assertNotEquals(blind, other);
      assertNotEquals(other, blind);
    }
    for (Object other :
        List.of(OrderedMap.of("k", 1).withDefaultValue(0), PlainMap.empty().put("k", 1))) {
      assertEquals(blind, other);
      assertEquals(other, blind);
    }
  }

  @Test
  void theDefaultDoesNotLeak() {
    OrderedMap<String, Integer> map =
        Fixtures.<String, Integer>empty(balancing).withDefaultValue(7);
    assertEquals(7, map.get("x"));
    assertNull(map.asMap().get("x"));
    assertNull(map.toHash().get("x"));
    assertFalse(map.contains("x"));
    assertEquals(Option.none(), map.getOption("x"));
    assertFails(NoSuchElementException.class, "key x", () -> map.fetch("x"));
  }

  @Test
  void diffSkipsNoChange() {
    OrderedMap<Integer, Integer> map = range(balancing, 1, 64);
    for (int key = 1; key <= 64; key++) {
      assertEquals(List.of(new Change.Updated<>(key, key, 0)), map.diff(map.put(key, 0)));
    }
  }

  @Test
  void anUpdateThatChangesNothingReturnsTheSameInstance() {
    OrderedMap<Integer, Integer> map = range(balancing, 1, 1000).withDefaultValue(0);
    OrderedMap<Integer, Integer> copy = OrderedMap.copyOf(map.toHash());
    for (OrderedMap<Integer, Integer> result :
        List.of(
            map.put(500, map.fetch(500)),
            map.putIfAbsent(1, 9),
            map.putAll(map.toHash()),
            map.update(700, v -> v),
            map.alter(0, v -> v),
            map.remove(0),
            map.removeAll(List.of(0)),
            map.retainAll(map.keys()),
            map.merge(copy),
            map.merge(map, (k, a, b) -> a),
            map.intersect(copy),
            map.subtract(OrderedMap.of(0, 0)),
            map.filter((k, v) -> true),
            map.compact(),
            map.subMap(0, 2000),
            map.take(1000),
            map.drop(0),
            map.concat(map.clear()),
            map.patch(List.of()),
            map.toBuilder().build(),
            map.withDefaultValue(0),
            map.mergeThreeWay(copy, copy, Conflict::ours))) {
      assertSame(map, result);
    }
    OrderedMap<Integer, Integer> none = range(balancing, 1, 1).remove(1);
    Stream.of(
            none.clear(),
            none.removeFirst(),
            none.removeLast(),
            none.withoutDefault(),
            none.mapValues((k, v) -> v))
        .forEach(result -> assertSame(none, result));
  }

  @Test
  void anEqualButDistinctValueIsStored() {
    List<Integer> value = new ArrayList<>();
    OrderedMap<Integer, List<Integer>> map =
        Fixtures.<Integer, List<Integer>>empty(balancing).put(1, List.of());
    assertSame(value, map.put(1, value).get(1));
    assertSame(value, map.putAll(Map.of(1, value)).get(1));
  }

  @Test
  void aParallelCollectorLetsTheLastValueWin() {
    OrderedMap<Integer, Integer> start = range(balancing, 0, 20);
    OrderedMap<Integer, Integer> collected =
        IntStream.range(0, 10_000)
            .boxed()
            .parallel()
            .collect(start.collector(n -> n == 0 ? 20 : n % 10, n -> -n));
    assertEquals(List.of(-9990, -9999, 10, 0), collected.fetchValues(List.of(0, 9, 10, 20)));
    assertEquals(
        "[0, 1, 5]",
        Stream.of(1, 0, 1).parallel().collect(set(balancing, 5).collector()).toString());
  }
}
