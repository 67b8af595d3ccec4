package dev.bristlecone.storage;

import static dev.bristlecone.Fixtures.assertMatches;
import static dev.bristlecone.Fixtures.listOf;
import static dev.bristlecone.Fixtures.roundTrip;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bristlecone.Balancing;
import dev.bristlecone.Fixtures;
import dev.bristlecone.GridMap;
import dev.bristlecone.KeyFamily;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.PlainMap;
import dev.bristlecone.ReadableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** However the collections in one stream are related, each comes back as it was. */
@Tag("slow")
class StoredVersionsProperties {
  @Property(tries = 150, seed = "15")
  void anyFamilyOfVersionsComesBack(
      @ForAll KeyFamily family, @ForAll Balancing balancing, @ForAll long seed) throws Exception {
    Assume.that(family != KeyFamily.UNABBREVIATED && family != KeyFamily.RECORDS);
    Random random = new Random(seed);
    List<OrderedMap<Object, Integer>> maps =
        new ArrayList<>(List.of(Fixtures.empty(balancing, family.comparator)));
    List<PlainMap<Object, Integer>> plains =
        new ArrayList<>(List.of(PlainMap.empty(family.comparator)));
    List<GridMap<Object, Object, Integer>> grids =
        new ArrayList<>(List.of(GridMap.empty(family.comparator, family.comparator)));
    List<Object> all = new ArrayList<>();
    for (int step = 0; step < 30; step++) {
      int parent = Math.max(0, step - random.nextInt(3));
      OrderedMap<Object, Integer> map = maps.get(parent);
      PlainMap<Object, Integer> plain = plains.get(parent);
      GridMap<Object, Object, Integer> grid = grids.get(parent);
      for (int edits = random.nextInt(1 << random.nextInt(8)); edits >= 0; edits--) {
        Object key = family.key(random.nextInt(400));
        Object x = family.key(random.nextInt(50));
        Integer value = random.nextInt(5) == 0 ? null : random.nextInt(3);
        // A key that is removed first comes back as another object, which may only compare equal.
        boolean removes = random.nextInt(3) == 0;
        map = removes ? map.remove(key) : map.put(key, value);
        plain = removes ? plain.remove(key) : plain.put(key, value);
        grid = removes ? grid.remove(x, key) : grid.put(x, key, value);
      }
      maps.add(random.nextInt(8) == 0 ? map.drop(random.nextInt(50)) : map);
      plains.add(plain);
      grids.add(grid);
      all.addAll(List.of(map, map.keySet(), plain, grid, grid.columns()));
    }
    List<Object> read = roundTrip(all);
    assertEquals(all.toString(), read.toString());
    for (int i = 0; i < all.size(); i++) {
      assertAlike(all.get(i), read.get(i), family);
    }
  }

  @SuppressWarnings("unchecked")
  private static void assertAlike(Object written, Object read, KeyFamily family) {
    assertEquals(written, read);
    if (written instanceof ReadableMap<?, ?> map) {
      TreeMap<Object, Object> model = new TreeMap<>(family.comparator);
      map.forEach(model::put);
      assertMatches(model, (ReadableMap<Object, Object>) read);
    }
    if (written instanceof PlainMap<?, ?> plain) {
      assertEquals(plain.shape().dump(), ((PlainMap<?, ?>) read).shape().dump());
    } else if (read instanceof GridMap<?, ?, ?> grid) {
      assertEquals(listOf(grid).size(), grid.size());
    }
  }
}
