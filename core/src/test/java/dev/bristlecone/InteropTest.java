package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Vavr and the JDK's own sorted collections. */
class InteropTest {
  @Test
  void vavrKeepsOrderAndNullValuesBothWays() {
    OrderedMap<Integer, String> map =
        OrderedMap.<Integer, String>redBlack(Comparator.reverseOrder()).put(1, null).put(3, "c");
    assertEquals("TreeMap((3, c), (2, b), (1, null))", map.toVavr().put(2, "b").toString());
    assertEquals("{3=c, 2=b, 1=null}", OrderedMap.fromVavr(map.toVavr()).put(2, "b").toString());
    assertEquals("TreeSet(3, 2, 1)", map.keySet().toVavr().add(2).toString());
    assertEquals("[3, 2, 1]", OrderedSet.fromVavr(map.keySet().toVavr()).add(2).toString());
    assertEquals(
        "[2, 1]",
        OrderedMap.fromVavr(map.clear().toVavr()).put(1, "").put(2, "").keys().toString());
  }

  @Test
  void unsortedAndNaturallySortedSourcesGetNaturalOrder() {
    assertEquals(
        "{1=null, 2=b}",
        OrderedMap.fromVavr(io.vavr.collection.LinkedHashMap.of(2, "b", 1, null)).toString());
    assertNull(OrderedMap.fromVavr(io.vavr.collection.TreeMap.of(1, "a")).asMap().comparator());
    assertNull(OrderedSet.fromVavr(io.vavr.collection.TreeSet.of(1)).asSet().comparator());
  }

  @Test
  void aSortedJdkSourceKeepsItsOrder() {
    NavigableMap<Integer, String> descending =
        new TreeMap<>(Map.of(1, "a", 3, "c")).descendingMap();
    assertEquals("{3=c, 2=b, 1=a}", OrderedMap.copyOf(descending).put(2, "b").toString());
    assertEquals("[3, 2, 1]", OrderedSet.copyOf(descending.keySet()).add(2).toString());
  }
}
