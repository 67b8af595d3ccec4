package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What Ruby's Hash offers, on each kind of map. */
class RubyHashTest {
  private static final OrderedMap<String, Integer> TREES =
      OrderedMap.of("oak", 3, "ash", 1, "elm", null, "fir", 3);

  private static Stream<ReadableMap<String, Integer>> kindsOf(OrderedMap<String, Integer> map) {
    return Stream.of(map, SplayMap.copyOf(map), SplayMap.copyOf(map).snapshot());
  }

  static Stream<ReadableMap<String, Integer>> withProc() {
    return kindsOf(TREES.withDefaultProc((map, key) -> map.size() * key.length()));
  }

  static Stream<ReadableMap<String, Integer>> withoutDefault() {
    return kindsOf(TREES);
  }

  @ParameterizedTest
  @MethodSource("withProc")
  void lookupsThatUseTheDefault(ReadableMap<String, Integer> map) {
    assertEquals(
        List.of(16, 16, 16, 16, 12),
        List.of(
            map.get("pine"),
            map.getValue("pine"),
            map.dig("pine"),
            map.asFunction().apply("pine"),
            map.defaultFor("oak")));
    assertEquals(Arrays.asList(3, null, 8), map.valuesAt(List.of("oak", "elm", "xy")));
    assertEquals(4, map.size());
  }

  @ParameterizedTest
  @MethodSource("withProc")
  void lookupsThatIgnoreTheDefault(ReadableMap<String, Integer> map) {
    assertFails(NoSuchElementException.class, "pine", () -> map.fetch("pine"));
    assertFails(
        NoSuchElementException.class, "pine", () -> map.fetchValues(List.of("oak", "pine")));
    assertEquals(Arrays.asList(3, null), map.fetchValues(List.of("oak", "elm")));
    assertEquals(
        List.of(9, 4), List.of(map.getOrDefault("pine", 9), map.getOrElse("pine", String::length)));
    assertNull(map.getOrDefault("elm", 9));
    assertNull(map.entry("pine"));
  }

  @ParameterizedTest
  @MethodSource("withoutDefault")
  void queries(ReadableMap<String, Integer> map) {
    assertFails(NoSuchElementException.class, "pine", () -> map.getValue("pine"));
    assertNull(map.defaultFor("pine"));
    assertTrue(map.containsValue(null));
    assertFalse(map.containsValue(2));
    assertEquals(Map.entry("fir", 3), map.firstEntryWithValue(3));
    assertTrue(map.any((key, value) -> value == null));
    assertFalse(map.all((key, value) -> value != null));
    assertEquals(3, map.count((key, value) -> value != null));
    assertEquals("ashelmfiroak", map.fold("", (text, key, value) -> text + key));
    assertEquals(
        List.of(true, false, true, false),
        List.of(
            TREES.isSubmapOf(map),
            map.isProperSubmapOf(TREES),
            TREES.remove("ash").isProperSubmapOf(map),
            map.isSubmapOf(TREES.put("elm", 0))));
  }

  @ParameterizedTest
  @MethodSource("withoutDefault")
  void traversalsAndCopies(ReadableMap<String, Integer> map) {
    List<Object> seen = new ArrayList<>();
    map.eachKey(seen::add);
    map.eachValue(seen::add);
    assertEquals("[ash, elm, fir, oak, 1, null, 3, 3]", seen.toString());
    assertEquals(
        "[ash, 1, elm, null, fir, 3, oak, 3]",
        map.stream().flatMap(e -> Stream.of(e.getKey(), e.getValue())).toList().toString());
    Map<String, Integer> hash = map.toHash();
    assertEquals("{ash=1, elm=null, fir=3, oak=3}", hash.toString());
    hash.clear();
    assertEquals(4, map.size());
  }

  @Test
  void oneDefaultClearsTheOther() {
    OrderedMap<String, Integer> byProc = TREES.withDefaultValue(1).withDefaultProc((map, key) -> 2);
    assertEquals(Option.none(), byProc.defaultValue());
    assertEquals(2, byProc.defaultProc().get().apply(byProc, "x"));
    assertEquals(Option.none(), byProc.withDefaultValue(null).defaultProc());
    assertEquals(Option.some(null), byProc.withDefaultValue(null).defaultValue());
    assertNull(byProc.withDefaultValue(null).getValue("x"));
    assertNull(byProc.withoutDefault().get("x"));
  }

  @Test
  void updateStartsFromTheDefault() {
    assertEquals(11, TREES.withDefaultValue(10).update("yew", n -> n + 1).fetch("yew"));
    assertEquals(
        11,
        PlainMap.<String, Integer>empty()
            .withDefaultProc((map, key) -> 10)
            .update("yew", n -> n + 1)
            .fetch("yew"));
    assertSame(TREES, TREES.update("yew", n -> n + 1));
  }

  @Test
  void transformsDropTheDefaultAndLetTheLastWin() {
    OrderedMap<String, Integer> map = TREES.compact().withDefaultValue(0);
    assertEquals(
        "{ash=ash1, fir=fir3, oak=oak3}", map.mapValues((key, value) -> key + value).toString());
    assertEquals(
        "{false=1, true=3}",
        map.mapKeys(key -> key.compareTo("b") > 0, Comparator.<Boolean>naturalOrder()).toString());
    assertEquals("{3=oak, 1=ash}", map.invert(Comparator.reverseOrder()).toString());
    Stream.of(
            map.mapValues((k, v) -> v),
            map.mapKeys(k -> k, Comparator.<String>naturalOrder()),
            map.invert(Comparator.naturalOrder()))
        .forEach(result -> assertTrue(result.defaultValue().isEmpty()));
  }

  @Test
  void digFollowsMapsAndLists() {
    OrderedMap<String, Object> nested =
        OrderedMap.of(
            "a",
            Map.of("b", List.of(TREES.withDefaultValue(-1), GridMap.empty().put(1, 2, "cell"))));
    assertEquals(3, nested.dig("a", "b", 0, "oak"));
    assertEquals(-1, nested.dig("a", "b", -2, "yew"));
    assertEquals("cell", nested.dig("a", "b", 1, 1, 2));
    assertNull(nested.dig("a", "b", 2, "oak"));
    assertNull(nested.dig("z", "b"));
    assertFails(
        IllegalArgumentException.class,
        "java.lang.Integer",
        () -> nested.dig("a", "b", 0, "oak", "deeper"));
  }

  @Test
  void digFollowsMultimapsAndRangeMaps() {
    SplayMultimap<String, Integer> visits = SplayMultimap.create();
    visits.put("ann", 5);
    visits.put("ann", 3);
    OrderedMap<String, Object> nested =
        OrderedMap.of(
            "tags", OrderedMultimap.<String, Integer>empty().put("red", 2),
            "visits", visits,
            "rates", OrderedRangeMap.<Integer, List<String>>empty().put(0, 10, List.of("low")));
    assertEquals(OrderedSet.of(2), nested.dig("tags", "red"));
    assertEquals(3, nested.dig("visits", "ann", -1));
    assertEquals("low", nested.dig("rates", 7, 0));
    assertNull(nested.dig("tags", "blue", 0));
    assertNull(nested.dig("visits", "bo"));
    assertNull(nested.dig("rates", 10, 0));
  }
}
