package dev.bristlecone.storage;

import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.Balancing;
import dev.bristlecone.ConcurrentOrderedMap;
import dev.bristlecone.Fixtures;
import dev.bristlecone.GridMap;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedMultimap;
import dev.bristlecone.OrderedRangeMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.PlainMap;
import dev.bristlecone.ReadableMap;
import dev.bristlecone.SplayMap;
import dev.bristlecone.SplayMultimap;
import dev.bristlecone.history.History;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The build runs this with a heap of 256 MB. */
@Tag("small-heap")
@Tag("slow")
class DamagedStreamTest {
  private static final OrderedMap<String, String> MAP = OrderedMap.of("aa", "x", "bb", "y");
  private static final PlainMap<String, String> PLAIN =
      PlainMap.<String, String>empty().putAll(MAP);
  private static final GridMap<String, String, String> GRID =
      GridMap.<String, String, String>empty().put("aa", "p", "x").put("bb", "p", "y");

  private static final OrderedRangeMap<String, String> RANGES =
      OrderedRangeMap.<String, String>empty().put("aa", "ac", "x").put("bb", "bd", "y");

  private static final class Field implements Serializable {
    private static final long serialVersionUID = 1;

    @SuppressWarnings({"serial", "unused"})
    private final Object value;

    Field(Object value) {
      this.value = value;
    }
  }

  private static void assertRefused(
      String phrase, Object collection, String hexBefore, String hexAfter) throws IOException {
    // Within a field the JDK is in another mode, and may put a complaint of its own in place of
    // ours.
    for (Object root : List.of(collection, new Field(collection))) {
      HexFormat hex = HexFormat.ofDelimiter(" ");
      String stream = hex.formatHex(Fixtures.serialize(root));
      assertTrue(stream.contains(hexBefore), stream);
      byte[] damaged = hex.parseHex(stream.replaceFirst(hexBefore, hexAfter));
      if (phrase.isEmpty()) {
        assertThrows(IOException.class, () -> Fixtures.deserialize(damaged));
      } else {
        assertFails(InvalidObjectException.class, phrase, () -> Fixtures.deserialize(damaged));
      }
    }
  }

  static Stream<Object> collections() {
    return Stream.of(
        MAP,
        MAP.keySet(),
        PLAIN,
        SplayMap.copyOf(PLAIN),
        GRID,
        RANGES,
        multimap(),
        OrderedMultimap.<String, String>empty().put("aa", "x").put("bb", "y"),
        ConcurrentOrderedMap.from(MAP));
  }

