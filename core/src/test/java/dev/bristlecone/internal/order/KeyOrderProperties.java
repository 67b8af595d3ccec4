package dev.bristlecone.internal.order;

import static dev.bristlecone.Fixtures.assertMatches;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.Balancing;
import dev.bristlecone.Fixtures;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.Orders;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Every abbreviation orders keys exactly as the comparator of the JDK that it stands for. */
class KeyOrderProperties {
  record Part(int shelf, Object value) {
    @SuppressWarnings("unchecked")
    Comparable<Object> comparable() {
      return (Comparable<Object>) value;
    }
  }

  /** The ways to order by a key, or by a part of one, each beside its model. */
  @SuppressWarnings("ImmutableEnumChecker")
  enum Way {
    NATURAL(Comparator.naturalOrder(), Comparator.naturalOrder()),
    REVERSE(Comparator.reverseOrder(), Comparator.reverseOrder()),
    BY_PART(Orders.by(Part::comparable), Comparator.comparing(Part::comparable)),
    BY_PART_THEN_INT(
        Orders.by(Part::comparable).reversed().thenComparingInt(Part::shelf),
        Comparator.comparing(Part::comparable).reversed().thenComparingInt(Part::shelf)),
    BY_INT_THEN_PART(
        Orders.byInt(Part::shelf).thenComparing(Part::comparable),
        Comparator.comparingInt(Part::shelf).thenComparing(Part::comparable)),
    BY_INT_THEN_REVERSED_PART(
        Orders.byInt(Part::shelf)
            .reversed()
            .thenComparing(Part::comparable, Comparator.reverseOrder()),
        Comparator.comparingInt(Part::shelf)
            .reversed()
            .thenComparing(Part::comparable, Comparator.reverseOrder()));

    final Comparator<Object> ours;
    final Comparator<Object> model;

    @SuppressWarnings("unchecked")
    Way(Comparator<?> ours, Comparator<?> model) {
      this.ours = (Comparator<Object>) ours;
      this.model = (Comparator<Object>) model;
    }

    Object key(Object value, Random random) {
      int shelf = List.of(Integer.MIN_VALUE, -1, 0, Integer.MAX_VALUE).get(random.nextInt(4));
      return this == NATURAL || this == REVERSE ? value : new Part(shelf, value);
    }
  }

  @Property(seed = "1")
  void prefixesOrderEveryPairAsTheComparatorDoes(@ForAll KeyEdges edges, @ForAll Way way) {
    Random random = new Random(11);
    assertAgrees(way.model, way.ours, draw(250, () -> way.key(edges.draw(random), random)));
  }

  @Property(seed = "1")
  void soDoThoseOfTextAndDecimalsOverManyMorePairs(@ForAll @IntRange(min = 1, max = 3) int seed) {
    Random random = new Random(seed);
    List<Object> texts = draw(1000, () -> KeyEdges.STRINGS.draw(random));
    assertAgrees(Way.NATURAL.model, Way.NATURAL.ours, texts);
    assertAgrees(
        String.CASE_INSENSITIVE_ORDER,
        String.CASE_INSENSITIVE_ORDER,
        texts.stream().map(String.class::cast).toList());
    assertAgrees(
        Way.NATURAL.model, Way.NATURAL.ours, draw(700, () -> KeyEdges.DECIMALS.draw(random)));
  }

  @Property(tries = 12, seed = "15")
  void soDoThoseOfTextAfterAnyStart(@ForAll long seed) {
    Random random = new Random(seed);
    String start = seed % 4 == 0 ? "" : (String) KeyEdges.STRINGS.draw(random);
    List<String> texts =
        draw(
            300,
            () ->
                start.substring(
                        0,
                        random.nextBoolean() ? start.length() : random.nextInt(start.length() + 1))
                    + List.of(
                            "",
                            "\0",
                            "\uFFFF\uFFFF\uFFFF",
                            KeyEdges.STRINGS.draw(random),
                            KeyEdges.STRINGS.draw(random))
                        .get(random.nextInt(5)));
    assertAgrees(Comparator.<String>naturalOrder(), Orders.textAfter(start), texts);
    assertAgrees(Comparator.<String>reverseOrder(), Orders.textAfter(start).reversed(), texts);
  }

