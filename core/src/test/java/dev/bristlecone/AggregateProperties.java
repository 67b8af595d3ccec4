package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.order.KeyOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Against a plain fold. Summaries are concatenated, so any slip in order or content shows. */
class AggregateProperties {
  private record Version(TreeMap<Object, Integer> model, Aggregate<Object, Integer, String> text) {}

  @Provide
  Arbitrary<Joiner> joiners() {
    return Arbitraries.of(Fixtures.joiners());
  }

  private static String measure(Object key, Integer value) {
    return "<" + key + "=" + value + ">";
  }

  private static String fold(Map<Object, Integer> entries) {
    return entries.entrySet().stream()
        .map(entry -> measure(entry.getKey(), entry.getValue()))
        .collect(Collectors.joining());
  }

  @Property(tries = 400, seed = "6")
  void everyVersionMatchesAFold(
      @ForAll("joiners") Joiner joiner, @ForAll KeyFamily family, @ForAll long seed) {
    Random random = new Random(seed);
    List<Version> versions = new ArrayList<>(List.of(filled(joiner, family, random)));
    for (int step = 0; step < 25; step++) {
      Version next = next(versions, family, random);
      check(next, family, random);
      versions.add(next);
    }
    versions.forEach(version -> check(version, family, random));
  }

  private static Version next(List<Version> versions, KeyFamily family, Random random) {
    Version last = versions.get(versions.size() - 1);
    TreeMap<Object, Integer> model = new TreeMap<>(last.model);
    Object key = family.key(random.nextInt(ReadChecks.KEYS));
    MapStep.Kind[] kinds = MapStep.Kind.values();
    switch (random.nextInt(10)) {
      case 0 -> {
        model.put(key, 1);
        return new Version(model, last.text.put(key, 1));
      }
      case 1 -> {
        Object gone =
            model.isEmpty() ? key : last.text.map().entryAt(random.nextInt(model.size())).getKey();
        model.remove(gone);
        return new Version(model, last.text.remove(gone));
      }
      case 2 -> {
        Version earlier = versions.get(random.nextInt(versions.size()));
        return new Version(earlier.model, last.text.withMap(earlier.text.map()));
      }
      default -> {
        MapStep.Kind kind =
            random.nextInt(4) == 0 ? MapStep.Kind.PUT_ALL : kinds[random.nextInt(kinds.length)];
        OrderedMap<Object, Integer> changed =
            new MapStep(family, random, last.text.map(), model).apply(kind);
        Version next = new Version(model, last.text.withMap(changed));
        assertSame(changed, next.text.map());
        return next;
      }
    }
  }

  @Property(tries = 200, seed = "7")
  void followsAnUnrelatedMapInAnyOrderAndOfAnyKeys(
      @ForAll("joiners") Joiner joiner,
      @ForAll("joiners") Joiner otherJoiner,
      @ForAll KeyFamily family,
      @ForAll KeyFamily otherFamily,
      @ForAll long seed) {
    Random random = new Random(seed);
    Version first = filled(joiner, family, random);
    Version second = filled(otherJoiner, otherFamily, random);
    check(second, otherFamily, random);
    check(new Version(second.model, first.text.withMap(second.text.map())), otherFamily, random);
  }

  private static Version filled(Joiner joiner, KeyFamily family, Random random) {
    TreeMap<Object, Integer> model = new TreeMap<>(family.comparator);
    OrderedMap<Object, Integer> empty = OrderedMap.empty(KeyOrder.of(family.comparator), joiner);
    var map = new MapStep(family, random, empty, model).apply(MapStep.Kind.PUT_ALL);
    return new Version(model, map.aggregate("", AggregateProperties::measure, String::concat));
  }

  private static void check(Version version, KeyFamily family, Random random) {
    TreeMap<Object, Integer> model = version.model;
    Aggregate<Object, Integer, String> text = version.text;
    assertEquals(fold(model), text.total());

    List<Object> bounds =
        random.ints(2, 0, ReadChecks.KEYS).mapToObj(family::key).sorted(family.comparator).toList();
    Object from = bounds.get(0);
    Object to = bounds.get(random.nextInt(8) == 0 ? 0 : 1);
    boolean withFrom = random.nextBoolean();
    boolean withTo = random.nextBoolean();
    assertEquals(fold(model.subMap(from, to)), text.between(from, to));
    assertEquals(
        fold(model.subMap(from, withFrom, to, withTo)), text.between(from, withFrom, to, withTo));
    assertEquals(fold(model.headMap(to)), text.before(to));
    assertEquals(fold(model.tailMap(from)), text.from(from));

    String wanted = "=" + random.nextInt(12);
    List<Entry<Object, Integer>> passing =
        model.entrySet().stream()
            .filter(entry -> measure(entry.getKey(), entry.getValue()).contains(wanted))
            .toList();
    assertEquals(passing, text.select(summary -> summary.contains(wanted)).toList());
    assertEquals(
        passing.isEmpty() ? null : passing.get(0),
        text.firstReaching(summary -> summary.contains(wanted)));
    assertEquals(model.firstEntry(), text.firstReaching(summary -> true));
    int length = fold(model.headMap(to)).length();
    assertEquals(model.ceilingEntry(to), text.firstReaching(summary -> summary.length() > length));
  }
}
