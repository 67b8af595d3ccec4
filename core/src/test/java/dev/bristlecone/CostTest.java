package dev.bristlecone;

import static dev.bristlecone.Fixtures.allocatedBytes;
import static dev.bristlecone.Fixtures.fieldsOf;
import static dev.bristlecone.Fixtures.reachable;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.internal.diff.Diff;
import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.tree.Tree;
import io.vavr.control.Option;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Costs, shown by counting comparisons and new nodes. */
@ParameterizedClass
@EnumSource(Balancing.class)
class CostTest {
  private static final int MILLION = 1_000_000;
  private static final AtomicInteger COMPARISONS = new AtomicInteger();
  private static final Comparator<Integer> COUNTING = Fixtures.countingOrder(COMPARISONS);

  @Parameter Balancing balancing;

  private OrderedMap<Integer, Integer> spaced(int first, int step, int count) {
    OrderedMap.Builder<Integer, Integer> builder =
        Fixtures.<Integer, Integer>empty(balancing, COUNTING).toBuilder();
    IntStream.range(0, count).forEach(i -> builder.put(first + i * step, 0));
    return builder.build();
  }

  private static List<Integer> range(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  private static <T> T within(int comparisons, Supplier<T> work) {
    COMPARISONS.set(0);
    T result = work.get();
    assertTrue(COMPARISONS.get() <= comparisons, COMPARISONS + " comparisons");
    return result;
  }

  @Test
  void operationsOnAMillionEntriesCompareFewKeys() {
    OrderedMap<Integer, Integer> map = within(MILLION + 1, () -> spaced(0, 2, MILLION));
    OrderedMap<Integer, Integer> edited =
        within(100, () -> map.put(1001, 1).remove(900_000).put(1_500_000, 1));
    assertEquals(3, within(100, () -> map.diff(edited)).size());
    assertEquals(edited, within(200, () -> map.mergeThreeWay(map, edited, Conflict::ours)));
    assertEquals(MILLION + 1, within(1000, () -> map.merge(edited)).size());
    assertEquals(250, within(60, () -> map.subMap(1000, 1500)).size());
    OrderedMap<Integer, Integer> higher = spaced(2 * MILLION, 1, MILLION);
    assertEquals(2 * MILLION, within(1000, () -> map.merge(higher)).size());
    assertEquals(2 * MILLION, within(1000, () -> higher.merge(map)).size());
    OrderedMap<Integer, Integer> few = spaced(1, 199_999, 10);
    assertEquals(MILLION + 5, within(1000, () -> map.merge(few)).size());
    assertEquals(5, within(1000, () -> few.intersect(map)).size());
  }

  @Test
  void mapKeysAndInvertAreLinearWhenTheNewKeysAscend() {
    OrderedMap<Integer, Integer> map = spaced(0, 1, 50_000).mapValues((key, zero) -> key);
    assertEquals(99_998, within(50_001, () -> map.mapKeys(key -> 2 * key, COUNTING)).lastKey());
    assertEquals(49_999, within(50_001, () -> map.invert(COUNTING)).lastKey());
  }

  @Test
  void joinsAndSlicesSkipWhatTheyDoNotNeed() {
    OrderedMap<Integer, Integer> map = spaced(0, 2, MILLION);
    Balancing other = balancing == Balancing.AVL ? Balancing.RED_BLACK : Balancing.AVL;
    for (Balancing ofFew : List.of(balancing, other)) {
      var few = Fixtures.<Integer, Integer>empty(ofFew, COUNTING).merge(spaced(2, 199_998, 10));
      // One search takes 20 comparisons. A copy of the large map would take megabytes.
      long before = allocatedBytes();
      assertEquals(10, within(300, () -> few.innerJoin(map, (key, a, b) -> key)).size());
      assertEquals(10, within(400, () -> map.innerJoin(few, (key, a, b) -> key)).size());
      assertEquals(10, within(300, () -> few.leftJoin(map, (key, a, b) -> key)).size());
      assertEquals(
          MILLION - 10, within(400, () -> map.computeAll(few, (key, a, b) -> null)).size());
      assertTrue(allocatedBytes() - before < 2_000_000);
    }

    AtomicInteger calls = new AtomicInteger();
    ToIntFunction<Integer> seventhThousand =
        key -> {
          calls.incrementAndGet();
          return key / 1000 - 7;
        };
    assertEquals(500, within(0, () -> map.subMapBy(seventhThousand)).size());
    assertTrue(calls.get() <= 50, calls + " calls");
    assertEquals(10, within(60, () -> map.removeRange(10, 2 * MILLION - 10)).size());
    OrderedSet<Integer> keys = map.take(1000).keySet();
    assertEquals(1000, within(0, () -> keys.withValues(key -> "")).size());
  }

  @Test
  void computeAllSharesEverySubtreeThatItDoesNotChange() throws IllegalAccessException {
    OrderedMap<Integer, Integer> map = spaced(0, 2, 5000);
    Set<Object> old = reachable(map);
    Set<Object> byPut = reachable(map.put(4000, 1));
    Set<Object> byComputeAll =
        reachable(
            map.computeAll(
                spaced(0, 4, 2500), (key, a, b) -> key == 4000 ? Integer.valueOf(1) : a));
    byPut.removeIf(old::contains);
    byComputeAll.removeIf(old::contains);
    assertTrue(byComputeAll.size() <= byPut.size() + 3, byComputeAll.size() + " " + byPut.size());
  }

  @Test
  void theDifferenceBetweenTwoVersionsOfASetSkipsWhatTheyShare() {
    OrderedSet<Integer> older = spaced(0, 2, 200_000).keySet();
    OrderedSet<Integer> newer =
        older.add(1001).remove(90_000).add(350_001).remove(older.elementAt(100_000));
    assertEquals(OrderedSet.of(1001, 350_001), within(1000, () -> newer.subtract(older)));
    assertEquals(OrderedSet.of(90_000, 200_000), within(1000, () -> older.subtract(newer)));
    assertEquals(older, within(1000, () -> newer.replay(newer, older)));
  }

  @Test
  void mergingSkipsSharedSubtreesWhicheverRotationAnEditCaused() {
    OrderedMap<Integer, Integer> map = spaced(0, 1, 0);
    for (int key = 0; key < 5000; key++) {
      OrderedMap<Integer, Integer> older = map;
      OrderedMap<Integer, Integer> newer = older.put(key, 0);
      assertEquals(key + 1, within(250, () -> older.merge(newer)).size());
      assertEquals(1, within(250, () -> newer.subtract(older)).size());
      assertEquals(key, within(60, () -> newer.mergeDifferences(older, (k, a, b) -> b)).size());
      map = newer;
    }
  }

  @Test
  void workAtOneKeyTakesOneDescent() {
    OrderedMap<Integer, Integer> map = spaced(0, 2, 100_000);
    for (int key : List.of(-1, 0, 777, 100_000, 123_456, 200_001)) {
      COMPARISONS.set(0);
      assertEquals(key >= 0 && key % 2 == 0, map.contains(key));
      int descent = COMPARISONS.get();
      within(descent, () -> map.putIfAbsent(key, 1));
      within(descent, () -> map.update(key, value -> 1));
      within(descent, () -> map.alter(key, value -> Option.some(1)));
      within(descent, () -> map.merge(key, 1, Integer::sum));
      within(descent, () -> map.compute(key, (k, value) -> null));
      within(descent, () -> map.computeIfAbsent(key, k -> 1));
      within(descent, () -> map.computeIfPresent(key, (k, value) -> 1));
      within(descent, () -> map.floorEntry(key));
      within(descent, () -> map.ceilingEntry(key));
      // A scan checks its key when it is made, and does not stop at a branch that has it.
      int scan = map.shape().height() + 1;
      within(scan, () -> map.entriesFrom(key).iterator().hasNext());
      within(scan, () -> map.descendingFrom(key).iterator().hasNext());
      within(scan, () -> map.asMap().tailMap(key).keySet().iterator().hasNext());
    }
    within(0, () -> map.removeFirst().removeLast());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aBuilderGivenPutsAndRemovesInTurnDoesNoMoreThanTheMap(int putsInARow) {
    OrderedMap<Integer, Integer> map = spaced(0, 2, 100_000);
    List<Integer> keys = new Random(5).ints(4000, 0, 200_000).boxed().toList();
    COMPARISONS.set(0);
    long start = allocatedBytes();
    OrderedMap<Integer, Integer> plain = map;
    for (int i = 0; i < keys.size(); i++) {
      plain =
          i % (putsInARow + 1) < putsInARow ? plain.put(keys.get(i), 1) : plain.remove(keys.get(i));
    }
    long plainBytes = allocatedBytes() - start;
    int plainComparisons = COMPARISONS.getAndSet(0);
    start = allocatedBytes();
    OrderedMap.Builder<Integer, Integer> builder = map.toBuilder();
    for (int i = 0; i < keys.size(); i++) {
      builder =
          i % (putsInARow + 1) < putsInARow
              ? builder.put(keys.get(i), 1)
              : builder.remove(keys.get(i));
    }
    long builderBytes = allocatedBytes() - start;
    assertEquals(plainComparisons, COMPARISONS.get());
    assertTrue(builderBytes <= plainBytes, builderBytes + " bytes against " + plainBytes);
    assertEquals(plain, builder.build());
  }

  @Test
  void diffAndEqualsSkipSharedSubtreesThatRotationsMoved() {
    AtomicInteger valuesCompared = new AtomicInteger();
    OrderedMap<Integer, Integer> base = Fixtures.range(balancing, 0, 100_000);
    Tree<Integer, Integer> tree = base.tree;
    // Objects.equals would hide visits behind its identity test, so this counts in the engine.
    OrderedMap<Integer, Integer> moved = base.drop(1000).merge(base.take(1000));
    assertTrue(
        Diff.haveEqualEntries(tree, moved.tree, (a, b) -> valuesCompared.incrementAndGet() > 0));
    assertTrue(valuesCompared.get() < 500, valuesCompared + " entries visited");
  }

  @Test
  void filterAndMapValuesShareWhatIsUnchanged() throws IllegalAccessException {
    OrderedMap<Integer, Integer> map = spaced(0, 1, 100_000);
    Set<Object> old = reachable(map);
    for (var derived :
        List.of(
            map.filter((k, v) -> k != 50_000),
            map.mapValues((k, v) -> k == 50_000 ? Integer.valueOf(1) : v))) {
      assertTrue(reachable(derived).stream().filter(part -> !old.contains(part)).count() < 100);
    }
  }

  @Test
  void aSetOfNumbersHasNoArraysOfValuesOrBoxes() throws IllegalAccessException {
    OrderedSet<Integer> set = Fixtures.set(balancing).addAll(range(1000)).add(-1).remove(500);
    for (OrderedSet<?> numbers :
        List.of(
            set,
            OrderedSet.copyOf(set.stream().map(Long::valueOf).toList()),
            OrderedSet.<Double>avl(Comparator.reverseOrder())
                .addAll(set.stream().map(Double::valueOf).toList()))) {
      // The one array is the empty block's.
      assertTrue(reachable(numbers).stream().filter(Object[].class::isInstance).count() <= 1);
    }
  }

  @Test
  void otherSetsHaveNoArraysOfValues() throws IllegalAccessException {
    Set<Object> parts =
        reachable(Fixtures.empty(balancing, COUNTING).keySet().addAll(range(1000)).remove(500));
    assertEquals(
        parts.stream().filter(Block.class::isInstance).count(),
        parts.stream().filter(Object[].class::isInstance).count());
  }

  @Test
  void everyFieldReachableFromAMapIsFinal() throws IllegalAccessException {
    OrderedMap<Integer, Integer> map = spaced(0, 1, 100).withDefaultValue(0);
    for (Object part :
        reachable(
            GridMap.empty()
                .put(0, 0, map)
                .put(0, 1, map.keySet())
                .put(0, 2, Fixtures.plain(1, 2))
                .put(0, 3, map.aggregate(0, (key, value) -> value, Integer::sum)))) {
      fieldsOf(part)
          .forEach(field -> assertTrue(Modifier.isFinal(field.getModifiers()), field.toString()));
    }
  }

  @Test
  void aLookupAtTheRootOfASplayMapAllocatesNothing() {
    SplayMap<Integer, Integer> map = SplayMap.copyOf(Fixtures.range(balancing, 0, 1000));
    Integer key = 777;

    int sum = map.get(key);
    long before = allocatedBytes();
    for (int i = 0; i < 10_000; i++) {
      sum += map.get(key);
    }
    long allocated = allocatedBytes() - before;
    assertEquals(10_001 * 777, sum);
    assertTrue(
        allocated < 10_000, allocated + " bytes, where one object a lookup would be 160,000");
  }
}
