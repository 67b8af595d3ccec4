package dev.bristlecone.storage;

import static dev.bristlecone.Fixtures.assertFails;
import static dev.bristlecone.Fixtures.roundTrip;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bristlecone.Balancing;
import dev.bristlecone.Cell;
import dev.bristlecone.Change;
import dev.bristlecone.Conflict;
import dev.bristlecone.Fixtures;
import dev.bristlecone.GridMap;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.Orders;
import dev.bristlecone.PlainMap;
import dev.bristlecone.ReadableMap;
import dev.bristlecone.SerializationTest.KeyLength;
import dev.bristlecone.SerializationTest.Size;
import dev.bristlecone.SplayMap;
import dev.bristlecone.SplayMultimap;
import dev.bristlecone.history.History;
import io.vavr.control.Option;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class JavaSerializationTest {
  /** What each file in format-1 holds. The files must never be written again. */
  static Map<String, Object> samples() {
    SplayMap<Integer, Integer> splay =
        SplayMap.copyOf(Fixtures.plain(1, 2, 3, 5, 4).withDefaultValue(null));
    splay.set(3, -3);
    return Map.of(
        "avl-map", Fixtures.range(Balancing.AVL, 1, 100).put(50, null).withDefaultValue(-1),
        "red-black-map",
            OrderedMap.<String, Integer>redBlack(String.CASE_INSENSITIVE_ORDER)
                .put("b", 2)
                .put("A", 1)
                .put("Ç", 3)
                .withDefaultProc(KeyLength.PROC),
        "set", OrderedSet.<Long>redBlack(Comparator.reverseOrder()).addAll(List.of(1L, 3L, 2L)),
        "set-under-orders",
            OrderedSet.avl(
                    Orders.byInt(Size.OF_TEXT)
                        .reversed()
                        .thenComparingLong(Size.OF_TEXT)
                        .thenComparingDouble(Size.OF_TEXT)
                        .thenComparing(Size.OF_TEXT)
                        .thenComparing(Comparator.reverseOrder()))
                .addAll(List.of("ash", "oak", "pine")),
        "plain-map", Fixtures.plain(5, 7, 9, 8, 3, 2, 4),
        "splay-map", splay,
        "grid-map",
            GridMap.<Integer, String, String>empty(
                    Comparator.reverseOrder(), String.CASE_INSENSITIVE_ORDER)
                .put(1, "a", "x")
                .put(1, "B", null)
                .put(2, "a", "y"));
  }

  /** What format-2/versions.ser holds, besides all of the above. */
  static List<Object> laterSamples() {
    OrderedMap<Integer, Integer> map = Fixtures.range(Balancing.RED_BLACK, 1, 100);
    PlainMap<Integer, Integer> plain = Fixtures.plain(5, 7, 9, 8, 3, 2, 4);
    GridMap<Integer, Integer, String> grid =
        GridMap.<Integer, Integer, String>empty().put(1, 1, "a").put(1, 2, "b").put(2, 1, "c");
    SplayMultimap<String, Integer> multimap = SplayMultimap.create(Comparator.reverseOrder());
    Stream.of(1, null, 3)
        .forEach(value -> multimap.put(value == null || value < 3 ? "a" : "b", value));
    List<Object> all = new ArrayList<>(new TreeMap<>(samples()).values());
    all.addAll(
        List.of(
            History.of(map).commit(map.remove(50)).commit(map.put(0, null)).undo().withLimit(5),
            map.keySet(),
            map.keySet().remove(1),
            plain.put(6, 6),
            plain.put(6, 6).remove(2),
            grid,
            grid.put(1, 3, null),
            multimap,
            new Change.Added<>("a", 1),
            new Change.Removed<>("a", null),
            new Change.Updated<>("a", 1, 2),
            new Conflict<>("a", Option.none(), Option.some(null), Option.some(2)),
            new Cell<>(1, 2, "c"),
            map.take(3).split(2),
            map.take(3).partition((key, value) -> key == 2)));
    return all;
  }

  @Test
  void format2OpensWhole() throws Exception {
    byte[] stored = Files.readAllBytes(Path.of("src/test/resources/format-2/versions.ser"));
    List<?> expected = laterSamples().stream().map(JavaSerializationTest::facts).toList();
    for (List<?> read :
        List.of((List<?>) Fixtures.deserialize(stored), roundTrip(laterSamples()))) {
      assertEquals(expected, read.stream().map(JavaSerializationTest::facts).toList());
    }
  }

  /** Everything that must survive, for any kind of collection. */
  private static List<Object> facts(Object collection) {
    List<Object> facts = new ArrayList<>(List.of(collection.getClass(), collection.toString()));
    if (collection instanceof ReadableMap<?, ?> map) {
      map.shape().checkInvariants();
      facts.addAll(List.of(map.toHash(), map.comparator(), map.defaultValue(), map.defaultProc()));
      facts.add(map instanceof OrderedMap<?, ?> ordered ? ordered.balancing() : map.shape().dump());
    } else if (collection instanceof OrderedSet<?> set) {
      facts.addAll(List.of(set, set.comparator(), set.balancing()));
    } else if (collection instanceof GridMap<?, ?, ?> grid) {
      facts.addAll(
          List.of(grid, grid.size(), grid.columns().comparator(), Fixtures.yOrderOf(grid)));
    } else if (collection instanceof History<?> history) {
      facts.addAll(List.of(history.past(), history.future(), history.limit()));
    } else if (collection instanceof SplayMultimap<?, ?> multimap) {
      facts.addAll(List.of(multimap.size(), Fixtures.groupsOf(multimap).comparator()));
    }
    return facts;
  }

  static Set<String> sampleNames() {
    return samples().keySet();
  }

  @ParameterizedTest
  @MethodSource("sampleNames")
  void format1OpensWhole(String name) throws Exception {
    byte[] stored = Files.readAllBytes(Path.of("src/test/resources/format-1", name + ".ser"));
    assertEquals(facts(samples().get(name)), facts(Fixtures.deserialize(stored)));
  }

  @ParameterizedTest
  @MethodSource("sampleNames")
  void aRoundTripLosesNothingAndStoresNoLayout(String name) throws Exception {
    Object sample = samples().get(name);
    assertEquals(facts(sample), facts(roundTrip(sample)));
    assertFalse(
        new String(Fixtures.serialize(sample), StandardCharsets.ISO_8859_1).contains("internal"));
  }

  @ParameterizedTest
  @EnumSource(Balancing.class)
  void aRestoredMapGoesOnInItsOrder(Balancing balancing) throws Exception {
    OrderedMap<Integer, Integer> map =
        Fixtures.<Integer, Integer>empty(balancing, Comparator.reverseOrder())
            .withDefaultValue(7)
            .put(3, 0)
            .put(1, 0);
    assertEquals("[3, 2, 1]", roundTrip(map).put(2, 0).keys().toString());
    assertEquals(7, roundTrip(map).get(9));
    assertEquals(facts(map.clear()), facts(roundTrip(map.clear())));
  }

  @Test
  void whatIsNotSerializableIsNamed() {
    Comparator<Integer> lambda = (a, b) -> a - b;
    assertFails(
        NotSerializableException.class,
        "comparator is not serializable: " + getClass().getName(),
        () -> roundTrip(OrderedSet.avl(lambda)));
    assertFails(
        NotSerializableException.class,
        "comparator",
        () ->
            roundTrip(
                GridMap.empty(
                    Comparator.<Integer>naturalOrder(), Comparator.comparing(Object::toString))));
    assertFails(
        NotSerializableException.class,
        "default proc",
        () -> roundTrip(PlainMap.empty().withDefaultProc((map, key) -> key)));
  }

  @Test
  void entriesAndKeySetsLeaveTheRestOfTheMapBehind() throws Exception {
    OrderedMap<Integer, Object> map = OrderedMap.of(1, "one", 2, new Object());
    assertEquals(OrderedSet.of(1, 2), roundTrip(map.keySet()));
    for (Entry<Integer, Object> entry :
        List.of(
            map.firstEntry(), map.iterator().next(), map.asMap().entrySet().iterator().next())) {
      assertEquals(Map.entry(1, "one"), roundTrip(entry));
    }
  }

  private static final class Person implements Comparable<Person>, Serializable {
    private static final long serialVersionUID = 1;
    final String name;
    OrderedSet<Person> household;

    Person(String name) {
      this.name = name;
    }

    @Override
    public int compareTo(Person other) {
      return name.compareTo(other.name);
    }
  }

  @Test
  void aKeyMayOwnTheCollectionThatHoldsIt() throws Exception {
    Person first = new Person("a");
    first.household = OrderedSet.of(first, new Person("b"));
    Person restored = roundTrip(first);
    assertSame(restored, restored.household.firstOrNull());
  }

  private static final class Owner implements Serializable {
    private static final long serialVersionUID = 1;
    OrderedMap<Integer, Owner> map;
  }

  @Test
  void ownersOfMapsThatShareNodesMayBeEachOthersValues() throws Exception {
    Owner one = new Owner();
    Owner other = new Owner();
    one.map =
        Fixtures.range(Balancing.AVL, 0, 200).mapValues((key, value) -> key % 2 == 0 ? one : other);
    other.map = one.map.remove(200);
    Owner restored = roundTrip(one);
    assertSame(restored, restored.map.get(200));
    assertEquals(restored.map.remove(200), restored.map.get(1).map);
  }

  /** The manual states this limit. */
  @Test
  void aCollectionThatItsOwnElementsReferToFailsTheWholeRead() {
    Person first = new Person("a");
    Person second = new Person("b");
    first.household = OrderedSet.of(first, second);
    second.household = first.household;
    assertThrows(ClassCastException.class, () -> roundTrip(first));
  }

  @Test
  void theCallersClassesAreFoundInALoaderThatOursCannotSee(@TempDir Path folder) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("App.java"),
            """
            import dev.bristlecone.*;
            import dev.bristlecone.history.History;
            import java.io.*;
            import java.util.*;

            public class App {
              record Pine(int age) implements Serializable {}
              enum ByAge implements Comparator<Pine> {
                ORDER;
                public int compare(Pine a, Pine b) { return a.age - b.age; }
              }

              public static void main(String[] args) throws Exception {
                Pine pine = new Pine(3);
                SplayMultimap<String, Pine> multimap = SplayMultimap.create();
                multimap.put("a", pine);
                for (Object each : List.of(
                    OrderedMap.of("a", OrderedMap.of("b", List.of(pine))),
                    OrderedMap.<String, Pine>of().withDefaultValue(pine),
                    OrderedSet.avl(ByAge.ORDER).add(pine),
                    SplayMap.copyOf(OrderedMap.of("a", pine)),
                    GridMap.empty().put(1, 1, pine),
                    multimap,
                    History.of(pine),
                    new Change.Added<>("a", pine))) {
                  var bytes = new ByteArrayOutputStream();
                  new ObjectOutputStream(bytes).writeObject(each);
                  var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
                  System.out.println(in.readObject().toString().equals(each.toString()));
                }
              }
            }
            """);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process app =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(app.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(Collections.nCopies(8, "true"), printed.lines().toList());
  }

  @Test
  void writeUnsharedWritesTheCurrentContentsOfAMutableMap() throws Exception {
    SplayMap<Integer, String> map = SplayMap.create();
    SplayMultimap<Integer, String> multimap = SplayMultimap.create();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      for (int key = 1; key <= 2; key++) {
        map.put(key, "a");
        multimap.put(key, "b");
        out.writeUnshared(map);
        out.writeUnshared(multimap);
      }
    }
    var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    assertEquals(
        "[{1=a}, {1=b}, {1=a, 2=a}, {1=b, 2=b}]",
        List.of(in.readObject(), in.readObject(), in.readUnshared(), in.readUnshared()).toString());
  }
}
