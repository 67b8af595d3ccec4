package dev.bristlecone.bench.work;

import dev.bristlecone.bench.contender.Contender;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * One edit of the version that the last one gave. A round empties a map from its least key, or
 * grows one from empty by keys that ascend or are random.
 */
public class Successions extends Workload {
  /** Small maps take new keys each round, or the branch predictor would learn them. */
  private static final int LEAST_KEYS = 1 << 16;

  private Contender<Object, ?> contender;
  private boolean removes;
  private Object[] pool = {};
  private Object start;
  private Object map;
  private int next;
  private int left;

  @Setup
  public void setUp() {
    contender = keys.contender(library);
    removes = job.equals("removeFirst");
    pool = keys.first(removes ? size : size * Math.max(1, LEAST_KEYS / size));
    start = removes ? contender.grow(pool) : contender.empty();
    map = start;
    if (!job.equals("random")) {
      pool = Stream.of(pool).sorted(contender.order).map(Keys::copy).toArray();
    }
    int half = size / 2;
    for (int i = 0; i < half; i++) {
      run();
    }
    List<Object> found = new ArrayList<>();
    contender.iterate(map, (key, value) -> found.add(key));
    Stream<Object> expected = Arrays.stream(pool, removes ? half : 0, removes ? size : half);
    check(found.equals(expected.sorted(contender.order).toList()));
    settle();
  }

  @Benchmark
  public Object run() {
    if (left == 0) {
      map = start;
      left = size;
      next %= pool.length;
    }
    left--;
    Object key = pool[next++];
    map = removes ? contender.removeFirst(map) : contender.put(map, key, key);
    return map;
  }
}
