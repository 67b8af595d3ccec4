package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertFails;
import static dev.bristlecone.Fixtures.assertMatches;
import static dev.bristlecone.Fixtures.listOf;
import static dev.bristlecone.internal.Identity.isSame;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.order.KeyOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Joins and slices against {@link TreeMap}, with null values, mixed orders and both balancings. */
class QueryProperties {
  enum Join {
    INNER,
    LEFT,
    OUTER,
    COMPUTE_ALL
  }

  @Provide
  Arbitrary<Joiner> joiners() {
    return Arbitraries.of(Fixtures.joiners());
  }

  private static OrderedMap<Object, Integer> fresh(Joiner joiner, KeyFamily family, Random random) {
    Comparator<Object> order =
        random.nextInt(4) == 0 ? family.comparator.reversed() : family.comparator;
    OrderedMap<Object, Integer> empty = OrderedMap.empty(KeyOrder.of(order), joiner);
    return edited(
        empty.withDefaultValue(-1), random.nextInt(1 << random.nextInt(10)), family, random);
  }

  private static OrderedMap<Object, Integer> edited(
      OrderedMap<Object, Integer> map, int edits, KeyFamily family, Random random) {
    for (int i = 0; i < edits; i++) {
      Object key = family.key(random.nextInt(400));
      Integer value = random.nextInt(6) == 0 ? null : random.nextInt(9);
      map = random.nextInt(5) == 0 ? map.remove(key) : map.put(key, value);
    }
    return map;
  }

  private static <V> NavigableMap<Object, V> model(
      OrderedMap<Object, V> map, Comparator<Object> order) {
    TreeMap<Object, V> model = new TreeMap<>(order);
    map.forEach(model::put);
    return model;
  }

  /** Drops some keys, leaves some values unchanged, and changes the rest. */
  private static Integer combine(Object key, Integer left, String right) {
    int mix = Math.floorMod(Objects.hash(key, left, right), 101);
    return mix % 4 == 0 ? null : mix % 4 == 1 ? left : Integer.valueOf(mix);
  }

  @Property(tries = 1500, seed = "381")
  void joinsCallTheFunctionOnceForEachKeyInOrder(
      @ForAll Join join,
      @ForAll("joiners") Joiner one,
      @ForAll("joiners") Joiner two,
      @ForAll KeyFamily family,
      @ForAll long seed) {
    Random random = new Random(seed);
    OrderedMap<Object, Integer> left = fresh(one, family, random);
    OrderedMap<Object, String> right =
        (random.nextInt(4) == 0 ? edited(left, 5, family, random) : fresh(two, family, random))
            .mapValues((key, value) -> value == null ? null : "v" + value);
    NavigableMap<Object, Integer> leftModel = model(left, left.comparator());
    NavigableMap<Object, String> rightModel = model(right, left.comparator());

    TreeSet<Object> keys = new TreeSet<>(leftModel.navigableKeySet());
    if (join == Join.OUTER || join == Join.COMPUTE_ALL) {
      keys.addAll(rightModel.keySet());
    }
    if (join == Join.INNER || join == Join.COMPUTE_ALL) {
      keys.retainAll(rightModel.keySet());
    }
    TreeMap<Object, Integer> expected = new TreeMap<>(left.comparator());
    expected.putAll(join == Join.COMPUTE_ALL ? leftModel : Map.of());
    keys.forEach(
        key -> expected.compute(key, (k, old) -> combine(k, leftModel.get(k), rightModel.get(k))));

    List<Object> calls = new ArrayList<>();
    JoinFunction<Object, Integer, String, Integer> function =
        (key, ours, theirs) -> {
          calls.add(key);
          return combine(key, ours, theirs);
        };
    OrderedMap<Object, Integer> result =
        switch (join) {
          case INNER -> left.innerJoin(right, function);
          case LEFT -> left.leftJoin(right, function);
          case OUTER -> left.outerJoin(right, function);
          case COMPUTE_ALL -> left.computeAll(right, function);
        };
    assertMatches(expected, result);
    assertEquals(listOf(keys), calls);
    assertEquals(left.comparator(), result.comparator());
    assertEquals(left.balancing(), result.balancing());
    assertEquals(join == Join.COMPUTE_ALL, result.defaultValue().isDefined());
    assertEquals(join == Join.COMPUTE_ALL && expected.equals(leftModel), isSame(left, result));
    assertMatches(leftModel, left);
    expected.keySet().forEach(key -> assertTrue(result.contains(key), key::toString));
  }

