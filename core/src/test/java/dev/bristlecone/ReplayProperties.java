package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertMatches;
import static dev.bristlecone.Fixtures.listOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.order.KeyOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map.Entry;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The replay of each collection, and the diff of sets, against a model of single points. */
class ReplayProperties {
  /** Three related versions. */
  private record Three<T>(T current, T from, T to) {
    static <T> Three<T> of(T empty, Random random, UnaryOperator<T> edit) {
      T from = edited(empty, random.nextInt(80), edit);
      return new Three<>(
          edited(from, random.nextInt(12), edit), from, edited(from, random.nextInt(12), edit));
    }

    private static <T> T edited(T version, int edits, UnaryOperator<T> edit) {
      return edits == 0 ? version : edited(edit.apply(version), edits - 1, edit);
    }
  }

  @Provide
  Arbitrary<Joiner> joiners() {
    return Arbitraries.of(Fixtures.joiners());
  }

  private static <T> T replayed(T current, T from, T to) {
    return Objects.equals(current, from) ? to : current;
  }

  @Property(seed = "1", tries = 300)
  void aMultimapIsReplayedPairByPair(@ForAll long seed) {
    Random random = new Random(seed);
    var three =
        Three.of(
            OrderedMultimap.<Integer, Integer>empty(),
            random,
            map ->
                switch (random.nextInt(8)) {
                  case 0 -> map.removeKey(random.nextInt(6));
                  case 1, 2 -> map.remove(random.nextInt(6), random.nextInt(4));
                  default -> map.put(random.nextInt(6), random.nextInt(4));
                });
    var expected = three.current.clear();
    for (int key = 0; key < 6; key++) {
      for (int value = 0; value < 4; value++) {
        if (replayed(
            three.current.contains(key, value),
            three.from.contains(key, value),
            three.to.contains(key, value))) {
          expected = expected.put(key, value);
        }
      }
    }
    var result = three.current.replay(three.from, three.to);
    assertReplayed(expected, three.current, result);
    assertEquals(expected.size(), result.size());

    var reversed =
        OrderedMultimap.<Integer, Integer>empty(
            Comparator.reverseOrder(), Comparator.reverseOrder());
    assertEquals(
        expected.toString(),
        three.current.replay(three.from, reversed.withGroups(three.to.groups())).toString());
  }

  @Property(seed = "2", tries = 300)
  void aGridIsReplayedCellByCell(@ForAll long seed) {
    Random random = new Random(seed);
    var three =
        Three.of(
            GridMap.<Integer, Integer, String>empty(),
            random,
            grid ->
                random.nextBoolean()
                    ? grid.remove(random.nextInt(5), random.nextInt(3))
                    : grid.put(random.nextInt(5), random.nextInt(3), valueOrNull(random)));
    var expected = three.current.clear();
    for (int x = 0; x < 5; x++) {
      for (int y = 0; y < 3; y++) {
        var cell =
            replayed(
                three.current.getOption(x, y),
                three.from.getOption(x, y),
                three.to.getOption(x, y));
        expected = cell.isDefined() ? expected.put(x, y, cell.get()) : expected;
      }
    }
    var result = three.current.replay(three.from, three.to);
    assertReplayed(expected, three.current, result);
    assertEquals(expected.size(), result.size());
  }

  @Property(seed = "3", tries = 500)
  void aRangeMapIsReplayedPointByPoint(@ForAll long seed) {
    Random random = new Random(seed);
    var three =
        Three.of(
            OrderedRangeMap.<Integer, String>empty(),
            random,
            map -> {
              int start = random.nextInt(50);
              int end = start + random.nextInt(10);
              String value = valueOrNull(random);
              return value == null ? map.remove(start, end) : map.put(start, end, value);
            });
    var expected = three.current.clear();
    for (int point = 0; point < 60; point++) {
      String value = replayed(three.current.get(point), three.from.get(point), three.to.get(point));
      expected = value == null ? expected : expected.put(point, point + 1, value);
    }
    assertReplayed(expected, three.current, three.current.replay(three.from, three.to));

    var sameOrder = OrderedRangeMap.<Integer, String>empty(Integer::compare);
    assertEquals(expected, three.current.replay(sameOrder.putAll(three.from), three.to));
  }

  private static <T> void assertReplayed(T expected, T current, T result) {
    assertEquals(expected, result);
    if (expected.equals(current)) {
      assertSame(current, result);
    }
  }

  private static String valueOrNull(Random random) {
    return random.nextInt(4) == 0 ? null : "v" + random.nextInt(2);
  }

  private static Three<OrderedMap<String, String>> respelledMaps(Joiner joiner, Random random) {
    return Three.of(
        OrderedMap.<String, String>empty(KeyOrder.of(String.CASE_INSENSITIVE_ORDER), joiner),
        random,
        map -> {
          String key = List.of("ab", "Ab", "AB").get(random.nextInt(3)) + random.nextInt(12);
          return switch (random.nextInt(4)) {
            case 0 -> map.remove(key);
            case 1 -> map.put(key, valueOrNull(random));
            default -> map.remove(key).put(key, map.get(key));
          };
        });
  }