  @Property(tries = 5, seed = "12")
  void soDoThoseOfPrimitiveParts(@ForAll long seed) {
    Random random = new Random(seed);
    List<Map.Entry<Long, Double>> pairs =
        draw(
            300,
            () ->
                Map.entry(
                    (Long) KeyEdges.LONGS.draw(random), (Double) KeyEdges.DOUBLES.draw(random)));
    assertAgrees(
        Map.Entry.<Long, Double>comparingByKey().thenComparing(Map.Entry::getValue),
        Orders.<Map.Entry<Long, Double>>byLong(Map.Entry::getKey)
            .thenComparingDouble(Map.Entry::getValue),
        pairs);
    assertAgrees(
        Map.Entry.<Long, Double>comparingByValue().thenComparing(Map.Entry::getKey),
        Orders.<Map.Entry<Long, Double>>byDouble(Map.Entry::getValue)
            .thenComparingLong(Map.Entry::getKey),
        pairs);
  }

  @Property(seed = "1")
  void mapsOfEachClassMatchTheModel(
      @ForAll KeyEdges edges, @ForAll Way way, @ForAll Balancing balancing) {
    Random random = new Random(13);
    List<Object> keys = draw(200, () -> way.key(edges.draw(random), random));
    TreeMap<Object, Object> model = new TreeMap<>(way.model);
    OrderedMap<Object, Object> map = Fixtures.empty(balancing, way.ours);
    for (Object key : keys) {
      assertEquals(model.floorEntry(key), map.floorEntry(key));
      assertEquals(model.get(key), map.get(key));
      model.put(key, key);
      map = map.put(key, key);
    }
    assertMatches(model, map);
    assertMatches(
        model,
        keys.stream().collect(map.clear().collector(Function.identity(), Function.identity())));
  }

  @Property(seed = "1")
  void aKeyOfAForeignClassIsRefused(@ForAll KeyEdges edges, @ForAll Way way) {
    Random random = new Random(14);
    Object existingKey = edges.draw(random);
    Function<Object, Object> asKey = value -> way.key(value, new Random(0));
    OrderedMap<Object, Integer> map =
        OrderedMap.<Object, Integer>avl(way.ours).put(asKey.apply(existingKey), 0);
    for (KeyEdges other : KeyEdges.values()) {
      if (other != edges) {
        Object foreign = asKey.apply(other.draw(random));
        OrderedMap<Object, Integer> foreigners = map.clear().put(foreign, 0);
        assertThrows(ClassCastException.class, () -> map.get(foreign));
        assertThrows(ClassCastException.class, () -> map.entriesFrom(foreign));
        assertThrows(ClassCastException.class, () -> map.put(foreign, 0).size());
        assertThrows(ClassCastException.class, () -> map.toBuilder().put(foreign, 0));
        assertThrows(ClassCastException.class, () -> map.merge(foreigners).size());
        assertThrows(ClassCastException.class, () -> map.diff(foreigners).size());
      }
    }
  }

  private static <T> List<T> draw(int count, Supplier<T> source) {
    return Stream.generate(source).limit(count).toList();
  }

  private static <K> void assertAgrees(Comparator<K> model, Comparator<K> ours, List<K> keys) {
    // Not every decimal starts an abbreviation, so each kind that these keys can start is tried.
    Map<Object, KeyOrder<K>> orders = new HashMap<>();
    keys.stream()
        .map(KeyOrder.<K>of(ours)::startingWith)
        .filter(KeyOrder::abbreviates)
        .forEach(order -> orders.put(order.abbreviation().choice(), order));
    assertFalse(orders.isEmpty());
    orders.values().forEach(order -> assertAgrees(model, order, keys));
  }

  private static <K> void assertAgrees(Comparator<K> model, KeyOrder<K> order, List<K> keys) {
    long[] prefixes = keys.stream().mapToLong(order::prefix).toArray();
    for (int i = 0; i < keys.size(); i++) {
      K one = keys.get(i);
      assertTrue(order.abbreviation().covers(one));
      for (int j = 0; j < keys.size(); j++) {
        K other = keys.get(j);
        assertEquals(
            Integer.signum(model.compare(one, other)),
            Integer.signum(order.compare(one, prefixes[i], other, prefixes[j])),
            () -> one + " and " + other);
      }
    }
  }
}
