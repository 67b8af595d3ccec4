package dev.bristlecone.storage;

import static dev.bristlecone.Fixtures.deserialize;
import static dev.bristlecone.Fixtures.roundTrip;
import static dev.bristlecone.Fixtures.serialize;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.Fixtures;
import dev.bristlecone.GridMap;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedMultimap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.SplayMap;
import dev.bristlecone.history.History;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What many versions cost in one stream. */
@Tag("slow")
class StoredVersionsTest {
  private static final int EDITS = 100;
  private static final OrderedMap<Integer, String> LINES =
      IntStream.range(0, 10_000)
          .boxed()
          .collect(OrderedMap.<Integer, String>avl().collector(n -> n, n -> "line " + n));

  private static <T> History<T> history(T first, int edits, BiFunction<T, Integer, T> edit) {
    History<T> history = History.of(first);
    for (int i = 0; i < edits; i++) {
      history = history.commit(edit.apply(history.current(), i * 7919 % 10_000));
    }
    return history;
  }

  private static <T> History<T> assertCostsItsChanges(
      int bytesAnEdit, T first, BiFunction<T, Integer, T> edit) throws Exception {
    History<T> history = history(first, EDITS, edit);
    int extra = serialize(history).length - serialize(History.of(first)).length;
    assertTrue(extra < EDITS * bytesAnEdit, extra / EDITS + " bytes an edit");
    History<T> read = roundTrip(history);
    assertEquals(history.past(), read.past());
    assertEquals(history.current(), read.current());
    // The library's objects are counted, so the measure is the same before and after.
    int parts = Fixtures.reachable(history).size();
    assertTrue(Fixtures.reachable(read).size() < 2 * parts, "memory is not shared again");
    return read;
  }

  @Test
  void mapsAndSets() throws Exception {
    assertCostsItsChanges(100, LINES, (map, n) -> map.put(n, "edited"));
    assertCostsItsChanges(
        100, LINES, (map, n) -> map.removeFirst().put(map.lastEntry().getKey() + 1, ""));
    assertCostsItsChanges(100, LINES.keySet(), OrderedSet::remove);
    assertCostsItsChanges(100, LINES.take(40), (map, n) -> map.put(n % 40, "edit " + n));
  }

  /** An edit leaves such a map no node of the old. Each earlier value is only referred to. */
  @Test
  void aMapOfOneBlockCostsItsEntries() throws Exception {
    assertCostsItsChanges(50 + 20 * 15, LINES.take(20), (map, n) -> map.put(n % 20, "edit " + n));
  }

  private record Theme() implements Serializable {}

  private static final class Settings implements Serializable {
    private static final long serialVersionUID = 1;
    OrderedMap<String, Object> old = OrderedMap.of("active", true, "theme", new Theme());
    OrderedMap<String, Object> prefs = OrderedMap.of("active", true, "name", "Bo");
  }

  @Test
  void aMapOutlivesTheClassesOfAStrangerThatStartsAlike() throws Exception {
    Settings settings = new Settings();
    // Under other names, the field and the class are as good as deleted.
    String stream = new String(serialize(settings), ISO_8859_1);
    byte[] stored = stream.replace("Theme", "Thyme").replace("\3old", "\3odd").getBytes(ISO_8859_1);
    Settings read = (Settings) deserialize(stored);
    assertNull(read.old);
    assertEquals(settings.prefs, read.prefs);
  }

  @Test
  void smallMapsThatRelease020LinkedStillOpen() throws Exception {
    OrderedMap<Integer, String> lines = OrderedMap.of(1, "a", 2, "b", 3, "c");
    assertEquals(
        List.of(
            OrderedMap.of("active", true, "theme", "dark"),
            OrderedMap.of("active", true, "name", "Bo"),
            lines,
            lines.put(2, "edited"),
            lines.remove(1),
            lines.keySet(),
            lines.keySet().add(4),
            GridMap.empty().put(1, 1, "a").put(1, 2, "b"),
            GridMap.empty().put(2, 1, "a").put(2, 3, "c")),
        deserialize(
            Files.readAllBytes(Path.of("src/test/resources/format-2/linked-small-maps.ser"))));
  }