  @Property(seed = "4", tries = 500)
  void aKeysSpellingAndItsValueAreReplayedSeparately(
      @ForAll("joiners") Joiner joiner, @ForAll long seed) {
    var three = respelledMaps(joiner, new Random(seed));
    NavigableMap<String, String> model = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<String> elements = new ArrayList<>();
    for (String key : three.current.merge(three.to).keys()) {
      var now = three.current.entry(key);
      var from = three.from.entry(key);
      var to = three.to.entry(key);
      var expected = replayed(now, from, to);
      if (now != null && from != null && to != null) {
        model.put(
            replayed(now.getKey(), from.getKey(), to.getKey()),
            replayed(now.getValue(), from.getValue(), to.getValue()));
      } else if (expected != null) {
        model.put(expected.getKey(), expected.getValue());
      }
      elements.add(replayed(keyOf(now), keyOf(from), keyOf(to)));
    }
    elements.removeIf(Objects::isNull);
    assertMatches(model, three.current.replay(three.from, three.to));
    assertEquals(
        elements, listOf(three.current.keySet().replay(three.from.keySet(), three.to.keySet())));
  }

  private static String keyOf(Entry<String, String> entry) {
    return entry == null ? null : entry.getKey();
  }

  @Property(seed = "5", tries = 300)
  void aListFollowsAMapOrASetByTheRankOfEachChange(
      @ForAll("joiners") Joiner joiner, @ForAll long seed) {
    var three = respelledMaps(joiner, new Random(seed));
    var older = three.current;
    var newer = three.to;
    List<String> values = new ArrayList<>(older.values());
    older.diff(newer).forEach(change -> follow(values, change, newer.rank(change.key())));
    assertEquals(newer.values(), values);

    assertListFollows(older.keySet(), newer.keySet());
    // Every value compares equal, so a row whose value changes does not move.
    var sorted = Derived.sorted(older, Comparator.comparingInt(value -> 0));
    assertListFollows(sorted.result(), sorted.withMap(newer).result());
  }

  private static <E> void assertListFollows(OrderedSet<E> older, OrderedSet<E> newer) {
    List<E> rows = listOf(older);
    for (Change<E, E> change : older.diff(newer)) {
      assertTrue(!Objects.equals(change.before(), change.after()), change::toString);
      follow(rows, change, newer.rank(change.key()));
    }
    assertEquals(listOf(newer), rows);
  }

  private static <V> void follow(List<V> rows, Change<?, V> change, int index) {
    assertEquals(change.before(), change instanceof Change.Added ? null : rows.remove(index));
    if (change instanceof Change.Removed) {
      assertEquals(null, change.after());
    } else {
      rows.add(index, change.after());
    }
  }

  @Example
  void aRespelledKeyOfAMultimapOrAGridIsRestored() {
    Comparator<String> anyCase = String.CASE_INSENSITIVE_ORDER;
    var tags = OrderedMultimap.<String, String>empty(anyCase, anyCase);
    assertEquals(
        "{red=[a, b]}",
        tags.put("RED", "A")
            .put("RED", "b")
            .replay(tags.put("RED", "A"), tags.put("red", "a"))
            .toString());
    var grid = GridMap.<String, String, Integer>empty(anyCase, anyCase);
    assertEquals(
        "{x={y=2}}",
        grid.put("X", "Y", 2).replay(grid.put("X", "Y", 1), grid.put("x", "y", 1)).toString());
  }

  @Example
  void aReplayCostsWhatChangedAndNotTheSize() {
    AtomicInteger comparisons = new AtomicInteger();
    Comparator<Integer> counting = Fixtures.countingOrder(comparisons);
    var tags = OrderedMultimap.<Integer, Integer>empty(counting, counting);
    var grid = GridMap.<Integer, Integer, Integer>empty(counting, counting);
    // The other user cuts this one range into thousands.
    var span = OrderedRangeMap.<Integer, Integer>empty(counting).put(0, 100_000, 0);
    var spans = span.put(5, 6, 1);
    for (int n = 10; n < 10_000; n++) {
      tags = tags.put(n, 0).put(0, n);
      grid = grid.put(n, 0, 0).put(0, n, 0);
      spans = spans.put(2 * n, 2 * n + 1, n);
    }
    var allTags = tags;
    var allCells = grid;
    var allSpans = spans;
    List<Supplier<Object>> replays =
        List.of(
            () -> allTags.put(0, 1).replay(allTags, allTags.remove(0, 500)).contains(0, 500),
            () -> allCells.put(0, 1, 1).replay(allCells, allCells.remove(0, 500)).contains(0, 500),
            () -> allSpans.replay(span.put(5, 6, 1), span).get(5) == 1);
    for (Supplier<Object> replay : replays) {
      comparisons.set(0);
      assertEquals(false, replay.get());
      assertTrue(comparisons.get() < 300, comparisons + " comparisons");
    }
  }
}
