package dev.bristlecone.bench.work;

import dev.bristlecone.Aggregate;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.bench.contender.Library;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToLongBiFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import scala.collection.immutable.TreeMap;

/**
 * The sum of the values in a random range, which holds the percentage of entries that the job
 * names.
 */
public class RangeSums extends Workload {
  private static final int RANGES = 1 << 16;

  private final Object[] starts = new Object[RANGES];
  private final Object[] ends = new Object[RANGES];
  private ToLongBiFunction<Object, Object> sum;
  private int next;

  @Setup
  public void setUp() {
    Object[] stored = keys.first(size);
    sum = summing(stored);
    Object[] sorted = Stream.of(stored).sorted(keys.order()).toArray();
    int width = size * Integer.parseInt(job) / 100;
    SplittableRandom random = new SplittableRandom(4);
    for (int i = 0; i < RANGES; i++) {
      int start = random.nextInt(size - width);
      starts[i] = Keys.copy(sorted[start]);
      ends[i] = Keys.copy(sorted[start + width]);
      if (i < 10) {
        check(
            run() == Arrays.stream(sorted, start, start + width).mapToLong(Long.class::cast).sum());
      }
    }
    settle();
  }

  @SuppressWarnings("unchecked") // Each contender grows its own kind of map.
  private ToLongBiFunction<Object, Object> summing(Object[] stored) {
    if (library == Library.SCALA) {
      var map = (TreeMap<Object, Object>) keys.contender(library).grow(stored);
      return (from, to) -> {
        long[] total = {0};
        map.range(from, to)
            .foreachEntry(
                (key, value) -> {
                  total[0] += (Long) value;
                  return true;
                });
        return total[0];
      };
    }
    OrderedMap<Object, Object> map = Sums.mapOf(library, keys, stored);
    if (library == Library.BARE_AVL) {
      return (from, to) -> {
        long[] total = {0};
        map.subMap(from, to).forEach((key, value) -> total[0] += (Long) value);
        return total[0];
      };
    }
    Aggregate<Object, Object, Long> sums = Sums.of(map);
    return sums::between;
  }

  @Benchmark
  public long run() {
    int range = next++ & (RANGES - 1);
    return sum.applyAsLong(starts[range], ends[range]);
  }
}
