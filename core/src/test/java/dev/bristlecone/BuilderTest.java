package dev.bristlecone;

import static dev.bristlecone.Fixtures.allocatedBytes;
import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.internal.node.Branch;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A builder that has had so many edits that it keeps them in a draft. */
class BuilderTest {
  private static final OrderedMap<Integer, Integer> SOURCE = Fixtures.range(Balancing.AVL, 0, 999);

  /** Its edits change nothing. */
  private static <K> OrderedMap.Builder<K, Integer> drafting(OrderedMap<K, Integer> map) {
    OrderedMap.Builder<K, Integer> builder = map.toBuilder();
    map.eachKey(key -> builder.merge(key, 0, (old, given) -> old));
    return builder;
  }

  @Test
  void mixedCallsCopyNoPaths() {
    List<Integer> keys = new Random(1).ints(50_000, 0, 2000).boxed().toList();
    OrderedMap<Integer, Integer> map = SOURCE.withDefaultValue(0);
    OrderedMap.Builder<Integer, Integer> builder = map.toBuilder();
    long start = allocatedBytes();
    for (Integer key : keys) {
      builder.put(key, builder.get(key) & 1).merge(key, 1, Integer::sum);
      if (builder.contains(key) && builder.size() % 50 == 0) {
        builder.remove(key);
      }
    }
    long middle = allocatedBytes();
    for (Integer key : keys) {
      map = map.put(key, map.get(key) & 1).merge(key, 1, Integer::sum);
      map = map.size() % 50 == 0 ? map.remove(key) : map;
    }
    long singly = allocatedBytes() - middle;
    assertTrue(middle - start < singly / 4, middle - start + " bytes against " + singly);
    assertEquals(map, builder.build());
  }

  @Test
  void whatDidNotChangeIsShared() {
    assertSame(SOURCE, drafting(SOURCE).build());
    assertSame(SOURCE, drafting(SOURCE).put(5, -1).put(5, 5).put(-1, 0).remove(-1).build());
    OrderedMap<Integer, Integer> edited = drafting(SOURCE).put(998, 0).remove(999).build();
    assertEquals(0, edited.tree.offsetOf(((Branch<Integer, Integer>) SOURCE.tree.root).left));
  }

  @Test
  void aFunctionMayReadTheBuilderButNotChangeIt() {
    OrderedMap.Builder<Integer, Integer> builder = drafting(SOURCE);
    builder.merge(1, 0, (old, given) -> builder.get(700));
    builder.merge(2, 0, (old, given) -> builder.build().get(1) + 1);
    assertEquals(SOURCE.put(1, 700).put(2, 701), builder.build());

    OrderedMap.Builder<Integer, Integer> other = drafting(SOURCE);
    assertThrows(
        ConcurrentModificationException.class,
        () -> other.merge(1, 0, (old, given) -> other.remove(4).size()));
    assertEquals(SOURCE.remove(4), other.build());
  }

  @Test
  void aChangeThatFailsInsideAFunctionCountsAsOne() {
    Comparator<Integer> positive = Comparator.comparingInt(key -> Objects.checkIndex(key, 5000));
    OrderedMap.Builder<Integer, Integer> builder =
        drafting(OrderedMap.<Integer, Integer>avl(positive).putAll(SOURCE));
    BiFunction<Integer, Integer, Integer> swallowing =
        (old, given) -> {
          assertThrows(IndexOutOfBoundsException.class, () -> builder.put(-1, 0));
          return given;
        };
    assertThrows(ConcurrentModificationException.class, () -> builder.merge(1, 0, swallowing));
    assertEquals(SOURCE, builder.build());
  }

  @Test
  void aKeyOfASubclassMayStandForOneInTheMap() {
    @SuppressWarnings("serial")
    class Price extends BigDecimal {
      Price(int amount) {
        super(amount);
      }
    }
    OrderedMap<BigDecimal, Integer> prices =
        SOURCE.mapKeys(amount -> BigDecimal.valueOf(amount), Comparator.naturalOrder());
    OrderedMap.Builder<BigDecimal, Integer> builder = drafting(prices);
    builder.put(BigDecimal.ONE, -1).put(new Price(500), -500).remove(new Price(700));
    assertEquals(-500, builder.get(BigDecimal.valueOf(500)));
    assertEquals(
        prices.put(BigDecimal.ONE, -1).put(new Price(500), -500).remove(new Price(700)),
        builder.build());
  }