  @Property(tries = 200, seed = "382")
  void mappingDropsNullsAndMergesCollisions(
      @ForAll("joiners") Joiner joiner, @ForAll KeyFamily family, @ForAll long seed) {
    OrderedMap<Object, Integer> map = fresh(joiner, family, new Random(seed));
    NavigableMap<Object, Integer> kept = model(map, map.comparator());
    kept.replaceAll((key, value) -> combine(key, value, ""));
    kept.values().removeIf(Objects::isNull);
    assertMatches(kept, map.mapValuesNotNull((key, value) -> combine(key, value, "")));

    TreeMap<Integer, Integer> merged = new TreeMap<>(Comparator.reverseOrder());
    BiFunction<Integer, Integer, Integer> merger =
        (first, second) -> combine(0, first, "" + second);
    map.forEach(
        (key, value) -> {
          int bucket = key.hashCode() % 40;
          merged.put(
              bucket, merged.containsKey(bucket) ? merger.apply(merged.get(bucket), value) : value);
        });
    assertMatches(
        merged,
        map.mapKeys(key -> key.hashCode() % 40, Comparator.<Integer>reverseOrder(), merger::apply));

    TreeMap<Object, String> named = new TreeMap<>(map.comparator());
    map.eachKey(key -> named.put(key, key.toString()));
    assertMatches(named, map.keySet().withValues(Object::toString));
  }

  @Property(tries = 500, seed = "383")
  void slicesMatchTheModel(
      @ForAll("joiners") Joiner joiner,
      @ForAll KeyFamily family,
      @ForAll boolean falling,
      @ForAll long seed) {
    Random random = new Random(seed);
    OrderedMap<Object, Integer> map = fresh(joiner, family, random);
    Comparator<Object> order = map.comparator();
    List<Object> bounds = random.ints(2, 0, 400).mapToObj(family::key).sorted(order).toList();
    Object from = bounds.get(0);
    Object to = bounds.get(1);
    ToIntFunction<Object> position =
        key -> {
          boolean isBefore = order.compare(key, from) < 0;
          boolean isInside = !isBefore && order.compare(key, to) < 0;
          return isInside ? 0 : isBefore == falling ? 7 : Integer.MIN_VALUE;
        };
    NavigableMap<Object, Integer> model = model(map, order);
    OrderedMap<Object, Integer> inside = map.subMapBy(position);
    assertMatches(model.subMap(from, true, to, false), inside);
    assertEquals(inside.size() == map.size(), isSame(map, inside));
    assertEquals(inside.keySet(), map.keySet().subSetBy(position));

    model.subMap(from, to).clear();
    OrderedMap<Object, Integer> outside = map.removeRange(from, to);
    assertMatches(model, outside);
    assertEquals(inside.isEmpty(), isSame(map, outside));
    assertEquals(outside.keySet(), map.keySet().removeRange(from, to));
    assertEquals(
        List.of(map.defaultValue(), map.defaultValue()),
        List.of(inside.defaultValue(), outside.defaultValue()));
  }

  @Property(tries = 200, seed = "384")
  void aPrefixIsFoundInEveryOrderOfText(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> texts =
        random.ints(80, 0, 400).mapToObj(n -> (String) KeyFamily.UNICODE.key(n)).toList();
    String sample = texts.get(0);
    String prefix = sample.substring(0, random.nextInt(sample.length() + 1));
    for (Comparator<String> order :
        List.of(Comparator.<String>naturalOrder(), Orders.textAfter("aa"))) {
      for (Comparator<String> direction : List.of(order, order.reversed())) {
        assertEquals(
            texts.stream()
                .filter(text -> text.startsWith(prefix))
                .distinct()
                .sorted(direction)
                .toList(),
            listOf(OrderedSet.copyOf(texts, direction).subSetBy(Orders.startingWith(prefix))));
      }
    }
  }

