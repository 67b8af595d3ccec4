package dev.bristlecone;

import static dev.bristlecone.Fixtures.listOf;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.vavr.control.Option;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map.Entry;
import java.util.NavigableMap;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;

/** The reads that every kind of map must answer as the model does. */
final class ReadChecks {
  static final int KEYS = 800;

  private ReadChecks() {}

  static void assertReadsMatch(
      NavigableMap<Object, Integer> model, ReadableMap<Object, Integer> map, KeyFamily family) {
    for (int number = 0; number < KEYS; number += 7) {
      Object key = family.key(number);
      assertEquals(model.get(key), map.get(key));
      assertEquals(model.containsKey(key), map.contains(key));
      assertEquals(
          model.containsKey(key) ? Option.some(model.get(key)) : Option.none(), map.getOption(key));
      assertEquals(model.containsKey(key) ? model.floorEntry(key) : null, map.entry(key));
      assertEquals(Option.of(model.floorEntry(key)), map.floorOption(key));
      assertEquals(Option.of(model.ceilingEntry(key)), map.ceilingOption(key));
      assertEquals(Option.of(model.lowerEntry(key)), map.lowerOption(key));
      assertEquals(Option.of(model.higherEntry(key)), map.higherOption(key));
      assertEquals(
          Arrays.asList(
              model.containsKey(key),
              model.floorKey(key),
              model.ceilingKey(key),
              model.lowerKey(key),
              model.higherKey(key)),
          Arrays.asList(
              map.containsKey(key),
              map.floorKey(key),
              map.ceilingKey(key),
              map.lowerKey(key),
              map.higherKey(key)));
      assertEquals(model.headMap(key).size(), map.rank(key));
      if (number % 5 == 0) {
        assertScans(model.tailMap(key, true), map.entriesFrom(key));
        assertScans(model.headMap(key, true).descendingMap(), map.descendingFrom(key));
      }
      assertEquals(
          model.descendingMap().headMap(key).size(),
          map.asMap().descendingMap().headMap(key).size());
    }
    List<Entry<Object, Integer>> entries = listOf(model.entrySet());
    assertEquals(entries, IntStream.range(0, map.size()).mapToObj(map::entryAt).toList());
    assertEquals(entries, map.stream().parallel().toList());
    assertEquals(listOf(model.descendingMap().entrySet()), listOf(map::descendingIterator));
    assertScans(model.descendingMap(), map.descending());
    assertEquals(listOf(model.values()), map.values());
    assertEquals(listOf(model.keySet()), map.keys().parallelStream().toList());
    assertEquals(Option.of(model.firstEntry()), map.firstOption());
    assertEquals(Option.of(model.lastEntry()), map.lastOption());
    assertEquals(entries, listOf(map.getEntries()));
    assertEquals(!model.isEmpty(), map.isNotEmpty());
    if (model.isEmpty()) {
      Fixtures.assertFails(NoSuchElementException.class, "no keys", map::firstKey);
      Fixtures.assertFails(NoSuchElementException.class, "no keys", map::lastKey);
    } else {
      assertEquals(
          List.of(model.firstKey(), model.lastKey()), List.of(map.firstKey(), map.lastKey()));
    }
    assertEquals(model.toString(), map.toString());
    List<Entry<Object, Integer>> swept = new ArrayList<>();
    map.forEach((key, value) -> swept.add(new SimpleImmutableEntry<>(key, value)));
    assertEquals(entries, swept);
  }

  private static void assertScans(
      NavigableMap<Object, Integer> model, Iterable<Entry<Object, Integer>> scan) {
    List<Entry<Object, Integer>> entries = listOf(model.entrySet());
    assertEquals(entries, listOf(scan));
    assertEquals(entries, StreamSupport.stream(scan.spliterator(), false).toList());
    assertEquals(entries, listOf(scan), "a second iteration");
  }
}
