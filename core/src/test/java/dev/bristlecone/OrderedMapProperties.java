package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertMatches;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bristlecone.MapStep.Kind;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.order.KeyOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Lists of actions, run against {@link TreeMap}. */
class OrderedMapProperties {
  /** The seed gives whatever else the kind needs. */
  record Action(Kind kind, int seed) {}

  @Provide
  Arbitrary<List<Action>> actions() {
    Arbitrary<Kind> kinds =
        Arbitraries.oneOf(
            Arbitraries.of(Kind.class), Arbitraries.of(Kind.PUT, Kind.REMOVE, Kind.PUT_ALL));
    return Combinators.combine(kinds, Arbitraries.integers())
        .as(Action::new)
        .list()
        .ofMinSize(5)
        .ofMaxSize(40);
  }

  @Provide
  Arbitrary<Joiner> joiners() {
    return Arbitraries.of(Fixtures.joiners());
  }

  @Property(tries = 1200, seed = "1")
  void everyVersionMatchesTheModel(
      @ForAll("joiners") Joiner joiner,
      @ForAll KeyFamily family,
      @ForAll("actions") List<Action> actions) {
    OrderedMap<Object, Integer> map = OrderedMap.empty(KeyOrder.of(family.comparator), joiner);
    TreeMap<Object, Integer> model = new TreeMap<>(family.comparator);
    List<Entry<TreeMap<Object, Integer>, OrderedMap<Object, Integer>>> versions = new ArrayList<>();
    for (Action action : actions) {
      model = new TreeMap<>(model);
      map = new MapStep(family, new Random(action.seed), map, model).apply(action.kind);
      assertMatches(model, map);
      versions.add(Map.entry(model, map));
    }
    for (var version : versions) {
      assertEquals(
          Fixtures.listOf(version.getKey().entrySet()), Fixtures.listOf(version.getValue()));
    }
    ReadChecks.assertReadsMatch(model, map, family);
  }

  @Property(tries = 400, seed = "3")
  void pathsAreFoundWhereverTheyPartFromTheirNeighbours(
      @ForAll("joiners") Joiner joiner, @ForAll long seed) {
    Random random = new Random(seed);
    String usual = "/var/spool/mail/archive/";
    OrderedMap<String, Integer> map = Fixtures.empty(joiner);
    TreeMap<String, Integer> model = new TreeMap<>();
    for (int step = 0; step < 300; step++) {
      StringBuilder path = new StringBuilder(usual);
      path.setLength(random.nextInt(8) == 0 ? random.nextInt(8, usual.length()) : usual.length());
      random.ints(random.nextInt(5), 0, 4).forEach(i -> path.append("\0az\uFFFF".charAt(i)));
      String key = path.toString();
      assertEquals(model.get(key), map.get(key));
      assertEquals(model.headMap(key).size(), map.rank(key));
      if (random.nextInt(3) == 0 && !model.isEmpty()) {
        String gone = map.entryAt(random.nextInt(map.size())).getKey();
        map = map.remove(gone);
        model.remove(gone);
      } else {
        map = map.put(key, step);
        model.put(key, step);
      }
    }
    assertMatches(model, map);
  }

  @Property(tries = 60, seed = "2")
  void longRunsOfSingleEditsStayBalanced(@ForAll("joiners") Joiner joiner, @ForAll long seed) {
    Random random = new Random(seed);
    OrderedMap<Integer, Integer> map = Fixtures.empty(joiner);
    TreeMap<Integer, Integer> model = new TreeMap<>();
    for (int step = 0; step < 6000; step++) {
      int key = seed % 3 == 0 ? step % 3000 : random.nextInt(2000);
      if (random.nextInt(10) < (step < 3000 ? 9 : 1)) {
        map = map.put(key, step);
        model.put(key, step);
      } else {
        map = map.remove(key);
        model.remove(key);
      }
      if (step % 100 == 99) {
        assertMatches(model, map);
      }
    }
  }

  @Property(tries = 6, seed = "3")
  void largeUnsortedBatchesMatchTheModel(@ForAll long seed) {
    Random random = new Random(seed);
    TreeMap<Long, Integer> model = new TreeMap<>();
    OrderedMap.Builder<Long, Integer> builder = OrderedMap.<Long, Integer>redBlack().toBuilder();
    for (int i = 0; i < 300_000; i++) {
      long key =
          random.nextInt(8) == 0 ? random.nextLong() >> random.nextInt(64) : random.nextInt(5000);
      model.put(key, i);
      builder.put(key, i);
    }
    assertMatches(model, builder.build());
  }
}
