package dev.bristlecone;

import static dev.bristlecone.Fixtures.listOf;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The set's own methods, against {@link TreeSet}. */
class OrderedSetProperties {
  @Property(tries = 300, seed = "5")
  void updatesMatchTheModel(
      @ForAll Balancing balancing,
      @ForAll List<@IntRange(max = 300) Integer> elements,
      @ForAll List<@IntRange(max = 300) Integer> others,
      @ForAll @IntRange(max = 100) int count) {
    OrderedSet<Integer> set = Fixtures.set(balancing).addAll(elements);
    OrderedSet<Integer> keys =
        others.stream().collect(OrderedMap.toOrderedMap(key -> key, key -> "value")).keySet();
    check(elements, model -> model.addAll(others), set.plus(others));
    check(elements, model -> model.addAll(others), set.union(keys));
    check(elements, model -> others.forEach(model::remove), set.minus(others));
    check(elements, model -> model.retainAll(others), set.retainAll(others));
    check(elements, NavigableSet::pollFirst, set.removeFirst());
    check(elements, NavigableSet::pollLast, set.removeLast());
    check(
        elements,
        model -> model.retainAll(model.descendingSet().stream().limit(count).toList()),
        set.takeLast(count));
    check(
        elements,
        model -> model.retainAll(model.descendingSet().stream().skip(count).toList()),
        set.dropLast(count));
    check(elements, model -> {}, set);
    assertEquals(new TreeSet<>(elements).containsAll(others), set.containsAll(others));
    assertEquals(!elements.isEmpty(), set.isNotEmpty());
  }

  private static void check(
      List<Integer> start, Consumer<NavigableSet<Integer>> change, OrderedSet<Integer> result) {
    TreeSet<Integer> model = new TreeSet<>(start);
    change.accept(model);
    assertEquals(listOf(model), listOf(result));
    result.shape().checkInvariants();
  }
}
