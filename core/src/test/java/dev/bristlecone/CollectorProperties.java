package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertFails;
import static dev.bristlecone.Fixtures.assertMatches;
import static dev.bristlecone.Fixtures.listOf;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Collectors, in sequence and in parallel, against loops over the JDK's collections. */
class CollectorProperties {
  private static String join(String a, String b) {
    return a == null || b == null ? null : a + b;
  }

  /** Keys that compare equal differ in scale, which shows which was kept. */
  private static BigDecimal key(int item) {
    return BigDecimal.valueOf(item % 50).setScale(item % 3);
  }

  private static String value(int item) {
    return item % 11 == 0 ? null : item + ",";
  }

  @Property(tries = 200, seed = "4")
  void collectorsMatchALoop(
      @ForAll List<@IntRange(max = 999) Integer> items, @ForAll boolean parallel) {
    TreeMap<BigDecimal, String> last = new TreeMap<>();
    TreeMap<BigDecimal, String> joined = new TreeMap<>();
    TreeMap<BigDecimal, List<Integer>> groups = new TreeMap<>();
    for (int item : items) {
      BigDecimal key = key(item);
      joined.put(key, last.containsKey(key) ? join(joined.get(key), value(item)) : value(item));
      last.put(key, value(item));
      groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(item);
    }
    assertMatches(
        last,
        stream(items, parallel)
            .collect(OrderedMap.toOrderedMap(item -> key(item), item -> value(item))));
    assertMatches(
        joined,
        stream(items, parallel)
            .collect(
                OrderedMap.toOrderedMap(
                    item -> key(item), item -> value(item), CollectorProperties::join)));
    assertMatches(
        groups,
        stream(items, parallel)
            .collect(OrderedMap.groupingBy(item -> key(item), Collectors.toList())));
    assertEquals(
        listOf(last.keySet()),
        listOf(stream(items, parallel).map(item -> key(item)).collect(OrderedSet.toOrderedSet())));
  }

  private static Stream<Integer> stream(List<Integer> items, boolean parallel) {
    return parallel ? items.parallelStream() : items.stream();
  }

  @Example
  void aNullKeyIsNamed() {
    List<Collector<String, ?, ?>> collectors =
        List.of(
            OrderedMap.<String, String, String>toOrderedMap(item -> item, item -> ""),
            OrderedMap.<String, String, String>toOrderedMap(
                item -> item, item -> "", CollectorProperties::join),
            OrderedMap.<String, String, Long>groupingBy(item -> item, Collectors.counting()),
            OrderedSet.<String>toOrderedSet());
    for (var collector : collectors) {
      assertFails(
          NullPointerException.class,
          "must not be null",
          () -> Stream.of("a", null).collect(collector));
    }
  }
}
