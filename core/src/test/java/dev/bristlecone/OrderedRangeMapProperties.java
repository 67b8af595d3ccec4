package dev.bristlecone;

import static dev.bristlecone.Fixtures.listOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.google.common.collect.RangeMap;
import com.google.common.collect.TreeRangeMap;
import dev.bristlecone.OrderedRangeMap.Range;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.order.KeyOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

/** Against an array of points, and against Guava. In reverse order, point p has the key -p. */
class OrderedRangeMapProperties {
  private static final int POINTS = 120;

  enum Verb {
    PUT,
    REMOVE,
    MERGE,
    SUB_MAP
  }

  record Step(Verb verb, int from, int to, int value) {}

  @Provide
  Arbitrary<List<Step>> steps() {
    return Combinators.combine(
            Arbitraries.frequency(
                Tuple.of(20, Verb.PUT),
                Tuple.of(6, Verb.REMOVE),
                Tuple.of(8, Verb.MERGE),
                Tuple.of(1, Verb.SUB_MAP)),
            Arbitraries.integers().between(0, POINTS),
            Arbitraries.of(0, 1, 1, 2, 3, 4, 6, 9, 25, 70),
            Arbitraries.integers().between(1, 3))
        .as(
            (verb, from, length, value) ->
                new Step(verb, from, Math.min(POINTS, from + length), value))
        .list()
        .ofMaxSize(90);
  }

  @Provide
  Arbitrary<Joiner> joiners() {
    return Arbitraries.of(Fixtures.joiners());
  }

  @Property(tries = 250, seed = "26")
  void everyVersionAgreesWithTheModels(
      @ForAll("steps") List<Step> steps,
      @ForAll("joiners") Joiner joiner,
      @ForAll boolean reversed) {
    IntUnaryOperator key = point -> reversed ? -point : point;
    Comparator<Integer> order = reversed ? Comparator.reverseOrder() : Comparator.naturalOrder();
    OrderedRangeMap<Integer, Integer> map =
        new OrderedRangeMap<>(OrderedMap.empty(KeyOrder.of(order), joiner));
    Integer[] points = new Integer[POINTS];
    RangeMap<Integer, Integer> guava = TreeRangeMap.create();
    List<Runnable> checksOfOldVersions = new ArrayList<>();
    for (Step step : steps) {
      Integer[] before = points.clone();
      apply(step, points, guava);
      int from = key.applyAsInt(step.from);
      int to = key.applyAsInt(step.to);
      OrderedRangeMap<Integer, Integer> next =
          switch (step.verb) {
            case PUT -> map.put(from, to, step.value);
            case REMOVE -> map.remove(from, to);
            case MERGE -> map.merge(from, to, step.value, OrderedRangeMapProperties::add);
            case SUB_MAP -> map.subMap(from, to);
          };
      if (Arrays.equals(before, points)) {
        assertSame(map, next);
      }
      checkQueries(map, before, step, key);
      for (int point = 0; point < POINTS; point++) {
        assertEquals(guava.get(point), next.get(key.applyAsInt(point)));
      }
      next.byStart.shape().checkInvariants();
      List<Range<Integer, Integer>> expected = runsOf(points, key);
      checksOfOldVersions.add(() -> assertEquals(expected, listOf(next.entries())));
      map = next;
    }
    checksOfOldVersions.forEach(Runnable::run);

    OrderedRangeMap<Integer, Integer> pointByPoint = OrderedRangeMap.empty(order);
    for (int point = 0; point < POINTS; point++) {
      if (points[point] != null) {
        pointByPoint =
            pointByPoint.put(key.applyAsInt(point), key.applyAsInt(point + 1), points[point]);
      }
    }
    assertEquals(pointByPoint, map);
    assertEquals(pointByPoint.hashCode(), map.hashCode());
    assertEquals(runsOf(points, key).size(), map.size());
  }

  private static Integer add(int old, int added) {
    return (old + added) % 4 == 0 ? null : (old + added) % 4;
  }

  private static void apply(Step step, Integer[] points, RangeMap<Integer, Integer> guava) {
    for (int point = 0; point < POINTS; point++) {
      boolean isInside = step.from <= point && point < step.to;
      if (isInside != (step.verb == Verb.SUB_MAP)) {
        points[point] =
            switch (step.verb) {
              case PUT -> Integer.valueOf(step.value);
              case MERGE ->
                  points[point] == null
                      ? Integer.valueOf(step.value)
                      : add(points[point], step.value);
              case REMOVE, SUB_MAP -> null;
            };
      }
    }
    var range = com.google.common.collect.Range.closedOpen(step.from, step.to);
    switch (step.verb) {
      case PUT -> guava.put(range, step.value);
      case REMOVE -> guava.remove(range);
      case MERGE -> guava.merge(range, step.value, OrderedRangeMapProperties::add);
      case SUB_MAP -> {
        guava.remove(com.google.common.collect.Range.lessThan(step.from));
        guava.remove(com.google.common.collect.Range.atLeast(step.to));
      }
    }
  }

  private static void checkQueries(
      OrderedRangeMap<Integer, Integer> map, Integer[] points, Step step, IntUnaryOperator key) {
    List<Range<Integer, Integer>> overlapping =
        runsOf(points, key).stream()
            .filter(
                run ->
                    Math.max(step.from, key.applyAsInt(run.from()))
                        < Math.min(step.to, key.applyAsInt(run.to())))
            .toList();
    int from = key.applyAsInt(step.from);
    int to = key.applyAsInt(step.to);
    assertEquals(overlapping, map.overlapping(from, to).toList());

    Integer[] free = new Integer[POINTS];
    for (int point = step.from; point < step.to; point++) {
      free[point] = points[point] == null ? 0 : null;
    }
    assertEquals(
        runsOf(free, key).stream().map(run -> Map.entry(run.from(), run.to())).toList(),
        map.gaps(from, to).toList());

    if (step.from < step.to) {
      boolean isCovered = points[step.from] != null;
      assertEquals(isCovered, map.contains(from));
      assertEquals(isCovered ? overlapping.get(0) : null, map.rangeAt(from));
    }
  }

  private static List<Range<Integer, Integer>> runsOf(Integer[] points, IntUnaryOperator key) {
    List<Range<Integer, Integer>> runs = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= POINTS; end++) {
      if (end == POINTS || !Objects.equals(points[start], points[end])) {
        if (points[start] != null) {
          runs.add(new Range<>(key.applyAsInt(start), key.applyAsInt(end), points[start]));
        }
        start = end;
      }
    }
    return runs;
  }
}
