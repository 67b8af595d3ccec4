package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What a programmer who is new to the library types first. */
class EverydayUseTest {
  private static final OrderedMap<Integer, String> ABC = OrderedMap.of(1, "a", 2, "b", 3, "c");
  private static final Comparator<Object> BY_TEXT = Comparator.comparing(Object::toString);

  @Test
  void wordsAreCountedWithNoDefault() {
    OrderedMap<String, Integer> none = OrderedMap.empty();
    assertEquals(
        "{w=2}", none.merge("w", 1, Integer::sum).compute("w", (w, n) -> n + 1).toString());
    assertEquals("{w=1}", none.compute("w", (w, n) -> n == null ? 1 : n + 1).toString());
    assertSame(none, none.update("w", n -> n == null ? 1 : n + 1));
  }

  @Test
  void aGivenOrderWinsOverTheSources() {
    Comparator<String> blind = String.CASE_INSENSITIVE_ORDER;
    assertSame(blind, OrderedMap.empty(blind).comparator());
    assertSame(blind, OrderedSet.empty(blind).comparator());
    OrderedMap<String, Integer> source = OrderedMap.of("B", 1, "a", 2, "b", 3);
    assertEquals("{a=2, B=3}", OrderedMap.copyOf(source.asMap(), blind).toString());
    assertEquals("[a, B]", OrderedSet.copyOf(source.keySet(), blind).toString());
    assertThrows(NullPointerException.class, () -> OrderedMap.copyOf(source.asMap(), null));
  }

  @Test
  void updatesThatChangeNothingReturnTheSameInstance() {
    Stream.of(
            ABC.merge(1, "z", (old, given) -> old),
            ABC.compute(9, (key, old) -> null),
            ABC.computeIfAbsent(9, key -> null),
            ABC.computeIfPresent(9, (key, old) -> "z"),
            ABC.filterKeys(key -> true).filterValues(value -> true),
            ABC.takeLast(Integer.MAX_VALUE).dropLast(0),
            ABC.plus(Map.of(1, "a")).minus(List.of(9)),
            ABC.putAll(List.of(Map.entry(1, "z"), Map.entry(1, "a"))),
            ABC.edit(builder -> builder.put(9, "z").remove(9)))
        .forEach(result -> assertSame(ABC, result));
  }

  @Test
  void anEditThatSwapsAKeyForAnEqualOneIsAChange() {
    OrderedMap<String, Integer> map = OrderedMap.of("key", 1);
    String twin = String.valueOf("key".toCharArray());
    assertSame(twin, map.edit(builder -> builder.remove(twin).put(twin, 1)).firstKey());
  }

  @Test
  void aBuilderReadsTheDefaultAsItsMapWould() {
    var builder = ABC.withDefaultProc((map, key) -> "of " + map.size()).toBuilder().remove(1);
    assertEquals("of 2", builder.get(1));
    assertFalse(builder.contains(1));
    assertEquals("z", builder.merge(1, "z", String::concat).get(1));
  }

  @Test
  @SuppressWarnings("NullArgumentForNonNullParameter")
  void badInputIsNamed() {
    for (Executable call :
        List.<Executable>of(
            () -> ABC.merge(null, "z", String::concat),
            () -> ABC.merge(9, null, String::concat),
            () -> ABC.merge(9, "z", null),
            () -> ABC.compute(9, null),
            () -> ABC.computeIfAbsent(1, null),
            () -> ABC.computeIfPresent(9, null),
            () -> ABC.containsKey(null),
            () -> ABC.minus(Arrays.asList(1, null)),
            () -> ABC.toBuilder().get(null),
            () -> ABC.keySet().containsAll(Arrays.asList(1, null)))) {
      assertFails(NullPointerException.class, "must not be null", call);
    }
    assertFails(IllegalArgumentException.class, "negative", () -> ABC.takeLast(-1));
    assertFails(IllegalArgumentException.class, "negative", () -> ABC.dropLast(-1));
    assertFails(
        ClassCastException.class,
        "write of(\"a\", 1, \"b\", 2)",
        () -> OrderedMap.of(Map.entry("a", 1), Map.entry("b", 2)));
  }

  @Test
  void aBuilderChangedDuringItsOwnMergeLosesNothingSilently() {
    OrderedMap.Builder<Integer, String> builder = ABC.toBuilder();
    assertFails(
        ConcurrentModificationException.class,
        "builder",
        () -> builder.merge(1, "z", (old, given) -> builder.put(4, "d").get(4)));
    assertEquals(ABC.put(4, "d"), builder.build());
  }

