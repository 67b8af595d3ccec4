package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs each operation that takes two collections, or that returns the receiver's keys, on two
 * versions that are one edit apart. Every result must share its tree with the versions. An
 * operation that need not visit every entry must also make few comparisons and allocate few bytes.
 */
class RelatedVersionsTest {
  private static final int SIZE = 10_000;
  private static final int MOST_COMPARISONS = 200;
  private static final int MOST_ALLOCATED_BYTES = 20_000;
  private static final int MOST_NEW_BYTES = 3_000;

  private final AtomicInteger comparisons = new AtomicInteger();
  private final Comparator<Integer> counting = Fixtures.countingOrder(comparisons);

  /** Two versions, and the key at which they differ. */
  private record Pair<T>(T a, T b, int key) {}

  private record Row<T>(String name, boolean isLinear, BiFunction<T, Pair<T>, Object> work) {}

  private interface OnTwo<T> {
    Object apply(T a, T b);
  }

  private static <T> Row<T> cheap(String name, OnTwo<T> work) {
    return new Row<>(name, false, (a, pair) -> work.apply(a, pair.b));
  }

  private static <T> Row<T> linear(String name, OnTwo<T> work) {
    return new Row<>(name, true, (a, pair) -> work.apply(a, pair.b));
  }

  /** For a function of one collection that treats the edited key specially. */
  private static <T> Row<T> linearAtKey(String name, BiFunction<T, Integer, Object> work) {
    return new Row<>(name, true, (a, pair) -> work.apply(a, pair.key));
  }

  private static List<Row<OrderedMap<Integer, String>>> mapRows() {
    return List.of(
        cheap("diff", OrderedMap::diff),
        cheap("equals", OrderedMap::equals),
        cheap("patch", (a, b) -> a.patch(a.diff(b))),
        cheap("replay", (a, b) -> a.replay(a, b)),
        cheap("mergeThreeWay", (a, b) -> a.mergeThreeWay(a, b, Conflict::ours)),
        cheap("mergeDifferences", (a, b) -> a.mergeDifferences(b, (key, x, y) -> "new")),
        cheap("mergeDifferences to theirs", (a, b) -> a.mergeDifferences(b, (key, x, y) -> y)),
        cheap("allDifferences", (a, b) -> a.allDifferences(b, (key, x, y) -> true)),
        cheap("isSubmapOf", OrderedMap::isSubmapOf),
        cheap("isProperSubmapOf", OrderedMap::isProperSubmapOf),
        cheap("merge", OrderedMap::merge),
        cheap("intersect", OrderedMap::intersect),
        cheap("subtract", OrderedMap::subtract),
        cheap("putAll", (a, b) -> a.putAll(b)),
        cheap("putAll of a view", (a, b) -> a.putAll(b.asMap())),
        cheap("removeAll", (a, b) -> a.removeAll(b.keySet())),
        cheap("retainAll of a view", (a, b) -> a.retainAll(b.keys())),
        cheap("minus of a view", (a, b) -> a.minus(b.keys())),
        cheap("copyOf a view", (a, b) -> a.clear().putAll(a.asMap())),
        cheap("copyOf a sub-map", (a, b) -> a.clear().putAll(a.asMap().tailMap(1001))),
        cheap("equals of views", (a, b) -> a.asMap().equals(b.asMap())),
        cheap("containsAll of keys", (a, b) -> a.keys().containsAll(b.keys())),
        cheap("containsAll of entries", (a, b) -> a.getEntries().containsAll(b.getEntries())),
        linear("merge with a resolver", (a, b) -> a.merge(b, (key, x, y) -> y)),
        linear("intersect with a resolver", (a, b) -> a.intersect(b, (key, x, y) -> y)),
        linear("innerJoin", (a, b) -> a.innerJoin(b, (key, x, y) -> y)),
        linear("leftJoin", (a, b) -> a.leftJoin(b, (key, x, y) -> y)),
        linear("outerJoin", (a, b) -> a.outerJoin(b, (key, x, y) -> y)),
        linear("computeAll", (a, b) -> a.computeAll(b, (key, x, y) -> y)),
        linear("putAll of a copy", (a, b) -> a.putAll(new TreeMap<>(b.asMap()))),
        linear("retainAll of a list", (a, b) -> a.retainAll(List.copyOf(b.keys()))),
        linear("edit", (a, b) -> a.edit(builder -> builder.putAll(b))),
        linear(
            "collector",
            (a, b) -> b.stream().collect(a.collector(Map.Entry::getKey, Map.Entry::getValue))),
        linearAtKey("filter", (a, key) -> a.filterKeys(each -> !each.equals(key))),
        linearAtKey("partition", (a, key) -> a.partition((k, v) -> k.equals(key)).rest()),
        linearAtKey("mapValues", (a, key) -> a.mapValues((k, v) -> k.equals(key) ? "new" : v)),
        linearAtKey(
            "mapValuesNotNull", (a, key) -> a.mapValuesNotNull((k, v) -> k.equals(key) ? null : v)),
        linearAtKey(
            "leftJoin with one key",
            (a, key) -> a.leftJoin(a.clear().put(key, "new"), (k, x, y) -> y == null ? x : y)));
  }

