package dev.bristlecone.storage;

import static dev.bristlecone.Fixtures.assertFails;
import static dev.bristlecone.Fixtures.roundTrip;
import static dev.bristlecone.Fixtures.serialize;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.Balancing;
import dev.bristlecone.Fixtures;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedRangeMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.SplayMap;
import dev.bristlecone.history.History;
import dev.bristlecone.history.UndoStack;
import io.vavr.control.Try;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Serializes the read-only views. */
class StoredViewsTest {
  private static final OrderedMap<String, Integer> MAP =
      OrderedMap.<String, Integer>redBlack(String.CASE_INSENSITIVE_ORDER)
          .putAll(OrderedMap.of("ash", 1, "Beech", null, "cedar", 3, "elm", 4));

  private static final String PRINTED =
      "[{ash=1, Beech=null, cedar=3, elm=4}, {cedar=3, Beech=null}, [ash, Beech], [elm, cedar],"
          + " [cedar=3, elm=4], [1, null, 3, 4], [null, 3]]";

  private static List<Object> views() {
    return new ArrayList<>(
        List.of(
            MAP.asMap(),
            MAP.asMap().subMap("b", true, "ELM", false).descendingMap(),
            MAP.keys().headSet("beech", true),
            MAP.keySet().asSet().tailSet("beech", false).descendingSet(),
            MAP.asMap().tailMap("c").entrySet(),
            MAP.values(),
            MAP.values().subList(1, 3)));
  }

  @Test
  void theSampleOpensAndIsWhatIsWrittenToday() throws Exception {
    Path sample = Path.of("src/test/resources/format-2/views.ser");
    for (Object read :
        List.of(Fixtures.deserialize(Files.readAllBytes(sample)), roundTrip(views()))) {
      assertEquals(PRINTED, read.toString());
      @SuppressWarnings("unchecked")
      var middle = (NavigableMap<String, Integer>) ((List<?>) read).get(1);
      assertEquals(3, middle.get("CEDAR"));
      assertEquals("{cedar=3}", middle.subMap("elm", false, "c", true).toString());
      assertFails(IllegalArgumentException.class, "outside", () -> middle.tailMap("elm"));
      assertFails(IllegalArgumentException.class, "outside", () -> middle.headMap("a"));
      assertThrows(UnsupportedOperationException.class, middle::clear);
    }
  }

  /** Hessian stored the views of 0.4.0 as plain maps and lists, and Fory stored them as views. */
  @ParameterizedTest
  @EnumSource(names = {"HESSIAN", "FORY", "FORY_WITH_REFERENCES"})
  void otherSerializersStillTakeAView(KnownSerializer serializer) throws Exception {
    OrderedMap<String, Integer> map = OrderedMap.of("a", 1, "b", 2);
    for (Object view :
        List.of(map.asMap(), map.asMap().headMap("b"), map.keys().descendingSet(), map.values())) {
      assertEquals(
          view.toString(), serializer.writer().write(view, Object.class).call().toString());
    }
    Holder holder = new Holder();
    Holder read = (Holder) serializer.writer().write(holder, Holder.class).call();
    assertEquals(holder.sorted, read.sorted);
    assertEquals(Set.copyOf(holder.withoutNaturalOrder), Set.copyOf(read.withoutNaturalOrder));
  }

  @SuppressWarnings("serial")
  public static final class Holder implements Serializable {
    SortedMap<String, Integer> sorted = OrderedMap.of("a", 1).asMap();
    Set<List<Integer>> withoutNaturalOrder =
        OrderedSet.<List<Integer>>empty(BySize.ORDER).add(new ArrayList<>(List.of(1))).asSet();
  }

  private enum BySize implements Comparator<List<?>> {
    ORDER;

    @Override
    public int compare(List<?> one, List<?> other) {
      return Integer.compare(one.size(), other.size());
    }
  }

