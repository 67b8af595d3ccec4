package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertMatches;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bristlecone.internal.balanced.Joiner;
import io.vavr.control.Option;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map.Entry;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Applies one action to the model, in place, and returns what it makes of the map. */
record MapStep(
    KeyFamily family,
    Random random,
    OrderedMap<Object, Integer> map,
    TreeMap<Object, Integer> model) {
  enum Kind {
    PUT,
    PUT_IF_ABSENT,
    PUT_ALL,
    BUILD,
    UPDATE,
    ALTER,
    MERGE_VALUE,
    COMPUTE,
    COMPUTE_IF_ABSENT,
    COMPUTE_IF_PRESENT,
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
    TAKE_AND_DROP_LAST,
    FILTER_KEYS_AND_VALUES,
    SPLIT_AND_CONCAT
  }

  /** A function with a fixed answer, which notes what it was asked. */
  private record Recorder(Integer answer, List<Object> asked) {
    Integer ask(Object... arguments) {
      asked.add(Arrays.asList(arguments));
      return answer;
    }
  }

  OrderedMap<Object, Integer> apply(Kind kind) {
    Object key = key();
    Integer value = value();
    return switch (kind) {
      case PUT -> after(() -> model.put(key, value), map.put(key, value));
      case PUT_IF_ABSENT ->
          after(() -> model.put(key, model.getOrDefault(key, value)), map.putIfAbsent(key, value));
      case PUT_ALL -> putAll();
      case BUILD -> build();
      case UPDATE ->
          after(
              () -> model.replace(key, sum(model.get(key), 1)),
              map.update(key, old -> sum(old, 1)));
      case ALTER -> toggle(key, value);
      case MERGE_VALUE, COMPUTE, COMPUTE_IF_ABSENT, COMPUTE_IF_PRESENT -> computeMany(kind);
      case REMOVE -> after(() -> model.remove(key), map.remove(key));
      case REMOVE_ALL ->
          withOther(
              (other, theirs) ->
                  after(() -> theirs.keySet().forEach(model::remove), map.removeAll(other.keys())));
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
      case TAKE_AND_DROP_LAST ->
          takeAndDropLast(random.nextInt(model.size() + 5), random.nextInt(40));
      case FILTER_KEYS_AND_VALUES ->
          after(
              () ->
                  model
                      .entrySet()
                      .removeIf(e -> e.getKey().equals(key) || Objects.equals(e.getValue(), value)),
              map.filterKeys(k -> !k.equals(key)).filterValues(v -> !Objects.equals(v, value)));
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
    int runLength = 2 << random.nextInt(7);
    return map.edit(
        builder ->
            entries()
                .forEach(
                    entry -> {
                      Object key = entry.getKey();
                      switch (random.nextInt(3 * runLength)) {
                        case 0 -> after(() -> model.remove(key), builder.remove(key));
                        case 1 ->
                            after(
                                () -> model.merge(key, 7, MapStep::sumOrNull),
                                builder.merge(key, 7, MapStep::sumOrNull));
                        case 2 ->
                            assertEquals(
                                Arrays.asList(model.get(key), model.containsKey(key), model.size()),
                                Arrays.asList(
                                    builder.get(key), builder.contains(key), builder.size()));
                        default ->
                            after(
                                () -> model.put(key, entry.getValue()),
                                builder.put(key, entry.getValue()));
                      }
                    }));
  }

  /** Both sides must end alike, and have shown their functions the same arguments. */
  private OrderedMap<Object, Integer> computeMany(Kind kind) {
    OrderedMap<Object, Integer> result = map.withDefaultValue(-1);
    for (int i = 0; i < 30; i++) {
      Object key =
          map.isEmpty() || i % 3 == 0 ? key() : map.entryAt(random.nextInt(map.size())).getKey();
      Integer answer = value();
      Recorder expected = new Recorder(answer, new ArrayList<>());
      Recorder actual = new Recorder(answer, new ArrayList<>());
      result =
          switch (kind) {
            case MERGE_VALUE ->
                after(() -> model.merge(key, 7, expected::ask), result.merge(key, 7, actual::ask));
            case COMPUTE ->
                after(() -> model.compute(key, expected::ask), result.compute(key, actual::ask));
            case COMPUTE_IF_ABSENT ->
                after(
                    () -> model.computeIfAbsent(key, expected::ask),
                    result.computeIfAbsent(key, actual::ask));
            default ->
                after(
                    () -> model.computeIfPresent(key, expected::ask),
                    result.computeIfPresent(key, actual::ask));
          };
      assertEquals(expected, actual);
    }
    return result.withoutDefault();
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
            new TreeSet<>(model.navigableKeySet().subSet(one, fromInclusive, other, toInclusive)));
    return map.subMap(one, fromInclusive, other, toInclusive);
  }

  private OrderedMap<Object, Integer> takeAndDrop(int taken, int dropped) {
    while (model.size() > taken) {
      model.pollLastEntry();
    }
    IntStream.range(0, dropped).forEach(i -> model.pollFirstEntry());
    return map.take(taken).drop(dropped);
  }

  private OrderedMap<Object, Integer> takeAndDropLast(int taken, int dropped) {
    while (model.size() > taken) {
      model.pollFirstEntry();
    }
    IntStream.range(0, dropped).forEach(i -> model.pollLastEntry());
    return map.takeLast(taken).dropLast(dropped);
  }

  /** The other map is now a near version of this one, now unrelated, now of another layout. */
  private OrderedMap<Object, Integer> withOther(
      BiFunction<OrderedMap<Object, Integer>, TreeMap<Object, Integer>, OrderedMap<Object, Integer>>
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
              OrderedMap.<Object, Integer>redBlack(family.comparator.reversed()).putAll(entries());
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

  private static Integer sumOrNull(Integer old, Integer given) {
    return old % 3 == 0 ? null : old + 2 * given;
  }

  @CanIgnoreReturnValue
  private static <T> T after(Runnable onModel, T result) {
    onModel.run();
    return result;
  }
}
