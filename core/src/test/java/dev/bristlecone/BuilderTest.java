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
import java.util.List;
import java.util.Objects;
import java.util.Random;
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
}
