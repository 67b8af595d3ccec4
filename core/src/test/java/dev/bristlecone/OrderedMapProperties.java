package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertMatches;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.order.KeyOrder;
import io.vavr.control.Option;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Lists of actions, run against {@link TreeMap}. */
class OrderedMapProperties {
  enum Kind {
    PUT,
    PUT_IF_ABSENT,
    PUT_ALL,
    BUILD,
    UPDATE,
    ALTER,
    REMOVE,
    REMOVE_ALL,
    RETAIN_ALL,
    REMOVE_ENDS,
    MERGE,
    MERGE_RESOLVING,
    INTERSECT,
    SUBTRACT,
    FILTER,
    COMPACT,
    MAP_VALUES,
    SUB_MAP,
    TAKE_AND_DROP,
    SPLIT_AND_CONCAT
  }

  /** The seed gives whatever else the kind needs. */
  record Action(Kind kind, int seed) {}

  @Provide
  Arbitrary<List<Action>> actions() {
    Arbitrary<Kind> kinds =
        Arbitraries.oneOf(
            Arbitraries.of(Kind.class), Arbitraries.of(Kind.PUT, Kind.REMOVE, Kind.PUT_ALL));
    return Combinators.combine(kinds, Arbitraries.integers())
        .as(Action::new)
        .list()
        .ofMinSize(5)
        .ofMaxSize(40);
  }

  @Provide
  Arbitrary<Joiner> joiners() {
    return Arbitraries.of(Fixtures.joiners());
  }

  @Property(tries = 1200, seed = "1")
  void everyVersionMatchesTheModel(
      @ForAll("joiners") Joiner joiner,
      @ForAll KeyFamily family,
      @ForAll("actions") List<Action> actions) {
    OrderedMap<Object, Integer> map = OrderedMap.empty(KeyOrder.of(family.comparator), joiner);
    TreeMap<Object, Integer> model = new TreeMap<>(family.comparator);
    List<Entry<TreeMap<Object, Integer>, OrderedMap<Object, Integer>>> versions = new ArrayList<>();
    for (Action action : actions) {
      model = new TreeMap<>(model);
      map = new Step(family, new Random(action.seed), map, model).apply(action.kind);
      assertMatches(model, map);
      versions.add(Map.entry(model, map));
    }
    for (var version : versions) {
      assertEquals(
          Fixtures.listOf(version.getKey().entrySet()), Fixtures.listOf(version.getValue()));
    }
    ReadChecks.assertReadsMatch(model, map, family);
  }

  @Property(tries = 400, seed = "3")
  void pathsAreFoundWhereverTheyPartFromTheirNeighbours(
      @ForAll("joiners") Joiner joiner, @ForAll long seed) {
    Random random = new Random(seed);
    String usual = "/var/spool/mail/archive/";
    OrderedMap<String, Integer> map = OrderedMap.empty(KeyOrder.natural(), joiner);
    TreeMap<String, Integer> model = new TreeMap<>();
    for (int step = 0; step < 300; step++) {
      StringBuilder path = new StringBuilder(usual);
      path.setLength(random.nextInt(8) == 0 ? random.nextInt(8, usual.length()) : usual.length());
      random.ints(random.nextInt(5), 0, 4).forEach(i -> path.append("\0az\uFFFF".charAt(i)));
      String key = path.toString();
      assertEquals(model.get(key), map.get(key));
      assertEquals(model.headMap(key).size(), map.rank(key));
      if (random.nextInt(3) == 0 && !model.isEmpty()) {
        String gone = map.entryAt(random.nextInt(map.size())).getKey();
        map = map.remove(gone);
        model.remove(gone);
      } else {
        map = map.put(key, step);
        model.put(key, step);
      }
    }
    assertMatches(model, map);
  }

  @Property(tries = 60, seed = "2")
  void longRunsOfSingleEditsStayBalanced(@ForAll("joiners") Joiner joiner, @ForAll long seed) {
    Random random = new Random(seed);
    OrderedMap<Integer, Integer> map = OrderedMap.empty(KeyOrder.natural(), joiner);
    TreeMap<Integer, Integer> model = new TreeMap<>();
    for (int step = 0; step < 6000; step++) {
      int key = seed % 3 == 0 ? step % 3000 : random.nextInt(2000);
      if (random.nextInt(10) < (step < 3000 ? 9 : 1)) {
        map = map.put(key, step);
        model.put(key, step);
      } else {
        map = map.remove(key);
        model.remove(key);
      }
      if (step % 100 == 99) {
        assertMatches(model, map);
      }
    }
  }

