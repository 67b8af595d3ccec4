package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

@SuppressWarnings("CheckReturnValue") // These calls are made for what they throw.
class BadInputTest {
  private static final OrderedMap<Integer, Integer> MAP = Fixtures.range(Balancing.AVL, 1, 200);

  /** Every way that a key can enter the map. */
  private static List<Consumer<Object>> routesInto(OrderedMap<Object, Integer> map) {
    SplayMap<Object, Integer> splay = SplayMap.copyOf(map);
    PlainMap<Object, Integer> plain = splay.snapshot();
    OrderedSet<Object> set = map.keySet();
    List<Consumer<Object>> routes =
        new ArrayList<>(
            List.of(
                k -> map.put(k, 0),
                k -> map.putIfAbsent(k, 0),
                k -> map.putAll(Collections.singletonMap(k, 0)),
                k -> map.update(k, v -> v),
                k -> map.alter(k, v -> v),
                map::remove,
                map::headMap,
                map::tailMap,
                map::split,
                k -> map.subMap(k, k),
                k -> map.removeAll(Arrays.asList(k)),
                k -> map.retainAll(Arrays.asList(k)),
                k -> map.toBuilder().put(k, 0),
                k -> map.toBuilder().remove(k),
                k -> map.merge(OrderedMap.of(k, 0)),
                k -> map.diff(OrderedMap.of(k, 0)),
                k -> map.concat(OrderedMap.of(k, 0)),
                k -> map.patch(List.of(new Change.Added<>(k, 0))),
                set::add,
                set::contains,
                k -> set.addAll(Arrays.asList(k)),
                k -> plain.put(k, 0),
                plain::remove,
                k -> splay.put(k, 0),
                splay::remove,
                k -> splay.replace(k, 0),
                k -> splay.update(k, v -> v)));
    for (ReadableMap<Object, Integer> any : List.of(map, plain, splay)) {
      routes.addAll(
          List.of(
              any::get,
              any::contains,
              any::getOption,
              any::entry,
              any::floorEntry,
              any::rank,
              any.asMap()::get,
              any.asMap()::headMap,
              any.keys()::contains));
    }
    return routes;
  }

  @Test
  void aNullKeyIsRefusedByEveryRoute() {
    OrderedMap<Object, Integer> nullFriendly =
        OrderedMap.avl(Comparator.comparing(String::valueOf));
    for (OrderedMap<Object, Integer> map :
        List.of(
            OrderedMap.<Object, Integer>of(),
            OrderedMap.<Object, Integer>of(1, 1),
            nullFriendly.put(1, 1))) {
      routesInto(map)
          .forEach(
              route ->
                  assertFails(
                      NullPointerException.class, "must not be null", () -> route.accept(null)));
    }
    for (Executable call :
        List.<Executable>of(
            () -> GridMap.empty().get(1, null),
            () -> GridMap.empty().put(null, 1, 1),
            () -> SplayMultimap.create().put(null, 1),
            () -> MAP.defaultFor(null),
            () -> MAP.shape().find(null),
            () -> MAP.put(1, null).invert(Comparator.naturalOrder()),
            () -> MAP.mapKeys(k -> null, Comparator.<Integer>naturalOrder()))) {
      assertFails(NullPointerException.class, "must not be null", call);
    }
  }

  @Test
  void keysOfAnotherClassFailAsCompareToDoes() {
    List<Object> keys = List.of(1, 1L, "1", 1.0);
    for (Object existingKey : keys) {
      for (Object stranger : keys.stream().filter(key -> !key.equals(existingKey)).toList()) {
        routesInto(OrderedMap.of(existingKey, 0))
            .forEach(
                route ->
                    assertFails(
                        ClassCastException.class,
                        "cannot be compared",
                        () -> route.accept(stranger)));
      }
    }
  }

  @Test
  void aKeyThatIsNotComparableCannotEnterAnEmptyMap() {
    routesInto(OrderedMap.of())
        .forEach(
            route ->
                assertFails(
                    ClassCastException.class,
                    "java.lang.Object",
                    () -> route.accept(new Object())));
  }

