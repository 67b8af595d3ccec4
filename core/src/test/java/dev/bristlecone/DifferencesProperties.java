package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertFails;
import static dev.bristlecone.Fixtures.assertMatches;
import static dev.bristlecone.Fixtures.listOf;
import static dev.bristlecone.internal.Identity.isSame;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.order.KeyOrder;
import java.time.LocalDate;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.JapaneseDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The methods that visit only the differences between two maps, against {@link TreeMap}. */
class DifferencesProperties {
  /** A kind of key. Where the order allows it, one number has several spellings. */
  private record Keys<K>(Comparator<? super K> order, IntFunction<K> ofNumber) {}

  private static final List<Keys<?>> KINDS =
      List.of(
          new Keys<Long>(Comparator.naturalOrder(), n -> 1000L * (n / 8)),
          new Keys<String>(Comparator.reverseOrder(), n -> "a long common start " + n / 8),
          new Keys<String>(String.CASE_INSENSITIVE_ORDER, n -> (n % 8 == 0 ? "K" : "k") + n / 8),
          new Keys<Integer>(Comparator.comparingInt(n -> n / 8), n -> n),
          new Keys<ChronoLocalDate>(
              Comparator.naturalOrder(),
              n ->
                  n % 499 == 0
                      ? JapaneseDate.from(LocalDate.ofEpochDay(n))
                      : LocalDate.ofEpochDay(n / 8)));

  @Provide
  Arbitrary<Joiner> joiners() {
    return Arbitraries.of(Fixtures.joiners());
  }

  @Property(seed = "1", tries = 1500)
  void theFunctionsSeeEachDifferenceOnceAndInOrder(
      @ForAll("joiners") Joiner joiner, @ForAll long seed) {
    Random random = new Random(seed);
    checkVersions(KINDS.get(random.nextInt(KINDS.size())), joiner, random);
  }

  private static <K> void checkVersions(Keys<K> keys, Joiner joiner, Random random) {
    var empty = OrderedMap.<K, Integer>empty(KeyOrder.of(keys.order), joiner);
    int size = 1 << random.nextInt(10);
    var base = edited(empty, keys, size, size, random);
    var ours = edited(base, keys, random.nextInt(1 << random.nextInt(8)), size, random);
    var theirs = edited(base, keys, random.nextInt(1 << random.nextInt(8)), size, random);
    Joiner other = joiner.balancer().equals(Joiner.AVL.balancer()) ? Joiner.RED_BLACK : Joiner.AVL;
    check(
        ours.withDefaultValue(-1),
        switch (random.nextInt(8)) {
          case 0 -> OrderedMap.<K, Integer>empty(KeyOrder.of(keys.order), other).putAll(theirs);
          case 1 -> OrderedMap.<K, Integer>avl(keys.order.reversed()).putAll(theirs);
          case 2 -> edited(empty, keys, random.nextInt(size), size, random);
          default -> theirs;
        },
        random);
  }

  /** The values are null, or new boxes of a few numbers, so that many are equal but distinct. */
  private static <K> OrderedMap<K, Integer> edited(
      OrderedMap<K, Integer> map, Keys<K> keys, int edits, int size, Random random) {
    for (int n = 0; n < edits; n++) {
      K key = keys.ofNumber.apply(random.nextInt(16 * size));
      Integer value = random.nextInt(5) == 0 ? null : Integer.valueOf(1000 + random.nextInt(2));
      map =
          switch (random.nextInt(6)) {
            case 0 -> map.remove(key);
            case 1 -> map.remove(key).put(key, map.getOrDefault(key, value));
            default -> map.put(key, value);
          };
    }
    return map;
  }

  private static <K> void check(
      OrderedMap<K, Integer> ours, OrderedMap<K, Integer> theirs, Random random) {
    NavigableMap<K, Integer> left = new TreeMap<>(ours.asMap());
    NavigableMap<K, Integer> right = new TreeMap<>(ours.comparator());
    theirs.forEach(right::put);
    Set<K> keys = new TreeSet<>(left.navigableKeySet());
    keys.addAll(right.keySet());

    int style = random.nextInt(5);
    Integer other = 7777;
    JoinFunction<K, Integer, Integer, Integer> function =
        (key, a, b) -> Arrays.asList(a, b, null, other).get(style < 4 ? style : key.hashCode() & 3);
    NavigableMap<K, Integer> model = new TreeMap<>(left);
    List<List<Object>> expected = new ArrayList<>();
    for (K key : keys) {
      if (left.containsKey(key) != right.containsKey(key)
          || !Objects.equals(left.get(key), right.get(key))) {
        expected.add(Arrays.asList(key, left.get(key), right.get(key)));
        model.compute(key, (same, old) -> function.apply(key, old, right.get(key)));
      }
    }

    List<List<Object>> calls = new ArrayList<>();
    var merged =
        ours.mergeDifferences(
            theirs,
            (key, a, b) -> {
              calls.add(Arrays.asList(key, a, b));
              return function.apply(key, a, b);
            });
    assertEquals(expected, calls);
    assertMatches(model, merged);
    model.forEach((key, value) -> assertSame(value, merged.fetch(key)));
    assertEquals(model.equals(left), isSame(merged, ours));
    assertEquals(ours.defaultValue(), merged.defaultValue());

    int passing = random.nextInt(expected.size() + 2);
    calls.clear();
    assertEquals(
        expected.size() <= passing,
        ours.allDifferences(
            theirs, (key, a, b) -> calls.add(Arrays.asList(key, a, b)) && calls.size() <= passing));
    assertEquals(expected.subList(0, Math.min(expected.size(), passing + 1)), calls);

    if (!expected.isEmpty()) {
      Object last = expected.get(expected.size() - 1).get(0);
      assertThrows(
          ArithmeticException.class,
          () ->
              ours.mergeDifferences(theirs, (key, a, b) -> 1 / (key.equals(last) ? 0 : 1)).size());
    }
    assertMatches(left, ours);
    assertEquals(right, theirs.asMap());

    checkInclusion(ours, theirs, left, right);
    checkInclusion(ours.intersect(theirs, (key, a, b) -> b), theirs, null, right);
  }