  private static List<Row<OrderedSet<Integer>>> setRows() {
    return List.of(
        cheap("diff", OrderedSet::diff),
        cheap("equals", OrderedSet::equals),
        cheap("replay", (a, b) -> a.replay(a, b)),
        cheap("union", OrderedSet::union),
        cheap("intersect", OrderedSet::intersect),
        cheap("subtract", OrderedSet::subtract),
        cheap("isSubsetOf", OrderedSet::isSubsetOf),
        cheap("containsAll", OrderedSet::containsAll),
        cheap("containsAll of a view", (a, b) -> a.containsAll(b.asSet())),
        cheap("addAll of a view", (a, b) -> a.addAll(b.asSet())),
        cheap("removeAll of a view", (a, b) -> a.removeAll(b.asSet())),
        cheap("retainAll of a view", (a, b) -> a.retainAll(b.asSet())),
        cheap("copyOf a view", (a, b) -> a.clear().addAll(a.asSet())),
        linear("addAll of a list", (a, b) -> a.addAll(List.copyOf(b.asSet()))),
        linearAtKey("filter", (a, key) -> a.filter(each -> !each.equals(key))));
  }

  @TestFactory
  Stream<DynamicTest> maps() {
    return Stream.of(Balancing.values())
        .flatMap(
            balancing -> {
              var base = Fixtures.<Integer, String>empty(balancing, counting).putAll(entries());
              return tests(
                  balancing + " map",
                  mapRows(),
                  pairs(base, (map, key) -> map.put(key, "put"), OrderedMap::remove));
            });
  }

  @TestFactory
  Stream<DynamicTest> sets() {
    return Stream.of(OrderedSet.avl(counting), OrderedSet.redBlack(counting))
        .flatMap(
            empty ->
                tests(
                    empty.balancing() + " set",
                    setRows(),
                    pairs(empty.addAll(entries().keySet()), OrderedSet::add, OrderedSet::remove)));
  }

  @TestFactory
  Stream<DynamicTest> multimaps() {
    var base = OrderedMultimap.<Integer, Integer>empty(counting, counting);
    for (int key : entries().keySet()) {
      base = base.put(key, 0);
    }
    return tests(
        "multimap",
        List.of(
            cheap("equals", OrderedMultimap::equals),
            cheap("replay", (a, b) -> a.replay(a, b).groups()),
            linearAtKey(
                "withGroups with an emptied group",
                (a, key) -> a.withGroups(a.groups().update(key, OrderedSet::clear)).groups())),
        pairs(base, (map, key) -> map.put(key, 1), OrderedMultimap::removeKey));
  }

  @TestFactory
  Stream<DynamicTest> grids() {
    var base = GridMap.<Integer, Integer, String>empty(counting, counting);
    for (int key : entries().keySet()) {
      base = base.put(key, 0, "");
    }
    return tests(
        "grid",
        List.of(
            cheap("equals", GridMap::equals),
            cheap("replay", (a, b) -> a.replay(a, b).columns()),
            linear("within", (a, b) -> a.within(0, 2 * SIZE, 0, 0).columns())),
        pairs(base, (grid, key) -> grid.put(key, 1, ""), (grid, key) -> grid.remove(key, 0)));
  }

