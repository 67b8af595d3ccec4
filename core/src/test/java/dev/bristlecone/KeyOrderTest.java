package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertFails;
import static dev.bristlecone.Fixtures.assertMatches;
import static dev.bristlecone.Fixtures.listOf;
import static dev.bristlecone.Fixtures.roundTrip;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.NotSerializableException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.chrono.ThaiBuddhistDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Known answers for key order, and what {@link Orders} promises. */
class KeyOrderTest {
  /** Every route by which keys get into a tree gives what a TreeMap has. */
  private static <K> void assertAsTreeMap(Comparator<? super K> order, List<K> keys)
      throws Exception {
    TreeMap<K, Integer> model = new TreeMap<>(order);
    OrderedMap<K, Integer> grown = OrderedMap.avl(order);
    OrderedMap<K, Integer> merged = OrderedMap.redBlack(order);
    OrderedMap.Builder<K, Integer> built = grown.toBuilder();
    PlainMap<K, Integer> plain = PlainMap.empty(order);
    SplayMap<K, Integer> splay = SplayMap.create(order);
    for (K key : keys) {
      assertEquals(model.ceilingEntry(key), grown.ceilingEntry(key));
      assertEquals(model.lowerEntry(key), splay.lowerEntry(key));
      int value = model.size();
      model.put(key, value);
      grown = grown.put(key, value);
      merged = merged.merge(merged.clear().put(key, value));
      built.put(key, value);
      plain = plain.put(key, value);
      splay.set(key, value);
    }
    int half = grown.size() / 2;
    OrderedMap<K, Integer> lower = grown.clear().putAll(grown.take(half).asMap());
    OrderedMap<K, Integer> joined = lower.concat(grown.clear().putAll(grown.drop(half).asMap()));
    for (ReadableMap<K, Integer> map :
        List.of(grown, merged, built.build(), plain, splay, joined)) {
      assertMatches(model, map);
      assertMatches(model, roundTrip(map));
      keys.forEach(key -> assertEquals(model.get(key), map.get(key)));
    }
    assertEquals(grown.size() - half, lower.diff(grown).size());
  }

  private static void assertEitherWayAsTreeMap(List<? extends Comparable<?>> keys)
      throws Exception {
    Comparator<Object> reverse = Collections.reverseOrder();
    List<Object> shuffled = new ArrayList<>(keys);
    for (int seed = 0; seed < 4; seed++) {
      assertAsTreeMap(reverse.reversed(), shuffled);
      assertAsTreeMap(reverse, shuffled);
      Collections.shuffle(shuffled, new Random(seed));
    }
  }

  @Test
  void zerosAndNanAreOrderedAsByCompareTo() {
    assertEquals(
        "[-Infinity, -0.0, 0.0, Infinity, NaN]",
        OrderedSet.of(Double.NaN, 0.0, Double.POSITIVE_INFINITY, -0.0, Double.NEGATIVE_INFINITY)
            .add(Double.longBitsToDouble(-1))
            .toString());
  }

  @Test
  void decimalsAreOneKeyJustIfTheyAreOneNumber() {
    List<BigDecimal> keys =
        Stream.of("2.0", "2.00", "2e400", "1e400").map(BigDecimal::new).toList();
    assertEquals("[2.0, 1E+400, 2E+400]", OrderedSet.copyOf(keys).toString());
  }

  @Test
  void theEndsOfTimeAndOfUuidsAreInOrder() throws Exception {
    assertEitherWayAsTreeMap(List.of(Instant.MAX, Instant.EPOCH, Instant.MIN));
    assertEitherWayAsTreeMap(List.of(new UUID(1, 0), new UUID(-1, 0), new UUID(1, -1)));
  }

  @Test
  void datesMeetThoseOfAnotherCalendar() throws Exception {
    List<Comparable<?>> dates = new ArrayList<>();
    IntStream.range(0, 100).forEach(day -> dates.add(LocalDate.ofEpochDay(day)));
    dates.add(ThaiBuddhistDate.from(LocalDate.ofEpochDay(50)));
    dates.add(ThaiBuddhistDate.from(LocalDate.ofEpochDay(-5)));
    assertEitherWayAsTreeMap(dates);
  }

  /** Its double would be a wrong prefix. */
  private static final class Price extends BigDecimal {
    private static final long serialVersionUID = 1;

    Price(int amount) {
      super(amount);
    }

    @Override
    public double doubleValue() {
      return -super.doubleValue();
    }
  }

  @Test
  void aSubclassMeetsItsBaseClass() throws Exception {
    assertEitherWayAsTreeMap(
        IntStream.range(0, 100)
            .mapToObj(i -> i % 40 == 39 ? new Price(i - 1) : new BigDecimal(i))
            .toList());
    assertEitherWayAsTreeMap(List.of(new Price(2), BigDecimal.TEN, BigDecimal.ONE, new Price(5)));
  }

  record Offer(int shelf, BigDecimal price) {}

  @Test
  void setsThatBeganWithDifferentClassesOfPartStillCombine() {
    Comparator<Offer> order = Orders.byInt(Offer::shelf).thenComparing(Offer::price);
    List<Offer> offers =
        IntStream.range(0, 100).mapToObj(i -> new Offer(i % 7, new BigDecimal(i))).toList();
    OrderedSet<Offer> usual = OrderedSet.avl(order).addAll(offers);
    OrderedSet<Offer> odd = OrderedSet.avl(order).add(new Offer(9, new Price(1)));
    for (Offer offer : offers) {
      odd = odd.add(offer);
    }
    assertEquals(usual, odd.intersect(usual));
    assertEquals(odd, usual.union(odd));
  }