  @ParameterizedTest
  @MethodSource("collections")
  void cutShortAnywhere(Object collection) throws IOException {
    byte[] whole = Fixtures.serialize(collection);
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThrows(IOException.class, () -> Fixtures.deserialize(cut), "cut at " + length);
    }
  }

  @ParameterizedTest
  @MethodSource("collections")
  void badKeys(Object collection) throws IOException {
    assertRefused("out of order", collection, "61 61", "7a 7a");
    assertRefused("out of order", collection, "61 61", "62 62");
    assertRefused("key is null", collection, "74 00 02 61 61", "70");
  }

  /** Strings with a long common start are stored in blocks that read their characters. */
  @ParameterizedTest
  @ValueSource(strings = {"", "https://example.org/a/long/common/start/"})
  void aKeyOfAnotherClassAtAnyPosition(String start) throws IOException {
    OrderedMap<String, String> map =
        Fixtures.range(Balancing.AVL, 10, 50)
            .mapKeys(n -> start + n, Comparator.naturalOrder())
            .mapValues((key, n) -> "value");
    SplayMultimap<String, String> lists = SplayMultimap.create();
    map.forEach(lists::put);
    for (Object collection :
        List.of(
            map,
            map.keySet(),
            lists,
            SplayMap.copyOf(map),
            ConcurrentOrderedMap.from(map),
            map.fold(OrderedMultimap.<String, String>empty(), OrderedMultimap::put),
            OrderedMultimap.<String, String>empty().putAll("key", map.keySet()),
            map.fold(GridMap.empty(), (grid, key, value) -> grid.put(key, 1, value)),
            map.fold(
                OrderedRangeMap.<String, String>empty(),
                (ranges, key, value) -> ranges.put(key, key + "!", value)))) {
      for (String key : map.keys()) {
        byte[] damaged = serializeReplacing(collection, key, 7);
        assertThrows(InvalidObjectException.class, () -> Fixtures.deserialize(damaged), key);
      }
    }
  }

  private static byte[] serializeReplacing(Object root, Object original, Object replacement)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object written) {
            return original.equals(written) ? replacement : written;
          }
        }) {
      out.writeObject(root);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @MethodSource("collections")
  void badSizes(Object collection) throws IOException {
    assertRefused("", collection, "00 00 00 02", "7f ff ff ff");
    assertRefused("negative", collection, "00 00 00 02", "ff ff ff ff");
    assertRefused("more than", collection, "00 00 00 02", "00 00 00 01");
  }

  @Test
  void unknownCodes() throws IOException {
    assertRefused("format version 3", MAP, "77 03 02 01 01", "77 03 03 01 01");
    assertRefused("does not fit its format", MAP, "77 03 02 01 01", "77 03 01 01 01");
    assertRefused("kind of collection", MAP, "77 03 02 01 01", "77 03 02 7f 01");
    assertRefused("balancing", MAP, "77 03 02 01 01", "77 03 02 01 09");
    assertRefused("comparator", MAP, "02 01 01 70", "02 01 01 74 00 00");
  }

  @Test
  void aNullValueWhereNoneMayBe() throws IOException {
    assertRefused("is null", ConcurrentOrderedMap.from(MAP), "74 00 01 78", "70");
    assertRefused("is null", RANGES, "74 00 01 78", "70");
    assertRefused("is null", RANGES, "74 00 02 61 63", "70");
  }

  @Test
  void rangesThatOverlapOrAreReversed() throws IOException {
    assertRefused("overlap: [aa, bc) and [bb, bd)", RANGES, "00 02 61 63", "00 02 62 63");
    assertRefused("reversed or empty: [bb, ba)", RANGES, "00 02 62 64", "00 02 62 61");

    OrderedRangeMap<String, String> base = RANGES;
    for (int n = 100; n < 200; n++) {
      base = base.put("c" + n, "c" + n + "+", "z");
    }
    List<Object> versions = List.of(base, base.put("a", "a!", "z"));
    assertRefused("overlap: [a, ab) and [aa, ac)", versions, "00 02 61 21", "00 02 61 62");
  }

  @Test
  void nodesThatFormNoTree() throws IOException {
    assertRefused("claims children", PLAIN, "77 01 02", "77 01 03");
    assertRefused("one tree", PLAIN, "77 01 02", "77 01 00");
  }

  private static SplayMultimap<String, String> multimap() {
    SplayMultimap<String, String> multimap = SplayMultimap.create();
    MAP.forEach(multimap::put);
    return multimap;
  }

  static Stream<History<Object>> histories() {
    OrderedMap<Integer, Integer> map = Fixtures.range(Balancing.RED_BLACK, 1, 40);
    GridMap<Integer, Integer, Integer> grid =
        map.fold(GridMap.empty(), (cells, key, value) -> cells.put(1, key, null));
    var groups = OrderedMultimap.<Integer, Integer>empty().putAll(1, map.keySet());
    return Stream.of(
            List.of(map, map.remove(20), map.put(7, null).put(50, 0)),
            List.of(map.keySet(), map.keySet().remove(20).add(0)),
            List.of(PLAIN, PLAIN.put("a", "z"), PLAIN.put("a", "z").put("cc", "z")),
            List.of(RANGES, RANGES.put("ab", "bc", "z")),
            List.of(groups, groups.put(1, 50).put(2, 1)),
            List.of(grid, grid.put(1, 50, 0).put(2, 1, 0)))
        .map(versions -> History.<Object>restore(versions, "now", List.of()));
  }

  /** A changed value cannot be told from a true one, but no damage may pass for anything worse. */
  @ParameterizedTest
  @MethodSource("histories")
  void anyDamageToAHistoryIsRefusedOrLeavesItSound(History<Object> history) throws IOException {
    byte[] whole = Fixtures.serialize(history);
    int refused = 0;
    for (int at = 0; at < whole.length; at++) {
      byte[] cut = Arrays.copyOf(whole, at);
      assertThrows(IOException.class, () -> Fixtures.deserialize(cut), "cut at " + at);
      for (int damage : new int[] {0, 0x7F, 0xFF, whole[at] + 1, whole[at] - 1}) {
        byte[] damaged = whole.clone();
        damaged[at] = (byte) damage;
        try {
          History<?> read = (History<?>) Fixtures.deserialize(damaged);
          assertEquals(history.past().size(), read.past().size() + read.future().size());
          read.past().forEach(DamagedStreamTest::assertSound);
        } catch (IOException | ClassNotFoundException expected) {
          refused++;
        } catch (RuntimeException failure) {
          // The JDK's own parser lets a few escape, whatever the classes in the stream.
          assertTrue(
              Stream.of(failure.getStackTrace())
                  .takeWhile(frame -> !frame.getClassName().equals("java.io.ObjectInputStream"))
                  .allMatch(frame -> frame.getClassName().startsWith("java.")),
              () -> failure + " at " + Arrays.toString(failure.getStackTrace()));
        }
      }
    }
    assertTrue(refused > 2 * whole.length, refused + " refused");
  }

  private static void assertSound(Object version) {
    if (version instanceof ReadableMap<?, ?> map) {
      map.shape().checkInvariants();
    } else if (version instanceof OrderedSet<?> set) {
      set.shape().checkInvariants();
    } else if (version instanceof GridMap<?, ?, ?> grid) {
      assertEquals(Fixtures.listOf(grid).size(), grid.size());
    } else if (version instanceof OrderedMultimap<?, ?> multimap) {
      assertEquals(Fixtures.listOf(multimap.entries()).size(), multimap.size());
    }
  }

  @Test
  void changesThatDoNotFitTheirBase() throws IOException {
    OrderedMap<String, String> base =
        MAP.putAll(
            Fixtures.range(Balancing.AVL, 1, 62)
                .mapKeys(n -> "b" + n, Comparator.naturalOrder())
                .mapValues((key, n) -> ""));
    List<Object> maps = List.of(base, base.put("cc", "z"));
    String run = "00 00 00 00 00 00 00 00 00 00 00 40 00 00 00 01";
    assertRefused("do not fit", maps, run, run.replace("40", "41"));
    assertRefused("could not be read", maps, "00 00 00 01 " + run, "00 00 00 07 " + run);
    assertRefused("out of order", maps, "63 63", "62 61");
    assertRefused("out of order", List.of(PLAIN, PLAIN.put("a", "z")), "00 01 61", "00 01 63");
  }
}