  @Test
  void aRestoredViewHasTheSameEntriesOrderAndBounds() throws Exception {
    OrderedMap<Integer, String> map = OrderedMap.of(1, "a", 3, "b", 5, "c");
    for (NavigableMap<Integer, String> entire :
        List.of(map.asMap(), SplayMap.copyOf(map).asMap())) {
      for (int low = 0; low <= 3; low++) {
        for (int flags = 0; flags < 8; flags++) {
          var sub = entire.subMap(low, flags % 2 == 0, 3, flags % 4 < 2);
          var view = flags < 4 ? sub : sub.descendingMap();
          assertEquals(view.toString(), roundTrip(view).toString());
          assertEquals(view.entrySet(), roundTrip(view.entrySet()));
          assertEquals(tailsOf(view.navigableKeySet()), tailsOf(roundTrip(view).navigableKeySet()));
          assertEquals(tailsOf(view.navigableKeySet()), tailsOf(roundTrip(view.navigableKeySet())));
        }
      }
    }
  }

  private static List<String> tailsOf(NavigableSet<Integer> view) {
    return IntStream.rangeClosed(-1, 6)
        .mapToObj(from -> Try.of(() -> view.tailSet(from).toString()).getOrElse("outside"))
        .toList();
  }

  @Test
  void aViewStoresOnlyWhatItShows() throws Exception {
    OrderedMap<String, String> map =
        OrderedMap.of("ann", "secret", "bo", "open").withDefaultProc((same, key) -> "a lambda");
    for (Object view : List.of(map.keys(), map.asMap().tailMap("b"), map.values().subList(1, 2))) {
      assertFalse(new String(serialize(view), ISO_8859_1).contains("secret"));
      assertEquals(view, roundTrip(view));
    }
    OrderedMap<String, Integer> byLambda =
        OrderedMap.empty(Comparator.comparingInt(String::length));
    assertEquals(List.of(1), roundTrip(byLambda.put("a", 1).values()));
    assertFails(NotSerializableException.class, "comparator", () -> serialize(byLambda.asMap()));
  }

  @Test
  void theViewsOfRelatedVersionsAreStoredAsTheirChanges() throws Exception {
    OrderedMap<Integer, Integer> map = Fixtures.range(Balancing.AVL, 1, 10_000);
    List<Object> related = List.of(map, map.put(5, 0).asMap(), map.asMap().tailMap(100));
    assertTrue(serialize(related).length < serialize(map).length + 2000);
    assertEquals(related, roundTrip(related));
  }

  @Test
  void boundsThatAreReversedInTheStreamAreRejected() throws Exception {
    NavigableSet<String> view = OrderedSet.of("m").asSet().subSet("k-bound", true, "p-bound", true);
    byte[] damaged =
        new String(serialize(view), ISO_8859_1).replace("k-bound", "z-bound").getBytes(ISO_8859_1);
    assertFails(InvalidObjectException.class, "view", () -> Fixtures.deserialize(damaged));
  }

  @Test
  void theManualsFilterPassesEveryViewAndListThatTheLibraryReturns() throws Exception {
    UndoStack<OrderedMap<String, Integer>> stack =
        UndoStack.of(MAP, OrderedMap::replay).commit("a", MAP.clear()).commit("b", MAP).undo();
    History<String> history = History.of("a").commit("b").commit("c").undo();
    List<Object> results = views();
    results.addAll(
        List.of(
            stack.undoSteps(),
            stack.redoSteps(),
            history.past(),
            history.future(),
            MAP.diff(MAP.removeFirst()),
            MAP.keySet().diff(MAP.keySet().removeFirst()),
            MAP.valuesAt(List.of("elm")),
            OrderedRangeMap.<Integer, String>empty().put(1, 5, "a").entries()));
    for (Object result : results) {
      assertEquals(result.toString(), StorageContract.throughTheManualsFilter(result).toString());
    }
  }
}
