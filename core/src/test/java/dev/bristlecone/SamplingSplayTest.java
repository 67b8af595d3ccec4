package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The samples are not seeded, so each bound is one that chance breaks less than once in 10⁹. */
class SamplingSplayTest {
  private static final int SIZE = 1000;

  private static SplayMap<Integer, Integer> shuffled() {
    SplayMap<Integer, Integer> map = SplayMap.sampling();
    new Random(1).ints(0, SIZE).distinct().limit(SIZE).forEach(key -> map.set(key, key));
    return map;
  }

  /** Whether some lookup of many leaves its key below the root. */
  private static boolean samples(SplayMap<Integer, Integer> map) {
    return IntStream.range(0, 100)
        .anyMatch(i -> !map.get(1 + i % 3).equals(map.shape().root().key()));
  }

  @Test
  void aSmallShareOfEachKindOfLookupSplays() {
    for (BiFunction<SplayMap<Integer, Integer>, Integer, Object> lookup :
        List.<BiFunction<SplayMap<Integer, Integer>, Integer, Object>>of(
            SplayMap::get,
            SplayMap::contains,
            SplayMap::entry,
            SplayMap::floorEntry,
            SplayMap::higherEntry,
            (map, key) -> key % 2 == 0 ? map.firstEntry() : map.lastEntry())) {
      SplayMap<Integer, Integer> map = shuffled();
      int splays = 0;
      for (int i = 0; i < 50_000; i++) {
        Object before = map.snapshot().tree;
        assertNotNull(lookup.apply(map, i * 7 % (SIZE - 1)));
        splays += before.equals(map.snapshot().tree) ? 0 : 1;
      }
      assertTrue(splays > 100 && splays < 1000, splays + " splays");
    }
  }

  @Test
  void aLookupThatDoesNotSplayAllocatesNothing() {
    SplayMap<Integer, Integer> map = shuffled();
    Integer[] keys = IntStream.range(0, 2 * SIZE).boxed().toArray(Integer[]::new);
    int allocating = 0;
    for (Integer key : keys) {
      long before = Fixtures.allocatedBytes();
      assertTrue(map.get(key) != null || key >= SIZE);
      allocating += Fixtures.allocatedBytes() > before ? 1 : 0;
    }
    assertTrue(allocating < keys.length / 20, allocating + " lookups allocated");
  }

  @Test
  void keysInUseRise() {
    SplayMap<Integer, Integer> map = shuffled();
    List<Integer> inUse = List.of(100, 500, 900);
    assertTrue(inUse.stream().anyMatch(key -> map.shape().depthOf(key) > 5));
    IntStream.range(0, 30_000).forEach(i -> map.fetchValues(inUse));
    inUse.forEach(key -> assertTrue(map.shape().depthOf(key) <= 4, "depth of " + key));
  }

  @Test
  void everyKindOfLookupMendsADeepPathAtOnce() {
    for (Consumer<SplayMap<Integer, Integer>> lookup :
        List.<Consumer<SplayMap<Integer, Integer>>>of(
            map -> assertEquals(1, map.get(1)),
            map -> assertFalse(map.contains(0)),
            map -> assertEquals(1, map.entry(1).getKey()),
            map -> assertEquals(1, map.firstKey()),
            map -> assertEquals(null, map.floorKey(0)),
            map -> assertEquals(1, map.lowerKey(2)))) {
      SplayMap<Integer, Integer> map = SplayMap.sampling();
      IntStream.rangeClosed(1, SIZE).forEach(key -> map.set(key, key));
      lookup.accept(map);
      assertTrue(map.shape().height() < SIZE * 0.6, map.shape().height() + " high");
    }
  }

  @Test
  void aNeighbourFarBelowItsKeyIsMendedToo() {
    SplayMap<Integer, Integer> map = SplayMap.sampling();
    IntStream.rangeClosed(0, SIZE).forEach(key -> map.set(key, key));
    map.remove(-1);
    for (int key = 0; key < SIZE; key++) {
      assertEquals(key + 1, map.higherKey(key));
      assertTrue(map.shape().depthOf(key + 1) < 30, "depth of " + (key + 1));
    }
  }

  @Test
  void copiesAndStreamsKeepTheChoice() throws Exception {
    SplayMap<Integer, Integer> sampling = shuffled();
    SplayMap<Integer, Integer> always = SplayMap.copyOf(sampling.snapshot());
    for (SplayMap<Integer, Integer> map : List.of(sampling, always)) {
      for (SplayMap<Integer, Integer> copy :
          List.of(map.copy(), SplayMap.copyOf(map), Fixtures.roundTrip(map))) {
        assertEquals(map.shape().dump(), copy.shape().dump());
        assertEquals(map.equals(sampling), samples(copy));
      }
    }
    sampling.clear();
    sampling.setDefaultValue(0);
    List.of(1, 2, 3).forEach(key -> sampling.set(key, key));
    assertTrue(samples(sampling));
  }

  @Test
  @SuppressWarnings("unchecked")
  void aStoredSamplingMapOpensWhole() throws Exception {
    byte[] stored = Files.readAllBytes(Path.of("src/test/resources/format-2/sampling.ser"));
    var map = (SplayMap<Integer, Integer>) Fixtures.deserialize(stored);
    assertEquals("{3=3, 2=2, 1=1} (3 - (2 - 1))", map + " " + map.shape().dump());
    assertEquals(Comparator.reverseOrder(), map.comparator());
    assertEquals(0, map.defaultFor(9));
    assertTrue(samples(map));
  }
}
