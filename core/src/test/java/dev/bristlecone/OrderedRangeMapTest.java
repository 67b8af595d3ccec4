package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertCausedBy;
import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bristlecone.history.History;
import dev.bristlecone.internal.json.Jackson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OrderedRangeMapTest {
  private static final OrderedRangeMap<Long, String> BANDS =
      OrderedRangeMap.<Long, String>empty().put(1L, 5L, "a").put(7L, 9L, "b");

  static final class Tariff {
    public OrderedRangeMap<Long, String> bands;

    @JsonMerge
    public OrderedRangeMap<Long, String> falling =
        OrderedRangeMap.<Long, String>empty(Comparator.reverseOrder()).put(9L, 0L, "base");
  }

  private static OrderedRangeMap<Integer, Integer> stripes(int count, Comparator<Integer> order) {
    OrderedRangeMap<Integer, Integer> map = OrderedRangeMap.empty(order);
    for (int i = 0; i < count; i++) {
      map = map.put(10 * i, 10 * i + 8, i);
    }
    return map;
  }

  @Test
  void editsAndTheStartOfAQueryAreLogarithmic() {
    AtomicInteger comparisons = new AtomicInteger();
    var map =
        stripes(
            100_000,
            (one, other) -> {
              comparisons.incrementAndGet();
              return one.compareTo(other);
            });
    for (Runnable call :
        List.<Runnable>of(
            () -> assertEquals(3, map.put(3, 999_993, -1).size()),
            () -> assertEquals(2, map.remove(3, 999_993).size()),
            () -> assertEquals(99_999, map.subMap(13, 999_993).size()),
            () -> assertEquals(1, map.overlapping(13, 999_993).iterator().next().value()),
            () -> assertEquals(Map.entry(18, 20), map.gaps(13, 999_993).iterator().next()))) {
      comparisons.set(0);
      call.run();
      assertTrue(comparisons.get() < 200, comparisons + " comparisons");
    }
  }

  @Test
  void theFirstBoundStaysAndAnEqualValueIsStored() {
    var map =
        OrderedRangeMap.<String, String>empty(String.CASE_INSENSITIVE_ORDER).put("C", "F", "x");
    assertEquals("{[C, F)=y}", map.put("c", "f", "y").toString());
    assertEquals(
        "{[a, C)=y, [C, F)=x, [F, h)=z}", map.put("a", "c", "y").put("f", "h", "z").toString());
    assertSame(map, map.put("c", "f", "x"));
    String twin = String.valueOf(new char[] {'x'});
    assertSame(twin, map.put("d", "e", twin).get("c"));
    assertEquals(map, map.put("d", "e", twin));
    assertNotEquals(map, map.put("d", "g", twin));
  }

  @Test
  @SuppressWarnings("unchecked")
  void badInputIsNamed() {
    for (Executable action :
        List.<Executable>of(
            () -> BANDS.put(null, 1L, "a"),
            () -> BANDS.put(1L, null, "a"),
            () -> BANDS.put(1L, 1L, null),
            () -> BANDS.merge(1L, 2L, null, String::concat),
            () -> BANDS.merge(20L, 30L, "a", null),
            () -> BANDS.clear().get(null),
            () -> BANDS.gaps(null, 1L),
            () -> new OrderedRangeMap.Range<>(1, 2, null),
            () -> OrderedRangeMap.empty(null))) {
      assertFails(NullPointerException.class, "must not be null", action);
    }
    for (Executable action :
        List.<Executable>of(
            () -> BANDS.put(5L, 1L, "a"),
            () -> BANDS.remove(5L, 1L),
            () -> BANDS.merge(5L, 1L, "a", String::concat),
            () -> BANDS.subMap(5L, 1L),
            () -> BANDS.overlapping(5L, 1L),
            () -> BANDS.gaps(5L, 1L))) {
      assertFails(IllegalArgumentException.class, "reversed: 5 comes after 1", action);
    }
    var loose = (OrderedRangeMap<Object, String>) (OrderedRangeMap<?, ?>) BANDS;
    assertThrows(ClassCastException.class, () -> loose.put("a", "b", "c"));
    assertThrows(ClassCastException.class, () -> loose.clear().put(1L, "b", "c"));
  }

  @ParameterizedTest
  @EnumSource(Jackson.class)
  void jsonIsAnArrayOfRanges(Jackson jackson) throws Exception {
    String first = "{'from':1,'to':5,'value':'a'}";
    String second = "{'from':7,'to':9,'value':'b'}";
    assertEquals("[" + first + "," + second + "]", jackson.plain().write(BANDS));
    assertEquals(BANDS, read(jackson, second + "," + first));
    assertEquals("{[1, 6)=a}", read(jackson, first + ",{'from':5,'to':6,'value':'a'}").toString());
    assertEquals(
        "{[9, 5)=base, [5, 0)=low}",
        jackson
            .plain()
            .read("{'falling':[{'from':5,'to':0,'value':'low'}]}", Tariff.class)
            .falling
            .toString());

    Map.of(
            first + ",{'from':4,'to':6,'value':'a'}",
            "overlap: [1, 5) and [4, 6)",
            first + "," + first,
            "overlap: [1, 5) and [1, 5)",
            "{'from':5,'to':1,'value':'a'}",
            "reversed or empty: [5, 1)",
            "{'from':5,'to':5,'value':'a'}",
            "reversed or empty: [5, 5)",
            "{'from':1,'value':'a'}",
            "needs its from, to and value",
            "{'from':1,'to':5,'value':null}",
            "needs its from, to and value",
            "null",
            "needs its from, to and value")
        .forEach((json, phrase) -> assertCausedBy(phrase, () -> read(jackson, json)));
  }

  private static OrderedRangeMap<Long, String> read(Jackson jackson, String ranges)
      throws Exception {
    return jackson.plain().read("{'bands':[" + ranges + "]}", Tariff.class).bands;
  }

  @Test
  void aMapperThatLeavesOutDefaultsWritesWholeRanges() throws Exception {
    assertEquals(
        "[{\"from\":0,\"to\":1,\"value\":\"\"}]",
        new ObjectMapper()
            .setDefaultPropertyInclusion(JsonInclude.Include.NON_DEFAULT)
            .writeValueAsString(BANDS.clear().put(0L, 1L, "")));
  }

  @Test
  void versionsShareTheirRangesInAStream() throws Exception {
    var large = stripes(10_000, Comparator.naturalOrder());
    var history = History.of(large);
    for (int n = 0; n < 50; n++) {
      history = history.commit(history.current().put(99 * n, 99 * n + 25, -1));
    }
    assertTrue(Fixtures.serialize(history).length < 1.1 * Fixtures.serialize(large).length);
    assertEquals(history.past(), Fixtures.roundTrip(history).past());
  }

  @Test
  @SuppressWarnings("unchecked")
  void aStoredRangeMapOpensWhole() throws Exception {
    byte[] stored = Files.readAllBytes(Path.of("src/test/resources/format-2/ranges.ser"));
    var read = (OrderedRangeMap<Long, String>) Fixtures.deserialize(stored);
    assertEquals("{[9, 7)=b, [5, 0)=a}", read.put(1L, 0L, "a").toString());
  }
}
