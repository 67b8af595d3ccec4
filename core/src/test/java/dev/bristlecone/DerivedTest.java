package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertFails;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.reverseOrder;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.storage.StorageContract;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DerivedTest {
  private static final OrderedMap<Integer, String> TREES =
      OrderedMap.of(1, "fir", 2, "pine", 3, "oak");

  /** Each divides by the value. */
  static Stream<Function<OrderedMap<Integer, AtomicInteger>, Derived<Integer, AtomicInteger, ?>>>
      kinds() {
    return Stream.of(
        map -> Derived.index(map, (key, value) -> 9 / value.get()),
        map -> Derived.indexEach(map, (key, value) -> List.of(-1, 9 / value.get())),
        map -> Derived.sorted(map, Comparator.comparingInt(value -> 9 / value.get())),
        map -> Derived.filtered(map, (key, value) -> 9 / value.get() > 1),
        map -> Derived.mapped(map, (key, value) -> 9 / value.get()),
        map -> Derived.folded(map, 0, (n, k, v) -> n + 9 / v.get(), (n, k, v) -> n - 9 / v.get()));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aFunctionThatThrowsChangesNothing(
      Function<OrderedMap<Integer, AtomicInteger>, Derived<Integer, AtomicInteger, ?>> kind) {
    var derived = kind.apply(counters());
    var next = derived.map().remove(1).put(50, new AtomicInteger(0));
    assertThrows(ArithmeticException.class, () -> derived.withMap(next));
    assertEquals(kind.apply(derived.map()).result(), derived.result());
    assertEquals(kind.apply(next.remove(50)).result(), derived.withMap(next.remove(50)).result());
    assertSame(derived, derived.remove(-1));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void noOlderVersionIsKeptAlive(
      Function<OrderedMap<Integer, AtomicInteger>, Derived<Integer, AtomicInteger, ?>> kind) {
    List<WeakReference<Object>> gone = new ArrayList<>();
    var derived = kind.apply(counters());
    for (int key = 1; key <= 60; key++) {
      gone.add(new WeakReference<>(derived.map()));
      gone.add(new WeakReference<>(derived.map().get(key)));
      derived = key % 2 == 0 ? derived.remove(key) : derived.put(key, new AtomicInteger(key));
    }
    System.gc();
    gone.forEach(each -> assertNull(each.get()));
    assertEquals(70, derived.map().size());
  }

  private static OrderedMap<Integer, AtomicInteger> counters() {
    return Fixtures.range(Balancing.AVL, 1, 100).mapValues((key, n) -> new AtomicInteger(n));
  }

  @Test
  void aResultThatNoChangeReachedIsTheSameInstance() {
    var index = Derived.index(TREES, (id, name) -> name.isEmpty() ? null : 1000 + name.length());
    assertSame(index.result(), index.put(1, "yew").put(9, "").result());
    assertSame(index.result().get(1004), index.put(4, "elm").result().get(1004));
    var letters = Derived.indexEach(TREES, (id, name) -> name.chars().boxed().toList());
    assertSame(letters.result(), letters.put(1, "riff").result());
    var longer = Derived.filtered(TREES, (id, name) -> name.length() > 3);
    assertSame(longer.result(), longer.put(1, "yew").remove(3).result());
    var lengths = Derived.mapped(TREES, (id, name) -> name.length());
    assertSame(lengths.result(), lengths.put(1, "yew").result());
  }

  @Test
  void anEqualValueIsStillAChange() {
    var kinds =
        Derived.index(OrderedMap.of(1, List.of("a")), (id, list) -> list.getClass().getName());
    assertEquals(
        "{java.util.ArrayList=[1]}",
        kinds.put(1, new ArrayList<>(List.of("a"))).result().toString());
  }

  @Test
  void aMutatedValueIsNamedByItsKey() {
    for (List<String> mutated :
        List.of(List.of("a", "c"), List.of("a"), List.<String>of(), List.of("a", "b", "c"))) {
      List<String> tags = new ArrayList<>(List.of("a", "b"));
      var byTag = Derived.indexEach(OrderedMap.of(77, tags, 5, List.of("c")), (id, each) -> each);
      tags.clear();
      tags.addAll(mutated);
      assertFails(IllegalStateException.class, "key 77", () -> byTag.remove(77));
      assertFails(IllegalStateException.class, "key 77", () -> byTag.put(77, mutated));
    }
    var byValue = Derived.sorted(counters(), Comparator.comparingInt(AtomicInteger::get));
    byValue.map().get(77).set(5);
    assertFails(IllegalStateException.class, "key 77", () -> byValue.remove(77));
  }

  @Test
  void anImpureFunctionIsNamedByItsKey() {
    AtomicInteger clock = new AtomicInteger();
    var drifting = Derived.index(TREES, (id, name) -> clock.incrementAndGet());
    assertFails(IllegalStateException.class, "key 2", () -> drifting.remove(2));
    var fading = Derived.index(TREES, (id, name) -> clock.get() > 0 ? name : null);
    clock.set(0);
    assertFails(IllegalStateException.class, "key 2", () -> fading.remove(2));
  }

  @Test
  void aMapWithKeysOfAnotherTypeIsAFreshStart() {
    var byValue = Derived.index(OrderedMap.<Object, Integer>of(1, 0), (key, value) -> value);
    assertEquals("{0=[a]}", byValue.withMap(OrderedMap.of("a", 0)).result().toString());
  }

  @Test
  void aFirstBuildCopiesNoPaths() {
    OrderedMap<Integer, Integer> map =
        IntStream.range(0, 50_000).boxed().collect(OrderedMap.toOrderedMap(n -> n, n -> n * 7919));
    long before = Fixtures.allocatedBytes();
    assertEquals(50_000, Derived.index(map, (key, value) -> value % 10).result().size());
    assertEquals(50_000, Derived.sorted(map, reverseOrder()).result().size());
    long perEntry = (Fixtures.allocatedBytes() - before) / 100_000;
    assertTrue(perEntry < 400, perEntry + " bytes");
  }

  @Test
  void resultsCanBeStored() throws Exception {
    var ranking =
        StorageContract.throughTheManualsFilter(Derived.sorted(TREES, reverseOrder()).result());
    assertEquals("[2=pine, 3=oak, 4=oak, 1=fir]", ranking.add(Map.entry(4, "oak")).toString());
    var index = Derived.index(TREES, (id, name) -> name.length()).result();
    assertEquals(index, Fixtures.roundTrip(index));
  }

  @Test
  void badInputIsNamed() {
    OrderedMap<Integer, String> none = OrderedMap.empty();
    for (Executable action :
        List.<Executable>of(
            () -> Derived.<Integer, String, String>index(none, null),
            () -> Derived.index(none, (id, name) -> name, null),
            () -> Derived.<Integer, String, String>indexEach(none, null),
            () -> Derived.sorted(none, null),
            () -> Derived.filtered(none, null),
            () -> Derived.mapped(none, null),
            () -> Derived.folded(none, 0, (sum, id, name) -> sum, null),
            () -> Derived.<Integer, String>sorted(null, naturalOrder()),
            () -> Derived.sorted(none, naturalOrder()).withMap(null))) {
      assertFails(NullPointerException.class, "must not be null", action);
    }
    assertFails(
        NullPointerException.class,
        "1 has a null label",
        () -> Derived.indexEach(TREES, (id, name) -> Arrays.asList(name, null)));
    assertFails(
        NullPointerException.class,
        "labels of 1",
        () -> Derived.<Integer, String, String>indexEach(TREES, (id, name) -> null));
  }

  @Test
  void aFoldRemovesAllOldEntriesBeforeItAddsAnyNewOne() {
    var ids =
        Derived.folded(
            OrderedMap.of(1, "ann", 2, "bo"),
            OrderedMap.<String, Integer>empty(),
            (byName, id, name) -> byName.put(name, id),
            (byName, id, name) -> byName.remove(name));
    assertEquals("{bo=1}", ids.withMap(OrderedMap.of(1, "bo")).result().toString());
    assertEquals(
        "{ann=2, bo=1}", ids.withMap(OrderedMap.of(1, "bo", 2, "ann")).result().toString());
  }

  @Test
  @SuppressWarnings("JavaUtilDate")
  void aLabelIsReplacedByAnEqualOneOfAnotherClass() {
    OrderedMap<Integer, Date> due = OrderedMap.of(1, new Date(0), 2, new Date(0));
    Date stored = new java.sql.Date(0);
    for (var byDay :
        List.of(
            Derived.index(due, (id, day) -> day),
            Derived.indexEach(due, (id, day) -> List.of(day)))) {
      assertSame(stored, byDay.put(1, stored).result().groups().firstKey());
      assertSame(stored, byDay.put(2, stored).remove(1).result().groups().firstKey());
    }
  }
}