  @Property(tries = 200, seed = "385")
  void replayLeavesOtherChangesAlone(@ForAll("joiners") Joiner joiner, @ForAll long seed) {
    Random random = new Random(seed);
    KeyFamily family = KeyFamily.INTEGERS;
    OrderedMap<Object, Integer> from = fresh(joiner, family, random);
    OrderedMap<Object, Integer> to = edited(from, random.nextInt(100), family, random);
    OrderedMap<Object, Integer> now =
        random.nextBoolean()
            ? edited(from, 100, family, random)
            : fresh(Joiner.AVL, family, random);
    TreeMap<Object, Integer> model = new TreeMap<>(now.comparator());
    TreeSet<Object> keys = new TreeSet<>(now.comparator());
    for (int n = 0; n < 400; n++) {
      Object key = family.key(n);
      boolean isUntouched = now.getOption(key).equals(from.getOption(key));
      (isUntouched ? to : now).getOption(key).forEach(value -> model.put(key, value));
      if ((now.contains(key) == from.contains(key) ? to : now).contains(key)) {
        keys.add(key);
      }
    }
    assertMatches(model, now.replay(from, to));
    assertEquals(listOf(keys), listOf(now.keySet().replay(from.keySet(), to.keySet())));
  }

  @Property(tries = 100, seed = "386")
  void aUniqueIndexMatchesAFreshStartOrRejectsTheVersion(
      @ForAll KeyFamily family, @ForAll long seed) {
    Random random = new Random(seed);
    BiFunction<Object, Integer, String> label =
        (key, value) -> value % 10 == 0 ? null : (value % 2 == 0 ? "tag" : "TAG") + value / 2;
    var index =
        Derived.uniqueIndex(
            OrderedMap.<Object, Integer>avl(family.comparator),
            label,
            String.CASE_INSENSITIVE_ORDER);
    for (int step = 0; step < 60; step++) {
      OrderedMap<Object, Integer> next = index.map();
      for (int edits = random.nextInt(4); edits > 0; edits--) {
        Object key = family.key(random.nextInt(12));
        next = random.nextInt(3) == 0 ? next.remove(key) : next;
        next = random.nextInt(4) == 0 ? next : next.put(key, random.nextInt(40));
      }
      TreeMap<String, Object> model = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      OrderedMap<Object, String> labels = next.mapValuesNotNull(label);
      labels.forEach((key, found) -> model.put(found, key));
      var before = index;
      var version = next;
      if (model.size() < labels.size()) {
        assertFails(IllegalStateException.class, "not unique", () -> before.withMap(version));
      } else {
        index = before.withMap(version);
        assertMatches(model, index.result());
        assertMatches(
            model, Derived.uniqueIndex(version, label, String.CASE_INSENSITIVE_ORDER).result());
      }
    }
  }

  @Property(tries = 100, seed = "387")
  void rangeMapsOverlayAndFindTheirNeighbours(@ForAll long seed) {
    Random random = new Random(seed);
    OrderedRangeMap<Integer, Integer> under = ranges(random);
    OrderedRangeMap<Integer, Integer> over = ranges(random);
    OrderedRangeMap<Integer, Integer> expected = under.clear();
    for (int point = -1; point < 70; point++) {
      int at = point;
      Integer value = over.contains(at) ? over.get(at) : under.get(at);
      expected = value == null ? expected : expected.put(at, at + 1, value);
      assertEquals(
          under.stream().filter(range -> range.from() <= at).reduce((a, b) -> b).orElse(null),
          under.floorRange(at));
      assertEquals(
          under.stream().filter(range -> range.to() > at).findFirst().orElse(null),
          under.ceilingRange(at));
    }
    assertEquals(expected, under.putAll(over));
    assertSame(under, under.putAll(under));
  }

  private static OrderedRangeMap<Integer, Integer> ranges(Random random) {
    OrderedRangeMap<Integer, Integer> map = OrderedRangeMap.empty();
    for (int from : random.ints(random.nextInt(10), 0, 60).toArray()) {
      map = map.put(from, from + random.nextInt(9), random.nextInt(3));
    }
    return map;
  }
}
