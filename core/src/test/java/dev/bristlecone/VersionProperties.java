package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertMatches;
import static dev.bristlecone.Fixtures.listOf;
import static dev.bristlecone.internal.Identity.isSame;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.order.KeyOrder;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Diff, patch, three-way merge, equality and set algebra. */
class VersionProperties {
  @Provide
  Arbitrary<Joiner> joiners() {
    return Arbitraries.of(Fixtures.joiners());
  }

  private static OrderedMap<Integer, Integer> edit(
      OrderedMap<Integer, Integer> map, Random random, int edits) {
    for (int i = 0; i < edits; i++) {
      int key = random.nextInt(400);
      map =
          random.nextInt(3) == 0
              ? map.remove(key)
              : map.put(key, random.nextInt(5) == 0 ? null : random.nextInt(3));
    }
    return map;
  }

  private static OrderedMap<Integer, Integer> fresh(Joiner joiner, Random random) {
    KeyOrder<Integer> order =
        KeyOrder.of(
            random.nextInt(3) == 0
                ? Comparator.<Integer>reverseOrder()
                : Comparator.<Integer>naturalOrder());
    return edit(OrderedMap.empty(order, joiner), random, random.nextInt(1 << random.nextInt(11)));
  }

  @Property(tries = 800, seed = "8")
  void diffIsExactAndPatchesBothWays(
      @ForAll("joiners") Joiner one, @ForAll("joiners") Joiner other, @ForAll long seed) {
    Random random = new Random(seed);
    OrderedMap<Integer, Integer> older = fresh(one, random);
    OrderedMap<Integer, Integer> newer =
        random.nextInt(4) == 0 ? fresh(other, random) : edit(older, random, random.nextInt(12));
    Map<Integer, Integer> before = older.toHash();
    Map<Integer, Integer> after = newer.toHash();
    List<Change<Integer, Integer>> expected = new ArrayList<>();
    for (int key : IntStream.range(0, 400).boxed().sorted(older.comparator()).toList()) {
      if (before.containsKey(key) != after.containsKey(key)) {
        expected.add(
            after.containsKey(key)
                ? new Change.Added<>(key, after.get(key))
                : new Change.Removed<>(key, before.get(key)));
      } else if (!Objects.equals(before.get(key), after.get(key))) {
        expected.add(new Change.Updated<>(key, before.get(key), after.get(key)));
      }
    }
    assertEquals(expected, older.diff(newer));
    assertEquals(newer, older.patch(expected));
    assertEquals(older, newer.patch(expected.stream().map(Change::inverse).toList()));
    assertEquals(expected.isEmpty(), older.equals(newer));
    assertEquals(expected.isEmpty(), newer.equals(older));
    assertEquals(before.hashCode(), older.hashCode());
    assertEquals(after.entrySet().containsAll(before.entrySet()), older.isSubmapOf(newer));
  }

  @Property(tries = 300, seed = "9")
  void threeWayMergeAsksOnlyAboutRealConflicts(
      @ForAll("joiners") Joiner joiner, @ForAll long seed) {
    Random random = new Random(seed);
    OrderedMap<Integer, Integer> base = fresh(joiner, random);
    OrderedMap<Integer, Integer> ours = edit(base, random, random.nextInt(200));
    OrderedMap<Integer, Integer> theirs = edit(base, random, random.nextInt(200));
    Function<Conflict<Integer, Integer>, Option<Integer>> resolver =
        conflict -> Option.when(conflict.key() % 2 == 0, -1);
    TreeMap<Integer, Integer> model = new TreeMap<>(base.comparator());
    Set<Conflict<Integer, Integer>> conflicts = new HashSet<>();
    for (int key = 0; key < 400; key++) {
      var sides =
          new Conflict<>(key, base.getOption(key), ours.getOption(key), theirs.getOption(key));
      Option<Integer> result = sides.ours().equals(sides.base()) ? sides.theirs() : sides.ours();
      if (Stream.of(sides.base(), sides.ours(), sides.theirs()).distinct().count() == 3) {
        conflicts.add(sides);
        result = resolver.apply(sides);
      }
      result.forEach(value -> model.put(sides.key(), value));
    }
    assertMatches(
        model,
        ours.mergeThreeWay(
            base,
            theirs,
            conflict -> {
              assertTrue(conflicts.remove(conflict), "asked about " + conflict);
              return resolver.apply(conflict);
            }));
    assertEquals(Set.of(), conflicts);
  }

  @Property(tries = 400, seed = "10")
  void chainsOfSetOperationsMatchTreeSet(
      @ForAll("joiners") Joiner one, @ForAll("joiners") Joiner two, @ForAll long seed) {
    Random random = new Random(seed);
    OrderedSet<Integer> set = fresh(one, random).keySet();
    TreeSet<Integer> model = new TreeSet<>(set.asSet());
    for (int step = 0; step < 8; step++) {
      OrderedSet<Integer> old = set;
      List<Integer> oldElements = listOf(model);
      OrderedSet<Integer> other = fresh(random.nextBoolean() ? one : two, random).keySet();
      int element = random.nextInt(400);
      assertEquals(other.asSet().containsAll(model), set.isSubsetOf(other));
      boolean changed;
      switch (random.nextInt(9)) {
        case 0, 1 -> {
          set = set.union(other);
          changed = model.addAll(other.asSet());
        }
        case 2 -> {
          set = set.intersect(other);
          changed = model.retainAll(other.asSet());
        }
        case 3 -> {
          set = set.subtract(other);
          changed = model.removeAll(other.asSet());
        }
        case 4 -> {
          set = set.add(element);
          changed = model.add(element);
        }
        case 5 -> {
          set = set.remove(element);
          changed = model.remove(element);
        }
        case 6 -> {
          set = set.filter(e -> e % 50 != element % 50);
          changed = model.removeIf(e -> e % 50 == element % 50);
        }
        case 7 -> {
          set = set.tailSet(element);
          changed = model.removeAll(listOf(model.headSet(element)));
        }
        default -> {
          set = set.headSet(element, true);
          changed = model.removeAll(listOf(model.tailSet(element, false)));
        }
      }
      set.shape().checkInvariants();
      assertEquals(listOf(model), listOf(set));
      assertEquals(oldElements, listOf(old));
      assertEquals(!changed, isSame(old, set));
      assertEquals(OrderedSet.copyOf(listOf(model)), set);
      assertEquals(model.hashCode(), set.hashCode());
      assertEquals(model.headSet(element).size(), set.rank(element));
      assertEquals(listOf(model.tailSet(element)), listOf(set.elementsFrom(element)));
      assertEquals(
          listOf(model.headSet(element, true).descendingSet()),
          listOf(set.descendingFrom(element)));
      assertEquals(listOf(model.descendingSet()), listOf(set.descending()));
      assertEquals(
          Stream.of(
                  model.lower(element),
                  model.floor(element),
                  model.ceiling(element),
                  model.higher(element))
              .map(Option::of)
              .toList(),
          List.of(
              set.lowerOption(element),
              set.floorOption(element),
              set.ceilingOption(element),
              set.higherOption(element)));
    }
  }
}
