package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertFails;
import static dev.bristlecone.Fixtures.listOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What one thread can see of a shared map, beyond what a skip list promises. */
class ConcurrentOrderedMapTest {
  private final OrderedMap<Integer, String> start = OrderedMap.of(1, "a", 2, "b", 3, "c");
  private final ConcurrentOrderedMap<Integer, String> map = ConcurrentOrderedMap.from(start);

  @Test
  void onlyASortedMapHandsOnItsOrder() {
    SortedMap<Integer, String> source = new TreeMap<>(Comparator.reverseOrder());
    source.putAll(map);
    assertEquals("{3=c, 2=b, 1=a}", new ConcurrentOrderedMap<>(source).toString());
    Map<Integer, String> plain = source;
    assertEquals("{1=a, 2=b, 3=c}", new ConcurrentOrderedMap<>(plain).toString());
    assertNull(new ConcurrentOrderedMap<>((Comparator<Integer>) null).comparator());
  }

  @Test
  void aDefaultShowsInSnapshotsOnly() {
    var shared = ConcurrentOrderedMap.from(start.withDefaultValue("none"));
    assertNull(shared.get(9));
    assertEquals("z", shared.merge(9, "z", String::concat));
    shared.replaceAll((key, value) -> value + "!");
    shared.clear();
    assertEquals("none", shared.snapshot().get(9));
  }

  @Test
  void snapshotsAndClonesGoTheirOwnWay() {
    assertSame(start, map.snapshot());
    ConcurrentOrderedMap<Integer, String> clone = map.clone();
    assertSame(start, clone.snapshot());
    map.remove(1);
    clone.put(4, "d");
    assertEquals("{2=b, 3=c} {1=a, 2=b, 3=c, 4=d}", map + " " + clone);
  }

  @Test
  void anUpdateGivesTheVersionAfterOrBefore() {
    assertSame(start, map.getAndUpdate(now -> now.remove(1)));
    assertEquals(OrderedMap.of(3, "c", 4, "d"), map.update(now -> now.remove(2).put(4, "d")));
  }

  @Test
  void anUpdateOfAViewSeesAndChangesOnlyItsRange() {
    var view = (ConcurrentOrderedMap<Integer, String>) map.tailMap(2).descendingMap();
    assertEquals("{9=z, 2=b}", view.update(now -> now.removeFirst().put(9, "z")).toString());
    assertFails(
        IllegalArgumentException.class, "0 is outside", () -> view.update(now -> now.put(0, "")));
    assertEquals("{1=a, 2=b, 9=z}", map.toString());
  }

  @Test
  void whatIsRefusedOrThrowsChangesNothing() {
    Map<Integer, String> withNull = new HashMap<>(Map.of(0, "z"));
    withNull.put(7, null);
    assertRefused(NullPointerException.class, "value of 7", () -> map.putAll(withNull));
    assertRefused(NullPointerException.class, "value of 7", () -> map.put(7, null));
    assertRefused(
        NullPointerException.class, "value of 7", () -> map.update(now -> now.putAll(withNull)));
    assertRefused(
        NullPointerException.class,
        "value of 7",
        () -> ConcurrentOrderedMap.from(start.put(7, null)));
    assertRefused(
        NullPointerException.class,
        "value of 3",
        () -> map.replaceAll((key, value) -> key < 3 ? "z" : null));
    assertRefused(NullPointerException.class, "must return a map", () -> map.update(now -> null));
    assertRefused(NullPointerException.class, "null", () -> map.get(null));
    assertRefused(
        IllegalArgumentException.class,
        "keep the comparator",
        () -> map.update(now -> now.mapKeys(key -> key, Comparator.reverseOrder())));
    assertRefused(
        IllegalArgumentException.class,
        "5 is outside",
        () -> map.headMap(3).putAll(Map.of(0, "z", 5, "e")));
    assertRefused(
        ArithmeticException.class, "zero", () -> map.keySet().removeIf(key -> 6 / (3 - key) > 0));
    assertRefused(
        ArithmeticException.class, "zero", () -> map.compute(3, (key, old) -> "" + 6 / (3 - key)));
  }

  private void assertRefused(Class<? extends Throwable> type, String phrase, Executable write) {
    assertFails(type, phrase, write);
    assertSame(start, map.snapshot());
  }

  @Test
  void aKeyOfAnotherTypeIsRefusedThroughEveryView() {
    for (Map<?, ?> view : List.of(map, map.headMap(3), map.descendingMap())) {
      assertThrows(ClassCastException.class, () -> view.get("text"));
      assertThrows(ClassCastException.class, () -> view.remove("text"));
    }
  }

  @Test
  void aPassSeesOneVersionWhateverIsWrittenMeanwhile() {
    for (var view : List.of(map, map.descendingMap(), map.subMap(0, 9))) {
      List<Object> expected = List.copyOf(view.entrySet());
      List<Object> seen = new ArrayList<>();
      view.entrySet().stream().forEach(entry -> seen.add(clearing(entry)));
      assertEquals(expected, seen);
      map.update(now -> start);

      seen.clear();
      view.forEach((key, value) -> seen.add(clearing(Map.entry(key, value))));
      assertEquals(expected, seen);
      map.update(now -> start);

      Iterator<?> walk = clearing(view.entrySet().iterator());
      seen.clear();
      walk.forEachRemaining(seen::add);
      assertEquals(expected, seen);
      map.update(now -> start);
    }
  }

  @Test
  void aStreamTakesItsVersionOnceAndSplitsIt() {
    var large = ConcurrentOrderedMap.from(Fixtures.range(Balancing.AVL, 1, 1000));
    int sum =
        large.values().parallelStream().peek(n -> large.pollLastEntry()).reduce(0, Integer::sum);
    assertEquals(500_500, sum);
    assertTrue(large.isEmpty());
  }