  private static <K> void checkInclusion(
      OrderedMap<K, Integer> part,
      OrderedMap<K, Integer> whole,
      Map<K, Integer> partModel,
      Map<K, Integer> wholeModel) {
    boolean hasEntries =
        partModel == null || wholeModel.entrySet().containsAll(partModel.entrySet());
    boolean hasKeys = partModel == null || wholeModel.keySet().containsAll(partModel.keySet());
    assertEquals(hasEntries, part.isSubmapOf(whole));
    assertEquals(hasEntries, whole.getEntries().containsAll(part.getEntries()));
    assertEquals(hasKeys, whole.keys().containsAll(part.keys()));
    assertEquals(hasKeys, whole.keySet().containsAll(part.keySet()));
  }

  @Property(seed = "2", tries = 200)
  void aViewAsAnArgumentActsAsACopyOfItWould(@ForAll("joiners") Joiner joiner, @ForAll long seed) {
    Random random = new Random(seed);
    var keys = new Keys<Integer>(Comparator.naturalOrder(), n -> n / 8);
    var map = edited(Fixtures.<Integer, Integer>empty(joiner), keys, 100, 100, random);
    var other = edited(map, keys, 20, 100, random).withDefaultValue(-1);
    int from = random.nextInt(200);
    for (var view :
        List.of(
            other.asMap(),
            other.asMap().descendingMap(),
            other.asMap().subMap(from, false, from + 50, true),
            other.asMap().descendingMap().headMap(from, true).descendingMap())) {
      NavigableMap<Integer, Integer> copy = new TreeMap<>(view);
      assertMatches(copy, OrderedMap.copyOf(view));
      assertEquals(OrderedMap.copyOf(copy).defaultValue(), OrderedMap.copyOf(view).defaultValue());
      assertEquals(Balancing.AVL, OrderedMap.copyOf(view).balancing());
      assertMatches(new TreeMap<>(map.putAll(copy).asMap()), map.putAll(view));
      assertEquals(map.removeAll(copy.keySet()), map.removeAll(view.keySet()));
      assertEquals(listOf(copy.keySet()), listOf(OrderedSet.copyOf(view.keySet())));
      assertEquals(map.keySet().addAll(copy.keySet()), map.keySet().addAll(view.keySet()));
    }
  }

  @Example
  void aCopyOfAViewHasTheSameTree() {
    var map = Fixtures.range(Balancing.AVL, 0, 1000);
    assertSame(map.tree.root, OrderedMap.copyOf(map.asMap()).tree.root);
    var set = OrderedSet.copyOf(map.keys());
    assertSame(set.map.tree.root, OrderedSet.copyOf(set.asSet()).map.tree.root);
    assertTrue(set.map.values().stream().allMatch(Objects::isNull), "The set holds the values");
  }

  /**
   * Two replicas keep merging each other's changes. Each always has a newer change of its own, so a
   * result is never simply the other map. New keys make the shapes drift.
   */
  @Property(seed = "3")
  void tenThousandRoundsOfBranchingAndMergingKeepTheSharing(@ForAll Balancing balancing) {
    Random random = new Random(3);
    JoinFunction<Integer, Integer, Integer, Integer> latest =
        (key, a, b) -> a == null ? b : b == null || a > b ? a : b;
    var ours = Fixtures.range(balancing, 0, 20_000).mapKeys(key -> 2 * key, Integer::compare);
    var theirs = ours;
    for (int time = 100_001; time <= 110_000; time++) {
      ours = ours.put(random.nextInt(40_000), 2 * time).mergeDifferences(theirs, latest);
      theirs = theirs.put(random.nextInt(40_000), 2 * time + 1).mergeDifferences(ours, latest);
      if (time % 1000 == 0) {
        Set<Object> nodes = Collections.newSetFromMap(new IdentityHashMap<>());
        RelatedVersionsTest.addNodes(ours.tree.root, nodes);
        int unshared = RelatedVersionsTest.newBytes(theirs.tree.root, nodes);
        assertTrue(unshared < 4_000, unshared + " bytes are not shared at " + time);
      }
    }
    assertMatches(new TreeMap<>(ours.asMap()), ours);
    assertTrue(ours.diff(theirs).size() <= 1);
  }

  @Example
  void badInputIsNamed() {
    var map = OrderedMap.<Object, Integer>of(1, 1);
    Class<NullPointerException> npe = NullPointerException.class;
    assertFails(npe, "function", () -> map.mergeDifferences(map, null).size());
    assertFails(npe, "function", () -> map.allDifferences(map, null));
    assertFails(npe, "other map", () -> map.mergeDifferences(null, (key, a, b) -> a).size());
    assertFails(npe, "other map", () -> map.allDifferences(null, (key, a, b) -> true));
    var words = OrderedMap.<Object, Integer>of("one", 1);
    Class<ClassCastException> cce = ClassCastException.class;
    assertFails(
        cce, "cannot be compared", () -> map.mergeDifferences(words, (k, a, b) -> a).size());
    assertFails(cce, "cannot be compared", () -> map.allDifferences(words, (k, a, b) -> true));
  }
}
