package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Vavr, Jackson and the JDK's own sorted collections. */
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

  record Film(String title) {}

  record Shelf(
      OrderedMap<Integer, Film> films,
      OrderedSet<Long> years,
      OrderedMap<String, OrderedSet<Integer>> index) {}

  @Test
  void jacksonReadsTypedFieldsInNaturalOrderAndWritesThemBack() throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    Shelf shelf =
        mapper.readValue(
            """
        {"films": {"100": {"title": "c"}, "9": {"title": "a"}, "10": null}, "years": [10, 9, 10], "index": {"x": [2, 1]}}""",
            Shelf.class);
    assertEquals(
        new Shelf(
            OrderedMap.of(9, new Film("a"), 10, null, 100, new Film("c")),
            OrderedSet.of(9L, 10L),
            OrderedMap.of("x", OrderedSet.of(1, 2))),
        shelf);
    assertEquals(
        """
        {"films":{"9":{"title":"a"},"10":null,"100":{"title":"c"}},"years":[9,10],"index":{"x":[1,2]}}""",
        mapper.writeValueAsString(shelf));
  }

  @Test
  void jacksonWritesEveryKindOfMapAsAnObject() throws IOException {
    assertEquals(
        "[{\"1\":1},{\"1\":1},{}]",
        new ObjectMapper()
            .writeValueAsString(
                List.of(Fixtures.plain(1), SplayMap.copyOf(Fixtures.plain(1)), OrderedMap.of())));
  }

  @Test
  void jacksonRefusesANullElement() {
    Fixtures.assertFails(
        JsonMappingException.class,
        "must not be null",
        () ->
            new ObjectMapper().readValue("[1, null]", new TypeReference<OrderedSet<Integer>>() {}));
  }
}