  private <T> T clearing(T result) {
    map.clear();
    return result;
  }

  @Test
  void aFunctionForOneKeyMayWriteOthersAndRunsOnce() {
    var known = new ConcurrentOrderedMap<Integer, Long>();
    AtomicInteger calls = new AtomicInteger();
    assertEquals(12_586_269_025L, fibonacci(50, known, calls));
    assertEquals(51, calls.get());
  }

  private static long fibonacci(int n, Map<Integer, Long> known, AtomicInteger calls) {
    return known.computeIfAbsent(
        n,
        key -> {
          calls.incrementAndGet();
          return n < 2 ? n : fibonacci(n - 1, known, calls) + fibonacci(n - 2, known, calls);
        });
  }

  @Test
  void aFunctionThatOutdatesItselfEndsInAnErrorAndLeavesTheMapOpen() {
    List<Executable> writes =
        List.of(
            () -> map.update(now -> now.put(9, map.merge(1, "+", String::concat))),
            () -> map.compute(1, (key, old) -> map.merge(1, "+", String::concat) + "?"),
            () -> map.replaceAll((key, old) -> map.merge(1, "+", String::concat) + "?"));
    for (Executable write : writes) {
      assertFails(IllegalStateException.class, "writes to the map that it is updating", write);
      assertFalse(map.toString().contains("?") || map.containsKey(9), map.toString());
    }
    assertEquals("b", map.put(2, "open"));
  }

  @Test
  void aRangeIsCountedAndClearedInLogarithmicTime() {
    AtomicInteger comparisons = new AtomicInteger();
    var large = large(comparisons);
    ConcurrentNavigableMap<Integer, Integer> middle = large.subMap(10, 99_990).descendingMap();
    large.clone().subMap(10, 20).descendingMap().clear();

    comparisons.set(0);
    long bytesBefore = Fixtures.allocatedBytes();
    int size = middle.size();
    middle.keySet().clear();
    large.update(now -> now.put(50, 50));
    long bytes = Fixtures.allocatedBytes() - bytesBefore;
    assertEquals(List.of(99_980, 21), List.of(size, large.size()));
    assertTrue(comparisons.get() < 200, comparisons + " comparisons");
    assertTrue(bytes < 200_000, bytes + " bytes");
  }

  @Test
  void anUpdateChecksOnlyWhatChanged() {
    AtomicInteger comparisons = new AtomicInteger();
    var large = large(comparisons);
    comparisons.set(0);
    large.update(now -> now.remove(7).put(70_000, 0));
    assertTrue(comparisons.get() < 300, comparisons + " comparisons");
  }

  private static ConcurrentOrderedMap<Integer, Integer> large(AtomicInteger comparisons) {
    var large =
        new ConcurrentOrderedMap<Integer, Integer>(
            (one, other) -> {
              comparisons.incrementAndGet();
              return one.compareTo(other);
            });
    large.putAll(Fixtures.range(Balancing.AVL, 1, 100_000).asMap());
    return large;
  }

  @Test
  void aViewIsStoredAndClonedAsAMapOfItsOwn() throws Exception {
    var view = (ConcurrentOrderedMap<Integer, String>) map.headMap(3).descendingMap();
    for (var copy : List.of(view.clone(), Fixtures.roundTrip(view))) {
      copy.put(9, "z");
      assertEquals(List.of(9, 2, 1), listOf(copy.keySet()));
    }
    assertSame(start, map.snapshot());
  }

  @Test
  @SuppressWarnings("unchecked")
  void aStoredMapOpensWhole() throws Exception {
    byte[] stored = Files.readAllBytes(Path.of("src/test/resources/format-2/concurrent.ser"));
    var read = (ConcurrentOrderedMap<Integer, String>) Fixtures.deserialize(stored);
    read.put(4, "d");
    assertEquals("{4=d, 3=c, 2=b, 1=a}", read.toString());
    assertEquals("none", read.snapshot().get(9));
    assertEquals(Balancing.RED_BLACK, read.snapshot().balancing());
  }

  @Test
  void aDescendingViewIsCopiedInLinearTimeAndItsUpdateSharesTheRest() {
    AtomicInteger comparisons = new AtomicInteger();
    var large = large(comparisons);
    var view = (ConcurrentOrderedMap<Integer, Integer>) large.descendingMap();
    comparisons.set(0);
    assertEquals(100_000, view.snapshot().firstKey());
    assertTrue(comparisons.get() < 101_000, comparisons + " comparisons");

    OrderedMap<Integer, Integer> before = large.snapshot();
    view.update(now -> now.remove(7));
    comparisons.set(0);
    assertEquals(List.of(new Change.Removed<>(7, 7)), before.diff(large.snapshot()));
    assertTrue(comparisons.get() < 200, comparisons + " comparisons");
  }

  @Test
  void removingAFewListedElementsDoesNotScanTheMap() {
    AtomicInteger comparisons = new AtomicInteger();
    var large = large(comparisons);
    comparisons.set(0);
    assertTrue(large.tailMap(6).keySet().removeAll(List.of(5, 7)));
    assertTrue(
        large
            .tailMap(6)
            .entrySet()
            .removeAll(
                List.of(Map.entry(4, 4), Map.entry(8, 8), Map.entry(8, 0), Map.entry(9, 0))));
    assertTrue(comparisons.get() < 1000, comparisons + " comparisons");
    assertEquals("[4, 5, 6, 9]", large.subMap(4, 10).keySet().toString());
  }
}
