package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map.Entry;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Costs among a million entries, shown by counting calls of the user's functions. */
@Tag("slow")
class AggregateCostTest {
  private static final int SIZE = 1_000_000;

  private int calls;

  private long countedSum(long one, long other) {
    calls++;
    return one + other;
  }

  private <T> T within(int most, String work, Supplier<T> supplier) {
    calls = 0;
    T result = supplier.get();
    assertTrue(calls <= most, calls + " calls for " + work);
    return result;
  }

  /** Even keys, each with the value 1. Single puts leave deeper trees than a builder does. */
  private static OrderedMap<Integer, Integer> evens(Balancing balancing, String growth) {
    OrderedMap<Integer, Integer> map = Fixtures.empty(balancing);
    if (growth.equals("built")) {
      return map.edit(builder -> IntStream.range(0, SIZE).forEach(i -> builder.put(2 * i, 1)));
    }
    int stride = growth.equals("ascending") ? 1 : 618_033;
    for (long i = 0; i < SIZE; i++) {
      map = map.put((int) (2 * (i * stride % SIZE)), 1);
    }
    return map;
  }

  @ParameterizedTest
  @CsvSource({"AVL, built", "AVL, scattered", "RED_BLACK, ascending", "RED_BLACK, scattered"})
  void editsAndQuestionsCombineFewSummaries(Balancing balancing, String growth) {
    OrderedMap<Integer, Integer> map = evens(balancing, growth);
    Aggregate<Integer, Integer, Long> sums =
        within(
            SIZE,
            "building",
            () -> map.aggregate(0L, (key, value) -> (long) value, this::countedSum));
    Random random = new Random(8);
    for (int i = 0; i < 3000; i++) {
      int low = i < 100 ? i : random.nextInt(SIZE);
      int high = i < 100 ? SIZE - 1 - i : random.nextInt(low, SIZE);
      assertEquals(SIZE + 5L, within(200, "a put", () -> sums.put(2 * high + 1, 5)).total());
      assertEquals(SIZE + 4L, within(200, "a new value", () -> sums.put(2 * low, 5)).total());
      assertEquals(SIZE - 1L, within(200, "a removal", () -> sums.remove(2 * high)).total());
      assertEquals(high - low, within(200, "a range", () -> sums.between(2 * low, 2 * high)));
      assertEquals(
          2 * high,
          within(200, "firstReaching", () -> sums.firstReaching(sum -> sum > high)).getKey());
      assertEquals(
          high - low,
          within(800, "a slice", () -> sums.withMap(map.subMap(2 * low, 2 * high))).total());
      var edited = sums.remove(2 * low);
      assertEquals(SIZE, within(200, "an undo", () -> edited.withMap(map)).total());
    }
    int root = map.shape().root().key();
    assertEquals(SIZE - 1L, within(200, "the root's removal", () -> sums.remove(root)).total());
    var cut = sums.withMap(map.drop(200_000));
    assertEquals(SIZE, within(200_200, "undoing a cut", () -> cut.withMap(map)).total());
    var few = OrderedMap.of(1, 1, 700_001, 1, 1_400_001, 1);
    assertEquals(SIZE + 3L, within(600, "a merge", () -> sums.withMap(map.merge(few))).total());
    assertEquals(SIZE, within(0, "a default", () -> sums.withMap(map.withDefaultValue(0))).total());
  }

  @Test
  void selectAsksAboutFewSummariesForItsFirstEntries() {
    OrderedMap<Integer, Integer> map =
        evens(Balancing.RED_BLACK, "built")
            .mapValues((key, value) -> key % 20_000 == 9998 ? 9 : value);
    Aggregate<Integer, Integer, Integer> maxima =
        map.aggregate(0, (key, value) -> value, Math::max);
    Supplier<Stream<Entry<Integer, Integer>>> high =
        () -> maxima.select(max -> ++calls > 0 && max > 5);
    within(0, "making the stream", high);
    for (int count : List.of(1, 10, 100)) {
      assertEquals(
          IntStream.range(0, count).mapToObj(i -> 9998 + 20_000 * i).toList(),
          within(
              count * 4 * 20,
              count + " entries",
              () -> high.get().limit(count).map(Entry::getKey).toList()));
    }
    assertEquals(
        0, within(1, "no entry", () -> maxima.select(max -> ++calls > 0 && max > 9).count()));
  }

  @Test
  void followingComparesFewKeys() {
    OrderedMap<Integer, Integer> empty = OrderedMap.avl((a, b) -> Long.signum(countedSum(a, -b)));
    OrderedMap<Integer, Integer> map = empty.putAll(evens(Balancing.AVL, "built"));
    OrderedMap<Integer, Integer> edited = map.put(777_777, 1);
    OrderedMap<Integer, Integer> slice = map.subMap(1000, 1400);
    OrderedMap<Integer, Integer> unrelated =
        empty.putAll(Fixtures.range(Balancing.AVL, 1, 100_000));
    Aggregate<Integer, Integer, Integer> counts = map.aggregate(0, (key, value) -> 1, Integer::sum);
    assertEquals(SIZE + 1, within(20, "an edit", () -> counts.withMap(edited)).total());
    assertEquals(200, within(200, "a slice", () -> counts.withMap(slice)).total());
    assertEquals(100_000, within(50_000, "another map", () -> counts.withMap(unrelated)).total());
  }
}
