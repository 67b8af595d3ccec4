package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.time.LocalDate;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.MinguoDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Joins, slices and unique indexes, as applications use them. */
class QueryTest {
  private static final OrderedMap<String, Integer> PRICES = OrderedMap.of("fig", 3, "yam", 2);

  private record Key(UUID tenant, UUID row) {}

  @Test
  void oneTenantsRowsNeedNoSentinelKeys() {
    Random random = new Random(38);
    Supplier<UUID> id = () -> new UUID(random.nextLong(), random.nextLong());
    List<UUID> tenants = List.of(id.get(), id.get(), id.get(), id.get());
    Comparator<Key> order = Orders.by(Key::tenant).thenComparing(Key::row);
    var rows =
        IntStream.range(0, 2000)
            .boxed()
            .collect(
                OrderedMap.<Key, Integer>empty(order)
                    .collector(n -> new Key(tenants.get(n % 4), id.get()), n -> n % 4));
    for (int n = 0; n < 4; n++) {
      UUID tenant = tenants.get(n);
      var slice = rows.subMapBy(key -> key.tenant().compareTo(tenant));
      assertEquals(500, slice.size());
      assertEquals(Set.of(n), Set.copyOf(slice.values()));
    }
  }

  @Test
  void expiredEntriesAreASliceOfASortedResult() {
    var byExpiry =
        Derived.sorted(
            OrderedMap.of("a", 30, "b", 10, "c", 20, "d", 20), Comparator.naturalOrder());
    for (var now :
        Map.of(5, "[]", 20, "[b=10, c=20, d=20]", 99, "[b=10, c=20, d=20, a=30]").entrySet()) {
      assertEquals(
          now.getValue(),
          byExpiry.result().subSetBy(e -> e.getValue() <= now.getKey() ? 0 : 1).toString());
    }
  }

  @Test
  void computeAllSeesEveryKeyOfAnArgumentInAFinerOrder() {
    var counts = OrderedMap.<String, Integer>empty(String.CASE_INSENSITIVE_ORDER).put("Fig", 1);
    var more = OrderedMap.of("FIG", 10, "fig", 100, "Yam", 2, "yam", 20);
    assertEquals(
        "{Fig=111, Yam=22}",
        counts.computeAll(more, (key, n, add) -> n == null ? add : n + add).toString());
    assertEquals("{Fig=101}", counts.innerJoin(more, (key, n, add) -> n + add).toString());
  }

  @Test
  void aKeyWithoutAPrefixIsFoundAfterAJoinThatDoesNotGrowTheMap() {
    ChronoLocalDate other = MinguoDate.from(LocalDate.ofEpochDay(5));
    OrderedMap<ChronoLocalDate, Integer> days =
        OrderedMap.of(
            LocalDate.ofEpochDay(1), 1, LocalDate.ofEpochDay(5), 5, LocalDate.ofEpochDay(9), 9);
    var changes = OrderedMap.<ChronoLocalDate, Integer>of(LocalDate.ofEpochDay(1), 0, other, 7);
    var result = days.computeAll(changes, (day, old, n) -> n == 0 ? null : n);
    assertEquals(
        List.of(5, 7, 9),
        List.of(
            result.get(LocalDate.ofEpochDay(5)),
            result.get(other),
            result.get(LocalDate.ofEpochDay(9))));
  }

  @Test
  void aFunctionThatThrowsChangesNoVersion() {
    OrderedMap<Integer, Integer> map = Fixtures.range(Balancing.AVL, 1, 200);
    JoinFunction<Integer, Integer, Integer, Integer> failing = (key, a, b) -> 1000 / (key - 150);
    assertFails(ArithmeticException.class, "zero", () -> map.outerJoin(map.drop(50), failing));
    assertFails(ArithmeticException.class, "zero", () -> map.computeAll(map.drop(50), failing));
    assertEquals(Fixtures.range(Balancing.AVL, 1, 200), map);
  }

  @Test
  void aNullArgumentIsNamedEvenIfItWouldNotBeUsed() {
    OrderedMap<String, Integer> none = PRICES.clear();
    for (Executable call :
        List.<Executable>of(
            () -> none.innerJoin(none, null),
            () -> none.leftJoin(none, null),
            () -> none.outerJoin(none, null),
            () -> none.computeAll(none, null),
            () -> none.mapValuesNotNull(null),
            () -> none.mapKeys(null, String::compareTo, Integer::sum),
            () -> none.mapKeys(key -> key, String::compareTo, null),
            () -> none.subMapBy(null),
            () -> none.keySet().subSetBy(null),
            () -> none.keySet().withValues(null),
            () -> Derived.<String, Integer, String>uniqueIndex(none, null))) {
      assertFails(NullPointerException.class, "function must not be null", call);
    }
    for (Executable call :
        List.<Executable>of(
            () -> none.innerJoin(null, (key, a, b) -> a),
            () -> none.computeAll(null, (key, a, b) -> a),
            () -> none.replay(none, null),
            () -> OrderedRangeMap.<Integer, String>empty().putAll(null))) {
      assertFails(NullPointerException.class, "map must not be null", call);
    }
    assertFails(
        NullPointerException.class,
        "set must not",
        () -> none.keySet().replay(null, none.keySet()));
    assertFails(NullPointerException.class, "prefix", () -> Orders.startingWith(null));
    assertFails(IllegalArgumentException.class, "reversed", () -> none.removeRange("z", "a"));
  }