  @Test
  void badIndexesAndBoundsAreNamed() {
    assertFails(IndexOutOfBoundsException.class, "200", () -> MAP.entryAt(200));
    assertFails(IndexOutOfBoundsException.class, "-1", () -> MAP.keySet().elementAt(-1));
    assertFails(IllegalArgumentException.class, "negative", () -> MAP.take(-1));
    assertFails(IllegalArgumentException.class, "negative", () -> MAP.drop(-1));
    assertFails(IllegalArgumentException.class, "9 comes after 3", () -> MAP.subMap(9, 3));
    assertFails(
        IllegalArgumentException.class, "reversed", () -> GridMap.empty().within(0, 1, 9, 3));
    assertFails(IllegalArgumentException.class, "overlap", () -> MAP.concat(OrderedMap.of(200, 0)));
    assertFails(IllegalArgumentException.class, "overlap", () -> MAP.concat(OrderedMap.of(0, 0)));
  }

  @Test
  void aPatchThatDoesNotFitNamesTheKey() {
    for (Change<Integer, Integer> misfit :
        List.<Change<Integer, Integer>>of(
            new Change.Added<>(7, 7),
            new Change.Removed<>(7, 8),
            new Change.Updated<>(7, 8, 9),
            new Change.Removed<>(777, null))) {
      assertFails(
          StalePatchException.class,
          "key " + misfit.key(),
          () -> MAP.patch(List.of(new Change.Removed<>(1, 1), misfit)));
    }
    assertEquals(1, MAP.get(1));
  }

  @Test
  void aStalePatchHasItsKeyAndIsSerializableEvenIfTheKeyIsNot() throws Exception {
    OrderedMap<Optional<String>, Integer> map =
        OrderedMap.empty(Comparator.comparing(Optional::get));
    var removal = new Change.Removed<>(Optional.of("a"), 1);
    var stale = assertThrows(StalePatchException.class, () -> map.patch(List.of(removal)));
    assertEquals(Optional.of("a"), stale.key());
    assertEquals("Optional[a]", Fixtures.roundTrip(stale).key());
  }

  @Test
  void aCallbackThatThrowsMidwayHarmsNoVersion() {
    Function<Integer, Integer> failing = key -> 1 / (key - 150);
    SplayMap<Integer, Integer> splay = SplayMap.copyOf(MAP);
    for (Executable call :
        List.<Executable>of(
            () -> MAP.filter((k, v) -> failing.apply(k) == 0),
            () -> MAP.mapValues((k, v) -> failing.apply(k)),
            () -> MAP.merge(MAP, (k, a, b) -> failing.apply(k)),
            () -> splay.update(150, failing::apply))) {
      assertThrows(ArithmeticException.class, call);
    }
    assertEquals(Fixtures.range(Balancing.AVL, 1, 200), MAP);
    assertEquals(MAP, splay.snapshot());
  }

  @Test
  void aBuilderLosesNothingWhenTheComparatorThrows() {
    AtomicInteger callsLeft = new AtomicInteger(-1);
    OrderedMap<Integer, Integer> evens =
        OrderedMap.<Integer, Integer>avl(Fixtures.tiringOrder(callsLeft))
            .putAll(MAP.filter((k, v) -> k % 2 == 0));
    for (int failAt = 1; failAt < 300; failAt += 13) {
      OrderedMap.Builder<Integer, Integer> builder =
          evens.toBuilder().putAll(MAP.reject((k, v) -> k % 2 == 0).asMap().descendingMap());
      callsLeft.set(failAt);
      assertFails(IllegalStateException.class, "tired", builder::build);
      callsLeft.set(1);
      assertFails(IllegalStateException.class, "tired", () -> builder.put(0, 0));
      assertEquals(MAP, builder.build());
    }
  }

  @Test
  void viewsRefuseEvenMutationsThatWouldChangeNothing() {
    OrderedMap<Integer, Integer> none = MAP.clear();
    for (Executable call :
        List.<Executable>of(
            () -> none.asMap().remove(1),
            () -> none.asMap().putAll(Map.of()),
            () -> none.asMap().clear(),
            () -> none.keys().remove(1),
            () -> none.values().clear(),
            () -> MAP.firstEntry().setValue(0))) {
      assertThrows(UnsupportedOperationException.class, call);
    }
  }
}
