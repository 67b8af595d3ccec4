package dev.bristlecone;

import static dev.bristlecone.Fixtures.listOf;
import static dev.bristlecone.internal.Identity.isSame;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.google.common.collect.Multimaps;
import com.google.common.collect.TreeMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map.Entry;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OrderedMultimapProperties {
  private record Version(
      OrderedMultimap<Object, Object> multimap, TreeMultimap<Object, Object> model) {}

  @Property(tries = 120, seed = "25")
  void everyVersionMatchesGuavas(
      @ForAll KeyFamily keys, @ForAll KeyFamily values, @ForAll long seed) {
    Random random = new Random(seed);
    int keyCount = 1 << random.nextInt(7);
    List<Version> versions = new ArrayList<>();
    versions.add(
        new Version(
            OrderedMultimap.empty(keys.comparator, values.comparator),
            TreeMultimap.create(keys.comparator, values.comparator)));
    for (int step = 0; step < 80; step++) {
      Version parent = versions.get(Math.max(0, step - random.nextInt(2)));
      OrderedMultimap<Object, Object> before = parent.multimap;
      TreeMultimap<Object, Object> model = TreeMultimap.create(keys.comparator, values.comparator);
      model.putAll(parent.model);
      Object key = keys.key(random.nextInt(keyCount));
      List<Object> some = random.ints(random.nextInt(50), 0, 90).mapToObj(values::key).toList();
      Object value =
          Stream.concat(
                  model.get(key).stream().skip(random.nextInt(3)), Stream.of(values.key(step)))
              .findFirst()
              .orElseThrow();
      assertEquals(model.containsEntry(key, value), before.contains(key, value));
      assertEquals(model.containsKey(key), before.containsKey(key));
      assertEquals(List.copyOf(model.get(key)), listOf(before.get(key)));
      OrderedMultimap<Object, Object> after =
          switch (random.nextInt(8)) {
            case 0 -> expect(!model.removeAll(key).isEmpty(), before, before.removeKey(key));
            case 1 -> expect(model.putAll(key, some), before, before.putAll(key, some));
            case 2, 3, 4 -> expect(model.remove(key, value), before, before.remove(key, value));
            default -> expect(model.put(key, value), before, before.put(key, value));
          };
      versions.add(new Version(after, model));
    }
    versions.forEach(version -> assertMatches(version.model, version.multimap));
    Version last = versions.get(versions.size() - 1);
    assertMatches(
        Multimaps.invertFrom(last.model, TreeMultimap.create(values.comparator, keys.comparator)),
        last.multimap.inverse());
    assertMatches(TreeMultimap.create(keys.comparator, values.comparator), last.multimap.clear());
  }

  private static <T> T expect(boolean changes, T before, T after) {
    assertEquals(changes, !isSame(before, after));
    return after;
  }

  private static void assertMatches(
      TreeMultimap<Object, Object> model, OrderedMultimap<Object, Object> multimap) {
    List<Entry<Object, Object>> pairs = List.copyOf(model.entries());
    assertEquals(pairs, listOf(multimap.entries()));
    assertEquals(pairs, multimap.stream().toList());
    assertEquals(model.size(), multimap.size());
    assertEquals(model.isEmpty(), multimap.isEmpty());
    assertEquals(model.toString(), multimap.toString());
    assertEquals(model.hashCode(), multimap.hashCode());
    assertSame(model.keySet().comparator(), multimap.groups().comparator());
    multimap.groups().shape().checkInvariants();
    multimap
        .groups()
        .eachValue(
            group -> {
              assertSame(model.valueComparator(), group.comparator());
              group.shape().checkInvariants();
            });
  }
}
