package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertMatches;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.order.KeyOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Batches that are long enough to go through each way that a builder has of working. */
class BuilderProperties {
  private static Integer sumOrNull(int old, int added) {
    return (old + added) % 7 == 0 ? null : old + added;
  }

  @Provide
  Arbitrary<Joiner> joiners() {
    return Arbitraries.of(Fixtures.joiners());
  }

  @Property(tries = 130, seed = "27")
  void mixedCallsMatchTheModel(
      @ForAll KeyFamily family, @ForAll("joiners") Joiner joiner, @ForAll long seed) {
    Random random = new Random(seed);
    int keyCount = List.of(8, 300, 3000).get(random.nextInt(3));
    TreeMap<Object, Integer> model = new TreeMap<>(family.comparator);
    var builder =
        OrderedMap.<Object, Integer>empty(KeyOrder.of(family.comparator), joiner).toBuilder();
    List<Runnable> checksOfEarlierMaps = new ArrayList<>();
    for (int phase = 0; phase < 6; phase++) {
      // Each phase leans to one call, so that the map also shrinks, and puts come in runs.
      int favourite = random.nextInt(4);
      for (int left = random.nextInt(3 * keyCount); left >= 0; left--) {
        Object key = family.key(random.nextInt(keyCount));
        int call = random.nextInt(phase % 2 == 0 ? 2 : 30) == 0 ? random.nextInt(5) : favourite;
        call(call, key, left, model, builder);
      }
      if (phase == 5 || random.nextBoolean()) {
        OrderedMap<Object, Integer> built = builder.build();
        TreeMap<Object, Integer> expected = new TreeMap<>(model);
        checksOfEarlierMaps.add(() -> assertMatches(expected, built));
      }
    }
    checksOfEarlierMaps.forEach(Runnable::run);
  }

  private static void call(
      int call,
      Object key,
      int number,
      Map<Object, Integer> model,
      OrderedMap.Builder<Object, Integer> builder) {
    switch (call) {
      case 0 -> {
        Integer value = number % 9 == 0 ? null : number;
        model.put(key, value);
        builder.put(key, value);
      }
      case 1 -> {
        model.remove(key);
        builder.remove(key);
      }
      case 2 -> {
        model.merge(key, number, BuilderProperties::sumOrNull);
        builder.merge(key, number, BuilderProperties::sumOrNull);
      }
      case 3 -> {
        assertEquals(model.get(key), builder.get(key));
        assertEquals(model.containsKey(key), builder.contains(key));
        assertEquals(model.size(), builder.size());
        if (model.putIfAbsent(key, 1) == null) {
          builder.put(key, 1);
        }
      }
      default -> {
        if (model.get(key) != null) {
          assertThrows(ArithmeticException.class, () -> builder.merge(key, 0, Math::floorDiv));
        }
      }
    }
  }
}