  @Test
  void aKeyThatIsACollectionStillMeansThatKey() {
    var lists =
        OrderedMap.<List<Integer>, String>avl(BY_TEXT)
            .put(List.of(), "root")
            .put(List.of(1), "a")
            .put(List.of(2), "b");
    assertEquals("{[2]=b, []=root}", lists.minus(List.of(1)).toString());
    assertEquals("{[]=root}", lists.minus(List.of(List.of(1), List.of(2))).toString());
    assertSame(lists, lists.minus(new ArrayList<List<Integer>>()));

    var mixed = OrderedMap.<Object, String>avl(BY_TEXT).put(1, "a").put(List.of(1), "b");
    assertEquals("{1=a}", mixed.minus(List.of(1)).toString());
    assertEquals("[1]", mixed.keySet().minus(List.of(1)).toString());
    assertEquals(
        "{1=a}",
        PlainMap.<Object, String>empty(BY_TEXT).putAll(mixed).minus(List.of(1)).toString());
    assertSame(mixed, mixed.minus(List.of(1, 2)));
    assertEquals("[1, [1, 2], [1]]", mixed.keySet().plus(List.of(1, 2)).toString());
    assertEquals("[[1, 2]]", mixed.keySet().clear().plus(List.of(1, 2)).toString());

    var words =
        OrderedMap.<String, Integer>avl(Comparator.comparingInt(String::length)).put("a", 1);
    assertTrue(words.minus(List.of("a")).isEmpty());
    assertEquals("[a, bb]", words.keySet().plus(List.of("bb")).toString());
  }

  @Test
  void anIntersectionShowsTheResolverEachKeyThatIsOneHere() {
    var blind =
        OrderedMap.<String, Integer>avl(String.CASE_INSENSITIVE_ORDER).put("k", 1).put("m", 5);
    var exact = OrderedMap.of("K", 10, "k", 100, "z", 7);
    assertEquals("{k=111}", blind.intersect(exact, (key, a, b) -> a + b).toString());
    assertEquals("{k=111, m=5, z=7}", blind.merge(exact, (key, a, b) -> a + b).toString());
  }

  @Test
  void viewsSkipWhatTheirMapsShare() {
    AtomicInteger comparisons = new AtomicInteger();
    Comparator<Integer> counting = Fixtures.countingOrder(comparisons);
    var one =
        OrderedMap.<Integer, Integer>avl(counting)
            .putAll(Fixtures.range(Balancing.AVL, 1, 100_000));
    var changed = one.put(99_999, 0);
    var restored = changed.remove(500).put(500, 500).put(99_999, 99_999);
    comparisons.set(0);
    assertNotEquals(one.asMap(), changed.asMap());
    assertNotEquals(one.getEntries(), changed.getEntries());
    assertEquals(one.keySet().asSet(), changed.keySet().asSet());
    assertEquals(one.asMap(), restored.asMap().descendingMap());
    assertEquals(one.getEntries(), restored.getEntries());
    assertTrue(comparisons.get() < 10, comparisons + " comparisons");
  }

  @Test
  void viewsAreEqualWhereTheJdksAre() {
    var blind = OrderedMap.<String, Integer>avl(String.CASE_INSENSITIVE_ORDER);
    List<Map<?, ?>> views =
        List.of(
            blind.put("a", 1).asMap(),
            blind.put("A", 1).asMap(),
            blind.put("a", null).asMap(),
            blind.put("a", 1).put("b", 1).asMap().headMap("b"),
            blind.put("a", 1).put("c", 1).asMap(),
            OrderedMap.of("a", 1).asMap(),
            OrderedMap.of("A", 1).asMap(),
            OrderedMap.of(1, 1).asMap(),
            OrderedMap.of(1L, 1).asMap(),
            Fixtures.plain(1).asMap());
    for (Map<?, ?> one : views) {
      for (Map<?, ?> other : views) {
        assertEquals(jdkCopy(one).equals(jdkCopy(other)), one.equals(other), one + " " + other);
        assertEquals(
            jdkCopy(one).keySet().equals(jdkCopy(other).keySet()),
            one.keySet().equals(other.keySet()));
      }
    }
  }

  private static Map<?, ?> jdkCopy(Map<?, ?> view) {
    return new TreeMap<>((SortedMap<?, ?>) view);
  }

  @Test
  void valuesThatCannotBeReachedAreCollected() {
    assertLetsGo(
        map -> {
          OrderedMap.Builder<Integer, Object> builder = map.toBuilder();
          map.eachKey(builder::remove);
          return builder;
        });
    assertLetsGo(map -> map.toBuilder().putAll(map.mapValues((key, value) -> "new")).remove(-1));
    assertLetsGo(map -> OrderedSet.copyOf(map.keySet()));
    assertLetsGo(map -> OrderedSet.of(-1).union(map.keySet().add(-2)));
    assertLetsGo(map -> map.keySet().clear().addAll(map.keySet()));
  }

  private static void assertLetsGo(Function<OrderedMap<Integer, Object>, Object> derive) {
    List<WeakReference<Object>> values = new ArrayList<>();
    Object derived = derive.apply(watchedMap(values));
    try {
      System.gc();
      values.forEach(value -> assertNull(value.get()));
    } finally {
      Reference.reachabilityFence(derived);
    }
  }

  private static OrderedMap<Integer, Object> watchedMap(List<WeakReference<Object>> values) {
    var map = Fixtures.range(Balancing.AVL, 1, 200).mapValues((key, value) -> new Object());
    map.eachValue(value -> values.add(new WeakReference<>(value)));
    return map;
  }
}
