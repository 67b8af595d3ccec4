package dev.bristlecone;

import static dev.bristlecone.Fixtures.listOf;
import static dev.bristlecone.internal.Identity.isSame;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.TreeMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Walks at random through a history, and holds each result to one computed from scratch. */
class DerivedProperties {
  private static final Comparator<Integer> BY_TENS =
      Comparator.nullsFirst(Comparator.comparingInt(n -> n / 10));

  private final Map<Object, Integer> calls = new HashMap<>();

  /** Returns labels that depend on the key's spelling, and that tie if case is ignored. */
  private static String label(Object key, Integer value) {
    return value == null ? null : (key.hashCode() % 2 == 0 ? "tag" : "TAG") + value % 7;
  }

  private static List<String> labels(Object key, Integer value) {
    return IntStream.range(0, value == null ? 0 : value % 5)
        .mapToObj(n -> label(key.hashCode() + n, value + n * n / 3))
        .toList();
  }

  @Property(tries = 60, seed = "251")
  void index(@ForAll KeyFamily family, @ForAll long seed) {
    walk(
        family,
        seed,
        map -> Derived.index(map, counted(DerivedProperties::label), String.CASE_INSENSITIVE_ORDER),
        map -> grouped(map, (key, value) -> Stream.ofNullable(label(key, value)).toList()),
        DerivedProperties::describeIndex);
  }

  @Property(tries = 60, seed = "252")
  void indexEach(@ForAll KeyFamily family, @ForAll long seed) {
    walk(
        family,
        seed,
        map ->
            Derived.indexEach(
                map, counted(DerivedProperties::labels), String.CASE_INSENSITIVE_ORDER),
        map -> grouped(map, DerivedProperties::labels),
        DerivedProperties::describeIndex);
  }

  @Property(tries = 60, seed = "253")
  void sorted(@ForAll KeyFamily family, @ForAll boolean abbreviated, @ForAll long seed) {
    Comparator<Integer> order = abbreviated ? Orders.byInt(n -> n == null ? -1 : n / 10) : BY_TENS;
    walk(
        family,
        seed,
        map -> Derived.sorted(map, order),
        map -> map.stream().sorted(Entry.comparingByValue(order)).toList(),
        Fixtures::listOf);
  }

  @Property(tries = 40, seed = "254")
  void filtered(@ForAll KeyFamily family, @ForAll long seed) {
    BiFunction<Object, Integer, Boolean> test = (key, value) -> labels(key, value).size() < 2;
    walk(
        family,
        seed,
        map -> Derived.filtered(map, counted(test)::apply),
        map -> describeMap(map.filter(test::apply)),
        DerivedProperties::describeMap);
  }

  @Property(tries = 40, seed = "255")
  void mapped(@ForAll KeyFamily family, @ForAll long seed) {
    walk(
        family,
        seed,
        map -> Derived.mapped(map, counted(DerivedProperties::label)),
        map -> describeMap(map.mapValues(DerivedProperties::label)),
        DerivedProperties::describeMap);
  }

  @Property(tries = 40, seed = "256")
  void folded(@ForAll KeyFamily family, @ForAll long seed) {
    BiFunction<Object, Integer, Integer> weight = counted((k, v) -> labels(k, v).hashCode());
    walk(
        family,
        seed,
        map ->
            Derived.folded(
                map,
                5,
                (sum, key, value) -> sum + weight.apply(key, value),
                (sum, key, value) -> sum - weight.apply(key, value)),
        map -> map.fold(5, (sum, key, value) -> sum + labels(key, value).hashCode()),
        sum -> sum);
  }

  private <R> void walk(
      KeyFamily family,
      long seed,
      Function<OrderedMap<Object, Integer>, Derived<Object, Integer, R>> start,
      Function<OrderedMap<Object, Integer>, Object> expected,
      Function<R, Object> described) {
    Random random = new Random(seed);
    List<Derived<Object, Integer, R>> seen = new ArrayList<>();
    seen.add(start.apply(edited(OrderedMap.avl(family.comparator), 150, family, random)));
    for (int step = 0; step < 25; step++) {
      Derived<Object, Integer, R> before = seen.get(step);
      OrderedMap<Object, Integer> next =
          next(before.map(), seen.get(random.nextInt(seen.size())).map(), family, random);
      calls.clear();
      Derived<Object, Integer, R> after = before.withMap(next);
      assertSame(next, after.map());
      if (next.comparator().equals(before.map().comparator())) {
        calls.forEach(
            (key, count) ->
                assertTrue(count <= 2 && hasChanged(key, before.map(), next), key::toString));
      }
      seen.add(after);
    }
    seen.forEach(each -> assertEquals(expected.apply(each.map()), described.apply(each.result())));
  }

  private static boolean hasChanged(
      Object key, OrderedMap<Object, Integer> before, OrderedMap<Object, Integer> after) {
    Entry<Object, Integer> one = before.entry(key);
    Entry<Object, Integer> other = after.entry(key);
    return one == null
        || other == null
        || !isSame(one.getValue(), other.getValue())
        || !isSame(one.getKey(), other.getKey());
  }

  private static OrderedMap<Object, Integer> next(
      OrderedMap<Object, Integer> map,
      OrderedMap<Object, Integer> earlier,
      KeyFamily family,
      Random random) {
    return switch (random.nextInt(14)) {
      case 0, 1 -> earlier;
      case 2 -> map.merge(earlier);
      case 3 -> map.drop(random.nextInt(100));
      case 4 -> map.mapKeys(key -> key, map.comparator().reversed());
      case 5 -> edited(OrderedMap.redBlack(map.comparator()), 100, family, random);
      case 6 -> map.withDefaultValue(random.nextInt());
      case 7 -> OrderedMap.<Object, Integer>redBlack(map.comparator()).merge(map);
      default -> edited(map, 1 << random.nextInt(6), family, random);
    };
  }

  private static OrderedMap<Object, Integer> edited(
      OrderedMap<Object, Integer> map, int edits, KeyFamily family, Random random) {
    for (int i = 0; i < edits; i++) {
      Object key = family.key(random.nextInt(200));
      Integer value = random.nextInt(6) == 0 ? null : random.nextInt(60);
      map =
          switch (random.nextInt(5)) {
            case 0 -> map.remove(key);
            case 1 -> map.contains(key) ? map.remove(key).put(key, map.get(key)) : map;
            default -> map.put(key, value);
          };
    }
    return map;
  }

  private <T> BiFunction<Object, Integer, T> counted(BiFunction<Object, Integer, T> function) {
    return (key, value) -> {
      calls.merge(key, 1, Integer::sum);
      return function.apply(key, value);
    };
  }

  private static Object grouped(
      OrderedMap<Object, Integer> map, BiFunction<Object, Integer, List<String>> labels) {
    TreeMultimap<String, Object> model =
        TreeMultimap.create(String.CASE_INSENSITIVE_ORDER, map.comparator());
    map.forEach((key, value) -> labels.apply(key, value).forEach(label -> model.put(label, key)));
    return List.of(List.copyOf(model.entries()), model.size(), model.keySet().size());
  }

  private static Object describeIndex(OrderedMultimap<String, Object> index) {
    return List.of(listOf(index.entries()), index.size(), index.groups().size());
  }

  private static Object describeMap(OrderedMap<Object, ?> map) {
    map.shape().checkInvariants();
    return List.of(listOf(map), map.comparator(), map.balancing(), map.defaultValue());
  }
}