  @Test
  void aUniqueIndexNamesTheLabelAndBothKeys() {
    var users = OrderedMap.of(1, "ann", 2, "bo");
    var byName = Derived.uniqueIndex(users, (id, name) -> name);
    String message = "The label ann is not unique: keys 1 and 3";
    assertFails(IllegalStateException.class, message, () -> byName.put(3, "ann"));
    assertFails(
        IllegalStateException.class,
        message,
        () -> Derived.uniqueIndex(users.put(3, "ann"), (id, name) -> name));
    assertEquals(
        "{ann=2, bo=1}", byName.withMap(OrderedMap.of(1, "bo", 2, "ann")).result().toString());
  }

  @Test
  void aUniqueIndexStaysTheSameInstanceUnlessALabelChanges() {
    var byInitial =
        Derived.uniqueIndex(
            OrderedMap.of(1, "ann"), (id, name) -> name.isEmpty() ? null : name.substring(0, 1));
    assertSame(byInitial.result(), byInitial.put(1, "abe").put(2, "").remove(2).result());
  }

  @ParameterizedTest
  @CsvSource({"''", "bo", "cy"})
  void aUniqueIndexReportsAMutatedValue(String newName) {
    var name = new StringBuilder("ann");
    var byName =
        Derived.uniqueIndex(
            OrderedMap.of(1, name, 2, new StringBuilder("bo")),
            (id, text) -> text.isEmpty() ? null : text.toString());
    name.replace(0, 3, newName);
    assertFails(IllegalStateException.class, "key 1 is not where", () -> byName.remove(1));
  }

  @Test
  void groupsComeBackWithTheMultimapsOrders() throws Exception {
    var tags =
        OrderedMultimap.<String, Integer>empty(
                String.CASE_INSENSITIVE_ORDER, Comparator.reverseOrder())
            .put("red", 1)
            .put("tan", 2);
    assertSame(tags, tags.withGroups(tags.groups()));
    assertSame(tags.get("tan"), tags.withGroups(tags.groups().tailMap("S")).get("TAN"));

    var given =
        OrderedMap.of(
                "Red",
                OrderedSet.of(1, 2),
                "red",
                OrderedSet.of(3),
                "blue",
                OrderedSet.<Integer>of())
            .withDefaultValue(OrderedSet.of(9));
    var result = tags.withGroups(given);
    assertEquals("{Red=[3, 2, 1]} 3", result + " " + result.size());
    assertNull(result.groups().get("blue"));
    assertEquals("{Red=[4, 3, 2, 1]}", Fixtures.roundTrip(result).put("RED", 4).toString());
    assertFails(
        NullPointerException.class, "group of tan", () -> tags.withGroups(given.put("tan", null)));
  }

  @Test
  void aClearedGridKeepsItsOrders() {
    var grid =
        GridMap.<Integer, Integer, String>empty(
            Comparator.reverseOrder(), Comparator.reverseOrder());
    assertSame(grid, grid.clear());
    var again = grid.put(9, 9, "x").clear().put(1, 1, "a").put(1, 2, "b").put(2, 1, "c");
    assertEquals("{2={1=c}, 1={2=b, 1=a}} 3", again + " " + again.size());
  }

  @Test
  void aPrefixIsMatchedByTheComparator() {
    List<String> trees = List.of("ash", "Beech", "birch", "Cedar", "elm");
    var anyCase = OrderedSet.copyOf(trees, String.CASE_INSENSITIVE_ORDER);
    assertEquals("[Beech, birch]", anyCase.subSetBy(Orders.startingWith("b")).toString());
    assertEquals("[birch]", anyCase.subSetBy(Orders.startingWith("BI")).toString());
    assertEquals("[]", anyCase.subSetBy(Orders.startingWith("birches")).toString());
    var reversed = OrderedSet.copyOf(trees, String.CASE_INSENSITIVE_ORDER.reversed());
    assertEquals("[birch, Beech]", reversed.subSetBy(Orders.startingWith("b")).toString());
  }

  @Test
  void aPrefixInAnOrderThatDoesNotFitIsRejected() {
    Comparator<String> byLength = Comparator.comparingInt(String::length);
    for (Comparator<String> order :
        List.of(byLength, byLength.thenComparing(Comparator.naturalOrder()))) {
      var words =
          OrderedSet.copyOf(List.of("a", "b", "ca", "bat", "bear", "alder", "cedars"), order);
      assertFails(
          IllegalArgumentException.class,
          "together",
          () -> words.subSetBy(Orders.startingWith("b")));
    }
  }
}