  @Property(tries = 6, seed = "3")
  void largeUnsortedBatchesMatchTheModel(@ForAll long seed) {
    Random random = new Random(seed);
    TreeMap<Long, Integer> model = new TreeMap<>();
    OrderedMap.Builder<Long, Integer> builder = OrderedMap.<Long, Integer>redBlack().toBuilder();
    for (int i = 0; i < 300_000; i++) {
      long key =
          random.nextInt(8) == 0 ? random.nextLong() >> random.nextInt(64) : random.nextInt(5000);
      model.put(key, i);
      builder.put(key, i);
    }
    assertMatches(model, builder.build());
  }

  /** Applies one action to the model, in place, and returns what it makes of the map. */
  private record Step(
      KeyFamily family,
      Random random,
      OrderedMap<Object, Integer> map,
      TreeMap<Object, Integer> model) {
    OrderedMap<Object, Integer> apply(Kind kind) {
      Object key = key();
      Integer value = value();
      return switch (kind) {
        case PUT -> after(() -> model.put(key, value), map.put(key, value));
        case PUT_IF_ABSENT ->
            after(
                () -> model.put(key, model.getOrDefault(key, value)), map.putIfAbsent(key, value));
        case PUT_ALL -> putAll();
        case BUILD -> build();
        case UPDATE ->
            after(
                () -> model.replace(key, sum(model.get(key), 1)),
                map.update(key, old -> sum(old, 1)));
        case ALTER -> toggle(key, value);
        case REMOVE -> after(() -> model.remove(key), map.remove(key));
        case REMOVE_ALL ->
            withOther(
                (other, theirs) ->
                    after(
                        () -> theirs.keySet().forEach(model::remove), map.removeAll(other.keys())));
        case RETAIN_ALL ->
            withOther(
                (other, theirs) ->
                    after(
                        () -> model.keySet().retainAll(theirs.keySet()),
                        map.retainAll(other.keys())));
        case REMOVE_ENDS ->
            after(
                () -> {
                  model.pollFirstEntry();
                  model.pollLastEntry();
                },
                map.removeFirst().removeLast());
        case MERGE ->
            withOther((other, theirs) -> after(() -> model.putAll(theirs), map.merge(other)));
        case MERGE_RESOLVING ->
            withOther(
                (other, theirs) ->
                    after(
                        () ->
                            theirs.forEach(
                                (k, v) ->
                                    model.put(k, model.containsKey(k) ? sum(model.get(k), v) : v)),
                        map.merge(other, (k, a, b) -> sum(a, b))));
        case INTERSECT ->
            withOther(
                (other, theirs) ->
                    after(
                        () -> {
                          model.keySet().retainAll(theirs.keySet());
                          model.replaceAll((k, v) -> sum(v, theirs.get(k)));
                        },
                        map.intersect(other, (k, a, b) -> sum(a, b))));
        case SUBTRACT ->
            withOther(
                (other, theirs) ->
                    after(() -> theirs.keySet().forEach(model::remove), map.subtract(other)));
        case FILTER -> filter();
        case COMPACT -> after(() -> model.values().removeIf(Objects::isNull), map.compact());
        case MAP_VALUES ->
            after(
                () -> model.replaceAll((k, v) -> v == null ? value : v),
                map.mapValues((k, v) -> v == null ? value : v));
        case SUB_MAP -> subMap(key, key());
        case TAKE_AND_DROP -> takeAndDrop(random.nextInt(model.size() + 5), random.nextInt(40));
        case SPLIT_AND_CONCAT ->
            after(() -> model.remove(key), map.split(key).lower().concat(map.split(key).higher()));
      };
    }

    private OrderedMap<Object, Integer> putAll() {
      List<Entry<Object, Integer>> entries = entries();
      entries.forEach(entry -> model.put(entry.getKey(), entry.getValue()));
      return map.putAll(entries);
    }

    private OrderedMap<Object, Integer> build() {
      OrderedMap.Builder<Object, Integer> builder = map.toBuilder();
      for (Entry<Object, Integer> entry : entries()) {
        if (random.nextInt(10) == 0) {
          builder.remove(entry.getKey());
          model.remove(entry.getKey());
        } else {
          builder.put(entry.getKey(), entry.getValue());
          model.put(entry.getKey(), entry.getValue());
        }
      }
      return builder.build();
    }

    private OrderedMap<Object, Integer> toggle(Object key, Integer value) {
      if (!model.keySet().remove(key)) {
        model.put(key, value);
      }
      return map.alter(key, old -> old.isDefined() ? Option.none() : Option.some(value));
    }

    private OrderedMap<Object, Integer> filter() {
      int modulus = 2 + random.nextInt(100);
      BiPredicate<Object, Integer> dropped = (k, v) -> k.hashCode() % modulus == 0;
      Partition<Object, Integer> parts = map.partition(dropped);
      TreeMap<Object, Integer> matching = new TreeMap<>(model);
      matching.keySet().removeIf(k -> !dropped.test(k, null));
      matching.keySet().forEach(model::remove);
      assertMatches(matching, parts.matching());
      assertMatches(model, parts.rest());
      return map.reject(dropped);
    }

    private OrderedMap<Object, Integer> subMap(Object one, Object other) {
      if (family.comparator.compare(one, other) > 0) {
        return subMap(other, one);
      }
      boolean fromInclusive = random.nextBoolean();
      boolean toInclusive = random.nextBoolean();
      assertMatches(model.headMap(one, fromInclusive), map.headMap(one, fromInclusive));
      assertMatches(model.tailMap(one, fromInclusive), map.tailMap(one, fromInclusive));
      model
          .keySet()
          .retainAll(
              new TreeSet<>(
                  model.navigableKeySet().subSet(one, fromInclusive, other, toInclusive)));
      return map.subMap(one, fromInclusive, other, toInclusive);
    }

    private OrderedMap<Object, Integer> takeAndDrop(int taken, int dropped) {
      while (model.size() > taken) {
        model.pollLastEntry();
      }
      IntStream.range(0, dropped).forEach(i -> model.pollFirstEntry());
      return map.take(taken).drop(dropped);
    }

    /** The other map is now a near version of this one, now unrelated, now of another layout. */
    private OrderedMap<Object, Integer> withOther(
        BiFunction<
                OrderedMap<Object, Integer>, TreeMap<Object, Integer>, OrderedMap<Object, Integer>>
            use) {
      List<Joiner> joiners = Fixtures.joiners();
      OrderedMap<Object, Integer> other =
          switch (random.nextInt(5)) {
            case 0 -> map.put(key(), value()).remove(key());
            case 1 ->
                OrderedMap.<Object, Integer>empty(
                        map.tree.order, joiners.get(random.nextInt(joiners.size())))
                    .putAll(entries());
            case 2 ->
                OrderedMap.<Object, Integer>redBlack(family.comparator.reversed())
                    .putAll(entries());
            default -> map.clear().putAll(entries());
          };
      TreeMap<Object, Integer> theirs = new TreeMap<>(family.comparator);
      other.forEach(theirs::put);
      return use.apply(other, theirs);
    }

    private List<Entry<Object, Integer>> entries() {
      List<Entry<Object, Integer>> entries = new ArrayList<>();
      for (int i = random.nextInt(1 << random.nextInt(10)); i > 0; i--) {
        entries.add(new SimpleImmutableEntry<>(key(), value()));
      }
      entries
          .subList(0, random.nextInt(entries.size() + 1))
          .sort(Entry.comparingByKey(family.comparator));
      return entries;
    }

    private Object key() {
      return family.key(random.nextInt(ReadChecks.KEYS));
    }

    private Integer value() {
      return random.nextInt(6) == 0 ? null : random.nextInt(100);
    }

    private static Integer sum(Integer one, Integer other) {
      return one == null || other == null ? null : one + 2 * other;
    }

    private static <T> T after(Runnable onModel, T result) {
      onModel.run();
      return result;
    }
  }
}
