package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.internal.view.MapView;
import dev.bristlecone.shape.Links;
import dev.bristlecone.shape.TreeShape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map.Entry;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class SplayTest {
  private static SplayMap<Integer, Integer> splay(int... keys) {
    SplayMap<Integer, Integer> map = SplayMap.create();
    IntStream.of(keys).forEach(key -> map.put(key, key));
    return map;
  }

  @Test
  void putsSplayBottomUp() {
    TreeShape<Integer, Integer> shape = splay(1, 2, 3, 5, 6, 7, 4).shape();
    assertEquals("(4 (3 (2 1 -) -) (6 5 7))", shape.dump());
    assertEquals(4, shape.height());
    assertEquals(new Links<>(3, 4, 2, null), shape.report().get(2));
  }

  @Test
  void followsTheTraceOfAnIndependentImplementation() throws IOException {
    SplayMap<Integer, Integer> map = SplayMap.create();
    List<String> steps =
        Files.readAllLines(Path.of("src/test/resources/samples/splay-trace.tsv")).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    assertEquals(150, steps.size());
    for (String step : steps) {
      String[] fields = step.split("\t", -1);
      Integer key = fields[1].equals("-") ? null : Integer.valueOf(fields[1]);
      Integer answer =
          switch (fields[0]) {
            case "put" -> {
              map.set(key, key);
              yield null;
            }
            case "get" -> map.get(key);
            case "remove" -> map.remove(key);
            case "first" -> MapView.keyOf(map.firstEntry());
            case "last" -> MapView.keyOf(map.lastEntry());
            case "floor" -> MapView.keyOf(map.floorEntry(key));
            case "ceiling" -> MapView.keyOf(map.ceilingEntry(key));
            case "lower" -> MapView.keyOf(map.lowerEntry(key));
            case "higher" -> MapView.keyOf(map.higherEntry(key));
            default -> throw new AssertionError(step);
          };
      assertEquals(fields[2], Objects.toString(answer, "-"), step);
      assertEquals(fields[3], map.shape().dump(), step);
    }
  }

  @Test
  void iterationIsSafeWhileTheMapChanges() {
    SplayMap<Integer, Integer> map = splay(1, 2, 3);
    List<Integer> seen = new ArrayList<>();
    for (Entry<Integer, Integer> entry : map) {
      assertEquals(3, map.get(3));
      seen.add(map.remove(entry.getKey()));
    }
    assertEquals(List.of(1, 2, 3), seen);
  }

  @Test
  void viewsAndCopiesNeitherSplayNorFollowTheMap() {
    SplayMap<Integer, Integer> map = splay(1, 2, 3);
    NavigableMap<Integer, Integer> view = map.asMap();
    SplayMap<Integer, Integer> copy = map.copy();
    assertEquals(
        List.of(1, 0, 1, 1), List.of(view.get(1), map.rank(1), map.snapshot().get(1), copy.get(1)));
    assertEquals("(3 (2 1 -) -)", map.shape().dump());
    map.clear();
    assertEquals(List.of(0, 3, 3), List.of(map.size(), view.size(), copy.size()));
  }

  @Test
  void everyLookupOfAKeySplaysIt() {
    for (Consumer<SplayMap<Integer, Integer>> lookup :
        List.<Consumer<SplayMap<Integer, Integer>>>of(
            map -> assertTrue(map.containsKey(1)),
            map -> assertEquals(1, map.getValue(1)),
            map -> assertEquals(1, map.fetch(1)),
            map -> assertEquals(1, map.getOption(1).get()),
            map -> assertEquals(1, map.getOrDefault(1, 0)),
            map -> assertEquals(1, map.getOrElse(1, key -> 0)),
            map -> assertEquals(1, map.entry(1).getKey()),
            map -> assertEquals(1, map.firstKey()),
            map -> assertEquals(1, map.lowerOption(2).get().getKey()))) {
      SplayMap<Integer, Integer> map = splay(1, 2, 3);
      lookup.accept(map);
      assertEquals(1, map.shape().root().key());
    }
  }

  @Test
  void aProcMayCacheIntoItsMap() {
    SplayMap<Integer, Long> fibonacci = SplayMap.create();
    fibonacci.setDefaultProc(
        (map, n) -> {
          long value = n < 2 ? n : map.getValue(n - 1) + map.getValue(n - 2);
          fibonacci.set(n, value);
          return value;
        });
    assertEquals(12_586_269_025L, fibonacci.get(50));
    assertEquals(1_548_008_755_921L, fibonacci.update(60, value -> value + 1));
    assertNull(fibonacci.put(99, 0L));
    fibonacci.clearDefault();
    assertNull(fibonacci.get(70));
  }

  @Test
  void anUpdateThatReadsItsOwnMapRunsOnce() {
    SplayMap<Integer, Integer> map = splay(1, 2, 3);
    AtomicInteger runs = new AtomicInteger();
    assertEquals(4, map.update(1, value -> runs.incrementAndGet() + map.getValue(3)));
  }

  @Test
  void aMultimapActsOnTheNewestValue() {
    SplayMultimap<Integer, String> map = SplayMultimap.create();
    map.put(10, "a");
    List.of("b", "c", "d").forEach(value -> map.put(20, value));
    assertEquals(4, map.size());
    assertEquals(List.of(10, 20, 20, 20), map.keys());
    assertEquals(List.of("b", "c", "d"), map.duplicates(20));
    assertEquals("d", map.get(20));
    assertTrue(map.replace(20, "e"));
    assertEquals(List.of("b", "c", "e"), map.shape().root().value());
    assertEquals("e", map.remove(20));
    assertFalse(map.replace(30, "x"));
    assertEquals("{10=a, 20=b, 20=c}", map.toString());
  }

  @Test
  void aMillionDeepTreeOverflowsNoSmallStack() throws Exception {
    FutureTask<Void> task =
        new FutureTask<>(
            () -> {
              exerciseDeepTree(1_000_000);
              return null;
            });
    new Thread(null, task, "small stack", 512 * 1024).start();
    task.get();
  }

  private static void exerciseDeepTree(int size) throws Exception {
    SplayMap<Integer, Integer> map = splay(IntStream.rangeClosed(1, size).toArray());
    PlainMap<Integer, Integer> deep = map.snapshot();
    for (ReadableMap<Integer, Integer> each : List.of(map, deep)) {
      assertEquals(size, Fixtures.roundTrip(each).shape().height());
      assertEquals(size, each.stream().count());
      assertEquals(size, each.count((key, value) -> true));
      assertEquals(size, Fixtures.listOf(each).size());
      assertTrue(each.toString().startsWith("{1=1, 2=2"));
    }
    TreeShape<Integer, Integer> shape = deep.shape();
    Stream.of(shape.preOrder(), shape.inOrder(), shape.postOrder(), shape.levelOrder())
        .forEach(nodes -> assertEquals(size, nodes.count()));
    shape.checkInvariants();
    assertTrue(shape.dump().contains("(3 (2 1 -) -)"));
    assertEquals(size - 1, shape.depthOf(1));
    assertEquals(20, deep.rebalance().shape().height());
    assertEquals(deep, deep.put(0, 0).remove(0));
    assertEquals(deep.toOrderedMap().hashCode(), deep.hashCode());
    assertTrue(deep.isSubmapOf(map));
    assertEquals(deep.values(), map.values());
    assertEquals(1, deep.get(1));
    assertEquals(1, map.copy().remove(1));
    assertNull(map.copy().put(0, 0));
    assertEquals(1, map.get(1));
  }

  @Test
  void aMapThatHoldsItselfCanBePrinted() {
    SplayMap<Integer, Object> map = SplayMap.create();
    map.put(1, map);
    SplayMultimap<Integer, Object> multimap = SplayMultimap.create();
    multimap.put(1, null);
    multimap.put(1, multimap);
    assertEquals("{1=(this Map)} {1=null, 1=(this Map)}", map + " " + multimap);
  }
}
