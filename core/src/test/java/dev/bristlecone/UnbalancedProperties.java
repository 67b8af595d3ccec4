package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertMatches;
import static dev.bristlecone.Fixtures.listOf;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bristlecone.internal.node.Block;
import io.vavr.control.Option;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The plain, splay and grid maps against models. Each step's number gives its action and key. */
class UnbalancedProperties {
  @Provide
  Arbitrary<List<Integer>> steps() {
    return Arbitraries.integers()
        .between(0, 9_999)
        .withDistribution(net.jqwik.api.RandomDistribution.uniform())
        .list()
        .ofMinSize(10)
        .ofMaxSize(150);
  }

  @Property(tries = 150, seed = "4")
  void plainMapMatchesTheModel(@ForAll KeyFamily family, @ForAll("steps") List<Integer> steps) {
    PlainMap<Object, Integer> map = PlainMap.empty(family.comparator);
    TreeMap<Object, Integer> model = new TreeMap<>(family.comparator);
    for (int step : steps) {
      PlainMap<Object, Integer> old = map;
      TreeMap<Object, Integer> oldModel = new TreeMap<>(model);
      Object key = family.key(step % 100);
      switch (step / 1000) {
        case 0, 1, 2 -> {
          map = map.remove(key);
          model.remove(key);
        }
        case 3 -> map = step % 5 == 0 ? map.rebalance() : map;
        case 4 -> {
          map = map.putIfAbsent(key, null);
          model.put(key, model.get(key));
        }
        case 5 -> {
          map = map.update(key, value -> -step);
          model.replace(key, -step);
        }
        default -> {
          map = map.put(key, step);
          model.put(key, step);
        }
      }
      assertMatches(model, map);
      assertMatches(oldModel, old);
    }
    ReadChecks.assertReadsMatch(model, map, family);
    assertMatches(model, map.toOrderedMap());
    assertEquals(model.hashCode(), map.hashCode());
    assertEquals(Block.bitLength(map.size()), map.rebalance().shape().height());
    var preOrder =
        map.shape()
            .preOrder()
            .map(node -> new SimpleImmutableEntry<>(node.key(), node.value()))
            .toList();
    assertEquals(
        map.shape().dump(), PlainMap.empty(family.comparator).putAll(preOrder).shape().dump());
  }

  @Property(tries = 150, seed = "5")
  void splayMapMatchesTheModel(
      @ForAll boolean samples, @ForAll KeyFamily family, @ForAll("steps") List<Integer> steps) {
    SplayMap<Object, Integer> map =
        samples ? SplayMap.sampling(family.comparator) : SplayMap.create(family.comparator);
    TreeMap<Object, Integer> model = new TreeMap<>(family.comparator);
    for (int step : steps) {
      PlainMap<Object, Integer> old = map.snapshot();
      TreeMap<Object, Integer> oldModel = new TreeMap<>(model);
      Object key = family.key(step % 100);
      switch (step / 1000) {
        case 0, 1 -> assertEquals(model.remove(key), map.remove(key));
        case 2 -> assertEquals(model.get(key), map.get(key));
        case 3 -> {
          assertEquals(model.containsKey(key), map.replace(key, null));
          model.replace(key, null);
        }
        case 4 -> {
          model.replace(key, -step);
          assertEquals(model.get(key), map.update(key, value -> -step));
        }
        default -> assertEquals(model.put(key, step), map.put(key, step));
      }
      assertMatches(model, map);
      assertMatches(oldModel, old);
    }
    ReadChecks.assertReadsMatch(model, map, family);
    assertMatches(model, SplayMap.copyOf(map.toOrderedMap()));
  }

  @Property(tries = 150, seed = "6")
  void splayMultimapMatchesTheModel(@ForAll("steps") List<Integer> steps) {
    SplayMultimap<Integer, Integer> map = SplayMultimap.create();
    TreeMap<Integer, ArrayDeque<Integer>> model = new TreeMap<>();
    for (int step : steps) {
      int key = step % 12;
      ArrayDeque<Integer> values = model.computeIfAbsent(key, k -> new ArrayDeque<>());
      if (step < 3000) {
        assertEquals(values.pollLast(), map.remove(key));
      } else if (step < 4000) {
        assertEquals(values.pollLast() != null && values.add(step), map.replace(key, step));
      } else {
        values.add(step);
        map.put(key, step);
      }
      model.values().removeIf(ArrayDeque::isEmpty);
      assertEquals(values.peekLast(), map.get(key));
      assertEquals(!values.isEmpty(), map.contains(key));
      assertEquals(List.copyOf(values), map.duplicates(key));
      assertEquals(model.values().stream().flatMap(ArrayDeque::stream).toList(), map.values());
      assertEquals(map.values().size(), map.size());
      assertEquals(
          Stream.of(
                  model.firstEntry(),
                  model.lastEntry(),
                  model.lowerEntry(key),
                  model.floorEntry(key),
                  model.ceilingEntry(key),
                  model.higherEntry(key))
              .map(e -> e == null ? null : Map.entry(e.getKey(), e.getValue().getLast()))
              .toList(),
          Arrays.asList(
              map.firstEntry(),
              map.lastEntry(),
              map.lowerEntry(key),
              map.floorEntry(key),
              map.ceilingEntry(key),
              map.higherEntry(key)));
      map.shape().checkInvariants();
    }
  }

  @Property(tries = 150, seed = "7")
  void gridMapMatchesTheModel(@ForAll("steps") List<Integer> steps) {
    GridMap<Integer, Integer, Integer> grid = GridMap.empty();
    TreeMap<Integer, Cell<Integer, Integer, Integer>> model = new TreeMap<>();
    for (int step : steps) {
      int x = step % 7;
      int y = step % 5;
      GridMap<Integer, Integer, Integer> old = grid;
      var oldCells = List.copyOf(model.values());
      if (step < 4000) {
        grid = grid.remove(x, y);
        model.remove(10 * x + y);
      } else if (step < 5000) {
        grid = grid.update(x, y, value -> step);
        model.replace(10 * x + y, new Cell<>(x, y, step));
      } else {
        grid = grid.put(x, y, step);
        model.put(10 * x + y, new Cell<>(x, y, step));
      }
      assertEquals(oldCells, listOf(old));
      assertEquals(Option.of(model.get(10 * x + y)).map(Cell::value), grid.getOption(x, y));
      assertGrid(List.copyOf(model.values()), grid);
      assertGrid(
          model.values().stream()
              .filter(c -> c.x() >= 2 && c.x() <= x + 2 && c.y() >= y && c.y() <= 4)
              .toList(),
          grid.within(2, x + 2, y, 4));
    }
  }

  private static void assertGrid(
      List<Cell<Integer, Integer, Integer>> cells, GridMap<Integer, Integer, Integer> grid) {
    assertEquals(cells, grid.stream().toList());
    assertEquals(cells.size(), grid.size());
    assertEquals(cells.stream().map(Cell::x).distinct().toList(), listOf(grid.columns().keys()));
    grid.columns().shape().checkInvariants();
    grid.columns().eachValue(column -> column.shape().checkInvariants());
  }
}