  @TestFactory
  Stream<DynamicTest> rangeMaps() {
    var base = OrderedRangeMap.<Integer, Integer>empty(counting);
    for (int key : entries().keySet()) {
      base = base.put(key, key + 1, key);
    }
    return tests(
        "range map",
        List.of(
            cheap("equals", OrderedRangeMap::equals),
            cheap("putAll", (a, b) -> a.putAll(b).byStart),
            cheap("replay", (a, b) -> a.replay(a, b).byStart)),
        pairs(
            base, (map, key) -> map.put(key, key + 1, -1), (map, key) -> map.remove(key, key + 1)));
  }

  private static Map<Integer, String> entries() {
    Map<Integer, String> entries = new TreeMap<>();
    IntStream.range(0, SIZE).forEach(n -> entries.put(2 * n, "value"));
    return entries;
  }

  /**
   * Returns versions that differ by a replacement, an insert or a removal, in both directions. The
   * edits are at the ends, at the root and in between, where they split blocks and cause rotations.
   */
  private static <T> List<Pair<T>> pairs(
      T base, BiFunction<T, Integer, T> put, BiFunction<T, Integer, T> remove) {
    List<Pair<T>> pairs = new ArrayList<>();
    for (int key : List.of(0, 2 * SIZE - 2, (Integer) mapOf(base).tree.root.anyKey(), 7778)) {
      for (var pair :
          List.of(
              new Pair<>(base, put.apply(base, key), key),
              new Pair<>(base, put.apply(base, key + 1), key),
              new Pair<>(base, remove.apply(base, key), key))) {
        pairs.add(pair);
        pairs.add(new Pair<>(pair.b, pair.a, key));
      }
    }
    return pairs;
  }

  private <T> Stream<DynamicTest> tests(String type, List<Row<T>> rows, List<Pair<T>> pairs) {
    Set<Object> old = Collections.newSetFromMap(new IdentityHashMap<>());
    pairs.forEach(pair -> addNodes(mapOf(pair.b).tree.root, old));
    return rows.stream()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    type + ": " + row.name,
                    () -> pairs.forEach(pair -> check(type + ": " + row.name, row, pair, old))));
  }

  private <T> void check(String name, Row<T> row, Pair<T> pair, Set<Object> old) {
    Object result = row.work.apply(pair.a, pair); // This call also loads classes.
    if (result instanceof OrderedMap || result instanceof OrderedSet) {
      int bytes = newBytes(mapOf(result).tree.root, old);
      assertTrue(bytes <= MOST_NEW_BYTES, name + " returns " + bytes + " new bytes");
    }
    if (!row.isLinear) {
      comparisons.set(0);
      long start = Fixtures.allocatedBytes();
      Object again = row.work.apply(pair.a, pair);
      long allocated = Fixtures.allocatedBytes() - start;
      assertTrue(
          comparisons.get() <= MOST_COMPARISONS, name + " compares " + comparisons + " keys");
      assertTrue(allocated <= MOST_ALLOCATED_BYTES, name + " allocates " + allocated + " bytes");
      assertEquals(result, again);
    }
  }

  private static OrderedMap<?, ?> mapOf(Object collection) {
    if (collection instanceof OrderedSet<?> set) {
      return set.map;
    } else if (collection instanceof OrderedMultimap<?, ?> multimap) {
      return multimap.groups();
    } else if (collection instanceof GridMap<?, ?, ?> grid) {
      return grid.columns();
    }
    return collection instanceof OrderedRangeMap<?, ?> ranges
        ? ranges.byStart
        : (OrderedMap<?, ?>) collection;
  }

  static void addNodes(Node<?, ?> node, Set<Object> nodes) {
    if (nodes.add(node) && node instanceof Branch<?, ?> branch) {
      addNodes(branch.left, nodes);
      addNodes(branch.right, nodes);
    }
  }

  /** Returns the size of the nodes that are not old, as laid out with compressed references. */
  static int newBytes(Node<?, ?> node, Set<Object> old) {
    if (old.contains(node)) {
      return 0;
    }
    return node instanceof Branch<?, ?> branch
        ? 48 + newBytes(branch.left, old) + newBytes(branch.right, old)
        : 72 + 8 * node.size();
  }
}
