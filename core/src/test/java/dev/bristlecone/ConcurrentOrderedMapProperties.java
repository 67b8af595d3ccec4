package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertMatches;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bristlecone.internal.order.KeyOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Random calls through random views give what a skip list gives, exceptions included. */
class ConcurrentOrderedMapProperties {
  private static final int KEYS = 40;

  private interface Call extends Function<ConcurrentNavigableMap<Integer, Integer>, Object> {}

  private interface View extends UnaryOperator<ConcurrentNavigableMap<Integer, Integer>> {}

  private record Pair(
      ConcurrentNavigableMap<Integer, Integer> model,
      ConcurrentNavigableMap<Integer, Integer> ours) {}

  @Property(tries = 300, seed = "24")
  void everyViewActsAsTheSkipListsDoes(
      @ForAll long seed, @ForAll boolean reversed, @ForAll @IntRange(max = 11) int joiner) {
    Random random = new Random(seed);
    Comparator<Integer> order = reversed ? Comparator.reverseOrder() : null;
    var model = new ConcurrentSkipListMap<Integer, Integer>(order);
    ConcurrentOrderedMap<Integer, Integer> ours =
        ConcurrentOrderedMap.from(
            OrderedMap.empty(KeyOrder.ofNullable(order), Fixtures.joiners().get(joiner)));
    List<Pair> views = new ArrayList<>(List.of(new Pair(model, ours)));
    for (int step = 0; step < 200; step++) {
      NavigableMap<Integer, Integer> expectedBefore = new TreeMap<>(model);
      OrderedMap<Integer, Integer> before = ours.snapshot();
      Pair pair = views.get(random.nextInt(3) == 0 ? 0 : random.nextInt(views.size()));
      if (step % 10 == 0) {
        View view = anyView(random);
        if (agree(pair, map -> view.apply(map).toString()) instanceof String) {
          views.add(new Pair(view.apply(pair.model), view.apply(pair.ours)));
        }
      } else {
        agree(pair, step % 2 == 0 ? anyRead(random) : anyWrite(random));
        agree(views.get(0), putOf(random.nextInt(KEYS), random.nextInt(4)));
      }
      assertMatches(model, ours.snapshot());
      assertMatches(expectedBefore, before);
    }
    for (Pair pair : views) {
      var view = (ConcurrentOrderedMap<Integer, Integer>) pair.ours;
      assertMatches(pair.model, view.snapshot());
      assertEquals(pair.model, view);
      assertEquals(view, pair.model);
    }
  }

  private static Object agree(Pair pair, Call call) {
    Object expected = outcome(call, pair.model);
    assertEquals(expected, outcome(call, pair.ours));
    return expected;
  }

  private static Object outcome(Call call, ConcurrentNavigableMap<Integer, Integer> map) {
    try {
      return call.apply(map);
    } catch (RuntimeException failure) {
      return failure.getClass();
    }
  }

  private static Call putOf(int key, int value) {
    return map -> map.put(key, value);
  }

  private static View anyView(Random random) {
    int from = random.nextInt(KEYS / 4) * 4;
    int to = random.nextInt(KEYS / 4) * 4;
    boolean withFrom = random.nextBoolean();
    boolean withTo = random.nextBoolean();
    return anyOf(
        random,
        List.<View>of(
            ConcurrentNavigableMap::descendingMap,
            map -> map.subMap(from, withFrom, to, withTo),
            map -> map.subMap(from, to),
            map -> map.headMap(to, withTo),
            map -> map.tailMap(from, withFrom)));
  }

  private static Call anyRead(Random random) {
    int key = random.nextInt(KEYS);
    int value = random.nextInt(4);
    return anyOf(
        random,
        List.<Call>of(
            map -> map.get(key),
            map -> map.getOrDefault(key, -1),
            map -> map.containsKey(key),
            map -> map.containsValue(value),
            map -> map.entrySet().contains(Map.entry(key, value)),
            map -> map.lowerEntry(key),
            map -> map.floorKey(key),
            map -> map.ceilingEntry(key),
            map -> map.keySet().higher(key),
            map -> map.firstKey(),
            map -> map.lastEntry(),
            map -> map.size(),
            map -> map.hashCode(),
            map -> map.descendingKeySet().toString(),
            map -> map.values().stream().toList(),
            map -> List.of(map.entrySet().toArray()),
            map -> map.comparator() == null ? 0 : Integer.signum(map.comparator().compare(1, 2))));
  }

  private static Call anyWrite(Random random) {
    int key = random.nextInt(KEYS);
    int value = random.nextInt(4);
    Integer result = value == 0 ? null : value;
    return anyOf(
        random,
        List.<Call>of(
            putOf(key, value),
            map -> map.putIfAbsent(key, value),
            map -> map.replace(key, value),
            map -> map.replace(key, value, 9),
            map -> map.remove(key),
            map -> map.remove(key, value),
            map -> map.compute(key, (k, old) -> result),
            map -> map.computeIfAbsent(key, k -> result),
            map -> map.computeIfPresent(key, (k, old) -> result),
            map -> map.merge(key, value, (old, given) -> result),
            map -> map.pollFirstEntry(),
            map -> map.keySet().pollLast(),
            map -> map.keySet().removeAll(List.of(key, key + 1)),
            map -> map.keySet().retainAll(map.tailMap(key).keySet()),
            map -> map.values().remove(value),
            map -> map.values().removeIf(each -> each == 9),
            map -> map.entrySet().remove(Map.entry(key, value)),
            map -> map.entrySet().removeIf(entry -> entry.getKey() % 13 == value),
            map -> done(() -> map.putAll(Map.of(key, value))),
            map -> done(() -> map.replaceAll((k, old) -> (k + old) % 4)),
            map -> done(() -> map.subMap(key, key + 3).clear()),
            map -> done(() -> removeSecond(map.values().iterator()))));
  }

  private static void removeSecond(Iterator<?> walk) {
    walk.next();
    walk.next();
    walk.remove();
  }

  private static Object done(Runnable action) {
    action.run();
    return "done";
  }

  private static <T> T anyOf(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