  @Test
  void anEmptiedMapTakesKeysOfAnyClassAndAbbreviatesThem() {
    OrderedMap<Object, Integer> map = OrderedMap.<Object, Integer>of(1L, 1).remove(1L).put("a", 1);
    assertEquals(Map.of("a", 1), map.toHash());
    assertTrue(map.tree.order.abbreviation().covers("b"));
  }

  record Trade(long time, String symbol) implements Serializable {}

  /** Enums are the plainest functions that are serializable, and equal after a round trip. */
  enum TimeOf implements ToLongFunction<Trade> {
    TRADE;

    @Override
    public long applyAsLong(Trade trade) {
      return trade.time;
    }
  }

  @Test
  void ordersAreEqualAndSerializableIfTheirFunctionsAre() throws Exception {
    Comparator<Trade> order = Orders.byLong(TimeOf.TRADE);
    assertEquals(
        order.reversed().thenComparing(order), roundTrip(order).reversed().thenComparing(order));
    assertEquals(order.hashCode(), Orders.byLong(TimeOf.TRADE).hashCode());
    assertEquals(order, order.reversed().reversed());
    assertNotEquals(order, order.reversed());
    assertNotEquals(order, Orders.byLong(Trade::time));
    assertAsTreeMap(
        order, IntStream.range(0, 99).mapToObj(i -> new Trade(i * 7L % 90, "")).toList());
    assertFails(
        NotSerializableException.class,
        "comparator",
        () -> roundTrip(OrderedSet.avl(Orders.byLong(Trade::time))));
    assertFails(NullPointerException.class, "function", () -> Orders.byLong(null));
  }

  @Test
  void aSearchUnderOrdersAsksForTheSecondPartOfOneKeyOnly() {
    AtomicInteger asked = new AtomicInteger();
    Function<Trade, String> symbol =
        trade -> {
          asked.incrementAndGet();
          return trade.symbol;
        };
    List<Trade> trades = IntStream.range(0, 10_000).mapToObj(i -> new Trade(i, "a")).toList();
    OrderedSet<Trade> set =
        OrderedSet.<Trade>avl(Orders.byLong(Trade::time).reversed().thenComparing(symbol))
            .addAll(trades);
    asked.set(0);
    assertTrue(set.contains(new Trade(777, "a")));
    assertEquals(2, asked.get());
    assertTrue(set.map.tree.order.abbreviates());
  }

  @Test
  void aNullPartIsLeftToTheComparator() {
    Comparator<Trade> order =
        Orders.<Trade>byInt(trade -> (int) trade.time)
            .thenComparing(Trade::symbol, Comparator.nullsFirst(Comparator.naturalOrder()));
    List<Trade> trades = List.of(new Trade(1, null), new Trade(1, "a"), new Trade(2, null));
    assertEquals(trades, listOf(OrderedSet.avl(order).add(trades.get(1)).addAll(trades)));
    // Where the first parts differ, the JDK's comparator never looks at the second.
    Comparator<Trade> strict =
        Orders.<Trade>byInt(trade -> (int) trade.time).thenComparing(Trade::symbol);
    assertEquals(trades.subList(1, 3), listOf(OrderedSet.avl(strict).addAll(trades.subList(1, 3))));
  }

  private static final class Member implements Serializable {
    private static final long serialVersionUID = 1;
    OrderedSet<Member> club;
    final Long number;

    Member(long number) {
      this.number = number;
    }
  }

  @Test
  void aKeyThatIsReadAfterItsOwnSetIsStillFound() throws Exception {
    Comparator<Member> order =
        Orders.by((Function<Member, Long> & Serializable) member -> member.number);
    Comparator<Member> lenient =
        Orders.byLong(
            (ToLongFunction<Member> & Serializable)
                member -> member.number == null ? 0 : member.number);
    for (Comparator<Member> each : List.of(order, lenient)) {
      for (int owner : List.of(0, 15, 99)) {
        List<Member> members = IntStream.range(1, 101).mapToObj(Member::new).toList();
        members.get(owner).club = OrderedSet.avl(each).addAll(members);
        Member restored = roundTrip(members.get(owner));
        assertSame(restored, restored.club.floor(restored));
        members.forEach(member -> assertTrue(restored.club.contains(member)));
        assertEquals(100, restored.club.union(restored.club.clear().addAll(members)).size());
      }
    }
  }

  record Task(int id, Integer priority) implements Serializable {}

  @Test
  void aLaterPartMattersOnATieOnly() throws Exception {
    ToIntFunction<Task> id = (ToIntFunction<Task> & Serializable) Task::id;
    ToIntFunction<Task> priority = (ToIntFunction<Task> & Serializable) Task::priority;
    OrderedSet<Task> tasks =
        OrderedSet.avl(Orders.byInt(id).thenComparingInt(priority))
            .addAll(List.of(new Task(2, 5), new Task(4, 1)));
    assertEquals(new Task(4, 1), tasks.ceiling(new Task(3, null)));
    assertThrows(NullPointerException.class, () -> tasks.ceiling(new Task(4, null)));
    OrderedSet<Task> more = Fixtures.roundTrip(tasks.add(new Task(1, null)).add(new Task(2, 3)));
    assertEquals(List.of(1, 2, 2, 4), more.stream().map(Task::id).toList());
    assertEquals(new Task(2, 5), more.higher(new Task(2, 3)));
  }

  @Test
  void textAfterIsStoredAndStaysFast() throws Exception {
    OrderedSet<String> paths =
        Fixtures.roundTrip(
            OrderedSet.avl(Orders.textAfter("/usr/")).addAll(List.of("/usr/a", "/bin", "/usr")));
    assertEquals("[/bin, /usr, /usr/a, /var]", paths.add("/var").toString());
    assertEquals(Orders.textAfter("/usr/"), paths.comparator());
    assertTrue(paths.add("/var").map.tree.order.abbreviates());
  }
}
