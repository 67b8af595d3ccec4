package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertMatches;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Checks how full the blocks are, at the real capacity. {@link Fixtures#assertMatches} asserts that
 * each is at least half full.
 */
class BlockFillProperties {
  private static final int KEYS = 1200;

  @Property(tries = 60, seed = "1")
  void noOperationLeavesABlockLessThanHalfFull(@ForAll Balancing balancing, @ForAll long seed) {
    Random random = new Random(seed);
    OrderedMap<Integer, Integer> map = Fixtures.empty(balancing);
    TreeMap<Integer, Integer> model = new TreeMap<>();
    for (int step = 0; step < 30; step++) {
      OrderedMap<Integer, Integer> before = map;
      TreeMap<Integer, Integer> modelBefore = new TreeMap<>(model);
      map = step(map, model, random);
      assertMatches(model, map);
      assertMatches(modelBefore, before);
    }
  }

  private static OrderedMap<Integer, Integer> step(
      OrderedMap<Integer, Integer> map, NavigableMap<Integer, Integer> model, Random random) {
    int from = random.nextInt(KEYS);
    int to = from + random.nextInt(KEYS / 4);
    switch (random.nextInt(6)) {
      case 0 -> {
        int period = 2 + random.nextInt(60);
        model.keySet().removeIf(key -> key % period == 0);
        return map.filterKeys(key -> key % period != 0);
      }
      case 1 -> {
        model.subMap(from, to).clear();
        return map.removeRange(from, to);
      }
      case 2 -> {
        OrderedMap<Integer, Integer> more = Fixtures.range(map.balancing(), from, to);
        model.putAll(more.asMap());
        return map.merge(more);
      }
      case 3 -> {
        for (int count = from % 40; count > 0; count--) {
          map = to % 2 == 0 ? map.removeFirst() : map.removeLast();
          (to % 2 == 0 ? model : model.descendingMap()).pollFirstEntry();
        }
        return map;
      }
      default -> {
        boolean removes = random.nextInt(3) == 0;
        for (int key : random.ints(300, 0, KEYS).toArray()) {
          map = removes ? map.remove(key) : map.put(key, key);
          model.compute(key, (same, old) -> removes ? null : key);
        }
        return map;
      }
    }
  }

  @Example
  void sortedPutsFillTheirBlocks() {
    for (Balancing balancing : Balancing.values()) {
      for (int direction : new int[] {1, -1}) {
        OrderedMap<Integer, Integer> map = Fixtures.empty(balancing);
        for (int key = 0; key < 10_000; key++) {
          map = map.put(direction * key, key);
        }
        int blocks = blocksOf(map.tree.root);
        assertTrue(map.size() >= 30 * blocks, balancing + " has " + blocks + " blocks");
      }
    }
  }

  private static int blocksOf(Node<?, ?> node) {
    return node instanceof Branch<?, ?> branch ? blocksOf(branch.left) + blocksOf(branch.right) : 1;
  }
}