  @Test
  void aFailedCallLeavesItAsItWas() {
    AtomicInteger callsLeft = new AtomicInteger(-1);
    OrderedMap<Integer, Integer> source =
        OrderedMap.<Integer, Integer>avl(Fixtures.tiringOrder(callsLeft)).putAll(SOURCE);
    for (Consumer<OrderedMap.Builder<Integer, Integer>> call :
        List.<Consumer<OrderedMap.Builder<Integer, Integer>>>of(
            builder -> builder.put(500, 0),
            builder -> builder.remove(500),
            builder -> builder.merge(500, 1, Integer::sum),
            builder -> assertEquals(1000, builder.build().size()))) {
      for (int failAt = 1; failAt < 7; failAt++) {
        OrderedMap.Builder<Integer, Integer> builder = drafting(source).remove(7).put(-7, 0);
        callsLeft.set(failAt);
        assertFails(IllegalStateException.class, "tired", () -> call.accept(builder));
        assertEquals(source.remove(7).put(-7, 1), builder.put(-7, 1).build());
      }
    }
    assertFails(NullPointerException.class, "not be null", () -> drafting(SOURCE).remove(null));
  }

  private record Pair(int number, String text) {}

  private static final Comparator<Pair> BY_BOTH =
      Comparator.comparingInt(Pair::number).thenComparing(Pair::text);

  @Test
  void aKeyThatFailsLateIsDroppedAndNamedAndAllOthersStay() {
    var builder = OrderedMap.<Pair, Integer>avl(BY_BOTH).toBuilder();
    builder.put(new Pair(1, "x"), 1).put(new Pair(2, "y"), 2).put(new Pair(1, null), 3);
    Throwable failure = assertThrows(NullPointerException.class, builder::build);
    assertTrue(failure.getSuppressed()[0].getMessage().endsWith("Pair[number=1, text=null]"));
    assertEquals(List.of(1, 2, 4), builder.put(new Pair(3, "z"), 4).build().values());
  }

  @Test
  void oneLateFailureDropsEveryBadKeyWhetherOrNotThePutsAscend() {
    for (int sourceSize : List.of(100, 2000)) {
      for (int stride : List.of(1, 37)) {
        OrderedMap<Pair, Integer> source =
            Fixtures.range(Balancing.AVL, 0, sourceSize).mapKeys(n -> new Pair(n, "a"), BY_BOTH);
        OrderedMap<Pair, Integer> expected = source;
        var builder = source.toBuilder();
        for (int i = 0; i < 100; i++) {
          Pair key = new Pair(i * stride % 100, i % 20 == 19 ? null : "b");
          builder.put(key, -i);
          expected = key.text() == null ? expected : expected.put(key, -i);
        }
        Throwable failure = assertThrows(NullPointerException.class, builder::size);
        assertTrue(failure.getSuppressed()[0].getMessage().endsWith("text=null] and 4 more"));
        assertEquals(expected, builder.build());
      }
    }
  }

  @Test
  void aComparatorThatIsOutOfOrderForAWhileLosesNoPut() {
    AtomicBoolean broken = new AtomicBoolean();
    Comparator<Integer> order =
        Comparator.comparingInt(key -> Objects.checkIndex(key, broken.get() ? 0 : 5000));
    for (int count : List.of(9, 10, 500)) {
      var builder = OrderedMap.<Integer, Integer>avl(order).put(0, 0).toBuilder();
      builder.putAll(SOURCE.subMap(1, count + 1).descending());
      broken.set(true);
      assertThrows(IndexOutOfBoundsException.class, builder::build);
      broken.set(false);
      assertEquals(SOURCE.headMap(count + 1), builder.build());
    }
  }

  @Test
  void putAllKeepsTheEntriesBeforeTheOneThatFails() {
    Map<Integer, Integer> entries = new LinkedHashMap<>(SOURCE.take(2).asMap());
    entries.put(null, 2);
    entries.put(3, 3);
    var builder = SOURCE.clear().toBuilder();
    assertFails(NullPointerException.class, "not be null", () -> builder.putAll(entries));
    assertEquals(SOURCE.take(2), builder.build());
  }

  @Test
  void aBatchThatOutgrowsItsDraftMatchesTheModel() {
    Random random = new Random(3);
    Map<Integer, Integer> model = new HashMap<>();
    var builder = SOURCE.clear().toBuilder();
    for (int i = 0; i < 900_000; i++) {
      int key = random.nextInt(600_000);
      if (i < 300_000) {
        model.put(key, i);
        builder.put(key, i);
      } else if (i % 5 == 0) {
        model.remove(key);
        builder.remove(key);
      } else {
        model.merge(key, 1, Integer::sum);
        builder.merge(key, 1, Integer::sum);
      }
    }
    assertEquals(model.size(), builder.size());
    builder.build().shape().checkInvariants();
    assertEquals(builder.build().asMap(), model);
  }
}