  @Test
  void gridsAndNestedMaps() throws Exception {
    GridMap<Integer, Integer, String> grid =
        LINES.fold(GridMap.empty(), (cells, n, line) -> cells.put(n / 100, n % 100, line));
    assertCostsItsChanges(150, grid, (cells, n) -> cells.put(n / 100, n % 100, "edited"));
    assertCostsItsChanges(
        200, grid.columns(), (map, n) -> map.update(n / 100, row -> row.remove(n % 100)));
  }

  @Test
  void groupsThatShareNodesAreStoredOnce() throws Exception {
    OrderedSet<Integer> everyone = LINES.take(1000).keySet();
    OrderedMap<Integer, OrderedSet<Integer>> groups =
        everyone.withValues(n -> n % 10 == 0 ? everyone.remove(n) : everyone);
    var multimap = OrderedMultimap.<Integer, Integer>empty().withGroups(groups);
    int bytes = serialize(multimap).length;
    assertTrue(bytes < 2 * serialize(groups).length, bytes + " bytes");
    OrderedMultimap<Integer, Integer> read = roundTrip(multimap);
    assertEquals(999_900, read.size());
    assertEquals(multimap, read);
    var two = multimap.withGroups(groups.take(2));
    assertEquals(two, KnownSerializer.FORY.writer().write(two, Object.class).call());
    assertEquals(two, KnownSerializer.XSTREAM.writer().write(two, Object.class).call());
  }

  @Test
  void plainMapsCostThePathsThatChange() throws Exception {
    assertCostsItsChanges(500, SplayMap.copyOf(LINES).snapshot(), (map, n) -> map.put(n, "edited"));
  }

  record Document(
      OrderedMap<Integer, String> lines,
      OrderedMap<Integer, String> draft,
      OrderedSet<Integer> marks)
      implements Serializable {}

  @Test
  void recordsOfSeveralMapsEvenOfOneOrigin() throws Exception {
    assertCostsItsChanges(
        400,
        new Document(LINES, LINES, LINES.keySet()),
        (now, n) ->
            new Document(now.lines.put(n, "edited"), now.draft.remove(n / 2), now.marks.remove(n)));
  }

  @Test
  void versionsInAListCostAsLittle() throws Exception {
    List<?> versions = new ArrayList<>(history(LINES, EDITS, OrderedMap::remove).past());
    assertTrue(serialize(versions).length < 1.1 * serialize(LINES).length);
  }

  private enum Counting implements Comparator<Integer> {
    ORDER;

    static final AtomicLong CALLS = new AtomicLong();

    @Override
    public int compare(Integer one, Integer other) {
      CALLS.incrementAndGet();
      return one.compareTo(other);
    }
  }

  @Test
  void aHundredThousandVersionsTakeLinearWorkAndNoDeepStack() throws Exception {
    OrderedMap<Integer, String> first =
        OrderedMap.<Integer, String>avl(Counting.ORDER).putAll(LINES.take(2000));
    History<OrderedMap<Integer, String>> history =
        history(first, 100_000, (map, n) -> map.put(n % 2000, "edit " + n)).undo();
    Counting.CALLS.set(0);
    byte[] stored = serialize(history);
    assertTrue(Counting.CALLS.getAndSet(0) < 600L * 100_000);
    History<?> read = (History<?>) deserialize(stored);
    assertTrue(Counting.CALLS.get() < 10L * 100_000);
    assertEquals(history.current(), read.current());
    assertEquals(history.future(), read.future());
    assertEquals(99_999, read.past().size());
  }

  @Test
  void smallCollectionsOfDifferentKeyClassesAreNotTakenForRelatives() throws Exception {
    List<?> sets = List.of(OrderedSet.of(1, 2), OrderedSet.of(1L, 2L), OrderedSet.of(1, 3));
    assertEquals(sets, roundTrip(sets));
  }

  @Test
  void aStreamMayBeResetAndAnyVersionUnshared() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeUnshared(LINES);
      out.writeObject(LINES.remove(1));
      out.writeObject(LINES.remove(2));
      out.reset();
      out.writeObject(LINES.remove(3));
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertEquals(LINES, in.readUnshared());
      assertEquals(LINES.remove(1), in.readUnshared());
      assertEquals(LINES.remove(2), in.readObject());
      assertEquals(LINES.remove(3), in.readObject());
    }
  }
}
