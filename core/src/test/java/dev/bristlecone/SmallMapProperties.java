package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertMatches;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Maps of a few strings, whose one block is searched by the first characters of its keys. */
class SmallMapProperties {
  /** The characters on either side of each limit in an initial or a short prefix. */
  private static final String EDGES = "\0\1ab}~\177\200\u0101\u0102\u4E2D\uFFFF";

  private record Version(TreeMap<String, Integer> model, OrderedMap<String, Integer> map) {}

  @Property(tries = 300, seed = "1")
  void aMapThatGrowsAndShrinksAroundEightKeysMatchesTheModel(
      @ForAll Balancing balancing,
      @ForAll @IntRange(min = 2, max = 40) int keys,
      @ForAll long seed) {
    Random random = new Random(seed);
    List<String> names = names(random, keys);
    List<Version> versions = new ArrayList<>();
    versions.add(new Version(new TreeMap<>(), Fixtures.empty(balancing)));
    for (int step = 0; step < 60; step++) {
      Version next = edit(versions.get(step), pick(random, versions), names, random);
      assertMatches(next.model, next.map);
      for (String name : names) {
        String copy = String.valueOf(name.toCharArray());
        assertEquals(next.model.get(name), next.map.get(copy));
        assertEquals(next.model.headMap(name).size(), next.map.rank(copy));
      }
      versions.add(next);
    }
    Version last = versions.get(versions.size() - 1);
    for (Version version : versions) {
      assertMatches(version.model, version.map);
      assertEquals(
          differingKeys(version.model, last.model),
          version.map.diff(last.map).stream().map(Change::key).toList());
    }
  }

  @Example
  void aMapStoresPrefixesOnlyFromItsNinthString() {
    OrderedMap<String, Integer> map = OrderedMap.empty();
    for (String field : List.of("x", "y", "z", "id", "name", "width", "height", "depth", "owner")) {
      map = map.put(field, field.length());
      OrderedMap<String, Integer> built = OrderedMap.copyOf(Map.copyOf(map.asMap()));
      assertEquals(map.size() == 9, map.tree.root.storesPrefixes());
      assertEquals(map.size() == 9, built.tree.root.storesPrefixes());
    }
  }

  private static Version edit(Version old, Version other, List<String> names, Random random) {
    TreeMap<String, Integer> model = new TreeMap<>(old.model);
    String name = pick(random, names);
    OrderedMap<String, Integer> map;
    switch (random.nextInt(12)) {
      case 0, 1, 2 -> {
        model.remove(name);
        map = old.map.remove(name);
      }
      case 3 -> {
        model.putAll(other.model);
        map = old.map.merge(other.map);
      }
      case 4 -> {
        model.remove(name);
        map = old.map.filterKeys(key -> !key.equals(name));
      }
      case 5 -> {
        model.pollLastEntry();
        map = old.map.dropLast(1);
      }
      default -> {
        model.put(name, random.nextInt(100));
        map = old.map.put(name, model.get(name));
      }
    }
    return new Version(model, map);
  }

  private static List<String> differingKeys(Map<String, Integer> one, Map<String, Integer> other) {
    TreeSet<String> keys = new TreeSet<>(one.keySet());
    keys.addAll(other.keySet());
    for (Entry<String, Integer> entry : one.entrySet()) {
      if (entry.getValue().equals(other.get(entry.getKey()))) {
        keys.remove(entry.getKey());
      }
    }
    return List.copyOf(keys);
  }

  /** Returns short strings, many of which start with part of an earlier one. */
  private static List<String> names(Random random, int count) {
    List<String> names = new ArrayList<>(List.of(""));
    while (names.size() < count) {
      String start = pick(random, names);
      StringBuilder name =
          new StringBuilder(start.substring(0, random.nextInt(start.length() + 1)));
      random
          .ints(1 + random.nextInt(4), 0, EDGES.length())
          .forEach(i -> name.append(EDGES.charAt(i)));
      names.add(name.toString());
    }
    return names;
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
